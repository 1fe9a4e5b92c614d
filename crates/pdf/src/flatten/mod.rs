//! A page without transparency, for PDF/A-1. Each translucent item becomes an opaque patch: a bitmap of it over what
//! was painted before it. All else stays as it is, and text under or in a patch can still be selected.

mod backdrop;
mod rescale;

use std::rc::Rc;
use std::sync::Arc;

use docx2pdf_raster::Renderer;
use docx2pdf_scene::{Affine, Deadline, Group, Item, Page, Paint, Rect, Tag, TextRun};
use rustc_hash::FxHashMap;

use backdrop::{Backdrop, Clip, Frame};

/// Each patch draws again what lies under it. After this many, or this many items drawn again, the rest of a page's
/// translucent items share one patch, on top of everything.
const MOST_PATCHES: usize = 300;
const MOST_REDRAWN: usize = 20_000;
/// Likewise, for the area drawn again, in pages.
const MOST_PAGES_REDRAWN: f64 = 40.0;

#[derive(Default)]
pub struct Flattener {
    /// By the picture's key.
    translucent_pictures: FxHashMap<u64, bool>,
}

impl Flattener {
    pub fn flatten(&mut self, page: &Page, renderer: &Renderer, deadline: &Deadline) -> Page {
        let source = rescale::rescaled(&page.items, 1.0);
        let backdrop = Backdrop::new(page.size.to_rect(), renderer, deadline);
        let mut walk = Walk { flattener: self, backdrop, patches: 0, left_over: None };
        let whole_page = Frame { to_page: Affine::IDENTITY, clip: None };
        let mut items = walk.items(&source, &whole_page);
        items.extend(walk.left_over.and_then(|area| walk.backdrop.patch(area, &whole_page, None)));
        Page { size: page.size, items }
    }

    /// Of a group, this asks only how it is laid on the page.
    fn is_translucent(&mut self, item: &Item) -> bool {
        let paint = |paint: &Paint| match paint {
            Paint::Solid(color) => color.a < 255,
            Paint::Gradient(gradient) => gradient.stops.iter().any(|(_, color)| color.a < 255),
        };
        match item {
            Item::Text(run) => run.fill.iter().chain(run.stroke.iter().map(|stroke| &stroke.paint)).any(paint),
            Item::Shape(shape) => shape.fill.iter().chain(shape.stroke.iter().map(|stroke| &stroke.paint)).any(paint),
            Item::Rect(_, color) => (1..255).contains(&color.a),
            Item::Image(_, image) => {
                *self.translucent_pictures.entry(image.key).or_insert_with(|| crate::picture::is_translucent(image))
            }
            Item::Group(group) => group.blur > 0.0 || group.mask.is_some() || group.opacity < 1.0,
            Item::Moved(..) | Item::Tagged(..) | Item::Link(..) | Item::Destination(..) => false,
        }
    }
}

struct Walk<'w, 'p> {
    flattener: &'w mut Flattener,
    backdrop: Backdrop<'p>,
    patches: usize,
    /// What the translucent items that got no patch cover, on the page.
    left_over: Option<Rect>,
}

impl<'p> Walk<'_, 'p> {
    fn items(&mut self, items: &'p [Item], frame: &Frame) -> Vec<Item> {
        let mut opaque = Vec::with_capacity(items.len());
        for item in items {
            if self.flattener.is_translucent(item) {
                self.backdrop.add(item, frame);
                opaque.extend(self.patch(item, frame).into_iter().chain(unpainted(item)));
            } else {
                opaque.push(self.opaque(item, frame));
            }
        }
        opaque
    }

    fn opaque(&mut self, item: &'p Item, frame: &Frame) -> Item {
        match item {
            Item::Group(group) => {
                let to_page = frame.to_page * group.transform;
                let clip = group.clip.as_ref().map(|(path, rule)| {
                    Rc::new(Clip { path: to_page * path.clone(), rule: *rule, outer: frame.clip.clone() })
                });
                let items = self.items(&group.items, &Frame { to_page, clip: clip.or(frame.clip.clone()) });
                Group { clip: group.clip.clone(), transform: group.transform, ..Group::new(items) }.into()
            }
            Item::Moved(by, items) => {
                let inner = Frame { to_page: frame.to_page.pre_translate(*by), clip: frame.clip.clone() };
                Item::moved(*by, self.items(items, &inner))
            }
            Item::Tagged(tag, items) => {
                let before = self.backdrop.count();
                let items = self.items(items, frame);
                // What a field shows can change, so it must not become part of a later patch.
                if matches!(tag, Tag::Fillable(_)) {
                    self.backdrop.truncate(before);
                }
                Item::Tagged(*tag, items)
            }
            _ => {
                self.backdrop.add(item, frame);
                item.clone()
            }
        }
    }

    fn patch(&mut self, item: &Item, frame: &Frame) -> Option<Item> {
        let area = item.bounds().filter(Rect::is_finite)?;
        let (items, pages) = self.backdrop.redrawn();
        self.patches += 1;
        if self.patches <= MOST_PATCHES && items <= MOST_REDRAWN && pages <= MOST_PAGES_REDRAWN {
            return self.backdrop.patch(area, frame, Some(item));
        }
        let area = frame.to_page.transform_rect_bbox(area);
        self.left_over = Some(self.left_over.map_or(area, |earlier| earlier.union(area)));
        None
    }
}

/// What an item holds beside its ink: text to select, tags, links and destinations.
fn unpainted(item: &Item) -> Option<Item> {
    let within =
        |items: &[Item]| Some(items.iter().filter_map(unpainted).collect::<Vec<_>>()).filter(|it| !it.is_empty());
    match item {
        Item::Text(run) if !run.text.is_empty() => {
            Some(Item::Text(TextRun { fill: None, stroke: None, ..run.clone() }))
        }
        Item::Group(group) if group.blur <= 0.0 => Some(Item::transformed(group.transform, within(&group.items)?)),
        Item::Moved(by, items) => Some(Item::Moved(*by, Arc::new(within(items)?))),
        Item::Tagged(tag, items) => Some(Item::Tagged(*tag, within(items)?)),
        Item::Link(..) | Item::Destination(..) => Some(item.clone()),
        _ => None,
    }
}
