//! Fills one stretch of a line, greedily. Lengths count from the margin at which the paragraph's lines begin.

use std::ops::Range;

use docx2pdf_scene::Pt;
use docx2pdf_style::props::{Justification, KashidaLength, TabAlign};
use docx2pdf_style::{Break, Content};

use super::hyphenate::hyphen_width;
use super::tabs::PlacedTab;
use super::unit::{Indents, Kind, Payload, Prepared, Unit};
use crate::engine::Engine;
use crate::flow::{Container, Setting};
use crate::geometry::Interval;

/// With `wpJustification` a line takes this share more than its width.
const WORD_PERFECT_OVERFILL: f64 = 281.0 / 7200.0;
/// A tab stop beyond the margin can take a line this far in a legacy document.
const FARTHEST: Pt = Pt(1584.0);
/// No text goes into a narrower gap beside a float. Beside a polygon, the paragraph's indents do not count.
const NARROWEST_GAP: Pt = Pt(18.0);
const NARROWEST_GAP_BY_POLYGON: Pt = Pt(9.0);

pub(crate) struct Breaker<'e, 'a> {
    pub engine: &'e Engine<'a>,
    pub prepared: &'e Prepared<'a>,
    pub setting: &'e Setting,
    /// From margin to margin.
    pub width: Pt,
    pub indents: Indents,
}

/// The free part of a line.
pub(crate) struct Slot {
    pub room: Interval,
    /// Whether a float bounds the room at its start, and at its end.
    pub is_narrowed: [bool; 2],
    pub is_by_polygon: bool,
    pub may_hyphenate: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LineEnd {
    Wrap,
    Hyphen,
    Break(Break),
    Paragraph,
}

/// A line, or the part of one on one side of a float.
#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub units: Range<usize>,
    /// The units from here on are trailing spaces, which hang.
    pub ink_end: usize,
    /// Where the rest lies before it is aligned.
    pub ink: Interval,
    /// Where the line would end if it were full.
    pub limit: Pt,
    pub tabs: Vec<PlacedTab>,
    pub end: LineEnd,
}

/// The state of a segment that is being filled.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    /// The unit to be placed next.
    pub next: usize,
    pub x: Pt,
    pub ink_end: usize,
    pub ink_x: Pt,
    pub limit: Pt,
    /// The width of the spaces since the last tab, and what punctuation since then can give up.
    pub spaces: Pt,
    pub squeezable: Pt,
}

impl Breaker<'_, '_> {
    pub fn whole_line(&self, start: usize, may_hyphenate: bool) -> Segment {
        let room = Interval::sized(Pt::ZERO, self.width);
        self.fill(start, &Slot { room, is_narrowed: [false; 2], is_by_polygon: false, may_hyphenate }).0
    }

    /// None if not even one word fits beside a float.
    pub fn segment(&self, start: usize, slot: &Slot) -> Option<Segment> {
        let (segment, is_cramped) = self.fill(start, slot);
        let is_too_narrow = is_cramped
            || match slot.is_by_polygon {
                true => slot.room.length().fits_in(NARROWEST_GAP_BY_POLYGON),
                false => (segment.limit - segment.ink.start).fits_in(NARROWEST_GAP),
            };
        (!is_too_narrow || slot.is_narrowed == [false; 2]).then_some(segment)
    }

    /// Also says whether the first word was too long.
    fn fill(&self, start: usize, slot: &Slot) -> (Segment, bool) {
        let (origin, limit) = self.bounds(start, slot);
        let mut pen = Pen {
            next: start,
            x: origin,
            ink_end: start,
            ink_x: origin,
            limit,
            spaces: Pt::ZERO,
            squeezable: Pt::ZERO,
        };
        let mut tabs = Vec::new();
        let mut last_break: Option<Pen> = None;
        let mut is_cramped = false;
        let end = loop {
            let Some(unit) = self.prepared.units.get(pen.next) else { break self.last_ending(&pen, start) };
            if unit.has(Unit::BREAKS_BEFORE) && pen.next > start && self.may_break_at(&pen) {
                last_break = Some(pen);
            }
            if let Some(kind) = self.break_at(pen.next) {
                pen.next += 1;
                break LineEnd::Break(kind);
            }
            let before = pen;
            let fits = self.advance(&mut pen, unit, start, origin, slot, &mut tabs);
            if fits || self.stays_anyway(&mut pen, last_break.as_ref()) {
                continue;
            }
            match self.wrap(last_break, start, origin, limit, slot) {
                Some((at, end)) => {
                    pen = at;
                    break end;
                }
                // A word wider than the line breaks anywhere, but a line always takes one character.
                None if before.ink_end > start.max(self.prepared.label_end) => {
                    (pen, is_cramped) = (before, true);
                    break LineEnd::Wrap;
                }
                None => is_cramped = true,
            }
        };
        tabs.retain(|tab| tab.unit < pen.next);
        let ink = Interval::new(origin, pen.ink_x);
        (Segment { units: start..pen.next, ink_end: pen.ink_end, ink, limit: pen.limit, tabs, end }, is_cramped)
    }

    /// In a legacy document the paragraph mark wraps after a VML object that is wider than the line.
    fn last_ending(&self, pen: &Pen, start: usize) -> LineEnd {
        let is_vml =
            || matches!(self.prepared.piece(pen.next - 1).payload, Payload::Drawing(drawing, _) if drawing.is_vml);
        let wraps = pen.next > start && pen.x.exceeds(pen.limit) && self.engine.compat.is_legacy() && is_vml();
        if wraps && self.setting.container != Container::Cell { LineEnd::Wrap } else { LineEnd::Paragraph }
    }

    /// Where the text begins, and where it must end.
    fn bounds(&self, start: usize, slot: &Slot) -> (Pt, Pt) {
        let first_line = if self.prepared.opens_at(start) { self.indents.first_line } else { Pt::ZERO };
        let indent = self.indents.start;
        let origin = match slot.is_narrowed[0] {
            false => indent + first_line,
            true if !self.engine.compat.do_not_suppress_indentation => {
                (indent + first_line).max(slot.room.start + first_line.max(Pt::ZERO))
            }
            true if self.prepared.label.is_some() => slot.room.start + indent + first_line,
            true => slot.room.start,
        };
        let limit = self.width - self.indents.end;
        let limit = if slot.is_narrowed[1] { limit.min(slot.room.end) } else { limit };
        let carried_over = self.wrap_indent(start) + self.prepared.padding_if_cut_after(start.wrapping_sub(1));
        (origin - self.lead(start, origin) + carried_over, limit)
    }

    /// How far a line begins before its indent: for a label that is not aligned at its start, or for a number that a
    /// cell's decimal stop aligns without a tab.
    fn lead(&self, start: usize, origin: Pt) -> Pt {
        let prepared = self.prepared;
        let label = prepared.label.filter(|_| start == 0);
        let label_width =
            || prepared.units[..prepared.label_end].iter().filter(|unit| unit.has_ink()).map(Unit::width).sum::<Pt>();
        let compresses =
            prepared.format.compress_line_start && !(label.is_some() && self.engine.compat.use_word97_line_break_rules);
        let is_blank = |unit: &Unit| unit.has(Unit::BLANK_BEFORE) && !unit.has(Unit::SQUEEZED);
        match (label.map(|label| label.justification), prepared.format.tabs.first()) {
            (Some(Justification::End), _) => label_width(),
            (Some(Justification::Center), _) => label_width() / 2.0,
            _ if compresses && prepared.units.get(start).is_some_and(is_blank) => prepared.piece(start).size / 2.0,
            (None, Some(stop))
                if stop.align == TabAlign::Decimal && start == 0 && self.setting.container == Container::Cell =>
            {
                (origin - stop.position + self.width_before_stop(0, TabAlign::Decimal)).min(Pt::ZERO)
            }
            _ => Pt::ZERO,
        }
    }

    /// Page and column breaks act only in the body's own flow. In a cell they are ignored.
    fn break_at(&self, unit: usize) -> Option<Break> {
        if self.prepared.units[unit].kind != Kind::Break {
            return None;
        }
        let Payload::Other(&Content::Break(kind)) = self.prepared.piece(unit).payload else { return None };
        match (kind, self.setting.container) {
            (Break::Page | Break::Column, Container::Cell) => None,
            (Break::Page | Break::Column, container) if container != Container::Body => Some(Break::Line),
            _ => Some(kind),
        }
    }

    /// A soft hyphen is a place to break only if the hyphen fits.
    fn may_break_at(&self, pen: &Pen) -> bool {
        self.prepared.units[pen.next - 1].kind != Kind::SoftHyphen
            || (pen.x + hyphen_width(self.prepared.piece(pen.next - 1))).fits_in(pen.limit)
    }

    /// Moves the pen over a unit, and says whether that is within the line.
    fn advance(
        &self,
        pen: &mut Pen,
        unit: &Unit,
        start: usize,
        origin: Pt,
        slot: &Slot,
        tabs: &mut Vec<PlacedTab>,
    ) -> bool {
        let index = pen.next;
        pen.next += 1;
        pen.x += unit.width();
        if unit.gap != 0.0 && (index > start || self.prepared.piece(index).format.border.is_some()) {
            pen.x += unit.gap();
        }
        match unit.kind {
            Kind::Space if self.engine.compat.wrap_trail_spaces && pen.x.exceeds(pen.limit) => {}
            Kind::Space => {
                let follows_word = pen.ink_end > start && self.prepared.units[pen.ink_end - 1].kind != Kind::Tab;
                pen.spaces += if follows_word { unit.width() } else { Pt::ZERO };
                return true;
            }
            Kind::Continuation => {
                pen.ink_end = pen.next;
                return true;
            }
            Kind::Marker | Kind::SoftHyphen | Kind::Break => return true,
            Kind::Tab => tabs.push(self.advance_tab(pen, index, origin, slot)),
            Kind::Glyph if unit.has(Unit::SQUEEZES) => pen.squeezable += self.prepared.piece(index).size / 2.0,
            Kind::Glyph | Kind::Box => {}
        }
        (pen.ink_end, pen.ink_x) = (pen.next, pen.x + self.prepared.padding_if_cut_after(index));
        pen.ink_x.fits_in(self.usable(pen.limit, origin))
    }

    /// Kashida justification fills lines less, to leave room for lengthened words.
    fn usable(&self, limit: Pt, origin: Pt) -> Pt {
        let share = match self.prepared.format.justification {
            Justification::Kashida(KashidaLength::Medium) if self.prepared.is_bidirectional => 0.9,
            Justification::Kashida(KashidaLength::High) if self.prepared.is_bidirectional => 0.85,
            Justification::Both if self.engine.compat.wp_justification => 1.0 + WORD_PERFECT_OVERFILL,
            _ => return limit,
        };
        origin + (limit - origin) * share
    }

    fn advance_tab(&self, pen: &mut Pen, index: usize, origin: Pt, slot: &Slot) -> PlacedTab {
        let tab = self.place_tab(index, pen.x, origin);
        let is_custom = tab.stop.align != TabAlign::Start
            || self.prepared.format.tabs.iter().any(|stop| stop.position == tab.stop.position);
        if is_custom && tab.stop.position.exceeds(pen.limit) && !slot.is_narrowed[1] {
            let passes_margin = tab.stop.position.exceeds(self.width) && self.engine.compat.is_legacy();
            pen.limit = if passes_margin && self.setting.container != Container::Cell {
                FARTHEST
            } else {
                self.width.max(pen.limit)
            };
        }
        (pen.x, pen.spaces, pen.squeezable) = (pen.x + tab.width, Pt::ZERO, Pt::ZERO);
        tab
    }

    /// Where the line ends once a word has proved too long for it.
    fn wrap(
        &self,
        last_break: Option<Pen>,
        start: usize,
        origin: Pt,
        limit: Pt,
        slot: &Slot,
    ) -> Option<(Pen, LineEnd)> {
        let (word, x) = last_break.map_or((start, origin), |pen| (pen.next, pen.x));
        let hyphenated = |pen: Pen| {
            let ink_x = pen.x + hyphen_width(self.prepared.piece(pen.next - 1));
            (Pen { ink_x, ink_end: pen.next, ..pen }, LineEnd::Hyphen)
        };
        if let Some(next) = slot.may_hyphenate.then(|| self.hyphenate(word, limit - x)).flatten() {
            let x = x + self.prepared.width(word..next);
            return Some(hyphenated(Pen {
                next,
                x,
                ink_end: next,
                ink_x: x,
                limit,
                spaces: Pt::ZERO,
                squeezable: Pt::ZERO,
            }));
        }
        let pen = last_break?;
        Some(if self.prepared.units[pen.next - 1].kind == Kind::SoftHyphen {
            hyphenated(pen)
        } else {
            (pen, LineEnd::Wrap)
        })
    }
}
