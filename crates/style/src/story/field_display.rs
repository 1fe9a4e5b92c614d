//! Shows a field whose saved result does not stand, or says why it cannot.

use std::sync::Arc;

use docx2pdf_parse::body::{Break, FormField};
use docx2pdf_parse::math::{Element, Kind, Math, Row};
use docx2pdf_parse::props::Name;
use docx2pdf_scene::{Pt, Role, Warning, WarningKind};

use super::passages::{Passage, copy};
use super::runs::RunsBuilder;
use super::{Context, Resolver};
use crate::cascade::RunBase;
use crate::fields::barcode::postnet;
use crate::fields::{BarCode, Code, Field, equation, switches};
use crate::{Content, Equation, RunFormat, Weighted};

/// What Windows-1252 has where Unicode has controls.
const WINDOWS_SIGNS: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
/// The fields that never have a result, and those whose result may well be nothing.
const SILENT: &str = "XE TC TA RD PRIVATE SET ASK ADDIN NEXT NEXTIF SKIPIF PRINT HYPERLINK FORMTEXT MACROBUTTON \
    GOTOBUTTON TOC INDEX PRINTDATE";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Saved {
    /// It has no separator.
    Nothing,
    Empty,
    Result,
}

pub(super) struct Computed {
    pub field: Field,
    /// Each run of the code.
    pub runs: Vec<(String, Arc<RunFormat>)>,
    pub form: Option<Box<FormField>>,
    pub format: Arc<RunFormat>,
    pub saved: Saved,
    pub took_object: bool,
}

fn push_result(field: &Field, text: String, format: &Arc<RunFormat>, builder: &mut RunsBuilder) {
    for (text, format) in field.dress(text, format) {
        for (index, line) in text.split('\n').enumerate() {
            if index > 0 {
                builder.push(Content::Break(Break::Line), format);
            }
            builder.push_text(line.trim_end_matches('\r'), format);
        }
    }
}

/// Why a field that we have not computed is worth a warning.
fn shortfall(code: &Code, field: &Field, saved: Saved) -> Option<&'static str> {
    let is_empty = field.saved.is_empty();
    let is_silent = code.name.is_empty() || code.is_property() || SILENT.split(' ').any(|name| name == code.name);
    Some(match code.name.as_str() {
        "DISPLAYBARCODE" | "MERGEBARCODE" | "BARCODE" => "names no kind of bar code that can hold its data",
        "ADVANCE" => "does not move the text: only \\r does",
        "INCLUDETEXT" | "INCLUDEPICTURE" | "INCLUDE" | "IMPORT" | "LINK" | "DDE" | "DDEAUTO" | "DATABASE"
            if saved != Saved::Result =>
        {
            "has no saved result, and other files are never read"
        }
        "TOC" if code.has('b') || code.has('f') => "has no saved result, and cannot be computed",
        _ if code.is_logic() && !is_empty => "cannot be computed, and keeps its saved result",
        _ if is_silent || !is_empty || (saved != Saved::Nothing && !code.is_logic()) => return None,
        _ => "has no saved result, and cannot be computed",
    })
}

impl Resolver<'_> {
    pub(super) fn notice_about(&mut self, code: &Code, kind: WarningKind, fault: &str) {
        self.notice(Warning::new(kind, format!("the field {{{:.40}{:.60}}} {fault}", code.name, code.tail.trim_end())));
    }

    pub(super) fn show_computed(
        &mut self,
        Computed { field, runs, form, format, saved, took_object }: Computed,
        code: &Code,
        base: &RunBase,
        builder: &mut RunsBuilder,
        context: &Context,
    ) {
        match form.map(|form| *form) {
            Some(FormField::CheckBox { checked, size }) => {
                return builder.push(Content::CheckBox { checked, size }, &format);
            }
            Some(FormField::DropDown(text) | FormField::Text(text)) => return builder.push_text(&text, &format),
            None if self.show_passage(code, base, builder, context) => return,
            None if !field.is_settled && self.draw_field(code, runs, &format, builder).is_some() => return,
            None => {}
        }
        if took_object && (code.is_logic() || code.name == "REF") {
            self.notice_about(code, WarningKind::NotDrawn, "is computed as text, without its pictures and notes");
        }
        if let Some(language) = field.language.clone().filter(|language| switches::lacks_words(code, language)) {
            self.notice_language(&language);
        }
        let can_tell = code.is_logic() && self.memory.word_count.is_some();
        let result = match can_tell.then(|| field.early_result(&self.memory.references)).flatten() {
            _ if field.is_settled => Some(field.saved.clone()),
            Some(result) => result,
            None if code.waits_for_layout() || self.memory.references.text_of(&code.name).is_some() => {
                return self.leave_to_layout(field, code, &format, builder, context);
            }
            None => None,
        };
        if let (None, Some(fault)) = (&result, shortfall(code, &field, saved)) {
            self.notice_about(code, WarningKind::NotDrawn, fault);
        }
        push_result(&field, result.unwrap_or_else(|| field.saved.clone()), &format, builder);
    }

    fn leave_to_layout(
        &mut self,
        field: Field,
        code: &Code,
        format: &Arc<RunFormat>,
        builder: &mut RunsBuilder,
        context: &Context,
    ) {
        if let ("REF" | "PAGEREF" | "NOTEREF", Some(name)) = (code.name.as_str(), code.argument(0)) {
            self.memory.citations.push((self.memory.paragraph, name.to_owned()));
        }
        self.dependencies(context).add(&field);
        builder.push(Content::Field(Box::new(field)), format);
    }

    /// Whether the field is a REF whose bookmark's content has been copied.
    fn show_passage(&mut self, code: &Code, base: &RunBase, builder: &mut RunsBuilder, context: &Context) -> bool {
        let passage = code.cited_content().and_then(|name| self.memory.passages.get(&name));
        let Some(Passage::Content(content)) = passage.filter(|_| self.memory.may_still_copy()) else { return false };
        let (content, bytes): (Vec<_>, Vec<usize>) = content.iter().filter_map(copy).unzip();
        self.memory.may_copy(bytes.iter().sum());
        self.inlines(content, base, builder, context);
        true
    }

    /// The fields whose result is not plain text. None for any other.
    fn draw_field(
        &mut self,
        code: &Code,
        runs: Vec<(String, Arc<RunFormat>)>,
        format: &Arc<RunFormat>,
        builder: &mut RunsBuilder,
    ) -> Option<()> {
        let points =
            |switch| code.values(switch).next()?.parse::<f64>().ok().filter(|it| (1.0..=1584.0).contains(it)).map(Pt);
        let (row, formats): (Row, _) = match code.name.as_str() {
            "SYMBOL" => {
                let simple = Weighted { size: points('s').unwrap_or(format.simple.size), ..format.simple };
                let sized = self.cascade.register(RunFormat { simple, ..RunFormat::clone(format) });
                self.symbol(symbol(code)?, code.values('f').next().map(Name::from), &sized, builder);
                return Some(());
            }
            "EQ" => {
                let characters =
                    runs.iter().enumerate().flat_map(|(index, run)| run.0.chars().map(move |it| (it, index)));
                let characters: Vec<_> = characters.skip_while(|it| it.0.is_whitespace()).skip("EQ".len()).collect();
                let separator = if self.memory.references.decimal == ',' { ';' } else { ',' };
                (equation::read(&characters, separator), runs.into_iter().map(|run| Some(run.1)).collect())
            }
            "BARCODE" => {
                let argument = code.argument(0)?;
                let address = if code.has('b') { self.memory.references.text_of(argument)? } else { argument };
                (postnet::bars(code, address)?, vec![Some(format.clone())])
            }
            "DISPLAYBARCODE" | "MERGEBARCODE" => return self.bar_code(code, format, builder),
            "ADVANCE" => (vec![Element { format: 0, kind: Kind::Space(points('r')?) }], vec![Some(format.clone())]),
            _ => return None,
        };
        let node = self.info.structure.add(Some(builder.node), Role::Formula { alt: Some(code.tail.trim().into()) });
        let math = Math { lines: vec![row], align: None, formats };
        builder.push(Content::Equation(Box::new(Equation { math, node, is_field: true })), format);
        Some(())
    }

    /// Without a data source, a merge field's value is the bookmark or variable of its name, or else the name itself.
    fn bar_code(&mut self, code: &Code, format: &Arc<RunFormat>, builder: &mut RunsBuilder) -> Option<()> {
        let argument = code.argument(0)?;
        let merged = || self.memory.references.text_of(argument).or_else(|| self.memory.properties.variable(argument));
        let symbol = BarCode::new(code, (code.name == "MERGEBARCODE").then(merged).flatten().unwrap_or(argument))?;
        let node = self.info.structure.add(Some(builder.node), Role::Figure { alt: Some(symbol.data.as_str().into()) });
        builder.push(Content::BarCode(Box::new(symbol), node), format);
        Some(())
    }
}

/// The code is decimal or hexadecimal. In a text font, and without `\u`, it is one of Windows-1252.
fn symbol(code: &Code) -> Option<char> {
    let text = code.argument(0)?.to_ascii_lowercase();
    let number = text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| u32::from_str_radix(digits, 16)).ok()?;
    let is_pictorial = code.values('f').any(|font| font == "Symbol" || font.contains("dings"));
    match number {
        0x80..=0x9F if !is_pictorial && !code.has('u') => WINDOWS_SIGNS.chars().nth(number as usize - 0x80),
        0x20..=0xFF if is_pictorial => char::from_u32(0xF000 + number),
        _ => char::from_u32(number),
    }
}
