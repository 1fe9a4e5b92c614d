//! What a flow has placed so far. Going back to an earlier state is cutting each list to its earlier length.

use docx2pdf_scene::{Affine, Item, Point, Pt, Tag};
use docx2pdf_style::Id;

use crate::float::{Exclusion, Float, Pins};
use crate::geometry::{Area, Interval};

#[derive(Default)]
pub(crate) struct Canvas<'a> {
    pub items: Vec<Item>,
    pub floats: Vec<Float>,
    pub exclusions: Vec<Exclusion>,
    pub marks: Vec<Mark<'a>>,
    /// Where paragraphs and tables lie.
    pub occupied: Vec<Area>,
    pub pins: Pins,
}

/// Something that the page must know about once its content stands.
#[derive(Clone, Copy)]
pub(crate) enum Mark<'a> {
    Paragraph(Id),
    /// A block of the body begins with the item of this index.
    BlockStart(usize),
    /// A line to be numbered: its section, its column and its baseline.
    Line(usize, Interval, Pt),
    Footnote(usize),
    Bookmark(&'a str),
    Comment(usize, Point),
    Revised(Interval),
}

#[derive(Clone, Copy)]
pub(crate) struct Snapshot {
    items: usize,
    floats: usize,
    exclusions: usize,
    marks: usize,
    occupied: usize,
}

impl<'a> Canvas<'a> {
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            items: self.items.len(),
            floats: self.floats.len(),
            exclusions: self.exclusions.len(),
            marks: self.marks.len(),
            occupied: self.occupied.len(),
        }
    }

    pub fn restore(&mut self, snapshot: Snapshot) {
        self.items.truncate(snapshot.items);
        self.floats.truncate(snapshot.floats);
        self.exclusions.truncate(snapshot.exclusions);
        self.marks.truncate(snapshot.marks);
        self.occupied.truncate(snapshot.occupied);
    }

    /// Takes in what a cell, a frame or a note has placed. Its floats no longer displace text.
    pub fn absorb(&mut self, mut inner: Canvas<'a>) {
        self.items.append(&mut inner.items);
        self.floats.extend(inner.floats.into_iter().map(|float| Float { displaces: None, ..float }));
        self.marks.append(&mut inner.marks);
    }

    /// Moves everything down that is not fixed to the page.
    pub fn lower(&mut self, by: Pt) {
        if by == Pt::ZERO {
            return;
        }
        let lowered = |items: &mut Vec<Item>| *items = vec![Item::moved((0.0, by.0), std::mem::take(items))];
        lowered(&mut self.items);
        self.floats.iter_mut().filter(|float| float.follows_text).for_each(|float| lowered(&mut float.items));
        for mark in &mut self.marks {
            match mark {
                Mark::Line(_, _, baseline) => *baseline += by,
                Mark::Comment(_, at) => at.y += by.0,
                Mark::Revised(lines) => *lines = lines.shifted(by),
                _ => {}
            }
        }
    }

    pub fn transform(&mut self, transform: Affine) {
        self.wrap(|items| Item::transformed(transform, items));
        self.marks.retain(|mark| !matches!(mark, Mark::Line(..) | Mark::Revised(_)));
        for mark in &mut self.marks {
            if let Mark::Comment(_, at) = mark {
                *at = transform * *at;
            }
        }
    }

    /// Makes it all decoration, which a screen reader skips and which calls no footnote.
    pub fn demote(&mut self) {
        self.wrap(|items| Item::Tagged(Tag::Artifact, items));
        self.marks.clear();
    }

    fn wrap(&mut self, wrapper: impl Fn(Vec<Item>) -> Item) {
        for items in self.floats.iter_mut().map(|float| &mut float.items).chain([&mut self.items]) {
            *items = vec![wrapper(std::mem::take(items))];
        }
    }

    pub fn footnotes(&self) -> impl Iterator<Item = usize> {
        self.marks.iter().filter_map(|mark| if let Mark::Footnote(note) = mark { Some(*note) } else { None })
    }

    /// In paint order: floats behind the text, the text, and floats in front of it.
    pub fn into_items(mut self) -> Vec<Item> {
        if self.floats.is_empty() {
            return self.items;
        }
        self.floats.sort_by_key(|float| float.z_order);
        let (behind, in_front): (Vec<_>, Vec<_>) = self.floats.into_iter().partition(|float| float.behind_text);
        let items_of = |floats: Vec<Float>| floats.into_iter().flat_map(|float| float.items);
        items_of(behind).chain(self.items).chain(items_of(in_front)).collect()
    }
}
