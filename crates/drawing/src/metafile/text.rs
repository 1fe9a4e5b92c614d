//! GDI's fonts and text output.

use docx2pdf_scene::{Affine, Item, Point, Rect, TextRun, Vec2};
use encoding_rs::*;

use super::device::Device;
use super::reader::{Reader, Width};
use super::region::Combine;
use crate::geometry::rectangle;
use crate::items::{place, text_outline};
use crate::paint::Fill;
use crate::text::{TextStyle, Upright};

pub(super) const ETO_OPAQUE: u32 = 2;
pub(super) const ETO_CLIPPED: u32 = 4;
const SYMBOL_CHARSET: u8 = 2;

#[derive(Clone, Debug)]
pub(super) struct LogicalFont {
    /// Its size is not used.
    pub style: TextStyle,
    /// Of the em if negative, and else of the whole cell.
    height: f64,
    /// The mean width of a character; 0 for the face's own.
    width: f64,
    /// Anticlockwise, in degrees.
    escapement: f64,
    charset: u8,
}

impl Default for LogicalFont {
    fn default() -> LogicalFont {
        LogicalFont { style: TextStyle::new("Arial", 1.0), height: 16.0, width: 0.0, escapement: 0.0, charset: 0 }
    }
}

impl LogicalFont {
    /// WMF's has short numbers and a name in bytes, EMF's long ones and UTF-16.
    pub fn read(reader: &mut Reader<'_>, numbers: Width) -> Option<LogicalFont> {
        let [height, width, escapement, _, weight] =
            reader.list(5, |reader| reader.number(numbers))?.try_into().ok()?;
        let [italic, underline, strike, charset, _, _, _, family] = reader.bytes(8)?.try_into().ok()?;
        let name = match numbers {
            Width::Short => {
                code_page(charset).decode(reader.0.split(|byte| *byte == 0).next()?).0.chars().take(32).collect()
            }
            _ => reader.utf16(32)?,
        };
        let upright = if name.starts_with('@') { Upright::EastAsian } else { Upright::None };
        let name = match (name.trim().trim_start_matches('@'), family >> 4) {
            ("", 1) => "Times New Roman",
            ("", 3) => "Courier New",
            ("" | "System" | "MS Sans Serif" | "Helv", _) => "Arial",
            (name, _) => name,
        };
        let style = TextStyle {
            bold: weight >= 600.0,
            italic: italic != 0,
            underline: underline != 0,
            strike: strike != 0,
            upright,
            ..TextStyle::new(name, 1.0)
        };
        Some(LogicalFont { style, height, width, escapement: escapement / 10.0, charset })
    }

    /// The text, and how many bytes each of its characters took.
    pub fn decode(&self, bytes: &[u8]) -> (String, Vec<usize>) {
        if self.charset == SYMBOL_CHARSET || self.style.family.eq_ignore_ascii_case("Symbol") {
            return (bytes.iter().map(|byte| char::from(*byte)).collect(), vec![1; bytes.len()]);
        }
        let encoding = code_page(self.charset);
        let text = encoding.decode_without_bom_handling(bytes).0.into_owned();
        let is_single = |character: char| {
            encoding.is_single_byte() || character.is_ascii() || ('\u{FF61}'..='\u{FF9F}').contains(&character)
        };
        let lengths = text.chars().map(|character| if is_single(character) { 1 } else { 2 }).collect();
        (text, lengths)
    }
}

fn code_page(charset: u8) -> &'static Encoding {
    match charset {
        77 => MACINTOSH,
        128 => SHIFT_JIS,
        129 => EUC_KR,
        134 => GBK,
        136 => BIG5,
        161 => WINDOWS_1253,
        162 => WINDOWS_1254,
        163 => WINDOWS_1258,
        177 => WINDOWS_1255,
        178 => WINDOWS_1256,
        186 => WINDOWS_1257,
        204 => WINDOWS_1251,
        222 => WINDOWS_874,
        238 => WINDOWS_1250,
        _ => WINDOWS_1252,
    }
}

/// The advance of each character, from that of each of the units that spell it.
pub(super) fn merge_advances(units: &[f64], lengths: impl IntoIterator<Item = usize>) -> Vec<f64> {
    let mut rest = units;
    let take = |length| {
        let own;
        (own, rest) = rest.split_at_checked(length)?;
        Some(own.iter().sum())
    };
    lengths.into_iter().map_while(take).collect()
}

/// Gives the glyphs the advances that the file states, if it states one for each.
pub(super) fn set_advances(runs: &mut [TextRun], advances: &[f64]) {
    if runs.iter().map(|run| run.glyphs.len()).sum::<usize>() != advances.len() {
        return;
    }
    let (mut advances, mut pen) = (advances.iter(), 0.0);
    for run in runs {
        run.origin.x = pen;
        run.glyphs.iter_mut().zip(&mut advances).for_each(|(glyph, advance)| glyph.advance = *advance as f32);
        pen += run.width();
    }
}

pub(super) struct TextOut {
    pub at: Point,
    pub text: String,
    /// In logical units; empty for the font's own.
    pub advances: Vec<f64>,
    /// Upward, likewise; empty for level text.
    pub rises: Vec<f64>,
    pub options: u32,
    pub rect: Rect,
}

impl Device<'_> {
    pub fn text_out(&mut self, out: TextOut) {
        if out.options & ETO_OPAQUE != 0 {
            self.fill_rect(out.rect, &Fill::Solid(self.state.background));
        }
        let outer = self.state.clip.clone();
        if out.options & ETO_CLIPPED != 0 && !out.rect.is_zero_area() {
            self.clip_to(rectangle(out.rect), Combine::Intersect);
        }
        self.set_text(&out);
        self.state.clip = outer;
    }

    /// The style at its size in points, and how much wider than usual its glyphs are.
    fn sized_style(&self, scale: Vec2) -> (TextStyle, f64) {
        let (font, fonts) = (&self.state.font, self.canvas.context.fonts);
        let em = match font.height {
            0.0 => 12.0,
            ..0.0 => -font.height,
            cell => cell / font.style.line_height(fonts).max(0.5),
        };
        let mean = f64::from(font.style.font(fonts).metrics().average_width) * em;
        let widened = if font.width != 0.0 && mean > 0.0 { (font.width.abs() / mean).clamp(0.2, 5.0) } else { 1.0 };
        let style =
            TextStyle { size: (em * scale.y).min(1e4), color: Some(self.state.text_color), ..font.style.clone() };
        (style, widened)
    }

    fn set_text(&mut self, out: &TextOut) -> Option<()> {
        let (transform, align, fonts) = (self.transform(), self.state.text_align, self.canvas.context.fonts);
        let [a, b, c, d, ..] = transform.as_coeffs();
        let scale =
            Some(Vec2::new(a.hypot(b), c.hypot(d))).filter(|scale| scale.x * scale.y > 0.0 && scale.is_finite())?;
        let (style, widened) = self.sized_style(scale);
        let style = TextStyle { spacing: self.state.character_extra * scale.x / widened, ..style };
        let mut runs = style.shape(fonts, out.text.trim_end_matches('\0'));
        for run in &mut runs {
            (run.x_scale, run.origin.x) = (widened, run.origin.x * widened);
            run.glyphs.iter_mut().for_each(|glyph| glyph.advance *= widened as f32);
        }
        let own = runs.iter().flat_map(|run| run.glyphs.iter().map(move |glyph| (run, glyph))).map(|(run, glyph)| {
            let is_space = run.text.as_bytes().get(glyph.text_start as usize) == Some(&b' ');
            f64::from(glyph.advance) + if is_space { self.state.space_extra * scale.x } else { 0.0 }
        });
        let stated = out.advances.iter().map(|advance| advance * scale.x);
        let advances: Vec<_> = if out.advances.is_empty() { own.collect() } else { stated.collect() };
        set_advances(&mut runs, &advances);
        let mut height = 0.0;
        for (glyph, rise) in runs.iter_mut().flat_map(|run| &mut run.glyphs).zip(&out.rises) {
            (glyph.y_offset, height) = (glyph.y_offset - height as f32, height + rise * scale.y);
        }
        let (width, (ascent, descent)) = (runs.iter().map(TextRun::width).sum::<f64>(), style.extent(fonts));
        let follows_position = align & 1 != 0;
        let at = if follows_position { self.state.position } else { out.at };
        let shift = Point::new(
            [0.0, -1.0, 0.0, -0.5][(align >> 1 & 3) as usize] * width,
            [ascent, -descent, ascent, 0.0][(align >> 3 & 3) as usize],
        );
        if follows_position {
            self.state.position.x += (width + 2.0 * shift.x) / scale.x;
        }
        // A mapping that turns an axis round does not turn the text.
        let along = if b == 0.0 { 0.0 } else { b.atan2(a) };
        let pose =
            Affine::rotate(along - self.state.font.escapement.to_radians()).then_translate((transform * at).to_vec2());
        if self.recording {
            self.path.extend(runs.iter().flat_map(|run| pose.pre_translate(shift.to_vec2()) * text_outline(run)));
            return Some(());
        }
        let cell = Rect::new(0.0, -ascent, width, descent) + shift.to_vec2();
        let backdrop = (self.state.opaque_background && width > 0.0).then_some(Item::Rect(cell, self.state.background));
        self.add(place(pose, backdrop.into_iter().chain(style.items(runs, shift)).collect()));
        Some(())
    }
}
