//! Fonts in files and buffers: those that the caller supplies, and those of the system.

use std::fs::File;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use fontdb::{Database, FaceInfo, Source};
use rustc_hash::FxHashMap;

use crate::family::key;
use crate::font::Font;
use crate::program::{FontBytes, Instance, Program};
use crate::style::Style;

/// The result of one scan.
pub struct Collection {
    faces: Vec<Entry>,
    by_name: FxHashMap<String, Vec<usize>>,
}

struct Entry {
    info: FaceInfo,
    /// Regular and bold, which differ only in a variable font.
    programs: [OnceLock<Option<Arc<Program>>>; 2],
    styles: [OnceLock<Arc<Font>>; 4],
}

impl Collection {
    pub fn scan(load: impl FnOnce(&mut Database)) -> Collection {
        let mut database = Database::new();
        load(&mut database);
        let mut infos: Vec<FaceInfo> = database.faces().cloned().collect();
        // A folder lists its files in no fixed order.
        infos.sort_by(|a, b| (&a.post_script_name, path_of(a)).cmp(&(&b.post_script_name, path_of(b))));
        let mut by_name: FxHashMap<String, Vec<usize>> = FxHashMap::default();
        for (index, info) in infos.iter().enumerate() {
            for name in names_of(info) {
                by_name.entry(name).or_default().push(index);
            }
        }
        let entry = |info| Entry { info, programs: Default::default(), styles: Default::default() };
        Collection { faces: infos.into_iter().map(entry).collect(), by_name }
    }

    pub fn of_files<'p>(paths: impl Iterator<Item = &'p Path>) -> Collection {
        Collection::scan(|database| paths.for_each(|path| _ = database.load_font_source(Source::File(path.into()))))
    }

    pub fn font(&self, name: &str, style: Style) -> Option<Arc<Font>> {
        let mut entries: Vec<&Entry> = self.by_name.get(&key(name))?.iter().map(|&index| &self.faces[index]).collect();
        entries.sort_by_key(|entry| entry.distance(style));
        entries.into_iter().find_map(|entry| entry.font(style))
    }

    /// Any font that has `c`.
    pub fn font_with(&self, c: char, style: Style) -> Option<Arc<Font>> {
        let has_it = |entry: &&Entry| entry.program(false).is_some_and(|program| program.glyph(c.into()).is_some());
        self.faces.iter().filter(has_it).min_by_key(|entry| entry.distance(style))?.font(style)
    }
}

impl Entry {
    fn style(&self) -> Style {
        Style { bold: self.info.weight.0 >= 600, italic: self.info.style != fontdb::Style::Normal }
    }

    fn distance(&self, wanted: Style) -> (u16, bool, u16) {
        let weight = self.info.weight.0.abs_diff(if wanted.bold { 700 } else { 400 });
        (self.info.stretch.to_number().abs_diff(5), self.style().italic != wanted.italic, weight)
    }

    fn program(&self, bold: bool) -> Option<&Arc<Program>> {
        let bytes = || match &self.info.source {
            Source::Binary(bytes) | Source::SharedFile(_, bytes) => Some(bytes.clone()),
            Source::File(path) => map(path),
        };
        let instance = Instance { index: self.info.index, bold };
        self.programs[usize::from(bold)].get_or_init(|| Program::parse(bytes()?, instance).map(Arc::new)).as_ref()
    }

    fn font(&self, style: Style) -> Option<Arc<Font>> {
        let program = self.program(style.bold)?;
        Some(
            self.styles[style.index()]
                .get_or_init(|| Arc::new(Font::real(program.clone(), self.style(), style)))
                .clone(),
        )
    }
}

fn path_of(info: &FaceInfo) -> Option<&Path> {
    match &info.source {
        Source::File(path) | Source::SharedFile(path, _) => Some(path),
        Source::Binary(_) => None,
    }
}

/// fontdb gives the typographic family, "Calibri" for Calibri Light. Word's name for it is in the PostScript name.
fn names_of(info: &FaceInfo) -> Vec<String> {
    let postscript = key(&info.post_script_name);
    let endings = ["mt", "italic", "oblique", "bold", "regular"];
    let family = endings.iter().fold(postscript.as_str(), |name, ending| name.strip_suffix(ending).unwrap_or(name));
    let families = info.families.iter().filter(|_| info.stretch == fontdb::Stretch::Normal);
    let mut names: Vec<String> = families.map(|(name, _)| key(name)).collect();
    names.extend([family.to_owned(), postscript.clone()]);
    names.retain(|name| !name.is_empty());
    names.sort();
    names.dedup();
    names
}

#[allow(unsafe_code)]
fn map(path: &Path) -> Option<FontBytes> {
    let file = File::open(path).ok()?;
    // SAFETY: the map is only read, and font files are not rewritten in place while programs use them.
    Some(Arc::new(unsafe { memmap2::Mmap::map(&file) }.ok()?))
}
