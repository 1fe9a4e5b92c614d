//! Tracked changes and comments.

use std::sync::Arc;

use docx2pdf_parse as source;
use docx2pdf_parse::body::{Block, Inline, InlineKind, Revisions};
use docx2pdf_parse::props::{BorderStyle, Name, Revision, RevisionKind, RunProps, UnderlineStyle};
use docx2pdf_scene::Color;
use rustc_hash::FxHashMap;

use super::runs::RunsBuilder;
use super::{Context, Resolver, StoryKind};
use crate::{Comment, Content, Markup, RunFormat};

/// Authors take these in the order in which they appear.
const AUTHOR_COLORS: [u32; 8] = [0xD13438, 0x0078D4, 0x5C2E91, 0x498205, 0xCC3595, 0x7160E8, 0x038387, 0x6D5700];
const MOVE_COLOR: Color = Color::from_rgb(0x00B050);

type MarkKey = (usize, [Option<Revision>; 2], Option<Color>);

pub(super) struct Review {
    pub comments: Vec<Comment>,
    unused: FxHashMap<i32, source::Comment>,
    replies: FxHashMap<i32, Vec<i32>>,
    authors: FxHashMap<Name, Color>,
    /// The comments whose range is open, with their colours.
    open: Vec<(i32, Color)>,
    formats: FxHashMap<MarkKey, Arc<RunFormat>>,
}

impl Review {
    pub fn new(comments: Vec<source::Comment>) -> Review {
        let mut replies = FxHashMap::<_, Vec<_>>::default();
        for (parent, reply) in comments.iter().filter_map(|comment| Some((comment.parent?, comment.id))) {
            replies.entry(parent).or_default().push(reply);
        }
        let unused = comments.into_iter().map(|comment| (comment.id, comment)).collect();
        let (comments, authors, open, formats) = Default::default();
        Review { comments, unused, replies, authors, open, formats }
    }

    fn color_of(&mut self, author: &Name) -> Color {
        let next = Color::from_rgb(AUTHOR_COLORS[self.authors.len() % AUTHOR_COLORS.len()]);
        *self.authors.entry(author.clone()).or_insert(next)
    }

    fn mark(&mut self, format: &mut RunFormat, revision: &Revision) {
        let is_move = matches!(revision.kind, RevisionKind::MovedFrom | RevisionKind::MovedTo);
        let underline = |line| Some(UnderlineStyle { line, heavy: false, words_only: false });
        match revision.kind {
            RevisionKind::Inserted => format.underline = underline(BorderStyle::Single),
            RevisionKind::MovedTo => format.underline = underline(BorderStyle::Double),
            RevisionKind::Deleted => format.strike = true,
            RevisionKind::MovedFrom => format.double_strike = true,
        }
        format.color = Some(if is_move { MOVE_COLOR } else { self.color_of(&revision.author) });
        (format.underline_color, format.revised) = (None, true);
    }
}

impl Resolver<'_> {
    /// Whether what a tracked change marks is left out.
    pub(super) fn drops(&self, revision: &Revision) -> bool {
        match self.options.markup {
            Markup::Final => revision.removes(),
            Markup::Original => !revision.removes(),
            Markup::All => false,
        }
    }

    pub(super) fn drops_any(&self, revisions: &Revisions) -> bool {
        [&revisions.added, &revisions.removed].into_iter().flatten().any(|revision| self.drops(revision))
    }

    /// A format with the colours of the changes and the comment that its run lies in.
    pub(super) fn marked(&mut self, format: Arc<RunFormat>, revisions: &Revisions) -> Arc<RunFormat> {
        if self.options.markup != Markup::All {
            return format;
        }
        let changes = [&revisions.added, &revisions.removed].map(|revision| revision.as_deref().cloned());
        let key = (format.id, changes, self.review.open.last().map(|(_, color)| *color));
        if let Some(known) = self.review.formats.get(&key) {
            return known.clone();
        }
        let mut marked = RunFormat::clone(&format);
        key.1.iter().flatten().for_each(|revision| self.review.mark(&mut marked, revision));
        marked.highlight = key.2.map(|color| color.mix(Color::WHITE, 0.85)).or(marked.highlight);
        let marked = self.cascade.register(marked);
        self.review.formats.insert(key, marked.clone());
        marked
    }

    pub(super) fn open_comment(&mut self, id: i32) {
        let Some(comment) = self.review.unused.get(&id).filter(|_| self.options.markup == Markup::All) else { return };
        if comment.parent.is_none() {
            let color = self.review.color_of(&comment.author.clone());
            self.review.open.push((id, color));
        }
    }

    pub(super) fn close_comment(&mut self, id: i32) {
        if let Some(index) = self.review.open.iter().rposition(|(open, _)| *open == id) {
            self.review.open.remove(index);
        }
    }

    pub(super) fn comment_reference(
        &mut self,
        id: i32,
        format: &Arc<RunFormat>,
        builder: &mut RunsBuilder,
        context: &Context,
    ) {
        self.close_comment(id);
        let is_root = self.review.unused.get(&id).is_some_and(|comment| comment.parent.is_none());
        if self.options.markup != Markup::All || context.kind == StoryKind::Comment || !is_root {
            return;
        }
        let ids = [id].into_iter().chain(self.review.replies.remove(&id).unwrap_or_default());
        let thread: Vec<_> = ids.filter_map(|id| self.review.unused.remove(&id)).collect();
        let (color, resolved) = (self.review.color_of(&thread[0].author), thread[0].resolved);
        let number = self.review.comments.len() + 1;
        let blocks = thread.into_iter().enumerate().flat_map(|(reply, comment)| headed(comment, number, reply));
        let open = std::mem::take(&mut self.review.open);
        let blocks = self.story(blocks.collect(), &Context { kind: StoryKind::Comment, ..Context::default() });
        self.review.open = open;
        builder.push(Content::Comment(self.review.comments.len()), format);
        self.review.comments.push(Comment { blocks, color, resolved });
    }
}

/// A comment's blocks, beginning as in Word's balloons: `Commented [AB1]: `, or `Commented [CD1R1]: ` for a reply.
fn headed(mut comment: source::Comment, number: usize, reply: usize) -> Vec<Block> {
    let reply = if reply > 0 { format!("R{reply}") } else { String::new() };
    let state = if comment.resolved { "Resolved" } else { "Commented" };
    if let Some(Block::Paragraph(first)) = comment.blocks.first_mut() {
        let kind = InlineKind::Text(format!("{state} [{}{number}{reply}]: ", comment.initials));
        let props = Arc::new(RunProps { bold: Some(true), ..RunProps::default() });
        first.content.insert(0, Inline { props, revisions: Revisions::default(), kind });
    }
    comment.blocks
}
