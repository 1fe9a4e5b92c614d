//! Text that runs down the page.

use docx2pdf_scene::{Affine, Item};

use crate::parts::*;
use crate::scripts::japanese;
use crate::support::*;

const DOWNWARD: &str = r#"<w:textDirection w:val="tbRl"/>"#;
const FROM_LEFT: &str = r#"<w:textDirection w:val="tbLrV"/>"#;

fn has_mirrored_text(items: &[Item], to_page: Affine) -> bool {
    items.iter().any(|item| match item {
        Item::Text(_) => to_page.determinant() < 0.0,
        Item::Group(group) => has_mirrored_text(&group.items, to_page * group.transform),
        Item::Moved(_, items) => has_mirrored_text(items, to_page),
        Item::Tagged(_, items) => has_mirrored_text(items, to_page),
        _ => false,
    })
}

#[test]
fn lines_can_follow_each_other_from_the_left_in_a_section_a_cell_and_a_box() {
    let text = japanese("", "あいa") + &japanese("", "うえa");
    let in_cell = table("", &[row(r#"<w:trHeight w:val="2000"/>"#, &[cell(100.0, FROM_LEFT, &text)])]);
    let in_box = picture(100.0, 100.0).replace(
        "</wps:wsp>",
        &format!(r#"<wps:txbx><w:txbxContent>{text}</w:txbxContent></wps:txbx><wps:bodyPr vert="mongolianVert" lIns="0"/></wps:wsp>"#),
    );
    for document in [doc(&text).section(FROM_LEFT), doc(in_cell), doc(para("", &in_box))] {
        let laid = document.lay_out();
        assert!((72.0..75.0).contains(&laid.at("あ").x), "{:?}", laid.at("あ"));
        assert_near(laid.at("い").y - laid.at("あ").y, 10.0);
        assert!((12.0..15.0).contains(&(laid.at("う").x - laid.at("あ").x)));
        assert_eq!([laid.at("あ").is_turned, laid.at("a").is_turned], [false, true]);
        assert!(!has_mirrored_text(&laid.pages[0].items, Affine::IDENTITY));
    }
}

#[test]
fn a_column_of_japanese_is_lined_on_the_right_and_one_of_chinese_on_the_left() {
    let side = |language: &str| {
        let props = format!(r#"<w:u w:val="single"/><w:lang w:eastAsia="{language}"/>"#);
        let laid = doc(para("", &run(&props, "日本"))).section(DOWNWARD).lay_out();
        laid.rects_of(0)[0].center().x - laid.at("日").x
    };
    assert!(side("ja-JP") > 10.0 && side("zh-CN") < 1.0);
}

#[test]
fn text_keeps_clear_of_the_polygon_of_an_object() {
    // The polygon is the upper half of a square at the top right of the text.
    let points =
        [(0, 0), (21600, 0), (21600, 10800), (0, 10800)].map(|(x, y)| format!(r#"<wp:lineTo x="{x}" y="{y}"/>"#));
    let wrap = format!(
        r#"<wp:wrapTight wrapText="bothSides"><wp:wrapPolygon>{}</wp:wrapPolygon></wp:wrapTight>"#,
        points.concat()
    );
    let object = float("margin", [368.0, 0.0, 100.0, 100.0], "None")
        .replace("<wp:wrapNone/>", &wrap)
        .replace("column", "margin");
    assert_near(doc(para("", &(object + &run("", "a")))).section(DOWNWARD).lay_out().at("a").y, 122.0);
}
