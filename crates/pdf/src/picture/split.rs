//! Parts the colours of a PNG from its alpha. PNG's filters treat each channel alone, so the rows are split as they
//! are stored, a few at a time, and the picture is never decoded.

use std::io::Read;

use flate2::bufread::ZlibDecoder;

use super::{Colors, Encoded};
use crate::deflate::Deflater;

const BAND_BYTES: usize = 32 << 10;

const NONE: u8 = 0;
const SUB: u8 = 1;
const UP: u8 = 2;
const AVERAGE: u8 = 3;
const PAETH: u8 = 4;

/// The colours, and the alpha unless every pixel is opaque. None if the rows are damaged.
pub fn split<'a>(rows: &Encoded<'a>) -> Option<(Encoded<'a>, Option<Encoded<'a>>)> {
    let (colors, alpha) = if rows.colors == Colors::Rgb { split_rows::<4>(rows) } else { split_rows::<2>(rows) }?;
    let alpha = alpha.map(|alpha| Encoded { colors: Colors::Gray, data: alpha.into(), ..*rows });
    Some((Encoded { data: colors.into(), ..*rows }, alpha))
}

fn split_rows<const CHANNELS: usize>(rows: &Encoded<'_>) -> Option<(Vec<u8>, Option<Vec<u8>>)> {
    let [width, height] = rows.size.map(|side| side as usize);
    let stride = width.checked_mul(CHANNELS)?.checked_add(1)?;
    let band_rows = (BAND_BYTES / stride).max(1);
    let mut source = ZlibDecoder::new(&*rows.data);
    let mut colors = Deflater::new(height.checked_mul(stride - width)?);
    let mut alpha = Alpha { width, height, opaque_rows: 0, stream: None };
    let (mut band, mut color_band, mut alpha_band) = (Vec::with_capacity(BAND_BYTES), Vec::new(), Vec::new());
    for top in (0..height).step_by(band_rows) {
        let count = band_rows.min(height - top);
        band.clear();
        source
            .by_ref()
            .take((count * stride) as u64)
            .read_to_end(&mut band)
            .ok()
            .filter(|&got| got == count * stride)?;
        color_band.resize(count * (stride - width), 0);
        alpha_band.resize(count * (1 + width), 0);
        let targets = color_band.chunks_exact_mut(stride - width).zip(alpha_band.chunks_exact_mut(1 + width));
        for (row, (color_row, alpha_row)) in band.chunks_exact(stride).zip(targets) {
            split_row::<CHANNELS>(row, color_row, alpha_row)?;
        }
        colors.add(&color_band);
        alpha.add(&alpha_band);
    }
    Some((colors.finish(), alpha.stream.map(Deflater::finish)))
}

/// Each row begins with the number of its filter.
fn split_row<const CHANNELS: usize>(row: &[u8], colors: &mut [u8], alpha: &mut [u8]) -> Option<()> {
    let (&filter, pixels) = row.split_first().filter(|(filter, _)| **filter <= PAETH)?;
    let (pixels, _) = pixels.as_chunks::<CHANNELS>();
    (colors[0], alpha[0]) = (filter, filter);
    for (color, pixel) in colors[1..].chunks_exact_mut(CHANNELS - 1).zip(pixels) {
        color.copy_from_slice(&pixel[..CHANNELS - 1]);
    }
    for (alpha, pixel) in alpha[1..].iter_mut().zip(pixels) {
        *alpha = pixel[CHANNELS - 1];
    }
    Some(())
}

/// Screenshots have an alpha channel that hides nothing, so rows are only counted until one does.
struct Alpha {
    width: usize,
    height: usize,
    opaque_rows: usize,
    stream: Option<Deflater>,
}

impl Alpha {
    fn add(&mut self, band: &[u8]) {
        if self.stream.is_none() {
            let rows = band.chunks_exact(1 + self.width);
            if rows.clone().zip(self.opaque_rows..).all(|(row, y)| is_opaque(row, y == 0)) {
                self.opaque_rows += rows.len();
                return;
            }
            let mut opaque = vec![u8::MAX; 1 + self.width];
            opaque[0] = NONE;
            let stream = self.stream.insert(Deflater::new(self.height * opaque.len()));
            (0..self.opaque_rows).for_each(|_| stream.add(&opaque));
        }
        self.stream.iter_mut().for_each(|stream| stream.add(band));
    }
}

/// Whether a filtered row of alpha is opaque, given that those above it are.
fn is_opaque(row: &[u8], is_top: bool) -> bool {
    let [filter, first, rest @ ..] = row else { return false };
    let (expected_first, expected_rest) = match (*filter, is_top) {
        (NONE, _) | (UP, true) => (255, 255),
        (SUB, _) | (PAETH, true) => (255, 0),
        (AVERAGE, true) => (255, 128),
        (AVERAGE, false) => (128, 0),
        _ => (0, 0),
    };
    *first == expected_first && rest.iter().fold(0, |others, value| others | (value ^ expected_rest)) == 0
}

#[cfg(test)]
mod tests {
    use ::png::{ColorType, Decoder, Encoder, Filter, chunk};

    use super::*;
    use crate::picture::png::{self, Png};

    /// Several bands high.
    const WIDTH: u32 = 300;
    const HEIGHT: u32 = 130;

    fn split_file(pixels: &[u8], kind: ColorType, filter: Filter, height: u32) -> Option<(Vec<u8>, Option<Vec<u8>>)> {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, WIDTH, HEIGHT);
        encoder.set_color(kind);
        encoder.set_filter(filter);
        encoder.write_header().unwrap().write_image_data(pixels).unwrap();
        let Some(Png::Interleaved(rows)) = png::read(&file) else { panic!("the alpha was overlooked") };
        let (colors, alpha) = split(&Encoded { size: [WIDTH, height], ..rows })?;
        Some((decoded(&colors), alpha.as_ref().map(decoded)))
    }

    fn decoded(rows: &Encoded<'_>) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, WIDTH, HEIGHT);
        encoder.set_color(if rows.colors == Colors::Rgb { ColorType::Rgb } else { ColorType::Grayscale });
        encoder.write_header().unwrap().write_chunk(chunk::IDAT, &rows.data).unwrap();
        let mut reader = Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut pixels).unwrap();
        pixels
    }

    #[test]
    fn every_filter_gives_the_same_colors_and_alpha() {
        let count = (WIDTH * HEIGHT) as usize;
        for filter in [Filter::NoFilter, Filter::Sub, Filter::Up, Filter::Avg, Filter::Paeth] {
            for (kind, channels) in [(ColorType::Rgba, 3), (ColorType::GrayscaleAlpha, 1)] {
                let colors: Vec<u8> = (0..count * channels).map(|at| (at * at / 7) as u8).collect();
                for hole in [None, Some(0), Some(1), Some(count - WIDTH as usize), Some(count - 1)] {
                    let alpha: Vec<u8> = (0..count).map(|at| if Some(at) == hole { 254 } else { 255 }).collect();
                    let pixels = colors.chunks(channels).zip(&alpha).flat_map(|(color, a)| color.iter().chain([a]));
                    let found = split_file(&pixels.copied().collect::<Vec<_>>(), kind, filter, HEIGHT);
                    assert!(found == Some((colors.clone(), hole.map(|_| alpha))), "{filter:?} {kind:?} {hole:?}");
                }
            }
        }
    }

    #[test]
    fn missing_rows_are_refused() {
        let pixels = vec![9; (WIDTH * HEIGHT * 4) as usize];
        assert_eq!(split_file(&pixels, ColorType::Rgba, Filter::Up, HEIGHT + 1), None);
    }
}
