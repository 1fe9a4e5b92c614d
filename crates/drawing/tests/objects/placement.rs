use docx2pdf_parse::drawing::{Align, Base, Place, Position, Wrap};
use docx2pdf_parse::package::Relationships;
use docx2pdf_scene::{Point, Pt};

use crate::support::read;

#[test]
fn an_anchor_gives_its_position_wrap_and_relative_size() {
    let anchor = r#"<anchor distL="114300" behindDoc="1"><positionH relativeFrom="margin"><align>right</align></positionH>
        <positionV relativeFrom="page"><pctPosVOffset>25000</pctPosVOffset></positionV><extent cx="127000" cy="254000"/>
        <wrapTight><wrapPolygon><start x="0" y="0"/><lineTo x="21600" y="0"/><lineTo x="10800" y="21600"/></wrapPolygon></wrapTight>
        <sizeRelH relativeFrom="page"><pctWidth>40000</pctWidth></sizeRelH></anchor>"#;
    let drawing = read(anchor, &Relationships::default()).remove(0);
    let anchor = drawing.anchor.unwrap();
    assert_eq!(anchor.horizontal, Position { base: Base::Margin, place: Place::Aligned(Align::End) });
    assert_eq!(anchor.vertical, Position { base: Base::Page, place: Place::Share(0.25) });
    let polygon = vec![Point::ZERO, Point::new(1.0, 0.0), Point::new(0.5, 1.0)];
    assert_eq!(anchor.wrap, Wrap::Tight { polygon, through: false });
    assert!(anchor.distance.left.approx_eq(Pt(9.0)) && anchor.behind_text);
    assert_eq!(drawing.relative_width, Some((Base::Page, 0.4)));
}

/// In Word's PDF a rectangle with a 3 pt outline starts 2 pt in, and one with 6 pt starts 6 pt in and adds 5 pt.
#[test]
fn the_outline_of_a_vml_shape_in_the_line_takes_room() {
    for (weight, before, after) in [(1.25, 0.0, 0.0), (3.0, 2.0, 0.0), (6.0, 6.0, -1.0)] {
        let shape = format!(r#"<v:rect style="width:108pt;height:54pt" strokeweight="{weight}pt"/>"#);
        let overhang = read(&shape, &Relationships::default())[0].overhang;
        assert_eq!((overhang.top, overhang.bottom), (Pt(before), Pt(after)));
    }
}

#[test]
fn vml_text_boxes_chain_by_name() {
    let shapes = r##"<v:shape id="a"><v:textbox style="mso-next-textbox:#b"><txbxContent/></v:textbox></v:shape>
        <v:shape id="b"><v:textbox><txbxContent/></v:textbox></v:shape>"##;
    let links: Vec<_> = read(shapes, &Relationships::default()).iter().map(|drawing| drawing.text_boxes[0]).collect();
    let chain = links[0].chain.unwrap().0;
    assert_eq!((links[0].content, links[1].content), (Some(0), None));
    assert_eq!(links[1].chain, Some((chain, 1)));
}
