//! Places a paragraph, or the part of it that a region holds.

use docx2pdf_scene::{Item, Pt};
use docx2pdf_style::{Block, Break, Paragraph, ParagraphFormat};

use super::lines::Line;
use super::{Cause, Container, Cursor, Flow, Opening, Step, Stop, Within};
use crate::canvas::Mark;
use crate::geometry::{Area, Interval};
use crate::inline::{Breaker, Indents, LineEnd, LinePainter, Prepared};

/// A grid's pitch and indents are saved rounded, so a line this share of a cell short still counts that cell.
const CELL_TOLERANCE: f64 = 0.05;

impl<'a> Flow<'_, 'a> {
    pub(super) fn paragraph(&mut self, paragraph: &'a Paragraph, cursor: &Cursor, most: usize) -> Step {
        let (format, block) = (&*paragraph.format, cursor.block);
        let start = if let Within::Paragraph(unit) = cursor.within { unit } else { 0 };
        if self.has_no_height(paragraph, block) {
            return Step::Done { keep: None };
        }
        if start == 0 && format.page_break_before && self.would_break_page() {
            return Step::Stopped(Stop { cursor: cursor.clone(), cause: Cause::BreakBefore });
        }
        let prepared = self.engine.prepare(paragraph, self.setting, start > 0);
        let start = start.min(prepared.units.len());
        let (engine, setting, width) = (self.engine, self.setting, self.region.area.x.length());
        let breaker = Breaker { engine, setting, prepared: &prepared, width, indents: self.indents(&prepared) };
        let shape = self.paragraph_box(format, block, start == 0);
        let gap = self.gap_above(&breaker, start, block);
        let top = self.state.y + gap + shape.above();
        let after = self.space_after(format, block);
        let closing = self.room_below(paragraph, &prepared, after) + shape.below();
        let mut gathered = self.gather(&breaker, start, top, closing, most);
        self.apply_keep_rules(&mut gathered, &breaker, start);
        let Some((last, _)) = gathered.lines.last() else {
            // An empty section's mark begins no page.
            return if is_bare(paragraph) && paragraph.ends_section {
                Step::Done { keep: None }
            } else {
                Step::Refused
            };
        };
        let is_bare_break = last.end() == LineEnd::Break(Break::Column) && start == 0 && prepared.opens_with_break();
        let lines = Interval::new(top, if is_bare_break && engine.compat.is_legacy() { top } else { self.below(last) });
        self.paint_box(format, &shape, breaker.indents, lines, self.state.y, block);
        self.paint_lines(gathered.lines.iter().map(|(line, _)| line), &breaker, paragraph);
        self.canvas.occupied.push(Area { x: self.region.area.x, y: lines });
        self.canvas.marks.push(Mark::Paragraph(paragraph.id));
        // What follows a break within a paragraph is weighed against the space that came before the paragraph.
        let after = match last.end() {
            _ if self.ends_with(last, &prepared) => after,
            LineEnd::Break(Break::Page) => match self.region.opening {
                Opening::After(earlier) if !self.state.has_content => earlier,
                _ => self.state.after,
            },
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
        (closes_cell || (paragraph.ends_section && block > 0)) && is_bare(paragraph)
    }

    /// The space after the story's last paragraph, if that has no height.
    pub(super) fn unused_space_after(&self) -> Option<Pt> {
        let block = self.story.len().checked_sub(1)?;
        let last = self.story[block].as_paragraph().filter(|last| self.has_no_height(last, block))?;
        Some(self.space_after(&last.format, block))
    }

    fn indents(&self, prepared: &Prepared<'_>) -> Indents {
        let mut indents = prepared.indents;
        if prepared.format.mirror_indents && self.setting.page.is_even && self.engine.compat.do_not_flip_mirror_indents
        {
            std::mem::swap(&mut indents.start, &mut indents.end);
        }
        if let Some(extra) = self.setting.grid.character_extra
            && prepared.format.adjust_end_indent
            && self.setting.container == Container::Body
        {
            let pitch = (self.engine.document.normal_text.simple.size + extra).max(Pt(1.0));
            let length = self.region.area.x.length() - indents.start - indents.end;
            indents.end += (length - pitch * (length / pitch + CELL_TOLERANCE).floor()).max(Pt::ZERO);
        }
        indents
    }

    /// The gap above the line that begins with a unit.
    fn gap_above(&self, breaker: &Breaker<'_, '_>, start: usize, block: usize) -> Pt {
        let (prepared, is_body) = (breaker.prepared, self.setting.container == Container::Body);
        match start {
            0 if is_body && prepared.opens_with_break() && !prepared.is_only_a_break() => self.state.after,
            0 if self.is_pushed_from_top(breaker) => self.length(prepared.format, 0),
            _ if start == 0 || self.postpones_gap(prepared, start) => self.gap_before(prepared.format, block),
            _ => Pt::ZERO,
        }
    }

    /// What must fit below the last line. In a cell, and from mode 15 above notes, that is the space after it.
    fn room_below(&self, paragraph: &Paragraph, prepared: &Prepared<'_>, after: Pt) -> Pt {
        match self.setting.container {
            Container::Cell => after,
            Container::Body if self.is_above_modern_notes() => after,
            // The mark that ends a section needs a line of its own below a page break.
            Container::Body if paragraph.ends_section && prepared.is_only_a_break() => prepared.mark.height(),
            _ => Pt::ZERO,
        }
    }

    /// Space before falls away at the top of a column, but not below a float that stands there.
    fn is_pushed_from_top(&self, breaker: &Breaker<'_, '_>) -> bool {
        !self.state.has_content
            && self.region.opening == Opening::Flowed
            && !self.canvas.exclusions.is_empty()
            && self.line(breaker, 0, self.state.y, false).top.exceeds(self.state.y)
    }

    /// A paragraph that begins with a page break has its space before on the new page.
    fn postpones_gap(&self, prepared: &Prepared<'_>, start: usize) -> bool {
        !self.engine.compat.suppress_sp_bf_after_pg_brk
            && self.engine.compat.is_legacy()
            && self.region.opening != Opening::Flowed
            && prepared.opens_at(start)
    }

    pub(super) fn ends_with(&self, line: &Line, prepared: &Prepared<'_>) -> bool {
        match line.end() {
            LineEnd::Paragraph => true,
            LineEnd::Break(Break::Page) => !prepared.mark_after_break.page && prepared.is_spent_at(line.units().end),
            LineEnd::Break(Break::Line) => !prepared.mark_after_break.line && prepared.is_spent_at(line.units().end),
            _ => false,
        }
    }

    pub(super) fn painter<'p>(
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

    fn paint_lines<'l>(
        &mut self,
        lines: impl Iterator<Item = &'l Line>,
        breaker: &Breaker<'_, 'a>,
        paragraph: &Paragraph,
    ) {
        let section = self.setting.section;
        let is_numbered = self.engine.document.sections[section].props.line_numbering.is_some()
            && self.setting.container == Container::Body
            && !paragraph.format.suppress_line_numbers;
        // Lines add to the last item when they share its tag. That must not be one from before the last checkpoint.
        let earlier = std::mem::take(&mut self.canvas.items);
        for line in lines {
            let painter = self.painter(line, breaker, Some(paragraph));
            let first_item = self.canvas.items.len();
            line.segments().for_each(|segment| painter.segment(segment, self.canvas));
            if self.setting.is_mirrored {
                let (items, y) =
                    (self.canvas.items.split_off(first_item), Interval::sized(line.top, line.bounds.needed));
                self.canvas.items.push(Item::transformed(y.flip(), items));
            }
            let baseline = line.top + line.bounds.baseline;
            self.canvas.marks.extend(is_numbered.then_some(Mark::Line(section, self.region.area.x, baseline)));
        }
        let own = std::mem::replace(&mut self.canvas.items, earlier);
        self.canvas.items.extend(own);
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

fn is_bare(paragraph: &Paragraph) -> bool {
    paragraph.label.is_none() && paragraph.runs.is_empty()
}
