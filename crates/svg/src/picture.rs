//! Pictures, each stored once as a data address.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use docx2pdf_raster::{Effort, Pixels};
use docx2pdf_scene::{Affine, Image, ImageData, Rect};

use crate::{Context, Writer};

impl Writer {
    pub(crate) fn picture(&mut self, rect: Rect, image: &Image, context: &Context) {
        let id = self.pictures.get(&image.key).copied().unwrap_or_else(|| self.define_picture(image));
        self.pictures.insert(image.key, id);
        let Some(id) = id.filter(|_| !rect.is_zero_area()) else { return };
        let scale =
            Affine::scale_non_uniform(rect.width() / f64::from(image.width), rect.height() / f64::from(image.height));
        let placement = scale.then_translate(rect.origin().to_vec2() + context.offset);
        self.out.reuse(id).matrix("transform", placement, context.places()).raw("/>\n");
    }

    fn define_picture(&mut self, image: &Image) -> Option<u32> {
        let (kind, data) = match &image.data {
            ImageData::Jpeg(bytes) => ("jpeg", STANDARD.encode(without_exif(bytes))),
            ImageData::Png(bytes) => ("png", STANDARD.encode(bytes)),
            ImageData::Rgba(_) => ("png", STANDARD.encode(Pixels::decode(image)?.to_png(Effort::Small, None)?)),
        };
        let id = self.new_id();
        let out = self.definitions.raw("<image").id(id).keyword("preserveAspectRatio", "none");
        out.value("width", image.width.into(), 0).value("height", image.height.into(), 0);
        out.raw(" xlink:href=\"data:image/").raw(kind).raw(";base64,").raw(&data).raw("\"/>\n");
        Some(id)
    }
}

/// Browsers turn a picture as its Exif data says. The scene has already placed it, so that data must go.
fn without_exif(jpeg: &[u8]) -> Vec<u8> {
    const EXIF: u8 = 0xE1;
    const START_OF_SCAN: u8 = 0xDA;
    let (start, mut rest) = jpeg.split_at(jpeg.len().min(2));
    let mut kept = start.to_vec();
    while let &[0xFF, marker, high, low, ..] = rest
        && marker != START_OF_SCAN
        && let Some((segment, after)) = rest.split_at_checked(2 + usize::from(u16::from_be_bytes([high, low])))
    {
        if marker != EXIF {
            kept.extend_from_slice(segment);
        }
        rest = after;
    }
    kept.extend_from_slice(rest);
    kept
}
