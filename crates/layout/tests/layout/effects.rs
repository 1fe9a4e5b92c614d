use docx2pdf_scene::{Color, Item};

use crate::support::*;

const GLOW: &str = r#"<w14:glow w14:rad="63500"><w14:srgbClr w14:val="FF0000"/></w14:glow>"#;
const BLUE_FILL: &str =
    r#"<w14:textFill><w14:solidFill><w14:srgbClr w14:val="0000FF"/></w14:solidFill></w14:textFill>"#;

fn count_blurs(items: &[Item]) -> usize {
    let count = |item: &Item| match item {
        Item::Group(group) if group.blur > 0.0 => 1,
        Item::Group(group) => count_blurs(&group.items),
        Item::Tagged(_, items) => count_blurs(items),
        Item::Moved(_, items) => count_blurs(items),
        _ => 0,
    };
    items.iter().map(count).sum()
}

fn blurs(document: Doc) -> usize {
    count_blurs(&document.lay_out().pages[0].items)
}

fn styled(props: &str) -> String {
    format!(r#"<w:style w:type="paragraph" w:default="1" w:styleId="N"><w:rPr>{props}</w:rPr></w:style>"#)
}

#[test]
fn effects_neither_move_nor_repeat_text() {
    let reflection = r#"<w14:reflection w14:stA="50000" w14:endPos="50000" w14:sx="100000" w14:sy="-100000"/>"#;
    let solid = r#"<w14:props3d w14:contourW="12700"><w14:bevelT w14:w="25400" w14:h="25400"/></w14:props3d>"#;
    let laid = |props: &str| doc(para("", &run(props, &"word ".repeat(40)))).lay_out().letters;
    assert_eq!(laid(&format!("<w:emboss/>{GLOW}{reflection}{solid}")), laid(""));
}

#[test]
fn neighbours_share_one_glow_in_each_line() {
    let runs = run(GLOW, "one ") + r#"<w:bookmarkStart w:id="1" w:name="b"/>"# + &run(&format!("<w:b/>{GLOW}"), "two");
    assert_eq!(blurs(doc(para("", &runs))), 1);
    assert_eq!(blurs(doc(para("", &run(GLOW, &"word ".repeat(20))))), 2);
}

#[test]
fn a_style_gives_its_glow_unless_a_run_zeroes_it() {
    assert_eq!(blurs(doc(p("", "a")).styles(&styled(GLOW))), 1);
    assert_eq!(blurs(doc(para("", &run(&GLOW.replace("63500", "0"), "a"))).styles(&styled(GLOW))), 0);
}

#[test]
fn a_fill_beats_a_colour_of_its_own_level_but_not_of_a_stronger_one() {
    let red = r#"<w:color w:val="FF0000"/>"#;
    let laid = doc(para("", &(run("", "a") + &run(red, "b")))).styles(&styled(&format!("{red}{BLUE_FILL}"))).lay_out();
    assert_eq!([laid.at("a").color, laid.at("b").color], [0x0000FF, 0xFF0000].map(|rgb| Some(Color::from_rgb(rgb))));
}

#[test]
fn ligatures_need_both_the_property_and_the_setting() {
    let document = |props: &str| doc(para("", &run(&format!(r#"<w:rFonts w:ascii="Calibri"/>{props}"#), "fi")));
    let clusters = |document: Doc| document.lay_out().letters.len();
    let ligatures = r#"<w14:ligatures w14:val="standardContextual"/>"#;
    assert_eq!(clusters(document(ligatures).compat("enableOpenTypeFeatures")), 1);
    assert_eq!(clusters(document(ligatures)), 2);
    assert_eq!(clusters(document("").compat("enableOpenTypeFeatures")), 2);
}
