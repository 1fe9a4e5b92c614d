//! What a metafile has drawn so far, and the clip that it draws through. Coordinates are the picture's points.

use std::sync::Arc;

use docx2pdf_scene::kurbo::Shape as _;
use docx2pdf_scene::{Affine, BezPath, FillRule, Item, Rect, Size};

use crate::context::Context;
use crate::geometry::rectangle;
use crate::items::{clip, count};
use crate::paint::Fill;
use crate::picture::{Content, Picture};

const MAX_ITEMS: usize = 1_000_000;
const PATTERN_COST: usize = 200;
const MAX_CLIP_PATHS: usize = 8;
const MAX_CLIP_ELEMENTS: usize = 100_000;
/// Ink is left out beyond this distance from the picture.
const EVERYWHERE: Rect = Rect::new(-1e6, -1e6, 1e6, 1e6);

/// What lies inside a box and inside each of some paths.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Clip {
    rect: Rect,
    paths: Vec<Arc<(BezPath, FillRule)>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Combine {
    Replace,
    Intersect,
    Unite,
    Exclude,
}

impl Clip {
    pub const NONE: Clip = Clip { rect: EVERYWHERE, paths: Vec::new() };

    pub fn of_path(path: BezPath, rule: FillRule) -> Clip {
        let bounds = path.bounding_box();
        let is_box = path.elements().len() <= 6 && path.area().abs() >= bounds.area() * 0.9999;
        match path.is_finite() {
            true => Clip {
                rect: bounds.intersect(EVERYWHERE),
                paths: if is_box { Vec::new() } else { vec![Arc::new((path, rule))] },
            },
            false => Clip::NONE,
        }
    }

    /// The innermost outline, which is the whole clip in all but rare files.
    pub fn outline(&self) -> (BezPath, FillRule) {
        self.paths.last().map_or_else(|| (rectangle(self.rect), FillRule::NonZero), |path| (**path).clone())
    }

    pub fn combine(&mut self, other: Clip, how: Combine) {
        match how {
            Combine::Replace => *self = other,
            Combine::Intersect => {
                self.rect = self.rect.intersect(other.rect);
                self.paths.extend(other.paths);
                self.paths.drain(..self.paths.len().saturating_sub(MAX_CLIP_PATHS));
            }
            Combine::Unite => {
                let clockwise = |clip: &Clip| {
                    Some(clip.outline().0).map(|path| if path.area() < 0.0 { path.reverse_subpaths() } else { path })
                };
                let both: BezPath = [clockwise(self), clockwise(&other)].into_iter().flatten().flatten().collect();
                let paths = (both.elements().len() <= MAX_CLIP_ELEMENTS).then(|| Arc::new((both, FillRule::NonZero)));
                *self = Clip { rect: self.rect.union(other.rect), paths: paths.into_iter().collect() };
            }
            Combine::Exclude => {
                let outside =
                    rectangle(EVERYWHERE.scale_from_origin(0.02)).into_iter().chain(other.outline().0).collect();
                self.combine(
                    Clip { rect: EVERYWHERE, paths: vec![Arc::new((outside, FillRule::EvenOdd))] },
                    Combine::Intersect,
                );
            }
        }
    }

    pub fn transformed(&self, transform: Affine) -> Clip {
        let mut clip = Clip::NONE;
        if self.rect != EVERYWHERE {
            clip = Clip::of_path(transform * rectangle(self.rect), FillRule::NonZero);
        }
        self.paths
            .iter()
            .for_each(|path| clip.combine(Clip::of_path(transform * path.0.clone(), path.1), Combine::Intersect));
        clip
    }
}

pub(super) struct Canvas<'c> {
    pub context: &'c Context<'c>,
    pub size: Size,
    /// Items that follow one another under one clip.
    runs: Vec<(Clip, Vec<Item>)>,
    /// Items and elements of paths.
    spent: usize,
}

impl<'c> Canvas<'c> {
    pub fn new(context: &'c Context<'c>, size: Size) -> Option<Canvas<'c>> {
        (size.min_side() > 0.0 && size.is_finite()).then_some(Canvas { context, size, runs: Vec::new(), spent: 0 })
    }

    pub fn is_full(&self) -> bool {
        self.spent > MAX_ITEMS
    }

    /// Counts work that the size of a record does not bound, such as drawing a stored path again.
    pub fn spend_on_path(&mut self, path: &BezPath) {
        self.spent += path.elements().len() / 8;
    }

    /// Counts the tile that a pattern makes for each fill.
    pub fn spend_on_fill(&mut self, fill: &Fill, path: &BezPath) {
        self.spend_on_path(path);
        self.spent += if matches!(fill, Fill::Pattern(_)) { PATTERN_COST } else { 0 };
    }

    pub fn add(&mut self, clip: &Clip, items: Vec<Item>) {
        if items.is_empty() || clip.rect.is_zero_area() {
            return;
        }
        self.spent += count(&items);
        match self.runs.last_mut() {
            Some((last, run)) if last == clip => run.extend(items),
            _ => {
                clip.paths.iter().for_each(|path| self.spend_on_path(&path.0));
                self.runs.push((clip.clone(), items));
            }
        }
    }

    /// `intact` says whether every record could be read.
    pub fn finish(self, intact: bool) -> Picture {
        if !intact || self.is_full() {
            self.context.warn("a metafile is damaged or too complex, and is drawn only in part");
        }
        let whole = self.size.to_rect();
        let clipped = |(Clip { rect, paths }, items): (Clip, Vec<Item>)| {
            let items = paths.iter().fold(items, |items, path| vec![clip(path.0.clone(), path.1, items)]);
            if rect.contains_rect(whole) { items } else { vec![Item::clipped(rect.intersect(whole), items)] }
        };
        let items = vec![Item::clipped(whole, self.runs.into_iter().flat_map(clipped).collect())];
        Picture { content: Content::Vector(Arc::new(items)), size: self.size }
    }
}
