//! The `docx2pdf-regress` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(docx2pdf_regress::run(std::env::args_os()))
}
