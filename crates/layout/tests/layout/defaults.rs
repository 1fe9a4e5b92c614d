//! What applies where a document says nothing.

use crate::parts::*;
use crate::support::*;

fn without_styles(body: String) -> Laid {
    Doc { defaults: None, ..doc(body) }.lay_out()
}

#[test]
fn without_paragraph_defaults_the_stock_spacing_applies() {
    let defaults = r#"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Courier New"/><w:sz w:val="20"/>
        </w:rPr></w:rPrDefault></w:docDefaults>"#;
    let laid = Doc { defaults: Some(defaults), ..doc(p("", "a") + &p("", "b")) }.lay_out();
    assert_near(laid.top("b") - laid.top("a"), LINE * 278.0 / 240.0 + 8.0);
}

#[test]
fn without_styles_east_asian_text_has_no_stock_spacing() {
    let courier = |text| para("", &run(r#"<w:rFonts w:ascii="Courier New"/><w:sz w:val="20"/>"#, text));
    let pitch = |last| {
        let laid = without_styles(courier("a") + &courier("b") + &p("", last));
        laid.top("b") - laid.top("a")
    };
    assert_both([pitch("c"), pitch("あ")], [LINE * 278.0 / 240.0 + 8.0, LINE]);
}

#[test]
fn the_stock_korean_style_has_no_automatic_gaps_and_breaks_between_syllables() {
    let korean = |text: &str| para("", &run(r#"<w:rFonts w:eastAsia="Batang"/><w:sz w:val="20"/>"#, text));
    assert_near(without_styles(korean("가a")).at("a").x, 82.0);
    let laid = without_styles(korean(&format!("{} {}", "가".repeat(44), "나".repeat(4))));
    assert_eq!(laid.lines()[1], "나나");
}
