//! Lays a resolved document out on pages as Word does. Internal to `docx2pdf`: this crate has no stable interface.

mod border;
mod canvas;
mod effects;
mod engine;
mod facts;
mod float;
mod flow;
mod geometry;
mod inline;
mod math;
mod page;
mod table;

use std::ops::ControlFlow;

use docx2pdf_fonts::{FontLibrary, FontUse};
use docx2pdf_parse::package::Package;
use docx2pdf_scene::{Deadline, Page, Warning};
use docx2pdf_style::Resolved;

use crate::engine::Engine;

#[derive(Clone, Copy)]
pub struct Control<'a> {
    pub max_pages: usize,
    pub deadline: &'a Deadline,
}

#[derive(Debug)]
pub struct Report {
    /// Those of every stage.
    pub warnings: Vec<Warning>,
    pub fonts: Vec<FontUse>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("layout was interrupted")]
    Interrupted,
    #[error("the document has too many pages")]
    TooManyPages,
    #[error("the next page depends on what the abridged body lacks")]
    Abridged,
}

/// Hands each page to `sink` as soon as nothing later can change it, until the sink breaks off.
pub fn layout(
    document: &Resolved,
    package: &Package<'_>,
    fonts: &FontLibrary,
    control: &Control<'_>,
    sink: &mut dyn FnMut(Page) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let engine = Engine::new(document, package, fonts, *control);
    page::paginate(&engine, sink)?;
    Ok(engine.report())
}
