//! Any file, to PDF, SVG and PNG.
#![no_main]

docx2pdf_fuzz::xml_mutations!();

libfuzzer_sys::fuzz_target!(|file: &[u8]| docx2pdf_fuzz::convert(file));
