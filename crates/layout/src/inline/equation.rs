//! Equations in a paragraph: their boxes as sources, and the alignment of a display.

use std::ops::Range;

use docx2pdf_scene::{Color, Pt};
use docx2pdf_style::props::TabAlign;
use docx2pdf_style::{Break, Content, Equation, PositionalTab, Runs, Span};

use super::breaker::{Breaker, LineEnd, Segment};
use super::prepare::{OBJECT, Source};
use super::unit::Payload;
use crate::engine::Engine;
use crate::math::{Display, Part};

/// Each line of a display measures the lines from its first on, so their number is bounded.
const MOST_MEASURED_LINES: usize = 16;

const fn tab(align: TabAlign) -> Content {
    Content::PositionalTab(PositionalTab { align, from_indents: true, leader: None })
}

static LINE_BREAK: Content = Content::Break(Break::Line);
static CENTER_TAB: Content = tab(TabAlign::Center);
static END_TAB: Content = tab(TabAlign::End);

impl<'a> Engine<'a> {
    /// `index` is the equation's place among the spans.
    pub(super) fn equation_sources(
        &self,
        equation: &'a Equation,
        runs: &'a Runs,
        index: usize,
        color: Color,
    ) -> impl Iterator<Item = Source<'a>> {
        let span = &runs.spans[index];
        let ends_in_break = equation.math.lines.len() > 1 && equation.math.lines.last().is_some_and(Vec::is_empty);
        let is_alone =
            is_clear(runs.spans[..index].iter().rev()) && (ends_in_break || is_clear(runs.spans[index + 1..].iter()));
        self.equation(equation, &span.format, is_alone, color).into_iter().map(|part| {
            let payload = match part {
                Part::Box(boxed, display) => Payload::Equation(boxed, display),
                Part::LineBreak => Payload::Other(&LINE_BREAK),
                Part::CenterTab => Payload::Other(&CENTER_TAB),
                Part::EndTab => Payload::Other(&END_TAB),
            };
            Source { text: OBJECT.into(), payload: Some(payload), format: &span.format, link: span.link.as_deref() }
        })
    }
}

/// Whether nothing takes room up to the next break.
fn is_clear<'s>(spans: impl Iterator<Item = &'s Span>) -> bool {
    let mut contents = spans.map(|span| &span.content).take_while(|content| !matches!(content, Content::Break(_)));
    contents.all(|content| match content {
        Content::Object(object) => object.drawing.anchor.is_some(),
        _ => matches!(content, Content::Bookmark(_) | Content::Comment(_) | Content::FieldEnd),
    })
}

impl Breaker<'_, '_> {
    /// The first box of a display among some units, with its unit.
    fn display_in(&self, units: Range<usize>) -> Option<(usize, Display)> {
        self.prepared.pieces_in(units).iter().find_map(|piece| match piece.payload {
            Payload::Equation(_, display) => Some((piece.units.start, display?)),
            _ => None,
        })
    }

    /// The room that a line loses if it begins at a unit within a display.
    pub(super) fn wrap_indent(&self, start: usize) -> Pt {
        match self.display_in(start..self.prepared.units.len().min(start + 1)) {
            Some((_, display)) if display.boxes_before > 0 => {
                self.engine.document.settings.math.wrap_indent.unwrap_or_default().min(self.width / 2.0)
            }
            _ => Pt::ZERO,
        }
    }

    /// The width that the lines of a display take together, from its first box on. None if it does not wrap.
    fn wrapped_width(&self, mut start: usize) -> Option<Pt> {
        let mut widest = Pt::ZERO;
        for index in 0..MOST_MEASURED_LINES {
            let line = self.whole_line(start, false);
            (widest, start) = (widest.max(self.wrap_indent(start) + line.ink.length()), line.units.end);
            if line.end != LineEnd::Wrap {
                return (index > 0).then_some(widest);
            }
        }
        Some(widest)
    }

    /// How far a line of a display equation moves. It takes neither the paragraph's alignment, nor its first-line indent,
    /// nor its direction.
    pub(super) fn display_offset(&self, segment: &Segment) -> Option<Pt> {
        let (unit, display) = self.display_in(segment.units.clone())?;
        let first_line =
            if segment.units.start == 0 && self.prepared.label_end == 0 { self.indents.first_line } else { Pt::ZERO };
        let lead = first_line + self.wrap_indent(segment.units.start);
        let room = segment.limit.min(self.width - self.indents.end) - segment.ink.start + lead;
        let (free, block) =
            (room - segment.ink.length(), self.wrapped_width(unit.saturating_sub(display.boxes_before)));
        let from_left = display.offset(room, free, block, &self.engine.document.settings.math);
        Some(if self.prepared.format.right_to_left { free - from_left } else { from_left } - lead)
    }
}
