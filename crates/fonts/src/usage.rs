//! What the user should know of one document's fonts.

use std::collections::{BTreeMap, BTreeSet};

use docx2pdf_scene::{Warning, WarningKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FontUse {
    pub requested: String,
    pub used: String,
    /// False if visible text in it was measured with an estimate.
    pub exact_metrics: bool,
}

#[derive(Default)]
pub struct Usage {
    pub uses: BTreeMap<String, FontUse>,
    /// The names that nothing in the document or the bundle identifies.
    pub guessed: BTreeSet<String>,
    /// The fonts that drew text and whose licence forbids embedding.
    pub restricted: BTreeSet<String>,
    pub missing: BTreeSet<char>,
}

impl Usage {
    pub fn note(&mut self, requested: &str, used: &str) -> &mut FontUse {
        let first_use = || FontUse { requested: requested.to_owned(), used: used.to_owned(), exact_metrics: true };
        self.uses.entry(requested.to_owned()).or_insert_with(first_use)
    }

    pub fn warnings(&self) -> impl Iterator<Item = Warning> {
        let estimated =
            self.uses.values().filter(|font| !font.exact_metrics).map(|FontUse { requested, used, .. }| {
                format!(
                    "the font {requested:?} is missing: {used} stands in with estimated widths, so lines may break \
                 elsewhere than in Word; install the font or name its folder with --font-path"
                )
            });
        let restricted = self.restricted.iter().map(|name| {
            format!("the font {name:?} may not be embedded: its letters are drawn as shapes, over invisible text")
        });
        let substituted = estimated.chain(restricted).map(|it| Warning::new(WarningKind::FontSubstituted, it));
        substituted.chain(self.missing_glyph_warning())
    }

    fn missing_glyph_warning(&self) -> Option<Warning> {
        const MOST_LISTED: usize = 8;
        let listed: Vec<_> = self.missing.iter().take(MOST_LISTED).map(|&c| format!("U+{:04X}", c as u32)).collect();
        let more = match self.missing.len() - listed.len() {
            0 => String::new(),
            count => format!(" and {count} more"),
        };
        let message =
            format!("no font has {}{more}; name a folder with one that does with --font-path", listed.join(", "));
        (!listed.is_empty()).then(|| Warning::new(WarningKind::MissingGlyph, message))
    }
}
