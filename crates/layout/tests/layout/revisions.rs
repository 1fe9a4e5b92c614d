//! Tracked changes to sections, tables, rows and cells, accepted and rejected.

use docx2pdf_style::{Markup, Options};

use crate::parts::*;
use crate::support::*;

/// As if all changes were accepted, and as if all were rejected.
fn both(document: Doc) -> [Laid; 2] {
    [Markup::Final, Markup::Original]
        .map(|markup| Doc { options: Options { markup, ..Options::default() }, ..document.clone() }.lay_out())
}

fn text_cell(props: &str, text: &str) -> String {
    cell(100.0, props, &p("", text))
}

#[test]
fn a_section_gets_its_former_page_and_keeps_its_header() {
    let change = r#"<w:pgSz w:w="15840" w:h="12240"/><w:sectPrChange><w:sectPr/></w:sectPrChange>"#;
    let laid = both(doc("").header("default", &p("", "head")).section(change));
    assert_eq!(laid.each_ref().map(|laid| laid.pages[0].size.width), [792.0, 612.0]);
    laid[1].assert_shows("head");
}

#[test]
fn cells_rows_and_grids_get_their_former_properties() {
    let shaded = r#"<w:shd w:fill="FFFF00"/><w:tcPrChange><w:tcPr/></w:tcPrChange>"#;
    let tall = r#"<w:trHeight w:val="2000"/><w:trPrChange><w:trPr/></w:trPrChange>"#;
    let grid = |width| format!(r#"<w:gridCol w:w="{width}"/>"#).repeat(2);
    let grids = format!(
        "<w:tblGrid>{}<w:tblGridChange><w:tblGrid>{}</w:tblGrid></w:tblGridChange></w:tblGrid>",
        grid(4000),
        grid(1000)
    );
    let cells = [cell(0.0, shaded, &p("", "a")), cell(0.0, "", &p("", "b"))];
    let laid = both(doc(table(FIXED, &[grids, row(tall, &cells)]) + &p("", "z")));
    assert_eq!(laid.each_ref().map(|laid| laid.rects_of(0xFFFF00).len()), [1, 0]);
    assert_both(laid.each_ref().map(|laid| laid.top("z")), [172.0, 72.0 + LINE]);
    assert_both(laid.each_ref().map(|laid| laid.at("b").x), [272.0, 122.0]);
}

#[test]
fn inserted_deleted_and_merged_cells() {
    let first = row(
        "",
        &[
            text_cell("<w:cellIns/>", "i"),
            text_cell("<w:cellDel/>", "d"),
            text_cell(r#"<w:cellMerge w:vMerge="rest"/>"#, "m"),
        ],
    );
    let second = first.replace("rest", "cont").replace(">m<", ">n<");
    let [accepted, rejected] = both(doc(table(FIXED, &[first, second])));
    assert_eq!([accepted.text(), rejected.text()].map(|text| text.matches(char::is_alphabetic).count()), [3, 4]);
    assert!(accepted.all("d").is_empty() && accepted.all("n").is_empty() && rejected.all("i").is_empty());
    assert_both([accepted.at("m").x, rejected.at("n").x], [172.0, 172.0]);
}

#[test]
fn what_was_inserted_and_then_deleted_is_in_neither_version() {
    let rows =
        [row("<w:ins/><w:del/>", &[text_cell("", "gone")]), format!("<w:del>{}</w:del>", text_row(&[(50.0, "old")]))];
    let body = p("<w:rPr><w:ins/><w:del/></w:rPr>", "a") + &p("", "b") + &format!("<w:ins>{}</w:ins>", p("", "new"));
    let [accepted, rejected] = both(doc(body + &p("", "c") + &table("", &rows)));
    accepted.assert_shows("ab/new/c");
    rejected.assert_shows("ab/c/old");
    assert_near(rejected.top("c"), 72.0 + LINE);
}
