//! Turns pictures, shapes, VML, charts, diagrams and metafiles into scene items. Internal to `docx2pdf`: this crate has
//! no stable interface.

pub mod art_border;
mod attribute;
mod chart;
mod context;
mod diagram;
mod drawingml;
pub mod effects;
mod frame;
mod geometry;
pub mod items;
mod metafile;
pub mod paint;
mod picture;
#[cfg(test)]
mod testing;
mod text;
mod text_box;
mod vml;
mod warp;

use std::cell::RefCell;

use docx2pdf_fonts::FontSet;
use docx2pdf_parse::drawing::Drawing;
use docx2pdf_parse::package::Package;
use docx2pdf_parse::theme::Theme;

use docx2pdf_scene::{Item, Size, Warning};

use context::{Caches, Context};
use text_box::Stories;
pub use text_box::{LaidOutText, TextBoxes, TextRequest};

/// Draws the objects of one document.
pub struct Painter<'a> {
    package: &'a Package<'a>,
    theme: &'a Theme,
    caches: Caches,
}

#[derive(Clone, Debug)]
pub struct Drawn {
    /// With their origin at the top left of the unrotated box.
    pub items: Vec<Item>,
    /// Differs from the size asked for where a text box fits itself to its text.
    pub size: Size,
    pub warnings: Vec<Warning>,
}

impl<'a> Painter<'a> {
    pub fn new(package: &'a Package<'a>, theme: &'a Theme) -> Self {
        Painter { package, theme, caches: Caches::default() }
    }

    pub fn draw(&self, drawing: &Drawing, size: Size, fonts: &FontSet<'_>, text: &mut dyn TextBoxes) -> Drawn {
        self.paint(&drawing.part, fonts, |context| {
            let stories = &mut Stories::new(drawing, text);
            match (drawing.hidden, drawing.is_vml) {
                (true, _) => (Vec::new(), size),
                (false, true) => vml::draw(context, drawing, size, stories),
                (false, false) => drawingml::draw(context, drawing.xml.root(), size, stories),
            }
        })
    }

    fn paint(&self, part: &str, fonts: &FontSet<'_>, draw: impl FnOnce(&Context<'_>) -> (Vec<Item>, Size)) -> Drawn {
        let warnings = RefCell::default();
        let (items, size) = draw(&Context {
            package: self.package,
            theme: self.theme,
            color_map: None,
            caches: &self.caches,
            fonts,
            relationships: self.package.relationships(part),
            warnings: &warnings,
            depth: 0,
        });
        Drawn { items, size, warnings: warnings.into_inner() }
    }
}
