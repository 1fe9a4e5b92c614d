//! The page colour, which Word for Windows prints.

use docx2pdf_scene::{Color, Item, Paint, Rect};

use crate::parts::*;
use crate::support::*;

fn lay_out(fill: &str, settings: &str) -> Laid {
    let background = format!(r#"<w:background w:color="1F3864">{fill}</w:background>"#);
    Doc { background, ..doc(p("", "a") + &para("", PAGE_BREAK)).settings(settings) }.lay_out()
}

#[test]
fn it_covers_every_page_and_turns_automatic_text_white_if_it_is_dark() {
    let laid = lay_out("", "<w:displayBackgroundShape/>");
    assert_eq!(laid.rects_of(0x1F3864), [Rect::new(0.0, 0.0, 612.0, 792.0); 2]);
    assert_eq!(laid.at("a").color, Some(Color::WHITE));
    assert_eq!(lay_out("", "").rects, []);
}

#[test]
fn a_fill_effect_lies_over_it_with_no_outline() {
    fn gradients(items: &[Item]) -> usize {
        let count = |item: &Item| match item {
            Item::Shape(shape) => {
                usize::from(!matches!(shape.fill, Some(Paint::Solid(_)) | None))
                    + 9 * usize::from(shape.stroke.is_some())
            }
            Item::Tagged(_, items) => gradients(items),
            Item::Moved(_, items) => gradients(items),
            Item::Group(group) => gradients(&group.items),
            _ => 0,
        };
        items.iter().map(count).sum()
    }
    let laid = lay_out(
        r#"<v:background><v:fill type="gradient" color2="red"/></v:background>"#,
        "<w:displayBackgroundShape/>",
    );
    assert_eq!(gradients(&laid.pages[1].items), 1);
}
