//! What reaches the terminal. File names and documents are not trusted, so control characters never do.

use std::backtrace::{Backtrace, BacktraceStatus};
use std::io::{Write, stderr, stdout};
use std::panic::PanicHookInfo;

/// With control characters, and those that reorder text, spelt out.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// One line on standard error. Nothing more can be done if that is closed.
pub fn complain(line: &str) {
    let _ = stderr().write_all((printable(line) + "\n").as_bytes());
}

pub fn write_out(bytes: &[u8]) -> std::io::Result<()> {
    let mut out = stdout().lock();
    out.write_all(bytes).and_then(|()| out.flush())
}

/// Writes to standard output, and gives the exit status.
pub fn print(bytes: &[u8]) -> u8 {
    write_out(bytes).map_or(crate::FAILURE, |()| crate::SUCCESS)
}

/// A panic hook that tells where the bug is. What the panic said follows as its document's error.
pub fn report_panic(panic: &PanicHookInfo<'_>) {
    if let Some(location) = panic.location() {
        complain(&format!("docx2pdf: bug at {location}"));
    }
    let backtrace = Backtrace::capture();
    if backtrace.status() == BacktraceStatus::Captured {
        backtrace.to_string().lines().for_each(complain);
    }
}
