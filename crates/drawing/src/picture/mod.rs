//! Pictures of every format, read once for each document.

mod fill;
mod raster;
mod recolor;
mod svg;

use std::io::Read;
use std::sync::Arc;

use docx2pdf_scene::{Image, Item, Rect, Size, Vec2};

pub(crate) use fill::{Arrangement, PictureFill};
pub(crate) use raster::{decode, read_raster, rgba_image};
pub(crate) use recolor::Recolor;

use crate::context::Context;
use crate::geometry::fit;
use crate::items::place;
use crate::metafile;

const MAX_INFLATED_BYTES: u64 = 128 << 20;

#[derive(Clone, Debug)]
pub(crate) struct Picture {
    pub content: Content,
    /// At 100%, in points.
    pub size: Size,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Raster(Arc<Image>),
    /// Items within the picture's own size.
    Vector(Arc<Vec<Item>>),
}

impl Picture {
    /// The picture that a relationship points to. None comes with a warning.
    pub fn load(context: &Context<'_>, id: &str, recolors: &[Recolor]) -> Option<Picture> {
        let Some(part) = context.relationships.part(id) else {
            context.warn(match context.relationships.get(id) {
                Some(_) => "a linked picture lies outside the document",
                None => "a picture is missing from the document",
            });
            return None;
        };
        let pictures = &context.caches.pictures;
        let original = context.cached(pictures, part, |context| {
            let picture = context.package.read(part).ok().and_then(|bytes| Picture::read(context, bytes));
            if picture.is_none() {
                context.warn(format!("the picture {part} is missing, damaged, too large, or of an unknown format"));
            }
            picture
        })?;
        if recolors.is_empty() {
            return Some(original);
        }
        context.cached(pictures, &format!("{part} {recolors:?}"), |context| {
            recolor::apply(context, &original, recolors).or_else(|| {
                context.warn(format!("the picture {part} could not be recoloured"));
                Some(original)
            })
        })
    }

    /// The content tells the format; file names often lie.
    pub fn read(context: &Context<'_>, mut bytes: Vec<u8>) -> Option<Picture> {
        if bytes.starts_with(&[0x1F, 0x8B]) {
            let mut inflated = Vec::new();
            flate2::read::GzDecoder::new(&bytes[..]).take(MAX_INFLATED_BYTES).read_to_end(&mut inflated).ok()?;
            bytes = inflated;
        }
        if metafile::is_metafile(&bytes) {
            metafile::play(context, &bytes)
        } else if svg::is_svg(&bytes) {
            svg::read(context, &bytes)
        } else {
            read_raster(context, bytes)
        }
    }

    /// The whole picture stretched over `area`, and mirrored where its sides are in reverse order.
    pub fn items(&self, area: Rect) -> Vec<Item> {
        let own = self.size.to_rect();
        match &self.content {
            Content::Raster(image) if area.width() > 0.0 && area.height() > 0.0 => {
                vec![Item::Image(area, image.clone())]
            }
            Content::Raster(image) => place(fit(own, area), vec![Item::Image(own, image.clone())]),
            Content::Vector(items) => place(fit(own, area), vec![Item::Moved(Vec2::ZERO, items.clone())]),
        }
    }
}
