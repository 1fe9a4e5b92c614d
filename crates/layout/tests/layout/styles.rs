use docx2pdf_scene::Color;
use docx2pdf_style::{Markup, Options};

use crate::parts::*;
use crate::support::*;

fn style(kind: &str, id: &str, content: &str) -> String {
    format!(r#"<w:style w:type="{kind}" w:styleId="{id}">{content}</w:style>"#)
}

#[test]
fn a_toggle_in_both_styles_cancels_and_direct_formatting_is_absolute() {
    let bold = "<w:rPr><w:b/></w:rPr>";
    let runs = run("", "a") + &run(r#"<w:rStyle w:val="C"/>"#, "b") + &run("<w:b/>", "c");
    let document = doc(para(r#"<w:pStyle w:val="P"/>"#, &runs));
    let laid = document.styles(&(style("paragraph", "P", bold) + &style("character", "C", bold))).lay_out();
    assert_eq!(["a", "b", "c"].map(|text| laid.at(text).bold), [true, false, true]);
}

#[test]
fn lists_count_by_level_and_a_start_override_fires_once() {
    let second = r#"<w:num w:numId="2"><w:abstractNumId w:val="0"/>
        <w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>"#;
    let body: String = [(1, 0), (1, 1), (1, 1), (1, 0), (1, 1), (2, 0), (2, 0), (1, 0)]
        .map(|(list, level)| p(&item(list, level), ""))
        .concat();
    let laid = doc(body).part("numbering", &(numbering("") + second)).lay_out();
    assert_eq!(laid.lines(), ["1.", "1.a", "1.b", "2.", "2.a", "7.", "8.", "9."]);
}

#[test]
fn an_empty_paragraph_that_ends_a_section_takes_no_number() {
    let body = p(&item(1, 0), "a") + &para(&format!("{}<w:sectPr/>", item(1, 0)), "") + &p(&item(1, 0), "b");
    assert_eq!(doc(body).part("numbering", &numbering("")).lay_out().lines(), ["1. a", "2. b"]);
}

#[test]
fn a_style_for_another_level_drops_its_parents_indent_unless_the_level_is_legacy() {
    let parent = style("paragraph", "A", &format!(r#"<w:pPr>{}<w:ind w:left="2000"/></w:pPr>"#, item(1, 0)));
    let child =
        style("paragraph", "B", r#"<w:basedOn w:val="A"/><w:pPr><w:numPr><w:ilvl w:val="1"/></w:numPr></w:pPr>"#);
    let body = p(r#"<w:pStyle w:val="A"/>"#, "x") + &p(r#"<w:pStyle w:val="B"/>"#, "y");
    let document = doc(body).styles(&(parent + &child));
    let laid = document.clone().part("numbering", &numbering("")).lay_out();
    assert_both([laid.at("x").x, laid.at("y").x], [172.0, 96.0]);
    let without_indents = numbering("").replace(r#"<w:ind w:left="480" w:hanging="480"/>"#, "");
    let legacy = without_indents.replace("<w:pPr>", r#"<w:legacy w:legacy="1"/><w:pPr>"#);
    let x = |numbering: &str| document.clone().part("numbering", numbering).lay_out().at("1.a").x;
    assert_both([x(&without_indents), x(&legacy)], [72.0, 172.0]);
}

#[test]
fn a_number_takes_bold_from_the_paragraph_mark_and_a_bullet_does_not() {
    let is_bold = |numbering: String| {
        let body = p(&format!("{}<w:rPr><w:b/></w:rPr>", item(1, 0)), "a");
        doc(body).part("numbering", &numbering).lay_out().letters[0].bold
    };
    assert!(is_bold(numbering("")));
    assert!(!is_bold(numbering("").replace("decimal", "bullet").replace("%1.\"", "o\"")));
}

#[test]
fn legacy_numbering_gives_the_label_a_least_width() {
    let legacy = r#"<w:legacy w:legacy="1" w:legacySpace="0" w:legacyIndent="1000"/>"#;
    assert_near(doc(p(&item(1, 0), "a")).part("numbering", &numbering(legacy)).lay_out().at("a").x, 122.0);
    let narrow = legacy.replace("1000", "0");
    assert_near(doc(p(&item(1, 0), "a")).part("numbering", &numbering(&narrow)).lay_out().at("a").x, 96.0);
}

fn revised(markup: Markup) -> Laid {
    let runs = format!(
        r#"{}<w:ins w:author="A">{}</w:ins><w14:conflictDel>{}</w14:conflictDel>"#,
        run("", "a"),
        run("", "b"),
        run("", "c")
    );
    let body = para(r#"<w:rPr><w:del w:author="A"/></w:rPr>"#, &runs) + &p("", "d");
    Doc { options: Options { markup, ..Options::default() }, ..doc(body) }.lay_out()
}

#[test]
fn tracked_changes_are_accepted_or_rejected_with_their_paragraph_marks() {
    assert_eq!(revised(Markup::Final).lines(), ["abd"]);
    assert_eq!(revised(Markup::Original).lines(), ["ac", "d"]);
}

#[test]
fn shown_changes_are_coloured_and_barred() {
    let laid = revised(Markup::All);
    assert_eq!(laid.lines(), ["abc", "d"]);
    assert_eq!(laid.at("b").color, Some(Color::from_rgb(0xD13438)));
    assert_near(laid.rects_of(0)[0].x0, 36.0);
}

#[test]
fn comments_and_their_replies_stand_in_a_pane_only_when_asked_for() {
    let comment = |id, text| {
        format!(r#"<w:comment w:id="{id}" w:initials="A"><w:p w14:paraId="{id}">{}</w:p></w:comment>"#, run("", text))
    };
    let document = doc(para("", &(run("", "x") + r#"<w:r><w:commentReference w:id="1"/></w:r>"#)))
        .part("comments", &(comment(1, "why") + &comment(2, "because")))
        .related("ex", "commentsExtended", "w15:commentsEx", r#"<w15:commentEx w15:paraId="2" w15:paraIdParent="1"/>"#);
    assert_eq!(document.lay_out().text(), "x");
    let laid = Doc { options: Options { markup: Markup::All, ..Options::default() }, ..document }.lay_out();
    assert_eq!(laid.lines(), ["x", "Commented [A1]: why", "Commented [A1R1]: because"]);
    assert!(laid.at("x").x < 72.0 && laid.at("why").x > 400.0);
}

#[test]
fn a_bound_control_shows_its_data() {
    let binding = r#"<w:dataBinding w:xpath="/n:a[1]/n:b[2]" w:storeItemID="{6C3C8BC8-F283-45AE-878A-BAB7291924A1}"/>"#;
    let control = format!(
        "<w:sdt><w:sdtPr>{binding}<w:text/></w:sdtPr><w:sdtContent>{}</w:sdtContent></w:sdt>",
        run("", "saved")
    );
    let mut document = doc(para("", &control));
    assert_eq!(document.lay_out().text(), "saved");
    document.core_properties = Some("<a><b>first</b><b>bound</b></a>".into());
    assert_eq!(document.lay_out().text(), "bound");
}

#[test]
fn the_hyperlink_style_does_not_colour_a_table_of_contents() {
    let link = |text| run(r#"<w:rStyle w:val="Hyperlink"/>"#, text);
    let body = para("", &format!(r#"<w:fldSimple w:instr="TOC">{}</w:fldSimple>{}"#, link("a"), link("b")));
    let laid =
        doc(body).styles(&style("character", "Hyperlink", r#"<w:rPr><w:color w:val="0000FF"/></w:rPr>"#)).lay_out();
    assert_eq!([laid.at("a").color, laid.at("b").color], [Color::BLACK, Color::from_rgb(0x0000FF)].map(Some));
}

#[test]
fn automatic_text_is_white_on_a_dark_ground() {
    let laid = doc(p(r#"<w:shd w:val="clear" w:fill="000080"/>"#, "a")).lay_out();
    assert_eq!(laid.at("a").color, Some(Color::WHITE));
}

#[test]
fn bold_in_both_a_table_style_and_a_paragraph_style_is_off() {
    let bold = "<w:rPr><w:b/></w:rPr>";
    let blocks = p("", "a") + &p(r#"<w:pStyle w:val="P"/>"#, "b");
    let document = doc(table(r#"<w:tblStyle w:val="T"/>"#, &[row("", &[cell(100.0, "", &blocks)])]));
    let laid = document.styles(&(style("paragraph", "P", bold) + &style("table", "T", bold))).lay_out();
    assert_eq!(["a", "b"].map(|text| laid.at(text).bold), [true, false]);
}
