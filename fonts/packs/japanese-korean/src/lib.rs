//! A pack of faces, written by `tools/fonts/generate.py`. Internal to `docx2pdf`.

pub fn face(file: &str) -> Option<&'static [u8]> {
    Some(match file {
        "GothicJP-Regular" => include_bytes!("../faces/GothicJP-Regular.ttf"),
        "GothicKR-Regular" => include_bytes!("../faces/GothicKR-Regular.ttf"),
        "MinchoJP-Regular" => include_bytes!("../faces/MinchoJP-Regular.ttf"),
        "MyeongjoKR-Regular" => include_bytes!("../faces/MyeongjoKR-Regular.ttf"),
        _ => return None,
    })
}
