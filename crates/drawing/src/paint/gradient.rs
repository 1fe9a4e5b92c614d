//! Gradient fills.

use std::sync::Arc;

use docx2pdf_parse::xml::{Node, Ns};
use docx2pdf_scene::kurbo::{self, ParamCurve, PathEl};
use docx2pdf_scene::{Affine, BezPath, Color, FillRule, Gradient, GradientGeometry, Item, Paint, Point, Rect, Vec2};

use super::Palette;
use crate::attribute::{degrees, share};
use crate::geometry::{UNIT, corners, fit, polygon, rectangle};
use crate::items::clip;

const MAX_STOPS: usize = 64;
/// An outline with more corners than this takes the rounded gradient.
const MAX_FACETS: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub struct GradientFill {
    /// Offsets from 0 to 1, ascending. A path gradient starts at its focus.
    pub stops: Vec<(f64, Color)>,
    pub shape: GradientShape,
}

/// Each focus is in shares of the box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GradientShape {
    /// With `scaled`, the angle holds in a square that is then stretched to the box.
    Linear {
        degrees: f64,
        scaled: bool,
    },
    Circle(Point),
    Rectangle(Point),
    /// Follows the shape's outline.
    Outline(Point),
}

impl GradientFill {
    /// From an `a:gradFill` or `w14:gradFill`.
    pub fn read(node: Node<'_>, palette: &Palette<'_>) -> Option<GradientFill> {
        let stop = |stop| Some((share(stop, "pos")?, palette.color_in(stop)?));
        let shape = match (node.child("path"), node.child("lin")) {
            (Some(path), _) => {
                let inset = |side| path.child("fillToRect").and_then(|rect| share(rect, side)).unwrap_or(0.0);
                let middle = |near, far| ((inset(near) + 1.0 - inset(far)) / 2.0).clamp(-4.0, 5.0);
                let focus = Point::new(middle("l", "r"), middle("t", "b"));
                match path.attr("path") {
                    Some("circle") => GradientShape::Circle(focus),
                    Some("rect") => GradientShape::Rectangle(focus),
                    _ => GradientShape::Outline(focus),
                }
            }
            (None, linear) => GradientShape::Linear {
                // Without a direction, a shape's gradient runs downward and a text's along the line.
                degrees: linear.map_or(if node.ns() == Ns::WordExt { 0.0 } else { 90.0 }, |linear| {
                    degrees(linear, "ang").unwrap_or(0.0)
                }),
                scaled: linear.and_then(|linear| linear.flag("scaled")).unwrap_or(false),
            },
        };
        let mut gradient = GradientFill::new(node.child("gsLst")?.children().filter_map(stop).collect(), shape)?;
        gradient.stops = eased(gradient.stops);
        Some(gradient)
    }

    /// None if there are no stops.
    pub fn new(mut stops: Vec<(f64, Color)>, shape: GradientShape) -> Option<GradientFill> {
        stops.truncate(MAX_STOPS);
        stops.iter_mut().for_each(|stop| stop.0 = if stop.0 > 0.0 { stop.0.min(1.0) } else { 0.0 });
        stops.sort_by(|a, b| a.0.total_cmp(&b.0));
        (!stops.is_empty()).then_some(GradientFill { stops, shape })
    }

    pub fn middle_color(&self) -> Color {
        self.stops.get(self.stops.len() / 2).map_or(Color::BLACK, |stop| stop.1)
    }

    /// The gradient over `bounds`. Path gradients with corners come out rounded.
    pub fn to_paint(&self, bounds: Rect) -> Paint {
        let bounds = Rect::from_center_size(bounds.center(), (bounds.width().max(0.01), bounds.height().max(0.01)));
        let stretch = fit(UNIT, bounds);
        match self.shape {
            GradientShape::Linear { degrees, scaled } => {
                let (area, transform) = if scaled { (UNIT, stretch) } else { (bounds, Affine::IDENTITY) };
                let along = Vec2::from_angle(degrees.to_radians());
                let half = along * (along.x.abs() * area.width() + along.y.abs() * area.height()) / 2.0;
                self.paint(
                    GradientGeometry::Linear { start: area.center() - half, end: area.center() + half },
                    transform,
                )
            }
            GradientShape::Circle(focus) => {
                let center = stretch * focus;
                let radius = corners(bounds).iter().map(|corner| corner.distance(center)).fold(0.0, f64::max);
                self.paint(GradientGeometry::Radial { center, radius }, Affine::IDENTITY)
            }
            GradientShape::Rectangle(center) | GradientShape::Outline(center) => {
                let radius = 0.5 + (center.x - 0.5).abs().max((center.y - 0.5).abs());
                self.paint(GradientGeometry::Radial { center, radius }, stretch)
            }
        }
    }

    fn paint(&self, geometry: GradientGeometry, transform: Affine) -> Paint {
        match self.stops[..] {
            [(_, only)] => only.into(),
            _ => Paint::Gradient(Arc::new(Gradient { geometry, transform, stops: self.stops.clone() })),
        }
    }

    /// A path gradient with corners: one linear gradient from the focus to each side. None for any other gradient.
    pub(super) fn facets(&self, path: &BezPath, bounds: Rect) -> Option<Item> {
        let (focus, outline) = match self.shape {
            GradientShape::Rectangle(focus) => (focus, rectangle(bounds)),
            GradientShape::Outline(focus) => (focus, path.clone()),
            _ => return None,
        };
        let is_straight = |element: &PathEl| !matches!(element, PathEl::QuadTo(..) | PathEl::CurveTo(..));
        if outline.elements().len() > MAX_FACETS || !outline.elements().iter().all(is_straight) {
            return None;
        }
        let focus = fit(UNIT, bounds) * focus;
        let facet = |side: kurbo::Line| {
            let along = (side.p1 - side.p0).normalize();
            let foot = side.p0 + along * along.dot(focus - side.p0);
            let paint = self.paint(GradientGeometry::Linear { start: focus, end: foot }, Affine::IDENTITY);
            (foot.distance(focus) > 0.01).then(|| Item::filled(polygon([focus, side.p0, side.p1]), paint))
        };
        // The rounded gradient underneath hides the seams.
        let opaque = self.stops.iter().all(|stop| stop.1.a == 255);
        let base = opaque.then(|| Item::filled(rectangle(bounds), self.to_paint(bounds)));
        let facets = outline.segments().filter_map(|segment| facet(kurbo::Line::new(segment.start(), segment.end())));
        Some(clip(path.clone(), FillRule::EvenOdd, base.into_iter().chain(facets).collect()))
    }
}

/// Word blends two colours that span the whole gradient, or go there and back, in linear light along a bell curve.
/// Other gradients blend evenly in sRGB.
fn eased(stops: Vec<(f64, Color)>) -> Vec<(f64, Color)> {
    const STEPS: u8 = 16;
    match stops[..] {
        [(0.0, _), (1.0, _)] => {}
        [(0.0, first), _, (1.0, last)] if first == last => {}
        _ => return stops,
    }
    let bell = |t: f64| 1.0 / (1.0 + (-6.8 * (t - 0.5)).exp());
    let between = |(from, a): (f64, Color), (to, b): (f64, Color), t: f64| {
        let share = (bell(t) - bell(0.0)) / (bell(1.0) - bell(0.0));
        let channel = |a: u8, b: u8| {
            (f64::from(a).powf(2.2) * (1.0 - share) + f64::from(b).powf(2.2) * share).powf(1.0 / 2.2).round() as u8
        };
        (
            from + (to - from) * t,
            Color { r: channel(a.r, b.r), g: channel(a.g, b.g), b: channel(a.b, b.b), a: a.mix(b, share).a },
        )
    };
    let steps = || (1..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
    let rest = stops.windows(2).flat_map(|pair| steps().map(|t| between(pair[0], pair[1], t)));
    std::iter::once(stops[0]).chain(rest).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// In Word's PDF, black to white is 102 at a quarter, 185 half way and 236 at three quarters.
    #[test]
    fn two_colours_blend_as_in_word() {
        let stops = eased(vec![(0.0, Color::BLACK), (1.0, Color::WHITE)]);
        for (at, expected) in [(0.25, 102), (0.5, 185), (0.75, 236)] {
            let found = stops.iter().find(|stop| stop.0 == at).unwrap().1;
            assert!(found.r.abs_diff(expected) <= 3, "{found:?} at {at}");
        }
    }
}
