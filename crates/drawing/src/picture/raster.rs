//! Bitmaps. Of JPEG and PNG only the header is read: the back ends take their bytes as they are.

use std::hash::BuildHasher;
use std::io::Cursor;
use std::sync::Arc;

use docx2pdf_scene::{Image, ImageData, Size};
use rustc_hash::FxBuildHasher;

use super::{Content, Picture};
use crate::context::Context;

const SCREEN_DPI: f64 = 96.0;
const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

struct Header {
    width: u32,
    height: u32,
    dpi: Option<f64>,
}

pub(crate) fn read_raster(context: &Context<'_>, bytes: Vec<u8>) -> Option<Picture> {
    let stored = |header: Header, bytes: Vec<u8>, wrap: fn(Vec<u8>) -> ImageData| {
        let key = FxBuildHasher.hash_one(&bytes);
        (Image { key, width: header.width, height: header.height, data: wrap(bytes) }, header.dpi)
    };
    let (image, dpi) = if bytes.starts_with(PNG_SIGNATURE) {
        stored(png_header(&bytes)?, bytes, ImageData::Png)
    } else if bytes.starts_with(&[0xFF, 0xD8]) {
        stored(jpeg_header(&bytes)?, bytes, ImageData::Jpeg)
    } else {
        let pixels = decode(context, &bytes)?;
        (rgba_image(pixels.width(), pixels.height(), pixels.into_raw()), None)
    };
    let dpi = dpi.filter(|dpi| *dpi >= 10.0).unwrap_or(SCREEN_DPI);
    let size = Size::new(image.width.into(), image.height.into()) * 72.0 / dpi;
    let is_usable = size.area() > 0.0 && is_within_limit(context, image.width, image.height);
    is_usable.then(|| Picture { content: Content::Raster(Arc::new(image)), size })
}

fn is_within_limit(context: &Context<'_>, width: u32, height: u32) -> bool {
    let is_within = u64::from(width) * u64::from(height) <= context.package.limits().picture_pixels;
    if !is_within {
        context.warn(format!("a picture of {width} by {height} exceeds the limit on picture pixels"));
    }
    is_within
}

pub(crate) fn rgba_image(width: u32, height: u32, pixels: Vec<u8>) -> Image {
    Image { key: FxBuildHasher.hash_one((width, &pixels)), width, height, data: ImageData::Rgba(pixels) }
}

pub(crate) fn decode(context: &Context<'_>, bytes: &[u8]) -> Option<image::RgbaImage> {
    let reader = || image::ImageReader::new(Cursor::new(bytes)).with_guessed_format().ok();
    let (width, height) = reader()?.into_dimensions().ok()?;
    let is_affordable = is_within_limit(context, width, height) && context.spend_pixels(width, height);
    is_affordable.then(|| Some(reader()?.decode().ok()?.into_rgba8()))?
}

fn big_endian(bytes: &[u8], at: usize, length: usize) -> Option<u32> {
    Some(bytes.get(at..)?.get(..length)?.iter().fold(0, |value, byte| value << 8 | u32::from(*byte)))
}

fn png_header(bytes: &[u8]) -> Option<Header> {
    let mut header = Header { width: big_endian(bytes, 16, 4)?, height: big_endian(bytes, 20, 4)?, dpi: None };
    let mut chunk = bytes.get(PNG_SIGNATURE.len()..)?;
    loop {
        match chunk.get(4..8)? {
            b"IDAT" => return Some(header),
            b"pHYs" if chunk.get(16) == Some(&1) => header.dpi = Some(f64::from(big_endian(chunk, 8, 4)?) * 0.0254),
            _ => {}
        }
        chunk = chunk.get(12..)?.get(big_endian(chunk, 0, 4)? as usize..)?;
    }
}

/// None for the lossless and arithmetic codings, which PDF readers do not take.
fn jpeg_header(bytes: &[u8]) -> Option<Header> {
    let (mut segment, mut dpi) = (bytes.get(2..)?, None);
    loop {
        let length = match *segment.first_chunk()? {
            [0xFF, 0xC0..=0xC2] => {
                return Some(Header { width: big_endian(segment, 7, 2)?, height: big_endian(segment, 5, 2)?, dpi });
            }
            [0xFF, 0xDA] => return None,
            [0xFF, marker @ 0xC3..=0xFE] => {
                if marker == 0xE0 && segment.get(4..8) == Some(b"JFIF") && segment.get(11) == Some(&1) {
                    dpi = big_endian(segment, 12, 2).map(f64::from);
                }
                2 + big_endian(segment, 2, 2)? as usize
            }
            _ => 1,
        };
        segment = segment.get(length..)?;
    }
}
