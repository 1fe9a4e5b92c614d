//! What stands in a line as one whole: drawings, check boxes, ruby and combined characters. Also the runs whose width
//! is not that of their letters.

use std::borrow::Cow;
use std::f64::consts::FRAC_PI_2;

use docx2pdf_parse::drawing::Drawing;
use docx2pdf_scene::kurbo::Shape;
use docx2pdf_scene::{Affine, Color, Item, Pt, Stroke};
use docx2pdf_style::props::Combination;
use docx2pdf_style::{Content, FontSlot, ParagraphFormat, Ruby, RubyAlign, RunFormat, Runs, Span};

use super::paint::paint_whole;
use super::prepare::Source;
use super::unit::{Extent, InlineBox, Kind, Prepared, Unit};
use crate::border;
use crate::engine::Engine;
use crate::flow::Setting;
use crate::geometry::Area;

/// A picture bullet's height, in ems of the label's font.
const BULLET_HEIGHT: f64 = 0.976;

/// The size that a drawing is drawn at.
pub(super) fn drawing_size(drawing: &Drawing, is_bullet: bool, format: &RunFormat) -> (Pt, Pt) {
    let scale = if is_bullet { format.simple.size * BULLET_HEIGHT / drawing.height.max(Pt(1.0)) } else { 1.0 };
    (drawing.width * scale, drawing.height * scale)
}

/// The room that a drawing takes along the line and across it.
pub(super) fn drawing_box(drawing: &Drawing, is_bullet: bool, format: &RunFormat, setting: &Setting) -> (Pt, Pt) {
    let (width, height) = drawing_size(drawing, is_bullet, format);
    let room = Area::sized(Pt::ZERO, Pt::ZERO, width, height).grown(drawing.overhang);
    let (width, height) = (room.x.length().max(Pt::ZERO), room.y.length().max(Pt::ZERO));
    match () {
        _ if drawing.rule.is_some() => (Pt::ZERO, height),
        _ if setting.upright => (height, width),
        _ => (width, height),
    }
}

impl<'a> Engine<'a> {
    pub(super) fn inline_box(
        &self,
        span: &'a Span,
        runs: &'a Runs,
        paragraph: &'a ParagraphFormat,
        setting: &Setting,
    ) -> Option<InlineBox> {
        let format = &*span.format;
        match (&span.content, format.combination) {
            (Content::CheckBox { checked, size }, _) => Some(self.check_box(*checked, *size, format)),
            (Content::BarCode(code, node), _) => Some(self.bar_code((code, *node), paragraph, format, setting)),
            (Content::Ruby(ruby), _) => Some(self.ruby(ruby, paragraph, format, setting)),
            (Content::Text(range), Some(Combination::TwoLines { brackets })) => {
                Some(self.two_lines(&runs.text[range.clone()], brackets, paragraph, format, setting))
            }
            (Content::Text(range), Some(Combination::Across { compress })) if setting.upright => {
                Some(self.across(&runs.text[range.clone()], compress, paragraph, format, setting))
            }
            _ => None,
        }
    }

    pub(super) fn prepare_text(
        &self,
        text: Cow<'a, str>,
        paragraph: &'a ParagraphFormat,
        format: &'a RunFormat,
        setting: &Setting,
    ) -> Prepared<'a> {
        self.prepare_sources(vec![Source { text, payload: None, format, link: None }], 0, paragraph, format, setting)
    }

    fn check_box(&self, checked: bool, size: Option<Pt>, format: &RunFormat) -> InlineBox {
        let size = size.unwrap_or(format.simple.size);
        let extent = self.line_of(&self.font(format, FontSlot::Ascii), size);
        let side = extent.height();
        let square = Area::sized(Pt::ZERO, -extent.ascent, side, side).rect().inset(-1.1);
        let color = format.color.unwrap_or(Color::BLACK);
        let mut items = vec![Item::stroked(square.to_path(0.1), Stroke::solid(color, 0.75))];
        for (from, to) in [(square.y0, square.y1), (square.y1, square.y0)].into_iter().filter(|_| checked) {
            let line = docx2pdf_scene::kurbo::Line::new((square.x0, from), (square.x1, to));
            items.push(Item::stroked(line.to_path(0.1), Stroke::solid(color, 0.5)));
        }
        InlineBox::new(side, extent, items)
    }

    fn ruby(
        &self,
        ruby: &'a Ruby<Runs>,
        paragraph: &'a ParagraphFormat,
        format: &'a RunFormat,
        setting: &Setting,
    ) -> InlineBox {
        let parts = [&ruby.base, &ruby.guide].map(|runs| self.prepare_runs(runs, None, paragraph, format, setting));
        let width = parts.iter().map(Prepared::whole_width).fold(Pt::ZERO, Pt::max);
        let raise = ruby.raise.unwrap_or(format.simple.size);
        let (mut extent, mut items) = (Extent::default(), Vec::new());
        for (mut part, raise) in parts.into_iter().zip([Pt::ZERO, raise]) {
            let slack = width - part.whole_width();
            let letters = part.units.iter().filter(|unit| unit.has_ink()).count() as f64;
            let (before, between) = match ruby.align {
                RubyAlign::Left => (Pt::ZERO, Pt::ZERO),
                RubyAlign::Right => (slack, Pt::ZERO),
                RubyAlign::DistributeLetter if letters > 1.0 => (Pt::ZERO, slack / (letters - 1.0)),
                RubyAlign::DistributeSpace if letters > 1.0 => (slack / letters / 2.0, slack / letters),
                _ => (slack / 2.0, Pt::ZERO),
            };
            part.units.iter_mut().filter(|unit| unit.has_ink()).for_each(|unit| unit.widen(between));
            extent = extent.union(part.whole_extent().raised(raise));
            items.push(Item::moved((before.0, -raise.0), paint_whole(self, &part, setting)));
        }
        InlineBox::new(width, extent, items)
    }

    /// The text at half size on two lines, which together are as high as one.
    fn two_lines(
        &self,
        text: &'a str,
        brackets: Option<[char; 2]>,
        paragraph: &'a ParagraphFormat,
        format: &'a RunFormat,
        setting: &Setting,
    ) -> InlineBox {
        let prepare = |text| self.prepare_text(text, paragraph, format, setting);
        let middle = text.char_indices().nth(text.chars().count().div_ceil(2)).map_or(text.len(), |(offset, _)| offset);
        let halves = [&text[..middle], &text[middle..]].map(|half| prepare(half.into()));
        let [opening, closing] =
            [0, 1].map(|side| prepare(brackets.map(|pair| pair[side].to_string()).unwrap_or_default().into()));
        let (start, size) = (opening.whole_width(), format.simple.size);
        let end = start + halves[0].whole_width().max(halves[1].whole_width()) / 2.0;
        let mut items = paint_whole(self, &opening, setting);
        for (half, baseline) in halves.iter().zip([-0.44, 0.06]) {
            let transform = Affine::translate((start.0, size.0 * baseline)).pre_scale(0.5);
            items.push(Item::transformed(transform, paint_whole(self, half, setting)));
        }
        items.push(Item::moved((end.0, 0.0), paint_whole(self, &closing, setting)));
        InlineBox::new(end + closing.whole_width(), halves[0].whole_extent(), items)
    }

    /// Horizontal text in a vertical line. It takes one em along the line.
    fn across(
        &self,
        text: &'a str,
        compress: bool,
        paragraph: &'a ParagraphFormat,
        format: &'a RunFormat,
        setting: &Setting,
    ) -> InlineBox {
        let setting = Setting { upright: false, ..*setting };
        let part = self.prepare_text(text.into(), paragraph, format, &setting);
        let (size, width) = (format.simple.size.0, part.whole_width().0);
        let squeeze = if compress { (size / width.max(size)).min(1.0) } else { 1.0 };
        let middle = size * super::glyph_run::EM_BOX_MIDDLE;
        let transform = Affine::translate((size / 2.0, -middle))
            .pre_rotate(-FRAC_PI_2)
            .pre_scale_non_uniform(squeeze, 1.0)
            .pre_translate((-width / 2.0, middle).into());
        let items = vec![Item::transformed(transform, paint_whole(self, &part, &setting))];
        InlineBox::new(Pt(size), part.whole_extent(), items)
    }
}

/// Spreads or narrows `fitText` runs to their width, and leaves room for the borders of runs.
pub(super) fn fit_and_pad(prepared: &mut Prepared<'_>) {
    let Prepared { units, pieces, .. } = prepared;
    for stretch in pieces.chunk_by(|a, b| a.format.fit_text == b.format.fit_text) {
        if let Some((width, _)) = stretch[0].format.fit_text {
            fit(&mut units[stretch[0].units.start..stretch[stretch.len() - 1].units.end], width);
        }
    }
    for stretch in pieces.chunk_by(|a, b| a.format.border == b.format.border) {
        let pad = border::reach(stretch[0].format.border);
        let range = stretch[0].units.start..stretch[stretch.len() - 1].units.end;
        let (inside, takes_room) =
            (&mut units[range], |unit: &Unit| !matches!(unit.kind, Kind::Marker | Kind::Continuation));
        if pad.is_positive()
            && let Some((first, last)) = inside.iter().position(takes_room).zip(inside.iter().rposition(takes_room))
        {
            inside[first].gap += pad.0 as f32;
            inside[last].widen(pad);
            inside[first..last].iter_mut().for_each(|unit| unit.flags |= Unit::BORDER_GOES_ON);
        }
    }
}

/// The letters move apart or together, evenly, and no line breaks among them.
pub(super) fn fit(units: &mut [Unit], width: Pt) {
    let slack = width - units.iter().map(|unit| unit.width() + unit.gap()).sum();
    let mut letters: Vec<_> = units.iter_mut().filter(|unit| matches!(unit.kind, Kind::Glyph | Kind::Space)).collect();
    let gaps = letters.len().saturating_sub(1).max(1);
    letters.iter_mut().take(gaps).for_each(|unit| unit.widen(slack / gaps as f64));
    letters.iter_mut().skip(1).for_each(|unit| unit.flags &= !Unit::BREAKS_BEFORE);
}
