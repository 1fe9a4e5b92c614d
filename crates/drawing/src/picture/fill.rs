//! A picture as the fill of a shape: cropped, then stretched or tiled.

use docx2pdf_parse::xml::Node;
use docx2pdf_scene::kurbo::Shape as _;
use docx2pdf_scene::{BezPath, FillRule, Item, Point, Rect, Size, Vec2};

use super::{Picture, Recolor, svg};
use crate::attribute::{emu, share};
use crate::context::{Context, empty_frame};
use crate::effects::alignment_point;
use crate::geometry::{UNIT, fit, part_of, rectangle};
use crate::items::{clip, fade};
use crate::paint::{Palette, tiles};

const MAX_RECOLORS: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct PictureFill {
    /// None for one that could not be read: a frame stands in for it.
    pub picture: Option<Picture>,
    /// The part that shows, in shares of the picture.
    pub crop: Rect,
    pub arrangement: Arrangement,
    pub opacity: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Arrangement {
    /// Over these shares of the shape's box.
    Stretch(Rect),
    /// One tile lies at `alignment`, in shares of the box, moved by `offset`. Every other one may be mirrored.
    Tile { scale: Vec2, alignment: Point, offset: Vec2, mirror_x: bool, mirror_y: bool },
}

impl Arrangement {
    pub const STRETCH: Arrangement = Arrangement::Stretch(UNIT);

    pub fn tiled(scale: Vec2) -> Arrangement {
        Arrangement::Tile { scale, alignment: Point::ZERO, offset: Vec2::ZERO, mirror_x: false, mirror_y: false }
    }
}

/// What is left of a box inside an element's `l`, `t`, `r` and `b`.
fn inside(node: Option<Node<'_>>) -> Rect {
    let [left, top, right, bottom] =
        ["l", "t", "r", "b"].map(|side| node.and_then(|node| share(node, side)).unwrap_or(0.0));
    Rect::new(left, top, 1.0 - right, 1.0 - bottom)
}

impl PictureFill {
    /// From a `blipFill`.
    pub fn read(context: &Context<'_>, node: Node<'_>, palette: &Palette<'_>) -> PictureFill {
        let blip = node.child("blip");
        let arrangement = match node.child("tile") {
            Some(tile) => Arrangement::Tile {
                scale: Vec2::new(share(tile, "sx").unwrap_or(1.0), share(tile, "sy").unwrap_or(1.0)),
                alignment: alignment_point(tile.attr("algn").unwrap_or("tl")),
                offset: Vec2::new(emu(tile, "tx").unwrap_or(0.0), emu(tile, "ty").unwrap_or(0.0)),
                mirror_x: tile.attr("flip").is_some_and(|axes| axes.contains('x')),
                mirror_y: tile.attr("flip").is_some_and(|axes| axes.contains('y')),
            },
            None => Arrangement::Stretch(inside(node.at(&["stretch", "fillRect"]))),
        };
        PictureFill {
            picture: load_blip(context, blip, palette),
            crop: inside(node.child("srcRect")),
            arrangement,
            opacity: blip.and_then(|blip| share(blip.child("alphaModFix")?, "amt")).unwrap_or(1.0),
        }
    }

    pub fn paint(&self, path: &BezPath, rule: FillRule, bounds: Rect) -> Vec<Item> {
        let Some(picture) = &self.picture else { return vec![empty_frame(bounds)] };
        let (items, area) = match self.arrangement {
            Arrangement::Stretch(shares) => (self.cropped(picture, part_of(bounds, shares)), part_of(bounds, shares)),
            Arrangement::Tile { .. } => match self.tiled(picture, bounds, path.bounding_box()) {
                Some(items) => (items, Rect::ZERO),
                None => (self.cropped(picture, bounds), bounds),
            },
        };
        let needs_clip = *path != rectangle(area);
        fade(self.opacity, if needs_clip { vec![clip(path.clone(), rule, items)] } else { items })
    }

    fn cropped(&self, picture: &Picture, area: Rect) -> Vec<Item> {
        if area.is_zero_area() || self.crop.width().abs().min(self.crop.height().abs()) < 1e-5 {
            return Vec::new();
        }
        if self.crop == UNIT {
            return picture.items(area);
        }
        let map = fit(self.crop, area);
        let (start, end) = (map * Point::ZERO, map * Point::new(1.0, 1.0));
        vec![Item::clipped(area.abs(), picture.items(Rect::new(start.x, start.y, end.x, end.y)))]
    }

    fn tiled(&self, picture: &Picture, bounds: Rect, area: Rect) -> Option<Vec<Item>> {
        let Arrangement::Tile { scale, alignment, offset, mirror_x, mirror_y } = self.arrangement else { return None };
        let width = (picture.size.width * self.crop.width() * scale.x).abs();
        let size = Size::new(width, (picture.size.height * self.crop.height() * scale.y).abs());
        let slack = bounds.size() - size;
        let origin = bounds.origin() + offset + Vec2::new(slack.width * alignment.x, slack.height * alignment.y);
        let tile = |(rect, (column, row)): (Rect, (i64, i64))| {
            let (x0, x1) = if mirror_x && column % 2 != 0 { (rect.x1, rect.x0) } else { (rect.x0, rect.x1) };
            let (y0, y1) = if mirror_y && row % 2 != 0 { (rect.y1, rect.y0) } else { (rect.y0, rect.y1) };
            self.cropped(picture, Rect::new(x0, y0, x1, y1))
        };
        Some(tiles(Rect::from_origin_size(origin, size), area)?.flat_map(tile).collect())
    }
}

fn picture_id(blip: Node<'_>) -> Option<&str> {
    ["embed", "link"].iter().filter_map(|name| blip.attr(name)).find(|id| !id.is_empty())
}

fn load_blip(context: &Context<'_>, blip: Option<Node<'_>>, palette: &Palette<'_>) -> Option<Picture> {
    let children = blip.into_iter().flat_map(Node::children);
    let recolors: Vec<_> = children.filter_map(|child| Recolor::read(child, palette)).take(MAX_RECOLORS).collect();
    let (bitmap, vector) = (blip.and_then(picture_id), blip.and_then(|blip| picture_id(blip.descendant("svgBlip")?)));
    match vector {
        Some(vector) => svg::load_either(context, vector, bitmap.unwrap_or(""), &recolors),
        None => Picture::load(context, bitmap.unwrap_or(""), &recolors),
    }
}
