//! A pack of faces, written by `tools/fonts/generate.py`. Internal to `docx2pdf`.

pub fn face(file: &str) -> Option<&'static [u8]> {
    Some(match file {
        "HeiSC-Regular" => include_bytes!("../faces/HeiSC-Regular.ttf"),
        "SongSC-Regular" => include_bytes!("../faces/SongSC-Regular.ttf"),
        _ => return None,
    })
}
