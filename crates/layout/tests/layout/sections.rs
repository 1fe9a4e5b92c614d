//! Sections, their columns and their margins.

use crate::parts::*;
use crate::support::*;

#[test]
fn after_a_line_break_that_ends_a_section_the_mark_takes_no_line() {
    let top =
        |props| doc(para(props, &(run("", "a") + LINE_BREAK)) + &p("", "b")).section(CONTINUOUS).lay_out().top("b");
    assert_both([top("<w:sectPr/>"), top("")], [72.0 + LINE, 72.0 + 2.0 * LINE]);
}

#[test]
fn an_empty_paragraph_that_ends_a_section_has_no_height() {
    let laid = doc(p("", "a") + &section_end("") + &p("", "b")).section(CONTINUOUS).lay_out();
    assert_near(laid.top("b"), 72.0 + LINE);
}

#[test]
fn a_single_column_has_its_stated_width_even_beyond_the_margin() {
    let column = r#"<w:cols w:num="1" w:equalWidth="0"><w:col w:w="10000"/></w:cols>"#;
    assert_near(doc(p(r#"<w:jc w:val="right"/>"#, "a")).section(column).lay_out().at("a").x, 572.0 - CHAR);
}

#[test]
fn balanced_columns_end_below_the_space_after_their_last_paragraphs() {
    let body = p(&spacing(r#"w:after="400""#), "a") + &p("", "b") + &section_end(TWO_COLUMNS) + &p("", "z");
    let laid = doc(body).section(CONTINUOUS).lay_out();
    assert_both([laid.at("b").x, laid.top("z")], [324.0, 92.0 + LINE]);
}

#[test]
fn columns_that_have_footnotes_are_balanced() {
    let columns = para("", &footnote_reference(1)) + &fillers(18) + &p("", "a") + &section_end(TWO_COLUMNS);
    let document = doc(columns + &p("", "z")).section(CONTINUOUS);
    let laid = document.part("footnotes", &footnote(1, &p("", "note"))).lay_out();
    // The 20 lines, the separator and the note make two columns of 11.
    assert_both([laid.at("a").x, laid.top("z")], [324.0, 72.0 + 11.0 * LINE]);
    assert_near(laid.top("note"), 720.0 - LINE);
}

#[test]
fn a_book_fold_has_its_left_margin_and_its_gutter_inside() {
    let document = doc(para("", &(run("", "a") + PAGE_BREAK + &run("", "b"))))
        .section(r#"<w:pgMar w:left="1600" w:right="600" w:gutter="400"/>"#);
    for fold in ["<w:bookFoldPrinting/>", "<w:bookFoldRevPrinting/>"] {
        let laid = document.clone().settings(fold).lay_out();
        assert_both([laid.at("a").x, laid.at("b").x], [100.0, 30.0]);
    }
}
