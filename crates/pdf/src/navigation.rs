//! Links, destinations and the outline. They are written last, when it is known which destinations exist.

use std::collections::BTreeMap;
use std::sync::Arc;

use docx2pdf_scene::{LinkTarget, NodeId, Point, Rect};
use pdf_writer::{Name, Null, Obj, Ref, Str, TextStr};

use crate::content::real;
use crate::{PageRecord, Writer};

#[derive(Default)]
pub struct Navigation {
    links: Vec<Link>,
    destinations: BTreeMap<Arc<str>, Destination>,
}

struct Link {
    page: usize,
    area: Rect,
    target: Arc<LinkTarget>,
    node: Option<NodeId>,
    order: usize,
}

/// A link that is in the file.
pub struct Annotation {
    pub id: Ref,
    pub page: usize,
    pub node: Option<NodeId>,
    /// How many marked sequences came before it.
    pub order: usize,
}

#[derive(Clone, Copy)]
struct Destination {
    page: usize,
    at: Point,
}

/// In the page's own space, whose y grows upward, to a hundredth of a point.
fn on_page(page: &PageRecord, at: Point) -> [f32; 2] {
    [at.x, page.size.height - at.y].map(|value| real((value * 100.0).round() / 100.0))
}

impl Destination {
    fn write(self, object: Obj<'_>, pages: &[PageRecord]) {
        let page = &pages[self.page];
        object.array().item(page.id).item(Name(b"XYZ")).items(on_page(page, self.at)).item(Null);
    }
}

impl Navigation {
    pub fn add_link(&mut self, page: usize, area: Rect, target: &Arc<LinkTarget>, node: Option<NodeId>, order: usize) {
        // The runs of one link on one line make one annotation.
        if let Some(last) = self.links.last_mut()
            && (last.page, last.node, &last.target) == (page, node, target)
            && (last.area.y0 - area.y0).abs() + (last.area.y1 - area.y1).abs() + (last.area.x1 - area.x0).abs() < 0.5
        {
            last.area = last.area.union(area);
        } else {
            self.links.push(Link { page, area, target: target.clone(), node, order });
        }
    }

    pub fn add_destination(&mut self, name: &Arc<str>, page: usize, at: Point) {
        self.destinations.entry(name.clone()).or_insert(Destination { page, at });
    }
}

/// An outline entry's relatives, as indices. The root has index 0.
#[derive(Clone, Default)]
struct Family {
    parent: usize,
    first: Option<usize>,
    last: Option<usize>,
    previous: Option<usize>,
    next: Option<usize>,
    children: i32,
}

impl Writer<'_> {
    /// In page order. The key of annotation `i` in the parent tree is `i` more than the number of pages.
    pub(crate) fn write_links(&mut self) -> Vec<Annotation> {
        let mut annotations = Vec::new();
        for link in &self.navigation.links {
            let url = link.target.live_url();
            let destination = match &*link.target {
                LinkTarget::Destination(name) => self.navigation.destinations.get(name),
                LinkTarget::Url(_) => None,
            };
            if url.is_none() && destination.is_none() {
                continue;
            }
            let id = self.file.add(|object| {
                const PRINTED: i32 = 4;
                let mut dict = object.dict();
                dict.pair(Name(b"Type"), Name(b"Annot"))
                    .pair(Name(b"Subtype"), Name(b"Link"))
                    .pair(Name(b"F"), PRINTED);
                let corners = [(link.area.x0, link.area.y1), (link.area.x1, link.area.y0)];
                let corners = corners.map(|corner| on_page(&self.pages[link.page], corner.into()));
                dict.insert(Name(b"Rect")).array().items(corners.as_flattened());
                dict.insert(Name(b"Border")).array().items([0, 0, 0]);
                if let Some(url) = &url {
                    dict.insert(Name(b"A"))
                        .dict()
                        .pair(Name(b"S"), Name(b"URI"))
                        .pair(Name(b"URI"), Str(url.as_bytes()));
                }
                if let Some(destination) = destination {
                    destination.write(dict.insert(Name(b"Dest")), &self.pages);
                }
                if self.options.tags {
                    dict.pair(Name(b"StructParent"), (self.pages.len() + annotations.len()) as i32);
                }
                if self.options.conformance.accessible {
                    let description = url.or(destination.map(|found| format!("Page {}", found.page + 1)));
                    dict.pair(Name(b"Contents"), TextStr(&description.unwrap_or_default()));
                }
            });
            annotations.push(Annotation { id, page: link.page, node: link.node, order: link.order });
        }
        annotations
    }

    /// The bookmarks that Word shows, so that `file.pdf#name` works. It hides those that start with an underscore.
    pub(crate) fn write_named_destinations(&mut self) -> Option<Ref> {
        let mut shown = self.navigation.destinations.iter().filter(|(name, _)| !name.starts_with('_')).peekable();
        shown.peek()?;
        Some(self.file.add(|object| {
            let mut tree = object.dict();
            let mut names = tree.insert(Name(b"Names")).array();
            for (name, destination) in shown {
                destination.write(names.item(Str(name.as_bytes())).push(), &self.pages);
            }
        }))
    }

    pub(crate) fn write_outline(&mut self) -> Option<Ref> {
        let placed = |entry: &'_ docx2pdf_scene::OutlineEntry| self.navigation.destinations.get(&entry.destination);
        let entries: Vec<_> = self.info.outline.iter().filter_map(|entry| Some((entry, *placed(entry)?))).collect();
        if entries.is_empty() || !self.options.outline {
            return None;
        }
        let families = families(entries.iter().map(|(entry, _)| entry.level));
        let ids: Vec<Ref> = families.iter().map(|_| self.file.reserve()).collect();
        for (index, family) in families.iter().enumerate() {
            self.file.object(ids[index], |object| {
                let mut dict = object.dict();
                let keys: [&[u8]; 4] = [b"First", b"Last", b"Prev", b"Next"];
                for (key, relative) in keys.into_iter().zip([family.first, family.last, family.previous, family.next]) {
                    relative.inspect(|&relative| _ = dict.pair(Name(key), ids[relative]));
                }
                let Some((entry, destination)) = index.checked_sub(1).map(|index| entries[index]) else {
                    dict.pair(Name(b"Type"), Name(b"Outlines")).pair(Name(b"Count"), family.children);
                    return;
                };
                dict.pair(Name(b"Parent"), ids[family.parent]).pair(Name(b"Title"), TextStr(&entry.title));
                destination.write(dict.insert(Name(b"Dest")), &self.pages);
                if family.children > 0 {
                    // A negative count shows the entry closed.
                    dict.pair(Name(b"Count"), -family.children);
                }
            });
        }
        Some(ids[0])
    }
}

fn families(levels: impl Iterator<Item = u8>) -> Vec<Family> {
    let mut families = vec![Family::default()];
    let mut ancestors: Vec<(u8, usize)> = Vec::new();
    for level in levels {
        ancestors.retain(|(above, _)| *above < level);
        let (index, parent) = (families.len(), ancestors.last().map_or(0, |(_, index)| *index));
        let previous = families[parent].last.replace(index);
        families[parent].first.get_or_insert(index);
        families[parent].children += 1;
        if let Some(previous) = previous {
            families[previous].next = Some(index);
        }
        families.push(Family { parent, previous, ..Family::default() });
        ancestors.push((level, index));
    }
    families
}
