//! PDF/A and PDF/UA. While a file is written, whatever a standard might forbid is noted; at the end the file is refused
//! if one that it claims does.

use docx2pdf_scene::{Metadata, Size, Warning};
use pdf_writer::Limits;

use crate::Options;

/// The parts of ISO 19005, each at level B.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Archival {
    A1 = 1,
    A2 = 2,
    A3 = 3,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conformance {
    pub archival: Option<Archival>,
    /// PDF/UA-1, ISO 14289-1.
    pub accessible: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trait {
    Transparency,
    MissingGlyph,
    FontNotEmbedded,
    OddPageSize,
    DeepNesting,
    LargeNumber,
    NoAlternativeText,
    IrregularTable,
}

#[derive(Default)]
pub struct Findings {
    /// Each with the index of the first page on which it was seen.
    traits: Vec<(Trait, Option<usize>)>,
    pub limits: Limits,
    pub warnings: Vec<Warning>,
}

impl Findings {
    pub fn note(&mut self, found: Trait, page: Option<usize>) {
        if !self.traits.iter().any(|(known, _)| *known == found) {
            self.traits.push((found, page));
        }
    }

    pub fn page_size(&mut self, size: Size, page: usize) {
        if size.min_side() < 3.0 || size.max_side() > 14_400.0 {
            self.note(Trait::OddPageSize, Some(page));
        }
    }

    pub fn merge(&mut self, other: &Findings) {
        other.traits.iter().for_each(|&(found, page)| self.note(found, page));
        self.warnings.extend_from_slice(&other.warnings);
    }

    /// The standard that the file would break, and why.
    pub fn objection(&self, options: &Options, metadata: &Metadata) -> Option<String> {
        let Conformance { archival, accessible } = options.conformance;
        let archival =
            archival.and_then(|part| Some(format!("PDF/A-{}b: {}", part as u8, self.against_archival(part)?)));
        let accessible = accessible.then(|| self.against_accessible(options, metadata)).flatten();
        archival.or(accessible.map(|reason| format!("PDF/UA-1: {reason}")))
    }

    fn against_archival(&self, part: Archival) -> Option<String> {
        let common = [Trait::FontNotEmbedded, Trait::DeepNesting];
        let (own, longest_string) = match part {
            Archival::A1 => ([Trait::Transparency, Trait::LargeNumber], 65_535),
            Archival::A2 | Archival::A3 => ([Trait::MissingGlyph, Trait::OddPageSize], 32_767),
        };
        let limits = &self.limits;
        // Text beyond ASCII takes two bytes a character, and a mark before them.
        if limits.str_len() * 2 + 2 > longest_string {
            return Some("a title, address or description is too long".into());
        }
        if part == Archival::A1 && (limits.array_len() > 8191 || limits.dict_entries() > 4095) {
            return Some("the document has too many pages, paragraphs or rows; use PDF/A-2b".into());
        }
        if part == Archival::A1 && limits.real() > 32_767.0 {
            return Some(explain(Trait::LargeNumber).into());
        }
        self.first_of(&[common, own].concat())
    }

    fn against_accessible(&self, options: &Options, metadata: &Metadata) -> Option<String> {
        if !options.tags {
            return Some("tags are turned off".into());
        }
        if crate::metadata::stated(&metadata.title).is_none() {
            return Some("the document has no title; set one in Word under File > Info, or give --pdf-title".into());
        }
        if crate::metadata::language(metadata.language.as_deref()).is_none() {
            return Some("the document states no language; set one in Word under Review > Language".into());
        }
        self.first_of(&[Trait::FontNotEmbedded, Trait::MissingGlyph, Trait::NoAlternativeText, Trait::IrregularTable])
    }

    fn first_of(&self, forbidden: &[Trait]) -> Option<String> {
        let (found, page) = self.traits.iter().find(|(found, _)| forbidden.contains(found))?;
        let place = page.map(|page| format!("on page {}, ", page + 1)).unwrap_or_default();
        Some(place + explain(*found))
    }
}

fn explain(found: Trait) -> &'static str {
    match found {
        Trait::Transparency => "something is translucent; use PDF/A-2b, which allows that",
        Trait::MissingGlyph => "no font has one of the characters; supply a font that has it",
        Trait::FontNotEmbedded => "a font cannot be embedded",
        Trait::OddPageSize => "a side is shorter than 3 points or longer than 200 inches",
        Trait::DeepNesting => "drawings are nested too deeply",
        Trait::LargeNumber => "a coordinate is too large; use PDF/A-2b",
        Trait::NoAlternativeText => "a picture or formula has no alternative text; add it in Word",
        Trait::IrregularTable => "the rows of a table have different numbers of columns",
    }
}
