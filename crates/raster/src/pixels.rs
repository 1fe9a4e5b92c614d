//! Plain rows of pixels: decoding and encoding them.

use std::io::Cursor;

use docx2pdf_scene::{Image, ImageData, Rect};
use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ExtendedColorType, ImageFormat, ImageReader};
use tiny_skia::{ColorU8, IntRect, IntSize, Pixmap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    Gray = 1,
    Rgb = 3,
    /// With straight alpha.
    Rgba = 4,
}

/// Rows from the top, a byte to a channel. Neither side is zero.
#[derive(Clone, Debug)]
pub struct Pixels {
    pub width: u32,
    pub height: u32,
    pub channels: Channels,
    pub data: Vec<u8>,
}

/// How hard to compress.
#[derive(Clone, Copy, Debug)]
pub enum Effort {
    Quick,
    Small,
}

impl Pixels {
    /// None if the picture is damaged, or would take more than 512 MB.
    pub fn decode(image: &Image) -> Option<Pixels> {
        let (bytes, format) = match &image.data {
            ImageData::Jpeg(bytes) => (bytes, ImageFormat::Jpeg),
            ImageData::Png(bytes) => (bytes, ImageFormat::Png),
            ImageData::Rgba(data) => return Pixels::new(image.width, image.height, Channels::Rgba, data.clone()),
        };
        let decoded = ImageReader::with_format(Cursor::new(bytes), format).decode().ok()?;
        let (width, height) = (decoded.width(), decoded.height());
        match decoded {
            DynamicImage::ImageLuma8(gray) => Pixels::new(width, height, Channels::Gray, gray.into_raw()),
            DynamicImage::ImageRgb8(rgb) => Pixels::new(width, height, Channels::Rgb, rgb.into_raw()),
            other => Pixels::new(width, height, Channels::Rgba, other.into_rgba8().into_raw()),
        }
    }

    fn new(width: u32, height: u32, channels: Channels, data: Vec<u8>) -> Option<Pixels> {
        let expected = (width as usize).checked_mul(height as usize)?.checked_mul(channels as usize)?;
        (expected > 0 && data.len() == expected).then_some(Pixels { width, height, channels, data })
    }

    /// The part of a bitmap that is not transparent, and where it lies.
    pub(crate) fn from_ink(pixmap: &Pixmap) -> Option<(Rect, Pixels)> {
        let inked = |pixel: &tiny_skia::PremultipliedColorU8| pixel.alpha() != 0;
        let rows = pixmap.pixels().chunks_exact(pixmap.width() as usize).enumerate();
        let extents = rows.filter_map(|(y, row)| {
            let (first, last) = (row.iter().position(inked)?, row.iter().rposition(inked)?);
            Some(Rect::new(first as f64, y as f64, last as f64 + 1.0, y as f64 + 1.0))
        });
        let ink = extents.reduce(|all, row| all.union(row))?;
        let part =
            pixmap.clone_rect(IntRect::from_ltrb(ink.x0 as i32, ink.y0 as i32, ink.x1 as i32, ink.y1 as i32)?)?;
        Some((ink, Pixels::new(part.width(), part.height(), Channels::Rgba, part.take_demultiplied())?))
    }

    pub(crate) fn into_pixmap(self) -> Option<Pixmap> {
        let premultiplied = |pixel: &[u8]| match *pixel {
            [r, g, b, a] => {
                let color = ColorU8::from_rgba(r, g, b, a).premultiply();
                [color.red(), color.green(), color.blue(), a]
            }
            [r, g, b] => [r, g, b, 255],
            _ => [pixel[0], pixel[0], pixel[0], 255],
        };
        let pixels: Vec<[u8; 4]> = self.data.chunks_exact(self.channels as usize).map(premultiplied).collect();
        Pixmap::from_vec(pixels.into_flattened(), IntSize::from_wh(self.width, self.height)?)
    }

    /// The alpha channel, unless every pixel is opaque.
    pub fn alpha(&self) -> Option<Pixels> {
        let alpha = self.data.as_chunks::<4>().0.iter().map(|pixel| pixel[3]);
        let translucent = self.channels == Channels::Rgba && alpha.clone().any(|alpha| alpha != 255);
        translucent.then(|| Pixels { channels: Channels::Gray, data: alpha.collect(), ..*self })
    }

    pub fn without_alpha(mut self) -> Pixels {
        if self.channels == Channels::Rgba {
            let colors: Vec<[u8; 3]> = self.data.as_chunks::<4>().0.iter().map(|&[r, g, b, _]| [r, g, b]).collect();
            (self.data, self.channels) = (colors.into_flattened(), Channels::Rgb);
        }
        self
    }

    pub fn to_png(&self, effort: Effort, pixels_per_inch: Option<f64>) -> Option<Vec<u8>> {
        const INCHES_PER_METRE: f64 = 1.0 / 0.0254;
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width, self.height);
        encoder.set_color(match self.channels {
            Channels::Gray => png::ColorType::Grayscale,
            Channels::Rgb => png::ColorType::Rgb,
            Channels::Rgba => png::ColorType::Rgba,
        });
        encoder.set_deflate_compression(png::DeflateCompression::Level(match effort {
            Effort::Quick => 2,
            Effort::Small => 4,
        }));
        encoder.set_filter(png::Filter::Up);
        encoder.set_pixel_dims(pixels_per_inch.map(|density| {
            let density = (density * INCHES_PER_METRE).round() as u32;
            png::PixelDimensions { xppu: density, yppu: density, unit: png::Unit::Meter }
        }));
        let mut writer = encoder.write_header().ok()?;
        writer.write_image_data(&self.data).and_then(|()| writer.finish()).ok()?;
        Some(bytes)
    }

    /// None for pixels with alpha.
    pub fn to_jpeg(&self, quality: u8) -> Option<Vec<u8>> {
        let color = match self.channels {
            Channels::Gray => ExtendedColorType::L8,
            Channels::Rgb => ExtendedColorType::Rgb8,
            Channels::Rgba => return None,
        };
        let mut bytes = Vec::new();
        JpegEncoder::new_with_quality(&mut bytes, quality).encode(&self.data, self.width, self.height, color).ok()?;
        Some(bytes)
    }
}
