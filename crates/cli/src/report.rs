//! `--report`: JSON Lines, one object a document. Within a version, keys are only ever added.

use std::path::Path;

use docx2pdf::{Error, Options, Report};
use serde_json::{Value, json};

use crate::batch::Outcome;
use crate::staged::Staged;
use crate::target::{identity, is_joined, is_standard_stream};
use crate::{Task, usage};

const VERSION: u32 = 1;

pub struct ReportFile<'a>(&'a Path);

impl<'a> ReportFile<'a> {
    /// Fails before any work is done if the report could not be written, or would replace an input or an output.
    pub fn new(path: &'a Path, tasks: &[Task], options: &Options) -> Result<ReportFile<'a>, Error> {
        let own = identity(path);
        let is_input = |task: &Task| !is_standard_stream(path) && identity(&task.input) == own;
        let is_taken = |task: &Task| is_input(task) || identity(&task.first_output()) == own;
        if tasks.iter().any(is_taken) || is_joined(path, options) {
            return Err(usage(format!("the report cannot go to {}, which is an input or an output", path.display())));
        }
        Staged::from_bytes(path, &[])?;
        Ok(ReportFile(path))
    }

    pub fn write(self, lines: String) -> Result<(), Error> {
        Staged::from_bytes(self.0, lines.as_bytes())?.commit()
    }
}

pub fn line(task: &Task, outcome: &Outcome) -> String {
    let nothing = Report::default();
    let report = outcome.as_ref().unwrap_or(&nothing);
    let fonts = report.fonts.iter();
    let fonts =
        fonts.map(|font| json!({"requested": font.requested, "used": font.used, "exact_metrics": font.exact_metrics}));
    let warnings = report.warnings.iter();
    let warnings =
        warnings.map(|found| json!({"code": found.kind.code(), "message": found.message, "page": found.page}));
    let object = json!({
        "version": VERSION,
        "input": task.input.to_string_lossy(),
        "ok": outcome.is_ok(),
        "pages": report.pages,
        "fonts": fonts.collect::<Value>(),
        "warnings": warnings.collect::<Value>(),
        "error": outcome.as_ref().err().map(|error| json!({"code": error.code(), "message": error.to_string()})),
    });
    // JSON lets the upper control characters stand, but the report may go to a terminal.
    let escape = |found: char| if found.is_control() { format!("\\u{:04x}", found as u32) } else { found.into() };
    object.to_string().chars().map(escape).collect::<String>() + "\n"
}
