//! What the inside of a shape is painted with.

use docx2pdf_parse::xml::Node;
use docx2pdf_scene::kurbo::Shape as _;
use docx2pdf_scene::{BezPath, Color, FillRule, Item, Paint, Rect, Shape, Vec2};

use super::{GradientFill, Palette, Pattern};
use crate::context::Context;
use crate::picture::PictureFill;

const MAX_TILES: f64 = 4096.0;

#[derive(Clone, Debug, Default)]
pub(crate) enum Fill {
    #[default]
    None,
    Solid(Color),
    Gradient(GradientFill),
    Pattern(Pattern),
    Picture(Box<PictureFill>),
}

/// The child of `properties` that states a fill.
pub(crate) fn fill_element(properties: Node<'_>) -> Option<Node<'_>> {
    let names = ["noFill", "solidFill", "gradFill", "pattFill", "blipFill", "grpFill"];
    properties.children().find(|child| names.contains(&child.name()))
}

impl Fill {
    /// From an element such as `a:solidFill`.
    pub fn read(context: &Context<'_>, node: Node<'_>, palette: &Palette<'_>) -> Fill {
        match node.name() {
            "blipFill" => Fill::Picture(Box::new(PictureFill::read(context, node, palette))),
            _ => Fill::read_colors(node, palette),
        }
    }

    /// Like [`Fill::read`], where a picture cannot stand.
    pub fn read_colors(node: Node<'_>, palette: &Palette<'_>) -> Fill {
        let color = |name, default| node.child(name).and_then(|color| palette.color_in(color)).unwrap_or(default);
        match node.name() {
            "solidFill" => Fill::Solid(palette.color_in(node).unwrap_or(Color::BLACK)),
            "gradFill" => GradientFill::read(node, palette).map_or(Fill::None, Fill::Gradient),
            "pattFill" => {
                let name = node.attr("prst").unwrap_or("");
                Fill::Pattern(Pattern::named(name, color("fgClr", Color::BLACK), color("bgClr", Color::WHITE)))
            }
            _ => Fill::None,
        }
    }

    pub fn is_none(&self) -> bool {
        matches!(self, Fill::None)
    }

    /// One colour that stands for the fill.
    pub fn color(&self) -> Option<Color> {
        match self {
            Fill::Solid(color) => Some(*color),
            Fill::Gradient(gradient) => Some(gradient.middle_color()),
            Fill::Pattern(pattern) => Some(pattern.blend()),
            Fill::None | Fill::Picture(_) => None,
        }
    }

    /// The nearest paint that a line or glyph can take.
    pub fn to_paint(&self, bounds: Rect) -> Option<Paint> {
        match self {
            Fill::Gradient(gradient) => Some(gradient.to_paint(bounds)),
            other => other.color().map(Paint::Solid),
        }
    }

    /// With `amount` of white mixed in, or of black if it is negative.
    pub fn shaded(&self, amount: f64) -> Fill {
        let toward = if amount > 0.0 { Color::WHITE } else { Color::BLACK };
        let shade = |color: &mut Color| *color = color.mix(toward.with_alpha(color.a), amount.abs());
        let mut fill = self.clone();
        match &mut fill {
            Fill::Solid(color) => shade(color),
            Fill::Gradient(gradient) => gradient.stops.iter_mut().for_each(|stop| shade(&mut stop.1)),
            Fill::Pattern(pattern) => [&mut pattern.foreground, &mut pattern.background].into_iter().for_each(shade),
            Fill::None | Fill::Picture(_) => {}
        }
        fill
    }

    /// Fills a path by the even-odd rule, as Office does. `bounds` is the box that a gradient or picture spans.
    pub fn paint(&self, path: &BezPath, bounds: Rect) -> Vec<Item> {
        self.paint_with_rule(path, FillRule::EvenOdd, bounds)
    }

    pub fn paint_with_rule(&self, path: &BezPath, fill_rule: FillRule, bounds: Rect) -> Vec<Item> {
        let plain = |fill| Item::Shape(Box::new(Shape { path: path.clone(), fill, fill_rule, stroke: None }));
        match self {
            _ if path.is_empty() || !path.is_finite() => Vec::new(),
            Fill::None | Fill::Solid(Color { a: 0, .. }) => Vec::new(),
            Fill::Solid(_) => vec![plain(self.to_paint(bounds))],
            Fill::Gradient(gradient) => {
                vec![gradient.facets(path, bounds).unwrap_or_else(|| plain(self.to_paint(bounds)))]
            }
            Fill::Pattern(pattern) => {
                vec![crate::items::clip(path.clone(), fill_rule, pattern.cover(path.bounding_box()))]
            }
            Fill::Picture(picture) => picture.paint(path, fill_rule, bounds),
        }
    }
}

/// The copies of `first` that cover `area`, each with its column and row. None if they would be too many.
pub(crate) fn tiles(first: Rect, area: Rect) -> Option<impl Iterator<Item = (Rect, (i64, i64))>> {
    let span =
        |from: f64, to: f64, origin: f64, step: f64| (((from - origin) / step).floor(), ((to - origin) / step).ceil());
    let (left, right) = span(area.x0, area.x1, first.x0, first.width());
    let (top, bottom) = span(area.y0, area.y1, first.y0, first.height());
    let count = (right - left + 1.0) * (bottom - top + 1.0);
    let places =
        (top as i64..bottom as i64).flat_map(move |row| (left as i64..right as i64).map(move |column| (column, row)));
    let tile = move |(column, row)| {
        (first + Vec2::new(column as f64 * first.width(), row as f64 * first.height()), (column, row))
    };
    (1.0..=MAX_TILES).contains(&count).then(|| places.map(tile))
}
