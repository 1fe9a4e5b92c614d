//! The records of a Windows metafile. Most list their parameters in reverse.

use docx2pdf_scene::{Affine, BezPath, FillRule, Point, Rect, Size};

use super::bitmap::{Bitmap, from_bottom};
use super::canvas::{Canvas, Clip, Combine};
use super::device::{ArcKind, Device, MM_ANISOTROPIC, Object, Window};
use super::reader::{Reader, Width::Short};
use super::record_types::wmf::*;
use super::text::{ETO_CLIPPED, ETO_OPAQUE, LogicalFont, TextOut, merge_advances};
use crate::context::Context;
use crate::geometry::{ellipse, polygon, polyline, rectangle, rounded_rectangle};
use crate::paint::Fill;
use crate::picture::Picture;

const PLACEABLE: &[u8] = b"\xD7\xCD\xC6\x9A";
const PLACEABLE_LENGTH: usize = 22;
const HEADER_LENGTH: usize = 18;
const MAX_OBJECTS: usize = 4096;

pub(super) fn is_wmf(bytes: &[u8]) -> bool {
    bytes.starts_with(PLACEABLE) || matches!(bytes, [1 | 2, 0, 9, 0, ..])
}

/// Each record's function and parameters, up to the last one or to the first that is cut short.
fn records(bytes: &[u8]) -> impl Iterator<Item = (u16, Reader<'_>)> {
    let start = HEADER_LENGTH + if bytes.starts_with(PLACEABLE) { PLACEABLE_LENGTH } else { 0 };
    let mut reader = Reader(bytes.get(start..).unwrap_or_default());
    std::iter::from_fn(move || {
        let (words, function) = (reader.count()?, reader.u16()?);
        Some((function, Reader(reader.bytes(words.checked_sub(3)?.checked_mul(2)?)?)))
    })
}

/// The window that the picture shows until it sets its own, and its size in points.
fn frame(bytes: &[u8]) -> Option<(Rect, Size)> {
    if let Some(mut header) = bytes.strip_prefix(PLACEABLE).map(Reader) {
        let (bounds, per_inch) = (header.skip(2)?.rect(Short)?, header.u16()?);
        if !bounds.is_zero_area() && per_inch > 0 {
            return Some((bounds, bounds.abs().size() * 72.0 / f64::from(per_inch)));
        }
    }
    let extent = reversed_point(&mut records(bytes).find(|record| record.0 == SET_WINDOW_EXT)?.1)?;
    let bounds = Rect::from_points(Point::ZERO, extent);
    // Such a file has no size of its own: any that keeps its proportions will do.
    Some((bounds, bounds.size() * 360.0 / bounds.size().max_side()))
}

pub(super) fn play(context: &Context<'_>, bytes: &[u8]) -> Option<Picture> {
    let (bounds, size) = frame(bytes)?;
    let mut player = Player { device: Device::new(Canvas::new(context, size)?, Affine::IDENTITY), objects: Vec::new() };
    let state = &mut player.device.state;
    state.map_mode = MM_ANISOTROPIC;
    state.window = Window { origin: bounds.origin(), extent: bounds.size().to_vec2() };
    state.viewport.extent = size.to_vec2();
    let (mut intact, mut ended) = (true, false);
    for (function, mut parameters) in records(bytes) {
        ended = function == 0;
        if ended || player.device.canvas.is_full() {
            break;
        }
        intact &= player.record(function, &mut parameters).is_some();
    }
    Some(player.device.canvas.finish(intact && ended))
}

fn reversed_point(reader: &mut Reader<'_>) -> Option<Point> {
    reader.point(Short).map(|point| Point::new(point.y, point.x))
}

fn reversed_rect(reader: &mut Reader<'_>) -> Option<Rect> {
    let (end, start) = (reversed_point(reader)?, reversed_point(reader)?);
    Some(Rect::new(start.x, start.y, end.x, end.y))
}

/// A size, then a corner.
fn reversed_extent(reader: &mut Reader<'_>) -> Option<Rect> {
    let rect = reversed_rect(reader)?;
    Some(Rect::new(rect.x0, rect.y0, rect.x0 + rect.x1, rect.y0 + rect.y1))
}

struct Player<'c> {
    device: Device<'c>,
    objects: Vec<Option<Object>>,
}

impl Player<'_> {
    fn record(&mut self, function: u16, reader: &mut Reader<'_>) -> Option<()> {
        let device = &mut self.device;
        let state = &mut device.state;
        match function {
            SAVE_DC => device.save(),
            RESTORE_DC => device.restore(reader.number(Short)?),
            SET_BK_MODE => state.opaque_background = reader.u16()? == 2,
            SET_ROP2 => state.mix_mode = reader.u16()?.into(),
            SET_POLY_FILL_MODE => {
                state.fill_rule = if reader.u16()? == 2 { FillRule::NonZero } else { FillRule::EvenOdd }
            }
            SET_TEXT_ALIGN => state.text_align = reader.u16()?.into(),
            SET_BK_COLOR => state.background = reader.rgb()?,
            SET_TEXT_COLOR => state.text_color = reader.rgb()?,
            SET_WINDOW_ORG => state.window.origin = reversed_point(reader)?,
            SET_WINDOW_EXT => state.window.extent = reversed_point(reader)?.to_vec2(),
            OFFSET_WINDOW_ORG => state.window.origin += reversed_point(reader)?.to_vec2(),
            MOVE_TO => state.position = reversed_point(reader)?,
            EXCLUDE_CLIP_RECT => device.clip_to(rectangle(reversed_rect(reader)?), Combine::Exclude),
            INTERSECT_CLIP_RECT => device.clip_to(rectangle(reversed_rect(reader)?), Combine::Intersect),
            SELECT_CLIP_REGION => match self.objects.get(usize::from(reader.u16()?)) {
                Some(Some(region @ Object::Region(_))) => device.select(region),
                _ => state.clip = Clip::NONE,
            },
            SELECT_OBJECT => self
                .objects
                .get(usize::from(reader.u16()?))
                .into_iter()
                .flatten()
                .for_each(|object| device.select(object)),
            DELETE_OBJECT => drop(self.objects.get_mut(usize::from(reader.u16()?)).map(Option::take)),
            CREATE_PEN | CREATE_FONT | CREATE_BRUSH | CREATE_DIB_BRUSH | CREATE_PATTERN_BRUSH | CREATE_PALETTE
            | CREATE_REGION => return self.create(function, reader),
            TEXT_OUT | EXT_TEXT_OUT => return self.text(function == EXT_TEXT_OUT, reader),
            DIB_BIT_BLT | DIB_STRETCH_BLT | STRETCH_DIB | BIT_BLT | STRETCH_BLT => {
                return self.bitmap(function, reader);
            }
            _ => return self.figure(function, reader),
        }
        Some(())
    }

    /// An object takes the first free place, even if it cannot be read.
    fn create(&mut self, function: u16, reader: &mut Reader<'_>) -> Option<()> {
        let mut read = || match function {
            CREATE_PEN => Some(Object::pen(reader.u16()?.into(), reader.point(Short)?.x, reader.rgb()?)),
            CREATE_FONT => LogicalFont::read(reader, Short).map(Object::Font),
            CREATE_BRUSH => Some(Object::brush(reader.u16()?.into(), reader.rgb()?, reader.u16().unwrap_or(0).into())),
            CREATE_DIB_BRUSH => Some(Object::Brush(
                Bitmap::read(self.device.canvas.context, reader.skip(4)?.0, &[], false)?.into_brush(),
            )),
            CREATE_PATTERN_BRUSH => {
                Some(Object::Brush(Fill::Solid(self.device.state.text_color.mix(self.device.state.background, 0.5))))
            }
            CREATE_REGION => read_region(reader).map(Object::Region),
            _ => Some(Object::Other),
        };
        let object = read();
        let outcome = object.as_ref().map(|_| ());
        let free = self.objects.iter().position(Option::is_none).unwrap_or(self.objects.len());
        self.objects.resize(self.objects.len().max(free + 1).min(MAX_OBJECTS), None);
        *self.objects.get_mut(free)? = object.or(Some(Object::Other));
        outcome
    }

    fn figure(&mut self, function: u16, reader: &mut Reader<'_>) -> Option<()> {
        let device = &mut self.device;
        let counted = |reader: &mut Reader<'_>| reader.u16().and_then(|count| reader.points(count.into(), Short));
        match function {
            LINE_TO => reversed_point(reader).map(|to| device.continue_figure(|path| path.line_to(to)))?,
            POLYGON => device.figure(polygon(counted(reader)?), true),
            POLYLINE => device.figure(polyline(counted(reader)?), false),
            POLY_POLYGON => {
                let counts = reader.u16().and_then(|count| reader.list(count.into(), Reader::u16))?;
                let polygons: Option<Vec<_>> =
                    counts.iter().map(|count| reader.points((*count).into(), Short)).collect();
                device.figure(polygons?.into_iter().flat_map(polygon).collect(), true);
            }
            ELLIPSE => device.figure(ellipse(reversed_rect(reader)?), true),
            RECTANGLE => device.figure(rectangle(reversed_rect(reader)?), true),
            ROUND_RECT => {
                let corner = reversed_point(reader)?.to_vec2();
                device.figure(rounded_rectangle(reversed_rect(reader)?, corner / 2.0), true);
            }
            ARC | PIE | CHORD => {
                let (end, start) = (reversed_point(reader)?, reversed_point(reader)?);
                let kind = if function == ARC {
                    ArcKind::Open
                } else if function == PIE {
                    ArcKind::Pie
                } else {
                    ArcKind::Chord
                };
                device.arc(reversed_rect(reader)?, [start, end], kind);
            }
            SET_PIXEL => {
                let color = reader.rgb()?;
                device.fill_rect(Rect::from_origin_size(reversed_point(reader)?, (1.0, 1.0)), &Fill::Solid(color));
            }
            PAT_BLT => {
                let operation = reader.u32()?;
                device.pattern_blit(reversed_extent(reader)?, operation);
            }
            FILL_REGION | PAINT_REGION => {
                let mut object = || self.objects.get(usize::from(reader.u16()?))?.as_ref();
                let Object::Region(region) = object()? else { return None };
                let brush =
                    if let Some(Object::Brush(brush)) = object() { brush.clone() } else { device.state.brush.clone() };
                device.fill(&(device.transform() * region.clone()), &brush);
            }
            _ => {}
        }
        Some(())
    }

    fn text(&mut self, extended: bool, reader: &mut Reader<'_>) -> Option<()> {
        let at = if extended { reversed_point(reader) } else { None };
        let length = usize::from(reader.u16()?);
        let options = if extended { reader.u16()?.into() } else { 0 };
        let rect = if options & (ETO_OPAQUE | ETO_CLIPPED) != 0 { reader.rect(Short)? } else { Rect::ZERO };
        let (text, lengths) = self.device.state.font.decode(reader.bytes(length)?);
        reader.skip(length % 2);
        let at = at.or_else(|| reversed_point(reader))?;
        let units = reader.list(length, |reader| reader.number(Short)).filter(|_| extended).unwrap_or_default();
        self.device.text_out(TextOut { at, text, advances: merge_advances(&units, lengths), options, rect });
        Some(())
    }

    fn bitmap(&mut self, function: u16, reader: &mut Reader<'_>) -> Option<()> {
        // The high byte of the function counts the parameters of the record that has no bitmap.
        let has_bitmap = reader.0.len() != usize::from(function >> 8) * 2;
        let operation = reader.u32()?;
        let stretches = !matches!(function, DIB_BIT_BLT | BIT_BLT);
        reader.skip(if function == STRETCH_DIB { 2 } else { 0 })?;
        let source = if stretches { reversed_extent(reader)? } else { Rect::ZERO.with_origin(reversed_point(reader)?) };
        let target = reversed_extent(reader.skip(if has_bitmap { 0 } else { 2 })?)?;
        if !has_bitmap {
            self.device.pattern_blit(target, operation);
            return Some(());
        }
        let bitmap = Bitmap::read(self.device.canvas.context, reader.0, &[], false)?;
        let source = if stretches { source } else { source.with_size(target.abs().size()) };
        let source = if function == STRETCH_DIB { from_bottom(source, &bitmap) } else { source };
        self.device.bitmap_blit(bitmap, source, target, operation, 1.0);
        Some(())
    }
}

/// Bands, each with the stretches of it that are inside.
fn read_region(reader: &mut Reader<'_>) -> Option<BezPath> {
    let bands = reader.skip(10)?.u16()?;
    let mut path = BezPath::new();
    reader.skip(10)?;
    for _ in 0..bands {
        let (count, band) = (reader.u16()?, reader.point(Short)?);
        let stretches = reader.points(usize::from(count / 2), Short)?;
        path.extend(stretches.iter().flat_map(|stretch| rectangle(Rect::new(stretch.x, band.x, stretch.y, band.y))));
        reader.skip(2)?;
    }
    Some(path)
}
