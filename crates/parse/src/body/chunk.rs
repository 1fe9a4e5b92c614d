//! Puts the body of a chunk in the place of its `w:altChunk`.

use docx2pdf_scene::{Warning, WarningKind};

use super::{Block, StoryReader};
use crate::Error;
use crate::chunk::Chunk;
use crate::error::damaged;
use crate::xml::{Node, Ns};

/// An archive can hold itself.
const DEEPEST: usize = 4;

impl StoryReader<'_> {
    pub(super) fn chunk(&mut self, node: Node<'_>, blocks: &mut Vec<Block>) {
        if self.failure.is_some() {
            return;
        }
        match self.import(node) {
            Ok(mut imported) => blocks.append(&mut imported),
            Err(limit @ Error::Limit(_)) => self.failure = Some(limit),
            Err(error) => {
                self.warnings
                    .push(Warning::new(WarningKind::NotDrawn, format!("an imported file is left out: {error}")));
            }
        }
    }

    fn import(&mut self, node: Node<'_>) -> Result<Vec<Block>, Error> {
        let part = node.attr_in(Ns::Relationships, "id").and_then(|id| self.relationships.part(id));
        let part = part.ok_or_else(|| damaged("it is missing, or lies outside the document"))?;
        if self.open_chunks.len() >= DEEPEST {
            return Err(damaged("it is nested too deeply"));
        }
        let keeps_styles = node.at(&["altChunkPr", "matchSrc"]).is_some_and(Node::is_on);
        let chunk = Chunk::import(self.package, part, self.chunks.len(), keeps_styles, &mut self.warnings)?;
        let tree = chunk.adapt(&self.package.read_kept_xml(&chunk.main_part)?);
        let body = tree.root().child("body").ok_or_else(|| crate::package::foreign::xml(tree.root().name()))?;
        let host = (self.part.clone(), self.relationships.clone());
        (self.part, self.relationships) =
            (chunk.main_part.as_str().into(), self.package.relationships(&chunk.main_part));
        self.open_chunks.push(chunk.default_style());
        self.chunks.push(chunk);
        let blocks = self.story(body);
        self.open_chunks.pop();
        (self.part, self.relationships) = host;
        Ok(blocks)
    }
}
