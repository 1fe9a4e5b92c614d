//! The files in `tests/bitmaps` were written by libtiff, tifffile and libjpeg. Each has four fields, which meet at (8, 8):
//! red, green, blue and white, or black, white, white and black. Those named `half` are half transparent.

use std::io::Cursor;

use docx2pdf_scene::{ImageData, Item};
use image::{ImageFormat, RgbImage, RgbaImage};

use crate::pictures::{PLAIN, picture};
use crate::support::draw;

/// What a back end gets from the file, and whether there is a warning.
fn shown(bytes: &[u8]) -> (Option<RgbaImage>, bool) {
    let drawn = draw(&picture(PLAIN), &[("image", bytes)]);
    let pixels = match &drawn.items[..] {
        [Item::Image(_, image)] => match &image.data {
            ImageData::Rgba(pixels) => RgbaImage::from_raw(image.width, image.height, pixels.clone()),
            ImageData::Jpeg(file) | ImageData::Png(file) => Some(image::load_from_memory(file).unwrap().into_rgba8()),
        },
        _ => None,
    };
    (pixels, !drawn.warnings.is_empty())
}

pub fn files() -> Vec<(String, Vec<u8>)> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/bitmaps")).unwrap().map(Result::unwrap);
    folder.map(|file| (file.file_name().into_string().unwrap(), std::fs::read(file.path()).unwrap())).collect()
}

#[test]
fn every_kind_of_tiff_and_cmyk_jpeg_has_its_colours() {
    assert_eq!(files().len(), 19);
    for (name, bytes) in files() {
        let (Some(pixels), false) = shown(&bytes) else { panic!("{name} is not drawn whole") };
        let colors =
            if name.contains("mono") { [0, 0xFF_FFFF, 0xFF_FFFF, 0] } else { [0xFF_0000, 0xFF00, 0xFF, 0xFF_FFFF] };
        for (color, (x, y)) in colors.into_iter().zip([(3, 3), (18, 3), (3, 13), (18, 13)]) {
            let expected = u32::to_be_bytes(color << 8 | if name.contains("half") { 128 } else { 255 });
            let found = pixels.get_pixel(x, y).0;
            assert!(found.iter().zip(expected).all(|(a, b)| a.abs_diff(b) < 8), "{name}: {found:?} at {x}, {y}");
        }
    }
}

#[test]
fn no_changed_byte_in_a_bitmap_panics() {
    for (_, bytes) in files() {
        for (index, value) in (0..bytes.len()).step_by(3).zip([0, 1, 255, 7].into_iter().cycle()) {
            let changed = [&bytes[..index], &[value], &bytes[index + 1..]].concat();
            let drawn = draw(&picture(PLAIN), &[("image", &changed)]);
            assert!(matches!(drawn.items[..], [Item::Image(..)]) || !drawn.warnings.is_empty());
        }
    }
}

fn noise(format: ImageFormat) -> (RgbaImage, Vec<u8>) {
    let pixel = |x: u32, y: u32| image::Rgb([0, 8, 16].map(|shift| ((x * 64 + y + 9).wrapping_pow(5) >> shift) as u8));
    let mut file = Cursor::new(Vec::new());
    RgbImage::from_fn(64, 64, pixel).write_to(&mut file, format).unwrap();
    (image::load_from_memory(file.get_ref()).unwrap().into_rgba8(), file.into_inner())
}

#[test]
fn a_png_with_all_its_pixels_is_drawn_whatever_else_is_wrong() {
    let (pixels, file) = noise(ImageFormat::Png);
    let (end, mut wrong_checksum) = (file.len() - 12, file.clone());
    wrong_checksum[end - 1] ^= 1;
    let odd_chunk = [&file[..33], b"\0\0\0\0ODDS\0\0\0\0", &file[33..]].concat();
    for odd in [&file[..end], &file[..end - 4], &wrong_checksum, &odd_chunk, &[&file[..], b"more"].concat()] {
        assert!(shown(odd) == (Some(pixels.clone()), false));
    }
}

#[test]
fn a_file_that_is_cut_short_is_drawn_as_far_as_it_goes_and_warns() {
    for format in [ImageFormat::Png, ImageFormat::Jpeg] {
        let (whole, file) = noise(format);
        let (Some(pixels), true) = shown(&file[..file.len() * 3 / 4]) else { panic!("{format:?}") };
        assert!(pixels.get_pixel(5, 5).0.iter().zip(whole.get_pixel(5, 5).0).all(|(a, b)| a.abs_diff(b) < 16));
        assert_eq!(shown(&file[..41]), (None, true));
    }
    let (_, file) = noise(ImageFormat::Jpeg);
    assert!(matches!(shown(&file[..file.len() - 2]), (Some(_), false)));
    let (_, tiff) = files().into_iter().find(|file| file.0.contains("white-is-zero")).unwrap();
    assert!(matches!(shown(&tiff[..tiff.len() - 9]), (Some(_), true)));
}

#[test]
fn a_png_with_too_few_rows_warns_though_its_checksums_hold() {
    let (_, mut file) = noise(ImageFormat::Png);
    file[23] = 99;
    let mut sum = flate2::Crc::new();
    sum.update(&file[12..29]);
    file[29..33].copy_from_slice(&sum.sum().to_be_bytes());
    let (Some(pixels), true) = shown(&file) else { panic!("no warning") };
    assert_eq!([pixels.get_pixel(0, 0)[3], pixels.get_pixel(0, 98)[3]], [255, 0]);
}
