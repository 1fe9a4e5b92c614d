//! What stays at the foot of a page, and what a break leaves behind.

use crate::parts::*;
use crate::support::*;

/// A paragraph after which this much of the page is left.
fn leaving(room: f64) -> String {
    p(&spacing(&format!(r#"w:line="{}" w:lineRule="exact""#, twips(648.0 - room))), "-")
}

#[test]
fn a_paragraph_that_is_only_a_page_break_needs_half_its_line() {
    let page = |room| doc(leaving(room) + &para("", PAGE_BREAK) + &p("", "a")).lay_out().at("a").page;
    assert_eq!([page(LINE * 0.6), page(LINE * 0.4)], [1, 2]);
}

#[test]
fn a_page_break_that_ends_a_section_leaves_a_blank_page_only_if_its_mark_finds_no_line() {
    let page = |room| doc(leaving(room) + &para("<w:sectPr/>", PAGE_BREAK) + &p("", "a")).lay_out().at("a").page;
    assert_eq!([page(LINE * 2.1), page(LINE * 1.9)], [1, 2]);
}

#[test]
fn an_empty_paragraph_that_ends_a_section_breaks_no_page() {
    let laid = doc(p("", "-") + &para("<w:pageBreakBefore/><w:sectPr/>", "") + &p("", "a")).lay_out();
    assert_eq!(laid.at("a").page, 1);
}

#[test]
fn text_after_an_opening_page_break_has_its_space_before_only_in_a_legacy_document() {
    let body = p("", "-") + &para(&spacing(r#"w:before="400""#), &(PAGE_BREAK.to_owned() + &run("", "a")));
    assert_both([14, 15].map(|mode| doc(&body).mode(mode).lay_out().top("a")), [92.0, 72.0]);
}

#[test]
fn a_label_follows_a_page_break_that_opens_its_paragraph() {
    let body = p("", "-") + &para(&item(1, 0), &(PAGE_BREAK.to_owned() + &run("", "a")));
    assert_eq!(doc(body).part("numbering", &numbering("")).lay_out().at("1.").page, 1);
}

#[test]
fn a_legacy_paragraph_that_asks_for_a_new_page_keeps_its_space_after_a_page_break() {
    let heading = p(&(spacing(r#"w:before="400""#) + "<w:pageBreakBefore/>"), "a");
    assert_near(doc(para("", PAGE_BREAK) + &heading).mode(14).lay_out().top("a"), 92.0);
}

#[test]
fn a_legacy_row_splits_at_any_line() {
    let kept = table(FIXED, &[row("", &[cell(100.0, "", &lines("<w:keepLines/>", &["a", "b", "c"]))])]);
    let body = leaving(LINE * 1.5) + &kept + &p("", "");
    assert_eq!([14, 15].map(|mode| doc(&body).mode(mode).lay_out().at("a").page), [0, 1]);
}

#[test]
fn the_extra_of_a_line_overhangs_the_footnotes_only_in_a_legacy_document() {
    // Below the line of the reference lie room for a line and a half, the separator and the note.
    let body = leaving(LINE * 4.5) + &para("", &footnote_reference(1)) + &p(&spacing(r#"w:line="480""#), "a");
    let document = doc(body).part("footnotes", &footnote(1, &p("", "note")));
    assert_eq!([14, 15].map(|mode| document.clone().mode(mode).lay_out().at("a").page), [0, 1]);
}

#[test]
fn a_floating_table_on_the_page_breaks_at_the_margin_from_mode_15() {
    let position = r#"<w:tblpPr w:vertAnchor="page" w:tblpY="14000"/>"#;
    let rows = ["a", "b", "c"].map(|text| text_row(&[(100.0, text)]));
    let body = table(&format!("{position}{FIXED}"), &rows) + &p("", "-");
    assert_eq!([14, 15].map(|mode| doc(&body).mode(mode).lay_out().at("c").page), [0, 1]);
}

#[test]
fn an_object_that_moves_with_the_text_stays_above_the_margin_from_mode_15() {
    let anchor =
        para("", &(float("paragraph", [0.0, 0.0, 100.0, 60.0], r#"Square wrapText="bothSides""#) + &run("", "a")));
    let body = leaving(40.0) + &anchor;
    assert_eq!([14, 15].map(|mode| doc(&body).mode(mode).lay_out().at("a").page), [0, 1]);
}

#[test]
fn a_section_that_is_only_its_mark_begins_no_page() {
    let body = leaving(LINE * 1.5) + &p("<w:sectPr/>", "-") + &section_end(CONTINUOUS) + &p("", "a");
    assert_eq!(doc(body).lay_out().at("a").page, 1);
}

#[test]
fn a_row_that_begins_a_later_page_has_half_the_spacing_between_cells_above_it() {
    let rows = ["a", "b"].map(|text| text_row(&[(100.0, text)]));
    let body = leaving(LINE + 25.0) + &table(r#"<w:tblCellSpacing w:w="100" w:type="dxa"/>"#, &rows) + &p("", "");
    assert_near(doc(body).lay_out().top("b"), 77.0);
}

#[test]
fn the_space_after_a_paragraph_must_fit_above_footnotes_from_mode_15() {
    let body = leaving(LINE * 4.5) + &para("", &footnote_reference(1)) + &p(&spacing(r#"w:after="240""#), "a");
    let document = doc(body).part("footnotes", &footnote(1, &p("", "note")));
    assert_eq!([14, 15].map(|mode| document.clone().mode(mode).lay_out().at("a").page), [0, 1]);
}

#[test]
fn a_legacy_page_has_room_for_the_continuation_notice_below_its_notes() {
    let notice = r#"<w:footnote w:type="continuationNotice" w:id="0"><w:p/></w:footnote>"#.to_owned();
    let document = doc(para("", &footnote_reference(1))).part("footnotes", &(notice + &footnote(1, &p("", "note"))));
    assert_both(
        [14, 15].map(|mode| document.clone().mode(mode).lay_out().top("note")),
        [720.0 - 2.0 * LINE, 720.0 - LINE],
    );
}

#[test]
fn the_extra_of_a_bordered_line_may_overhang_the_margin() {
    let props = format!(r#"<w:pBdr>{}</w:pBdr>{}"#, border("bottom", 2.0, "000000"), spacing(r#"w:line="480""#));
    let page = |room| doc(leaving(room) + &p(&props, "a")).lay_out().at("a").page;
    assert_eq!([page(LINE + 2.5), page(LINE + 1.5)], [0, 1]);
}

#[test]
fn each_part_of_a_split_row_has_the_least_height() {
    let tall = row(r#"<w:trHeight w:val="600"/>"#, &[cell(100.0, "", &(fillers(3) + &p("", "a")))]);
    let laid = doc(leaving(LINE * 3.5) + &table(FIXED, &[tall]) + &p("", "b")).lay_out();
    assert_both([laid.top("a"), laid.top("b")], [72.0, 102.0]);
}

#[test]
fn the_line_of_a_column_break_that_opens_a_legacy_paragraph_has_no_height() {
    let parted = para("", &(r#"<w:r><w:br w:type="column"/></w:r>"#.to_owned() + &run("", "b")));
    let body = fillers(2) + &parted + &section_end(TWO_COLUMNS) + &p("", "a");
    let tops = [14, 15].map(|mode| doc(&body).section(CONTINUOUS).mode(mode).lay_out().top("a"));
    assert_both(tops, [72.0 + 2.0 * LINE, 72.0 + 3.0 * LINE]);
}

#[test]
fn a_later_column_keeps_its_space_before_where_it_begins_below_the_top_of_the_page() {
    let columns = p(&spacing(r#"w:line="12600" w:lineRule="exact""#), "-") + &p(&spacing(r#"w:before="400""#), "a");
    let top = |lead: &str| doc(lead.to_owned() + &columns).section(CONTINUOUS).section(TWO_COLUMNS).lay_out().top("a");
    let banner = r#"<w:framePr w:w="9360" w:wrap="notBeside" w:hAnchor="margin" w:vAnchor="page" w:y="1440"/>"#;
    assert_near(top(""), 72.0);
    assert_both([top(&p("<w:sectPr/>", "-")), top(&p(banner, "-"))], [92.0 + LINE; 2]);
}
