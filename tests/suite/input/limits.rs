//! Each limit, at its edge, and cycles. `benches/limits.py` holds time and memory to their caps.

use docx2pdf::{Error, Limits, Pages};

use super::docx::*;
use crate::cases::converter;

fn limited(name: &str, value: u64, docx: &[u8]) -> Result<Pages, Error> {
    let converter = converter(|options| {
        options.limits.set(name, value).unwrap();
        options.password = Some("pässwörd🔑".into());
    });
    converter.layout(docx)
}

fn nested(depth: usize, opening: &str, closing: &str) -> String {
    opening.repeat(depth) + &paragraph("Deep") + &closing.repeat(depth)
}

fn tables(depth: usize) -> String {
    nested(depth, "<tbl><tr><tc>", "<p/></tc></tr></tbl>")
}

#[test]
fn each_limit_admits_its_value_and_no_more() {
    let docx = Docx::new(&tables(3)).related_xml("footnotes", "<footnote/>").with("a", [0; 500]).with("b", [0; 500]);
    let bytes = docx.0.iter().map(|(_, content)| content.len() as u64).sum();
    let (docx, encrypted) = (docx.zip(), file("tests/files/agile.docx"));
    let cases = [
        ("unzipped bytes", bytes, &docx),
        ("entries", 5, &docx),
        ("XML elements", 2 + 3 * 4 + 3 + 2, &docx),
        ("XML depth", 2 + 3 * 3 + 3, &docx),
        ("table depth", 3, &docx),
        ("key rounds", 100_000, &encrypted),
    ];
    for (words, needed, docx) in cases {
        let name = words.to_lowercase().replace(' ', "-");
        assert!(limited(&name, needed, docx).is_ok(), "{name}");
        assert!(matches!(limited(&name, needed - 1, docx), Err(Error::Limit(what)) if what == words), "{name}");
    }
    assert!(matches!(Limits::default().set("speed", 1), Err(Error::InvalidOption(_))));
}

#[test]
fn long_text_counts_as_elements() {
    let docx = Docx::new(&paragraph(&"a".repeat(1600))).zip();
    assert!(limited("xml-elements", 100, &docx).is_ok());
    assert!(matches!(limited("xml-elements", 99, &docx), Err(Error::Limit(_))));
}

#[test]
fn a_picture_with_too_many_pixels_is_left_out() {
    for format in [image::ImageFormat::Png, image::ImageFormat::Jpeg, image::ImageFormat::Tiff] {
        let docx = Docx::new(&picture("a")).related("image", "a", bitmap(format)).zip();
        assert_eq!(limited("picture-pixels", 800, &docx).unwrap().warnings(), []);
        assert_warns(&limited("picture-pixels", 799, &docx).unwrap(), "limit on picture pixels");
    }
}

#[test]
fn an_entry_is_not_read_beyond_its_stated_size() {
    let deflating = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let mut docx = Docx::new(&" ".repeat(99_999)).write_to(deflating, Default::default()).into_inner();
    let directory = docx.windows(4).position(|found| found == b"PK\x01\x02").unwrap();
    for size in [22, directory + 24] {
        docx[size..size + 4].copy_from_slice(&100u32.to_le_bytes());
    }
    assert!(matches!(limited("unzipped-bytes", 1000, &docx), Err(Error::Damaged(_))));
}

/// Rust's threads get 2 MiB unless they ask for more.
#[test]
fn the_deepest_nesting_fits_an_ordinary_stack() {
    let Limits { xml_depth, table_depth, .. } = Limits::default();
    let filling = |opening: &str, closing| nested((xml_depth - 5) / opening.matches('<').count(), opening, closing);
    let text_box = r#"<p><r><pict><v:rect style="width:400pt;height:400pt"><v:textbox inset="0,0,0,0"><txbxContent>"#;
    let bodies = [
        tables(table_depth),
        filling(text_box, "</txbxContent></v:textbox></v:rect></pict></r></p>"),
        filling("<sdt><sdtContent>", "</sdtContent></sdt>"),
        filling("<p><hyperlink>", "</hyperlink></p>"),
        filling("<p><r><ruby><rubyBase>", "</rubyBase></ruby></r></p>"),
    ];
    let convert = move || {
        for pages in bodies.iter().map(|body| Docx::new(body).pages()) {
            assert!(text(&pages).contains('D') && pages.pdf().is_ok() && pages.png(1, 9.0).is_ok());
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(convert).unwrap().join().unwrap();
}

#[test]
fn cycles_end() {
    let styles = r#"<style styleId="a"><basedOn val="b"/><link val="b"/><pPr><numPr><numId val="1"/></numPr></pPr></style>
        <style styleId="b"><basedOn val="a"/><link val="a"/></style>
        <style styleId="n" type="numbering"><pPr><numPr><numId val="1"/></numPr></pPr></style>"#;
    let numbering = r#"<abstractNum abstractNumId="1"><numStyleLink val="n"/></abstractNum>
        <num numId="1"><abstractNumId val="1"/></num>"#;
    let chained = |id, next| {
        format!(
            r#"<p><r><pict><v:rect id="{id}" style="width:99pt;height:40pt"><v:textbox style="mso-next-textbox:#{next}">
            <txbxContent>{}</txbxContent></v:textbox></v:rect></pict></r></p>"#,
            paragraph(id)
        )
    };
    let noted = r#"<p><pPr><pStyle val="a"/></pPr><r><t>Text</t><footnoteReference id="1"/></r></p>"#;
    let docx = Docx::new(&[noted, &chained("X", "Y"), &chained("Y", "X"), r#"<altChunk r:id="self"/>"#].concat())
        .related_xml("styles", styles)
        .related_xml("numbering", numbering)
        .related_xml("footnotes", &format!(r#"<footnote id="1">{noted}</footnote>"#))
        .replacing_in(RELATIONSHIPS, "</a>", r#"<Relationship Id="self" Target="document.xml"/></a>"#);
    assert!(text(&docx.pages()).starts_with("Text1X"));
}

#[test]
fn references_in_an_svg_picture_are_bounded() {
    let drawn = |count: usize, link: &dyn Fn(usize) -> String| {
        let chain: String = (0..count).map(link).collect();
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{chain}<path d="M0 0H9V9" clip-path="url(#a0)"/></svg>"#
        );
        Docx::new(&picture("a")).related("image", "a", svg).pages().warnings().is_empty()
    };
    let clip = |at: usize, more: &str| format!(r#"<clipPath id="a{at}" {more}><path d="M0 0H9V9"/></clipPath>"#);
    let by_attribute = |at| clip(at, &format!(r#"clip-path="url(#a{})""#, at + 1));
    let by_sheet = |at| clip(at, "") + &format!("<style>#a{at}{{clip-path:url('#a{}')}}</style>", at + 1);
    assert!(drawn(3, &by_attribute) && drawn(3, &by_sheet));
    assert!(!drawn(20_000, &by_attribute) && !drawn(20_000, &by_sheet));
}

#[test]
fn what_a_document_repeats_is_bounded() {
    let body = format!(r#"<p><fldSimple instr="SET a {}"/><fldSimple instr="REF a"/></p>"#, "x".repeat(99_999));
    assert!((2..10_000).contains(&text(&Docx::new(&body).pages()).len()));

    let control =
        r#"<sdt><sdtPr><dataBinding xpath="/a"/><text/></sdtPr><sdtContent><p><r><t>a</t></r></p></sdtContent></sdt>"#;
    let bound = |controls| {
        let docx = Docx::new(&control.repeat(controls)).with("core", format!("<a>{}</a>", "b ".repeat(5000)));
        docx.with("_rels/.rels", r#"<a><Relationship Id="a" Type="core-properties" Target="core"/></a>"#).zip()
    };
    assert!(limited("unzipped-bytes", 50_000, &bound(1)).is_ok());
    assert!(matches!(limited("unzipped-bytes", 50_000, &bound(9)), Err(Error::Limit(_))));
}
