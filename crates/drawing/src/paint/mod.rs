//! Colours, gradients, fills and lines, as DrawingML and Word's text effects state them.

mod arrowhead;
mod color;
mod fill;
mod gradient;
mod line;
mod pattern;

pub(crate) use arrowhead::Arrowhead;
pub use color::Palette;
pub(crate) use color::{named_color, shade, tint};
pub(crate) use fill::{Fill, fill_element, tiles};
pub use gradient::{GradientFill, GradientShape};
pub use line::stroke_text;
pub(crate) use line::{Compound, Line, dash_pattern};
pub(crate) use pattern::Pattern;

use docx2pdf_scene::{Item, Rect};

use crate::geometry::Geometry;

/// The fills of a shape's figures, then their outlines. `bounds` is the box that a gradient or picture spans.
pub(crate) fn paint_geometry(geometry: &Geometry, bounds: Rect, fill: &Fill, line: &Line) -> Vec<Item> {
    let mut items = Vec::new();
    for figure in &geometry.figures {
        if let Some(shade) = figure.shade {
            items.extend(fill.shaded(shade).paint(&figure.path, bounds));
        }
    }
    for figure in geometry.figures.iter().filter(|figure| figure.stroked) {
        items.extend(line.paint(&figure.path, bounds));
    }
    items
}

/// A shape's own fill shows through its picture, and its outline lies wholly outside.
pub(crate) fn paint_picture(geometry: &Geometry, bounds: Rect, picture: &Fill, fill: &Fill, line: &Line) -> Vec<Item> {
    let mut items = paint_geometry(geometry, bounds, fill, &Line::default());
    items.extend(paint_geometry(geometry, bounds, picture, &Line { outset: 0.5, ..line.clone() }));
    items
}
