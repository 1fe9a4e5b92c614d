//! The fonts that all documents share.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};

use docx2pdf_font_data::StandIn;
use rustc_hash::FxHashMap;

use crate::family::{Family, key};
use crate::font::Font;
use crate::installed::Collection;
use crate::listing::Listing;
use crate::lock;
use crate::names::Names;
use crate::program::Program;
use crate::style::Style;

/// Where fonts come from, besides the document and the bundle.
#[derive(Clone, Debug, Default)]
pub struct FontSources {
    pub dirs: Vec<PathBuf>,
    /// The contents of font files.
    pub data: Vec<Arc<[u8]>>,
    pub system: bool,
}

/// Its caches are keyed by faces that exist, never by what documents ask for, so they cannot grow without bound.
pub struct FontLibrary {
    sources: FontSources,
    supplied: OnceLock<Collection>,
    listing: OnceLock<Listing>,
    names: OnceLock<Names>,
    system: OnceLock<Collection>,
    probed: Mutex<FxHashMap<&'static str, Arc<Collection>>>,
    named: Mutex<FxHashMap<String, Arc<Collection>>>,
    programs: Mutex<FxHashMap<(&'static str, Style), Arc<Program>>>,
    fitted: Mutex<FxHashMap<FittedKey, Arc<Font>>>,
}

/// The names of the family and of its stand-in.
type FittedKey = (&'static str, &'static str, Style);

impl FontLibrary {
    /// Reads nothing until a font is asked for.
    pub fn new(sources: FontSources) -> Self {
        let (supplied, listing, names, system, probed, named, programs, fitted) = Default::default();
        FontLibrary { sources, supplied, listing, names, system, probed, named, programs, fitted }
    }

    pub(crate) fn supplied(&self) -> Option<&Collection> {
        let FontSources { dirs, data, .. } = &self.sources;
        let load = |database: &mut fontdb::Database| {
            for bytes in data {
                database.load_font_source(fontdb::Source::Binary(Arc::new(bytes.clone())));
            }
            dirs.iter().for_each(|dir| database.load_fonts_dir(dir));
        };
        (!dirs.is_empty() || !data.is_empty()).then(|| self.supplied.get_or_init(|| Collection::scan(load)))
    }

    /// The first call lists the system's font folders, which can be done ahead of the first request for a font.
    pub fn list_system(&self) {
        self.listing();
    }

    pub fn has_listed_system(&self) -> bool {
        !self.sources.system || self.listing.get().is_some()
    }

    fn listing(&self) -> Option<&Listing> {
        self.sources.system.then(|| self.listing.get_or_init(Listing::of_system))
    }

    /// The first call opens every font of the system.
    pub(crate) fn system(&self) -> Option<&Collection> {
        self.listing().map(|listing| self.system.get_or_init(|| Collection::of_files(listing.paths())))
    }

    /// An installed font, whatever its file is called. The first call reads the names in every file.
    pub(crate) fn installed(&self, name: &str, style: Style) -> Option<Arc<Font>> {
        let (listing, key) = (self.listing()?, Some(key(name)).filter(|key| !key.is_empty())?);
        let mut files = self.names.get_or_init(|| Names::of_files(listing.paths())).files_starting_as(&key).peekable();
        files.peek()?;
        lock(&self.named).entry(key.clone()).or_insert_with(|| Arc::new(Collection::of_files(files))).font(name, style)
    }

    /// The installed original of a common font, found by the name of its file.
    pub(crate) fn original(&self, family: &Family, style: Style) -> Option<Arc<Font>> {
        let listing = self.listing()?;
        let probe = || Arc::new(Collection::of_files(listing.named_for(family)));
        lock(&self.probed).entry(family.name).or_insert_with(probe).font(family.name, style)
    }

    pub(crate) fn program(&self, stand_in: &'static StandIn, style: Style) -> Arc<Program> {
        let parse = || Arc::new(Program::bundled(stand_in, style));
        lock(&self.programs).entry((stand_in.name, style)).or_insert_with(parse).clone()
    }

    pub(crate) fn fitted(&self, family: Family, stand_in: &'static StandIn, style: Style) -> Arc<Font> {
        let fit = || Arc::new(Font::fitted(family, stand_in, style, |style| self.program(stand_in, style)));
        lock(&self.fitted).entry((family.name, stand_in.name, style)).or_insert_with(fit).clone()
    }
}
