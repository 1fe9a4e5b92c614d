//! Glyph runs as text objects.

use docx2pdf_scene::{Glyph, Paint, TextRun, Vec2};

use super::operators::Operators;
use super::{Context, Painter, Resource};
use crate::font::spell;
use crate::standard::Trait;

/// Within the limit that PDF/A sets on strings, and short enough for any reader.
const MOST_GLYPHS_PER_OPERATOR: usize = 4000;

impl Painter<'_, '_> {
    pub(super) fn text(&mut self, run: &TextRun, context: &Context) {
        if run.glyphs.is_empty() || !(run.size > 0.0 && run.x_scale > 0.0) {
            return;
        }
        let (fill, stroke) = (run.fill.as_ref(), run.stroke.as_deref());
        // A translucent gradient is a mask over all that is painted with it, so the outline goes on top as a shape.
        let masked = |paint: Option<&Paint>| paint.is_some_and(super::paint::needs_mask);
        if stroke.is_some() && (masked(fill) || masked(stroke.map(|stroke| &stroke.paint))) {
            self.text(&TextRun { stroke: None, ..run.clone() }, context);
            return self.shape(&TextRun { fill: None, ..run.clone() }.to_shape(), context);
        }
        self.inked(fill, stroke, context, || run.bounds(), |painter| painter.show(run, context));
    }

    fn show(&mut self, run: &TextRun, context: &Context) {
        let index = self.writer.fonts.index_of(&run.face, &mut self.writer.file);
        self.start_line(run.origin.to_vec2() + context.offset);
        self.set_text_state(run, self.writer.fonts.get(index).id);
        let font = self.writer.fonts.get_mut(index);
        let mut shower =
            Shower { out: &mut self.out, per_point: 1000.0 / (run.size * run.x_scale), lag: 0.0, rise: 0.0, shown: 0 };
        let mut codes = Vec::new();
        for (glyphs, text) in run.clusters() {
            if let [glyph] = glyphs
                && let Some(code) = font.known_code(glyph.id, text)
            {
                shower.glyph(glyph, code.code, code.width);
                continue;
            }
            codes.clear();
            spell(glyphs, text, |glyph, text| codes.push((*glyph, font.encode(glyph.id, text))));
            let spelt = codes.iter().all(|(_, code)| code.spells);
            if !spelt {
                shower.begin_actual_text(text);
            }
            codes.iter().for_each(|(glyph, code)| shower.glyph(glyph, code.code, code.width));
            if !spelt {
                shower.close();
                shower.out.operator("EMC");
            }
        }
        shower.set_rise(0.0);
        shower.close();
        if run.glyphs.iter().any(|glyph| glyph.id == 0) {
            self.note(Trait::MissingGlyph);
        }
    }

    fn start_line(&mut self, origin: Vec2) {
        let origin = self.out.rounded(origin);
        match self.line_start.replace(origin) {
            Some(last) => self.out.point((origin.x - last.x, last.y - origin.y).into()).raw("Td"),
            None => self.out.raw("BT 1 0 0 -1 ").point(origin.to_point()).raw("Tm"),
        };
        self.out.raw(" ");
    }

    fn set_text_state(&mut self, run: &TextRun, font: pdf_writer::Ref) {
        let places = self.out.places + 1;
        if self.state.font.replace((font, run.size)) != Some((font, run.size)) {
            self.name(Resource::Font, font).number(run.size, places).raw("Tf ");
        }
        if self.state.text_scale.replace(run.x_scale) != Some(run.x_scale) {
            self.out.number(run.x_scale * 100.0, 3).raw("Tz ");
        }
        let mode = match (&run.fill, &run.stroke) {
            (Some(_), None) => 0,
            (None, Some(_)) => 1,
            (Some(_), Some(_)) => 2,
            (None, None) => 3,
        };
        if self.state.text_mode.replace(mode) != Some(mode) {
            self.out.number(mode.into(), 0).raw("Tr ");
        }
    }
}

/// Writes `TJ` arrays, with an adjustment only where a glyph is not where the widths before it would put it.
struct Shower<'a> {
    out: &'a mut Operators,
    /// Thousandths of an em to the unit of user space.
    per_point: f64,
    /// How far the reader's pen is behind the run's, in thousandths of an em.
    lag: f64,
    rise: f32,
    /// The glyphs in the open array; 0 where none is open.
    shown: usize,
}

impl Shower<'_> {
    #[inline]
    fn glyph(&mut self, glyph: &Glyph, code: u16, width: f32) {
        self.set_rise(-glyph.y_offset);
        if self.shown == MOST_GLYPHS_PER_OPERATOR {
            self.close();
        }
        let per_point = self.per_point;
        let gap = self.lag + f64::from(glyph.x_offset) * per_point;
        let shift = if gap.abs() < 1.0 { 0.0 } else { gap.round() };
        if shift != 0.0 {
            self.out.raw(if self.shown == 0 { "[" } else { ")" }).number(-shift, 0).bytes.pop();
            self.out.raw("(");
        } else if self.shown == 0 {
            self.out.raw("[(");
        }
        self.out.code(code);
        self.shown += 1;
        self.lag += f64::from(glyph.advance) * per_point - shift - f64::from(width);
    }

    fn set_rise(&mut self, rise: f32) {
        if rise != self.rise {
            self.close();
            self.rise = rise;
            let places = self.out.places;
            self.out.number(rise.into(), places).raw("Ts ");
        }
    }

    fn close(&mut self) {
        if std::mem::take(&mut self.shown) > 0 {
            self.out.operator(")]TJ");
        }
    }

    /// For a cluster that its glyphs' own entries in the Unicode map would misspell.
    fn begin_actual_text(&mut self, text: &str) {
        self.close();
        self.out.raw("/Span<</ActualText(").code(0xFEFF);
        text.encode_utf16().take(MOST_GLYPHS_PER_OPERATOR).for_each(|unit| self.out.code(unit));
        self.out.operator(")>>BDC");
    }
}
