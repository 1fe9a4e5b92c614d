//! Content controls that are bound to XML data (ECMA-376 Part 1, 17.5.2.6; [MS-DOCX] 2.5.1).

use crate::parts::*;
use crate::support::*;

fn control(path: &str, props: &str, content: &str) -> String {
    format!(
        r#"<w:sdt><w:sdtPr><w:dataBinding w:xpath="{path}"/>{props}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"#
    )
}

fn bound(body: &str, data: &str) -> Doc {
    doc(body).related("data", "customXml", "d", data)
}

fn inline(props: &str, value: &str) -> Doc {
    bound(&para("", &control("/d[1]/v[1]", props, &run("<w:b/>", "saved"))), &format!("<v>{value}</v>"))
}

#[test]
fn each_kind_of_control_shows_its_value() {
    let list = r#"<w:dropDownList><w:listItem w:displayText="Two" w:value="2"/></w:dropDownList>"#;
    let date = r#"<w:date w:fullDate="2001-01-01T00:00:00Z"><w:dateFormat w:val="d. MMMM yyyy"/><w:lid w:val="de-DE"/></w:date>"#;
    let check_box = r#"<w14:checkbox><w14:checkedState w14:val="0058" w14:font="Arial"/></w14:checkbox>"#;
    for (props, value, expected) in [
        ("<w:text/>", "one\ntwo", "one/two"),
        ("", "untyped", "untyped"),
        (list, "2", "Two"),
        (date, "2024-05-06T00:00:00Z", "6. Mai 2024"),
        (date, "2001-01-01", "saved"),
        (date, "soon", "soon"),
        (check_box, "true", "X"),
        (check_box, "0", "☐"),
    ] {
        inline(props, value).lay_out().assert_shows(expected);
    }
    assert!(inline("<w:text/>", "new").lay_out().at("new").bold);
    assert!(!inline("<w:showingPlcHdr/><w:text/>", "new").lay_out().at("new").bold);
}

#[test]
fn an_empty_value_shows_the_placeholder() {
    let part = format!(
        r#"<w:docPartPr><w:name w:val="n"/></w:docPartPr><w:docPartBody>{}</w:docPartBody>"#,
        p("", "Type here")
    );
    let named = inline(r#"<w:placeholder><w:docPart w:val="n"/></w:placeholder><w:text/>"#, "");
    named
        .part("glossaryDocument", &format!("<w:docParts><w:docPart>{part}</w:docPart></w:docParts>"))
        .lay_out()
        .assert_shows("Type here");
    inline("<w:text/>", "").lay_out().assert_shows("");
    inline("<w:showingPlcHdr/><w:text/>", "").lay_out().assert_shows("saved");
}

#[test]
fn rich_text_is_a_document_of_its_own() {
    let escaped = |body: String| String::from_utf8(doc(body).bytes()).unwrap().replace('<', "&lt;");
    let laid = inline("", &escaped(para("", &(run("", "a") + &run("<w:b/>", "b"))) + "<w:p/>")).lay_out();
    laid.assert_shows("ab");
    assert_eq!([laid.at("a").bold, laid.at("b").bold], [false, true]);
    let data = format!("<v>{}</v>", escaped(p("", "1") + &p("", "2")));
    bound(&control("/d/v", "", &p("", "saved")), &data).lay_out().assert_shows("1/2");
}

#[test]
fn a_cell_and_several_paragraphs_can_be_bound() {
    let cells = table("", &[row("", &[control("/d/v", "<w:text/>", &cell(99.0, "", &p("", "saved")))])]);
    bound(&(cells + &control("/d/v", "<w:text/>", &p("", "old").repeat(2))), "<v>new</v>")
        .lay_out()
        .assert_shows("new/new");
}

#[test]
fn paths_pick_by_position_attribute_and_child() {
    let lay_out = |path| {
        bound(&control(path, "<w:text/>", &p("", "saved")), r#"<v k="a">1</v><v k="b/c">2</v><g><n>m</n><v>3</v></g>"#)
            .lay_out()
    };
    for (path, expected) in
        [("/n:d/n:v[2]", "2"), ("/d/v[@k='b/c']", "2"), ("/d/v/@k", "a"), ("//g[n='m']/v", "3"), ("/d/none", "saved")]
    {
        lay_out(path).assert_shows(expected);
    }
    lay_out("/d/v[last()]").assert_warns("is not understood");
}

#[test]
fn a_repeating_section_has_an_item_for_each_element() {
    let section = |path: &str, items: &[String]| {
        let item = |it: &String| {
            format!("<w:sdt><w:sdtPr><w15:repeatingSectionItem/></w:sdtPr><w:sdtContent>{it}</w:sdtContent></w:sdt>")
        };
        control(path, "<w15:repeatingSection/>", &items.iter().map(item).collect::<String>())
    };
    let value = |path: &str| control(path, "<w:text/>", &p("", "saved"));
    let inner = section("/d/r[1]/i", &[value("/d/r[1]/i[1]")]);
    let rows = section("/d/r", &[row("", &[cell(99.0, "", &(value("/d/r[1]/@n") + &inner))])]);
    let data = r#"<r n="A"><i>1</i></r><r n="B"><i>2</i><i>3</i></r>"#;
    bound(&table("", &[rows]), data).lay_out().assert_shows("A/1/B/2/3");
    bound(&section("/d/r", &["x", "y", "z"].map(|text| p("", text))), data).lay_out().assert_shows("x/y");
}
