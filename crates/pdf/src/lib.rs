//! Writes laid-out pages as PDF, one after another. Internal to `docx2pdf`: this crate has no stable interface.

mod catalog;
mod content;
mod deflate;
mod file;
mod font;
mod metadata;
mod navigation;
mod picture;
mod standard;
mod tags;

use std::io::Write;
use std::sync::Arc;

use docx2pdf_raster::Renderer;
use docx2pdf_scene::{Deadline, DocumentInfo, Page, Size, Warning};
use pdf_writer::Ref;

use content::{Painter, Resources};
use file::File;
pub use standard::{Archival, Conformance};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub conformance: Conformance,
    pub tags: bool,
    pub outline: bool,
    /// Pictures with more pixels to the inch are reduced.
    pub max_picture_ppi: Option<u32>,
    /// JPEG pictures are encoded anew at this quality, where that makes them smaller.
    pub jpeg_quality: Option<u8>,
    /// Unix time, in place of the document's own dates.
    pub timestamp: Option<i64>,
    /// The minor version to claim, from 5 to 7, in place of 7. PDF/A-1 is always 1.4.
    pub version: Option<u8>,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error("the PDF would not conform to {0}")]
    Nonconforming(String),
}

/// What is kept of a page once its content is written.
struct PageRecord {
    id: Ref,
    content: Ref,
    size: Size,
    resources: Resources,
}

/// The bytes depend on the pages and the options alone, however many threads the current rayon pool has.
pub struct Writer<'a> {
    info: &'a DocumentInfo,
    options: Options,
    file: File<'a>,
    pages: Vec<PageRecord>,
    fonts: font::Fonts,
    pictures: picture::Pictures,
    paints: content::Paints,
    navigation: navigation::Navigation,
    tags: tags::Tags,
    renderer: Arc<Renderer>,
}

impl<'a> Writer<'a> {
    /// After an error, what `sink` has received is not a PDF.
    pub fn new(sink: &'a mut dyn Write, info: &'a DocumentInfo, options: Options, deadline: &Deadline) -> Writer<'a> {
        let archival = options.conformance.archival;
        let version = if archival == Some(Archival::A1) { 4 } else { options.version.unwrap_or(7).clamp(5, 7) };
        Writer {
            info,
            options,
            file: File::new(sink, version, deadline.clone()),
            pages: Vec::new(),
            fonts: Default::default(),
            pictures: Default::default(),
            paints: Default::default(),
            navigation: Default::default(),
            tags: Default::default(),
            renderer: Default::default(),
        }
    }

    pub fn add_page(&mut self, page: &Page) -> Result<(), Error> {
        let (id, content) = (self.file.reserve(), self.file.reserve());
        self.file.findings.page_size(page.size, self.pages.len());
        let (operators, resources) = Painter::page(self, page);
        self.file.later(move |batch| batch.deflated(content, &operators, |_| {}));
        self.pages.push(PageRecord { id, content, size: page.size, resources });
        Ok(self.file.check()?)
    }

    /// Ends the file, and tells what could not be written.
    pub fn finish(mut self) -> Result<Vec<Warning>, Error> {
        std::mem::take(&mut self.fonts).write(&mut self.file, self.options.conformance);
        let catalog = self.write_catalog();
        let info = self.write_info();
        self.file.close_pack();
        self.file.settle();
        let findings = std::mem::take(&mut self.file.findings);
        if let Some(reason) = findings.objection(&self.options, &self.info.metadata) {
            return Err(Error::Nonconforming(reason));
        }
        self.file.finish(catalog, info)?;
        Ok(findings.warnings)
    }
}
