//! Resolves a document's styles, lists, fields and revisions. Internal to `docx2pdf`: this crate has no stable
//! interface.

mod cascade;
pub mod fields;
mod format;
mod language;
mod lists;
mod model;
pub mod number_format;
mod story;

pub use docx2pdf_parse::body::{Break, PositionalTab, Ruby, RubyAlign};
pub use docx2pdf_parse::compat::Compat;
pub use docx2pdf_parse::drawing::Sides;
pub use docx2pdf_parse::numbering::Suffix;
pub use docx2pdf_parse::props;
pub use docx2pdf_parse::settings::{Compression, Hyphenation, Settings};
pub use format::*;
pub use model::*;
pub use story::resolve;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub markup: Markup,
    pub update_fields: bool,
    /// `w:updateFields` and `w:dirty` are not obeyed.
    pub ignores_update_requests: bool,
    /// Unix time, for date fields.
    pub now: Option<i64>,
    /// Whether content controls and legacy form fields become the fields of a form.
    pub forms: bool,
}

/// What becomes of tracked changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Markup {
    #[default]
    Final,
    Original,
    All,
}
