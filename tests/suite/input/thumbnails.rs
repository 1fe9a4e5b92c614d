//! A thumbnail reads only the opening of a long body, and must still show the true first page.

use docx2pdf::Error;

use super::docx::*;
use crate::cases::converter;

const SQUARE_PAGE: &str = r#"<pgSz w="7200" h="7200"/><pgMar top="720" bottom="720" left="720" right="720"/>"#;

fn field(code: &str) -> String {
    format!(r#"<p><fldSimple instr="{code}"/></p>"#)
}

/// `late` stands after 400 paragraphs, and before as many.
fn long(opening: &str, header: &str, late: &str) -> Docx {
    let text = paragraph("The tide turns.").repeat(400);
    let section = format!(r#"<sectPr><headerReference type="default" r:id="header"/>{SQUARE_PAGE}</sectPr>"#);
    let heading = r#"<style styleId="H"><name val="heading 1"/><pPr><outlineLvl val="0"/></pPr></style>"#;
    Docx::new(&format!("{opening}{text}{late}{text}{section}"))
        .related("header", "header", xml("hdr", header))
        .related_xml("styles", heading)
}

#[test]
fn a_thumbnail_is_the_first_page() {
    let heading = r#"<p><pPr><pStyle val="H"/></pPr><bookmarkStart id="1" name="b"/><r><t>Ebb</t></r></p>"#;
    let flat = r#"<p><pPr><spacing after="0" line="20" lineRule="exact"/></pPr></p>"#;
    let section = format!("<p><pPr><sectPr>{SQUARE_PAGE}<cols num='2'/></sectPr></pPr></p>");
    let documents = [
        long("", &field("PAGE"), ""),
        long("", "", &section),
        long("", "", &format!("<tbl><tr><tc>{section}</tc></tr></tbl>")),
        long(&flat.repeat(150), "", ""),
        long("", &field("NUMPAGES"), ""),
        long("", &field("STYLEREF 1"), heading),
        long(&field("REF b"), "", heading),
        long(&field("PAGEREF b"), "", heading),
        long(&field("TOC \\o"), "", heading),
    ];
    for (index, document) in documents.iter().enumerate() {
        let thumbnail = converter(|_| {}).thumbnail(&document.zip(), 360).unwrap();
        assert!(thumbnail.bytes == document.pages().png(1, 72.0).unwrap(), "document {index}");
    }
}

#[test]
fn later_blocks_are_not_parsed() {
    let frugal = converter(|options| options.limits.xml_elements = 1000);
    let document = long("", &field("PAGE"), "").zip();
    assert!(frugal.thumbnail(&document, 64).is_ok());
    assert!(matches!(frugal.to_pdf(&document), Err(Error::Limit(_))));
}
