//! A chart part.
#![no_main]

use docx2pdf_fuzz::{convert, package};

const CHART: &str = r#"<w:r><w:drawing><wp:inline><wp:extent cx="3000000" cy="2000000"/><a:graphic>
    <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart r:id="part"/></a:graphicData>
    </a:graphic></wp:inline></w:drawing></w:r>"#;

docx2pdf_fuzz::xml_mutations!();

libfuzzer_sys::fuzz_target!(|chart: &[u8]| convert(&package(CHART, chart)));
