//! RTF in `w:altChunk`.

use docx2pdf::Error;

use super::chunks::holding;
use super::docx::*;
use crate::cases::converter;

const FONTS: &str = r"{\fonttbl{\f0\fswiss Arial;}{\f1\fcharset204 Arial;}{\f2\fcharset128 MS Mincho;}}";

fn rtf(content: &str) -> Docx {
    holding(format!(r"{{\rtf1\ansi{FONTS}{{\colortbl;\red255\green0\blue0;}}{content}}}"))
}

/// A paragraph in RTF's defaults, with runs of Arial.
fn same(properties: &str, runs: &[(&str, &str)]) -> String {
    let font = r#"<rFonts ascii="Arial" hAnsi="Arial"/><sz val="24"/>"#;
    let run =
        |(more, text): &(&str, &str)| format!(r#"<r><rPr>{font}{more}</rPr><t xml:space="preserve">{text}</t></r>"#);
    let runs: String = runs.iter().map(run).collect();
    format!(r#"<p><pPr><spacing after="0" line="240" lineRule="auto"/>{properties}<rPr>{font}</rPr></pPr>{runs}</p>"#)
}

#[test]
fn rtf_is_formatted_as_the_same_document_would_be() {
    let imported = rtf(r"Imported {\b clause} text\par\pard\qr\ri720 {\cf1\ul red}\i  x\i0\par");
    let first = same("", &[("", "Imported "), ("<b/>", "clause"), ("", " text")]);
    let red = r#"<color val="FF0000"/><u val="single"/>"#;
    let second = same(r#"<jc val="right"/><ind right="720"/>"#, &[(red, "red"), ("<i/>", " x")]);
    assert_look_alike(&imported.pages(), &Docx::new(&(first + &second)).pages());
}

#[test]
fn bytes_follow_their_fonts_character_set_and_unicode_replaces_its_stand_ins() {
    let content = r"\'e9{\f1\'c4}{\f2\'93\'fa\'83\\}\u8364\'3f{\uc2\u257 ab}{\uc0\u-10179\u-8704}\{<\emdash";
    assert_eq!(text(&rtf(content).pages()), "éД日ソ€ā😀{&lt;—");
}

#[test]
fn every_printed_word_comes_out_once() {
    let pages = holding(include_bytes!("../../../fuzz/seeds/rtf/text.rtf")).pages();
    let found = text(&pages);
    for words in ["Page1", "Title", "new1link", "IV.One", "Two", "Old", "1Anote.", "|Page2ā", "end"] {
        assert_eq!(found.matches(words).count(), 1, "{words} in {found}");
    }
    assert!(["hidden", "gone", "No", "heading", "HYPERLINK"].iter().all(|words| !found.contains(words)), "{found}");
    assert!(pages.warnings().is_empty() && pages.svg(1).unwrap().contains("https://example.com"));
}

#[test]
fn tables_pictures_and_text_boxes_are_imported() {
    let pages = holding(include_bytes!("../../../fuzz/seeds/rtf/objects.rtf")).pages();
    assert_eq!(text(&pages), "WideainnerbTallResultBox");
    assert!(pages.warnings().is_empty() && pages.svg(1).unwrap().matches("<image").count() == 1);
}

#[test]
fn cells_end_at_the_edges_that_they_name() {
    let cell =
        |width, text| format!(r#"<tc><tcPr><tcW w="{width}" type="dxa"/></tcPr>{}</tc>"#, same("", &[("", text)]));
    let table = format!(
        r#"<tbl><tblPr><tblInd w="0"/><tblLayout type="fixed"/><tblCellMar><left w="50"/><right w="50"/></tblCellMar>
        </tblPr><tblGrid><gridCol w="1050"/><gridCol w="2000"/></tblGrid><tr>{}{}</tr></tbl>"#,
        cell(1050, "a"),
        cell(2000, "b")
    );
    let imported = rtf(r"\trowd\trgaph50\trleft-50\cellx1000\cellx3000\intbl a\cell b\cell\row");
    assert_look_alike(&imported.pages(), &Docx::new(&table).pages());
}

#[test]
fn careless_rtf_loses_no_text() {
    let careless =
        [r"{\rtf1 a{\b b{c", r"{\rtf1\intbl a\cell b\cell c}", r"{\rtf1{\unknown a}\cellx9 b\cell c\cell\row}"];
    careless.into_iter().for_each(|file| assert_eq!(text(&holding(file).pages()), "abc", "{file}"));
}

#[test]
fn what_rtf_holds_and_we_cannot_draw_warns() {
    let star = r"{\shp{\*\shpinst\shpright900\shpbottom900{\sp{\sn shapeType}{\sv 12}}{\shptxt a}}}";
    let cases =
        [(star, "frame"), (r"{\object{\*\objdata 00}}a", "object"), (r"{\mmath{\*\moMath{\mr a}}}", "equation")];
    for (content, words) in cases {
        assert_warns(&rtf(content).pages(), words);
        assert_eq!(text(&rtf(content).pages()), "a");
    }
    assert_warns(&rtf(r"{\pict\macpict 0000}").pages(), "picture");
}

#[test]
fn rtf_keeps_to_the_limits() {
    let converter = converter(|options| options.limits.xml_elements = 10_000);
    for content in ["{".repeat(300), r"\itap40 a\par".into(), r"\b ".repeat(11_000), "\t".repeat(9000)] {
        assert!(matches!(converter.layout(&rtf(&content).zip()), Err(Error::Limit(_))), "{content:.9}");
    }
    assert_eq!(text(&rtf(&(r"{\field{\fldrslt ".repeat(126) + "a")).pages()), "a");
}
