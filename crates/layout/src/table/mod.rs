//! Tables: the widths of their columns, their rows across pages, and their borders.

mod edges;
mod floating;
mod fragment;
mod paint;
mod place;
mod row;
mod widths;

use docx2pdf_scene::Pt;
use docx2pdf_style::props::{Height, Justification};
use docx2pdf_style::{Cell, Row, Table};

pub(crate) use widths::TableCache;

use crate::flow::Cursor;
use crate::geometry::Interval;

/// A cell, by its row and its place among that row's cells.
type CellKey = (usize, usize);

/// Where a table goes on.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct TableCursor {
    pub row: usize,
    /// The row has begun on an earlier page.
    is_split: bool,
    /// The cells that have begun, with where each goes on; None for one that has ended.
    begun: Vec<(CellKey, Option<Cursor>)>,
}

/// A table with its columns placed.
struct Grid<'a> {
    table: &'a Table,
    /// The position of each grid line, from the table's leading edge.
    lines: std::rc::Rc<[Pt]>,
    /// The stretch that the table is aligned in.
    room: Interval,
    /// Where the leading edge lies before a row's indent, in a table that is aligned at its start.
    lead: Pt,
    aligns_each_row: bool,
}

impl Grid<'_> {
    fn width(&self) -> Pt {
        self.lines[self.lines.len() - 1]
    }

    /// Where a stretch of a row's grid columns lies on the page.
    fn x_of(&self, row: &Row, columns: std::ops::Range<usize>) -> Interval {
        let own = || {
            Interval::new(
                self.lines[row.cells[0].columns.start],
                self.lines[row.cells[row.cells.len() - 1].columns.end],
            )
        };
        let aligned = if self.aligns_each_row { own() } else { Interval::sized(Pt::ZERO, self.width()) };
        let edge = match row.justification {
            Justification::Center => self.room.center() - aligned.center(),
            Justification::End => self.room.end - aligned.end - self.lead,
            _ => self.room.start + row.indent.unwrap_or_default() + self.lead,
        };
        let x = Interval::new(self.lines[columns.start], self.lines[columns.end]).shifted(edge);
        if self.table.right_to_left { x.mirrored_in(self.room) } else { x }
    }

    fn extent_of(&self, row: &Row) -> Interval {
        self.x_of(row, row.cells[0].columns.start..row.cells[row.cells.len() - 1].columns.end)
    }

    fn cell(&self, (row, index): CellKey) -> &Cell {
        &self.table.rows[row].cells[index]
    }

    /// The cell that holds the content of a merged cell's part.
    fn origin(&self, (row, index): CellKey) -> CellKey {
        self.cell((row, index)).origin.unwrap_or((row, index))
    }

    /// How many rows from the top repeat on each page. None do if all are marked.
    fn header_rows(&self) -> usize {
        let rows = &self.table.rows;
        let count = rows.iter().position(|row| !row.header).unwrap_or(0);
        if rows[count].cells.iter().any(|cell| cell.origin.is_some()) { 0 } else { count }
    }
}

fn stated_height(row: &Row) -> Pt {
    match row.height {
        Height::Auto => Pt::ZERO,
        Height::AtLeast(height) | Height::Exact(height) => height,
    }
}
