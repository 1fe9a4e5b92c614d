//! A face as it is drawn: fitted, thickened and slanted.

use std::fmt;
use std::sync::Arc;

use docx2pdf_scene::kurbo::Shape;
use docx2pdf_scene::{Affine, BezPath, FaceDescription, FontProgram, Rect, Typeface};

use crate::fit::Fit;
use crate::program::Program;
use crate::{outline, truetype};

/// Word makes bold by stroking the outline with a pen of 1/35 em.
pub const BOLD_GAIN: f32 = 1.0 / 70.0;
/// Word's slant for a font that has no italic.
pub const WORD_SLANT: f32 = 1.0 / 3.0;
/// The slant of a designed italic.
pub const ITALIC_SLANT: f32 = 0.2;

pub struct DrawnFace {
    pub program: Arc<Program>,
    pub fit: Fit,
    /// Added to each side of every stroke.
    pub stroke_gain: f32,
    pub slant: f32,
    pub key: u64,
    pub description: FaceDescription,
}

impl DrawnFace {
    /// The outline with y upward.
    fn drawn(&self, glyph: u16) -> BezPath {
        let mut path = outline::read(&self.program, glyph);
        path.apply_affine(self.placement(glyph, path.control_box()));
        if self.stroke_gain != 0.0 {
            outline::thicken(&mut path, self.stroke_gain.into());
        }
        if self.slant != 0.0 {
            path.apply_affine(Affine::skew(self.slant.into(), 0.0));
        }
        path
    }

    pub fn placement(&self, glyph: u16, ink: Rect) -> Affine {
        self.fit.transform(self.program.character(glyph), self.program.advance(glyph), ink)
    }

    pub fn ink(&self, glyph: u16) -> Rect {
        self.outline(glyph).bounding_box()
    }

    /// A box that holds every glyph, with y downward.
    pub fn bounds(&self) -> Rect {
        let all = self.program.face().global_bounding_box();
        let units = Rect::new(all.x_min.into(), all.y_min.into(), all.x_max.into(), all.y_max.into());
        let scale = |factor: f32| f64::from(self.program.unit * factor);
        let drawn = Affine::FLIP_Y
            * Affine::skew(self.slant.into(), 0.0)
            * Affine::scale_non_uniform(scale(self.fit.width.max(1.0)), scale(self.fit.height));
        drawn.transform_rect_bbox(units).inflate(0.1, self.stroke_gain.abs().into())
    }
}

impl Typeface for DrawnFace {
    fn key(&self) -> u64 {
        self.key
    }

    fn description(&self) -> &FaceDescription {
        &self.description
    }

    fn advance(&self, glyph: u16) -> f32 {
        self.fit.advance(self.program.character(glyph), self.program.advance(glyph))
    }

    fn outline(&self, glyph: u16) -> BezPath {
        Affine::FLIP_Y * self.drawn(glyph)
    }

    fn subset(&self, glyphs: &[u16]) -> Option<FontProgram> {
        if glyphs.first() != Some(&0) || glyphs.len() > usize::from(u16::MAX) {
            return None;
        }
        let mut writer = truetype::Writer::default();
        for &glyph in glyphs {
            writer.add_glyph(&self.drawn(glyph), self.advance(glyph));
        }
        Some(FontProgram::TrueType(writer.finish(&self.description)))
    }
}

impl fmt::Debug for DrawnFace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.description.postscript_name)
    }
}
