//! The space between paragraphs.

use docx2pdf_scene::Pt;
use docx2pdf_style::{Block, ParagraphFormat, Spacing};

use super::{Container, Flow, Opening};

const AUTOMATIC: Pt = Pt(14.0);
/// With `doNotUseHTMLParagraphAutoSpacing`, before and after, where no length is stated.
const FIXED_AUTOMATIC: [Pt; 2] = [Pt(5.0), Pt(10.0)];
/// The unit of spacing in lines where there is no grid.
const LINE: Pt = Pt(12.0);

impl<'a> Flow<'_, 'a> {
    /// The paragraphs before and after a block. Frames are not in the flow.
    pub(super) fn neighbours(&self, block: usize) -> [Option<&'a ParagraphFormat>; 2] {
        let in_flow = |block: &&Block| !matches!(block, Block::Frame(_));
        let (before, after) = (&self.story[..block], &self.story[block + 1..]);
        [before.iter().rev().take(8).find(in_flow), after.iter().take(8).find(in_flow)]
            .map(|block| block?.as_paragraph().map(|paragraph| &*paragraph.format))
    }

    /// A paragraph's spacing on one side: 0 before it, 1 after it.
    pub(super) fn length(&self, format: &ParagraphFormat, side: usize) -> Pt {
        match [format.before, format.after][side] {
            Spacing::Fixed(length) => length,
            Spacing::Lines(lines) => self.setting.grid.line_pitch.unwrap_or(LINE) * lines,
            Spacing::Auto(stated) if self.engine.compat.do_not_use_html_paragraph_auto_spacing => {
                stated.unwrap_or(FIXED_AUTOMATIC[side])
            }
            Spacing::Auto(_) => AUTOMATIC,
        }
    }

    /// Whether a paragraph's spacing falls away on one side.
    fn closes_up(&self, format: &ParagraphFormat, block: usize, side: usize) -> bool {
        let is_barred =
            self.setting.container == Container::Cell && self.engine.compat.allow_space_of_same_style_in_table;
        let is_contextual = format.contextual_spacing && !is_barred;
        let Some(other) = self.neighbours(block)[side] else {
            let is_like = match self.story.get(block + 1).filter(|_| side == 1) {
                Some(Block::Table(table)) => {
                    let first = table.rows[0].cells[0].blocks.first().and_then(Block::as_paragraph);
                    first.is_some_and(|first| first.format.style == format.style)
                }
                _ => block == [0, self.story.len() - 1][side] && self.region.like_neighbours[side],
            };
            return is_contextual && is_like;
        };
        (is_contextual && format.style == other.style)
            || (self.is_like_html([format.before, format.after][side])
                && format.list.is_some()
                && format.list == other.list)
    }

    fn is_like_html(&self, spacing: Spacing) -> bool {
        matches!(spacing, Spacing::Auto(_)) && !self.engine.compat.do_not_use_html_paragraph_auto_spacing
    }

    /// The whole gap above a paragraph: the larger of the two spaces, not their sum.
    pub(super) fn gap_before(&self, format: &ParagraphFormat, block: usize) -> Pt {
        let previous = self.neighbours(block)[0];
        let before = self.length(format, 0);
        let before = if self.closes_up(format, block, 0) { Pt::ZERO } else { before };
        let beyond = |after: Pt| {
            if self.engine.compat.do_not_use_html_paragraph_auto_spacing {
                before
            } else {
                (before - after).max(Pt::ZERO)
            }
        };
        match self.region.opening {
            _ if self.state.has_content => {
                self.state.after + beyond(previous.map_or(Pt::ZERO, |it| self.length(it, 1)))
            }
            Opening::Story if self.is_like_html(format.before) => Pt::ZERO,
            // A floating table before it keeps a paragraph from being the first of the document.
            Opening::Story
                if self.setting.container == Container::Body
                    && matches!(self.story[..block].last(), Some(Block::Table(_))) =>
            {
                Pt::ZERO
            }
            Opening::Story => before,
            Opening::Flowed => Pt::ZERO,
            Opening::After(after) => beyond(after),
        }
    }

    pub(super) fn space_after(&self, format: &ParagraphFormat, block: usize) -> Pt {
        let ends_cell = self.setting.container == Container::Cell && block + 1 == self.story.len();
        if self.closes_up(format, block, 1) || (ends_cell && self.is_like_html(format.after)) {
            return Pt::ZERO;
        }
        self.length(format, 1)
    }
}
