//! The command line's own arguments.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum, ValueHint, value_parser};
use docx2pdf::{Error, Markup, Options, PageRanges};

use crate::generate::Generated;
use crate::pdf_arguments::PdfArguments;
use crate::{Format, usage};

const EXAMPLES: &str = "\
Examples:
  docx2pdf report.docx                      report.pdf beside it
  docx2pdf report.docx out.pdf              the extension picks the format
  docx2pdf report.docx 'page-{p}.png'       one file a page; also {0p} and {t}
  docx2pdf in/ out/                         a folder, in parallel
  docx2pdf - - < a.docx > a.pdf             pipes
  docx2pdf --thumbnail 256 a.docx a.png     page 1, 256 pixels on its longer side
  docx2pdf --headless --convert-to pdf --outdir out a.docx b.docx
                                            LibreOffice's command line

Exit status: 0 if all were converted, 1 if a document failed, 2 for wrong usage.";

/// Converts Word documents to PDF, SVG and PNG, with every letter where Word puts it
#[derive(Parser)]
#[command(name = "docx2pdf", version, disable_version_flag = true, after_help = EXAMPLES)]
pub struct Arguments {
    /// A document, a folder of them, or - for standard input
    #[arg(required_unless_present_any = ["version", "generate"], value_hint = ValueHint::AnyPath)]
    pub input: Option<PathBuf>,
    /// A file, a folder, or - for standard output [default: beside the input]
    #[arg(value_hint = ValueHint::AnyPath)]
    pub output: Option<PathBuf>,
    /// The output's format [default: from its extension, or else pdf]
    #[arg(short, long)]
    format: Option<Kind>,
    /// Pixels to the inch of PNG pages
    #[arg(long, default_value_t = 144.0, value_parser = positive)]
    ppi: f64,
    /// Give only page 1, as a PNG with this many pixels on its longer side
    #[arg(long, value_name = "PIXELS", value_parser = value_parser!(u32).range(1..), conflicts_with_all = ["pages", "ppi"])]
    thumbnail: Option<u32>,
    /// Convert the folders inside a folder too
    #[arg(short, long)]
    pub recursive: bool,
    /// Print a file that makes docx2pdf known to a shell, to man or to a file manager
    #[arg(long, value_name = "WHAT", exclusive = true)]
    pub generate: Option<Generated>,
    /// Print the version
    #[arg(short = 'V', long)]
    pub version: bool,
    /// Accepted for scripts written for the Python package of the same name
    #[arg(long, hide = true)]
    keep_active: bool,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    Pdf,
    Svg,
    Png,
}

// These go with LibreOffice's command line too.
#[derive(Args)]
pub struct Settings {
    /// Only these pages, such as 2,4-6,9-
    #[arg(long, value_name = "RANGES", allow_hyphen_values = true, help_heading = "Content")]
    pages: Option<PageRanges>,
    /// Tracked changes: accepted, rejected, or shown with comments
    #[arg(long, default_value = "final", help_heading = "Content")]
    #[arg(value_parser = PossibleValuesParser::new(["final", "original", "all"]).try_map(|name| name.parse::<Markup>()))]
    markup: Markup,
    /// The password of encrypted documents [default: $DOCX2PDF_PASSWORD, which other users cannot see]
    #[arg(long, allow_hyphen_values = true, help_heading = "Content")]
    password: Option<String>,
    /// Compute fields anew, in place of showing their saved results
    #[arg(long, overrides_with = "no_update_fields", help_heading = "Content")]
    update_fields: bool,
    /// Show saved results even where the document asks for an update
    #[arg(long, overrides_with = "update_fields", help_heading = "Content")]
    no_update_fields: bool,
    /// Unix time, or now, for date fields and the PDF's dates [default: $SOURCE_DATE_EPOCH]
    #[arg(long, value_name = "SECONDS", value_parser = timestamp, help_heading = "Content")]
    creation_timestamp: Option<i64>,
    /// The language of a document that states none, such as en or de-CH; PDF/UA needs one
    #[arg(long, value_name = "TAG", help_heading = "Content")]
    lang: Option<String>,
    /// Lay this text across every page
    #[arg(long, value_name = "TEXT", help_heading = "Content")]
    watermark: Option<String>,

    /// A folder of fonts to use before any others; may be repeated
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, help_heading = "Fonts")]
    font_path: Vec<PathBuf>,
    /// Use no installed font, so that the output is the same on every machine
    #[arg(long, alias = "ignore-system-fonts", help_heading = "Fonts")]
    no_system_fonts: bool,

    #[command(flatten)]
    pdf: PdfArguments,

    /// Write a line of JSON about each document to this file, or - for standard output
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Running")]
    pub report: Option<PathBuf>,
    /// Fail a document that gives a warning
    #[arg(long, help_heading = "Running")]
    strict: bool,
    /// Fail a document that takes longer than this
    #[arg(long, value_name = "SECONDS", value_parser = positive, help_heading = "Running")]
    timeout: Option<f64>,
    /// Change a limit, as in pages=500; may be repeated. The names: unzipped-bytes, entries, xml-elements, xml-depth,
    /// table-depth, picture-pixels, output-pixels, pages, key-rounds
    #[arg(long, value_name = "NAME=N", value_delimiter = ',', value_parser = limit, help_heading = "Running")]
    limit: Vec<(String, u64)>,
    /// The number of threads [default: one for each core]
    #[arg(short, long, value_name = "N", help_heading = "Running")]
    pub jobs: Option<NonZeroUsize>,
    /// Print errors only
    #[arg(short, long, help_heading = "Running")]
    pub quiet: bool,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|value: &f64| *value > 0.0 && value.is_finite()).ok_or("expected a number above 0")
}

/// Seconds of Unix time, or `now`.
pub fn timestamp(text: &str) -> Result<i64, &'static str> {
    let now = || Some(std::time::UNIX_EPOCH.elapsed().ok()?.as_secs() as i64);
    if text == "now" { now() } else { text.parse().ok() }.ok_or("expected a whole number of seconds, or now")
}

fn limit(text: &str) -> Result<(String, u64), &'static str> {
    let read = |(name, value): (&str, &str)| Some((name.to_owned(), value.parse().ok()?));
    text.split_once('=').and_then(read).ok_or("expected a name and a whole number, such as pages=500")
}

impl Arguments {
    pub fn format(&self) -> Result<Format, Error> {
        let file = self.output.as_deref().filter(|path| !crate::plan::names_folder(path));
        let named = file.and_then(|path| Kind::from_str(path.extension()?.to_str()?, true).ok());
        let named = named.filter(|_| !self.input_is_folder());
        match (self.format.or(named), self.thumbnail) {
            (None | Some(Kind::Png), Some(size)) => Ok(Format::Thumbnail(size)),
            (_, Some(_)) => Err(usage("a thumbnail is a PNG")),
            (Some(Kind::Png), None) => Ok(Format::Png(self.ppi)),
            (Some(Kind::Svg), None) => Ok(Format::Svg),
            (Some(Kind::Pdf), None) => Ok(Format::Pdf),
            (None, None) => match file.filter(|path| path.as_os_str() != "-" && !self.input_is_folder()) {
                Some(path) => Err(usage(format!(
                    "{} does not end in .pdf, .svg or .png: give --format, or end a folder's name with /",
                    path.display()
                ))),
                None => Ok(Format::Pdf),
            },
        }
    }

    fn input_is_folder(&self) -> bool {
        self.input.as_deref().is_some_and(|input| input.is_dir())
    }
}

impl Settings {
    pub fn options(&self, format: Format) -> Result<Options, Error> {
        let mut options = Options::default();
        options.pages = self.pages.clone().unwrap_or_default();
        options.markup = self.markup;
        options.update_fields = self.update_fields;
        options.obey_update_requests = !self.no_update_fields;
        options.timestamp = self.creation_timestamp.map_or_else(source_date_epoch, |given| Ok(Some(given)))?;
        options.font_dirs = self.font_path.clone();
        options.system_fonts = !self.no_system_fonts;
        options.language = self.lang.clone();
        options.watermark = self.watermark.clone().map(Into::into);
        self.pdf.apply(format, &mut options)?;
        options.strict = self.strict;
        options.timeout = self.timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        options.password = self.password.clone().or_else(|| std::env::var("DOCX2PDF_PASSWORD").ok()).map(Into::into);
        self.limit.iter().try_for_each(|(name, value)| options.limits.set(name, *value))?;
        options.check()?;
        Ok(options)
    }
}

/// The time that a reproducible build asks for.
pub fn source_date_epoch() -> Result<Option<i64>, Error> {
    let Some(value) = std::env::var_os("SOURCE_DATE_EPOCH").filter(|value| !value.is_empty()) else { return Ok(None) };
    let seconds = value.to_str().and_then(|text| text.parse().ok());
    seconds.map(Some).ok_or_else(|| usage("SOURCE_DATE_EPOCH is not a whole number of seconds"))
}
