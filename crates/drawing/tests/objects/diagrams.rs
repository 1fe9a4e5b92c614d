use docx2pdf_drawing::Drawn;
use docx2pdf_scene::Color;

use crate::support::{NAMESPACES, assert_near, draw, filled, inline, texts};

pub const LAYOUT: &str = r#"<layoutDef><layoutNode><alg type="lin"/><constrLst><constr type="w" for="ch" forName="node" refType="w"/>
    <constr op="equ" type="primFontSz" for="ch" forName="node" val="65"/></constrLst>
    <forEach name="each" axis="ch" ptType="node" st="1" step="1"><layoutNode name="node"><alg type="tx"/><shape type="roundRect"/>
    <presOf axis="desOrSelf" ptType="node"/><constrLst><constr type="lMarg" refType="primFontSz" fact="0.3"/>
    <constr type="rMarg" refType="primFontSz" fact="0.3"/></constrLst></layoutNode></forEach></layoutNode></layoutDef>"#;

pub fn draw_diagram(layout: &str) -> Drawn {
    let words = ["Discover", "Design", "Deliver"].into_iter().zip(1..);
    let points: String = words
        .map(|(word, id)| format!(r#"<pt modelId="{id}"><t><a:p><a:r><a:t>{word}</a:t></a:r></a:p></t></pt>"#))
        .collect();
    let links: String = (1..=3)
        .map(|id| format!(r#"<cxn srcId="0" destId="{id}" srcOrd="{id}"/><cxn srcId="{id}" destId="0"/>"#))
        .collect();
    let data = format!(
        r#"<dataModel {NAMESPACES}><ptLst><pt modelId="0" type="doc"/>{points}</ptLst><cxnLst>{links}</cxnLst></dataModel>"#
    );
    draw(
        &inline(360, 180, r#"<relIds r:dm="data" r:lo="layout"/>"#),
        &[("data", data.as_bytes()), ("layout", layout.as_bytes())],
    )
}

/// Word's PDF of this diagram has three equal boxes with text of 24 pt.
#[test]
fn a_row_shares_its_width_and_takes_the_largest_text_that_fits() {
    let drawn = draw_diagram(LAYOUT);
    assert_near(filled(&drawn, Color::from_rgb(0x156082))[1], [120.0, 0.0, 240.0, 180.0]);
    assert_eq!(texts(&drawn).iter().map(|text| text.2).collect::<Vec<_>>(), [24.0; 3]);
}

#[test]
fn a_layout_that_calls_itself_for_ever_costs_a_warning() {
    let endless = r#"<layoutDef><layoutNode><forEach name="a" axis="self"><forEach ref="a"/><forEach ref="a"/></forEach></layoutNode></layoutDef>"#;
    assert_eq!(draw_diagram(endless).warnings.len(), 1);
}
