use crate::parts::*;
use crate::support::*;

const BOTH_SIDES: &str = r#"Square wrapText="bothSides""#;

#[test]
fn text_fills_both_sides_of_a_float_on_one_baseline() {
    let laid =
        doc(para("", &(float("paragraph", [40.0, 0.0, 100.0, 50.0], BOTH_SIDES) + &run("", "aaaa bbbb")))).lay_out();
    assert_both([laid.at("b").x, laid.top("b")], [212.0, 72.0]);
}

#[test]
fn top_and_bottom_wrapping_pushes_lines_below() {
    assert_near(
        doc(para("", &(float("paragraph", [40.0, 0.0, 20.0, 50.0], "TopAndBottom") + &run("", "a"))))
            .lay_out()
            .top("a"),
        122.0,
    );
}

#[test]
fn a_float_displaces_lines_before_its_anchor() {
    let laid =
        doc(p("", "a") + &fillers(9) + &para("", &float("margin", [0.0, 0.0, 100.0, 20.0], BOTH_SIDES))).lay_out();
    assert_near(laid.at("a").x, 172.0);
}

#[test]
fn a_float_that_would_push_its_anchor_off_the_page_goes_with_it() {
    let anchor = para("", &(float("margin", [0.0, 0.0, 100.0, 300.0], "TopAndBottom") + &run("", "b")));
    let laid = doc(p("", "a") + &fillers(45) + &anchor).lay_out();
    assert_eq!(laid.at("b").page, 1);
    assert_both([laid.top("a"), laid.top("b")], [72.0, 372.0]);
}

#[test]
fn the_space_before_lies_below_the_anchor_point_and_keeps_clear_of_floats() {
    let runs = float("paragraph", [0.0, 10.0, 100.0, 2.0], "TopAndBottom") + &run("", "a");
    assert_near(doc(para(&spacing(r#"w:before="600""#), &runs)).lay_out().top("a"), 114.0);
}

#[test]
fn an_object_stays_upright_in_a_vertical_section() {
    let anchored = text_box(
        "position:absolute;mso-position-horizontal-relative:page;mso-position-vertical-relative:page;margin-left:90pt",
        &p("", "a"),
    );
    let laid = doc(para("", &anchored)).section(r#"<w:textDirection w:val="tbRl"/>"#).lay_out();
    assert!(!laid.at("a").is_turned);
    assert_both([laid.at("a").x, laid.top("a")], [90.0, 0.0]);
}

#[test]
fn a_linked_box_takes_the_text_that_the_one_before_it_cannot_hold() {
    let shape = |content: &str| {
        format!(
            r#"<w:r><w:drawing><wp:inline><wp:extent cx="1270000" cy="304800"/><a:graphic><a:graphicData><wps:wsp>
 <wps:spPr><a:prstGeom prst="rect"/></wps:spPr>{content}<wps:bodyPr tIns="0" bIns="0"/></wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"#
        )
    };
    let first = shape(&format!(
        r#"<wps:txbx id="1"><w:txbxContent>{}</w:txbxContent></wps:txbx>"#,
        lines("", &["a", "b", "c"])
    ));
    let laid = doc(para("", &(first + &shape(r#"<wps:linkedTxbx id="1" seq="1"/>"#)))).lay_out();
    assert_both([laid.at("c").x, laid.top("c")], [laid.at("a").x + 100.0, laid.top("a")]);
}

#[test]
fn a_position_from_the_margin_follows_a_tall_header() {
    let body = para("", &(float("margin", [0.0, 0.0, 100.0, 50.0], "TopAndBottom") + &run("", "a")));
    assert_near(doc(body).header("default", &fillers(10)).lay_out().top("a"), 36.0 + 10.0 * LINE + 50.0);
}

#[test]
fn a_drop_cap_is_a_frame_as_wide_as_its_letter() {
    let frame = r#"<w:framePr w:dropCap="drop" w:wrap="around" w:vAnchor="text" w:hAnchor="text"/>"#;
    let laid = doc(para(frame, &run(r#"<w:sz w:val="40"/>"#, "A")) + &lines("", &["b", "c", "d"])).lay_out();
    assert_both([laid.at("c").x, laid.at("d").x], [72.0 + 2.0 * CHAR, 72.0]);
}

#[test]
fn a_table_goes_below_a_float_that_a_later_row_would_meet() {
    let rows = vec![text_row(&[(460.0, "a")]); 4];
    let laid =
        doc(para("", &float("paragraph", [0.0, 40.0, 400.0, 20.0], BOTH_SIDES)) + &table(FIXED, &rows)).lay_out();
    assert_near(laid.top("a"), 132.0);
}

#[test]
fn a_fixed_text_box_hides_the_lines_that_do_not_fit() {
    assert_eq!(doc(para("", &text_box("", &fillers(12)))).lay_out().all("-").len(), (100.0 / LINE).round() as usize);
}

#[test]
fn a_frame_with_a_hidden_mark_does_not_take_the_next_paragraph_in() {
    let frame = r#"<w:framePr w:w="2000" w:vAnchor="page" w:y="8000"/><w:rPr><w:vanish/></w:rPr>"#;
    let laid = doc(p(frame, "a") + &p("", "b")).lay_out();
    assert_both([laid.top("a"), laid.top("b")], [400.0, 72.0]);
}

#[test]
fn a_text_box_has_no_widow_control() {
    // The box shows nine lines, so one line of the last paragraph.
    let laid = doc(para("", &text_box("", &(fillers(8) + &lines("", &["a", "b"]))))).lay_out();
    assert_eq!([laid.all("a").len(), laid.all("b").len()], [1, 0]);
}
