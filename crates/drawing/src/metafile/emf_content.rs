//! The records of an enhanced metafile that make objects, or draw text, bitmaps and gradients.

use docx2pdf_scene::{BezPath, Color, Point, Rect};

use super::bitmap::{Bitmap, SRCCOPY, from_bottom};
use super::device::{Device, Object};
use super::emf::Player;
use super::reader::Reader;
use super::reader::Width::Long;
use super::record_types::emf::*;
use super::text::{LogicalFont, TextOut, from_glyph_numbers, merge_advances};
use crate::geometry::{polygon, rectangle};
use crate::paint::{Fill, GradientFill, GradientShape, Line};

const STOCK_OBJECT: u32 = 1 << 31;
const ETO_GLYPH_INDEX: u32 = 0x10;
const ETO_NO_RECT: u32 = 0x100;
const ETO_SMALL_CHARS: u32 = 0x200;
const ETO_PDY: u32 = 0x2000;
const MAX_OBJECTS: usize = 65_536;

/// `record` starts with its type and size, since the offsets in it count from there.
pub(super) fn play(player: &mut Player<'_>, kind: u32, record: &[u8]) -> Option<()> {
    let reader = &mut Reader(&record[8..]);
    let device = &mut player.device;
    match kind {
        SELECT_OBJECT => find(player, reader.u32()?).into_iter().for_each(|object| player.device.select(&object)),
        DELETE_OBJECT => drop(player.objects.remove(&reader.u32()?)),
        CREATE_PEN | CREATE_BRUSH | CREATE_FONT | CREATE_MONO_BRUSH | CREATE_DIB_BRUSH | EXT_CREATE_PEN => {
            let index = reader.u32().filter(|_| player.objects.len() < MAX_OBJECTS)?;
            player.objects.insert(index, create(device, kind, record, reader)?);
        }
        FILL_RGN => {
            let Object::Brush(brush) = find(player, reader.skip(20)?.u32()?)? else { return None };
            player.device.fill(&(player.device.transform() * read_region(reader)?), &brush);
        }
        PAINT_RGN => device.paint(&(device.transform() * read_region(reader.skip(20)?)?), true, false),
        EXT_TEXT_OUT_A | EXT_TEXT_OUT_W => text(device, kind == EXT_TEXT_OUT_W, record, reader.skip(28)?)?,
        POLY_TEXT_OUT_A | POLY_TEXT_OUT_W => (0..reader.skip(28)?.count()?.min(1024))
            .try_for_each(|_| text(device, kind == POLY_TEXT_OUT_W, record, reader))?,
        SMALL_TEXT_OUT => small_text(device, reader)?,
        BIT_BLT | STRETCH_BLT | MASK_BLT | ALPHA_BLEND | TRANSPARENT_BLT => {
            block_transfer(device, kind, record, reader.skip(16)?)?
        }
        SET_DIBITS_TO_DEVICE | STRETCH_DIBITS => {
            device_independent(device, kind == STRETCH_DIBITS, record, reader.skip(16)?)?
        }
        GRADIENT_FILL => gradient(device, reader.skip(16)?)?,
        PLG_BLT => device.canvas.context.warn("a sheared bitmap in a metafile is not drawn"),
        _ => {}
    }
    Some(())
}

fn find(player: &Player<'_>, index: u32) -> Option<Object> {
    let Some(stock) = index.checked_sub(STOCK_OBJECT) else { return player.objects.get(&index).cloned() };
    let grey = |level: u32| Color::from_rgb(level * 0x010101);
    Some(match stock {
        0..=4 => Object::Brush(Fill::Solid(grey([0xFF, 0xC0, 0x80, 0x40, 0][stock as usize]))),
        5 => Object::Brush(Fill::None),
        6 => Object::pen(0, 0.0, Color::WHITE),
        7 => Object::pen(0, 0.0, Color::BLACK),
        8 => Object::Pen(Line::default()),
        10..=14 | 16 | 17 => Object::Font(LogicalFont::default()),
        _ => Object::Other,
    })
}

fn create(device: &mut Device<'_>, kind: u32, record: &[u8], reader: &mut Reader<'_>) -> Option<Object> {
    const GEOMETRIC: u32 = 0x1_0000;
    const USER_STYLE: u32 = 7;
    match kind {
        CREATE_PEN => Some(Object::pen(reader.u32()?, reader.point(Long)?.x, reader.rgb()?)),
        CREATE_BRUSH => Some(Object::brush(reader.u32()?, reader.rgb()?, reader.u32()?)),
        CREATE_FONT => LogicalFont::read(reader, Long).map(Object::Font),
        EXT_CREATE_PEN => {
            let (style, width, brush, color) =
                (reader.skip(16)?.u32()?, reader.number(Long)?, reader.u32()?, reader.rgb()?);
            let mut object = Object::pen(
                if brush == 1 { 5 } else { style },
                if style & GEOMETRIC == 0 { 0.0 } else { width },
                color,
            );
            if let (Object::Pen(pen), USER_STYLE) = (&mut object, style & 0xF) {
                let count = reader.skip(4)?.count()?.min(16);
                pen.dashes = reader.list(count, |reader| Some(reader.number(Long)? / width.max(1.0)))?;
            }
            Some(object)
        }
        _ => {
            let [info, bits] = parts(record, reader.skip(4)?)?;
            // A monochrome brush has no colours of its own.
            let mixed = Fill::Solid(device.state.text_color.mix(device.state.background, 0.5));
            Some(Object::Brush(
                Bitmap::read(device.canvas.context, info, bits, false).map_or(mixed, Bitmap::into_brush),
            ))
        }
    }
}

pub(super) fn read_region(reader: &mut Reader<'_>) -> Option<BezPath> {
    let count = reader.skip(8)?.count()?;
    Some(reader.skip(20)?.list(count, |reader| reader.rect(Long))?.into_iter().flat_map(rectangle).collect())
}

fn text(device: &mut Device<'_>, wide: bool, record: &[u8], reader: &mut Reader<'_>) -> Option<()> {
    let (at, count, offset, options) = (reader.point(Long)?, reader.count()?, reader.count()?, reader.u32()?);
    let rect = if options & ETO_NO_RECT == 0 { reader.rect(Long)? } else { Rect::ZERO };
    let step = |reader: &mut Reader<'_>| {
        if options & ETO_PDY == 0 { reader.number(Long) } else { Some(reader.point(Long)?.x) }
    };
    let units =
        reader.count().filter(|offset| *offset > 0).and_then(|offset| Reader(record.get(offset..)?).list(count, step));
    let (mut text, lengths) = decode(device, wide, count, &mut Reader(record.get(offset..)?))?;
    if options & ETO_GLYPH_INDEX != 0 {
        let complete;
        (text, complete) = from_glyph_numbers(&text);
        if !complete {
            device.canvas.context.warn("a metafile names glyphs of a font that is not at hand");
        }
    }
    device.text_out(TextOut { at, text, advances: merge_advances(&units.unwrap_or_default(), lengths), options, rect });
    Some(())
}

/// The text, and how many units each of its characters took.
fn decode(device: &Device<'_>, wide: bool, count: usize, reader: &mut Reader<'_>) -> Option<(String, Vec<usize>)> {
    if !wide {
        return Some(device.state.font.decode(reader.bytes(count)?));
    }
    let text = reader.utf16(count)?;
    let lengths = text.chars().map(char::len_utf16).collect();
    Some((text, lengths))
}

fn small_text(device: &mut Device<'_>, reader: &mut Reader<'_>) -> Option<()> {
    let (at, count, options) = (reader.point(Long)?, reader.count()?, reader.u32()?);
    reader.skip(12)?;
    let rect = if options & ETO_NO_RECT == 0 { reader.rect(Long)? } else { Rect::ZERO };
    let (text, _) = decode(device, options & ETO_SMALL_CHARS == 0, count, reader)?;
    device.text_out(TextOut { at, text, advances: Vec::new(), options, rect });
    Some(())
}

/// A bitmap's header and its pixels, each given by an offset and a length.
fn parts<'a>(record: &'a [u8], reader: &mut Reader<'_>) -> Option<[&'a [u8]; 2]> {
    let mut part = || record.get(reader.count()?..)?.get(..reader.count()?);
    Some([part()?, part()?])
}

fn block_transfer(device: &mut Device<'_>, kind: u32, record: &[u8], reader: &mut Reader<'_>) -> Option<()> {
    let (target, parameter, corner) = (reader.extent(Long)?, reader.u32()?, reader.point(Long)?);
    let [info, bits] = parts(record, reader.skip(32)?)?;
    if info.is_empty() {
        device.pattern_blit(target, parameter);
        return Some(());
    }
    let size = if matches!(kind, BIT_BLT | MASK_BLT) { target.abs().size().to_vec2() } else { reader.vector(Long)? };
    let [r, g, b, format] = parameter.to_le_bytes();
    let mut bitmap = Bitmap::read(device.canvas.context, info, bits, kind == ALPHA_BLEND && format & 1 != 0)?;
    let (operation, opacity) = match kind {
        ALPHA_BLEND => (SRCCOPY, f64::from(b) / 255.0),
        TRANSPARENT_BLT => {
            bitmap.make_transparent(Color { r, g, b, a: 255 });
            (SRCCOPY, 1.0)
        }
        MASK_BLT => (SRCCOPY, 1.0),
        _ => (parameter, 1.0),
    };
    device.bitmap_blit(
        bitmap,
        Rect::new(corner.x, corner.y, corner.x + size.x, corner.y + size.y),
        target,
        operation,
        opacity,
    );
    Some(())
}

fn device_independent(device: &mut Device<'_>, stretches: bool, record: &[u8], reader: &mut Reader<'_>) -> Option<()> {
    let (corner, source) = (reader.point(Long)?, reader.extent(Long)?);
    let [info, bits] = parts(record, reader)?;
    let (operation, size) =
        if stretches { (reader.skip(4)?.u32()?, reader.vector(Long)?) } else { (SRCCOPY, source.size().to_vec2()) };
    let target = Rect::new(corner.x, corner.y, corner.x + size.x, corner.y + size.y);
    if info.is_empty() {
        device.pattern_blit(target, operation);
    } else {
        let bitmap = Bitmap::read(device.canvas.context, info, bits, false)?;
        let source = from_bottom(source, &bitmap);
        device.bitmap_blit(bitmap, source, target, operation, 1.0);
    }
    Some(())
}

/// Triangles take the mean of their corners' colours.
fn gradient(device: &mut Device<'_>, reader: &mut Reader<'_>) -> Option<()> {
    let (vertex_count, count, mode) = (reader.count()?, reader.count()?, reader.u32()?);
    let vertex = |reader: &mut Reader<'_>| {
        let (point, channels) = (reader.point(Long)?, reader.bytes(8)?);
        Some((point, Color { r: channels[1], g: channels[3], b: channels[5], a: 255 }))
    };
    let vertices: Vec<(Point, Color)> = reader.list(vertex_count, vertex)?;
    for _ in 0..count {
        match reader.list(if mode == 2 { 3 } else { 2 }, |reader| vertices.get(reader.count()?).copied())?[..] {
            [a, b, c] => device.fill(
                &(device.transform() * polygon([a.0, b.0, c.0])),
                &Fill::Solid(a.1.mix(b.1, 0.5).mix(c.1, 1.0 / 3.0)),
            ),
            [from, to] => {
                let shape = GradientShape::Linear { degrees: if mode == 1 { 90.0 } else { 0.0 }, scaled: false };
                let fill = Fill::Gradient(GradientFill::new(vec![(0.0, from.1), (1.0, to.1)], shape)?);
                device.fill_rect(Rect::from_points(from.0, to.0), &fill);
            }
            _ => {}
        }
    }
    Some(())
}
