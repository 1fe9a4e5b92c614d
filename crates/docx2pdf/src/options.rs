//! What a caller can choose.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use docx2pdf_pdf::{Archival, Conformance};

use crate::{Error, Limits, PageRanges};

/// How to convert. Start from the default and set what differs.
///
/// ```
/// let mut options = docx2pdf::Options::default();
/// options.system_fonts = false;
/// options.pages = "2,4-6".parse()?;
/// options.pdf.standards = vec![docx2pdf::PdfStandard::A2b];
/// let converter = docx2pdf::Converter::new(options);
/// # Ok::<(), docx2pdf::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Folders of fonts, which come before installed and bundled ones.
    pub font_dirs: Vec<PathBuf>,
    /// Font files in memory, likewise.
    pub font_data: Vec<Arc<[u8]>>,
    /// Whether installed fonts are used. Without them the output is the same on every machine. Default: true.
    pub system_fonts: bool,
    /// Opens encrypted documents. Others ignore it.
    pub password: Option<Password>,
    /// How tracked changes are shown.
    pub markup: Markup,
    /// Computes fields such as cross references anew, in place of showing their saved results.
    pub update_fields: bool,
    /// Unix time, for date fields and the PDF's dates. Without it the PDF carries the document's own dates, and the
    /// clock is read only to update fields.
    pub timestamp: Option<i64>,
    /// The pages of a PDF, and of [`Pages::selected`](crate::Pages::selected). Default: all.
    pub pages: PageRanges,
    /// What concerns PDF alone.
    pub pdf: PdfOptions,
    /// Makes the first warning an error.
    pub strict: bool,
    /// How long one call may take.
    pub timeout: Option<Duration>,
    /// Stops conversions from another thread.
    pub cancel: Option<Cancel>,
    /// What one document may cost.
    pub limits: Limits,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            font_dirs: Vec::new(),
            font_data: Vec::new(),
            system_fonts: true,
            password: None,
            markup: Markup::default(),
            update_fields: false,
            timestamp: None,
            pages: PageRanges::default(),
            pdf: PdfOptions::default(),
            strict: false,
            timeout: None,
            cancel: None,
            limits: Limits::default(),
        }
    }
}

/// How tracked changes are shown. Parses from `final`, `original` and `all`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Markup {
    /// As if all were accepted.
    #[default]
    Final,
    /// As if all were rejected.
    Original,
    /// Marked, with comments.
    All,
}

impl FromStr for Markup {
    type Err = Error;

    fn from_str(name: &str) -> Result<Markup, Error> {
        match name {
            "final" => Ok(Markup::Final),
            "original" => Ok(Markup::Original),
            "all" => Ok(Markup::All),
            _ => Err(Error::InvalidOption(format!("markup is final, original or all, not '{name}'"))),
        }
    }
}

/// What concerns PDF alone.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PdfOptions {
    /// At most one part of PDF/A, and PDF/UA. A document that would not conform is refused.
    pub standards: Vec<PdfStandard>,
    /// In place of the document's own title. Most documents have none, and PDF/UA needs one.
    pub title: Option<String>,
    /// Whether the PDF is tagged for screen readers. Default: true.
    pub tags: bool,
    /// Whether headings become the PDF's outline. Default: true.
    pub outline: bool,
    /// Pictures with more pixels to the inch are reduced to this. Default: none is.
    pub max_picture_ppi: Option<u32>,
    /// From 1 to 100. JPEG pictures are encoded anew at this quality where that makes them smaller.
    pub jpeg_quality: Option<u8>,
    /// 5, 6 or 7, for PDF 1.5 to 1.7. PDF/A-1 is always 1.4. Default: 7.
    pub minor_version: u8,
}

impl Default for PdfOptions {
    fn default() -> PdfOptions {
        PdfOptions {
            standards: Vec::new(),
            title: None,
            tags: true,
            outline: true,
            max_picture_ppi: None,
            jpeg_quality: None,
            minor_version: 7,
        }
    }
}

/// A standard for PDF files. Parses from `a-1b`, `a-2b`, `a-3b` and `ua-1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PdfStandard {
    /// PDF/A-1b, for archives. It allows no transparency.
    A1b,
    /// PDF/A-2b.
    A2b,
    /// PDF/A-3b.
    A3b,
    /// PDF/UA-1, for accessibility. The document needs a title, a language and alternative text for its pictures.
    Ua1,
}

impl FromStr for PdfStandard {
    type Err = Error;

    fn from_str(name: &str) -> Result<PdfStandard, Error> {
        match name {
            "a-1b" => Ok(PdfStandard::A1b),
            "a-2b" => Ok(PdfStandard::A2b),
            "a-3b" => Ok(PdfStandard::A3b),
            "ua-1" => Ok(PdfStandard::Ua1),
            _ => Err(Error::InvalidOption(format!("a PDF standard is a-1b, a-2b, a-3b or ua-1, not '{name}'"))),
        }
    }
}

/// The password of encrypted documents, made from a string with `into`. `Debug` does not show it.
#[derive(Clone)]
pub struct Password(pub(crate) String);

impl<T: Into<String>> From<T> for Password {
    fn from(text: T) -> Password {
        Password(text.into())
    }
}

impl std::fmt::Debug for Password {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Password").finish_non_exhaustive()
    }
}

/// Stops every conversion whose options hold a clone of it, those that start later too.
#[derive(Clone, Debug, Default)]
pub struct Cancel(pub(crate) Arc<AtomicBool>);

impl Cancel {
    /// The conversions soon end with [`Error::Cancelled`].
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`Cancel::cancel`] was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

impl Options {
    /// Finds what contradicts itself or is out of range. Each conversion does this too; call it to fail early.
    pub fn check(&self) -> Result<(), Error> {
        let pdf = &self.pdf;
        let archival = || pdf.standards.iter().filter(|standard| **standard != PdfStandard::Ua1);
        let faults = [
            (archival().any(|part| Some(part) != archival().next()), "a PDF can claim only one part of PDF/A"),
            (pdf.standards.contains(&PdfStandard::Ua1) && !pdf.tags, "PDF/UA needs tags"),
            (pdf.jpeg_quality.is_some_and(|quality| !(1..=100).contains(&quality)), "JPEG quality is from 1 to 100"),
            (pdf.max_picture_ppi == Some(0), "the resolution of pictures must be above 0"),
            (!(5..=7).contains(&pdf.minor_version), "the PDF version is 1.5, 1.6 or 1.7"),
        ];
        if let Some((_, fault)) = faults.iter().find(|(found, _)| *found) {
            return Err(Error::InvalidOption((*fault).into()));
        }
        match self.font_dirs.iter().find(|dir| !dir.is_dir()) {
            Some(dir) => Err(Error::InvalidOption(format!("{} is not a folder of fonts", dir.display()))),
            None => Ok(()),
        }
    }

    pub(crate) fn for_style(&self) -> docx2pdf_style::Options {
        let markup = match self.markup {
            Markup::Final => docx2pdf_style::Markup::Final,
            Markup::Original => docx2pdf_style::Markup::Original,
            Markup::All => docx2pdf_style::Markup::All,
        };
        let clock = || Some(std::time::UNIX_EPOCH.elapsed().ok()?.as_secs() as i64);
        let now = self.timestamp.or_else(|| self.update_fields.then(clock)?);
        docx2pdf_style::Options { markup, update_fields: self.update_fields, now }
    }

    pub(crate) fn for_pdf(&self) -> docx2pdf_pdf::Options {
        let PdfOptions { ref standards, tags, outline, max_picture_ppi, jpeg_quality, minor_version, .. } = self.pdf;
        let archival = standards.iter().find_map(|standard| match standard {
            PdfStandard::A1b => Some(Archival::A1),
            PdfStandard::A2b => Some(Archival::A2),
            PdfStandard::A3b => Some(Archival::A3),
            PdfStandard::Ua1 => None,
        });
        let conformance = Conformance { archival, accessible: standards.contains(&PdfStandard::Ua1) };
        let (timestamp, version) = (self.timestamp, Some(minor_version));
        docx2pdf_pdf::Options { conformance, tags, outline, max_picture_ppi, jpeg_quality, timestamp, version }
    }
}
