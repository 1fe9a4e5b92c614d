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
fn a_long_display_wraps_before_an_operator_and_is_indented_and_centred_as_a_block() {
    let laid = display("", &[&t(&format!("{}+{}", "1".repeat(60), "2".repeat(20)))]);
    let second = laid.letters.iter().find(|letter| letter.y > laid.letters[0].y + 5.0).unwrap();
    assert_eq!(second.text, "+");
    assert_as_word(laid.letters[0].x, 306.0 - 11.0 * 30.0 * 1134.0 / 2048.0);
    assert_near(second.x, laid.letters[0].x + 72.0);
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

/// From the start of one text to that of another, in an equation of 11 pt among text.
fn step(math: &str, from: &str, to: &str) -> f64 {
    let laid = inline(math);
    laid.at(to).x - laid.at(from).x
}

#[test]
fn an_operator_between_digits_has_its_space_on_both_sides() {
    let sum = t("1+2=3");
    assert_as_word(step(&sum, "1", "+"), 8.5);
    assert_as_word(step(&sum, "+", "2"), 10.7);
    assert_as_word(step(&sum, "=", "3"), 11.3);
}

#[test]
fn a_stop_or_comma_has_a_thin_space_after_it_except_within_a_number() {
    assert_as_word(step(&t("a.S"), ".", "𝑆"), 4.1);
    assert_as_word(step(&t("2.5"), ".", "5"), 2.3);
    assert_as_word(step(&t("b, t"), ",", "𝑡"), 4.1);
    assert_as_word(step(&t("2, 3"), ",", "3"), 4.1);
    assert_as_word(step(&t("2,  3"), ",", "3"), 26.1);
}

#[test]
fn fractions_and_grown_brackets_keep_a_thin_space_from_their_neighbours() {
    const THIN: f64 = 11.0 * 3.0 / 18.0;
    let fraction = s("f", "", &[("num", "1"), ("den", "2")]);
    let laid = inline(&(fraction.clone() + &t(",")));
    assert_near(laid.at(",").x - laid.rects_of(0)[0].x1, THIN);
    let twice = |content: &str| s("d", "", &[("e", content)]).repeat(2);
    let gap = |content: &str| {
        let laid = inline(&twice(content));
        laid.all("(")[1].x - laid.at(")").x
    };
    assert_as_word(gap("x"), 4.6);
    assert_as_word(gap(&fraction), 7.2);
}

#[test]
fn brackets_around_like_ones_are_a_size_larger() {
    let bars = s("d", r#"<m:begChr m:val="|"/><m:endChr m:val="|"/>"#, &[("e", "x")]);
    assert_near(step(&s("d", "", &[("e", &bars)]), "(", "|"), 11.0 * 850.0 / 2048.0);
    let laid = inline(&(0..3).fold(t("x"), |inner, _| s("d", "", &[("e", &inner)])));
    let [outer, middle, inner] = [0, 1, 2].map(|index| laid.all("(")[index].x);
    assert_near(middle - outer, 11.0 * 1004.0 / 2048.0);
    assert_near(inner - middle, 11.0 * 920.0 / 2048.0);
    assert_near(laid.at("𝑥").x - inner, 11.0 * 850.0 / 2048.0);
}

#[test]
fn a_line_breaks_at_an_operator_inside_brackets() {
    let laid = display("", &[&s("d", "", &[("e", &"abc+".repeat(20))])]);
    assert!(laid.at(")").y > laid.at("(").y + 10.0 && laid.at(")").x < 540.0);
}

#[test]
fn an_equation_runs_from_the_left_in_a_right_to_left_paragraph() {
    let math = format!(
        r#"<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{}</m:oMath></m:oMathPara>"#,
        t("1+2=3")
    );
    let laid = doc(para("<w:bidi/>", &math)).lay_out();
    assert!(["1", "+", "2", "=", "3"].map(|text| laid.at(text).x).is_sorted());
    assert_near(laid.at("1").x, 72.0);
}

#[test]
fn small_fractions_concern_only_those_within_another() {
    let nested = s("f", "", &[("num", "1"), ("den", &s("f", "", &[("num", "2"), ("den", "3")]))]);
    let sizes = |setting: &str| {
        let document = doc(para("", &format!("<m:oMath>{nested}</m:oMath>"))).styles(ELEVEN);
        let laid = document.settings(&format!("<m:mathPr>{setting}</m:mathPr>")).lay_out();
        [laid.at("1").size, laid.at("2").size]
    };
    assert_eq!([sizes(""), sizes("<m:smallFrac/>")], [[11.0, 11.0], [11.0, 8.0]]);
}

#[test]
fn ordinary_text_in_an_equation_can_be_a_subscript() {
    let lowered = r#"<m:r><m:rPr><m:nor/></m:rPr><w:rPr><w:vertAlign w:val="subscript"/></w:rPr><m:t>h</m:t></m:r>"#;
    let laid = inline(&(t("z") + lowered));
    assert!(laid.at("h").size == 7.0 && laid.at("h").y > laid.at("T").y + 0.5);
}

#[test]
fn an_equation_among_text_breaks_after_an_operator() {
    let laid = inline(&t(&format!("{}={}", "1".repeat(60), "2".repeat(20))));
    assert_near(laid.at("=").y, laid.at("1").y);
    assert_near(laid.at("2").x, 72.0);
}

#[test]
fn a_relation_has_no_space_before_the_typed_ones_that_end_an_equation() {
    assert_as_word(step(&t("x= "), "=", "Z"), 11.7 * 11.0 / 12.0);
}

#[test]
fn the_spaces_of_a_justified_line_shrink_to_keep_an_equation() {
    // The equation passes the margin by 2 pt.
    let runs = run("", &"aaaaaa ".repeat(10)) + &format!("<m:oMath>{}</m:oMath>", t("123456789")) + &run("", " bbbb");
    let laid = doc(para(r#"<w:jc w:val="both"/>"#, &runs)).lay_out();
    assert_near(laid.at("9").y, laid.at("a").y);
}
