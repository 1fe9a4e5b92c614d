//! Sets one line among the floats.

use std::ops::Range;

use docx2pdf_scene::Pt;
use docx2pdf_style::Break;

use super::{Container, Flow};
use crate::float;
use crate::geometry::Interval;
use crate::inline::{Breaker, LineBox, LineEnd, Segment, Slot};

pub(super) struct Line {
    pub first: Segment,
    /// The segments beyond floats that the line runs around.
    pub others: Vec<Segment>,
    pub top: Pt,
    pub bounds: LineBox,
}

impl Line {
    pub fn segments(&self) -> impl Iterator<Item = &Segment> {
        [&self.first].into_iter().chain(&self.others)
    }

    pub fn units(&self) -> Range<usize> {
        self.first.units.start..self.others.last().unwrap_or(&self.first).units.end
    }

    pub fn end(&self) -> LineEnd {
        self.others.last().unwrap_or(&self.first).end
    }

    pub fn bottom(&self) -> Pt {
        self.top + self.bounds.height
    }
}

impl Flow<'_, '_> {
    /// The line that begins with a unit, at `top` or as far below it as floats require.
    pub(super) fn line(&self, breaker: &Breaker<'_, '_>, start: usize, mut top: Pt, may_hyphenate: bool) -> Line {
        let ignores_floats = self.setting.container == Container::Margin && self.engine.compat.is_legacy();
        let free = self.measured(breaker, breaker.whole_line(start, may_hyphenate), Vec::new(), top);
        let mut height = free.bounds.needed;
        // A line that is taller than the page's text would be lost below a float.
        let ignores_floats = ignores_floats || (self.is_forced() && height.exceeds(self.region.area.y.length()));
        // What a paragraph adds to the gap above it is part of its first line.
        let lead = if start == 0 { (top - self.state.y - self.state.after).max(Pt::ZERO) } else { Pt::ZERO };
        while !ignores_floats && top.fits_in(self.region.area.y.end) {
            let Some(room) = float::room_beside(
                &self.canvas.exclusions,
                self.region.area.x,
                Interval::new(top - lead, top + height),
                free.bounds.height - free.bounds.needed,
            ) else {
                break;
            };
            match self.line_in(breaker, start, top, &self.slots(&room, breaker, may_hyphenate)) {
                Some(line) if line.bounds.needed.fits_in(height) => return line,
                Some(line) => height = line.bounds.needed,
                None => top = room.changes_at + lead,
            }
        }
        Line { top, ..free }
    }

    fn slots(&self, free: &float::Room, breaker: &Breaker<'_, '_>, may_hyphenate: bool) -> Vec<Slot> {
        let column = self.region.area.x;
        let is_rtl = breaker.prepared.format.right_to_left;
        let slot = |gap: &Interval| {
            let room = if is_rtl { gap.mirrored_in(column) } else { *gap }.shifted(-column.start);
            Slot {
                room,
                is_narrowed: [room.start.is_positive(), breaker.width.exceeds(room.end)],
                is_by_polygon: free.is_by_polygon,
                may_hyphenate,
            }
        };
        let mut slots: Vec<_> = free.gaps.iter().map(slot).collect();
        if is_rtl {
            slots.reverse();
        }
        slots
    }

    fn line_in(&self, breaker: &Breaker<'_, '_>, start: usize, top: Pt, slots: &[Slot]) -> Option<Line> {
        let mut slots = slots.iter();
        let first = slots.find_map(|slot| breaker.segment(start, slot))?;
        let mut others: Vec<Segment> = Vec::new();
        for slot in slots {
            let last = others.last().unwrap_or(&first);
            if matches!(last.end, LineEnd::Wrap | LineEnd::Hyphen) {
                others.extend(breaker.segment(last.units.end, slot));
            }
        }
        Some(self.measured(breaker, first, others, top))
    }

    fn measured(&self, breaker: &Breaker<'_, '_>, first: Segment, others: Vec<Segment>, top: Pt) -> Line {
        let line = Line { first, others, top, bounds: LineBox::default() };
        let is_first_on_page = self.setting.container == Container::Body && top.approx_eq(self.region.area.y.start);
        Line { bounds: breaker.line_box(line.units(), line.end(), is_first_on_page), ..line }
    }

    /// Where the line after this one begins.
    pub(super) fn below(&self, line: &Line) -> Pt {
        let LineEnd::Break(Break::Clear { left, right }) = line.end() else { return line.bottom() };
        let (column, y) = (self.region.area.x, Interval::new(line.top, line.bottom()));
        let beside = self
            .canvas
            .exclusions
            .iter()
            .map(|it| it.area)
            .filter(|area| area.y.overlaps(y) && area.x.overlaps(column));
        let cleared = beside.filter(|area| if area.x.center() < column.center() { left } else { right });
        cleared.map(|area| area.y.end).fold(line.bottom(), Pt::max)
    }
}
