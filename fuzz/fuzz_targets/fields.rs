//! A field code, in which braces stand for nested fields.
#![no_main]

use docx2pdf_fuzz::{convert, package};

libfuzzer_sys::fuzz_target!(|code: &str| {
    let code = code.replace('&', "&amp;").replace('<', "&lt;");
    let mark = |kind| format!(r#"</w:instrText><w:fldChar w:fldCharType="{kind}"/><w:instrText>"#);
    let field = format!("{{{code}}}").replace('{', &mark("begin")).replace('}', &mark("end"));
    let target = r#"<w:bookmarkStart w:id="0" w:name="a"/><w:r><w:t>12.5 é</w:t></w:r><w:bookmarkEnd w:id="0"/>"#;
    convert(&package(&format!("{target}<w:r><w:instrText>{field}</w:instrText></w:r>"), &[]));
});
