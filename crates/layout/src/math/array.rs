//! Matrices and arrays of equations.

use docx2pdf_parse::math::{Anchor, Distance, Grid, MathAlign, Row};
use docx2pdf_scene::Pt;

use super::Setter;
use super::frame::{Frame, Style};
use super::row::{Atom, join};
use super::symbols::Class;

/// The baselines of rows lie at least this many ems apart.
const ROW_PITCH: f32 = 7.0 / 6.0;

fn measure(distance: Option<Distance>, usual: Pt) -> Pt {
    match distance {
        None => usual,
        Some(Distance::Multiple(multiple)) => usual * multiple,
        Some(Distance::Exact(length)) => length,
    }
}

/// Each row's cells side by side. `share` gives the part of a column's free room that lies to the left of its cells.
fn in_columns(rows: Vec<Vec<Frame>>, least: Pt, gap: Pt, share: impl Fn(usize) -> f64) -> Vec<Frame> {
    let mut widths = vec![least; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in &rows {
        widths.iter_mut().zip(row).for_each(|(width, cell)| *width = width.max(cell.width));
    }
    let whole = widths.iter().copied().sum::<Pt>() + gap * widths.len().saturating_sub(1) as f64;
    let set = |cells: Vec<Frame>| {
        let (mut row, mut x) = (Frame::blank(whole), Pt::ZERO);
        for (column, cell) in cells.into_iter().enumerate() {
            let inset = (widths[column] - cell.width) * share(column);
            row.place(cell, x + inset, Pt::ZERO);
            x += widths[column] + gap;
        }
        row
    };
    rows.into_iter().map(set).collect()
}

/// Stretches between ampersands are flush right and flush left in turn. A row with none is centred.
pub(super) fn aligned(rows: Vec<Vec<Atom>>) -> Vec<Frame> {
    let split = |atoms: Vec<Atom>| {
        let mut cells = vec![Vec::new()];
        for atom in atoms {
            match cells.last_mut() {
                Some(cell) if atom.class != Class::Alignment => cell.push(atom),
                _ => cells.push(Vec::new()),
            }
        }
        cells.into_iter().map(join).collect::<Vec<_>>()
    };
    let mut rows: Vec<_> = rows.into_iter().map(split).collect();
    let plain: Vec<_> = rows.iter_mut().map(|cells| if cells.len() == 1 { cells.pop() } else { None }).collect();
    let set = in_columns(rows, Pt::ZERO, Pt::ZERO, |column| if column % 2 == 0 { 1.0 } else { 0.0 });
    plain.into_iter().zip(set).map(|(plain, set)| plain.map_or(set, Frame::closed)).collect()
}

impl Setter<'_, '_> {
    pub fn matrix(&self, grid: &Grid, rows: &[Vec<Row>], style: Style) -> Frame {
        let cells = rows.iter().map(|row| row.iter().map(|cell| self.row(cell, style)).collect()).collect();
        let share = |column: usize| grid.columns.get(column).unwrap_or(&MathAlign::Center).share();
        self.stack(
            grid,
            in_columns(cells, grid.least_column, measure(grid.column_gap, self.em(1.0, style)), share),
            style,
        )
    }

    pub fn array(&self, grid: &Grid, rows: &[Row], style: Style) -> Frame {
        self.stack(grid, aligned(rows.iter().map(|row| self.atoms(row, style, true)).collect()), style)
    }

    fn stack(&self, grid: &Grid, rows: Vec<Frame>, style: Style) -> Frame {
        let pitch = measure(grid.row_pitch, self.em(ROW_PITCH, style));
        // In the EQ field the distance is that between the rows' boxes.
        let gap =
            if self.equation.is_field { pitch } else { self.em(self.constants.stack_display_style_gap_min, style) };
        let is_exact = matches!(grid.row_pitch, Some(Distance::Exact(_))) && !self.equation.is_field;
        let mut frame = Frame::blank(rows.iter().map(|row| row.width).fold(Pt::ZERO, Pt::max));
        let (mut drop, mut descent, is_single) = (Pt::ZERO, None, rows.len() == 1);
        for row in rows {
            if let Some(above) = descent.replace(row.descent) {
                drop += if is_exact { pitch } else { pitch.max(above + gap + row.ascent) };
            }
            frame.place_centred(row, -drop);
        }
        match grid.anchor {
            Some(Anchor::Bottom) => frame.raised(drop),
            None if !is_single => frame.centred_at(self.axis(style)),
            _ => frame,
        }
    }

    pub fn overstruck(&self, align: MathAlign, rows: &[Row], style: Style) -> Frame {
        let parts: Vec<_> = rows.iter().map(|row| self.row(row, style)).collect();
        let mut frame = Frame::blank(parts.iter().map(|part| part.width).fold(Pt::ZERO, Pt::max));
        for part in parts {
            let x = (frame.width - part.width) * align.share();
            frame.place(part, x, Pt::ZERO);
        }
        frame
    }
}
