//! PDF/A-1 allows no number beyond 32,767, and drawings come in units as fine as the EMU. So a group that shrinks its
//! items gets them in coarser units instead.

use std::sync::Arc;

use docx2pdf_scene::GradientGeometry::{Linear, Radial};
use docx2pdf_scene::{Affine, Glyph, Gradient, Group, Item, Paint, Shape, Stroke, TextRun, magnification};

/// Copies of items, `factor` times as large.
pub fn rescaled(items: &[Item], factor: f64) -> Vec<Item> {
    let item = |item: &Item| match item {
        Item::Group(own) => group(own, factor).into(),
        Item::Moved(by, items) => Item::moved(*by * factor, rescaled(items, factor)),
        Item::Tagged(tag, items) => Item::Tagged(*tag, rescaled(items, factor)),
        _ if factor == 1.0 => item.clone(),
        Item::Text(run) => Item::Text(text(run, factor)),
        Item::Shape(own) => Item::Shape(Box::new(shape(own, factor))),
        Item::Rect(rect, color) => Item::Rect(rect.scale_from_origin(factor), *color),
        Item::Image(rect, image) => Item::Image(rect.scale_from_origin(factor), image.clone()),
        Item::Link(rect, target) => Item::Link(rect.scale_from_origin(factor), target.clone()),
        Item::Destination(at, name) => Item::Destination(Affine::scale(factor) * *at, name.clone()),
    };
    items.iter().map(item).collect()
}

/// A transform that shrinks little, and the factor by which what it applies to must be scaled for the same result.
fn coarser(transform: Affine) -> (Affine, f64) {
    const FINE: f64 = 0.25;
    let factor = Some(magnification(transform)).filter(|own| *own > 0.0 && *own < FINE).unwrap_or(1.0);
    (transform.pre_scale(1.0 / factor), factor)
}

fn group(group: &Group, outer: f64) -> Group {
    let (transform, inner) = coarser(group.transform.then_scale(outer));
    Group {
        items: rescaled(&group.items, inner),
        blur: group.blur * inner,
        clip: group.clip.as_ref().map(|(path, rule)| (Affine::scale(inner) * path, *rule)),
        mask: group.mask.as_ref().map(|mask| rescaled(mask, inner)),
        opacity: group.opacity,
        transform,
    }
}

fn text(run: &TextRun, factor: f64) -> TextRun {
    let glyph = |glyph: &Glyph| {
        let [advance, x_offset, y_offset] =
            [glyph.advance, glyph.x_offset, glyph.y_offset].map(|it| it * factor as f32);
        Glyph { advance, x_offset, y_offset, ..*glyph }
    };
    TextRun {
        origin: Affine::scale(factor) * run.origin,
        size: run.size * factor,
        fill: run.fill.as_ref().map(|fill| paint(fill, factor)),
        stroke: run.stroke.as_ref().map(|own| Arc::new(stroke(own, factor))),
        glyphs: run.glyphs.iter().map(glyph).collect(),
        ..run.clone()
    }
}

fn shape(shape: &Shape, factor: f64) -> Shape {
    Shape {
        path: Affine::scale(factor) * &shape.path,
        fill: shape.fill.as_ref().map(|fill| paint(fill, factor)),
        fill_rule: shape.fill_rule,
        stroke: shape.stroke.as_ref().map(|own| stroke(own, factor)),
    }
}

fn stroke(stroke: &Stroke, factor: f64) -> Stroke {
    let mut style = stroke.style.clone();
    let lengths = style.dash_pattern.iter_mut().chain([&mut style.width, &mut style.dash_offset]);
    lengths.for_each(|length| *length *= factor);
    Stroke { paint: paint(&stroke.paint, factor), style }
}

fn paint(paint: &Paint, factor: f64) -> Paint {
    let Paint::Gradient(gradient) = paint else { return paint.clone() };
    let (transform, inner) = coarser(gradient.transform.then_scale(factor));
    let geometry = match gradient.geometry {
        Linear { start, end } => Linear { start: Affine::scale(inner) * start, end: Affine::scale(inner) * end },
        Radial { center, radius } => Radial { center: Affine::scale(inner) * center, radius: radius * inner },
    };
    Paint::Gradient(Arc::new(Gradient { geometry, transform, stops: gradient.stops.clone() }))
}
