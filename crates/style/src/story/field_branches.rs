//! An IF shows the text that it chooses as that stands in its code: with its formats, fields, pictures, paragraphs and
//! tables.

use std::sync::Arc;

use super::Resolver;
use super::field_state::Phase;
use super::runs::RunsBuilder;
use crate::RunFormat;
use crate::fields::Condition;

/// The two sides of the comparison and the two texts.
const MOST_QUOTATIONS: usize = 4;

#[derive(Default)]
pub(super) struct Branches {
    holds: Option<bool>,
    has_shown: bool,
    quotations: usize,
    in_quotes: bool,
    after_backslash: bool,
}

impl Branches {
    pub fn has_shown(&self) -> bool {
        self.has_shown
    }

    /// The text up to the next quotation mark that no backslash protects, and what follows that mark.
    fn split<'t>(&mut self, text: &'t str) -> (&'t str, Option<&'t str>) {
        let is_mark = |character| {
            let is_protected = self.after_backslash;
            self.after_backslash = character == '\\' && !is_protected;
            !is_protected && (character == '"' || character == if self.in_quotes { '”' } else { '“' })
        };
        text.split_once(is_mark).map_or((text, None), |(own, rest)| (own, Some(rest)))
    }
}

impl Resolver<'_> {
    /// Takes in some of the innermost field's code.
    pub(super) fn add_code(&mut self, mut text: &str, format: &Arc<RunFormat>, builder: &mut RunsBuilder) {
        while let Some(open) = self.fields.last_mut() {
            let Some(branches) = &mut open.branches else { return open.add_text(text, format) };
            let (own, rest) = branches.split(text);
            if open.phase == Phase::Code {
                open.add_text(own, format);
            } else if !format.hidden {
                self.update_link(builder);
                builder.push_text(&own.replace("\\\"", "\"").replace("\\\\", "\\"), format);
            }
            let Some(rest) = rest else { return };
            self.pass_quotation_mark(format);
            text = rest;
        }
    }

    fn pass_quotation_mark(&mut self, format: &Arc<RunFormat>) {
        let Some(open) = self.fields.last_mut() else { return };
        let Some(branches) = &mut open.branches else { return };
        branches.in_quotes = !branches.in_quotes;
        branches.quotations += usize::from(branches.in_quotes);
        let mut is_chosen = false;
        if branches.in_quotes
            && branches.quotations <= MOST_QUOTATIONS
            && let Some(Condition { results, .. }) = Condition::read(&open.field.saved_code().tail)
        {
            let references = &self.memory.references;
            let decide = || Some(Condition::read(&open.field.early_code(references)?.tail)?.holds(references));
            branches.holds = branches.holds.or_else(decide);
            is_chosen = branches.holds.is_some_and(|holds| results.len() == usize::from(!holds));
        }
        branches.has_shown |= is_chosen;
        // The objects of a text that is passed over are not missed.
        open.took_object &= branches.in_quotes || branches.holds.is_none();
        open.phase = Phase::Code;
        open.add_text("\"", format);
        open.phase = if is_chosen { Phase::Branch } else { Phase::Code };
    }
}
