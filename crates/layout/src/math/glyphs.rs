//! Letters, and the glyphs that stretch.

use docx2pdf_fonts::{Assembly, Axis, Font, MathGlyph};
use docx2pdf_scene::{Affine, Color, Glyph, Item, Point, Pt, TextRun};
use docx2pdf_style::{FontSlot, RunFormat};

use super::Setter;
use super::frame::{Frame, Letter, Style};
use crate::inline::{scripted, slot_of};

/// A bracket may be this much shorter than what it encloses.
pub(super) const BRACKET_COVER: f64 = 0.837;
const MOST_EXTENDERS: usize = 200;

fn text_item(font: &Font, id: u16, advance: Pt, size: Pt, color: Color, text: String) -> TextRun {
    let glyphs = vec![Glyph { id, advance: advance.0 as f32, text_end: text.len() as u32, ..Glyph::default() }];
    let (face, fill) = (font.face().clone(), Some(color.into()));
    TextRun { origin: Point::ZERO, face, size: size.0, x_scale: 1.0, fill, stroke: None, glyphs, text }
}

impl Setter<'_, '_> {
    /// Script sizes are rounded down to a half point.
    pub fn scaled(&self, size: Pt, style: Style) -> Pt {
        let scale = [1.0, self.constants.script_scale, self.constants.script_script_scale][usize::from(style.level)];
        Pt((size.0 * f64::from(scale) * 2.0 + 0.001).floor().max(1.0) / 2.0)
    }

    /// A length in ems of the equation's size.
    pub fn em(&self, ems: f32, style: Style) -> Pt {
        self.scaled(self.size, style) * f64::from(ems)
    }

    pub fn axis(&self, style: Style) -> Pt {
        self.em(self.constants.axis_height, style)
    }

    pub fn drawn(&self, glyph: MathGlyph, size: Pt, color: Color, text: Option<char>) -> Frame {
        let length = |ems: f32| size * f64::from(ems);
        let [across, upward] = glyph.scale.map(f64::from);
        let text = text.map(String::from).unwrap_or_default();
        let run = text_item(self.font, glyph.id, length(glyph.advance), size * upward, color, text);
        Frame {
            width: length(glyph.advance),
            ascent: length(glyph.ascent),
            descent: length(glyph.descent),
            italics: length(glyph.italics),
            letter: None,
            brackets: None,
            items: vec![Item::Text(TextRun {
                origin: Point::new(0.0, -length(glyph.rise).0),
                x_scale: across / upward,
                ..run
            })],
        }
    }

    /// Word gives script forms, corrections and kerns only to letters of the equation's own size.
    pub fn letter(&self, character: char, format: &RunFormat, style: Style) -> Frame {
        let is_own_size = format.simple.size.approx_eq(self.size);
        let Some(glyph) = self.table.letter(character, if is_own_size { style.level } else { 0 }) else {
            return self.plain_letter(character, format, style);
        };
        let size = self.scaled(format.simple.size, style);
        let frame = self.drawn(glyph, size, self.color_of(format), Some(character));
        if !is_own_size {
            return Frame { italics: Pt::ZERO, ..frame };
        }
        let attachment = self.table.accent_attachment(glyph.id) * glyph.scale[0];
        let [superscript_kern, subscript_kern, accent_inset] =
            [glyph.superscript_kern, glyph.subscript_kern, glyph.advance - attachment].map(|ems| size * f64::from(ems));
        Frame { letter: Some(Letter { superscript_kern, subscript_kern, accent_inset }), ..frame }
    }

    /// A character of ordinary text, in its run's font.
    pub fn plain_letter(&self, character: char, format: &RunFormat, style: Style) -> Frame {
        let slot = slot_of(character, format);
        let own = self.engine.font(format, slot);
        let font = match own.glyph(character) {
            Some(_) => own,
            None => self.engine.fonts.fallback(&own, character, format.language_of(FontSlot::EastAsian)),
        };
        let (size, rise) = scripted(self.scaled(format.weighted(slot).size, style), format.script);
        let glyph = font.glyph_or_missing(character);
        let ink = docx2pdf_scene::kurbo::Shape::bounding_box(&font.face().outline(glyph.id));
        let (ascent, descent) = match font.metrics() {
            // The EQ field stacks whole lines of text.
            line if self.equation.is_field => (size * f64::from(line.ascent), size * f64::from(line.descent)),
            _ => (size * -ink.y0, size * ink.y1),
        };
        let width = size * f64::from(glyph.advance);
        let run = text_item(&font, glyph.id, width, size, self.color_of(format), font.unicode(character).into());
        let letter = Some(Letter { accent_inset: width / 2.0, ..Letter::default() });
        let frame = Frame { width, ascent, descent, items: vec![run.into_item()], ..Frame::default() };
        Frame { letter, ..frame.raised(rise) }
    }

    /// The smallest form that is `least` high, or else one built to the height `full`. The number says which form.
    pub fn tall(&self, character: char, least: Pt, full: Pt, style: Style) -> (Frame, usize) {
        let (size, forms) = (self.em(1.0, style), self.table.heights(character));
        let draw = |glyph| self.drawn(glyph, size, style.color, Some(character));
        if let Some(index) = forms.iter().position(|form| least.fits_in(size * f64::from(form.height()))) {
            return (draw(forms[index]), index);
        }
        let assembly = self.font.glyph(character).and_then(|glyph| self.table.assembly(glyph.id, Axis::Vertical));
        let frame = match (assembly, forms.last()) {
            (Some(assembly), _) => self.assemble(&assembly, Axis::Vertical, full, character, style),
            (None, Some(&largest)) => draw(largest),
            (None, None) => self.plain_letter(character, self.format, style),
        };
        (frame, forms.len().saturating_sub(1))
    }

    /// A brace or an arrow of at least `width`.
    pub fn wide(&self, character: char, width: Pt, style: Style) -> Frame {
        let Some(plain) = self.font.glyph(character) else { return self.plain_letter(character, self.format, style) };
        let size = self.em(1.0, style);
        let forms = self.table.variants(plain.id, Axis::Horizontal);
        let fitting = forms.iter().find(|form| width.fits_in(size * f64::from(form.size)));
        match self.table.assembly(plain.id, Axis::Horizontal) {
            Some(assembly) if fitting.is_none() => self.assemble(&assembly, Axis::Horizontal, width, character, style),
            _ => {
                let glyph = self.table.measure(fitting.or(forms.last()).map_or(plain, |form| form.glyph));
                let frame = self.drawn(glyph, size, style.color, Some(character));
                // A combining mark has its ink outside its advance.
                let ink = self.table.ink(glyph.id);
                let mut boxed = Frame::default();
                boxed.place(Frame { width: Pt::ZERO, ..frame }, size * -ink.x0, Pt::ZERO);
                Frame { width: size * ink.width(), ascent: size * -ink.y0, descent: size * ink.y1, ..boxed }
            }
        }
    }

    /// The parts overlap evenly, so that together they have the length asked for.
    fn assemble(&self, assembly: &Assembly, axis: Axis, length: Pt, character: char, style: Style) -> Frame {
        let size = self.em(1.0, style);
        let parts_with = |repeats| {
            assembly
                .parts
                .iter()
                .flat_map(move |part| std::iter::repeat_n(part, if part.extender { repeats } else { 1 }))
        };
        let longest =
            |repeats| size * f64::from(parts_with(repeats).map(|it| it.size - assembly.min_overlap).sum::<f32>());
        let repeats = (0..MOST_EXTENDERS).find(|&repeats| length.fits_in(longest(repeats))).unwrap_or(MOST_EXTENDERS);
        let joints = parts_with(repeats).count().max(2) - 1;
        let excess = size * f64::from(parts_with(repeats).map(|part| part.size).sum::<f32>()) - length;
        let connectors = assembly.parts.iter().flat_map(|part| [part.start_connector, part.end_connector]);
        let most = connectors.filter(|&connector| connector > 0.0).fold(1.0, f32::min).max(assembly.min_overlap);
        let overlap = (excess / joints as f64).min(size * f64::from(most)).max(size * f64::from(assembly.min_overlap));
        let (mut whole, mut at) = (Frame { ascent: -Pt::ENDLESS, descent: -Pt::ENDLESS, ..Frame::default() }, Pt::ZERO);
        for (index, part) in parts_with(repeats).enumerate() {
            let frame =
                self.drawn(self.table.measure(part.glyph), size, style.color, (index == 0).then_some(character));
            let (x, rise) = if axis == Axis::Vertical { (Pt::ZERO, at + frame.descent) } else { (at, Pt::ZERO) };
            whole.place(frame, x, rise);
            at += size * f64::from(part.size) - overlap;
        }
        if whole.items.is_empty() { Frame::default() } else { whole }
    }
}

impl Frame {
    /// Scaled sideways to `width`.
    pub(super) fn stretched_to(self, width: Pt) -> Frame {
        let scale = Affine::scale_non_uniform(width / self.width.max(Pt(0.01)), 1.0);
        Frame { width, items: vec![Item::transformed(scale, self.items)], ..self }
    }
}
