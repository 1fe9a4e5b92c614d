//! Follows the begin, separator and end marks of fields, which can nest and can span paragraphs.

use std::sync::Arc;

use docx2pdf_parse::body::{FormField, InlineKind};
use docx2pdf_scene::LinkTarget;

use super::runs::{RunsBuilder, link_target};
use super::{Context, Resolver, StoryKind};
use crate::fields::{Code, Field, Part};
use crate::{Content, RunFormat};

/// Word nests fields no deeper. Deeper ones count as their saved text.
const DEEPEST: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Code,
    /// The saved result is shown as it is.
    Shown,
    /// The saved result is only gathered, because something else is shown.
    Replaced,
}

pub(super) struct OpenField {
    field: Field,
    phase: Phase,
    /// It lies in the code or the replaced result of another field.
    is_swallowed: bool,
    form: Option<Box<FormField>>,
    /// Each run of the code.
    code_runs: Vec<(String, Arc<RunFormat>)>,
    code_format: Arc<RunFormat>,
    result_format: Option<Arc<RunFormat>>,
    link: Option<Arc<LinkTarget>>,
    /// It is a table of contents, or lies in one.
    in_contents: bool,
}

impl OpenField {
    fn swallows(&self) -> bool {
        self.is_swallowed || self.phase != Phase::Shown
    }

    fn add_text(&mut self, text: &str, format: &Arc<RunFormat>) {
        if self.phase == Phase::Code {
            self.code_runs.push((text.to_owned(), format.clone()));
        }
        match (self.phase, self.field.parts.last_mut()) {
            (Phase::Code, Some(Part::Text(code))) => code.push_str(text),
            (Phase::Code, _) => self.field.parts.push(Part::Text(text.to_owned())),
            _ => self.field.saved.push_str(text),
        }
    }

    /// With MERGEFORMAT a new result looks like the old one; otherwise like the start of the code.
    fn format(&self, code: &Code) -> &Arc<RunFormat> {
        let keeps_format = code.values('*').any(|name| name.eq_ignore_ascii_case("MERGEFORMAT"));
        self.result_format.as_ref().filter(|_| keeps_format).unwrap_or(&self.code_format)
    }

    fn needs_result(&self) -> bool {
        self.phase != Phase::Shown || self.result_format.is_none()
    }
}

impl Resolver<'_> {
    pub(super) fn begin_field(&mut self, form: Option<Box<FormField>>, code_format: Arc<RunFormat>) {
        let is_swallowed = self.fields.last().is_some_and(OpenField::swallows);
        let (field, link) = (Field { place: self.memory.paragraph, ..Field::default() }, self.field_link().cloned());
        self.fields.push(OpenField {
            field,
            phase: Phase::Code,
            is_swallowed,
            form,
            code_runs: Vec::new(),
            code_format,
            result_format: None,
            link,
            in_contents: self.is_in_contents(),
        });
    }

    pub(super) fn add_field_code(&mut self, code: &str, format: Arc<RunFormat>) {
        let Some(open) = self.fields.last_mut().filter(|open| open.swallows()) else { return };
        let is_blank = |part: &Part| matches!(part, Part::Text(text) if text.trim().is_empty());
        let begins_code = open.phase == Phase::Code && open.field.parts.iter().all(is_blank);
        open.add_text(code, &format);
        if begins_code {
            open.code_format = format;
        }
    }

    pub(super) fn separate_field(&mut self, context: &Context) {
        let Some(open) = self.fields.last_mut().filter(|open| open.phase == Phase::Code) else { return };
        let code = open.field.saved_code();
        let is_replaced = open.field.is_live(context.kind == StoryKind::Margin)
            || (self.options.update_fields && code.is_updated())
            || matches!(open.form.as_deref(), Some(FormField::CheckBox { .. } | FormField::DropDown(_)));
        open.phase = if is_replaced { Phase::Replaced } else { Phase::Shown };
        open.in_contents |= code.name == "TOC";
        open.link = open.link.take().or_else(|| link_of(&code));
    }

    /// Whether an open field keeps this content from being shown.
    pub(super) fn field_takes(&mut self, kind: &InlineKind, format: &Arc<RunFormat>) -> bool {
        let Some(open) = self.fields.last_mut() else { return false };
        if open.phase != Phase::Code && !matches!(kind, InlineKind::Text(text) if text.is_empty()) {
            open.result_format.get_or_insert_with(|| format.clone());
        }
        match kind {
            // Of a result that is shown, only a number can matter later.
            InlineKind::Text(text) if open.swallows() || open.field.saved.len() < 12 => open.add_text(text, format),
            InlineKind::Symbol { font, character } if open.phase == Phase::Code => {
                let fonts = font.as_ref().map_or(format.fonts.clone(), |font| std::array::from_fn(|_| font.clone()));
                let format = self.cascade.register(RunFormat { fonts, ..RunFormat::clone(format) });
                open.add_text(character.encode_utf8(&mut [0; 4]), &format);
            }
            _ => {}
        }
        open.swallows()
    }

    pub(super) fn is_in_contents(&self) -> bool {
        self.fields.last().is_some_and(|open| open.in_contents)
    }

    pub(super) fn field_link(&self) -> Option<&Arc<LinkTarget>> {
        self.fields.last()?.link.as_ref()
    }

    pub(super) fn end_field(&mut self, builder: &mut RunsBuilder, context: &Context) {
        let Some(mut open) = self.fields.pop() else { return };
        // A field in another's result gives that one a result, even if its own is empty.
        if let Some(outer) = self.fields.last_mut().filter(|outer| outer.phase == Phase::Shown) {
            outer.result_format.get_or_insert_with(|| open.code_format.clone());
        }
        let code = open.field.saved_code();
        let computed = self.compute(&code, &open.field, open.needs_result(), open.phase != Phase::Code, context);
        open.field.is_settled = computed.is_some() || !open.needs_result();
        open.field.saved = computed.unwrap_or(open.field.saved);
        let depth = self.fields.len();
        match self.fields.last_mut() {
            Some(outer) if outer.phase == Phase::Code && depth < DEEPEST => {
                // The switches of an inner EQ are part of the outer one.
                let inner = if code.name == "EQ" { code.tail } else { open.field.saved.clone() };
                outer.code_runs.push((inner, open.code_format));
                let has_settled_code = open.field.nested().all(|nested| nested.is_settled);
                open.field.is_settled &= has_settled_code;
                outer.field.parts.push(Part::Field(open.field));
            }
            Some(outer) if open.is_swallowed => outer.add_text(&open.field.saved, &open.code_format),
            _ if open.needs_result() => self.show_computed(open, &code, builder, context),
            _ => {}
        }
        if self.cascade.palette.settings.compat.use_word97_line_break_rules
            && let Some(format) = builder.runs.spans.last().map(|span| span.format.clone())
        {
            builder.push(Content::FieldEnd, &format);
        }
    }

    fn show_computed(&mut self, mut open: OpenField, code: &Code, builder: &mut RunsBuilder, context: &Context) {
        let format = open.format(code).clone();
        if format.hidden {
            return;
        }
        // The field stays open while its result is added, so that the result takes its link.
        let (form, field, runs) =
            (open.form.take(), std::mem::take(&mut open.field), std::mem::take(&mut open.code_runs));
        self.fields.push(OpenField { link: open.link.or_else(|| link_of(code)), ..open });
        self.update_link(builder);
        self.fields.pop();
        match form.map(|form| *form) {
            Some(FormField::CheckBox { checked, size }) => builder.push(Content::CheckBox { checked, size }, &format),
            Some(FormField::DropDown(text) | FormField::Text(text)) => builder.push_text(&text, &format),
            None if field.is_settled => builder.push_text(&field.saved, &format),
            None if code.waits_for_layout() || self.memory.references.text_of(&code.name).is_some() => {
                self.dependencies(context).add(&field);
                builder.push(Content::Field(Box::new(field)), &format);
            }
            None => {
                if self.draw_field(code, runs, &format, builder).is_none() {
                    builder.push_text(&field.saved, &format);
                }
            }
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
