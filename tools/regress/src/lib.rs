//! The `docx2pdf-regress` command, as a library for its binary and for tests. It has no stable Rust interface.

mod approved;
mod compare;
mod documents;
mod html;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Parser, value_parser};
use docx2pdf::{Converter, Error, Options};
use docx2pdf_cli::{Staged, complain};
use rayon::prelude::*;

use approved::Approved;
use compare::{Change, Verdict};

/// Compares the pages of Word documents with their approved pictures
#[derive(Parser)]
#[command(name = "docx2pdf-regress", version)]
#[command(after_help = "Exit status: 0 if nothing changed, 1 if something did, 2 if the comparison could not be made.")]
struct Arguments {
    /// A folder of documents, at any depth
    documents: PathBuf,
    /// The folder of approved pictures
    approved: PathBuf,
    /// Take the pages as they are now for the approved ones
    #[arg(long)]
    approve: bool,
    /// Only the documents whose path contains this text
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
    /// Where the HTML report goes
    #[arg(long, value_name = "FILE", default_value = "regress-report.html")]
    report: PathBuf,
    /// Pixels to the inch [default: as approved, or 72]
    #[arg(long, value_parser = value_parser!(u32).range(1..=1200))]
    ppi: Option<u32>,
    /// By how much, of 255, a colour channel may differ before its pixel counts as changed
    #[arg(long, default_value_t = 2, value_parser = value_parser!(u8).range(..255))]
    tolerance: u8,
    /// A folder of fonts; may be repeated. Installed fonts are never used
    #[arg(long, value_name = "DIR")]
    font_path: Vec<PathBuf>,
}

/// Runs the command line, whose first word names the program, and gives the exit status.
pub fn run(words: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> u8 {
    match Arguments::try_parse_from(words).map(|arguments| arguments.run()) {
        Ok(Ok(passed)) => u8::from(!passed),
        Ok(Err(error)) => {
            complain(&format!("docx2pdf-regress: {error}"));
            2
        }
        Err(error) => docx2pdf_cli::explain_usage(&error),
    }
}

fn invalid(message: String) -> Error {
    Error::InvalidOption(message)
}

impl Arguments {
    fn run(&self) -> Result<bool, Error> {
        let wanted = |name: &String| self.only.as_ref().is_none_or(|text| name.contains(text.as_str()));
        let names: Vec<String> = documents::find(&self.documents)?.into_iter().filter(wanted).collect();
        if names.is_empty() {
            return Err(invalid(format!("no document to compare is in {}", self.documents.display())));
        }
        if !self.report.extension().is_some_and(|end| end == "html" || end == "htm") {
            return Err(invalid("the report's name must end in .html".into()));
        }
        let mut approved = Approved::open(&self.approved)?;
        let ppi = self.ppi.unwrap_or(approved.ppi);
        if ppi != approved.ppi && self.only.is_some() && !approved.pages.is_empty() {
            return Err(invalid("the resolution can only change for all documents at once".into()));
        }
        let mut options = Options::default();
        (options.system_fonts, options.font_dirs) = (false, self.font_path.clone());
        options.check()?;
        let converter = Converter::new(options);
        let judge =
            |name: &String| compare::document(name, &self.documents, &converter, &approved, ppi, self.tolerance);
        let mut verdicts: Vec<Verdict> = names.par_iter().map(judge).collect();
        let gone = approved.pages.keys().filter(|name| wanted(name) && names.binary_search(name).is_err());
        verdicts.extend(gone.map(|name| compare::removed(name, &approved)));

        let mut changes: Vec<&Change> = verdicts.iter().flat_map(|verdict| &verdict.changes).collect();
        changes.sort_by(|a, b| b.severity().total_cmp(&a.severity()));
        Staged::from_bytes(&self.report, html::report(&changes, verdicts.len()).as_bytes())?.commit()?;
        changes.iter().for_each(|change| complain(&format!("{}: {}", change.place(), change.description())));
        if self.approve {
            approved.update(&verdicts, ppi)?;
        }
        let failures = verdicts.iter().filter(|verdict| verdict.pages.is_none()).count();
        complain(&self.summary(&verdicts, failures));
        Ok(if self.approve { failures == 0 } else { changes.is_empty() })
    }

    fn summary(&self, verdicts: &[Verdict], failures: usize) -> String {
        let (total, report) = (verdicts.len(), self.report.display());
        match verdicts.iter().filter(|verdict| !verdict.changes.is_empty()).count() {
            0 => format!("{total} of {total} documents look as approved"),
            changed if self.approve => format!("approved the changes to {} of {total} documents", changed - failures),
            changed => format!("{changed} of {total} documents changed: see {report}, and accept them with --approve"),
        }
    }
}
