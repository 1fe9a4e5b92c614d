//! `w:background`: the page colour, and the gradient, pattern or picture that may replace it.

use std::sync::Arc;

use crate::drawing::{self, Drawing};
use crate::props::ColorRef;
use crate::xml::Node;

#[derive(Debug)]
pub struct Background {
    pub color: ColorRef,
    /// A rectangle, to be drawn at the size of the page.
    pub fill: Option<Drawing>,
}

impl Background {
    pub(crate) fn read(node: Node<'_>, part: &Arc<str>) -> Background {
        let effect = node.child("background").filter(|vml| vml.child("fill").is_some());
        let color = format!("#{}", node.attr("color").unwrap_or("FFFFFF"));
        let fill = effect.map(|vml| {
            let attributes = [("stroked", "f"), ("fillcolor", vml.attr("fillcolor").unwrap_or(&color))];
            drawing::vml_object(vml.to_tree_as("rect", &attributes).root(), part)
        });
        Background { color: ColorRef::read(node, "color"), fill }
    }
}
