//! Measures a paragraph: collects its content, finds fonts and widths, then the places where lines may break.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use docx2pdf_scene::Pt;
use docx2pdf_style::{
    Break, Content, FontSlot, Indent, Label, Link, Paragraph, ParagraphFormat, RunFormat, Runs, Span, Suffix,
};

use super::itemize::Itemizer;
use super::paint::automatic_color;
use super::unit::{Indents, Kind, MarkAfterBreak, Payload, Prepared};
use super::{bidi, east_asian, opportunities};
use crate::engine::Engine;
use crate::facts::Question;
use crate::flow::Setting;

/// A span with its fields evaluated.
pub(super) struct Source<'a> {
    pub text: Cow<'a, str>,
    /// None for text.
    pub payload: Option<Payload<'a>>,
    pub format: &'a RunFormat,
    pub link: Option<&'a Link>,
}

/// What stands for an object in the text.
pub(super) const OBJECT: &str = "\u{FFFC}";

impl<'a> Engine<'a> {
    /// Fields are evaluated anew on each page, unless the paragraph has begun on an earlier one.
    pub fn prepare(&self, paragraph: &'a Paragraph, setting: &Setting, has_begun: bool) -> Rc<Prepared<'a>> {
        let version = self.facts.borrow().version;
        let cached = self.prepared.borrow_mut().slot(paragraph.id).clone();
        if let Some(known) = cached.filter(|known| has_begun || known.facts_version.is_none_or(|it| it == version)) {
            return known;
        }
        self.facts.borrow().note_measured(paragraph.id);
        let label = paragraph.label.as_deref();
        let page = self.compat.split_pg_break_and_para_mark;
        let prepared = self.prepare_runs(&paragraph.runs, label, &paragraph.format, &paragraph.mark, setting);
        let prepared =
            Rc::new(Prepared { mark_after_break: MarkAfterBreak { line: !paragraph.ends_section, page }, ..prepared });
        *self.prepared.borrow_mut().slot(paragraph.id) = Some(prepared.clone());
        prepared
    }

    pub(super) fn prepare_runs(
        &self,
        runs: &'a Runs,
        label: Option<&'a Label>,
        format: &'a ParagraphFormat,
        mark: &'a RunFormat,
        setting: &Setting,
    ) -> Prepared<'a> {
        let mut sources = label.map(label_sources).unwrap_or_default();
        let mut label_sources = sources.len();
        self.collect(runs, format, setting, &mut sources);
        // A label follows a page break that opens its paragraph, if text does.
        let is_page_break = |it: &Source<'_>| matches!(it.payload, Some(Payload::Other(Content::Break(Break::Page))));
        let is_bookmark = |it: &&Source<'_>| matches!(it.payload, Some(Payload::Other(Content::Bookmark(_))));
        let first = label_sources + sources[label_sources..].iter().take_while(is_bookmark).count();
        if label.is_some() && sources.get(first).is_some_and(is_page_break) && sources.len() > first + 1 {
            sources[..=first].rotate_left(label_sources);
            label_sources = first + 1;
        }
        let is_live = |content: &Content| matches!(content, Content::Field(_) | Content::FootnoteNumber(_));
        let facts_version = runs.spans.iter().any(|span| is_live(&span.content)).then(|| self.facts.borrow().version);
        Prepared { label, facts_version, ..self.prepare_sources(sources, label_sources, format, mark, setting) }
    }

    pub(super) fn prepare_sources(
        &self,
        sources: Vec<Source<'a>>,
        label_sources: usize,
        format: &'a ParagraphFormat,
        mark: &'a RunFormat,
        setting: &Setting,
    ) -> Prepared<'a> {
        let levels = bidi::levels(&sources, label_sources, format.right_to_left);
        let mut itemizer = Itemizer::new(self, setting, &sources, levels.as_deref());
        let mut label_end = 0;
        for (index, source) in sources.into_iter().enumerate() {
            let end = itemizer.add(source);
            label_end = if index < label_sources { end } else { label_end };
        }
        let (units, pieces) = itemizer.finish();
        let mark_slot = if mark.right_to_left || mark.complex_script { FontSlot::Complex } else { FontSlot::Ascii };
        let mut prepared = Prepared {
            format,
            units,
            pieces,
            label: None,
            label_end,
            indents: Indents::default(),
            mark: self
                .line_of(&self.font(mark, mark_slot), mark.weighted(mark_slot).size)
                .with_effects(mark, mark.weighted(mark_slot).size),
            is_bidirectional: levels.is_some(),
            mark_after_break: MarkAfterBreak::default(),
            facts_version: None,
        };
        opportunities::mark(&mut prepared, self);
        super::dictionary::mark(&mut prepared);
        east_asian::space(&mut prepared, self, setting);
        super::boxes::fit_and_pad(&mut prepared);
        if let Some(width) = setting.fitted_width {
            super::boxes::fit(&mut prepared.units, width);
        }
        prepared.indents = self.indents(&prepared, mark, setting);
        prepared
    }

    fn collect(
        &self,
        runs: &'a Runs,
        paragraph: &'a ParagraphFormat,
        setting: &Setting,
        sources: &mut Vec<Source<'a>>,
    ) {
        sources.reserve(runs.spans.len());
        for (index, span) in runs.spans.iter().enumerate() {
            let format = &*span.format;
            if let Content::Equation(equation) = &span.content {
                let color = automatic_color(format, paragraph, setting);
                sources.extend(self.equation_sources(equation, runs, index, color));
                continue;
            }
            let boxed = self.inline_box(span, runs, paragraph, setting).map(Payload::Box);
            let (text, payload) = match &span.content {
                _ if boxed.is_some() => (OBJECT.into(), boxed),
                Content::Text(range) => (runs.text[range.clone()].into(), None),
                Content::Field(field) => {
                    let result = self.facts.borrow_mut().answer(Question::Field(field));
                    sources.extend(
                        field.dress(result, &span.format).into_iter().flat_map(|run| result_sources(run, span)),
                    );
                    continue;
                }
                Content::FootnoteNumber(note) => {
                    (self.facts.borrow_mut().answer(Question::FootnoteNumber(*note)).into(), None)
                }
                Content::Object(object) if object.drawing.anchor.is_none() => {
                    (OBJECT.into(), Some(Payload::Drawing(&object.drawing, Some(object))))
                }
                other => (OBJECT.into(), Some(Payload::Other(other))),
            };
            sources.push(Source { text, payload, format, link: span.link.as_deref() });
        }
    }

    /// A first-line indent counts in characters of the paragraph's first run; the others in those of normal text.
    fn indents(&self, prepared: &Prepared<'_>, mark: &RunFormat, setting: &Setting) -> Indents {
        let grid = setting.grid.character_extra.unwrap_or_default();
        let first = (prepared.label_end..prepared.units.len()).find(|&unit| prepared.units[unit].kind != Kind::Marker);
        let first = first.map_or(mark, |unit| prepared.piece(unit).format);
        let length =
            |indent: Indent, character: Pt| indent.characters.map_or(indent.length, |count| (character + grid) * count);
        let (format, normal) = (prepared.format, self.document.normal_text.simple.size);
        let first_line = length(format.first_line_indent, first.simple.size + first.spacing * 2.0);
        let hangs_outward = format.start_indent.characters.is_some() && first_line < Pt::ZERO;
        let start = length(format.start_indent, normal) - if hangs_outward { first_line } else { Pt::ZERO };
        Indents { start, end: length(format.end_indent, normal), first_line }
    }
}

/// A run of a field's result, with its line breaks.
fn result_sources<'a>((text, format): (String, &'a Arc<RunFormat>), span: &'a Span) -> Vec<Source<'a>> {
    const LINE_BREAK: &Content = &Content::Break(Break::Line);
    let source = |text, payload| Source { text, payload, format, link: span.link.as_deref() };
    let line =
        |line: &str| [source(OBJECT.into(), Some(Payload::Other(LINE_BREAK))), source(line.to_owned().into(), None)];
    text.split('\n').flat_map(line).skip(1).collect()
}

fn label_sources(label: &Label) -> Vec<Source<'_>> {
    let source = |text, payload| Source { text: Cow::Borrowed(text), payload, format: &label.format, link: None };
    let suffix = match label.suffix {
        Suffix::Tab | Suffix::Legacy { .. } => "\t",
        Suffix::Space => " ",
        Suffix::Nothing => "",
    };
    let body = match &label.picture {
        Some(picture) => source(OBJECT, Some(Payload::Drawing(picture, None))),
        None => source(&label.text, None),
    };
    vec![body, source(suffix, None)]
}
