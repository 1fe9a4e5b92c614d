//! The attributes of fills and strokes.

use docx2pdf_scene::kurbo::{Cap, Join};
use docx2pdf_scene::{Gradient, GradientGeometry, Paint, Stroke};

use crate::{Context, Writer};

impl Writer {
    pub(crate) fn paint(&mut self, attribute: &str, opacity_attribute: &str, paint: &Paint, context: &Context) {
        match paint {
            Paint::Solid(color) => self.out.color(attribute, opacity_attribute, *color),
            Paint::Gradient(gradient) => {
                let id = self.define_gradient(gradient, context);
                self.out.url(attribute, id)
            }
        };
    }

    pub(crate) fn stroke(&mut self, Stroke { paint, style }: &Stroke, context: &Context) {
        self.paint("stroke", "stroke-opacity", paint, context);
        let places = context.places() + 1;
        self.out.value("stroke-width", style.width.max(0.0), places);
        match style.start_cap {
            Cap::Butt => &mut self.out,
            Cap::Square => self.out.keyword("stroke-linecap", "square"),
            Cap::Round => self.out.keyword("stroke-linecap", "round"),
        };
        match style.join {
            Join::Miter => self.out.value("stroke-miterlimit", style.miter_limit.max(1.0), 2),
            Join::Bevel => self.out.keyword("stroke-linejoin", "bevel"),
            Join::Round => self.out.keyword("stroke-linejoin", "round"),
        };
        if !style.dash_pattern.is_empty() {
            self.out.list("stroke-dasharray", &style.dash_pattern, places);
            self.out.value("stroke-dashoffset", style.dash_offset, places);
        }
    }

    fn define_gradient(&mut self, gradient: &Gradient, context: &Context) -> u32 {
        const PLACES: u32 = 6;
        let id = self.new_id();
        let out = &mut self.definitions;
        let end_tag = match gradient.geometry {
            GradientGeometry::Linear { start, end } => {
                out.raw("<linearGradient").value("x1", start.x, PLACES).value("y1", start.y, PLACES);
                out.value("x2", end.x, PLACES).value("y2", end.y, PLACES);
                "</linearGradient>\n"
            }
            GradientGeometry::Radial { center, radius } => {
                out.raw("<radialGradient").value("cx", center.x, PLACES).value("cy", center.y, PLACES);
                out.value("r", radius.max(0.0), PLACES);
                "</radialGradient>\n"
            }
        };
        out.id(id).keyword("gradientUnits", "userSpaceOnUse");
        out.matrix("gradientTransform", gradient.transform.then_translate(context.offset), PLACES).raw(">");
        for &(offset, color) in &gradient.stops {
            out.raw("<stop").value("offset", offset, 4).color("stop-color", "stop-opacity", color).raw("/>");
        }
        out.raw(end_tag);
        id
    }
}
