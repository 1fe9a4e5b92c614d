//! What stretches and shrinks on a justified line.

use crate::parts::*;
use crate::scripts::japanese;
use crate::support::*;

#[test]
fn spaces_before_the_first_word_keep_their_width() {
    let laid = doc(p(JUSTIFIED, &format!("  a b {}", "c".repeat(76)))).lay_out();
    assert_both([laid.at("a").x, laid.at("b").x], [72.0 + 2.0 * CHAR, 540.0 - CHAR]);
}

#[test]
fn tabs_that_end_a_legacy_paragraph_hang() {
    let body = para("", &(run("", "a") + &"<w:r><w:tab/></w:r>".repeat(15))) + &p("", "b");
    assert_both([14, 15].map(|mode| doc(&body).mode(mode).lay_out().top("b")), [72.0 + LINE, 72.0 + 2.0 * LINE]);
}

#[test]
fn thai_distribution_spreads_the_letters() {
    let step = |alignment: &str| {
        let text = run("<w:cs/>", "กบ ") + &run("", &"a".repeat(77));
        let laid = doc(para(&format!(r#"<w:jc w:val="{alignment}"/>"#), &text)).lay_out();
        laid.at("บ").x - laid.at("ก").x
    };
    assert!(step("both") < 10.0 && step("thaiDistribute") > 400.0);
}

#[test]
fn a_mark_is_squeezed_to_keep_a_character_only_if_stretching_would_cost_more() {
    let first_line = |width: f64| {
        let props = format!(r#"{JUSTIFIED}<w:ind w:right="{}"/>"#, twips(468.0 - width));
        let document = doc(japanese(&props, &format!("あ、{}", "あ".repeat(12))));
        let laid = document.settings(r#"<w:characterSpacingControl w:val="compressPunctuation"/>"#).lay_out();
        laid.lines()[0].chars().count()
    };
    assert_eq!([first_line(98.0), first_line(95.2)], [10, 9]);
}

#[test]
fn an_opening_bracket_in_an_east_asian_font_stays_with_the_word_after_its_space() {
    let second_line = |font: &str| {
        let bracket = run(&format!(r#"<w:rFonts w:ascii="{font}"/>"#), "( ");
        doc(para("", &(run("", &format!("{} ", "a".repeat(73))) + &bracket + &run("", "bbbb")))).lay_out().lines()[1]
            .clone()
    };
    assert_eq!([second_line("Courier New"), second_line("MS Mincho")], ["bbbb", "( bbbb"]);
}

#[test]
fn spaces_shrink_to_keep_a_hangul_word() {
    // 28 words of 10 pt and their spaces are 2 pt wider than the line.
    let props = format!(r#"{JUSTIFIED}<w:ind w:right="{}"/>"#, twips(468.0 - 278.0 - 27.0 * CHAR));
    let text = run(r#"<w:rFonts w:eastAsia="Batang"/><w:lang w:eastAsia="ko-KR"/>"#, &"가 ".repeat(29));
    assert_eq!(doc(para(&props, &text)).lay_out().lines()[1], "가");
}

#[test]
fn arabic_letters_join_across_runs() {
    let width = |runs: String| {
        let laid = doc(para("<w:bidi/>", &(runs + &run("<w:rtl/>", " م")))).lay_out();
        540.0 - laid.at("م").x
    };
    let coloured = run(r#"<w:color w:val="FF0000"/><w:rtl/>"#, "ی");
    assert_near(width(run("<w:rtl/>", "شب") + &coloured + &run("<w:rtl/>", "ه")), width(run("<w:rtl/>", "شبیه")));
}

#[test]
fn a_balanced_space_is_half_a_hangul_syllable() {
    let text = run(r#"<w:rFonts w:eastAsia="NanumGothic" w:hint="eastAsia"/>"#, "가 나다");
    let laid = doc(para("", &text)).compat("balanceSingleByteDoubleByteWidth").lay_out();
    let syllable = laid.at("다").x - laid.at("나").x;
    assert!(syllable < 9.9);
    assert_near(laid.at("나").x - laid.at("가").x, syllable * 1.5);
}

#[test]
fn a_no_break_space_holds_the_word_after_the_next_space() {
    let text = |gap: &str| format!("{} b{gap}cccc", "a".repeat(72));
    assert_eq!(["\u{A0} ", " "].map(|gap| doc(p("", &text(gap))).lay_out().lines()[1].starts_with('b')), [true, false]);
}

#[test]
fn a_date_in_arabic_text_runs_from_the_right() {
    let is_from_right = |word: &str| {
        let laid = doc(para("<w:bidi/>", &run("<w:rtl/>", &format!("{word} 1/2")))).lay_out();
        laid.at("1").x > laid.at("2").x
    };
    assert_eq!([is_from_right("تم"), is_from_right("אב")], [true, false]);
}

#[test]
fn of_a_path_only_the_letters_at_the_line_end_are_hyphenated() {
    let text = format!("remember/{}/statistics", "0".repeat(60));
    assert_eq!(doc(p("", &text)).settings("<w:autoHyphenation/>").lay_out().lines()[1], "tics");
}
