//! The content of a paragraph, as spans of one format each.

use std::sync::Arc;

use docx2pdf_parse::body::{self as source, Inline, InlineKind, Ruby};
use docx2pdf_parse::package::LONGEST_TARGET;
use docx2pdf_parse::props::Name;
use docx2pdf_scene::{LinkTarget, NodeId, Role};

use super::{Context, Resolver};
use crate::cascade::RunBase;
use crate::{Content, Link, Object, RunFormat, Runs, Span};

pub(super) struct RunsBuilder {
    pub runs: Runs,
    pub node: NodeId,
    /// The targets of the `w:hyperlink` elements that are open.
    targets: Vec<Option<Arc<LinkTarget>>>,
    link: Option<Arc<Link>>,
    /// No text is added to this many spans.
    ended_spans: usize,
    pub in_legacy_control: bool,
}

impl RunsBuilder {
    pub fn new(node: NodeId) -> RunsBuilder {
        RunsBuilder {
            runs: Runs::default(),
            node,
            targets: Vec::new(),
            link: None,
            ended_spans: 0,
            in_legacy_control: false,
        }
    }

    /// At the edge of a control, so that text is shaped alike whether or not the control becomes a field.
    pub fn end_span(&mut self) {
        self.ended_spans = self.runs.spans.len();
    }

    /// Most paragraphs of a table have one run, and a list that grows by itself starts with room for four.
    pub fn reserve_for(&mut self, content: &[Inline]) {
        let length = |inline: &Inline| if let InlineKind::Text(text) = &inline.kind { text.len() } else { 0 };
        self.runs.text.reserve_exact(content.iter().map(length).sum());
        self.runs.spans.reserve_exact(content.len().min(4));
    }

    pub fn push(&mut self, content: Content, format: &Arc<RunFormat>) {
        self.runs.spans.push(Span { content, format: format.clone(), link: self.link.clone() });
    }

    pub fn push_text(&mut self, text: &str, format: &Arc<RunFormat>) {
        let start = self.runs.text.len();
        self.runs.text.push_str(text);
        let end = self.runs.text.len();
        let node_of = |link: &Option<Arc<Link>>| link.as_ref().map(|link| link.node);
        match self.runs.spans.iter_mut().skip(self.ended_spans).next_back() {
            _ if text.is_empty() => {}
            Some(Span { content: Content::Text(range), format: last, link })
                if last.id == format.id && node_of(link) == node_of(&self.link) =>
            {
                range.end = end;
            }
            _ => self.push(Content::Text(start..end), format),
        }
    }
}

/// Only these kinds of address become live links.
pub(super) fn link_target(url: Option<&str>, bookmark: Option<&str>) -> Option<Arc<LinkTarget>> {
    // Every line of a link repeats its address.
    if [url, bookmark].iter().flatten().any(|address| address.len() > LONGEST_TARGET) {
        return None;
    }
    let Some(url) = url.map(str::trim).filter(|url| !url.is_empty()) else {
        return bookmark.map(|name| Arc::new(LinkTarget::Destination(name.into())));
    };
    if let Some(name) = url.strip_prefix('#') {
        return link_target(None, Some(name));
    }
    let scheme = url.split_once(':')?.0.to_ascii_lowercase();
    let address = bookmark.map_or_else(|| url.to_owned(), |fragment| format!("{url}#{fragment}"));
    matches!(scheme.as_str(), "http" | "https" | "mailto" | "tel").then(|| Arc::new(LinkTarget::Url(address)))
}

impl Resolver<'_> {
    pub(super) fn inlines(
        &mut self,
        content: Vec<Inline>,
        base: &RunBase,
        builder: &mut RunsBuilder,
        context: &Context,
    ) {
        for Inline { props, revisions, kind } in content {
            if self.drops_any(&revisions) {
                continue;
            }
            let props = if self.is_in_contents() { self.cascade.without_link_style(props) } else { props };
            let format = self.cascade.run(base, &props);
            let format = self.marked(format, &revisions);
            let format = self.in_control(format);
            match kind {
                InlineKind::FieldBegin(start) => self.begin_field(start, format, context),
                InlineKind::FieldSeparator => self.separate_field(context),
                InlineKind::FieldEnd => {
                    self.end_field(base, builder, context);
                    self.end_legacy_control(builder);
                }
                InlineKind::ControlStart(control) => self.begin_control(control, format, builder, context),
                InlineKind::ControlEnd => self.end_control(builder),
                InlineKind::LinkStart { url, bookmark } => {
                    builder.targets.push(link_target(url.as_deref(), bookmark.as_deref()));
                }
                InlineKind::LinkEnd => drop(builder.targets.pop()),
                InlineKind::BookmarkStart { id, name } => {
                    self.memory.begin_bookmark(id, &name, builder, context);
                    builder.push(Content::Bookmark(name), &format);
                }
                InlineKind::BookmarkEnd { id } => self.memory.end_bookmark(id, builder),
                InlineKind::CommentStart(id) => self.open_comment(id),
                InlineKind::CommentEnd(id) => self.close_comment(id),
                InlineKind::CommentReference(id) => self.comment_reference(id, &format, builder, context),
                InlineKind::Notice(warning) if !format.hidden && !self.field_swallows() => self.notice(*warning),
                InlineKind::Notice(_) => {}
                // Outside a field's code, `w:instrText` is ordinary text.
                InlineKind::Text(text) | InlineKind::FieldCode(text) => {
                    if !self.field_takes_text(&text, &format, builder) && !format.hidden {
                        self.update_link(builder);
                        builder.push_text(&text, &format);
                    }
                }
                _ if self.field_takes(&kind, &format) || format.hidden => {}
                _ => {
                    self.update_link(builder);
                    self.visible(kind, &format, base, builder, context);
                }
            }
        }
    }

    pub(super) fn update_link(&mut self, builder: &mut RunsBuilder) {
        let target = builder.targets.iter().flatten().next().or_else(|| self.field_link()).cloned();
        if target.as_ref().map(Arc::as_ptr) != builder.link.as_ref().map(|link| Arc::as_ptr(&link.target)) {
            let mut node = || self.info.structure.add(Some(builder.node), Role::Link);
            builder.link = target.map(|target| Arc::new(Link { target, node: node() }));
        }
    }

    fn visible(
        &mut self,
        kind: InlineKind,
        format: &Arc<RunFormat>,
        base: &RunBase,
        builder: &mut RunsBuilder,
        context: &Context,
    ) {
        let content = match kind {
            InlineKind::Tab => return builder.push_text("\t", format),
            InlineKind::Symbol { font, character } => return self.symbol(character, font, format, builder),
            InlineKind::Equation(equation) => return self.equation(*equation, format, base, builder),
            InlineKind::NoteMark => return self.note_mark(format, builder),
            InlineKind::NoteReference { kind, id, custom_mark } => {
                return self.note_reference((kind, id), custom_mark, format, builder, context);
            }
            InlineKind::PositionalTab(tab) => Content::PositionalTab(tab),
            InlineKind::Break(kind) => Content::Break(kind),
            InlineKind::NoteSeparator { full_width } => Content::NoteSeparator { full_width },
            InlineKind::Object(object) if object.drawing.hidden => return,
            InlineKind::Object(object) => Content::Object(Box::new(self.object(*object, builder.node, context))),
            InlineKind::Ruby(ruby) => {
                let [base, guide] = [ruby.base, ruby.guide].map(|content| {
                    let mut part = RunsBuilder::new(builder.node);
                    self.inlines(content, base, &mut part, context);
                    part.runs
                });
                Content::Ruby(Box::new(Ruby { base, guide, align: ruby.align, raise: ruby.raise }))
            }
            // `inlines` has dealt with these. There is no catch-all, so that a new kind cannot be lost.
            InlineKind::Text(_)
            | InlineKind::FieldBegin(_)
            | InlineKind::FieldCode(_)
            | InlineKind::FieldSeparator
            | InlineKind::FieldEnd
            | InlineKind::LinkStart { .. }
            | InlineKind::LinkEnd
            | InlineKind::BookmarkStart { .. }
            | InlineKind::BookmarkEnd { .. }
            | InlineKind::CommentStart(_)
            | InlineKind::CommentEnd(_)
            | InlineKind::CommentReference(_)
            | InlineKind::ControlStart(_)
            | InlineKind::ControlEnd
            | InlineKind::Notice(_) => return,
        };
        builder.push(content, format);
    }

    pub(super) fn symbol(
        &mut self,
        character: char,
        font: Option<Name>,
        format: &Arc<RunFormat>,
        builder: &mut RunsBuilder,
    ) {
        let in_font =
            |font: Name| RunFormat { fonts: std::array::from_fn(|_| font.clone()), ..RunFormat::clone(format) };
        let format = font.map_or_else(|| format.clone(), |font| self.cascade.register(in_font(font)));
        builder.push_text(character.encode_utf8(&mut [0; 4]), &format);
    }

    fn object(
        &mut self,
        source::Object { drawing, stories }: source::Object,
        parent: NodeId,
        context: &Context,
    ) -> Object {
        let (id, node) = (self.next_id(), self.object_node(&drawing, parent));
        let inner = Context { kind: context.kind, in_text_box: true, parent: Some(node), ..Context::default() };
        let stories = stories.into_iter().map(|blocks| Arc::new(self.story(blocks, &inner))).collect();
        Object { id, node, link: link_target(drawing.link.as_deref(), None), drawing, stories }
    }
}
