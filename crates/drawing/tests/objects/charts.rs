use docx2pdf_drawing::Drawn;
use docx2pdf_scene::Color;

use crate::support::{NAMESPACES, assert_near, draw, filled, inline, texts};

const BLUE: Color = Color::from_rgb(0x4472C4);

fn cache(name: &str, kind: &str, values: &[&str]) -> String {
    let points: String =
        values.iter().enumerate().map(|(index, value)| format!(r#"<pt idx="{index}"><v>{value}</v></pt>"#)).collect();
    format!(r#"<{name}><{kind}Lit><ptCount val="{}"/>{points}</{kind}Lit></{name}>"#, values.len())
}

/// A chart of one blue series of four values, in Calibri.
pub fn chart(kind: &str, settings: &str, series: &str, after_plot: &str) -> String {
    let data = cache("cat", "str", &["One", "Two", "Three", "Four"]) + &cache("val", "num", &["30", "45", "20", "55"]);
    format!(
        r#"<chartSpace {NAMESPACES}><chart><plotArea><{kind}>{settings}<ser><idx val="0"/>
        <spPr><a:solidFill><a:srgbClr val="4472C4"/></a:solidFill></spPr>{series}{data}</ser><axId val="1"/><axId val="2"/></{kind}>
        <catAx><axId val="1"/><delete val="0"/></catAx><valAx><axId val="2"/><delete val="0"/></valAx></plotArea>{after_plot}</chart>
        <txPr><a:p><a:pPr><a:defRPr><a:latin typeface="Calibri"/></a:defRPr></a:pPr></a:p></txPr></chartSpace>"#
    )
}

pub fn draw_chart(xml: &str) -> Drawn {
    draw(&inline(360, 216, r#"<chart r:id="chart"/>"#), &[("chart", xml.as_bytes())])
}

/// The figures in these tests are from Word's PDFs of such charts.
#[test]
fn the_automatic_plot_area_is_words() {
    let drawn = draw_chart(&chart("barChart", "", "", ""));
    assert_near(filled(&drawn, Color::WHITE)[1], [25.92, 11.1, 349.0, 190.95]);
    let labels: Vec<_> = texts(&drawn).into_iter().map(|text| text.0).collect();
    assert_eq!(labels, ["0", "10", "20", "30", "40", "50", "60", "One", "Two", "Three", "Four"]);
}

#[test]
fn a_legend_below_takes_a_line_and_its_spacing() {
    let drawn = draw_chart(&chart("barChart", "", "", r#"<legend><legendPos val="b"/></legend>"#));
    assert_near(filled(&drawn, Color::WHITE)[1], [25.92, 11.1, 349.0, 166.87]);
}

#[test]
fn a_pie_starts_at_the_top_and_shows_percentages() {
    assert_near(filled(&draw_chart(&chart("pieChart", "", "", "")), BLUE)[0], [180.0, 11.0, 272.25, 108.0]);
    let labelled = draw_chart(&chart("pieChart", "", r#"<dLbls><showPercent val="1"/></dLbls>"#, ""));
    assert_eq!(texts(&labelled).into_iter().map(|text| text.0).collect::<Vec<_>>(), ["20%", "30%", "13%", "37%"]);
}
