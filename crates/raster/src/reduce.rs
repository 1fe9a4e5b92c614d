//! Makes pictures smaller, a row at a time. Each new pixel is the mean of the area that it covers, weighted by alpha.

use std::io::Cursor;

use docx2pdf_scene::{Image, ImageData};

use crate::{Channels, Pixels};

impl Pixels {
    /// At most that size.
    pub fn reduced(self, width: u32, height: u32) -> Pixels {
        if width >= self.width && height >= self.height {
            return self;
        }
        let mut reducer = Reducer::new([self.width, self.height], self.channels, [width, height]);
        self.data.chunks_exact(self.width as usize * self.channels as usize).for_each(|row| reducer.push(row));
        reducer.result
    }

    /// Likewise. Most PNG files never lie in memory at their full size.
    pub fn decode_reduced(image: &Image, width: u32, height: u32) -> Option<Pixels> {
        let streamed = match &image.data {
            ImageData::Png(bytes) if width < image.width || height < image.height => reduce_png(bytes, [width, height]),
            _ => None,
        };
        streamed.or_else(|| Some(Pixels::decode(image)?.reduced(width, height)))
    }
}

fn reduce_png(bytes: &[u8], size: [u32; 2]) -> Option<Pixels> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().ok().filter(|reader| !reader.info().interlaced)?;
    let channels = match reader.output_color_type() {
        (png::ColorType::Grayscale, png::BitDepth::Eight) => Channels::Gray,
        (png::ColorType::Rgb, png::BitDepth::Eight) => Channels::Rgb,
        (png::ColorType::Rgba, png::BitDepth::Eight) => Channels::Rgba,
        _ => return None,
    };
    let stored = [reader.info().width, reader.info().height];
    let mut reducer = Reducer::new(stored, channels, size);
    for _ in 0..stored[1] {
        reducer.push(reader.next_row().ok()??.data());
    }
    Some(reducer.result)
}

/// So many pixels are passed over together if all are transparent.
const STRETCH: usize = 64;

struct Reducer {
    old_size: [u32; 2],
    result: Pixels,
    rows_taken: u64,
    rows_made: u64,
    /// Of the new row that is being made, by old column. With alpha, each channel has a stretch of its own, so that
    /// the compiler can add several pixels at once.
    sums: Vec<f32>,
}

impl Reducer {
    fn new(old_size: [u32; 2], channels: Channels, size: [u32; 2]) -> Reducer {
        let [width, height] = [0, 1].map(|side| size[side].clamp(1, old_size[side]));
        let data = Vec::with_capacity(width as usize * height as usize * channels as usize);
        let sums = vec![0.0; old_size[0] as usize * channels as usize];
        Reducer { old_size, result: Pixels { width, height, channels, data }, rows_taken: 0, rows_made: 0, sums }
    }

    /// An old row is `height` units high, and a new one `old_height`.
    fn push(&mut self, row: &[u8]) {
        let (height, old_height) = (u64::from(self.result.height), u64::from(self.old_size[1]));
        let mut top = self.rows_taken * height;
        self.rows_taken += 1;
        while top < self.rows_taken * height {
            let new_bottom = (self.rows_made + 1) * old_height;
            let bottom = new_bottom.min(self.rows_taken * height);
            self.add(row, (bottom - top) as f32 / old_height as f32);
            if bottom == new_bottom {
                self.end_row();
            }
            top = bottom;
        }
    }

    fn add(&mut self, row: &[u8], weight: f32) {
        if self.result.channels != Channels::Rgba {
            return self.sums.iter_mut().zip(row).for_each(|(sum, &value)| *sum += f32::from(value) * weight);
        }
        let (pixels, _) = row.as_chunks::<4>();
        let (reds, rest) = self.sums.split_at_mut(pixels.len());
        let (greens, rest) = rest.split_at_mut(pixels.len());
        let (blues, alphas) = rest.split_at_mut(pixels.len());
        for (start, stretch) in (0..).step_by(STRETCH).zip(pixels.chunks(STRETCH)) {
            if stretch.iter().fold(0, |all, pixel| all | u32::from_le_bytes(*pixel)) >> 24 != 0 {
                add_weighted(
                    stretch,
                    weight,
                    [&mut reds[start..], &mut greens[start..], &mut blues[start..], &mut alphas[start..]],
                );
            }
        }
    }

    fn end_row(&mut self) {
        let Pixels { width, channels, ref mut data, .. } = self.result;
        let (pixel_step, channel_step) =
            if channels == Channels::Rgba { (1, self.old_size[0] as usize) } else { (channels as usize, 1) };
        for x in 0..width {
            let mut sum = [0f32; 4];
            for (column, weight) in shares(x, width, self.old_size[0]) {
                for (channel, sum) in sum[..channels as usize].iter_mut().enumerate() {
                    *sum += self.sums[column * pixel_step + channel * channel_step] * weight;
                }
            }
            let straighten = if sum[3] > 0.0 { 1.0 / sum[3] } else { 1.0 };
            let pixel = [sum[0] * straighten, sum[1] * straighten, sum[2] * straighten, sum[3]];
            data.extend(pixel[..channels as usize].iter().map(|value| (value + 0.5) as u8));
        }
        self.sums.fill(0.0);
        self.rows_made += 1;
    }
}

fn add_weighted(pixels: &[[u8; 4]], weight: f32, [reds, greens, blues, alphas]: [&mut [f32]; 4]) {
    for ((((pixel, red), green), blue), alpha) in pixels.iter().zip(reds).zip(greens).zip(blues).zip(alphas) {
        let channel = |place: u32| ((i32::from_le_bytes(*pixel) >> (8 * place)) & 0xFF) as f32;
        let weight = weight * channel(3);
        *red += channel(0) * weight;
        *green += channel(1) * weight;
        *blue += channel(2) * weight;
        *alpha += weight;
    }
}

/// The old pixels that new pixel `index` of `count` covers, each with its share.
fn shares(index: u32, count: u32, old_count: u32) -> impl Iterator<Item = (usize, f32)> {
    let (count, old_count) = (u64::from(count), u64::from(old_count));
    let (start, end) = (u64::from(index) * old_count, u64::from(index + 1) * old_count);
    (start / count..end.div_ceil(count)).map(move |old| {
        let overlap = end.min((old + 1) * count) - start.max(old * count);
        (old as usize, overlap as f32 / old_count as f32)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Effort;

    #[test]
    fn a_row_is_shared_between_those_that_it_straddles() {
        let column = Pixels { width: 1, height: 3, channels: Channels::Gray, data: vec![0, 90, 30] };
        assert_eq!(column.reduced(1, 2).data, [30, 50]);
    }

    #[test]
    fn what_is_transparent_in_a_png_lends_no_colour() {
        let row = [[[0, 255, 0, 0]; 150], [[200, 0, 0, 255]; 150]].concat().into_flattened();
        let pixels = Pixels { width: 300, height: 2, channels: Channels::Rgba, data: row.repeat(2) };
        let reduced = reduce_png(&pixels.to_png(Effort::Quick, None).unwrap(), [4, 1]).unwrap();
        assert_eq!(reduced.data, [[0; 4], [0; 4], [200, 0, 0, 255], [200, 0, 0, 255]].as_flattened());
    }
}
