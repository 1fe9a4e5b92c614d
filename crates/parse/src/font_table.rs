//! The font table: what a document says about the fonts that it names.

use crate::package::Relationships;
use crate::xml::{Node, Ns};

#[derive(Clone, Debug)]
pub struct FontEntry {
    pub name: String,
    pub alt_name: Option<String>,
    pub family: Option<String>,
    pub charset: Option<u8>,
    pub fixed_pitch: bool,
    pub panose: Option<[u8; 10]>,
    pub not_true_type: bool,
    /// Whether `w:sig` names any script or code page.
    pub has_signature: bool,
    pub embedded: Vec<EmbeddedFont>,
}

#[derive(Clone, Debug)]
pub struct EmbeddedFont {
    pub bold: bool,
    pub italic: bool,
    pub part: String,
    /// The GUID that the file is obfuscated with.
    pub key: Option<String>,
}

pub(crate) fn read(root: Node<'_>, relationships: &Relationships) -> Vec<FontEntry> {
    let entry = |node: Node<'_>| {
        Some(FontEntry {
            name: node.attr("name")?.to_owned(),
            alt_name: node.child_val("altName").map(str::to_owned),
            family: node.child_val("family").map(str::to_owned),
            charset: node.child_val("charset").and_then(|hex| u8::from_str_radix(hex, 16).ok()),
            fixed_pitch: node.child_val("pitch") == Some("fixed"),
            panose: node.child_val("panose1").and_then(read_panose),
            not_true_type: node.child("notTrueType").is_some_and(Node::is_on),
            has_signature: node
                .child("sig")
                .is_some_and(|sig| sig.attrs().any(|(.., bits)| bits.contains(|c| c != '0'))),
            embedded: node.children().filter_map(|child| read_embedded(child, relationships)).collect(),
        })
    };
    root.children().filter_map(entry).collect()
}

fn read_panose(hex: &str) -> Option<[u8; 10]> {
    u128::from_str_radix(hex, 16).ok()?.to_be_bytes().last_chunk().copied()
}

fn read_embedded(node: Node<'_>, relationships: &Relationships) -> Option<EmbeddedFont> {
    let style = node.name().strip_prefix("embed")?;
    let part = relationships.part(node.attr_in(Ns::Relationships, "id")?)?.to_owned();
    let key = node.attr("fontKey").map(str::to_owned);
    Some(EmbeddedFont { bold: style.contains("Bold"), italic: style.contains("Italic"), part, key })
}
