//! When text stays on a line although it passes the limit: it hangs, or the line can be squeezed.

use std::ops::Range;

use docx2pdf_scene::Pt;
use docx2pdf_style::props::Justification;

use super::breaker::{Breaker, Pen};
use super::east_asian::is_hanging_stop;
use super::script::{is_east_asian, is_hangul};
use super::unit::{Kind, Payload, Unit};

/// Spaces shrink by no more than this share to keep a word on a justified line.
const MOST_SPACE_SHRINKAGE: f64 = 0.25;
/// How much of a squeeze is as bad as a unit of stretch, as fitted to the lines of Word's PDFs.
const SQUEEZE_WORTH: f64 = 0.3;
const SQUEEZE_WORTH_A_MARK: f64 = 0.5;
const LONGEST_WORD: usize = 64;
const MOST_HANGING_TABS: usize = 256;

impl Breaker<'_, '_> {
    /// About the unit just placed.
    pub(super) fn stays_anyway(&self, pen: &mut Pen, last_break: Option<&Pen>) -> bool {
        let (unit, compat) = (&self.prepared.units[pen.next - 1], self.engine.compat);
        if unit.kind != Kind::Glyph && !matches!(self.prepared.piece(pen.next - 1).payload, Payload::Equation(..)) {
            // In a legacy document, tabs that end a paragraph hang as spaces do.
            let rest = &self.prepared.units[pen.next - 1..];
            return compat.is_legacy()
                && rest.len() <= MOST_HANGING_TABS
                && rest.iter().all(|it| matches!(it.kind, Kind::Tab | Kind::Space | Kind::Marker));
        }
        let rest = self.rest_of_word(pen.next);
        let overflow = pen.ink_x + self.prepared.width(rest.clone()) - pen.limit;
        let may_squeeze = !compat.line_wrap_like_word6 && (self.is_justified() || compat.is_legacy());
        if may_squeeze && self.squeezes(pen, rest.clone(), last_break) {
            return true;
        }
        let before = pen.x - unit.width();
        if self.hangs(pen.next - 1) && before.fits_in(pen.limit + pen.squeezable + self.shrinkable(pen)) {
            (pen.ink_x, pen.ink_end) = (before, pen.ink_end - 1);
            return true;
        }
        let hanging =
            self.prepared.units[rest].last().filter(|last| last.has(Unit::HANGS) && is_east_asian(last.character));
        let overflow = overflow - hanging.map_or(Pt::ZERO, Unit::width);
        let is_spaced = !is_east_asian(unit.character) || is_hangul(unit.character);
        is_spaced && last_break.is_some_and(|start| self.shrinks(overflow, pen, start))
    }

    /// Punctuation gives way for a word only if that costs less than stretching the line would. The more marks share
    /// it, the less it costs. A mark that ends the word is decided after it, and may take all that there is.
    fn squeezes(&self, pen: &Pen, rest: Range<usize>, word_start: Option<&Pen>) -> bool {
        let (units, last) = (&self.prepared.units, pen.next - 1);
        let is_closing = |unit: &&Unit| unit.has(Unit::HANGS | Unit::SQUEEZES) && !unit.has(Unit::BLANK_BEFORE);
        let closing: Pt = units[rest.clone()].iter().rev().take_while(is_closing).map(Unit::width).sum();
        let overflow = pen.ink_x + self.prepared.width(rest) - closing - pen.limit;
        let marks = pen.squeezable / (self.prepared.piece(last).size / 2.0);
        let worth = SQUEEZE_WORTH + SQUEEZE_WORTH_A_MARK * marks;
        let is_cheap = word_start.is_none_or(|start| overflow.fits_in((pen.limit - start.ink_x) * worth));
        overflow.fits_in(pen.squeezable) && (is_cheap || is_closing(&&units[last]))
    }

    fn rest_of_word(&self, from: usize) -> Range<usize> {
        let goes_on = |unit: &&Unit| !unit.has(Unit::BREAKS_BEFORE) && !matches!(unit.kind, Kind::Space | Kind::Break);
        from..from + self.prepared.units[from..].iter().take(LONGEST_WORD).take_while(goes_on).count()
    }

    fn is_justified(&self) -> bool {
        matches!(self.prepared.format.justification, Justification::Both | Justification::Distribute)
    }

    fn hangs(&self, index: usize) -> bool {
        (self.prepared.units[index].has(Unit::HANGS) && self.is_justified())
            || (self.engine.compat.is_legacy() && is_hanging_stop(self.prepared, index, self.engine, self.setting))
    }

    /// What the line's spaces can give up.
    fn shrinkable(&self, pen: &Pen) -> Pt {
        if self.is_justified() && !self.engine.compat.is_legacy() {
            pen.spaces * MOST_SPACE_SHRINKAGE
        } else {
            Pt::ZERO
        }
    }

    /// Each space may shrink by at most half of what it would stretch by without the word.
    fn shrinks(&self, overflow: Pt, pen: &Pen, word_start: &Pen) -> bool {
        let fewer_spaces = pen.spaces - (word_start.x - word_start.ink_x);
        let stretch = pen.limit - word_start.ink_x;
        self.shrinkable(pen).is_positive()
            && overflow.fits_in(self.shrinkable(pen))
            && overflow.0 * fewer_spaces.0 <= stretch.0 * pen.spaces.0 / 2.0
    }
}
