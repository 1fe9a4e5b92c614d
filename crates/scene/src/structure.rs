//! What a document says about itself, beside its pages: metadata, outline and logical structure.

use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct DocumentInfo {
    pub metadata: Metadata,
    /// Headings in document order.
    pub outline: Vec<OutlineEntry>,
    pub structure: Structure,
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
    /// Headers, footers, repeated rows and decoration: not part of what a screen reader reads.
    Artifact,
}

/// An index into [`Structure::nodes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub u32);

/// The tree of paragraphs, lists, tables and figures. Nodes are in reading order, each after its parent. A node may
/// have no item on any page.
#[derive(Clone, Debug, Default)]
pub struct Structure {
    pub nodes: Vec<StructureNode>,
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
    /// A BCP 47 tag, where it differs from the document's.
    pub language: Option<Arc<str>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    Paragraph,
    /// From 0 for the highest.
    Heading(u8),
    List,
    ListItem,
    ListLabel,
    ListBody,
    Table,
    TableRow,
    TableCell {
        header: bool,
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
