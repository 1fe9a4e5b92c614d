//! One document's fonts: which font each name gets, and what the user should know of it.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use docx2pdf_font_data as data;
use docx2pdf_scene::{Warning, WarningKind};
use rustc_hash::FxHashMap;

use crate::embedded::EmbeddedFace;
use crate::fallback;
use crate::family::{Family, key};
use crate::font::Font;
use crate::library::FontLibrary;
use crate::program::Program;
use crate::style::Style;

/// An entry of the document's font table.
#[derive(Clone, Debug, Default)]
pub struct DeclaredFont {
    pub name: String,
    pub alt_name: Option<String>,
    /// `w:family`: roman, swiss, modern and so on.
    pub family: Option<String>,
    pub charset: Option<u8>,
    pub fixed_pitch: bool,
    pub panose: Option<[u8; 10]>,
    pub embedded: Vec<EmbeddedFace>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FontUse {
    pub requested: String,
    pub used: String,
    /// Whether lines break as they do with the requested font.
    pub exact_metrics: bool,
}

type ReadPart<'a> = Box<dyn Fn(&str) -> Option<Vec<u8>> + 'a>;
/// The key of the font that lacks a character, the character, and the font that Word would borrow it from.
type Borrowing = (u64, char, &'static str);

pub struct FontSet<'a> {
    library: &'a FontLibrary,
    declared: Vec<DeclaredFont>,
    declared_by_key: OnceCell<FxHashMap<String, usize>>,
    read_part: ReadPart<'a>,
    fonts: RefCell<FxHashMap<String, [Option<Arc<Font>>; 4]>>,
    borrowed: RefCell<FxHashMap<Borrowing, Arc<Font>>>,
    /// By part name. `None` for a damaged font.
    embedded: RefCell<BTreeMap<String, Option<Arc<Program>>>>,
    uses: RefCell<BTreeMap<String, FontUse>>,
    missing: RefCell<BTreeSet<char>>,
}

impl<'a> FontSet<'a> {
    /// `read_part` gives the bytes of an embedded font's part.
    pub fn new(library: &'a FontLibrary, declared: Vec<DeclaredFont>, read_part: ReadPart<'a>) -> Self {
        let (declared_by_key, fonts, borrowed, embedded, uses, missing) = Default::default();
        FontSet { library, declared, declared_by_key, read_part, fonts, borrowed, embedded, uses, missing }
    }

    pub fn font(&self, family: &str, bold: bool, italic: bool) -> Arc<Font> {
        let style = Style { bold, italic };
        if let Some(font) = self.fonts.borrow().get(family).and_then(|styles| styles[style.index()].clone()) {
            return font;
        }
        let (font, exact_metrics) = self.choose(family, style);
        self.fonts.borrow_mut().entry(family.to_owned()).or_default()[style.index()] = Some(font.clone());
        let used = font.face().description().family.clone();
        let mut uses = self.uses.borrow_mut();
        let first_use = FontUse { requested: family.to_owned(), used, exact_metrics };
        uses.entry(family.to_owned()).or_insert(first_use).exact_metrics &= exact_metrics;
        font
    }

    /// The font, and whether it has the named font's metrics.
    fn choose(&self, name: &str, style: Style) -> (Arc<Font>, bool) {
        let declared = self.declaration(name);
        let embedded = |styles: &[Style]| Some((self.embedded_font(declared?, styles, style)?, true));
        let alternative = || Some((self.by_name(declared?.alt_name.as_deref()?, style)?.0, false));
        // Word knows no PostScript names, so the font that it noted in their place comes first.
        embedded(&[style])
            .or_else(|| Family::is_derived_name(name).then(alternative)?)
            .or_else(|| self.by_name(name, style).filter(|&(_, exact)| exact))
            .or_else(|| embedded(&style.nearest()))
            .or_else(|| self.by_name(name, style))
            .or_else(alternative)
            .or_else(|| Some((name.split(';').find_map(|listed| self.by_name(listed, style))?.0, false)))
            .or_else(|| Some((self.by_name(word_substitute(name, declared), style)?.0, false)))
            .unwrap_or_else(|| (self.bundled(Family::known("Calibri"), style), false))
    }

    fn declaration(&self, name: &str) -> Option<&DeclaredFont> {
        let index = || self.declared.iter().enumerate().map(|(index, font)| (key(&font.name), index)).rev().collect();
        self.declared.get(*self.declared_by_key.get_or_init(index).get(&key(name))?)
    }

    /// The first of `styles` that the document carries, made to look like `style`.
    fn embedded_font(&self, declared: &DeclaredFont, styles: &[Style], style: Style) -> Option<Arc<Font>> {
        styles.iter().find_map(|&own| {
            let face = declared.embedded.iter().find(|face| face.style() == own)?;
            let open = || face.open((self.read_part)(&face.part)?).map(Arc::new);
            let program = self.embedded.borrow_mut().entry(face.part.clone()).or_insert_with(open).clone()?;
            Some(Arc::new(Font::real(program, own, style)))
        })
    }

    /// A supplied, installed or bundled font, in this order.
    fn by_name(&self, name: &str, style: Style) -> Option<(Arc<Font>, bool)> {
        let known = Family::find(name).map(|(family, implied)| (family, style.with(implied)));

        let real = |find: &dyn Fn(&str, Style) -> Option<Arc<Font>>| {
            find(name, style).or_else(|| known.and_then(|(family, style)| find(family.name, style)))
        };
        let installed = || match known {
            Some((family, style)) if family.common => self.library.original(&family, style),
            _ => real(&|name, style| self.library.installed(name, style)),
        };
        match real(&|name, style| self.library.supplied()?.font(name, style)).or_else(installed) {
            Some(font) => Some((font, true)),
            None => known.map(|(family, style)| (self.bundled(family, style), family.has_exact_metrics(style))),
        }
    }

    fn bundled(&self, family: Family, style: Style) -> Arc<Font> {
        self.library.fitted(family, family.stand_in, style)
    }

    /// The font for a character that `font` lacks.
    pub fn fallback(&self, font: &Arc<Font>, c: char, language: Option<&str>) -> Arc<Font> {
        let lender = fallback::lender(c, font.face().description().serif, language);
        let borrow = || {
            self.borrow(font, c, lender).unwrap_or_else(|| {
                self.missing.borrow_mut().insert(c);
                self.library.fitted(font.named.unwrap_or(Family::known("Arial")), &data::SANS, font.style)
            })
        };
        self.borrowed.borrow_mut().entry((font.face().key(), c, lender)).or_insert_with(borrow).clone()
    }

    fn borrow(&self, font: &Font, c: char, lender: &str) -> Option<Arc<Font>> {
        let style = font.style;
        let has_it = |font: &Arc<Font>| font.glyph(c).is_some();
        let drawn_as = |family: Family| {
            let draws = |stand_in| self.library.program(stand_in, Style::REGULAR).glyph(c.into()).is_some();
            Some(self.library.fitted(family, fallback::stand_ins(&family, c).find(|&s| draws(s))?, style))
                .filter(has_it)
        };
        let named = font.named.filter(|named| fallback::has_script(named, c) || font.drawn.fit.has_measured(c));
        named
            .and_then(drawn_as)
            .or_else(|| Some(self.by_name(lender, style)?.0).filter(has_it))
            .or_else(|| drawn_as(Family::known(lender)))
            .or_else(|| self.library.supplied()?.font_with(c, style))
            .or_else(|| self.library.system()?.font_with(c, style))
    }

    /// Every font that was asked for, by name.
    pub fn report(&self) -> Vec<FontUse> {
        self.uses.borrow().values().cloned().collect()
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for (part, _) in self.embedded.borrow().iter().filter(|(_, program)| program.is_none()) {
            warnings.push(Warning::new(WarningKind::DamagedPart, format!("the embedded font {part:?} is damaged")));
        }
        for FontUse { requested, used, .. } in self.uses.borrow().values().filter(|font| !font.exact_metrics) {
            let message = format!(
                "the font {requested:?} is missing: {used} stands in with estimated widths, so lines may break \
                 elsewhere than in Word; install the font or name its folder with --font-path"
            );
            warnings.push(Warning::new(WarningKind::FontSubstituted, message));
        }
        warnings.extend(missing_glyph_warning(&self.missing.borrow()));
        warnings
    }
}

/// The font that Word uses for one that it does not have.
fn word_substitute(name: &str, declared: Option<&DeclaredFont>) -> &'static str {
    let roman = declared.is_none_or(|font| font.family.as_deref() == Some("roman"));
    let (serif, sans) = match declared.and_then(|font| font.charset) {
        _ if name.is_empty() => ("Times New Roman", "Times New Roman"),
        Some(0x80) => ("MS Mincho", "MS Gothic"),
        Some(0x81 | 0x82) => ("Batang", "Malgun Gothic"),
        Some(0x86) => ("SimSun", "SimSun"),
        Some(0x88) => ("PMingLiU", "PMingLiU"),
        _ => ("Cambria", "Calibri"),
    };
    if roman { serif } else { sans }
}

fn missing_glyph_warning(missing: &BTreeSet<char>) -> Option<Warning> {
    const MOST_LISTED: usize = 8;
    let listed: Vec<_> = missing.iter().take(MOST_LISTED).map(|&c| format!("U+{:04X}", u32::from(c))).collect();
    let more = match missing.len() - listed.len() {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let message = format!("no font has {}{more}; name a folder with one that does with --font-path", listed.join(", "));
    (!missing.is_empty()).then(|| Warning::new(WarningKind::MissingGlyph, message))
}
