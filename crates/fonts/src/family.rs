//! A font that we know without having it, and how a name finds it.

use docx2pdf_font_metrics::Measured;
pub use docx2pdf_font_metrics::key;

use crate::choices::{self, RELATIVES, REPLACED, lists};
use crate::style::Style;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Family {
    pub name: &'static str,
    /// Its own figures, if it has any.
    pub measured: Option<Measured>,
    /// As Word for Mac sets it.
    pub is_on_mac: bool,
}

/// How a font's advances compare with its relative's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likeness {
    Same,
    /// The same, except that its Latin is half an em wide.
    HalfWidth,
    Similar,
}

impl Family {
    /// The family of this name, with the style that the name itself asks for, as in "Arial-BoldMT".
    pub fn find(name: &str) -> Option<(Family, Style)> {
        const LONGEST_KEY: usize = 128;
        const BOLD: Style = Style { bold: true, italic: false };
        const ITALIC: Style = Style { bold: false, italic: true };
        const PLAIN_ENDINGS: [&str; 12] =
            ["mt", "ps", "regular", "roman", "cyr", "ce", "greek", "tur", "baltic", "body", "headings", "cs"];
        let key = key(name);
        let (mut stem, mut style) = (key.as_str(), Style::REGULAR);
        while (1..=LONGEST_KEY).contains(&stem.len()) {
            if let Some((family, own)) = Family::with_key(stem) {
                return Some((family, style.with(own)));
            }
            let styled = [("bold", BOLD), ("italic", ITALIC), ("oblique", ITALIC)];
            let mut endings = styled.into_iter().chain(PLAIN_ENDINGS.map(|ending| (ending, Style::REGULAR)));
            (stem, style) = endings.find_map(|(ending, more)| Some((stem.strip_suffix(ending)?, style.with(more))))?;
        }
        None
    }

    fn with_key(wanted: &str) -> Option<(Family, Style)> {
        let replaced = |name: &str| Some(Family::known(REPLACED.iter().find(|(keys, _)| lists(keys, name))?.1));
        if let Some(family) = replaced(wanted) {
            return Some((family, Style::REGULAR));
        }
        if let Some((measured, style)) = Measured::find(wanted) {
            let family = Family { name: measured.name(), measured: Some(measured), is_on_mac: false };
            return Some((replaced(&key(family.name)).unwrap_or(family), Style::ALL[style]));
        }
        let (name, ..) = RELATIVES.iter().find(|(name, keys, ..)| lists(keys, wanted) || key(name) == wanted)?;
        Some((Family::known(name), Style::REGULAR))
    }

    /// A family by the very name under which it is measured or chosen.
    pub fn known(name: &'static str) -> Family {
        Family { name, measured: Measured::find(&key(name)).map(|(measured, _)| measured), is_on_mac: false }
    }

    pub fn relative(self) -> Option<(Likeness, Family)> {
        let &(.., likeness, relative) = RELATIVES.iter().find(|(name, ..)| *name == self.name)?;
        Some((likeness, Family::known(relative)))
    }

    pub fn is_in(self, list: &str) -> bool {
        lists(list, self.name)
    }

    pub fn is_common(self) -> bool {
        self.is_in(choices::COMMON)
    }
}
