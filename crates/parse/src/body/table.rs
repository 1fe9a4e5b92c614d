//! Tables, rows and cells.

use std::sync::Arc;

use docx2pdf_scene::Pt;

use super::flow::{Flow, Level};
use super::{Inherited, StoryReader, model::*};
use crate::Error;
use crate::props::*;
use crate::xml::Node;

fn read_grid(grid: Node<'_>) -> Vec<Pt> {
    grid.children_named("gridCol")
        .map(|column| twips(column, "w").unwrap_or_default())
        .take(MOST_GRID_COLUMNS)
        .collect()
}

/// A property that a later element of the same name states beats the earlier one's.
fn read_all<T: Default>(node: Node<'_>, name: &str, read: fn(Node<'_>) -> T, overlay: fn(&mut T, &T)) -> T {
    let mut stated = node.children_named(name).map(read);
    let mut props = stated.next().unwrap_or_default();
    stated.for_each(|further| overlay(&mut props, &further));
    props
}

impl StoryReader<'_> {
    pub(super) fn table_element(&mut self, node: Node<'_>, inherited: &Inherited, flow: &mut Flow) {
        match (node.name(), flow.level) {
            ("tc", Level::Story) => self.children(node, inherited, flow),
            ("tc", _) => {
                flow.close_cell();
                self.stray.append(&mut flow.content);
                flow.cells.push(self.cell(node, inherited));
            }
            ("tr", Level::Table(_)) => {
                flow.close_row();
                self.stray.append(&mut flow.content);
                flow.rows.push(self.row(node, inherited));
            }
            _ if self.open_tables >= self.package.limits().table_depth => {
                self.failure = Some(Error::Limit("table depth"))
            }
            _ => {
                flow.interrupt();
                self.stray.append(&mut flow.content);
                flow.blocks.push(Block::Table(Box::new(self.table(node, inherited))));
            }
        }
    }

    /// `node` can also be a row that lies in no table.
    fn table(&mut self, node: Node<'_>, inherited: &Inherited) -> Table {
        let grid = node.child("tblGrid").map(read_grid).unwrap_or_default();
        let former_grid = node.at(&["tblGrid", "tblGridChange", "tblGrid"]).map(read_grid);
        let mut flow = Flow::new(Level::Table(grid.len()));
        self.open_tables += 1;
        if node.name() == "tr" {
            self.element(node, inherited, &mut flow);
        } else {
            self.children(node, inherited, &mut flow);
        }
        self.open_tables -= 1;
        flow.close_row();
        self.stray.append(&mut flow.content);
        Table {
            props: read_all(node, "tblPr", TableProps::read, TableProps::overlay),
            grid,
            former_grid,
            rows: flow.rows,
        }
    }

    fn row(&mut self, node: Node<'_>, inherited: &Inherited) -> Row {
        let mut flow = Flow::new(Level::Row);
        flow.cells.reserve_exact(node.children_named("tc").count());
        self.children(node, inherited, &mut flow);
        flow.close_cell();
        self.stray.append(&mut flow.content);
        let exceptions = node.child("tblPrEx").map(|exceptions| self.row_exceptions.get(Some(exceptions)));
        let mut props = read_all(node, "trPr", RowProps::read, RowProps::overlay);
        props.revision = inherited.revision().or(props.revision);
        self.has_divisions |= props.division.is_some();
        Row { props, exceptions, cells: flow.cells }
    }

    fn cell(&mut self, node: Node<'_>, inherited: &Inherited) -> Cell {
        let mut stated = node.children_named("tcPr");
        let mut props = self.cells.get(stated.next());
        stated.for_each(|further| Arc::make_mut(&mut props).overlay(&CellProps::read(further)));
        Cell { props, blocks: self.story_with(node, inherited) }
    }
}
