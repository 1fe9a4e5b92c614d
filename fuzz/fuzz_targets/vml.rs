//! The content of a `w:pict`: shapes, with their paths and formulas.
#![no_main]

use docx2pdf_fuzz::{convert, package};

docx2pdf_fuzz::xml_mutations!();

libfuzzer_sys::fuzz_target!(|pict: &str| convert(&package(&format!("<w:r>{pict}</w:r>"), &[])));
