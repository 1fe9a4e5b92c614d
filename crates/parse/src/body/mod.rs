//! Reads stories. Content controls, smart tags and custom XML are unwrapped here.

mod binding;
mod chunk;
mod control;
mod inline;
mod main_part;
mod math;
mod model;

use std::sync::Arc;

use docx2pdf_scene::Warning;
use rustc_hash::FxHashMap;

pub use control::Control;
pub(crate) use main_part::Body;
pub use math::Equation;
pub use model::*;

use self::binding::Bindings;
use crate::Error;
use crate::chunk::Chunk;
use crate::drawing::ReadState;
use crate::package::{Package, Relationships};
use crate::props::*;
use crate::xml::Node;

/// Reads each distinct properties element once.
struct Interner<T> {
    known: FxHashMap<Box<str>, Arc<T>>,
    empty: Arc<T>,
    read: fn(Node<'_>) -> T,
}

impl<T: Default> Interner<T> {
    fn new(read: fn(Node<'_>) -> T) -> Interner<T> {
        Interner { known: FxHashMap::default(), empty: Arc::default(), read }
    }

    fn get(&mut self, node: Option<Node<'_>>) -> Arc<T> {
        let Some(node) = node else { return self.empty.clone() };
        if let Some(known) = self.known.get(node.signature()) {
            return known.clone();
        }
        let props = Arc::new((self.read)(node));
        self.known.insert(node.signature().into(), props.clone());
        props
    }
}

pub(crate) struct StoryReader<'a> {
    package: &'a Package<'a>,
    part: Arc<str>,
    relationships: Arc<Relationships>,
    runs: Interner<RunProps>,
    paragraphs: Interner<ParagraphProps>,
    cells: Interner<CellProps>,
    row_exceptions: Interner<TableProps>,
    drawings: ReadState,
    bindings: Bindings<'a>,
    /// Bookmarks and runs that stand between paragraphs. They open the next one.
    stray: Vec<Inline>,
    /// The content control around the cell that comes next.
    cell_control: Option<Arc<Control>>,
    open_tables: usize,
    /// The default paragraph style of each chunk that is being read, where it keeps its own.
    open_chunks: Vec<Option<Name>>,
    pub chunks: Vec<Chunk>,
    /// Whether a paragraph or a row lies in an HTML `div`.
    pub has_divisions: bool,
    pub warnings: Vec<Warning>,
    /// The limit that has been passed.
    pub failure: Option<Error>,
}

impl<'a> StoryReader<'a> {
    pub fn new(package: &'a Package<'a>, main_part: &str) -> StoryReader<'a> {
        StoryReader {
            package,
            part: main_part.into(),
            relationships: package.relationships(main_part),
            runs: Interner::new(RunProps::read),
            paragraphs: Interner::new(ParagraphProps::read),
            cells: Interner::new(CellProps::read),
            row_exceptions: Interner::new(TableProps::read),
            drawings: ReadState::default(),
            bindings: Bindings::new(package, main_part),
            stray: Vec::new(),
            cell_control: None,
            open_tables: 0,
            open_chunks: Vec::new(),
            chunks: Vec::new(),
            has_divisions: false,
            warnings: Vec::new(),
            failure: None,
        }
    }

    pub fn enter(&mut self, part: &str) {
        self.part = part.into();
        self.relationships = self.package.relationships(part);
        self.stray.clear();
    }

    pub fn story(&mut self, container: Node<'_>) -> Vec<Block> {
        let mut blocks = Vec::with_capacity(1);
        container.children().for_each(|child| self.block(child, &mut blocks));
        blocks
    }

    pub fn block(&mut self, node: Node<'_>, blocks: &mut Vec<Block>) {
        match node.name() {
            "p" => blocks.push(Block::Paragraph(self.paragraph(node))),
            "tbl" if self.open_tables >= self.package.limits().table_depth => {
                self.failure = Some(Error::Limit("table depth"));
            }
            "altChunk" => self.chunk(node, blocks),
            "tbl" => blocks.push(Block::Table(Box::new(self.table(node)))),
            "sdt" => self.block_control(node, blocks),
            "customXml" | "ins" | "del" | "moveTo" | "moveFrom" | "smartTag" => {
                node.children().for_each(|child| self.block(child, blocks));
            }
            _ => self.keep_stray(node),
        }
    }

    fn keep_stray(&mut self, node: Node<'_>) {
        let mut stray = std::mem::take(&mut self.stray);
        self.inline(node, &Revisions::default(), &mut stray);
        self.stray = stray;
    }

    fn block_control(&mut self, node: Node<'_>, blocks: &mut Vec<Block>) {
        let mut content = node.child("sdtContent").map(|content| self.story(content)).unwrap_or_default();
        if let [Block::Paragraph(paragraph)] = &mut content[..] {
            self.bindings.apply(node, &mut paragraph.content);
        }
        self.mark_block_control(Control::read(node), &mut content);
        blocks.append(&mut content);
    }

    fn paragraph(&mut self, node: Node<'_>) -> Paragraph {
        let props = node.child("pPr");
        let mut content = std::mem::take(&mut self.stray);
        content.reserve_exact(node.children().count() - usize::from(props.is_some()));
        self.inlines(node, &Revisions::default(), &mut content);
        let section = props.and_then(|props| props.child("sectPr")).map(SectionProps::read).map(Box::new);
        let mut props = self.paragraphs.get(props);
        if let (None, Some(style @ Some(_))) = (&props.style, self.open_chunks.last()) {
            Arc::make_mut(&mut props).style.clone_from(style);
        }
        self.has_divisions |= props.division.is_some();
        Paragraph { props, content, section, nears_gap: false }
    }

    fn table(&mut self, node: Node<'_>) -> Table {
        let columns = node.child("tblGrid").into_iter().flat_map(|grid| grid.children_named("gridCol"));
        let grid = columns.map(|column| twips(column, "w").unwrap_or_default()).take(MOST_GRID_COLUMNS).collect();
        let mut rows = Vec::new();
        self.open_tables += 1;
        self.each_unwrapped(node, "tr", &mut |reader, row| rows.push(reader.row(row)));
        self.open_tables -= 1;
        Table { props: node.child("tblPr").map(TableProps::read).unwrap_or_default(), grid, rows }
    }

    fn row(&mut self, node: Node<'_>) -> Row {
        let mut cells = Vec::with_capacity(node.children_named("tc").count());
        self.each_unwrapped(node, "tc", &mut |reader, cell| {
            let (control, mut blocks) = (reader.cell_control.take(), reader.story(cell));
            reader.mark_block_control(control, &mut blocks);
            cells.push(Cell { props: reader.cells.get(cell.child("tcPr")), blocks });
        });
        let exceptions = node.child("tblPrEx").map(|exceptions| self.row_exceptions.get(Some(exceptions)));
        let props = node.child("trPr").map(RowProps::read).unwrap_or_default();
        self.has_divisions |= props.division.is_some();
        Row { props, exceptions, cells }
    }

    /// Visits the children of a name, also those inside content controls and custom XML.
    fn each_unwrapped(&mut self, node: Node<'_>, name: &str, visit: &mut dyn FnMut(&mut Self, Node<'_>)) {
        for child in node.children() {
            match child.name() {
                found if found == name => visit(self, child),
                "sdt" if name == "tc" => {
                    self.cell_control = Control::read(child);
                    self.each_unwrapped(child, name, visit);
                    self.cell_control = None;
                }
                "sdt" | "sdtContent" | "customXml" => self.each_unwrapped(child, name, visit),
                "bookmarkStart" | "bookmarkEnd" => self.keep_stray(child),
                _ => {}
            }
        }
    }
}
