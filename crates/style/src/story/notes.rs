//! Footnotes and endnotes: their numbers, their text and their separators.

use std::sync::Arc;

use docx2pdf_parse::body::{self as source, Inline, InlineKind, NoteKind};
use docx2pdf_parse::props::{LineRule, Name, NoteProps, ParagraphProps, Restart, SectionProps};
use docx2pdf_parse::{Note, NoteRole};
use docx2pdf_scene::{Pt, Role, Warning, WarningKind};
use rustc_hash::FxHashMap;

use super::runs::RunsBuilder;
use super::{Context, Resolver, StoryKind};
use crate::{Block, Content, Footnote, Id, RunFormat, Separators, Story, number_format};

#[derive(Clone)]
enum Number {
    Known(String),
    /// That of the footnote with this index, which is known only once it has a page.
    WithinPage(usize),
}

#[derive(Default)]
struct Counter {
    props: NoteProps,
    used: i32,
}

pub(super) struct Notes {
    pub footnotes: Vec<Footnote>,
    /// The text of the endnotes that have been referred to and not yet placed.
    endnotes: Story,
    unused: FxHashMap<(NoteKind, i32), Note>,
    counters: [Counter; 2],
    /// The number of the note whose text is being resolved.
    current: Option<Number>,
    /// The references in headers, notes and comments, each with its paragraph.
    called_elsewhere: Vec<(Id, (NoteKind, i32))>,
}

impl Notes {
    pub fn new(unused: FxHashMap<(NoteKind, i32), Note>) -> Notes {
        let (footnotes, endnotes, counters, called_elsewhere) = Default::default();
        Notes { footnotes, endnotes, unused, counters, current: None, called_elsewhere }
    }

    /// About the notes that only a story other than the body calls.
    pub fn unplaced(&self) -> impl Iterator<Item = (Id, Warning)> {
        let warning = || Warning::new(WarningKind::NotDrawn, "a note that is called from outside the body is left out");
        self.called_elsewhere
            .iter()
            .filter(|(_, key)| self.unused.contains_key(key))
            .map(move |(id, _)| (*id, warning()))
    }

    pub fn begin_section(&mut self, section: &SectionProps) {
        for (counter, props) in self.counters.iter_mut().zip([&section.footnotes, &section.endnotes]) {
            counter.props = props.clone();
            if props.restart == Some(Restart::EachSection) {
                counter.used = 0;
            }
        }
    }

    fn format_and_start(&self, kind: NoteKind) -> (Name, i32) {
        let props = &self.counters[kind as usize].props;
        let default = if kind == NoteKind::Footnote { "decimal" } else { "lowerRoman" };
        (props.format.clone().unwrap_or_else(|| default.into()), props.start.unwrap_or(1))
    }

    fn next_number(&mut self, kind: NoteKind, language: Option<&str>) -> Number {
        let (format, start) = self.format_and_start(kind);
        let counter = &mut self.counters[kind as usize];
        if kind == NoteKind::Footnote && counter.props.restart == Some(Restart::EachPage) {
            return Number::WithinPage(self.footnotes.len());
        }
        counter.used += 1;
        Number::Known(number_format::format_in(start.saturating_add(counter.used - 1), &format, language))
    }
}

impl Resolver<'_> {
    pub(super) fn note_reference(
        &mut self,
        key: (NoteKind, i32),
        custom_mark: bool,
        format: &Arc<RunFormat>,
        builder: &mut RunsBuilder,
        context: &Context,
    ) {
        if context.kind != StoryKind::Body {
            self.notes.called_elsewhere.push((self.memory.paragraph, key));
            return self.note_mark(format, builder);
        }
        let source = self.notes.unused.remove(&key).map(|note| note.blocks).unwrap_or_else(|| {
            let message = format!("the note with the id {} is missing or is called twice, and has no text here", key.1);
            self.notice(Warning::new(WarningKind::NotDrawn, message));
            Vec::new()
        });
        if context.in_text_box && key.0 == NoteKind::Footnote {
            self.notice(Warning::new(WarningKind::NotDrawn, "a footnote that is called from a text box is left out"));
        }
        self.notes.current = (!custom_mark).then(|| self.notes.next_number(key.0, format.language.as_deref()));
        self.note_mark(format, builder);
        let parent = Some(self.info.structure.add(Some(builder.node), Role::Note));
        let mut blocks = self.story(source, &Context { kind: StoryKind::Note, parent, ..Context::default() });
        let is_numbered_by_page = matches!(self.notes.current.take(), Some(Number::WithinPage(_)));
        if key.0 == NoteKind::Endnote {
            return self.notes.endnotes.append(&mut blocks);
        }
        self.body_dependencies.references |= is_numbered_by_page;
        builder.push(Content::Footnote(self.notes.footnotes.len()), format);
        let page_numbering = is_numbered_by_page.then(|| self.notes.format_and_start(key.0));
        self.notes.footnotes.push(Footnote { blocks, page_numbering });
    }

    pub(super) fn note_mark(&mut self, format: &Arc<RunFormat>, builder: &mut RunsBuilder) {
        match &self.notes.current {
            Some(Number::Known(number)) => builder.push_text(number, format),
            Some(Number::WithinPage(index)) => builder.push(Content::FootnoteNumber(*index), format),
            None => {}
        }
    }

    /// The endnotes that wait to be placed, under their separator.
    pub(super) fn take_endnotes(&mut self) -> Story {
        let mut notes = std::mem::take(&mut self.notes.endnotes);
        if !notes.is_empty() {
            let mut separator = self.separator(NoteKind::Endnote, NoteRole::Separator);
            for block in &mut separator {
                if let Block::Paragraph(paragraph) = block {
                    Arc::make_mut(&mut paragraph.format).keep_next = true;
                }
            }
            notes.splice(..0, separator);
        }
        notes
    }

    pub(super) fn footnote_separators(&mut self) -> Separators {
        let roles = [NoteRole::Separator, NoteRole::ContinuationSeparator, NoteRole::ContinuationNotice];
        let [first, continuation, mut continuation_notice] = roles.map(|role| self.separator(NoteKind::Footnote, role));
        if !self.cascade.palette.settings.compat.is_legacy() {
            continuation_notice.retain(|block| !block.as_paragraph().is_some_and(|it| it.runs.is_empty()));
        }
        Separators { first, continuation, continuation_notice }
    }

    pub(super) fn separator(&mut self, kind: NoteKind, role: NoteRole) -> Story {
        let matching = self.notes.unused.iter().filter(|(key, note)| key.0 == kind && note.role == role);
        let key = matching.map(|(key, _)| key.1).min().map(|id| (kind, id));
        let stated = key.and_then(|key| self.notes.unused.remove(&key)).map(|note| note.blocks);
        let context = Context { kind: StoryKind::Note, ..Context::default() };
        self.story(stated.unwrap_or_else(|| stock_separator(role)), &context)
    }
}

fn stock_separator(role: NoteRole) -> Vec<source::Block> {
    if role == NoteRole::ContinuationNotice {
        return Vec::new();
    }
    let single = (Some(Pt(12.0)), Some(LineRule::Auto));
    let props = ParagraphProps { after: Some(Pt::ZERO), line: single.0, line_rule: single.1, ..Default::default() };
    let kind = InlineKind::NoteSeparator { full_width: role == NoteRole::ContinuationSeparator };
    let content = vec![Inline { props: Arc::default(), revisions: Default::default(), kind }];
    vec![source::Block::Paragraph(source::Paragraph { props: Arc::new(props), content, ..Default::default() })]
}
