//! Puts the body of a chunk in the place of its `w:altChunk`.

use docx2pdf_scene::{Warning, WarningKind};

use super::flow::Flow;
use super::{Block, Inherited, StoryReader};
use crate::Error;
use crate::chunk::Chunk;
use crate::error::damaged;
use crate::xml::{Node, Ns};

/// An archive can hold itself.
const DEEPEST: usize = 4;

impl StoryReader<'_> {
    pub(super) fn chunk(&mut self, node: Node<'_>, inherited: &Inherited, flow: &mut Flow) {
        let (package, relationships) = (self.package, self.relationships.clone());
        let open = |index, warnings: &mut _| {
            let part = node.attr_in(Ns::Relationships, "id").and_then(|id| relationships.part(id));
            let part = part.ok_or_else(|| damaged("it is missing, or lies outside the document"))?;
            Chunk::import(package, part, index, node.at(&["altChunkPr", "matchSrc"]).is_some_and(Node::is_on), warnings)
        };
        if let Some(blocks) = self.imported(open, inherited, flow) {
            flow.interrupt();
            flow.blocks.extend(blocks);
        }
    }

    /// The body of the chunk that `open` gives for its index.
    pub(super) fn imported(
        &mut self,
        open: impl FnOnce(usize, &mut Vec<Warning>) -> Result<Chunk, Error>,
        inherited: &Inherited,
        flow: &mut Flow,
    ) -> Option<Vec<Block>> {
        if self.failure.is_some() {
            return None;
        }
        let is_too_deep = self.open_chunks.len() >= DEEPEST;
        let chunk = if is_too_deep {
            Err(damaged("it is nested too deeply"))
        } else {
            open(self.chunks.len(), &mut self.warnings)
        };
        match chunk.and_then(|chunk| self.import(chunk, inherited)) {
            Ok(blocks) => return Some(blocks),
            Err(limit @ Error::Limit(_)) => self.failure = Some(limit),
            Err(error) => {
                self.notice(WarningKind::NotDrawn, &format!("an imported file is left out: {error}"), inherited, flow)
            }
        }
        None
    }

    fn import(&mut self, chunk: Chunk, inherited: &Inherited) -> Result<Vec<Block>, Error> {
        let tree = chunk.adapt(&self.package.read_kept_xml(&chunk.main_part)?);
        let body = tree.root().child("body").ok_or_else(|| crate::package::foreign::xml(tree.root().name()))?;
        let host = (self.part.clone(), self.relationships.clone());
        (self.part, self.relationships) =
            (chunk.main_part.as_str().into(), self.package.relationships(&chunk.main_part));
        self.open_chunks.push(chunk.default_style());
        self.chunks.push(chunk);
        let blocks = self.story_with(body, inherited);
        self.open_chunks.pop();
        (self.part, self.relationships) = host;
        Ok(blocks)
    }
}
