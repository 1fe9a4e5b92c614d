//! SmartArt.

use std::sync::Arc;

use docx2pdf_parse::xml::Node;
use docx2pdf_scene::{Item, Size, Vec2};

use crate::context::Context;
use crate::drawingml::{backdrop, members};
use crate::frame::Placement;
use crate::paint::Fill;
use crate::text_box::Stories;

/// `parts` is a `dgm:relIds`.
pub(crate) fn draw(context: &Context<'_>, parts: Node<'_>, size: Size, stories: &mut Stories<'_>) -> Vec<Item> {
    let data = parts.attr("dm").and_then(|id| context.relationships.part(id)).unwrap_or("");
    let items = context.cached(&context.caches.renderings, &format!("{data} {size}"), |context| {
        let items = render(context, data, size, stories);
        Arc::new(items.unwrap_or_else(|| vec![context.placeholder(size.to_rect(), "a diagram is damaged")]))
    });
    vec![Item::Moved(Vec2::ZERO, items)]
}

fn render(context: &Context<'_>, data_part: &str, size: Size, stories: &mut Stories<'_>) -> Option<Vec<Item>> {
    let (data, data_context) = context.open(data_part)?;
    let (drawing, context) = context.open(stored_drawing(context, data.root(), data_part)?)?;
    let space = Placement::default().alone(size).group(size.to_rect());
    let mut items = backdrop(&data_context, data.root(), size.to_rect());
    items.extend(members(&context, drawing.root().child("spTree")?, space, &Fill::None, stories));
    Some(items)
}

/// The part that the data names, or else the drawing with the data's number.
fn stored_drawing<'a>(context: &'a Context<'_>, data: Node<'_>, data_part: &str) -> Option<&'a str> {
    let named =
        data.descendant("dataModelExt").and_then(|extension| context.relationships.part(extension.attr("relId")?));
    let sibling = data_part.replace("/data", "/drawing");
    named.or_else(|| context.relationships.parts_of_kind("diagramDrawing").find(|part| *part == sibling))
}
