//! Device-independent bitmaps, and the raster operations that put them on the page.

use std::io::Cursor;
use std::sync::Arc;

use docx2pdf_scene::{Affine, Color, Item, Rect, Size, Vec2};
use image::codecs::bmp::BmpDecoder;
use image::{DynamicImage, RgbaImage};

use super::device::Device;
use super::reader::{Reader, Width};
use crate::context::Context;
use crate::geometry::{UNIT, fit};
use crate::items::{fade, place};
use crate::paint::{Fill, Pattern};
use crate::picture::{Arrangement, Content, Picture, PictureFill, decode, rgba_image};

pub(super) const SRCCOPY: u32 = 0xCC_0020;

pub(super) struct Bitmap(pub RgbaImage);

impl Bitmap {
    /// `info` is the header and colour table, with the pixels too if `bits` is empty. With `has_alpha`, 32-bit pixels are premultiplied.
    pub fn read(context: &Context<'_>, info: &[u8], bits: &[u8], has_alpha: bool) -> Option<Bitmap> {
        const JPEG_OR_PNG: [u32; 2] = [4, 5];
        let mut header = Reader(info);
        let header_size = header.count()?;
        let size = header.point(if header_size == 12 { Width::Short } else { Width::Long })?;
        let (width, height) = (size.x.abs() as u32, size.y.abs() as u32);
        let (depth, compression) = (header.skip(2)?.u16()?, header.u32().filter(|_| header_size > 12).unwrap_or(0));
        if JPEG_OR_PNG.contains(&compression) {
            return decode(context, if bits.is_empty() { info.get(header_size..)? } else { bits }).map(Bitmap);
        }
        if !context.spend_pixels(width, height) || width == 0 || height == 0 {
            return None;
        }
        if has_alpha && depth == 32 {
            return Bitmap::from_bgra(width, height, bits, size.y > 0.0, true);
        }
        let decoder = BmpDecoder::new_without_file_header(Cursor::new([info, bits].concat())).ok()?;
        let mut pixels = DynamicImage::from_decoder(decoder).ok()?.into_rgba8();
        pixels.pixels_mut().for_each(|pixel| pixel[3] = 255);
        Some(Bitmap(pixels))
    }

    pub fn from_bgra(width: u32, height: u32, bytes: &[u8], bottom_up: bool, premultiplied: bool) -> Option<Bitmap> {
        let straight = |&[b, g, r, a]: &[u8; 4]| {
            let channel = |value: u8| {
                if premultiplied && a > 0 { (u32::from(value) * 255 / u32::from(a)).min(255) as u8 } else { value }
            };
            [channel(r), channel(g), channel(b), a]
        };
        let pixels = bytes.as_chunks().0.get(..width as usize * height as usize)?.iter().flat_map(straight).collect();
        let mut image = RgbaImage::from_raw(width, height, pixels)?;
        if bottom_up {
            image::imageops::flip_vertical_in_place(&mut image);
        }
        Some(Bitmap(image))
    }

    pub fn height(&self) -> f64 {
        self.0.height().into()
    }

    pub fn make_transparent(&mut self, key: Color) {
        self.0.pixels_mut().filter(|pixel| pixel.0[..3] == [key.r, key.g, key.b]).for_each(|pixel| pixel[3] = 0);
    }

    /// One point to the pixel.
    pub fn into_picture(self) -> Picture {
        let (width, height) = self.0.dimensions();
        Picture {
            size: Size::new(width.into(), height.into()),
            content: Content::Raster(Arc::new(rgba_image(width, height, self.0.into_raw()))),
        }
    }

    /// A small bitmap of two colours is a screen's way of mixing them.
    pub fn into_brush(self) -> Fill {
        let color = |pixel: &image::Rgba<u8>| Color { r: pixel[0], g: pixel[1], b: pixel[2], a: pixel[3] };
        let mut colors = self.0.pixels().map(color);
        let foreground = colors.next().unwrap_or(Color::BLACK);
        let Some(background) = colors.find(|other| *other != foreground) else { return Fill::Solid(foreground) };
        if self.0.dimensions() == (8, 8) && colors.all(|other| other == foreground || other == background) {
            let cell = self.0.pixels().fold(0, |cell, pixel| cell << 1 | u64::from(color(pixel) == foreground));
            return Fill::Pattern(Pattern { cell, foreground, background });
        }
        tiled_brush(self.into_picture())
    }
}

pub(super) fn tiled_brush(picture: Picture) -> Fill {
    let arrangement = Arrangement::tiled(Vec2::new(0.75, 0.75));
    Fill::Picture(Box::new(PictureFill { picture: Some(picture), crop: UNIT, arrangement, opacity: 1.0 }))
}

/// The `source` part of a picture, put on the unit square and from there through `transform`.
pub(super) fn blit(picture: &Picture, source: Rect, transform: Affine) -> Vec<Item> {
    let whole = picture.size.to_rect();
    let items = picture.items(whole);
    let items = if source.abs().inflate(0.6, 0.6).contains_rect(whole) {
        items
    } else {
        vec![Item::clipped(source.abs(), items)]
    };
    if source.is_zero_area() { Vec::new() } else { place(transform * fit(source, UNIT), items) }
}

impl Device<'_> {
    /// A raster operation with no bitmap.
    pub fn pattern_blit(&mut self, target: Rect, operation: u32) {
        let brush = match operation >> 16 & 0xFF {
            0x00 => Fill::Solid(Color::BLACK),
            0xFF => Fill::Solid(Color::WHITE),
            0xF0 => self.state.brush.clone(),
            _ => return,
        };
        self.fill_rect(target, &brush);
    }

    /// AND leaves the page alone where the bitmap is white, and OR and XOR where it is black: that is how files mask.
    pub fn bitmap_blit(&mut self, mut bitmap: Bitmap, source: Rect, target: Rect, operation: u32, opacity: f64) {
        match operation >> 16 & 0xFF {
            0x88 => bitmap.make_transparent(Color::WHITE),
            0xEE | 0x66 => bitmap.make_transparent(Color::BLACK),
            0x33 => image::imageops::invert(&mut bitmap.0),
            0xAA => return,
            0x00 | 0xF0 | 0xFF => return self.pattern_blit(target, operation),
            _ => {}
        }
        if !target.is_zero_area() {
            self.add(fade(opacity, blit(&bitmap.into_picture(), source, self.transform() * fit(UNIT, target))));
        }
    }
}

/// The source rectangle of StretchDIBits counts rows from the bottom.
pub(super) fn from_bottom(source: Rect, bitmap: &Bitmap) -> Rect {
    Rect::new(source.x0, bitmap.height() - source.y1, source.x1, bitmap.height() - source.y0)
}
