//! What every part of the painter needs: the package, the theme, fonts, and somewhere to put warnings.

use std::cell::RefCell;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use docx2pdf_parse::package::{Package, Relationships};
use docx2pdf_parse::theme::Theme;
use docx2pdf_parse::xml::{Node, Tree};
use docx2pdf_scene::{Color, Item, Rect, Stroke, Warning, WarningKind};
use rustc_hash::FxHashMap;

use crate::geometry::rectangle;
use crate::paint::Palette;
use crate::picture::Picture;
use crate::text::Fonts;

/// How deep groups, and parts that refer to other parts, may nest.
const MAX_DEPTH: u32 = 32;
const MAX_WARNINGS: usize = 16;
/// The most pixels that are decoded for one picture, and for all those of a document.
pub(crate) const MAX_PIXELS: u64 = 64 << 20;
const PIXEL_BUDGET: u64 = 4 * MAX_PIXELS;

/// Values by name, each made once. One that is made twice, on two threads, comes out the same.
pub(crate) struct Cache<T>(Mutex<FxHashMap<String, T>>);

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Cache(Mutex::default())
    }
}

impl<T: Clone> Cache<T> {
    pub fn get_or_make(&self, name: &str, make: impl FnOnce() -> T) -> T {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(name) {
            return known.clone();
        }
        let made = make();
        lock().insert(name.to_owned(), made.clone());
        made
    }
}

/// Items that were drawn from a part of their own, with what went wrong on the way.
pub(crate) type Rendering = (Arc<Vec<Item>>, Vec<Warning>);

#[derive(Default)]
pub(crate) struct Caches {
    pub pictures: Cache<(Option<Picture>, Vec<Warning>)>,
    pub renderings: Cache<Rendering>,
    pub presets: Cache<Option<Arc<Tree>>>,
    decoded_pixels: AtomicU64,
}

#[derive(Clone)]
pub(crate) struct Context<'c> {
    pub package: &'c Package<'c>,
    pub theme: &'c Theme,
    /// A chart's own assignment of theme colours.
    pub color_map: Option<Node<'c>>,
    pub caches: &'c Caches,
    pub fonts: &'c dyn Fonts,
    /// Those of the part that is being drawn.
    pub relationships: Arc<Relationships>,
    pub warnings: &'c RefCell<Vec<Warning>>,
    pub depth: u32,
}

impl<'c> Context<'c> {
    pub fn palette(&self) -> Palette<'c> {
        Palette { color_map: self.color_map, ..Palette::new(self.theme) }
    }

    pub fn warn(&self, message: impl Into<String>) {
        self.report(Warning::new(WarningKind::NotDrawn, message));
    }

    pub fn report(&self, warning: Warning) {
        let mut warnings = self.warnings.borrow_mut();
        if warnings.len() < MAX_WARNINGS && !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    /// Whether a bitmap of this size may still be decoded.
    pub fn spend_pixels(&self, width: u32, height: u32) -> bool {
        let pixels = u64::from(width) * u64::from(height);
        pixels <= MAX_PIXELS && self.caches.decoded_pixels.fetch_add(pixels, Ordering::Relaxed) + pixels <= PIXEL_BUDGET
    }

    /// The context for what lies one level further in.
    pub fn nested(&self) -> Option<Context<'c>> {
        if self.depth >= MAX_DEPTH {
            self.warn("a drawing is nested too deeply");
            return None;
        }
        Some(Context { depth: self.depth + 1, ..self.clone() })
    }

    /// The XML of a part, and the context in which its references resolve.
    pub fn open(&self, part: &str) -> Option<(Tree, Context<'c>)> {
        let context = Context { relationships: self.package.relationships(part), ..self.nested()? };
        Some((self.package.read_xml(part).ok()?, context))
    }

    /// Makes a value once for the whole document. Its warnings are repeated wherever it is used.
    pub fn cached<T: Clone>(
        &self,
        cache: &Cache<(T, Vec<Warning>)>,
        name: &str,
        make: impl FnOnce(&Context<'_>) -> T,
    ) -> T {
        let (value, warnings) = cache.get_or_make(name, || {
            let warnings = RefCell::default();
            (make(&Context { warnings: &warnings, ..self.clone() }), warnings.into_inner())
        });
        warnings.into_iter().for_each(|warning| self.report(warning));
        value
    }

    /// The plain frame that stands in for what cannot be drawn.
    pub fn placeholder(&self, area: Rect, message: impl Into<String>) -> Item {
        self.warn(message);
        empty_frame(area)
    }
}

pub(crate) fn empty_frame(area: Rect) -> Item {
    Item::stroked(rectangle(area), Stroke::solid(Color::from_rgb(0xA0A0A0), 0.5))
}
