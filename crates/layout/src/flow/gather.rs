//! Finds the lines of a paragraph that stay in a region: those that fit with their floats and footnotes, less those
//! that the rules on widows and orphans send on.

use docx2pdf_scene::Pt;
use docx2pdf_style::{Break, Content};

use super::lines::Line;
use super::{Checkpoint, Container, Flow};
use crate::float::AnchorPoint;
use crate::geometry::Interval;
use crate::inline::{Breaker, LineEnd};

/// The lines that fit, each with the state from before its floats and notes were placed.
pub(super) struct Gathered {
    pub lines: Vec<(Line, Checkpoint)>,
    /// Whether the line that did not fit is the paragraph's last. None if all did.
    overflow_is_last: Option<bool>,
}

impl<'a> Flow<'_, 'a> {
    /// `closing` is what must fit below the last line, and `most` limits the number of lines.
    pub(super) fn gather(
        &mut self,
        breaker: &Breaker<'_, 'a>,
        mut start: usize,
        first_line_top: Pt,
        closing: Pt,
        most: usize,
    ) -> Gathered {
        let mut lines: Vec<(Line, Checkpoint)> = Vec::with_capacity(1);
        let mut top = first_line_top;

        loop {
            let checkpoint = self.checkpoint();
            let (line, floats_fit) =
                self.line_with_floats(breaker, start, top, first_line_top, self.may_hyphenate(&lines));
            let is_last = self.ends_with(&line, breaker.prepared);
            let is_forced = lines.is_empty() && self.is_forced();
            // The first line needs the second beside it, so its notes must leave room for that.
            let companion = if lines.is_empty() && !is_last && breaker.prepared.format.widow_control {
                line.bounds.height
            } else {
                Pt::ZERO
            };
            let notes = breaker.prepared.contents_in(line.units()).filter_map(|(_, content)| match content {
                Content::Footnote(note) => Some(*note),
                _ => None,
            });
            let fits = is_forced || (floats_fit && lines.len() < most && self.fits(&line, is_last.then_some(closing)));
            if !(fits && self.admit_notes(notes, line.bottom() + companion, is_forced)) {
                self.restore(checkpoint);
                return Gathered { lines, overflow_is_last: Some(is_last) };
            }
            (start, top) = (line.units().end, self.below(&line));
            let is_broken = matches!(line.end(), LineEnd::Break(Break::Page | Break::Column));
            lines.push((line, checkpoint));
            if is_last || is_broken || self.engine.is_halted() {
                return Gathered { lines, overflow_is_last: None };
            }
        }
    }

    /// `closing` is given for a paragraph's last line.
    fn fits(&self, line: &Line, closing: Option<Pt>) -> bool {
        let is_bare_break = line.end() == LineEnd::Break(Break::Page) && line.first.ink_end == line.units().start;
        let bottom = match (self.setting.container, closing) {
            // A page break before a paragraph's text needs no room.
            (_, None) if is_bare_break => return true,
            // One that is the whole paragraph needs half its line.
            (_, Some(Pt::ZERO)) if is_bare_break => line.top + line.bounds.needed / 2.0,
            _ if self.region.cuts_off => line.top,
            // A text box shows a line that is half inside it.
            (Container::TextBox, _) => line.top + line.bounds.needed / 2.0,
            // The extra of a line's spacing may overhang the margin, but not a cell's border, nor from mode 15 the notes.
            (container, _) if container == Container::Cell || is_bare_break || self.is_above_modern_notes() => {
                line.bottom() + closing.unwrap_or_default()
            }
            _ => line.top + line.bounds.needed + closing.unwrap_or_default(),
        };
        bottom.fits_in(self.floor())
    }

    pub(super) fn is_above_modern_notes(&self) -> bool {
        self.floor() < self.region.area.y.end && !self.engine.compat.is_legacy()
    }

    fn may_hyphenate(&self, lines: &[(Line, Checkpoint)]) -> bool {
        let in_a_row = lines.iter().rev().take_while(|(line, _)| line.end() == LineEnd::Hyphen).count();
        self.engine
            .document
            .settings
            .hyphenation
            .is_some_and(|it| it.limit.is_none_or(|limit| in_a_row < limit as usize))
    }

    /// Sets a line, places the floats anchored in it, and sets it again around them. Says whether they fit the page.
    fn line_with_floats(
        &mut self,
        breaker: &Breaker<'_, 'a>,
        start: usize,
        top: Pt,
        first_line_top: Pt,
        hyphenate: bool,
    ) -> (Line, bool) {
        let mut line = self.line(breaker, start, top, hyphenate);
        // Objects are positioned from above the space before their paragraph.
        let paragraph_top = first_line_top.min(self.state.y + self.state.after);
        let (mut placed_to, mut all_fit) = (start, true);
        while placed_to < line.units().end {
            let (units, exclusions) = (placed_to..line.units().end, self.canvas.exclusions.len());
            placed_to = units.end;
            for (unit, content) in breaker.prepared.contents_in(units) {
                let Content::Object(object) = content else { continue };
                let segment = line.segments().find(|segment| segment.units.contains(&unit)).unwrap_or(&line.first);
                let painter = self.painter(&line, breaker, None);
                let x = || painter.x_of(segment, unit);
                let at = AnchorPoint {
                    paragraph_top,
                    first_line_top,
                    line: Interval::sized(top, line.bounds.height),
                    x: &x,
                };
                all_fit &= self.anchor(object, &at);
            }
            if self.canvas.exclusions.len() > exclusions {
                line = self.line(breaker, start, top, hyphenate);
            }
        }
        (line, all_fit)
    }

    pub(super) fn apply_keep_rules(&mut self, gathered: &mut Gathered, breaker: &Breaker<'_, 'a>, start: usize) {
        let Some(overflow_is_last) = gathered.overflow_is_last else { return };
        if self.setting.container == Container::TextBox || self.region.cuts_off {
            return;
        }
        let (format, lines) = (breaker.prepared.format, &mut gathered.lines);
        // A legacy row splits at any line.
        if self.setting.container == Container::Cell && self.engine.compat.is_legacy() {
            return;
        }
        let mut count = lines.len().saturating_sub(usize::from(format.widow_control && overflow_is_last));
        let is_uneven = || lines.windows(2).any(|pair| pair[0].0.bounds.height != pair[1].0.bounds.height);
        let is_whole =
            format.keep_lines || (self.setting.is_balancing && self.engine.compat.cached_col_balance && is_uneven());
        if start == 0 && (is_whole || (format.widow_control && count == 1)) {
            count = 0;
        }
        count = if count == 0 && self.is_forced() { lines.len() } else { count };
        count = self.avoid_last_hyphen(&mut lines[..count], breaker);
        if let Some((_, checkpoint)) = lines.get(count) {
            self.restore(*checkpoint);
        }
        lines.truncate(count);
    }

    /// From mode 15, a hyphenated word does not end a page. Gives the number of lines that stay.
    fn avoid_last_hyphen(&self, lines: &mut [(Line, Checkpoint)], breaker: &Breaker<'_, 'a>) -> usize {
        let (compat, count) = (self.engine.compat, lines.len());
        let is_allowed = compat.is_legacy() || compat.allow_hyphenation_at_track_bottom;
        match lines.last_mut().filter(|(line, _)| line.end() == LineEnd::Hyphen && !is_allowed) {
            Some(_) if compat.use_word2013_track_bottom_hyphenation && count > 2 => return count - 1,
            Some((line, _)) => *line = self.line(breaker, line.units().start, line.top, false),
            None => {}
        }
        count
    }
}
