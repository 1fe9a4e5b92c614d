//! An ICC version 2 display profile for sRGB (IEC 61966-2-1), which every part of PDF/A accepts.

/// The white of the connection space, and the primaries adapted to it, as XYZ.
const D50: [f64; 3] = [0.9642, 1.0, 0.8249];
const RED: [f64; 3] = [0.43607, 0.22249, 0.01392];
const GREEN: [f64; 3] = [0.38515, 0.71687, 0.09708];
const BLUE: [f64; 3] = [0.14307, 0.06061, 0.71410];
const HEADER_BYTES: usize = 128;
const CURVE_POINTS: u32 = 256;

fn fixed(xyz: [f64; 3]) -> Vec<u8> {
    xyz.iter().flat_map(|value| ((value * 65536.0).round() as u32).to_be_bytes()).collect()
}

fn curve() -> Vec<u8> {
    let points = (0..CURVE_POINTS).map(|point| f64::from(point) / f64::from(CURVE_POINTS - 1));
    let linear = points.map(|value| if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) });
    let values = linear.flat_map(|value| ((value * 65535.0).round() as u16).to_be_bytes());
    CURVE_POINTS.to_be_bytes().into_iter().chain(values).collect()
}

pub fn profile() -> Vec<u8> {
    // The name in ASCII, then empty Unicode and Macintosh names.
    let description = [&5u32.to_be_bytes()[..], b"sRGB\0", &[0; 78]].concat();
    let tags: [(&[u8; 4], &[u8; 4], Vec<u8>); 9] = [
        (b"desc", b"desc", description),
        (b"cprt", b"text", b"No copyright\0".to_vec()),
        (b"wtpt", b"XYZ ", fixed(D50)),
        (b"rXYZ", b"XYZ ", fixed(RED)),
        (b"gXYZ", b"XYZ ", fixed(GREEN)),
        (b"bXYZ", b"XYZ ", fixed(BLUE)),
        (b"rTRC", b"curv", curve()),
        (b"gTRC", b"curv", curve()),
        (b"bTRC", b"curv", curve()),
    ];
    let mut table = (tags.len() as u32).to_be_bytes().to_vec();
    let mut data = Vec::new();
    let start = HEADER_BYTES + 4 + 12 * tags.len();
    for (name, kind, body) in tags {
        let element = [&kind[..], &[0; 4], &body].concat();
        table.extend(
            [*name, ((start + data.len()) as u32).to_be_bytes(), (element.len() as u32).to_be_bytes()].concat(),
        );
        data.extend(element);
        data.resize(data.len().next_multiple_of(4), 0);
    }
    let size = ((start + data.len()) as u32).to_be_bytes();
    let (version, first_of_2000) = ([2, 0x10, 0, 0], [0x07, 0xD0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0]);
    let mut header =
        [&size[..], &[0; 4], &version, b"mntrRGB XYZ ", &first_of_2000, b"acsp", &[0; 28], &fixed(D50)].concat();
    header.resize(HEADER_BYTES, 0);
    [header, table, data].concat()
}
