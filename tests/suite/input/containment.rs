//! A document reaches nothing outside itself, and its text stays text.

use super::docx::*;

#[test]
fn no_file_outside_the_document_is_read() {
    let folder = tempfile::tempdir().unwrap();
    let [words, png] = ["words.txt", "picture.png"].map(|name| folder.path().join(name).display().to_string());
    std::fs::write(&words, "Private").unwrap();
    std::fs::write(&png, bitmap(image::ImageFormat::Png)).unwrap();
    let entity = format!(r#"<!DOCTYPE a [<!ENTITY a SYSTEM "file://{words}"><!ENTITY b "&a;&a;">]><document "#);
    let svg = format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="{png}"/></svg>"#);
    let field = |code: String| format!(r#"<p><fldSimple instr="{code}"/></p>"#);
    let documents = [
        Docx::new(&paragraph("&a;&b;")).replacing_in(MAIN, "<document ", &entity),
        Docx::new(&picture("a")).linked("a", &format!("file://{png}")),
        Docx::new(&picture("a")).linked("a", &format!("../../../..{png}")).replacing_in(".rels", "External", ""),
        Docx::new(&picture("a")).related("image", "a", svg),
        Docx::new(r#"<altChunk r:id="a"/>"#).linked("a", &words),
        Docx::new(r#"<altChunk r:id="a"/>"#).related(
            "aFChunk",
            "a",
            format!("<img src='{png}'><iframe src='{words}'>"),
        ),
        Docx::new(&(field(format!("INCLUDETEXT {words}")) + &field(format!("INCLUDEPICTURE {png}")))),
    ];
    let converter = crate::cases::converter(|options| options.update_fields = true);
    for (index, docx) in documents.iter().enumerate() {
        let pages = converter.layout(&docx.zip()).unwrap();
        assert!(!text(&pages).contains("Private") && !pages.svg(1).unwrap().contains("<image"), "document {index}");
    }
}

#[test]
fn only_harmless_links_are_live() {
    let live = ["https://a.example/", "HTTP://a.example/", "mailto:a@a.example", "tel:1"];
    let dead =
        ["javascript:a", " java\tscript:a", "file:///a", "data:text/html,a", r"\\a.example\a", "a.exe", "ms-word:a"];
    for address in live.into_iter().chain(dead) {
        let documents = [
            Docx::new(r#"<p><hyperlink r:id="a"><r><t>a</t></r></hyperlink></p>"#).linked("a", address),
            Docx::new(&format!(r#"<p><fldSimple instr='HYPERLINK "{address}"'><r><t>a</t></r></fldSimple></p>"#)),
            Docx::new(&picture("a").replace("<v:rect ", &format!(r#"<v:rect href="{address}" "#))),
            Docx::new(r#"<altChunk r:id="a"/>"#).related("aFChunk", "a", format!("<a href='{address}'>a</a>")),
        ];
        for (index, pages) in documents.iter().map(Docx::pages).enumerate() {
            assert_eq!(pages.svg(1).unwrap().contains("<a "), live.contains(&address), "{address} in document {index}");
        }
    }
}

#[test]
fn text_stays_text() {
    let hostile = r#"&lt;/text&gt;&lt;script&gt;&quot;]]&gt;)\ /JS (&#27;"#;
    let body = format!(
        r#"<p><hyperlink r:id="a"><r><rPr><rFonts ascii="{hostile}"/></rPr><t>{hostile}</t></r></hyperlink></p>"#
    );
    let docx = Docx::new(&body)
        .linked("a", &format!("https://a.example/{hostile}"))
        .with("_rels/.rels", r#"<a><Relationship Id="a" Type="core-properties" Target="core"/></a>"#)
        .with("core", format!("<a><title>{hostile}</title></a>"));
    let converter = crate::cases::converter(|options| options.pdf.standards = vec![docx2pdf::PdfStandard::A2b]);
    let pages = converter.layout(&docx.zip()).unwrap();
    let (svg, pdf) = (pages.svg(1).unwrap(), pages.pdf().unwrap().bytes);
    assert!(text(&pages).contains("&lt;script&gt;") && !svg.contains("<script") && !svg.contains('\u{1B}'));
    let pdf = String::from_utf8_lossy(&pdf);
    let xmp = pdf.split_once("<x:xmpmeta").unwrap().1.split_once("</x:xmpmeta>").unwrap().0;
    assert!(xmp.contains("&lt;script") && !xmp.contains("<script") && !xmp.contains('\u{1B}'));
}
