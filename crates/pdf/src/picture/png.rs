//! PDF's deflate filter reads PNG's rows as they are, so most PNG files need no decoding.

use flate2::Crc;

use super::{Coding, Colors, Encoded};

pub enum Png<'a> {
    Opaque(Encoded<'a>),
    /// Some of its colours are transparent.
    Keyed(Encoded<'a>),
    /// Each pixel has a byte of alpha after those of its colour, which PDF cannot read.
    Interleaved(Encoded<'a>),
}

impl<'a> Png<'a> {
    pub fn opaque(self) -> Option<Encoded<'a>> {
        if let Png::Opaque(rows) = self { Some(rows) } else { None }
    }
}

/// None for a file that is damaged, interlaced or has 16 bits a channel.
pub fn read(bytes: &[u8]) -> Option<Png<'_>> {
    let mut rest = bytes.strip_prefix(b"\x89PNG\r\n\x1A\n")?;
    let (b"IHDR", &[w0, w1, w2, w3, h0, h1, h2, h3, bits, kind, 0, 0, 0]) = next_chunk(&mut rest)? else {
        return None;
    };
    let size = [[w0, w1, w2, w3], [h0, h1, h2, h3]].map(u32::from_be_bytes);
    let (mut palette, mut is_keyed, mut data) = (None, false, Vec::with_capacity(rest.len()));
    loop {
        match next_chunk(&mut rest)? {
            (b"PLTE", colors) => palette = Some(colors),
            (b"IDAT", rows) => data.extend_from_slice(rows),
            (b"tRNS", _) => is_keyed = true,
            (b"IEND", _) => break,
            _ => {}
        }
    }
    let colors = match (kind, bits) {
        (0, 1 | 2 | 4 | 8) | (4, 8) => Colors::Gray,
        (2 | 6, 8) => Colors::Rgb,
        (3, 1 | 2 | 4 | 8) => {
            Colors::Palette(palette.filter(|colors| (3..=768).contains(&colors.len()) && colors.len() % 3 == 0)?)
        }
        _ => return None,
    };
    let sound = !data.is_empty() && size.iter().all(|side| (1..=i32::MAX as u32).contains(side));
    let rows = Encoded { size, bits, colors, coding: Coding::Png, data: data.into() };
    sound.then_some(match kind {
        4 | 6 => Png::Interleaved(rows),
        _ if is_keyed => Png::Keyed(rows),
        _ => Png::Opaque(rows),
    })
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
