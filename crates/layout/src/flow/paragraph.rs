//! Places a paragraph: as many of its lines as fit, with their floats and footnotes, less those that the rules on
//! widows and orphans send on.

use docx2pdf_scene::Pt;
use docx2pdf_style::{Block, Break, Content, Paragraph, ParagraphFormat};

use super::lines::Line;
use super::{Cause, Checkpoint, Container, Cursor, Flow, Opening, Step, Stop, Within};
use crate::canvas::Mark;
use crate::float::AnchorPoint;
use crate::geometry::{Area, Interval};
use crate::inline::{Breaker, Indents, LineEnd, LinePainter, Prepared};

/// The lines that fit, each with the state from before its floats and notes were placed.
struct Gathered {
    lines: Vec<(Line, Checkpoint)>,
    /// Whether the line that did not fit is the paragraph's last. None if all did.
    overflow_is_last: Option<bool>,
}

impl<'a> Flow<'_, 'a> {
    pub(super) fn paragraph(&mut self, paragraph: &'a Paragraph, cursor: &Cursor, most: usize) -> Step {
        let (format, block) = (&*paragraph.format, cursor.block);
        let start = if let Within::Paragraph(unit) = cursor.within { unit } else { 0 };
        if start == 0 && format.page_break_before && self.would_break_page() {
            return Step::Stopped(Stop { cursor: cursor.clone(), cause: Cause::BreakBefore });
        }
        if self.has_no_height(paragraph, block) {
            return Step::Done { keep: None };
        }
        let prepared = self.engine.prepare(paragraph, self.setting, start > 0);
        let start = start.min(prepared.units.len());
        let (engine, setting, width) = (self.engine, self.setting, self.region.area.x.length());
        let breaker = Breaker { engine, setting, prepared: &prepared, width, indents: self.indents(&prepared) };
        let shape = self.paragraph_box(format, block, start == 0);
        let gap =
            if start == 0 || self.postpones_gap(&prepared, start) { self.gap_before(format, block) } else { Pt::ZERO };
        let top = self.state.y + gap + shape.above();
        // In a cell the space after a paragraph must fit too.
        let after = self.space_after(format, block);
        let closing = shape.below() + if setting.container == Container::Cell { after } else { Pt::ZERO };
        let mut gathered = self.gather(&breaker, start, top, closing, most);
        self.apply_keep_rules(&mut gathered, &breaker, start);
        let Some((last, _)) = gathered.lines.last() else { return Step::Refused };
        let lines = Interval::new(top, self.below(last));
        self.paint_box(format, &shape, breaker.indents, lines, self.state.y, block);
        // Lines add to the last item when they share its tag. That must not be one from before the last checkpoint.
        let earlier = std::mem::take(&mut self.canvas.items);
        gathered.lines.iter().for_each(|(line, _)| self.paint_line(line, &breaker, paragraph));
        let own = std::mem::replace(&mut self.canvas.items, earlier);
        self.canvas.items.extend(own);
        self.canvas.occupied.push(Area { x: self.region.area.x, y: lines });
        self.canvas.marks.push(Mark::Paragraph(paragraph.id));
        // What follows a break within a paragraph is weighed against the space that came before the paragraph.
        let after = match last.end() {
            _ if self.ends_with(last, &prepared) => after,
            LineEnd::Break(Break::Page) => self.state.after,
            _ => Pt::ZERO,
        };
        self.state = super::State { y: lines.end + shape.below(), after, has_content: true };
        self.conclude(last, gathered.lines.len(), &prepared, block)
    }

    /// Whether something lies on the page before this point.
    pub fn would_break_page(&self) -> bool {
        self.setting.container == Container::Body && (self.state.has_content || !self.canvas.occupied.is_empty())
    }

    /// An empty paragraph that only ends a section, or only closes a cell after a nested table.
    fn has_no_height(&self, paragraph: &Paragraph, block: usize) -> bool {
        let closes_cell = self.setting.container == Container::Cell
            && block + 1 == self.story.len()
            && matches!(self.story[..block].last(), Some(Block::Table(table)) if table.position.is_none());
        (closes_cell || (paragraph.ends_section && block > 0)) && paragraph.label.is_none() && paragraph.runs.is_empty()
    }

    fn indents(&self, prepared: &Prepared<'_>) -> Indents {
        let mut indents = prepared.indents;
        if prepared.format.mirror_indents && self.setting.page.is_even && self.engine.compat.do_not_flip_mirror_indents
        {
            std::mem::swap(&mut indents.start, &mut indents.end);
        }
        indents
    }

    /// A paragraph that begins with a page break has its space before on the new page.
    fn postpones_gap(&self, prepared: &Prepared<'_>, start: usize) -> bool {
        !self.engine.compat.suppress_sp_bf_after_pg_brk
            && self.region.opening != Opening::Flowed
            && prepared.opens_at(start)
    }

    fn ends_with(&self, line: &Line, prepared: &Prepared<'_>) -> bool {
        match line.end() {
            LineEnd::Paragraph => true,
            LineEnd::Break(Break::Page) => !prepared.mark_after_break.page && prepared.is_spent_at(line.units().end),
            LineEnd::Break(Break::Line) => !prepared.mark_after_break.line && prepared.is_spent_at(line.units().end),
            _ => false,
        }
    }

    fn gather(
        &mut self,
        breaker: &Breaker<'_, 'a>,
        mut start: usize,
        paragraph_top: Pt,
        closing: Pt,
        most: usize,
    ) -> Gathered {
        let mut lines: Vec<(Line, Checkpoint)> = Vec::with_capacity(1);
        let mut top = paragraph_top;
        loop {
            let checkpoint = self.checkpoint();
            let (line, floats_fit) =
                self.line_with_floats(breaker, start, top, paragraph_top, self.may_hyphenate(&lines));
            let is_last = self.ends_with(&line, breaker.prepared);
            let is_forced = lines.is_empty() && self.is_forced();
            let bottom = match self.setting.container {
                // A text box shows a line that is half inside it.
                Container::TextBox => line.top + line.bounds.needed / 2.0,
                _ if is_last && closing.is_positive() => line.bottom() + closing,
                _ => line.top + line.bounds.needed,
            };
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
            // A page break before a paragraph's text needs no room.
            let is_bare_break = line.end() == LineEnd::Break(Break::Page) && line.first.ink_end == start && !is_last;
            let fits =
                is_forced || is_bare_break || (floats_fit && lines.len() < most && self.fits(bottom, line.bottom()));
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

    /// The extra of a line's spacing may overhang the margin, but not the footnotes nor a cell's border.
    fn fits(&self, needed: Pt, whole: Pt) -> bool {
        let may_overhang = self.setting.container != Container::Cell && self.floor() == self.region.area.y.end;
        needed.fits_in(self.floor()) && (may_overhang || whole.fits_in(self.floor()))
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
        paragraph_top: Pt,
        hyphenate: bool,
    ) -> (Line, bool) {
        let mut line = self.line(breaker, start, top, hyphenate);
        let (mut placed_to, mut all_fit) = (start, true);
        while placed_to < line.units().end {
            let (units, exclusions) = (placed_to..line.units().end, self.canvas.exclusions.len());
            placed_to = units.end;
            for (unit, content) in breaker.prepared.contents_in(units) {
                let Content::Object(object) = content else { continue };
                let segment = line.segments().find(|segment| segment.units.contains(&unit)).unwrap_or(&line.first);
                let painter = self.painter(&line, breaker, None);
                let x = || painter.x_of(segment, unit);
                all_fit &= self.anchor(
                    object,
                    &AnchorPoint { paragraph_top, line: Interval::sized(top, line.bounds.height), x: &x },
                );
            }
            if self.canvas.exclusions.len() > exclusions {
                line = self.line(breaker, start, top, hyphenate);
            }
        }
        (line, all_fit)
    }

    fn apply_keep_rules(&mut self, gathered: &mut Gathered, breaker: &Breaker<'_, 'a>, start: usize) {
        let Some(overflow_is_last) = gathered.overflow_is_last else { return };
        if self.setting.container == Container::TextBox {
            return;
        }
        let (format, lines) = (breaker.prepared.format, &mut gathered.lines);
        let mut count = lines.len().saturating_sub(usize::from(format.widow_control && overflow_is_last));
        let is_uneven = || lines.windows(2).any(|pair| pair[0].0.bounds.height != pair[1].0.bounds.height);
        let is_whole = (format.keep_lines && self.setting.container != Container::Cell)
            || (self.setting.is_balancing && self.engine.compat.cached_col_balance && is_uneven());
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

    fn painter<'p>(
        &self,
        line: &Line,
        breaker: &'p Breaker<'p, 'a>,
        paragraph: Option<&Paragraph>,
    ) -> LinePainter<'p, 'a> {
        LinePainter {
            breaker,
            column: self.region.area.x,
            top: line.top,
            line: line.bounds,
            node: paragraph.map(|it| it.node),
        }
    }

    fn paint_line(&mut self, line: &Line, breaker: &Breaker<'_, 'a>, paragraph: &Paragraph) {
        let painter = self.painter(line, breaker, Some(paragraph));
        line.segments().for_each(|segment| painter.segment(segment, self.canvas));
        let section = &self.engine.document.sections[self.setting.section].props;
        if section.line_numbering.is_some()
            && self.setting.container == Container::Body
            && !paragraph.format.suppress_line_numbers
        {
            self.canvas.marks.push(Mark::Line(
                self.setting.section,
                self.region.area.x,
                line.top + line.bounds.baseline,
            ));
        }
    }

    fn conclude(&self, last: &Line, lines: usize, prepared: &Prepared<'_>, block: usize) -> Step {
        let cause = match last.end() {
            LineEnd::Break(Break::Page) => Cause::PageBreak,
            LineEnd::Break(Break::Column) => Cause::ColumnBreak,
            _ if self.ends_with(last, prepared) => {
                return Step::Done { keep: prepared.format.keep_next.then(|| can_stay(prepared.format, lines)) };
            }
            _ => Cause::Full,
        };
        let rest = Cursor { block, within: Within::Paragraph(last.units().end) };
        Step::Stopped(Stop { cursor: if self.ends_with(last, prepared) { Cursor::at(block + 1) } else { rest }, cause })
    }
}

/// How many lines of a paragraph may stay behind when its end moves on with the next block.
fn can_stay(format: &ParagraphFormat, lines: usize) -> usize {
    match format.widow_control {
        _ if format.keep_lines => 0,
        true if lines < 4 => 0,
        _ => lines - 1,
    }
}
