//! The blocks of a story: paragraphs that run together, and those that form a frame.

use std::rc::Rc;

use docx2pdf_parse::body as source;
use docx2pdf_parse::props::FrameProps;
use docx2pdf_scene::NodeId;

use super::divisions::division_of;
use super::runs::RunsBuilder;
use super::structure::{OpenLists, Stretch};
use super::{Context, Resolver};
use crate::cascade::ParagraphStyle;
use crate::{Block, Frame, Id, Label, Paragraph, Story, number_format};

impl Resolver<'_> {
    /// A story of its own: fields that are open around it do not reach in.
    pub(super) fn story(&mut self, blocks: Vec<source::Block>, context: &Context) -> Story {
        let outer = std::mem::take(&mut self.fields);
        let control = self.control.take();
        let story = self.blocks(blocks, context);
        self.drop_open_fields();
        (self.fields, self.control) = (outer, control);
        story
    }

    pub(super) fn blocks(&mut self, blocks: Vec<source::Block>, context: &Context) -> Story {
        let mut story = Vec::with_capacity(blocks.len());
        let mut lists = OpenLists::default();
        let mut blocks = blocks.into_iter().peekable();
        let mut division = None;
        while let Some(block) = blocks.next() {
            let division_above = std::mem::replace(&mut division, division_of(&block));
            let mut paragraph = match block {
                source::Block::Paragraph(paragraph) => paragraph,
                source::Block::Table(table) => {
                    lists = OpenLists::default();
                    let above = matches!(story.last(), Some(Block::Table(above)) if above.position.is_none());
                    let below =
                        matches!(blocks.peek(), Some(source::Block::Table(below)) if below.props.position.is_none());
                    let joins = [above, below].map(|touches| touches && table.props.position.is_none());
                    let frame = self.frame_around(&table, context);
                    if let Some(table) = self.table(*table, joins, context) {
                        self.push_block(Block::Table(Box::new(table)), frame.as_ref(), &mut story);
                    }
                    continue;
                }
            };
            let mut pieces = vec![self.take_piece(&mut paragraph, context)];
            while self.runs_on(&paragraph, context)
                && let Some(source::Block::Paragraph(next)) =
                    blocks.next_if(|next| self.may_join(&paragraph, next, context))
            {
                paragraph = next;
                pieces.push(self.take_piece(&mut paragraph, context));
            }
            let style = self.ruling_style(&pieces);
            let may_vanish = self.runs_on(&paragraph, context) && (blocks.peek().is_some() || !story.is_empty());
            if may_vanish && !pieces.iter().any(|piece| self.shows_anything(piece)) {
                // Hidden marks still open and close fields.
                self.add_pieces(pieces, &mut RunsBuilder::new(NodeId(0)), context);
                continue;
            }
            // An empty paragraph that only ends a section takes no number, and one that is all hidden shows none.
            let is_empty =
                (paragraph.section.is_some() || style.mark.hidden) && !pieces.iter().any(|it| self.shows_anything(it));
            let mut draft = self.begin_paragraph(pieces, style, &mut lists, context);
            while self.field_swallows()
                && let Some(next) = blocks.next()
            {
                paragraph = self.run_on_in_field(next, &mut draft, context).unwrap_or(paragraph);
            }
            let style = draft.style.clone();
            let label = self.label(&draft, is_empty && paragraph.section.is_some()).filter(|_| !is_empty);
            let mut resolved = self.end_paragraph(draft, label, context);
            if let Some(id) = division {
                let neighbours = [division_above, blocks.peek().and_then(division_of)];
                self.put_in_division(&mut resolved.format, id, neighbours, context);
            }
            let frame = style.frame.as_ref().filter(|_| context.table.is_none() && !context.in_text_box);
            let resolved = Paragraph { ends_section: paragraph.section.is_some(), ..resolved };
            self.push_block(Block::Paragraph(resolved), frame, &mut story);
        }
        super::touching::squeeze(&mut story);
        story
    }

    /// A table that does not float by itself lies in the frame of its first paragraph.
    fn frame_around(&mut self, table: &source::Table, context: &Context) -> Option<FrameProps> {
        let source::Block::Paragraph(first) = table.rows.first()?.cells.first()?.blocks.first()? else { return None };
        if table.props.position.is_some() || context.table.is_some() || context.in_text_box {
            return None;
        }
        self.cascade.paragraph(&first.props, None, &self.lists).frame.clone()
    }

    fn take_piece(&mut self, paragraph: &mut source::Paragraph, context: &Context) -> Piece {
        if paragraph.nears_gap {
            self.first_uncertain.get_or_insert(Id(self.ids));
        }
        let style = self.cascade.paragraph(&paragraph.props, context.table.as_ref(), &self.lists);
        Piece { style, content: std::mem::take(&mut paragraph.content), is_removed: self.mark_is_removed(paragraph) }
    }

    pub(super) fn mark_is_removed(&self, paragraph: &source::Paragraph) -> bool {
        let revisions = paragraph.props.mark.iter().flat_map(|mark| [&mark.revision, &mark.earlier_revision]);
        revisions.flatten().any(|revision| self.drops(revision))
    }

    /// A paragraph whose mark is hidden or taken away by a tracked change runs on into the next.
    fn runs_on(&mut self, paragraph: &source::Paragraph, context: &Context) -> bool {
        self.mark_is_removed(paragraph)
            || self.cascade.paragraph(&paragraph.props, context.table.as_ref(), &self.lists).mark.hidden
    }

    /// A hidden mark joins no paragraphs across the edge of a frame.
    fn may_join(&mut self, first: &source::Paragraph, next: &source::Block, context: &Context) -> bool {
        let source::Block::Paragraph(next) = next else { return false };
        let styles = [first, next].map(|it| self.cascade.paragraph(&it.props, context.table.as_ref(), &self.lists));
        self.mark_is_removed(first) || styles[0].frame == styles[1].frame
    }

    fn shows_anything(&mut self, piece: &Piece) -> bool {
        piece.content.iter().any(|inline| {
            use source::InlineKind::{BookmarkEnd, BookmarkStart, ControlEnd, ControlStart, Notice};
            !matches!(inline.kind, BookmarkStart { .. } | BookmarkEnd { .. } | ControlStart(_) | ControlEnd | Notice(_))
                && !self.drops_any(&inline.revisions)
                && !self.cascade.run(&piece.style.base, &inline.props).hidden
        })
    }

    /// Of paragraphs that run together, the first that still has a mark and shows something formats them all.
    fn ruling_style(&mut self, pieces: &[Piece]) -> Rc<ParagraphStyle> {
        let last = pieces.len() - 1;
        let ruling = pieces[..last].iter().position(|piece| !piece.is_removed && self.shows_anything(piece));
        pieces[ruling.unwrap_or(last)].style.clone()
    }

    fn begin_paragraph(
        &mut self,
        pieces: Vec<Piece>,
        style: Rc<ParagraphStyle>,
        lists: &mut OpenLists,
        context: &Context,
    ) -> Draft {
        let id = self.next_id();
        let (node, label_node) = self.paragraph_nodes(&style, lists, context);
        self.memory.begin_paragraph(id, style.format.outline_level);
        let mut builder = RunsBuilder::new(node);
        builder.reserve_for(&pieces[0].content);
        let stretches = self.add_pieces(pieces, &mut builder, context);
        Draft { id, label_node, style, builder, stretches }
    }

    /// Gives their stretches, if there are several.
    fn add_pieces(&mut self, pieces: Vec<Piece>, builder: &mut RunsBuilder, context: &Context) -> Vec<Stretch> {
        let (count, mut stretches, mut start) = (pieces.len(), Vec::new(), 0);
        for (index, piece) in pieces.into_iter().enumerate() {
            self.inlines(piece.content, &piece.style.base, builder, context);
            let end = builder.runs.text.len();
            if count > 1 && end > start && (!piece.is_removed || index + 1 == count) {
                let text = std::mem::replace(&mut start, end)..end;
                stretches.push(Stretch { format: piece.style.format.clone(), text });
            }
        }
        stretches
    }

    /// A mark in a field's code or in a replaced result is not shown, nor is a table there. Gives the block if it is a
    /// paragraph, without its content.
    fn run_on_in_field(
        &mut self,
        block: source::Block,
        draft: &mut Draft,
        context: &Context,
    ) -> Option<source::Paragraph> {
        match block {
            source::Block::Paragraph(mut paragraph) => {
                let piece = self.take_piece(&mut paragraph, context);
                self.field_takes(&source::InlineKind::Break(source::Break::Line), &piece.style.mark);
                if draft.builder.runs.is_empty() {
                    draft.style = piece.style.clone();
                }
                self.inlines(piece.content, &piece.style.base, &mut draft.builder, context);
                Some(paragraph)
            }
            source::Block::Table(table) => {
                let blocks = table.rows.into_iter().flat_map(|row| row.cells).flat_map(|cell| cell.blocks);
                blocks.for_each(|block| drop(self.run_on_in_field(block, draft, context)));
                None
            }
        }
    }

    fn label(&mut self, draft: &Draft, is_uncounted: bool) -> Option<Box<Label>> {
        let (list, format) = draft.style.list.as_ref().filter(|_| !is_uncounted)?;
        if let Some(language) = format.language.as_ref().filter(|it| number_format::lacks_words(&list.level.format, it))
        {
            self.notice_language(language);
        }
        let label = Label {
            text: self.lists.advance(list, format.language.as_deref()),
            picture: self.lists.picture(&list.level),
            format: format.clone(),
            justification: list.level.justification,
            suffix: list.level.suffix,
            node: draft.label_node,
        };
        (!format.hidden).then(|| Box::new(label))
    }

    fn end_paragraph(&mut self, draft: Draft, label: Option<Box<Label>>, context: &Context) -> Paragraph {
        let Draft { id, style, builder, stretches, .. } = draft;
        let (format, mark, runs) = (style.format.clone(), style.mark.clone(), builder.runs);
        let mut paragraph = Paragraph { id, node: builder.node, format, mark, label, runs, ends_section: false };
        let whole = [Stretch { format: style.format.clone(), text: 0..paragraph.runs.text.len() }];
        let stretches = if stretches.len() > 1 { &stretches[..] } else { &whole };
        self.memory.end_paragraph(&paragraph, stretches);
        self.index(&mut paragraph, stretches, context);
        paragraph
    }

    /// Neighbouring blocks with equal frame properties share one frame.
    fn push_block(&mut self, block: Block, frame: Option<&FrameProps>, story: &mut Story) {
        match (frame, story.last_mut()) {
            (None, _) => story.push(block),
            (Some(props), Some(Block::Frame(open))) if open.props == *props => open.blocks.push(block),
            (Some(props), _) => {
                story.push(Block::Frame(Box::new(Frame {
                    id: self.next_id(),
                    props: props.clone(),
                    blocks: vec![block],
                })));
            }
        }
    }
}

/// The content of one `w:p`.
struct Piece {
    style: Rc<ParagraphStyle>,
    content: Vec<source::Inline>,
    is_removed: bool,
}

/// A paragraph whose content is being resolved.
struct Draft {
    id: Id,
    label_node: NodeId,
    style: Rc<ParagraphStyle>,
    builder: RunsBuilder,
    stretches: Vec<Stretch>,
}
