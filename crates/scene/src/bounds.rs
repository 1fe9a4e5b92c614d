//! Boxes that hold all the ink of items. They may be larger than the ink, never smaller.

use kurbo::{Join, Shape as _};

use crate::{Group, Item, Rect, Shape, Stroke, TextRun};

/// A Gaussian blur is taken to end at this many standard deviations.
pub const BLUR_REACH: f64 = 3.0;

/// None where the items draw nothing.
pub fn bounds(items: &[Item]) -> Option<Rect> {
    items.iter().filter_map(Item::bounds).filter(Rect::is_finite).reduce(|all, next| all.union(next))
}

/// Tighter and slower than [`bounds`]: it measures each glyph's outline, and disregards blurs and the tips of corners.
pub fn ink(items: &[Item]) -> Option<Rect> {
    let of_shape = |shape: &Shape| {
        let reach = shape.stroke.as_ref().map_or(0.0, |stroke| stroke.style.width / 2.0);
        (!shape.path.is_empty()).then(|| shape.path.bounding_box().inflate(reach, reach))
    };
    let of_item = |item: &Item| match item {
        Item::Text(run) => of_shape(&run.to_shape()),
        Item::Shape(shape) => of_shape(shape),
        Item::Rect(rect, _) | Item::Image(rect, _) => Some(*rect),
        Item::Group(group) => {
            let inner = ink(&group.items)?;
            let clipped = group.clip.as_ref().map_or(inner, |(path, _)| inner.intersect(path.bounding_box()));
            Some(group.transform.transform_rect_bbox(clipped))
        }
        Item::Moved(offset, items) => Some(ink(items)? + *offset),
        Item::Tagged(_, items) => ink(items),
        Item::Link(..) | Item::Destination(..) => None,
    };
    items.iter().filter_map(of_item).reduce(|all, rect| all.union(rect))
}

impl Item {
    pub fn bounds(&self) -> Option<Rect> {
        match self {
            Item::Text(run) => Some(run.bounds()),
            Item::Rect(rect, _) | Item::Image(rect, _) => Some(rect.abs()),
            Item::Shape(shape) => Some(shape.bounds()),
            Item::Group(group) => Some(group.transform.transform_rect_bbox(group.inner_bounds()?)),
            Item::Moved(offset, items) => Some(bounds(items)? + *offset),
            Item::Tagged(_, items) => bounds(items),
            Item::Link(..) | Item::Destination(..) => None,
        }
    }
}

impl Group {
    /// After blur and clip, before the transform.
    pub fn inner_bounds(&self) -> Option<Rect> {
        let reach = self.blur.max(0.0) * BLUR_REACH;
        let ink = bounds(&self.items)?.inflate(reach, reach);
        Some(self.clip.as_ref().map_or(ink, |(clip, _)| ink.intersect(clip.control_box())))
    }
}

impl Shape {
    pub fn bounds(&self) -> Rect {
        with_stroke(self.path.bounding_box(), self.stroke.as_ref())
    }
}

impl TextRun {
    pub fn bounds(&self) -> Rect {
        // Faces understate their boxes, so allow at least a generous em.
        let em = self.face.description().bounds.abs().union(Rect::new(-0.3, -1.1, 1.3, 0.4));
        let (across, down) = (self.size * self.x_scale, self.size);
        let glyph = Rect::new(em.x0 * across, em.y0 * down, em.x1 * across, em.y1 * down).abs();
        let pens = self.positioned().fold(Rect::from_points(self.origin, self.origin), |all, (_, at)| all.union_pt(at));
        let ink = Rect::new(pens.x0 + glyph.x0, pens.y0 + glyph.y0, pens.x1 + glyph.x1, pens.y1 + glyph.y1);
        with_stroke(ink, self.stroke.as_deref())
    }
}

fn with_stroke(rect: Rect, stroke: Option<&Stroke>) -> Rect {
    let Some(Stroke { style, .. }) = stroke else { return rect };
    let corner = if style.join == Join::Miter { style.miter_limit.max(1.5) } else { 1.5 };
    let reach = style.width.abs() / 2.0 * corner;
    rect.inflate(reach, reach)
}
