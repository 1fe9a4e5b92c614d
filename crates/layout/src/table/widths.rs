//! The widths of a table's columns.

use std::ops::Range;
use std::rc::Rc;

use docx2pdf_scene::Pt;
use docx2pdf_style::props::{TextDirection, Width};
use docx2pdf_style::{Block, Cell, Id, Table};
use rustc_hash::FxHashMap;

use crate::border;
use crate::engine::Engine;
use crate::flow::Setting;
use crate::inline::ContentWidth;

/// As a share of the table's width.
const SAVED_GRID_TOLERANCE: f64 = 0.015;

#[derive(Default)]
pub(crate) struct TableCache {
    columns: FxHashMap<Id, Rc<[Column]>>,
}

/// What the cells of a grid column ask for.
#[derive(Clone, Copy, Default)]
struct Column {
    content: ContentWidth,
    stated: Width,
    /// A cell covers this column alone.
    is_measured: bool,
    /// What the cells with no stated width may widen the column to, even against a stated one.
    unbounded: Pt,
}

impl Column {
    fn preferred(&self, whole: Pt) -> Pt {
        match self.stated {
            Width::Auto => self.content.most,
            Width::Fixed(width) => width.max(self.unbounded),
            Width::Share(share) => whole * share,
        }
        .max(self.content.least)
    }

    fn prefer(&mut self, width: Width) {
        self.stated = match (self.stated, width) {
            (Width::Fixed(a), Width::Fixed(b)) => Width::Fixed(a.max(b)),
            (Width::Share(a), Width::Share(b)) => Width::Share(a.max(b)),
            (known, Width::Auto) | (known @ Width::Share(_), _) => known,
            (_, width) => width,
        };
    }
}

/// Where text begins inside a cell's grid lines: at the margin or at the border's inner side, whichever is further.
pub(super) fn side_insets(cell: &Cell) -> (Pt, Pt) {
    let (margins, borders) = (cell.format.margins, cell.format.edges.map(|edge| border::thickness(edge.border) / 2.0));
    (margins.left.max(borders.left), margins.right.max(borders.right))
}

impl<'a> Engine<'a> {
    pub fn story_width(&self, story: &'a [Block], setting: &Setting) -> ContentWidth {
        let width = |block: &'a Block| match block {
            Block::Paragraph(paragraph) => self.paragraph_width(paragraph, setting),
            Block::Table(table) => self.table_width(table, setting),
            Block::Frame(_) => ContentWidth::default(),
        };
        story.iter().map(width).fold(ContentWidth::default(), ContentWidth::union)
    }

    pub(super) fn table_width(&self, table: &'a Table, setting: &Setting) -> ContentWidth {
        let columns = self.columns(table, setting);
        let least: Pt = columns.iter().map(|column| column.content.least).sum();
        let most = columns
            .iter()
            .map(|column| {
                column.preferred(Pt::ZERO).max(if matches!(column.stated, Width::Share(_)) {
                    column.content.most
                } else {
                    Pt::ZERO
                })
            })
            .sum();
        match table.width {
            Width::Fixed(width) => ContentWidth { least: width.max(least), most: width.max(least) },
            Width::Auto if table.fixed_layout => ContentWidth { least: most, most },
            _ => ContentWidth { least, most },
        }
    }

    fn columns(&self, table: &'a Table, setting: &Setting) -> Rc<[Column]> {
        if let Some(known) = self.tables.borrow().columns.get(&table.id) {
            return known.clone();
        }
        let columns: Rc<[Column]> = self.measure_columns(table, setting).into();
        self.tables.borrow_mut().columns.insert(table.id, columns.clone());
        columns
    }

    fn cell_width(&self, cell: &'a Cell, table: &Table, spacing: Pt, setting: &Setting) -> ContentWidth {
        if table.fixed_layout || self.is_halted() {
            return ContentWidth::default();
        }
        let (left, right) = side_insets(cell);
        let is_flexible = cell.format.direction == TextDirection::Horizontal && !cell.format.fit_text;
        let content = if is_flexible {
            self.story_width(&cell.blocks, &self.cell_setting(cell, setting))
        } else {
            ContentWidth::default()
        };
        let least = if cell.format.no_wrap && !matches!(cell.format.width, Width::Fixed(_)) {
            content.most
        } else {
            content.least
        };
        ContentWidth { least, ..content }.padded(left + right + spacing * 2.0)
    }

    fn measure_columns(&self, table: &'a Table, setting: &Setting) -> Vec<Column> {
        let mut columns = vec![Column::default(); table.grid.len()];
        let mut spanning = Vec::new();
        for row in &table.rows {
            let (first, last) = (row.cells[0].columns.start, row.cells[row.cells.len() - 1].columns.end);
            let skipped = [(0..first, row.width_before), (last..columns.len(), row.width_after)];
            let skipped = skipped
                .into_iter()
                .filter(|(_, width)| *width != Width::Auto)
                .map(|(range, width)| (range, width, ContentWidth::default()));
            let cells = row.cells.iter().map(|cell| {
                (cell.columns.clone(), cell.format.width, self.cell_width(cell, table, row.cell_spacing, setting))
            });
            for (range, stated, content) in cells.chain(skipped) {
                match &mut columns[range.clone()] {
                    [] => {}
                    [column] => {
                        column.prefer(stated);
                        if stated == Width::Auto && self.compat.autofit_to_first_fixed_width_cell {
                            column.unbounded = column.unbounded.max(content.most);
                        }
                        (column.content, column.is_measured) = (column.content.union(content), true);
                    }
                    _ => spanning.push((range, stated, content)),
                }
            }
        }
        for (column, &saved) in columns.iter_mut().zip(&table.grid) {
            if !column.is_measured
                || (table.fixed_layout && matches!(column.stated, Width::Auto | Width::Fixed(Pt::ZERO)))
            {
                column.stated = Width::Fixed(saved);
            }
        }
        spanning.sort_by_key(|(range, ..): &(Range<usize>, _, _)| range.len());
        spanning.into_iter().for_each(|(range, stated, content)| spread(&mut columns[range], stated, content));
        columns
    }

    /// The position of each grid line. `whole` is what percentages refer to, and `room` what the table may take.
    pub(super) fn grid_lines(&self, table: &'a Table, whole: Pt, room: Pt, setting: &Setting) -> Rc<[Pt]> {
        let columns = self.columns(table, setting);
        let least: Pt = columns.iter().map(|column| column.content.least).sum();
        let target = match table.width {
            Width::Fixed(width) => width,
            Width::Share(share) => whole * share,
            Width::Auto if table.fixed_layout => columns.iter().map(|column| column.preferred(whole)).sum(),
            Width::Auto => natural_width(&columns, room).min(room),
        };
        let widest = if self.compat.grow_autofit { least } else { least.min(room) };
        let mut widths = distribute(&columns, target.max(widest));
        // A grid this near to our own result is Word's, saved from the real fonts. It must still hold our words.
        let tolerance = target * SAVED_GRID_TOLERANCE;
        let is_near = |((&width, &saved), column): ((&Pt, &Pt), &Column)| {
            (width - saved).abs().fits_in(tolerance) && width.min(column.content.least).fits_in(saved)
        };
        if widths.iter().zip(&table.grid).zip(&*columns).all(is_near) {
            widths.clone_from(&table.grid);
        }
        let ends = widths.into_iter().scan(Pt::ZERO, |x, width| {
            *x += width;
            Some(*x)
        });
        [Pt::ZERO].into_iter().chain(ends).collect()
    }
}

/// Widens columns, in proportion, until they satisfy a cell that spans them.
fn spread(columns: &mut [Column], stated: Width, content: ContentWidth) {
    let preferred: Vec<_> = columns.iter().map(|column| column.preferred(Pt::ZERO)).collect();
    let total: Pt = preferred.iter().copied().sum();
    let least: Pt = columns.iter().map(|column| column.content.least).sum();
    let count = columns.len() as f64;
    let has_shares = columns.iter().any(|column| matches!(column.stated, Width::Share(_)));
    let wanted = match stated {
        Width::Fixed(width) if !has_shares => width,
        Width::Auto => content.most,
        _ => total,
    };
    for (column, preferred) in columns.iter_mut().zip(&preferred) {
        let share = if total.is_positive() { *preferred / total } else { 1.0 / count };
        column.content.least += (content.least - least).max(Pt::ZERO) * share;
        let grown = *preferred + (wanted - total).max(Pt::ZERO) * share;
        match column.stated {
            Width::Fixed(_) if stated != Width::Auto || !column.is_measured => column.stated = Width::Fixed(grown),
            Width::Auto => column.content.most = grown,
            _ => {}
        }
    }
}

/// The width at which every column has what it prefers.
fn natural_width(columns: &[Column], room: Pt) -> Pt {
    let share_of = |column: &Column| if let Width::Share(share) = column.stated { share } else { 0.0 };
    let others: Pt = columns.iter().filter(|column| share_of(column) == 0.0).map(|column| column.preferred(room)).sum();
    let shares: f64 = columns.iter().map(share_of).sum();
    let for_others = if shares < 1.0 {
        others / (1.0 - shares)
    } else if others.is_positive() {
        room
    } else {
        Pt::ZERO
    };
    columns
        .iter()
        .filter(|column| share_of(column) > 0.0)
        .map(|column| column.content.most / share_of(column))
        .fold(for_others, Pt::max)
}

/// Every column gets its least width. What is left serves percentages first, then stated widths, then the rest.
fn distribute(columns: &[Column], target: Pt) -> Vec<Pt> {
    let class = |column: &Column| match column.stated {
        Width::Share(_) => 0,
        Width::Fixed(_) => 1,
        Width::Auto => 2,
    };
    let mut widths: Vec<_> = columns.iter().map(|column| column.content.least).collect();
    let mut share_out = |most: Pt, weight: &dyn Fn(&Column) -> Pt| {
        let (left, total) = (target - widths.iter().copied().sum(), columns.iter().map(weight).sum::<Pt>());
        if total.is_positive() {
            widths
                .iter_mut()
                .zip(columns)
                .for_each(|(width, column)| *width += left.min(most.max(total)) * (weight(column) / total));
        }
    };
    if columns.iter().map(|column| column.content.least).sum::<Pt>().exceeds(target) {
        share_out(Pt::ZERO, &|column| column.content.least);
        return widths;
    }
    for served in 0..3 {
        share_out(Pt::ZERO, &|column| {
            if class(column) == served { column.preferred(target) - column.content.least } else { Pt::ZERO }
        });
    }
    for grown in (0..3).rev() {
        share_out(Pt::ENDLESS, &|column| if class(column) == grown { column.preferred(target) } else { Pt::ZERO });
    }
    share_out(Pt::ENDLESS, &|_| Pt(1.0));
    widths
}
