//! An imported file: HTML, MHT or text.
#![no_main]

use docx2pdf_fuzz::{convert, package};

libfuzzer_sys::fuzz_target!(|chunk: &[u8]| convert(&package(r#"</w:p><w:altChunk r:id="part"/><w:p>"#, chunk)));
