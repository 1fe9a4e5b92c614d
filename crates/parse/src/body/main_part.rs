//! Reads the body from the main part, a block at a time.

use docx2pdf_scene::{Warning, WarningKind};

use super::{Block, StoryReader};
use crate::Error;
use crate::limits::Cost;
use crate::package::{Package, foreign};
use crate::props::SectionProps;
use crate::xml::{self, Node, Ns};

/// A section's properties follow its text, and an imported file brings sections and styles.
const SHAPING_EARLIER_PAGES: [&str; 2] = ["sectPr", "altChunk"];

pub(crate) struct Body {
    pub blocks: Vec<Block>,
    pub last_section: SectionProps,
    pub is_abridged: bool,
}

impl Body {
    /// `wanted` is how many blocks will do.
    pub fn read(
        package: &Package<'_>,
        part: &str,
        wanted: Option<usize>,
        reader: &mut StoryReader<'_>,
    ) -> Result<Body, Error> {
        let bytes = package.read(part)?;
        let (text, has_replacements) = xml::decode_checked(&bytes);
        if has_replacements || package.has_replacements {
            let message = "some bytes are not in the encoding that is declared, and show as \u{FFFD}";
            reader.warnings.push(Warning::new(WarningKind::DamagedPart, message));
        }
        let abridged = wanted.and_then(|count| xml::abridge(&text, count, &SHAPING_EARLIER_PAGES));
        let mut body = Body { blocks: Vec::new(), last_section: Default::default(), is_abridged: abridged.is_some() };
        let mut take = |node: Node<'_>| match node.name() {
            "sectPr" => body.last_section = SectionProps::read(node),
            xml::GAP => body.mark_gap(),
            _ => reader.block(node, &mut body.blocks),
        };
        let text = abridged.as_deref().unwrap_or(&text);
        let tree = xml::parse_streaming(text, package.limits(), Some(("body", &mut take)))?;
        if tree.root().ns() != Ns::Word {
            return Err(foreign::xml(tree.root().name()));
        }
        package.spend(Cost { elements: tree.weight(), ..Cost::default() }).map(|()| body)
    }

    fn mark_gap(&mut self) {
        let mut earlier = self.blocks.iter_mut().rev().skip(1);
        if let Some(Block::Paragraph(paragraph)) = earlier.find(|block| matches!(block, Block::Paragraph(_))) {
            paragraph.nears_gap = true;
        }
    }
}
