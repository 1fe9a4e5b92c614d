//! XML that is not well formed: what is wrong with it, and where.

use quick_xml::errors::IllFormedError;

use crate::Error;

pub(super) const CUT_SHORT: &str = "it is cut short";
pub(super) const BARE_AMPERSAND: &str = "an & begins no known reference (write &amp;)";
pub(super) const BARE_BRACKET: &str = "a < begins no well-formed tag (write &lt;)";
pub(super) const CONTROL: &str = "XML allows no such control character";

/// `offset` counts bytes. Lines and columns count from 1, and columns count characters.
pub(crate) fn malformed(text: &str, offset: usize, fault: &str) -> Error {
    let before = &text[..text.floor_char_boundary(offset)];
    let line = before.matches('\n').count() + 1;
    let column = before.rsplit('\n').next().unwrap_or("").chars().count() + 1;
    Error::Damaged(format!("malformed XML at line {line}, column {column}: {fault}"))
}

pub(crate) fn describe(error: &quick_xml::Error) -> String {
    match error {
        quick_xml::Error::IllFormed(IllFormedError::UnclosedReference) => BARE_AMPERSAND.into(),
        quick_xml::Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
            format!("<{expected:.40}> is closed by </{found:.40}>")
        }
        other => format!("{:.120}", other.to_string()),
    }
}

fn is_control(character: char) -> bool {
    character < ' ' && !matches!(character, '\t' | '\n' | '\r')
}

/// The offset of the first control character. Zeros that pad the part do not count.
pub(super) fn find_control(text: &str) -> Option<usize> {
    let bytes = text.trim_end_matches('\0').as_bytes();
    // With no early exit, the compiler checks many bytes at once.
    let lowest =
        bytes.iter().map(|&byte| if matches!(byte, b'\t' | b'\n' | b'\r') { b' ' } else { byte }).fold(b' ', u8::min);
    if lowest < b' ' { text.find(is_control) } else { None }
}

/// Names the part in an error about its XML.
pub(crate) fn in_part(part: &str, error: Error) -> Error {
    match error {
        Error::Damaged(how) => Error::Damaged(format!("{part} has {how}")),
        other => other,
    }
}
