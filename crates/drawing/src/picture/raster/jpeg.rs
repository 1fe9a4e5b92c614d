//! JPEG files: which every reader draws alike, and the pixels of the others.

use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, RgbaImage};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{Decoded, Header, big_endian, from_inks};

pub(super) const START: &[u8] = &[0xFF, 0xD8];
const END: &[u8] = &[0xFF, 0xD9];
const START_OF_SCAN: u8 = 0xDA;
const QUANTIZATION: u8 = 0xDB;
const JFIF: u8 = 0xE0;
const ADOBE: u8 = 0xEE;
/// For a file that is written anew.
const QUALITY: u8 = 95;

/// Each marker up to that of the first scan, with the rest of the file from its content on.
fn segments(bytes: &[u8]) -> impl Iterator<Item = (u8, &[u8])> {
    let mut rest = bytes.strip_prefix(START).unwrap_or_default();
    std::iter::from_fn(move || {
        rest = &rest[rest.windows(2).position(|pair| matches!(pair, [0xFF, 0xC0..=0xFE]))?..];
        let (marker, content) = (rest[1], rest.get(4..)?);
        let after = rest.get(2 + big_endian(rest, 2, 2)? as usize..);
        rest = after.filter(|_| marker != START_OF_SCAN).unwrap_or_default();
        Some((marker, content))
    })
}

fn segment(bytes: &[u8], marker: u8) -> Option<&[u8]> {
    segments(bytes).find(|segment| segment.0 == marker).map(|segment| segment.1)
}

/// None for the lossless, arithmetic and 12-bit codings, which PDF readers do not take.
fn frame(bytes: &[u8]) -> Option<&[u8]> {
    segments(bytes).find(|segment| matches!(segment, (0xC0..=0xC2, [8, _, _, _, _, _, ..]))).map(|segment| segment.1)
}

pub(super) fn header(bytes: &[u8]) -> Option<Header> {
    let frame = frame(bytes)?;
    let per_inch = segment(bytes, JFIF).filter(|jfif| jfif.starts_with(b"JFIF") && jfif.get(7) == Some(&1));
    let dpi = per_inch.and_then(|jfif| big_endian(jfif, 8, 2)).map(f64::from);
    Some(Header { width: big_endian(frame, 3, 2)?, height: big_endian(frame, 1, 2)?, dpi })
}

/// Adobe's programs store inks inverted, and say so. Readers disagree about a file that does not.
fn has_plain_inks(bytes: &[u8]) -> bool {
    frame(bytes).is_some_and(|frame| frame[5] == 4) && !segment(bytes, ADOBE).is_some_and(|it| it.starts_with(b"Adobe"))
}

fn has_end(bytes: &[u8]) -> bool {
    segment(bytes, START_OF_SCAN).is_some_and(|scans| scans.windows(2).rev().any(|pair| pair == END))
}

pub(super) fn is_sound(bytes: &[u8]) -> bool {
    has_end(bytes)
        && segment(bytes, QUANTIZATION).is_some()
        && !has_plain_inks(bytes)
        && decoder(bytes, ColorSpace::RGB).decode_headers().is_ok()
}

fn decoder(bytes: &[u8], output: ColorSpace) -> JpegDecoder<ZCursor<&[u8]>> {
    let options = DecoderOptions::default().set_strict_mode(false).set_max_width(1 << 16).set_max_height(1 << 16);
    JpegDecoder::new_with_options(ZCursor::new(bytes), options.jpeg_set_out_colorspace(output))
}

/// The samples as they are stored, in no colour space.
pub(super) fn samples(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut reader = decoder(bytes, ColorSpace::RGB);
    reader.decode_headers().ok()?;
    decoder(bytes, reader.input_colorspace()?).decode().ok()
}

fn pixels(bytes: &[u8]) -> Option<RgbaImage> {
    let Header { width, height, .. } = header(bytes)?;
    let colors = match has_plain_inks(bytes) {
        true => samples(bytes)?.as_chunks().0.iter().copied().flat_map(from_inks).collect(),
        false => decoder(bytes, ColorSpace::RGB).decode().ok()?,
    };
    Some(DynamicImage::from(image::RgbImage::from_raw(width, height, colors)?).into_rgba8())
}

pub(super) fn decode(bytes: &[u8]) -> Option<Decoded> {
    if has_end(bytes) {
        return Some(Decoded { pixels: pixels(bytes)?, is_whole: true });
    }
    // A file that lacks only its last marker gives the same pixels whatever follows it.
    let ended = |filler: u8| pixels(&[bytes.strip_suffix(&[0xFF]).unwrap_or(bytes), &[filler; 64], END].concat());
    let pixels = ended(0)?;
    Some(Decoded { is_whole: ended(0xA5).as_ref() == Some(&pixels), pixels })
}

pub(super) fn encode(pixels: RgbaImage) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    JpegEncoder::new_with_quality(&mut bytes, QUALITY).encode_image(&DynamicImage::from(pixels).into_rgb8()).ok()?;
    Some(bytes)
}
