//! A pack of faces, written by `tools/fonts/generate.py`. Internal to `docx2pdf`.

pub fn face(file: &str) -> Option<&'static [u8]> {
    Some(match file {
        "HeiRare-Regular" => include_bytes!("../faces/HeiRare-Regular.ttf"),
        "HeiTC-Regular" => include_bytes!("../faces/HeiTC-Regular.ttf"),
        "Kai-Regular" => include_bytes!("../faces/Kai-Regular.ttf"),
        "MingTC-Regular" => include_bytes!("../faces/MingTC-Regular.ttf"),
        _ => return None,
    })
}
