//! Turns pictures, shapes, VML, charts, diagrams and metafiles into scene items. Internal to `docx2pdf`: this crate has
//! no stable interface.

mod text_box;

use std::sync::Arc;

use docx2pdf_parse::drawing::Drawing;
use docx2pdf_parse::package::Package;
use docx2pdf_parse::theme::Theme;
use docx2pdf_parse::xml::Ns;
use docx2pdf_scene::{Image, ImageData, Item, Size, Warning, WarningKind};

pub use text_box::{LaidOutText, TextBoxes, TextRequest};

/// Draws the objects of one document.
pub struct Painter<'a> {
    package: &'a Package<'a>,
    _theme: &'a Theme,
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
        Painter { package, _theme: theme }
    }

    pub fn draw<F>(&self, drawing: &Drawing, size: Size, _fonts: &F, _text: &mut dyn TextBoxes) -> Drawn {
        match self.picture(drawing) {
            Some(image) => Drawn { items: vec![Item::Image(size.to_rect(), Arc::new(image))], size, warnings: vec![] },
            None => Drawn { items: vec![], size, warnings: vec![Warning::new(WarningKind::NotDrawn, "a shape")] },
        }
    }

    fn picture(&self, drawing: &Drawing) -> Option<Image> {
        let mut nodes = drawing.xml.root().descendants();
        let id = nodes.find_map(|node| node.attr("embed").or(node.attr_in(Ns::Relationships, "id")))?;
        let bytes = self.package.read(self.package.relationships(&drawing.part).part(id)?).ok()?;
        let key = std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, &bytes);
        let number = |at: usize, n: usize| Some(bytes.get(at..at + n)?.iter().fold(0, |v, b| v << 8 | u32::from(*b)));
        if bytes.starts_with(b"\x89PNG") {
            return Some(Image { key, width: number(16, 4)?, height: number(20, 4)?, data: ImageData::Png(bytes) });
        }
        let mut at = 2;
        while !matches!(number(at, 2).filter(|marker| marker >> 8 == 0xFF)?, 0xFFC0..=0xFFC2) {
            at += 2 + number(at + 2, 2)? as usize;
        }
        Some(Image { key, width: number(at + 7, 2)?, height: number(at + 5, 2)?, data: ImageData::Jpeg(bytes) })
    }
}
