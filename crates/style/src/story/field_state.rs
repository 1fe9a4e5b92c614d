//! Follows the begin, separator and end marks of fields, which can nest and can span paragraphs.

use std::sync::Arc;

use docx2pdf_parse::body::{FieldStart, FormField, InlineKind};
use docx2pdf_scene::{LinkTarget, WarningKind};

use super::field_branches::Branches;
use super::field_display::{Computed, Saved};
use super::passages::Passage;
use super::runs::{RunsBuilder, link_target};
use super::{Context, Resolver, StoryKind};
use crate::cascade::RunBase;
use crate::fields::{Code, Field, Part};
use crate::{Content, RunFormat};

/// Word nests fields no deeper. Deeper ones count as their saved text.
const DEEPEST: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    Code,
    /// The part of an IF's code that is its result, which is shown as it comes.
    Branch,
    /// The saved result is shown as it is.
    Shown,
    /// The saved result is only gathered, because something else is shown.
    Replaced,
}

pub(super) struct OpenField {
    pub field: Field,
    pub phase: Phase,
    /// `is_dirty` tells whether it is updated, and both that and `is_locked` pass to the fields within it.
    pub start: FieldStart,
    /// It lies in the code or the replaced result of another field.
    is_swallowed: bool,
    /// Each run of the code.
    pub code_runs: Vec<(String, Arc<RunFormat>)>,
    code_format: Arc<RunFormat>,
    result_format: Option<Arc<RunFormat>>,
    pub link: Option<Arc<LinkTarget>>,
    /// It is a table of contents, or lies in one.
    in_contents: bool,
    pub branches: Option<Branches>,
    /// Its code or its replaced result holds more than text.
    pub took_object: bool,
}

impl OpenField {
    fn swallows(&self) -> bool {
        self.is_swallowed || matches!(self.phase, Phase::Code | Phase::Replaced)
    }

    pub fn add_text(&mut self, text: &str, format: &Arc<RunFormat>) {
        if self.phase == Phase::Code {
            self.code_runs.push((text.to_owned(), format.clone()));
        }
        match (self.phase, self.field.parts.last_mut()) {
            (Phase::Code, Some(Part::Text(code))) => code.push_str(text),
            (Phase::Code, _) => self.field.parts.push(Part::Text(text.to_owned())),
            (Phase::Replaced, _) if format.hidden || text.is_empty() => {}
            (Phase::Replaced, _) => {
                self.field.saved.push_str(text);
                self.field.look.push((text.to_owned(), format.clone()));
            }
            _ => self.field.saved.push_str(text),
        }
    }

    /// A result that is updated looks like the old one, as does any with MERGEFORMAT. Others look like the start of the
    /// code.
    pub fn settle_format(&mut self, code: &Code) -> Arc<RunFormat> {
        let keeps_look = code.has_general("MERGEFORMAT") || (self.start.is_dirty && !code.has_general("CHARFORMAT"));
        if !keeps_look {
            self.field.look.clear();
        }
        self.result_format.as_ref().filter(|_| keeps_look).unwrap_or(&self.code_format).clone()
    }

    fn saved(&self) -> Saved {
        match self.phase {
            Phase::Code | Phase::Branch => Saved::Nothing,
            _ if self.start.lacks_result => Saved::Empty,
            _ => Saved::Result,
        }
    }

    fn needs_result(&self) -> bool {
        self.phase != Phase::Shown || (self.result_format.is_none() && !self.start.is_locked)
    }
}

impl Resolver<'_> {
    pub(super) fn is_asked_to_update(&self, start: &FieldStart) -> bool {
        let is_requested = start.is_dirty || self.cascade.palette.settings.update_fields;
        !start.is_locked && (self.options.update_fields || (is_requested && !self.options.ignores_update_requests))
    }

    /// Whether what comes now lies in a field's code, or in a result that is not shown.
    pub(super) fn field_swallows(&self) -> bool {
        self.fields.last().is_some_and(OpenField::swallows)
    }

    pub(super) fn begin_field(&mut self, mut start: FieldStart, code_format: Arc<RunFormat>, context: &Context) {
        let (outer, is_swallowed) = (self.fields.last().map(|outer| &outer.start), self.field_swallows());
        start.is_locked |= outer.is_some_and(|outer| outer.is_locked);
        start.is_dirty =
            self.is_asked_to_update(&start) || (!start.is_locked && outer.is_some_and(|outer| outer.is_dirty));
        let shows_branch = start.has_rich_branches && !is_swallowed && (start.is_dirty || start.lacks_result);
        self.fields.push(OpenField {
            field: Field { place: self.memory.paragraph, cell: context.cell, ..Field::default() },
            phase: Phase::Code,
            start,
            is_swallowed,
            code_runs: Vec::new(),
            code_format,
            result_format: None,
            link: self.field_link().cloned(),
            in_contents: self.is_in_contents(),
            branches: shows_branch.then(Branches::default),
            took_object: false,
        });
    }

    /// Whether an open field keeps this text from being shown.
    pub(super) fn field_takes_text(&mut self, text: &str, format: &Arc<RunFormat>, builder: &mut RunsBuilder) -> bool {
        let Some(open) = self.fields.last_mut() else { return false };
        match open.phase {
            Phase::Code | Phase::Branch => {
                let is_blank = |part: &Part| matches!(part, Part::Text(text) if text.trim().is_empty());
                if open.field.parts.iter().all(is_blank) {
                    open.code_format = format.clone();
                }
                self.add_code(text, format, builder);
                return true;
            }
            _ if text.is_empty() => {}
            _ => {
                open.result_format.get_or_insert_with(|| format.clone());
                // Of a result that is shown, only a number can matter later.
                if open.swallows() || open.field.saved.len() < 12 {
                    open.add_text(text, format);
                }
            }
        }
        open.swallows()
    }

    /// The same for any other content.
    pub(super) fn field_takes(&mut self, kind: &InlineKind, format: &Arc<RunFormat>) -> bool {
        let Some(open) = self.fields.last_mut().filter(|open| open.phase != Phase::Branch) else { return false };
        if open.phase != Phase::Code {
            open.result_format.get_or_insert_with(|| format.clone());
        }
        match kind {
            _ if !open.swallows() => return false,
            InlineKind::Symbol { font, character } => {
                let fonts = font.as_ref().map_or(format.fonts.clone(), |font| std::array::from_fn(|_| font.clone()));
                let format = self.cascade.register(RunFormat { fonts, ..RunFormat::clone(format) });
                open.add_text(character.encode_utf8(&mut [0; 4]), &format);
            }
            InlineKind::Tab | InlineKind::PositionalTab(_) => open.add_text("\t", format),
            InlineKind::Break(_) => open.add_text("\n", format),
            _ => open.took_object = true,
        }
        true
    }

    pub(super) fn separate_field(&mut self, context: &Context) {
        let Some(mut open) = self.fields.pop_if(|open| matches!(open.phase, Phase::Code | Phase::Branch)) else {
            return;
        };
        let code = open.field.saved_code();
        let follows_clock = matches!(code.name.as_str(), "DATE" | "TIME") && self.options.now.is_some();
        let in_margin = context.kind == StoryKind::Margin;
        // One header serves many pages, so a lock cannot hold its page number.
        let is_live = open.field.is_live(in_margin) && (in_margin || !open.start.is_locked);
        open.start.is_dirty = !is_live && (open.start.is_dirty || (follows_clock && !open.start.is_locked));
        let is_replaced = is_live
            || open.branches.as_ref().is_some_and(Branches::has_shown)
            || (open.start.is_dirty && (follows_clock || self.can_update(&code)))
            || (matches!(code.name.as_str(), "DISPLAYBARCODE" | "MERGEBARCODE") && !open.start.is_locked)
            || matches!(open.start.form.as_deref(), Some(FormField::CheckBox { .. } | FormField::DropDown(_)));
        open.phase = if is_replaced { Phase::Replaced } else { Phase::Shown };
        open.in_contents |= code.name == "TOC";
        open.link = open.link.take().or_else(|| link_of(&code));
        self.fields.push(open);
    }

    fn can_update(&mut self, code: &Code) -> bool {
        match code.cited_content().and_then(|name| self.memory.passages.get(&name)) {
            Some(Passage::Unchanged) => false,
            Some(Passage::Uncopied) => {
                self.notice_about(code, WarningKind::Unsupported, "cites more than we can copy, and is not updated");
                false
            }
            _ => {
                code.is_updated()
                    || (code.switches.iter().all(|it| it.0 == '*')
                        && code.arguments.is_empty()
                        && self.memory.references.text_of(&code.name).is_some())
            }
        }
    }

    pub(super) fn is_in_contents(&self) -> bool {
        self.fields.last().is_some_and(|open| open.in_contents)
    }

    pub(super) fn field_link(&self) -> Option<&Arc<LinkTarget>> {
        self.fields.last()?.link.as_ref()
    }

    pub(super) fn end_field(&mut self, base: &RunBase, builder: &mut RunsBuilder, context: &Context) {
        let Some(mut open) = self.fields.pop() else { return };
        // A field in another's result gives that one a result, even if its own is empty.
        if let Some(outer) = self.fields.last_mut().filter(|outer| outer.phase == Phase::Shown) {
            outer.result_format.get_or_insert_with(|| open.code_format.clone());
        }
        let code = open.field.saved_code();
        let is_wanted = open.needs_result() && !open.branches.as_ref().is_some_and(Branches::has_shown);
        let format = open.settle_format(&code);
        open.field.language = format.language.clone();
        let computed = self.compute(&code, &open.field, is_wanted, open.phase != Phase::Code, context);
        open.field.is_settled = computed.is_some() || !is_wanted;
        open.field.saved = computed.unwrap_or(open.field.saved);
        let depth = self.fields.len();
        match self.fields.last_mut() {
            Some(outer) if outer.phase == Phase::Code && depth < DEEPEST => {
                // The switches of an inner EQ are part of the outer one.
                let inner = if code.name == "EQ" { code.tail } else { open.field.saved.clone() };
                outer.code_runs.push((inner, open.code_format));
                outer.took_object |= open.took_object;
                let has_settled_code = open.field.nested().all(|nested| nested.is_settled);
                open.field.is_settled &= has_settled_code;
                outer.field.parts.push(Part::Field(open.field));
            }
            Some(outer) if open.is_swallowed => outer.add_text(&open.field.saved, &open.code_format),
            _ if is_wanted && !format.hidden => {
                // The field stays open while its result is added, so that the result takes its link.
                let (field, runs) = (std::mem::take(&mut open.field), std::mem::take(&mut open.code_runs));
                let (form, saved) = (open.start.form.take(), open.saved());
                let result = Computed { field, runs, form, format, saved, took_object: open.took_object };
                self.fields.push(OpenField { link: open.link.or_else(|| link_of(&code)), phase: Phase::Shown, ..open });
                self.update_link(builder);
                self.show_computed(result, &code, base, builder, context);
                self.fields.pop();
            }
            _ => {}
        }
        if self.cascade.palette.settings.compat.use_word97_line_break_rules
            && let Some(format) = builder.runs.spans.last().map(|span| span.format.clone())
        {
            builder.push(Content::FieldEnd, &format);
        }
    }

    /// For the end of a story. The survey leaves a field open only if its end lies in a cell that is merged away.
    pub(super) fn drop_open_fields(&mut self) {
        if let Some(open) = std::mem::take(&mut self.fields).iter().find(|open| open.swallows()) {
            self.notice_about(
                &open.field.saved_code(),
                WarningKind::NotDrawn,
                "is never closed, and hides what follows",
            );
        }
    }
}

fn link_of(code: &Code) -> Option<Arc<LinkTarget>> {
    match code.name.as_str() {
        "HYPERLINK" => link_target(code.argument(0), code.values('l').next()),
        "REF" | "PAGEREF" | "NOTEREF" if code.has('h') => link_target(None, code.argument(0)),
        _ => None,
    }
}
