use docx2pdf_scene::{Color, Group, Item, Paint, TextRun};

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
    let exact = r#"<w:spacing w:line="300" w:lineRule="exact"/>"#;
    let laid = |props: &str| doc(para(exact, &run(props, &"word ".repeat(40)))).lay_out().letters;
    assert!(laid(&format!("<w:emboss/>{GLOW}{reflection}{solid}")) == laid(""));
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

fn first_run(items: &[Item]) -> Option<&TextRun> {
    items.iter().find_map(|item| match item {
        Item::Text(run) => Some(run),
        Item::Tagged(_, items) => first_run(items),
        _ => None,
    })
}

fn drawn(props: &str) -> Vec<Item> {
    doc(para("", &run(props, "HHHH"))).lay_out().pages.remove(0).items
}

/// What an effect draws is compared with what it draws with the default of [MS-DOCX] 2.6.3 spelled out.
#[track_caller]
fn assert_default(effect: &str, place: &str, default: &str, other: &str) {
    let with = |stated: &str| format!("{:?}", drawn(&effect.replacen(place, &format!("{place}{stated}"), 1)));
    assert!(with("") == with(default) && with("") != with(other), "{effect}");
}

#[test]
fn absent_attributes_take_the_defaults_of_text_not_those_of_shapes() {
    let red = r#"<w14:srgbClr w14:val="FF0000"/>"#;
    let stops =
        format!(r#"<w14:gs w14:pos="0">{red}</w14:gs><w14:gs w14:pos="100000">{}</w14:gs>"#, red.replace("FF", "00"));
    let gradient = format!("<w14:textFill><w14:gradFill><w14:gsLst>{stops}</w14:gsLst></w14:gradFill></w14:textFill>");
    assert_default(&gradient, "</w14:gsLst>", r#"<w14:lin w14:ang="0"/>"#, r#"<w14:lin w14:ang="5400000"/>"#);
    let outline = format!("<w14:textOutline><w14:solidFill>{red}</w14:solidFill></w14:textOutline>");
    assert_default(&outline, "<w14:textOutline", r#" w14:w="0""#, r#" w14:w="9525""#);
    assert_default(&outline, "</w14:solidFill>", "<w14:bevel/>", "<w14:round/>");
    let shadow = format!(r#"<w14:shadow w14:sx="100000" w14:sy="50000">{red}</w14:shadow>"#);
    assert_default(&shadow, "<w14:shadow", r#" w14:algn="ctr""#, r#" w14:algn="b""#);
    let bevel = r#"<w14:props3d w14:contourW="6350"><w14:bevelT w14:h="38100"/></w14:props3d>"#;
    assert_default(bevel, "<w14:bevelT", r#" w14:w="0""#, r#" w14:w="76200""#);
    let solid = r#"<w:color w:val="FF0000"/><w14:scene3d><w14:camera w14:prst="isometricRightUp"/></w14:scene3d>
        <w14:props3d w14:extrusionH="127000"></w14:props3d>"#;
    let side = |color: &str| format!("<w14:extrusionClr>{color}</w14:extrusionClr>");
    assert_default(solid, r#""127000">"#, &side(&red.replace("FF", "00")), &side(red));
}

#[test]
fn an_empty_fill_is_black() {
    let items = drawn(r#"<w:color w:val="FF0000"/><w14:textFill/>"#);
    assert!(matches!(first_run(&items).unwrap().fill, Some(Paint::Solid(Color::BLACK))));
}

fn first_group(items: &[Item]) -> Option<&Group> {
    items.iter().find_map(|item| match item {
        Item::Group(group) => Some(&**group),
        Item::Tagged(_, items) => first_group(items),
        _ => None,
    })
}

#[test]
fn a_shadow_lies_nearer_and_is_sharper_on_smaller_text() {
    // Half points, the stated blur and distance, and in Word's PDFs the offset along each axis and the blur's deviation.
    for (size, blur, distance, offset, deviation) in [(32, 38100, 19050, 0.33, 0.4), (100, 50800, 38100, 1.33, 1.1)] {
        let items = drawn(&format!(
            r#"<w:sz w:val="{size}"/><w14:shadow w14:blurRad="{blur}" w14:dist="{distance}" w14:dir="2700000"
            w14:sx="100000" w14:sy="100000"><w14:srgbClr w14:val="000000"/></w14:shadow>"#
        ));
        let shadow = first_group(&items).unwrap();
        assert_near(first_group(&shadow.items).unwrap().transform.translation().y, offset);
        assert_near(shadow.blur, deviation);
    }
}

#[test]
fn a_reflection_begins_below_the_lowest_letter() {
    let axis = |text: &str| {
        let mirror = r#"<w14:reflection w14:stA="50000" w14:sx="100000" w14:sy="-100000" w14:algn="bl"/>"#;
        let laid = doc(para("", &run(mirror, text))).lay_out();
        let mut group = first_group(&laid.pages[0].items).unwrap();
        while group.transform.determinant() > 0.0 {
            group = first_group(&group.items).unwrap();
        }
        group.transform.translation().y / 2.0 - laid.at("H").y
    };
    assert_near(axis("H"), 0.0);
    assert!((1.5..2.5).contains(&axis("Hp")));
}
