//! The widths that a paragraph needs and wants, for tables and frames that fit their content.

use docx2pdf_scene::Pt;
use docx2pdf_style::Paragraph;

use super::breaker::{Breaker, LineEnd};
use super::unit::{Extent, Kind, Prepared, Unit};
use crate::engine::Engine;
use crate::flow::Setting;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ContentWidth {
    /// The longest piece that cannot be broken.
    pub least: Pt,
    /// The longest line when nothing wraps.
    pub most: Pt,
}

impl ContentWidth {
    pub fn union(self, other: ContentWidth) -> ContentWidth {
        ContentWidth { least: self.least.max(other.least), most: self.most.max(other.most) }
    }

    pub fn padded(self, by: Pt) -> ContentWidth {
        ContentWidth { least: self.least + by, most: self.most + by }
    }
}

impl Prepared<'_> {
    pub(super) fn whole_width(&self) -> Pt {
        self.width(0..self.units.len())
    }

    pub(super) fn whole_extent(&self) -> Extent {
        self.pieces.iter().map(|piece| piece.extent).reduce(Extent::union).unwrap_or(self.mark)
    }

    fn longest_word(&self) -> Pt {
        let mut longest = Pt::ZERO;
        let mut x = self.indents.start + self.indents.first_line.min(Pt::ZERO);
        for unit in &self.units {
            if unit.has(Unit::BREAKS_BEFORE) || matches!(unit.kind, Kind::Break | Kind::Tab) {
                x = self.indents.start;
            }
            x += unit.width();
            longest = if unit.has_ink() { longest.max(x) } else { longest };
        }
        longest
    }
}

impl<'a> Engine<'a> {
    pub fn paragraph_width(&self, paragraph: &'a Paragraph, setting: &Setting) -> ContentWidth {
        let prepared = self.prepare(paragraph, setting, false);
        let breaker =
            Breaker { engine: self, prepared: &prepared, setting, width: Pt::ENDLESS, indents: prepared.indents };
        let (mut most, mut start) = (Pt::ZERO, 0);
        loop {
            let segment = breaker.whole_line(start, false);
            (most, start) = (most.max(segment.ink.end.min(Pt(1e5))), segment.units.end);
            if segment.end == LineEnd::Paragraph {
                break;
            }
        }
        let least = prepared.longest_word();
        ContentWidth { least, most: most.max(least) }.padded(prepared.indents.end.max(Pt::ZERO))
    }
}
