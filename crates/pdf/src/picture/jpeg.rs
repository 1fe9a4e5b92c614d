//! Reads just enough of a JPEG file to pass it on.

use super::{Coding, Colors, Encoded};

const START: [u8; 2] = [0xFF, 0xD8];
const END: [u8; 2] = [0xFF, 0xD9];

/// None for a file that is cut short, and for the kinds that PDF readers lack: lossless, arithmetic and 12-bit.
pub fn read(bytes: &[u8]) -> Option<Encoded<'_>> {
    let mut rest = bytes.strip_prefix(&START)?;
    let mut inverted = false;
    loop {
        let marker_at = rest.iter().position(|&byte| byte != 0xFF).filter(|&at| at > 0)?;
        let &[marker, high, low] = rest.get(marker_at..)?.first_chunk()?;
        let (segment, after) = rest[marker_at + 1..].split_at_checked(u16::from_be_bytes([high, low]).into())?;
        match marker {
            0xC0..=0xC2 => {
                let &[_, _, 8, h0, h1, w0, w1, components] = segment.first_chunk()? else { return None };
                let size = [[w0, w1], [h0, h1]].map(|side| u32::from(u16::from_be_bytes(side)));
                let colors = match components {
                    1 => Colors::Gray,
                    3 => Colors::Rgb,
                    4 => Colors::Cmyk { inverted },
                    _ => return None,
                };
                let whole = !size.contains(&0) && after.windows(2).rev().any(|pair| pair == END);
                return whole.then(|| Encoded { size, bits: 8, colors, coding: Coding::Jpeg, data: bytes.into() });
            }
            0xC3 | 0xC5..=0xCF | 0xDA => return None,
            0xEE => inverted |= segment.get(2..7) == Some(b"Adobe"),
            _ => {}
        }
        rest = after;
    }
}
