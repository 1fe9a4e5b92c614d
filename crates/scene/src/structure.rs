//! What a document says about itself, beside its pages: metadata, outline and logical structure.

use std::sync::Arc;

use crate::{Fillable, FillableId, Language};

#[derive(Clone, Debug, Default)]
pub struct DocumentInfo {
    pub metadata: Metadata,
    /// Headings in document order.
    pub outline: Vec<OutlineEntry>,
    pub structure: Structure,
    /// Empty unless a form was asked for.
    pub fillables: Vec<Fillable>,
}

#[derive(Clone, Debug, Default)]
pub struct Metadata {
    pub title: Option<String>,
    pub author: Option<String>,
    pub subject: Option<String>,
    pub keywords: Option<String>,
    /// A BCP 47 tag.
    pub language: Option<String>,
    /// W3C date and time, as the document states them.
    pub created: Option<String>,
    pub modified: Option<String>,
}

#[derive(Clone, Debug)]
pub struct OutlineEntry {
    /// From 0 for the highest. Levels may be skipped.
    pub level: u8,
    pub title: String,
    pub destination: Arc<str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    Node(NodeId),
    /// Repeated rows and decoration: not part of what a screen reader reads.
    Artifact,
    /// An artifact that belongs to the page.
    Pagination(Pagination),
    /// Text of the node around it, in another language than that node's.
    Language(Language),
    /// What a field shows. Where it cannot be filled in, this is content of the node around it.
    Fillable(FillableId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pagination {
    Header,
    Footer,
    Watermark,
}

/// An index into [`Structure::nodes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub u32);

/// The tree of paragraphs, lists, tables and figures. Nodes are in reading order, each after its parent. A node may
/// have no item on any page.
#[derive(Clone, Debug, Default)]
pub struct Structure {
    pub nodes: Vec<StructureNode>,
    /// What Word calls each figure that has no alternative text, in the order of their nodes.
    pub undescribed: Vec<(NodeId, Arc<str>)>,
}

impl Structure {
    pub fn add(&mut self, parent: Option<NodeId>, role: Role) -> NodeId {
        self.nodes.push(StructureNode { parent, role, language: None });
        NodeId(self.nodes.len() as u32 - 1)
    }
}

#[derive(Clone, Debug)]
pub struct StructureNode {
    /// None for a child of the document itself.
    pub parent: Option<NodeId>,
    pub role: Role,
    /// For a paragraph, where it differs from the document's.
    pub language: Option<Language>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    Paragraph,
    /// From 0 for the highest.
    Heading(u8),
    List(Numbering),
    ListItem,
    ListLabel,
    ListBody,
    Table,
    TableRow,
    TableCell {
        header: bool,
        /// The first that it covers, from 0.
        column: u16,
        columns: u16,
        rows: u16,
    },
    Figure {
        alt: Option<Arc<str>>,
    },
    Formula {
        alt: Option<Arc<str>>,
    },
    Link,
    Note,
    TextBox,
}

/// What the labels of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbering {
    None,
    Disc,
    Circle,
    Square,
    Decimal,
    UpperRoman,
    LowerRoman,
    UpperAlpha,
    LowerAlpha,
}
