//! Puts a table into the flow, clear of the floats.

use std::rc::Rc;

use docx2pdf_scene::Pt;
use docx2pdf_style::props::Justification;
use docx2pdf_style::{Block, Table};

use super::fragment::{Bounds, Fragment, breaks_page_before};
use super::widths::side_insets;
use super::{Grid, TableCursor};
use crate::border;
use crate::float;
use crate::flow::{Cause, Container, Cursor, Flow, State, Step, Stop, Within};
use crate::geometry::{Area, Interval};

/// The height that is tested for floats until the table's own is known.
const FIRST_ROW: Pt = Pt(12.0);

pub(super) fn conclude(rest: Option<TableCursor>, keep: Option<usize>, table: &Table, block: usize) -> Step {
    let Some(rest) = rest else { return Step::Done { keep } };
    let cause =
        if !rest.is_split && breaks_page_before(&table.rows[rest.row]) { Cause::PageBreak } else { Cause::Full };
    Step::Stopped(Stop { cursor: Cursor { block, within: Within::Table(Rc::new(rest)) }, cause })
}

impl<'a> Flow<'_, 'a> {
    pub fn table(&mut self, table: &'a Table, cursor: &Cursor, most_rows: usize) -> Step {
        let from = if let Within::Table(from) = &cursor.within { from.clone() } else { Rc::default() };
        if cursor.within == Within::Start && breaks_page_before(&table.rows[0]) && self.would_break_page() {
            return Step::Stopped(Stop { cursor: cursor.clone(), cause: Cause::BreakBefore });
        }
        if let Some(position) = &table.position {
            return self.floating_table(table, position, &from, cursor.block);
        }
        self.state.after -= self.shared_border(cursor.block);
        let below = Area { y: Interval::new(self.state.y, self.floor()), ..self.region.area };
        if self.engine.compat.layout_table_rows_apart && self.canvas.exclusions.iter().any(|it| it.area.overlaps(below))
        {
            return self.rows_apart(table, &from, most_rows, cursor.block);
        }
        match self.rows(table, &from, most_rows) {
            Some((rest, keep)) => conclude(rest, keep, table, cursor.block),
            None => Step::Refused,
        }
    }

    /// Each row goes round the floats by itself.
    fn rows_apart(&mut self, table: &'a Table, from: &TableCursor, most_rows: usize, block: usize) -> Step {
        let mut at = from.clone();
        for _ in 0..most_rows {
            match self.rows(table, &at, 1) {
                Some((Some(rest), _)) if !rest.is_split => at = rest,
                Some((rest, _)) => return conclude(rest, None, table, block),
                None => break,
            }
        }
        if at == *from { Step::Refused } else { conclude(Some(at), None, table, block) }
    }

    /// Places rows clear of the floats. Gives where the table goes on, and how it keeps with the next block.
    fn rows(
        &mut self,
        table: &'a Table,
        from: &TableCursor,
        most_rows: usize,
    ) -> Option<(Option<TableCursor>, Option<usize>)> {
        let checkpoint = self.checkpoint();
        let (start, mut height) = (self.state.y + self.state.after, FIRST_ROW);
        // A float at the foot of the page leaves no room below it to go to.
        let floor = self.floor();
        loop {
            let (grid, top) = self.clear_of_floats(table, Interval::sized(start, height));
            let mut fragment =
                Fragment { engine: self.engine, setting: self.setting, grid: &grid, from, rows: Vec::new() };
            let mut bounds = Bounds { top, overhang: Pt::ZERO, most_rows, is_forced: self.is_forced() };
            if self.engine.compat.do_not_break_constrained_forced_table
                && top.exceeds(start)
                && self.is_taller_than_page(&fragment)
            {
                bounds = Bounds { overhang: Pt::ENDLESS, most_rows: 1, ..bounds };
            }
            let rest = fragment.fill(self, bounds);
            let (area, keep) = (
                Area { x: grid.extent_of(&table.rows[from.row]), y: Interval::new(top, fragment.bottom()?) },
                fragment.keep(),
            );
            if height == FIRST_ROW
                && area.y.length().exceeds(height)
                && self
                    .canvas
                    .exclusions
                    .iter()
                    .any(|it| it.area.overlaps(area) && floor.exceeds(it.area.y.end + FIRST_ROW))
            {
                self.restore(checkpoint);
                height = area.y.length();
                continue;
            }
            fragment.paint(self.canvas);
            self.canvas.occupied.push(area);
            self.state = State { y: area.y.end, after: Pt::ZERO, has_content: true };
            return Some((rest, keep));
        }
    }

    /// Whether a fragment's first row has to split wherever it begins.
    fn is_taller_than_page(&self, fragment: &Fragment<'_, 'a>) -> bool {
        let page = self.region.area.y;
        fragment.row(fragment.from.row, page.start, page.end, true).is_some_and(|row| row.is_split)
    }

    /// Two tables with nothing between them are one, so the border between them counts once.
    fn shared_border(&self, block: usize) -> Pt {
        let (Some(Block::Table(upper)), Block::Table(lower)) = (self.story[..block].last(), &self.story[block]) else {
            return Pt::ZERO;
        };
        let [upper_edges, lower_edges] =
            [&upper.rows[upper.rows.len() - 1], &lower.rows[0]].map(|row| row.cells[0].format.edges);
        let shared = border::thickness(upper_edges.bottom.border).min(border::thickness(lower_edges.top.border));
        if upper.position.is_none() && self.state.has_content { shared } else { Pt::ZERO }
    }

    /// In a legacy document the text of the first cell lies at the table's indent; from mode 15, its border does.
    pub(super) fn grid(&self, table: &'a Table, room: Interval) -> Grid<'a> {
        let (compat, row) = (self.engine.compat, &table.rows[0]);
        let (first, last) = (&row.cells[0], &row.cells[row.cells.len() - 1]);
        let half = |edge: docx2pdf_style::CellEdge| border::thickness(edge.border) / 2.0;
        let (before, after) = if compat.is_legacy() && row.indent.is_none() {
            (Pt::ZERO, Pt::ZERO)
        } else if compat.is_legacy() && self.setting.container != Container::Cell {
            (side_insets(first).0 + row.cell_spacing * 2.0, side_insets(last).1 + row.cell_spacing * 2.0)
        } else {
            (-half(first.format.edges.left), -half(last.format.edges.right))
        };
        let whole = room.length() + if self.setting.container == Container::Cell { Pt::ZERO } else { before + after };
        let indent = row
            .indent
            .filter(|_| row.justification == Justification::Start && table.position.is_none())
            .unwrap_or_default();
        let lines = self.engine.grid_lines(table, whole, whole - indent, self.setting);
        Grid { table, lines, room, lead: -before, aligns_each_row: compat.align_tables_row_by_row }
    }

    /// A table stands beside a float where it fits there, and otherwise below it.
    fn clear_of_floats(&self, table: &'a Table, band: Interval) -> (Grid<'a>, Pt) {
        let mut top = band.start;
        let (column, compat, row) = (self.region.area.x, self.engine.compat, &table.rows[0]);
        let free = self.grid(table, column);
        let wanted = free.extent_of(row);
        while let Some(room) =
            float::room_beside(&self.canvas.exclusions, column, Interval::sized(top, band.length()), Pt::ZERO)
            && self.setting.container != Container::Margin
        {
            let holds = |gap: Interval, x: Interval| {
                gap.start.fits_in(x.start.max(column.start) - free.lead.min(Pt::ZERO))
                    && x.end.min(column.end).fits_in(gap.end - free.lead.min(Pt::ZERO))
            };
            if room.gaps.iter().any(|gap| holds(*gap, wanted)) {
                break;
            }
            for &gap in &room.gaps {
                let beside = if compat.do_not_autofit_constrained_tables {
                    Grid { room: gap, ..self.grid(table, column) }
                } else {
                    self.grid(table, gap)
                };
                let indent = row.indent.filter(|_| !compat.layout_raw_table_width).unwrap_or_default();
                let least = self.engine.table_width(table, self.setting).least;
                if (beside.width().max(least) + indent).fits_in(gap.length() - beside.lead * 2.0)
                    && beside.width().exceeds(free.width() / 3.0)
                {
                    return (beside, top);
                }
            }
            top = room.changes_at;
        }
        (free, top)
    }
}
