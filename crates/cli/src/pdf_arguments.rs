//! The flags that concern PDF alone.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueHint};
use docx2pdf::{Error, NamedFile, Options, Password, PdfPermission, PdfStandard};

use crate::{Format, usage};

const PERMISSIONS: [&str; 7] = ["print", "print-sharply", "copy", "modify", "annotate", "fill", "assemble"];

#[derive(Args)]
pub struct PdfArguments {
    /// Conform to a standard, or refuse the document; PDF/A and PDF/UA can be joined by a comma
    #[arg(long, value_name = "STANDARD", value_delimiter = ',', help_heading = "PDF")]
    #[arg(value_parser = PossibleValuesParser::new(["a-1b", "a-2b", "a-3b", "ua-1"]).try_map(|name| name.parse::<PdfStandard>()))]
    pdf_standard: Vec<PdfStandard>,
    /// The title, in place of the document's own; PDF/UA needs one
    #[arg(long, value_name = "TEXT", help_heading = "PDF")]
    pdf_title: Option<String>,
    /// The author, in place of the document's own
    #[arg(long, value_name = "TEXT", help_heading = "PDF")]
    pdf_author: Option<String>,
    /// The subject, in place of the document's own
    #[arg(long, value_name = "TEXT", help_heading = "PDF")]
    pdf_subject: Option<String>,
    /// The keywords, in place of the document's own
    #[arg(long, value_name = "TEXT", help_heading = "PDF")]
    pdf_keywords: Option<String>,
    /// Leave out the tags that screen readers use
    #[arg(long, help_heading = "PDF")]
    no_pdf_tags: bool,
    /// Reduce pictures to this many pixels to the inch
    #[arg(long, value_name = "PPI", help_heading = "PDF")]
    max_picture_ppi: Option<u32>,
    /// Encode JPEG pictures anew at this quality, from 1 to 100, where that makes them smaller
    #[arg(long, value_name = "QUALITY", help_heading = "PDF")]
    jpeg_quality: Option<u8>,
    /// Make content controls and legacy form fields fillable
    #[arg(long, help_heading = "PDF")]
    pdf_forms: bool,
    /// Add another document's pages at the end; may be repeated
    #[arg(long, value_name = "DOCX", value_hint = ValueHint::FilePath, help_heading = "PDF")]
    append: Vec<PathBuf>,
    /// Embed a file; may be repeated
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "PDF")]
    attach: Vec<PathBuf>,
    /// Embed this invoice as Factur-X and ZUGFeRD ask, in PDF/A-3b
    #[arg(long, value_name = "XML", value_hint = ValueHint::FilePath, help_heading = "PDF")]
    factur_x: Option<PathBuf>,

    /// Encrypt the PDF, to be opened with this [default: $DOCX2PDF_PDF_PASSWORD, which other users cannot see]
    #[arg(long, value_name = "PASSWORD", allow_hyphen_values = true, help_heading = "Protection")]
    pdf_password: Option<String>,
    /// The password that lifts what is denied [default: $DOCX2PDF_PDF_OWNER_PASSWORD]
    #[arg(long, value_name = "PASSWORD", allow_hyphen_values = true, help_heading = "Protection")]
    pdf_owner_password: Option<String>,
    /// What readers of the PDF may not do, joined by commas
    #[arg(long, value_name = "WHAT", value_delimiter = ',', help_heading = "Protection")]
    #[arg(value_parser = PossibleValuesParser::new(PERMISSIONS).try_map(|name| name.parse::<PdfPermission>()))]
    pdf_deny: Vec<PdfPermission>,
}

impl PdfArguments {
    pub fn apply(&self, format: Format, options: &mut Options) -> Result<(), Error> {
        let pdf = &mut options.pdf;
        pdf.standards = self.pdf_standard.clone();
        pdf.title = self.pdf_title.clone();
        pdf.author = self.pdf_author.clone();
        pdf.subject = self.pdf_subject.clone();
        pdf.keywords = self.pdf_keywords.clone();
        pdf.tags = !self.no_pdf_tags;
        pdf.max_picture_ppi = self.max_picture_ppi;
        pdf.jpeg_quality = self.jpeg_quality;
        if format != Format::Pdf {
            return self.needs_pdf().map_or(Ok(()), |flag| Err(usage(format!("{flag} needs a PDF as its output"))));
        }
        pdf.forms = self.pdf_forms;
        pdf.password = password(&self.pdf_password, "DOCX2PDF_PDF_PASSWORD")?;
        pdf.owner_password = password(&self.pdf_owner_password, "DOCX2PDF_PDF_OWNER_PASSWORD")?;
        pdf.deny = self.pdf_deny.clone();
        let attachment = |path| NamedFile::read(path).map_err(|error| usage(error.to_string()));
        pdf.attachments = self.attach.iter().map(attachment).collect::<Result<_, _>>()?;
        pdf.factur_x = self.factur_x.as_ref().map(attachment).transpose()?;
        options.append = self.append.iter().map(NamedFile::read).collect::<Result<_, _>>()?;
        Ok(())
    }

    /// The first flag that another format could only ignore, and so lose what it asks for.
    fn needs_pdf(&self) -> Option<&'static str> {
        let given = [
            (self.pdf_password.is_some(), "--pdf-password"),
            (self.pdf_owner_password.is_some(), "--pdf-owner-password"),
            (!self.pdf_deny.is_empty(), "--pdf-deny"),
            (self.pdf_forms, "--pdf-forms"),
            (!self.append.is_empty(), "--append"),
            (!self.attach.is_empty(), "--attach"),
            (self.factur_x.is_some(), "--factur-x"),
        ];
        given.into_iter().find(|(is_given, _)| *is_given).map(|(_, flag)| flag)
    }
}

/// A variable that cannot be read is an error, since the PDF would pass for a protected one.
fn password(flag: &Option<String>, variable: &str) -> Result<Option<Password>, Error> {
    let text = flag.clone().map(Ok).or_else(|| Some(std::env::var_os(variable)?.into_string())).transpose();
    Ok(text.map_err(|_| usage(format!("{variable} is not valid Unicode")))?.map(Into::into))
}
