//! Fields. Most show their saved result; those that depend on the pages are kept as code for layout to evaluate.

pub(crate) mod barcode;
pub(crate) mod cells;
mod code;
mod condition;
mod counters;
mod date;
pub(crate) mod equation;
mod evaluate;
mod formula;
mod references;
pub(crate) mod switches;

use docx2pdf_parse::props::Name;

pub use barcode::BarCode;
pub use cells::CellAddress;
pub use code::{Code, Field, Part};
pub(crate) use condition::Condition;
pub(crate) use counters::Counters;
pub(crate) use date::DateTime;
pub(crate) use evaluate::cited_label;
pub use references::References;
pub(crate) use references::{Bookmark, EVERY_PAGE, WHOLE_LABEL};
pub(crate) use switches::Locale;

use crate::Id;

/// What layout knows about the page that a field is on.
pub trait PageFacts {
    /// The page's number, and the name of its section's number format.
    fn page(&self) -> (i32, &str);
    /// The chapter's number and its separator, where the section puts them before the page number.
    fn chapter_prefix(&self) -> String;
    fn references(&self) -> &References;
    fn decimal(&self) -> char;
    fn section(&self) -> usize;
    fn total_pages(&self) -> usize;
    fn section_pages(&self) -> usize;
    /// The number and number format of a bookmark's page.
    fn page_of(&self, bookmark: &str) -> Option<(i32, &str)>;
    /// The text that STYLEREF finds, looking from the page's top or from its foot.
    fn styled_text(&self, style: &str, from_bottom: bool) -> Option<&StyledText>;
}

/// A paragraph, or a stretch of one, in a style that a field asks for.
#[derive(Clone, Debug)]
pub struct StyledText {
    pub paragraph: Id,
    pub style: Name,
    pub text: String,
    /// The paragraph's list label.
    pub label: String,
}

/// What fields need to know that is settled only after their own page.
#[derive(Clone, Debug, Default)]
pub struct Dependencies {
    pub page_counts: bool,
    /// Bookmarks' pages, or footnotes' numbers within their pages.
    pub references: bool,
    /// The styles that STYLEREF fields name.
    pub styles: Vec<String>,
}

impl Dependencies {
    pub(crate) fn add(&mut self, field: &Field) {
        let code = field.saved_code();
        match code.name.as_str() {
            "NUMPAGES" | "SECTIONPAGES" => self.page_counts = true,
            "PAGEREF" => self.references = true,
            "STYLEREF" => self.styles.extend(code.argument(0).map(style_name).filter(|it| !self.styles.contains(it))),
            _ => {}
        }
        field.nested().for_each(|nested| self.add(nested));
    }
}

/// A bare digit names a built-in heading.
pub(crate) fn style_name(argument: &str) -> String {
    match argument.as_bytes() {
        [b'1'..=b'9'] => format!("heading {argument}"),
        _ => argument.to_lowercase(),
    }
}
