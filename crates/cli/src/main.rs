//! The `docx2pdf` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    // A panic is reported as the error of its document, in one line and free of control characters.
    std::panic::set_hook(Box::new(docx2pdf_cli::report_panic));
    ExitCode::from(docx2pdf_cli::run(std::env::args_os().collect()))
}
