//! The expected distances are those of Word's PDFs of Cambria Math, which are good to a quarter of a point.

use crate::support::*;

const ELEVEN: &str = r#"<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>
    <w:rPr><w:sz w:val="22"/></w:rPr></w:style>"#;

fn t(text: &str) -> String {
    format!(r#"<m:r><m:t xml:space="preserve">{text}</m:t></m:r>"#)
}

/// A structure, with its properties and its arguments.
fn s(name: &str, props: &str, arguments: &[(&str, &str)]) -> String {
    let argument = |(name, content): &(&str, &str)| {
        format!("<m:{name}>{}</m:{name}>", if content.starts_with('<') { content.to_string() } else { t(content) })
    };
    format!(
        "<m:{name}><m:{name}Pr>{props}</m:{name}Pr>{}</m:{name}>",
        arguments.iter().map(argument).collect::<String>()
    )
}

fn inline(math: &str) -> Laid {
    doc(para("", &format!("{}<m:oMath>{math}</m:oMath>{}", run("", "T"), run("", "Z"))) + &p("", "N"))
        .styles(ELEVEN)
        .lay_out()
}

fn display(props: &str, lines: &[&str]) -> Laid {
    let lines: String = lines.iter().map(|line| format!("<m:oMath>{line}</m:oMath>")).collect();
    doc(para("", &format!("<m:oMathPara><m:oMathParaPr>{props}</m:oMathParaPr>{lines}</m:oMathPara>")))
        .styles(ELEVEN)
        .lay_out()
}

#[track_caller]
fn assert_as_word(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 0.3, "{actual:.2} is not {expected:.2}");
}

#[test]
fn letters_take_their_mathematical_forms() {
    let styled = |props: &str, text: &str| format!("<m:r><m:rPr>{props}</m:rPr><m:t>{text}</m:t></m:r>");
    let math = t("xhα2-") + &styled(r#"<m:sty m:val="b"/>"#, "v") + &styled(r#"<m:scr m:val="double-struck"/>"#, "RA");
    assert_eq!(inline(&(math + &styled("<m:nor/>", "if"))).text(), "T𝑥ℎ𝛼2−𝐯ℝ𝔸ifZN");
}

#[test]
fn operators_and_relations_are_spaced_but_signs_are_not() {
    let laid = inline(&t("y=1+x"));
    assert_as_word(laid.at("1").x - laid.at("=").x, 11.3);
    assert_as_word(laid.at("𝑥").x - laid.at("+").x, 10.7);
    let laid = inline(&t("-x"));
    assert_as_word(laid.at("𝑥").x - laid.at("−").x, 8.3);
}

#[test]
fn a_fraction_is_small_among_text_and_full_size_alone() {
    let fraction = s("f", "", &[("num", "1"), ("den", "2")]);
    let laid = inline(&fraction);
    assert_eq!(laid.at("1").size, 8.0);
    assert_as_word(laid.at("T").y - laid.at("1").y, 6.5);
    assert_as_word(laid.at("2").y - laid.at("T").y, 5.5);
    let laid = doc(para("", &format!("<m:oMath>{fraction}</m:oMath>"))).styles(ELEVEN).lay_out();
    assert_eq!(laid.at("1").size, 11.0);
    assert_as_word(laid.at("2").y - laid.at("1").y, 15.6);
    assert_as_word(laid.rects_of(0)[0].center().x, 306.0);
}

#[test]
fn a_line_holds_the_ink_and_the_leading() {
    let one = r#"<m:r><w:rPr><w:sz w:val="24"/></w:rPr><m:t>1</m:t></m:r>"#;
    let laid = inline(&s("f", "", &[("num", one), ("den", one)]));
    assert_as_word(laid.at("T").y - 72.0, 13.73);
    assert_as_word(laid.at("N").y - 1.1 * ASCENT - laid.at("T").y, 5.55);
}

#[test]
fn scripts_sit_at_the_usual_heights() {
    let laid = inline(&(s("sSup", "", &[("e", "e"), ("sup", "x")]) + &s("sSub", "", &[("e", "a"), ("sub", "n")])));
    assert_as_word(laid.at("𝑥").x - laid.at("𝑒").x, 6.2);
    assert_as_word(laid.at("𝑒").y - laid.at("𝑥").y, 4.0);
    assert_as_word(laid.at("𝑛").y - laid.at("𝑎").y, 2.2);
}

#[test]
fn only_a_sum_in_a_display_stacks_its_limits() {
    let operator = |sign| s("nary", &format!(r#"<m:chr m:val="{sign}"/>"#), &[("sub", "0"), ("sup", "n"), ("e", "x")]);
    let laid = display("", &[&operator('∑')]);
    assert_as_word(laid.at("𝑥").y - laid.at("𝑛").y, 15.7 * 11.0 / 10.5);
    assert_as_word(laid.at("0").y - laid.at("𝑥").y, 13.5 * 11.0 / 10.5);
    let laid = inline(&operator('∫'));
    assert_as_word(laid.at("𝑛").x - laid.at("∫").x, 6.5);
    assert_as_word(laid.at("0").x - laid.at("∫").x, 4.3);
}

#[test]
fn brackets_grow_around_a_matrix() {
    let row = |a, b| format!("<m:e>{}</m:e><m:e>{}</m:e>", t(a), t(b));
    let matrix = s("m", "", &[("mr", &row("a", "b")), ("mr", &row("c", "d"))]);
    let laid = inline(&s("d", "", &[("e", &matrix)]));
    assert_as_word(laid.at("𝑎").x - laid.at("(").x, 5.5);
    assert_as_word(laid.at("𝑏").x - laid.at("𝑎").x, 17.7);
    assert_as_word(laid.at("𝑐").y - laid.at("𝑎").y, 12.8);
    assert_as_word(laid.at("T").y - laid.at("𝑎").y, 5.8);
}

#[test]
fn a_long_display_wraps_before_an_operator_and_is_indented() {
    let laid = display("", &[&t(&"abc+".repeat(20))]);
    let second = laid.letters.iter().find(|letter| letter.y > laid.letters[0].y + 5.0).unwrap();
    assert_eq!(second.text, "+");
    assert_near(laid.letters[0].x, 72.0);
    assert_near(second.x, 144.0);
}

#[test]
fn the_lines_of_a_group_meet_at_their_alignment_points() {
    let equals = "<m:r><m:rPr><m:aln/></m:rPr><m:t>=1</m:t></m:r>";
    let laid = display(r#"<m:jc m:val="left"/>"#, &[&(t("abc") + equals), &(t("d") + equals)]);
    assert_near(laid.at("𝑎").x, 72.0);
    assert_near(laid.all("=")[0].x, laid.all("=")[1].x);
}

#[test]
fn a_number_after_a_hash_goes_to_the_right_margin() {
    let laid = display("", &[&s("eqArr", "", &[("e", "x#7")])]);
    assert_near(laid.at("7").x, 540.0 - 11.0 * 1134.0 / 2048.0);
}

#[test]
fn deleted_runs_and_unseen_phantoms_leave_no_text() {
    let deleted = r#"<m:r><w:del w:author="A"><m:t>q</m:t></w:del></m:r>"#;
    let laid = inline(&(t("1") + deleted + &s("phant", r#"<m:show m:val="0"/>"#, &[("e", "2")]) + &t("3")));
    assert_eq!(laid.text(), "T13ZN");
    assert_near(laid.at("3").x - laid.at("1").x, 22.0 * 1134.0 / 2048.0);
}

#[test]
fn the_deepest_nesting_keeps_its_text() {
    let nested = (0..110).fold(t("x"), |inner, _| s("d", "", &[("e", &inner)]));
    assert_eq!(inline(&nested).all("𝑥").len(), 1);
}
