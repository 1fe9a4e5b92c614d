//! Other ways to write the same document. Each must give the same bytes as the clean file.

use std::io::Cursor;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::docx::*;
use crate::cases::converter;

fn clean() -> Docx {
    Docx::unzip(&file("examples/sample.docx")).unwrap().replacing_in(MAIN, "Estuary", "Estuáry €")
}

#[track_caller]
fn assert_same<const N: usize>(variants: [Vec<u8>; N]) {
    let converter = converter(|_| {});
    let expected = converter.to_pdf(&clean().zip()).unwrap().bytes;
    for (index, variant) in variants.iter().enumerate() {
        let same = converter.to_pdf(variant).map(|pdf| pdf.bytes == expected);
        assert!(matches!(same, Ok(true)), "variant {index}: {same:?}");
    }
}

#[test]
fn encodings() {
    let encoded = |label: &str, encode: &dyn Fn(&str) -> Vec<u8>| {
        let part = |(name, xml)| (name, encode(&String::from_utf8(xml).unwrap().replace("UTF-8", label)));
        Docx(clean().0.into_iter().map(part).collect()).zip()
    };
    let marked = |xml: &str| format!("\u{FEFF}{xml}");
    assert_same([
        encoded("UTF-8", &|xml| marked(xml).into()),
        encoded("UTF-16", &|xml| marked(xml).encode_utf16().flat_map(u16::to_le_bytes).collect()),
        encoded("UTF-16", &|xml| marked(xml).encode_utf16().flat_map(u16::to_be_bytes).collect()),
        encoded("UTF-16", &|xml| xml.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        encoded("utf-16", &|xml| xml.into()),
        encoded("windows-1252", &|xml| encoding_rs::WINDOWS_1252.encode(xml).0.into()),
        encoded("GB18030", &|xml| encoding_rs::GB18030.encode(xml).0.into()),
    ]);
}

#[test]
fn bytes_of_another_encoding_give_a_warning() {
    let in_code_page = |xml: &[u8]| encoding_rs::WINDOWS_1252.encode(str::from_utf8(xml).unwrap()).0.into_owned();
    let zipped = Docx(clean().0.into_iter().map(|(name, xml)| (name, in_code_page(&xml))).collect()).zip();
    let flat = String::from_utf8(file("examples/sample.xml")).unwrap().replace("Estuary", "Estuáry");
    for docx in [zipped, in_code_page(flat.as_bytes())] {
        assert_warns(&converter(|_| {}).layout(&docx).unwrap(), "not in the encoding");
    }
}

#[test]
fn spellings_of_xml() {
    let changed = |changes: &[(&str, &str)]| {
        changes.iter().fold(clean(), |docx, (from, to)| docx.replacing_in(".xml", from, to)).zip()
    };
    let transitional = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    assert_same([
        changed(&[("xmlns:w=", "xmlns:ns0="), ("<w:", "<ns0:"), ("</w:", "</ns0:"), (" w:", " ns0:")]),
        changed(&[("xmlns:r=", "xmlns:rel="), (" r:", " rel:")]),
        changed(&[(transitional, "http://purl.oclc.org/ooxml/wordprocessingml/main")]),
        changed(&[("><", ">\r\n\t  <")]),
        changed(&[("Ferry", "<![CDATA[Fe]]><!-- a --><?b c?>&#114;&#x72;y")]),
        changed(&[(r#"w:sz w:val="26""#, r#"w:sz w:val="13pt""#)]),
        changed(&[(r#"w:sz w:val="26""#, r#"w:sz w:val = '26.0'"#)]),
        changed(&[(r#"<w:pPr><w:pStyle w:val="Title" /></w:pPr>"#, ""), ("Ferry</w:t></w:r>", LATE_TITLE)]),
    ]);
}

const LATE_TITLE: &str = r#"Ferry</w:t></w:r><w:pPr><w:pStyle w:val="Title"/></w:pPr>"#;

#[test]
fn measures_with_units() {
    let indented = |by: &str| Docx::new(&format!(r#"<p><pPr><ind left="{by}"/></pPr><r><t>a</t></r></p>"#)).pages();
    for inch in ["1in", "72pt", "2.54cm", "25.4mm", "6pc", "1440.0", " 1440 ", "1.44e3"] {
        assert_look_alike(&indented(inch), &indented("1440"));
    }
    assert_ne!(indented("1440").svg(1).unwrap(), indented("0").svg(1).unwrap());
}

#[test]
fn spellings_of_on_and_off() {
    let switches = [("1", "0"), ("true", "false"), ("on", "off"), ("True", "False"), ("t", "f")];
    let spelt = |(on, off)| format!(r#"<w:i w:val="{on}"/><w:strike w:val="{off}"/>"#);
    assert_same(switches.map(|switch| clean().replacing_in(MAIN, "<w:i />", &spelt(switch)).zip()));
}

#[test]
fn part_names() {
    let styles_at = |name: &str, target: &str| {
        let docx = clean().renamed(|old| if old == "word/styles.xml" { name } else { old }.into());
        docx.replacing_in(RELATIONSHIPS, "\"styles.xml", &format!("\"{target}")).zip()
    };
    let moved = || clean().renamed(|name| name.replace("word/", "text/").replace("document.xml", "main.xml"));
    let undeclared = moved().replacing_in("_rels/.rels", "/officeDocument\"", "/other\"");
    assert_same([
        clean().renamed(str::to_uppercase).zip(),
        clean().renamed(|name| name.replace('/', "\\")).zip(),
        clean().renamed(|name| format!("/{name}")).zip(),
        styles_at("word/my stÿles.xml", "my%20st%C3%BFles.xml"),
        styles_at("word/my%20styles.xml", "my styles.xml"),
        styles_at("word/styles.xml", "/word/styles.xml"),
        styles_at("a/styles.xml", "..\\a\\.\\styles.xml"),
        moved().replacing_in("_rels/.rels", "word/document", "text/main").zip(),
        undeclared.replacing_in("[Content_Types].xml", "word/document", "text/main").zip(),
    ]);
}

#[test]
fn archives() {
    let options = SimpleFileOptions::default();
    let written = |options| clean().write_to(ZipWriter::new(Cursor::new(Vec::new())), options).into_inner();
    let mut twice = clean();
    twice.0.insert(0, ("word/document.xm_".into(), b"an earlier version".into()));
    let mut twice = twice.zip();
    while let Some(at) = twice.windows(4).position(|found| found == b".xm_") {
        twice[at + 3] = b'l';
    }
    assert_same([
        written(options),
        written(options.large_file(true)),
        clean().write_to(ZipWriter::new_stream(Vec::new()), options).into_inner(),
        [&b"<br/><b>Warning</b>\r\n"[..], &clean().zip()].concat(),
        [&clean().zip()[..], b"\r\n<html></html>"].concat(),
        [clean().zip(), vec![0; 200_000]].concat(),
        clean().with("word/", "").with("__MACOSX/word/._document.xml", [0, 5, 22]).zip(),
        twice,
    ]);
}

#[test]
fn only_the_main_part_is_needed() {
    for missing in clean().0.into_iter().map(|(name, _)| name).filter(|name| name != MAIN) {
        let mut docx = clean();
        docx.0.retain(|(name, _)| *name != missing);
        assert!(text(&docx.pages()).contains("TheEstuáry€Ferry"), "{missing}");
    }
}

#[test]
fn a_damaged_picture_header_or_font_costs_a_warning() {
    let body = r#"<p><r><rPr><rFonts ascii="Own"/></rPr><t>Text</t></r></p>"#.to_owned() + &picture("a.png");
    let fonts = r#"<font name="Own"><embedRegular r:id="font"/></font>"#;
    let docx = Docx::new(&(body + r#"<sectPr><headerReference type="default" r:id="top"/></sectPr>"#))
        .related("image", "a.png", &bitmap(image::ImageFormat::Png)[..20])
        .related("header", "top", "<hdr><p>")
        .related_xml("fontTable", fonts)
        .with("word/_rels/fontTable.rels", r#"<a><Relationship Id="font" Target="font"/></a>"#)
        .with("word/font", [7; 99]);
    let pages = docx.pages();
    assert_eq!(text(&pages), "Text");
    ["word/a.png", "word/top", "Own"].iter().for_each(|name| assert_warns(&pages, name));
}
