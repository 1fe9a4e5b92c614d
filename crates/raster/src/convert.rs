//! Scene types as tiny-skia wants them.

use docx2pdf_scene::kurbo::{self, Cap, Join, PathEl};
use docx2pdf_scene::{Affine, BezPath, Color, FillRule, GradientGeometry, Paint, Point, Rect};
use tiny_skia as skia;

pub fn transform(affine: Affine) -> skia::Transform {
    let [a, b, c, d, e, f] = affine.as_coeffs().map(|value| value as f32);
    skia::Transform::from_row(a, b, c, d, e, f)
}

pub fn rect(rect: Rect) -> Option<skia::Rect> {
    skia::Rect::from_ltrb(rect.x0 as f32, rect.y0 as f32, rect.x1 as f32, rect.y1 as f32)
}

fn point(point: Point) -> skia::Point {
    skia::Point::from_xy(point.x as f32, point.y as f32)
}

fn color(color: Color) -> skia::Color {
    skia::Color::from_rgba8(color.r, color.g, color.b, color.a)
}

pub fn path(path: &BezPath) -> Option<skia::Path> {
    let mut builder = skia::PathBuilder::new();
    for element in path.elements() {
        match *element {
            PathEl::MoveTo(to) => builder.move_to(to.x as f32, to.y as f32),
            PathEl::LineTo(to) => builder.line_to(to.x as f32, to.y as f32),
            PathEl::QuadTo(a, to) => builder.quad_to(a.x as f32, a.y as f32, to.x as f32, to.y as f32),
            PathEl::CurveTo(a, b, to) => {
                let [a, b, to] = [a, b, to].map(point);
                builder.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y);
            }
            PathEl::ClosePath => builder.close(),
        }
    }
    builder.finish()
}

pub fn fill_rule(rule: FillRule) -> skia::FillRule {
    match rule {
        FillRule::NonZero => skia::FillRule::Winding,
        FillRule::EvenOdd => skia::FillRule::EvenOdd,
    }
}

pub fn paint(paint: &Paint) -> Option<skia::Paint<'static>> {
    let shader = match paint {
        Paint::Solid(solid) => skia::Shader::SolidColor(color(*solid)),
        Paint::Gradient(gradient) => {
            let stops = gradient.stops.iter().map(|&(at, stop)| skia::GradientStop::new(at as f32, color(stop)));
            let (stops, pad, space) = (stops.collect(), skia::SpreadMode::Pad, transform(gradient.transform));
            match gradient.geometry {
                GradientGeometry::Linear { start, end } => {
                    skia::LinearGradient::new(point(start), point(end), stops, pad, space)?
                }
                GradientGeometry::Radial { center, radius } => {
                    skia::RadialGradient::new(point(center), 0.0, point(center), radius as f32, stops, pad, space)?
                }
            }
        }
    };
    Some(skia::Paint { shader, ..skia::Paint::default() })
}

pub fn stroke(style: &kurbo::Stroke) -> skia::Stroke {
    // An odd pattern swaps its dashes and gaps each time round.
    let rounds = 1 + style.dash_pattern.len() % 2;
    let dashes = style.dash_pattern.repeat(rounds).into_iter().map(|length| length as f32).collect();
    skia::Stroke {
        width: style.width as f32,
        miter_limit: style.miter_limit as f32,
        line_cap: match style.start_cap {
            Cap::Butt => skia::LineCap::Butt,
            Cap::Square => skia::LineCap::Square,
            Cap::Round => skia::LineCap::Round,
        },
        line_join: match style.join {
            Join::Bevel => skia::LineJoin::Bevel,
            Join::Miter => skia::LineJoin::Miter,
            Join::Round => skia::LineJoin::Round,
        },
        dash: skia::StrokeDash::new(dashes, style.dash_offset as f32),
    }
}
