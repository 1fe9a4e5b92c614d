//! Draws laid-out pages as pixels. Internal to `docx2pdf`: this crate has no stable interface.

mod blur;
mod cache;
mod canvas;
mod convert;
mod glyphs;
mod layer;
mod picture;
mod pixels;
mod reduce;

use docx2pdf_scene::{Affine, Deadline, Group, Page, Rect};
use tiny_skia::Pixmap;

use cache::Cache;
use canvas::Canvas;
pub use pixels::{Channels, Effort, Pixels};

/// Keeps glyphs and scaled pictures from one page to the next. What it draws never depends on what it has kept.
#[derive(Default)]
pub struct Renderer {
    outlines: Cache<glyphs::OutlineKey, tiny_skia::Path>,
    glyphs: Cache<glyphs::MaskKey, glyphs::GlyphMask>,
    pictures: Cache<(u64, u32, u32), Pixmap>,
}

impl Renderer {
    /// The page on white, stretched to that many pixels. None if no bitmap can have that size.
    pub fn page(&self, page: &Page, width: u32, height: u32, deadline: &Deadline) -> Option<Pixels> {
        let mut pixmap = Pixmap::new(width, height)?;
        pixmap.data_mut().fill(255);
        let mut canvas = Canvas::new(self, pixmap, deadline);
        let scale = Affine::scale_non_uniform(f64::from(width) / page.size.width, f64::from(height) / page.size.height);
        canvas.draw(&page.items, scale);
        Some(Pixels { width, height, channels: Channels::Rgba, data: canvas.pixmap.take() }.without_alpha())
    }

    /// A blurred group with its clip, mask and opacity, as a bitmap with no empty margin, and the rectangle that it
    /// covers. That and `visible` are in the items' own space, one unit of which is `magnification` points on the page.
    /// Fewer pixels do where the reader will be asked to interpolate between them.
    pub fn blurred(
        &self,
        group: &Group,
        visible: Rect,
        magnification: f64,
        interpolated: bool,
        deadline: &Deadline,
    ) -> Option<(Rect, Pixels)> {
        let pixels_per_deviation = if interpolated { 1.5 } else { 4.0 };
        // Print needs no more than 288 pixels an inch.
        const PIXELS_PER_POINT: f64 = 4.0;
        let finest = PIXELS_PER_POINT * magnification;
        // A clip or a mask can cut a sharp edge into the blur.
        let coarsest = if group.clip.is_some() || group.mask.is_some() { finest / 2.0 } else { 0.0 };
        let scale = (pixels_per_deviation / group.blur).max(coarsest).min(finest);
        let (area, pixmap) = Canvas::new(self, Pixmap::new(1, 1)?, deadline).flatten(group, visible, scale)?;
        let (ink, pixels) = Pixels::from_ink(&pixmap)?;
        Some((ink.scale_from_origin(area.width() / f64::from(pixmap.width())) + area.origin().to_vec2(), pixels))
    }
}
