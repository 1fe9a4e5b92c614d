//! Where a float goes.

use docx2pdf_parse::drawing::{Align, Base, Place, Position};
use docx2pdf_scene::{Affine, Pt};

use crate::flow::{Container, Flow};
use crate::geometry::{Area, Interval};

/// Where in the text an object is anchored.
pub(crate) struct AnchorPoint<'p> {
    pub paragraph_top: Pt,
    pub first_line_top: Pt,
    pub line: Interval,
    pub x: &'p dyn Fn() -> Pt,
}

/// What a position can refer to, along one axis.
#[derive(Clone, Copy)]
pub(super) struct References {
    pub paper: Interval,
    pub margins: Interval,
    pub text: Interval,
    pub character: Interval,
    /// The inside of the page is at the far end of this axis.
    pub is_reversed: bool,
}

impl References {
    pub fn interval(&self, base: Base) -> Interval {
        let strips =
            [Interval::new(self.paper.start, self.margins.start), Interval::new(self.margins.end, self.paper.end)];
        match base {
            Base::Page => self.paper,
            Base::Margin => self.margins,
            Base::Text => self.text,
            Base::Character => self.character,
            Base::StartMargin => strips[0],
            Base::EndMargin => strips[1],
            Base::InsideMargin => strips[usize::from(self.is_reversed)],
            Base::OutsideMargin => strips[usize::from(!self.is_reversed)],
        }
    }

    pub fn place(&self, position: Position, length: Pt) -> Interval {
        let base = self.interval(position.base);
        let slack = base.length() - length;
        let offset = match (position.place, self.is_reversed) {
            (Place::Offset(offset), _) => offset,
            (Place::Share(share), _) => base.length() * share,
            (Place::Aligned(Align::Center), _) => slack / 2.0,
            (Place::Aligned(Align::Start), _)
            | (Place::Aligned(Align::Inside), false)
            | (Place::Aligned(Align::Outside), true) => Pt::ZERO,
            (Place::Aligned(_), _) => slack,
        };
        Interval::sized(base.start + offset, length)
    }
}

/// Moves an interval the least that brings it inside another. One too long for that begins with it.
pub(super) fn keep_within(interval: Interval, bounds: Interval) -> Interval {
    Interval::sized(interval.start.min(bounds.end - interval.length()).max(bounds.start), interval.length())
}

pub(super) fn follows_text(position: Position) -> bool {
    matches!(position.base, Base::Text | Base::Character)
}

impl Flow<'_, '_> {
    /// Horizontal and vertical on the page, in a vertical section: across the lines is from the anchor's paragraph.
    pub(super) fn turned_references(&self, at: &AnchorPoint<'_>, turn: Affine) -> [References; 2] {
        let page = self.setting.page;
        let text = Area { x: self.region.area.x, y: Interval::new(at.paragraph_top, at.line.end) }.transformed(turn);
        let references =
            |paper, margins, text| References { paper, margins, text, character: text, is_reversed: page.is_even };
        [references(page.paper.x, page.text.x, text.x), references(page.paper.y, page.text.y, text.y)]
    }

    /// Horizontal and vertical. For an object that is laid out in its cell, the cell stands for the page.
    pub(super) fn references(&self, at: &AnchorPoint<'_>, character: Pt, layout_in_cell: bool) -> [References; 2] {
        let page = self.setting.page;
        let is_cell = self.setting.container == Container::Cell;
        let cell = Area { x: self.region.area.x, y: Interval::sized(self.region.area.y.start, Pt::ZERO) };
        let (paper, margins) = if is_cell && layout_in_cell { (cell, cell) } else { (page.paper, page.text) };
        let column = if is_cell && !layout_in_cell { page.text.x } else { self.region.area.x };
        let is_reversed = page.is_even;
        [
            References {
                paper: paper.x,
                margins: margins.x,
                text: column,
                character: Interval::sized(character, Pt::ZERO),
                is_reversed,
            },
            References {
                paper: paper.y,
                margins: margins.y,
                text: Interval::new(at.paragraph_top, at.line.end),
                character: at.line,
                is_reversed,
            },
        ]
    }
}
