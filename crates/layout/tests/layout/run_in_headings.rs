//! Headings whose hidden mark lets the next paragraph run on, as the sections of a contract do.

use crate::parts::*;
use crate::support::*;

const HEADING: &str = r#"<w:style w:type="paragraph" w:styleId="H"><w:name w:val="heading 2"/></w:style>"#;
const SEPARATOR: &str = "<w:rPr><w:vanish/><w:specVanish/></w:rPr>";

fn heading(mark: &str, text: &str) -> String {
    p(&format!(r#"<w:pStyle w:val="H"/>{}{mark}"#, item(1, 0)), text)
}

fn contract(body: &str) -> Doc {
    doc(body).styles(HEADING).part("numbering", &numbering(""))
}

#[test]
fn a_hidden_mark_does_not_hide_the_label() {
    let body = [heading(SEPARATOR, "Payment"), p("", ". Pay."), heading("<w:rPr><w:vanish/></w:rPr>", "Delivery")];
    let laid = contract(&(body.concat() + &p("", ". Send.") + &heading("", "Law"))).lay_out();
    assert_eq!(laid.text().replace(char::is_whitespace, ""), "1.Payment.Pay.2.Delivery.Send.3.Law");
    assert_eq!(laid.lines().len(), 3);
    assert_eq!(laid.outline, ["1. Payment", "2. Delivery", "3. Law"]);
}

#[test]
fn a_paragraph_that_is_all_hidden_shows_no_label() {
    let hidden = para(&format!("{}<w:rPr><w:vanish/></w:rPr>", item(1, 0)), &run("<w:vanish/>", "x"));
    assert_eq!(contract(&hidden).lay_out().text().trim(), "");
}

#[test]
fn styleref_and_the_outline_take_the_heading_alone_wherever_it_stands() {
    let body = p(SEPARATOR, "See ") + &p(r#"<w:pStyle w:val="H"/>"#, "Terms");
    let laid = contract(&body).header("default", &para("", &field("STYLEREF 2"))).lay_out();
    assert_eq!(laid.lines(), ["Terms", "See Terms"]);
    assert_eq!(laid.outline, ["Terms"]);
}
