//! PDF's deflate filter reads PNG's rows as they are, so most PNG files need no decoding.

use flate2::Crc;

use super::{Coding, Colors, Encoded};

/// None for a file that is damaged, interlaced, translucent or has 16 bits a channel.
pub fn read(bytes: &[u8]) -> Option<Encoded<'_>> {
    let mut rest = bytes.strip_prefix(b"\x89PNG\r\n\x1A\n")?;
    let (b"IHDR", &[w0, w1, w2, w3, h0, h1, h2, h3, bits @ (1 | 2 | 4 | 8), kind @ (0 | 2 | 3), 0, 0, 0]) =
        next_chunk(&mut rest)?
    else {
        return None;
    };
    let size = [[w0, w1, w2, w3], [h0, h1, h2, h3]].map(u32::from_be_bytes);
    let (mut palette, mut data) = (None, Vec::with_capacity(rest.len()));
    loop {
        match next_chunk(&mut rest)? {
            (b"PLTE", colors) => palette = Some(colors),
            (b"IDAT", rows) => data.extend_from_slice(rows),
            (b"tRNS", _) => return None,
            (b"IEND", _) => break,
            _ => {}
        }
    }
    let colors = match kind {
        0 => Colors::Gray,
        2 => Colors::Rgb,
        _ => Colors::Palette(palette.filter(|colors| (3..=768).contains(&colors.len()) && colors.len() % 3 == 0)?),
    };
    let sound = !data.is_empty() && size.iter().all(|side| (1..=i32::MAX as u32).contains(side));
    sound.then(|| Encoded { size, bits, colors, coding: Coding::Png, data: data.into() })
}

fn next_chunk<'a>(rest: &mut &'a [u8]) -> Option<(&'a [u8; 4], &'a [u8])> {
    let (length, after) = rest.split_first_chunk()?;
    let (chunk, after) = after.split_at_checked((u32::from_be_bytes(*length) as usize).checked_add(4)?)?;
    let (stated, after) = after.split_first_chunk()?;
    let mut checksum = Crc::new();
    checksum.update(chunk);
    *rest = after;
    chunk.split_first_chunk().filter(|_| checksum.sum() == u32::from_be_bytes(*stated))
}
