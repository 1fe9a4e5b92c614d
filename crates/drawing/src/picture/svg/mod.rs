//! SVG pictures as vectors. Word stores a bitmap beside each, which stands in where one has filters or patterns.

mod cascade;
mod convert;
mod references;
mod text;
mod typeset;

use std::cell::RefCell;
use std::sync::Arc;

use docx2pdf_parse::xml;
use docx2pdf_scene::{Affine, ImageData, Item, Size};
use usvg::roxmltree::{Document, Node, ParsingOptions};

use self::convert::Converter;
use self::references::are_bounded;
use self::text::Texts;
use super::{Content, Picture, Recolor, decode};
use crate::context::Context;
use crate::items::place;

const POINTS_PER_PIXEL: f64 = 0.75;

pub(super) fn is_svg(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(4096)];
    start.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(start).trim_ascii_start().starts_with(b"<")
        && start.windows(3).any(|name| name == b"svg")
}

/// The SVG picture, unless it would be drawn only in part and the bitmap beside it shows all of it.
pub(super) fn load_either(context: &Context<'_>, svg: &str, bitmap: &str, recolors: &[Recolor]) -> Option<Picture> {
    let attempt = |id, recolors| {
        let warnings = RefCell::default();
        let picture = Picture::load(&Context { warnings: &warnings, ..context.clone() }, id, recolors);
        (picture, warnings.into_inner().is_empty())
    };
    let (vector, is_exact) = attempt(svg, recolors);
    if is_exact {
        return vector;
    }
    let is_likeness =
        matches!(attempt(bitmap, &[]), (Some(bitmap), true) if could_show(context, &bitmap, vector.as_ref()));
    Picture::load(context, if is_likeness { bitmap } else { svg }, recolors)
}

/// Programs that cannot draw SVG store a blank or an icon in the bitmap's place.
fn could_show(context: &Context<'_>, bitmap: &Picture, vector: Option<&Picture>) -> bool {
    let Content::Raster(image) = &bitmap.content else { return true };
    let is_blank = |pixels: &[u8]| pixels.as_chunks::<4>().0.windows(2).all(|pair| pair[0] == pair[1]);
    let shape = |picture: &Picture| picture.size.width / picture.size.height;
    vector.is_none_or(|vector| (0.9..1.1).contains(&(shape(vector) / shape(bitmap))))
        && !match &image.data {
            ImageData::Rgba(pixels) => is_blank(pixels),
            // A blank file is small, and a large one is not worth decoding.
            ImageData::Jpeg(file) | ImageData::Png(file) => {
                file.len() < 1 << 15 && decode(context, file).is_none_or(|pixels| is_blank(&pixels))
            }
        }
}

pub(super) fn read(context: &Context<'_>, bytes: &[u8]) -> Option<Picture> {
    let text = xml::decode(bytes);
    // Entities can expand without bound, and our own reader holds the depth within its limit.
    let elements = xml::parse(&text, context.package.limits()).ok().filter(|_| !text.contains("<!ENTITY"))?;
    let mut resolvers = usvg::Resolvers::default();
    resolvers.image_href.resolve_string = Box::new(|_, _, _| None);
    let is_external = |link: &str| !link.trim_start().starts_with("data:");
    if elements.root().descendants().any(|node| node.name() == "image" && node.attr("href").is_some_and(is_external)) {
        context.warn("an SVG picture refers to a file outside the document");
    }
    // Bitmaps tell their own format. An SVG picture inside this one would escape the checks here.
    resolvers.image_href.resolve_data = Box::new(|_, bytes, _, _| Some(usvg::ImageKind::PNG(bytes)));
    if text.contains("data:image/svg") {
        context.warn("an SVG picture inside another is not drawn");
    }
    let (document, mut texts) = (parse(&text).filter(are_bounded)?, Texts::default());
    if document.descendants().any(is_foreign_text) {
        context.warn("the HTML or flowed text in an SVG picture is not drawn");
    }
    let without_text = texts.extract(context, &document);
    let document = without_text.as_deref().map_or(Some(document), |text| parse(text).filter(are_bounded))?;
    let tree = usvg::Tree::from_xmltree(&document, &usvg::Options::default(), &resolvers).ok()?;
    let items = Converter { context, texts: &texts, nodes: 0 }.group(tree.root());
    let size = Size::new(tree.size().width().into(), tree.size().height().into());
    let items = place(Affine::scale(POINTS_PER_PIXEL), vec![Item::clipped(size.to_rect(), vec![items])]);
    Some(Picture { content: Content::Vector(Arc::new(items)), size: size * POINTS_PER_PIXEL })
}

fn parse(text: &str) -> Option<Document<'_>> {
    Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..Default::default() }).ok()
}

/// Text that SVG does not lay out, unless a `switch` offers something in its place.
fn is_foreign_text(node: Node<'_, '_>) -> bool {
    let has_words = || node.descendants().any(|it| it.is_text() && it.text().is_some_and(|it| !it.trim().is_empty()));
    let is_replaced =
        || node.parent().is_some_and(|it| it.has_tag_name("switch")) && node.next_sibling_element().is_some();
    matches!(node.tag_name().name(), "foreignObject" | "flowRoot") && !is_replaced() && has_words()
}
