//! Glyph runs, and the faces that they are drawn in.

use std::fmt::Debug;
use std::sync::Arc;

use crate::{Affine, BezPath, Color, FillRule, Item, Paint, Point, Rect, Shape, Stroke};

/// No face has a glyph with this id. Each takes it for one with no outline and no advance.
pub const BLANK_GLYPH: u16 = u16::MAX;

/// A face as it is drawn: fitting to another font's advances, and synthetic bold and italic, are already in its
/// outlines. Lengths are in ems, with y growing downward from the baseline.
pub trait Typeface: Debug + Send + Sync {
    /// The same for equal faces on every run and thread, and different for different ones.
    fn key(&self) -> u64;
    fn description(&self) -> &FaceDescription;
    fn advance(&self, glyph: u16) -> f32;
    fn outline(&self, glyph: u16) -> BezPath;
    /// A colour glyph's shapes from the bottom up, each with its colour unless it takes the text's. Empty for others.
    fn layers(&self, _glyph: u16) -> Vec<(BezPath, Option<Color>)> {
        Vec::new()
    }
    /// A font program in which glyph number `i` is `glyphs[i]`; `glyphs[0]` must be 0. A glyph may be listed twice.
    fn subset(&self, glyphs: &[u16]) -> Option<FontProgram>;
}

#[derive(Clone, Debug, Default)]
pub struct FaceDescription {
    pub postscript_name: String,
    pub family: String,
    pub bold: bool,
    pub italic: bool,
    pub serif: bool,
    pub monospace: bool,
    /// Its font program cannot show its glyphs: they are in colour, or may not be embedded.
    pub needs_shapes: bool,
    /// Distances from the baseline, all positive.
    pub ascent: f32,
    pub descent: f32,
    pub cap_height: f32,
    pub bounds: Rect,
}

#[derive(Clone, Debug)]
pub enum FontProgram {
    /// An sfnt file with `glyf` outlines.
    TrueType(Vec<u8>),
    /// A bare CID-keyed CFF table in which each CID is its glyph's number.
    Cff(Vec<u8>),
}

/// Glyphs of one face, size and paint on one baseline, from left to right.
#[derive(Clone, Debug)]
pub struct TextRun {
    /// The pen position of the first glyph.
    pub origin: Point,
    pub face: Arc<dyn Typeface>,
    pub size: f64,
    /// Stretches each outline sideways about its own pen position. Advances already include it.
    pub x_scale: f64,
    /// With neither fill nor stroke the text is invisible, but can still be selected and searched.
    pub fill: Option<Paint>,
    pub stroke: Option<Arc<Stroke>>,
    pub glyphs: Vec<Glyph>,
    /// What the glyphs spell, in logical order. Empty for decoration, such as a shadow, which cannot be selected.
    pub text: String,
}

/// Lengths are in points.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Glyph {
    pub id: u16,
    pub advance: f32,
    pub x_offset: f32,
    pub y_offset: f32,
    /// The bytes of [`TextRun::text`] that this glyph's cluster spells. Glyphs of one cluster share the range.
    pub text_start: u32,
    pub text_end: u32,
}

impl TextRun {
    pub fn width(&self) -> f64 {
        self.glyphs.iter().map(|glyph| f64::from(glyph.advance)).sum()
    }

    /// From a glyph's outline to points about its own origin.
    pub fn glyph_scale(&self) -> Affine {
        Affine::scale_non_uniform(self.size * self.x_scale, self.size)
    }

    /// The run as an item. Glyphs that no font program can show become shapes, under invisible text.
    pub fn into_item(self) -> Item {
        if !self.face.description().needs_shapes {
            return Item::Text(self);
        }
        let mut items = Vec::new();
        for (glyph, at) in self.positioned() {
            let layers = Some(self.face.layers(glyph.id)).filter(|layers| !layers.is_empty());
            let layers = layers.unwrap_or_else(|| vec![(self.face.outline(glyph.id), None)]);
            for (path, color) in layers.into_iter().filter(|(path, _)| !path.is_empty()) {
                let path = self.glyph_scale().then_translate(at.to_vec2()) * path;
                items.extend(color.map(Paint::from).or_else(|| self.fill.clone()).map(|fill| Item::filled(path, fill)));
            }
        }
        items.push(Item::Text(TextRun { fill: None, stroke: None, ..self }));
        Item::moved((0.0, 0.0), items)
    }

    /// The run as one shape, with its own fill and stroke.
    pub fn to_shape(&self) -> Shape {
        let mut path = BezPath::new();
        for (glyph, at) in self.positioned() {
            path.extend(self.glyph_scale().then_translate(at.to_vec2()) * self.face.outline(glyph.id));
        }
        Shape { path, fill: self.fill.clone(), fill_rule: FillRule::NonZero, stroke: self.stroke.as_deref().cloned() }
    }

    /// The glyphs of each cluster from left to right, with what the cluster spells.
    pub fn clusters(&self) -> impl Iterator<Item = (&[Glyph], &str)> {
        self.glyphs.chunk_by(|a, b| (a.text_start, a.text_end) == (b.text_start, b.text_end)).map(|glyphs| {
            (glyphs, self.text.get(glyphs[0].text_start as usize..glyphs[0].text_end as usize).unwrap_or(""))
        })
    }

    /// Each glyph with the point at which its outline's origin is drawn.
    pub fn positioned(&self) -> impl Iterator<Item = (&Glyph, Point)> {
        self.glyphs.iter().scan(self.origin.x, |pen, glyph| {
            let at = Point::new(*pen + f64::from(glyph.x_offset), self.origin.y + f64::from(glyph.y_offset));
            *pen += f64::from(glyph.advance);
            Some((glyph, at))
        })
    }
}
