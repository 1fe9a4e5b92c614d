//! Equations in a paragraph: their boxes as sources, and the alignment of a display.

use docx2pdf_scene::{Color, Pt};
use docx2pdf_style::props::TabAlign;
use docx2pdf_style::{Break, Content, Equation, PositionalTab, Runs, Span};

use super::breaker::{Breaker, Segment};
use super::prepare::{OBJECT, Source};
use super::unit::Payload;
use crate::engine::Engine;
use crate::math::Part;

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
    /// How far a line of a display equation moves. It takes neither the paragraph's alignment nor its first-line indent.
    pub(super) fn display_offset(&self, segment: &Segment) -> Option<Pt> {
        let display = self.prepared.pieces_in(segment.units.clone()).iter().find_map(|piece| match piece.payload {
            Payload::Equation(_, display) => display,
            _ => None,
        })?;
        let first_line =
            if segment.units.start == 0 && self.prepared.label_end == 0 { self.indents.first_line } else { Pt::ZERO };
        let room = segment.limit.min(self.width - self.indents.end) - segment.ink.start + first_line;
        Some(display.offset(room, room - segment.ink.length(), &self.engine.document.settings.math) - first_line)
    }
}
