//! The `docx2pdf` command, as a library for its binary and for the Python wheel. It has no stable Rust interface.

mod arguments;
mod batch;
mod generate;
mod libreoffice;
mod plan;
mod report;
mod staged;
mod target;
mod task;
mod terminal;

use std::ffi::OsString;

use clap::{CommandFactory, Parser};

use arguments::Arguments;
pub use arguments::source_date_epoch;
pub use plan::plan;
pub use target::Format;
pub use task::Task;
pub use terminal::{printable, report_panic};

const SUCCESS: u8 = 0;
const FAILURE: u8 = 1;
const WRONG_USAGE: u8 = 2;

/// Runs the command line, whose first word names the program, and gives the exit status.
pub fn run(words: Vec<OsString>) -> u8 {
    if words.len() <= 1 {
        return terminal::print(Arguments::command().render_help().to_string().as_bytes());
    }
    let outcome = if libreoffice::is_meant(&words) {
        libreoffice::parse(words).map(libreoffice::run)
    } else {
        Arguments::try_parse_from(words).map(run_own)
    };
    match outcome {
        Ok(Ok(status)) => status,
        Ok(Err(error)) => {
            terminal::complain(&format!("docx2pdf: {error}"));
            if matches!(error, docx2pdf::Error::InvalidOption(_)) { WRONG_USAGE } else { FAILURE }
        }
        Err(error) if error.use_stderr() => {
            error.render().to_string().lines().for_each(terminal::complain);
            WRONG_USAGE
        }
        Err(help) => terminal::print(help.render().to_string().as_bytes()),
    }
}

fn run_own(arguments: Arguments) -> Result<u8, docx2pdf::Error> {
    if arguments.version {
        return Ok(terminal::print(concat!(env!("CARGO_PKG_VERSION"), "\n").as_bytes()));
    }
    if let Some(what) = arguments.generate {
        return Ok(terminal::print(&generate::generate(what)?));
    }
    let options = arguments.settings.options()?;
    let input = arguments.input.as_deref().ok_or_else(|| usage("no input is named"))?;
    let tasks = plan(input, arguments.output.as_deref(), arguments.format()?, arguments.recursive)?;
    batch::run(&tasks, options, &arguments.settings, &|_, _| {})
}

fn usage(message: impl Into<String>) -> docx2pdf::Error {
    docx2pdf::Error::InvalidOption(message.into())
}
