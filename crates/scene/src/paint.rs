//! How areas and lines are inked.

use std::sync::Arc;

use crate::{Affine, Color, Point};

#[derive(Clone, Debug, PartialEq)]
pub enum Paint {
    Solid(Color),
    Gradient(Arc<Gradient>),
}

impl From<Color> for Paint {
    fn from(color: Color) -> Paint {
        Paint::Solid(color)
    }
}

/// The end colours continue beyond the ends of the gradient.
#[derive(Clone, Debug, PartialEq)]
pub struct Gradient {
    pub geometry: GradientGeometry,
    /// From the geometry's space to that of the painted item.
    pub transform: Affine,
    /// Offsets from 0 to 1, ascending. Colours may be translucent.
    pub stops: Vec<(f64, Color)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GradientGeometry {
    Linear { start: Point, end: Point },
    Radial { center: Point, radius: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub style: kurbo::Stroke,
}

impl Stroke {
    /// A solid line with butt ends and mitred corners.
    pub fn solid(color: Color, width: f64) -> Stroke {
        let style = kurbo::Stroke::new(width).with_caps(kurbo::Cap::Butt).with_join(kurbo::Join::Miter);
        Stroke { paint: color.into(), style }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FillRule {
    #[default]
    NonZero,
    EvenOdd,
}
