//! Makes a table regular, as screen readers need it: every row has a cell, and spans the same columns.

use std::ops::Range;

use docx2pdf_scene::{Role, StructureNode};
use rustc_hash::FxHashMap;

/// What differs from the nodes, each by the index of its node.
#[derive(Default)]
pub struct Mends {
    /// The rows of a cell that reaches over rows which are left out.
    pub row_spans: FxHashMap<usize, u16>,
    /// The columns of a row that no cell covers, from the left.
    pub gaps: FxHashMap<usize, Vec<Range<u32>>>,
}

fn extent(node: &StructureNode) -> (Range<u32>, usize) {
    let Role::TableCell { column, columns, rows, .. } = node.role else { return (0..0, 1) };
    (u32::from(column)..u32::from(column) + u32::from(columns.max(1)), usize::from(rows.max(1)))
}

impl Mends {
    /// A row whose cells all continue those above it has none of its own, and is taken to be left out.
    pub fn add_table<C: Iterator<Item = usize>>(
        &mut self,
        nodes: &[StructureNode],
        rows: &[usize],
        cells_of: impl Fn(usize) -> C,
    ) {
        let all = rows.iter().flat_map(|&row| cells_of(row)).map(|cell| extent(&nodes[cell]).0);
        let Some(whole) = all.reduce(|all, next| all.start.min(next.start)..all.end.max(next.end)) else { return };
        let is_kept = |row: &&usize| cells_of(**row).next().is_some();
        // The columns of each cell that reaches the present row, and the row before which it ends.
        let mut reaching: Vec<(Range<u32>, usize)> = Vec::new();
        for (index, &row) in rows.iter().enumerate().filter(|(_, row)| is_kept(row)) {
            reaching.retain(|(_, end)| *end > index);
            for cell in cells_of(row) {
                let (columns, span) = extent(&nodes[cell]);
                let kept = rows[index..].iter().take(span).filter(is_kept).count();
                self.row_spans.extend((kept != span).then_some((cell, kept as u16)));
                reaching.push((columns, index + span));
            }
            reaching.sort_by_key(|(columns, _)| columns.start);
            let starts = reaching.iter().map(|(columns, _)| columns.start).chain([whole.end]);
            let ends = std::iter::once(whole.start).chain(reaching.iter().map(|(columns, _)| columns.end));
            let gaps: Vec<_> = ends.zip(starts).map(|(end, start)| end..start).filter(|gap| !gap.is_empty()).collect();
            self.gaps.extend((!gaps.is_empty()).then_some((row, gaps)));
        }
    }
}
