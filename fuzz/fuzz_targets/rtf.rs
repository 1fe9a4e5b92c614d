//! An imported RTF file, as far as the typed document.
#![no_main]

use docx2pdf_parse::{Document, package::Package};

libfuzzer_sys::fuzz_target!(|content: &[u8]| {
    let rtf = [br"{\rtf1", content.strip_prefix(br"{\rtf1").unwrap_or(content)].concat();
    let file = docx2pdf_fuzz::package(r#"</w:p><w:altChunk r:id="part"/><w:p>"#, &rtf);
    if let Ok(document) = Package::open(&file, Default::default()).and_then(|package| Document::read(&package)) {
        // That would mean that we wrote XML which cannot be read.
        assert!(document.warnings.iter().all(|it| !it.message.contains("is left out:")), "{:?}", document.warnings);
    }
});
