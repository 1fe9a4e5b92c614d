//! What every part of layout shares: the document, its fonts, and caches of what need be worked out only once.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use docx2pdf_drawing::Painter;
use docx2pdf_fonts::{DeclaredFont, EmbeddedFace, Font, FontLibrary, FontSet};
use docx2pdf_parse::font_table::{EmbeddedFont, FontEntry};
use docx2pdf_parse::package::Package;
use docx2pdf_scene::Warning;
use docx2pdf_style::{Compat, FontSlot, Id, Resolved, RunFormat};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::facts::Facts;
use crate::float::TextChains;
use crate::inline::Prepared;
use crate::table::TableCache;
use crate::{Control, Report};

pub(crate) struct Engine<'a> {
    pub document: &'a Resolved,
    pub compat: &'a Compat,
    pub control: Control<'a>,
    pub fonts: FontSet<'a>,
    pub painter: Painter<'a>,
    pub facts: RefCell<Facts<'a>>,
    pub prepared: RefCell<ParagraphCache<'a>>,
    pub tables: RefCell<TableCache>,
    pub chains: RefCell<TextChains<'a>>,
    run_fonts: RefCell<FxHashMap<usize, Arc<Font>>>,
    warnings: RefCell<Vec<Warning>>,
    /// The page, from 1, on which each paragraph that has a notice begins.
    notice_pages: RefCell<FxHashMap<Id, usize>>,

    /// How many regions are being laid out, one within the other.
    pub nesting: Cell<usize>,
}

impl<'a> Engine<'a> {
    pub fn new(document: &'a Resolved, package: &'a Package<'a>, fonts: &'a FontLibrary, control: Control<'a>) -> Self {
        let declared = document.fonts.iter().cloned().map(declare).collect();
        Engine {
            document,
            compat: &document.settings.compat,
            control,
            fonts: FontSet::new(fonts, declared, Box::new(|part| package.read(part).ok())),
            painter: Painter::new(package, &document.theme),
            facts: RefCell::new(Facts::new(document)),
            prepared: RefCell::default(),
            tables: RefCell::default(),
            chains: RefCell::default(),
            run_fonts: RefCell::default(),
            warnings: RefCell::default(),
            notice_pages: RefCell::default(),

            nesting: Cell::new(0),
        }
    }

    pub fn font(&self, format: &RunFormat, slot: FontSlot) -> Arc<Font> {
        let find = || self.fonts.font(format.font(slot), format.weighted(slot).bold, format.weighted(slot).italic);
        self.run_fonts.borrow_mut().entry(format.id * 4 + slot as usize).or_insert_with(find).clone()
    }

    /// Once this is true, flows place nothing more and pagination fails.
    pub fn is_halted(&self) -> bool {
        self.control.deadline.has_passed()
    }

    /// Whether content may be laid out more than once here. Doing so at every depth would take exponential time.
    pub fn may_repeat(&self) -> bool {
        const DEEPEST: usize = 4;
        self.nesting.get() < DEEPEST
    }

    pub fn warn(&self, warnings: Vec<Warning>) {
        let page = Some(self.facts.borrow().current.index + 1);
        self.warnings.borrow_mut().extend(warnings.into_iter().map(|warning| Warning { page, ..warning }));
    }

    /// Gives a paragraph's notices the current page, unless it has begun on an earlier one.
    pub fn locate_notices(&self, paragraph: Id) {
        if self.document.notices.binary_search_by_key(&paragraph, |notice| notice.0).is_ok() {
            self.notice_pages.borrow_mut().entry(paragraph).or_insert(self.facts.borrow().current.index + 1);
        }
    }

    pub fn report(&self) -> Report {
        let pages = self.notice_pages.take();
        let located = |(id, warning): &(Id, Warning)| Warning { page: pages.get(id).copied(), ..warning.clone() };
        let notices = self.document.notices.iter().map(located).collect();
        let mut warnings =
            [self.document.warnings.clone(), notices, self.fonts.warnings(), self.warnings.take()].concat();
        let mut seen = FxHashSet::default();
        warnings.retain(|warning| seen.insert(warning.clone()));
        Report { warnings, fonts: self.fonts.report() }
    }
}

fn declare(entry: FontEntry) -> DeclaredFont {
    let face = |EmbeddedFont { bold, italic, part, key }| EmbeddedFace { bold, italic, part, key };
    let FontEntry { name, alt_name, family, charset, fixed_pitch, panose, not_true_type, has_signature, .. } = entry;
    let embedded = entry.embedded.into_iter().map(face).collect();
    DeclaredFont { name, alt_name, family, charset, fixed_pitch, panose, not_true_type, has_signature, embedded }
}

/// Measured paragraphs by id. Those that pagination has passed are dropped.
#[derive(Default)]
pub(crate) struct ParagraphCache<'a> {
    by_id: Vec<Option<Rc<Prepared<'a>>>>,
    dropped_to: usize,
}

impl<'a> ParagraphCache<'a> {
    pub fn slot(&mut self, id: Id) -> &mut Option<Rc<Prepared<'a>>> {
        let index = id.0 as usize;
        self.by_id.resize(self.by_id.len().max(index + 1), None);
        &mut self.by_id[index]
    }

    pub fn drop_before(&mut self, id: Id) {
        let end = (id.0 as usize).min(self.by_id.len());
        self.by_id[self.dropped_to.min(end)..end].fill(None);
        self.dropped_to = end;
    }
}
