//! Charts.

use docx2pdf_parse::xml::Node;
use docx2pdf_scene::{Item, Size};

use crate::context::Context;
use crate::text_box::Stories;

pub(crate) fn draw(context: &Context<'_>, _: Node<'_>, size: Size, _: &mut Stories<'_>) -> Vec<Item> {
    vec![context.placeholder(size.to_rect(), "charts are not drawn")]
}
