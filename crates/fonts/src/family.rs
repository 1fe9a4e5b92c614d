//! What we know of a font that a document may name, and how a name finds it.

use docx2pdf_font_data::{self as data, Kind, StandIn};

use crate::catalog::FAMILIES;
use crate::fallback::Script;
use crate::metrics::Measures;
use crate::style::Style;
use crate::table::Table;

#[derive(Clone, Copy)]
pub struct Family {
    pub name: &'static str,
    /// Other names, as [`key`] writes them, with spaces between.
    aliases: &'static str,
    /// The key of its metrics table, where that is not its own key.
    table: Option<&'static str>,
    pub stand_in: &'static StandIn,
    pub likeness: Likeness,
    /// So many documents name it that it is not worth a scan of the system.
    pub common: bool,
    /// How its file names start in Windows, where that is not as its own name does.
    pub file: Option<&'static str>,
    /// Its kerning over the stand-in's; 0 where they are not known to be alike.
    pub kerning: f32,
    /// Whether it has the stand-in's ligatures.
    pub ligates: bool,
    /// Ascent, descent and line gap in 2048ths, for a font without a table of its own.
    lines: Option<[u16; 3]>,
    /// The advance of every Latin character.
    pub pitch: Option<f32>,
    /// Its mean advance over the stand-in's, where no table tells.
    pub width: f32,
    pub x_height: Option<f32>,
    /// Its regular style is drawn with the stand-in's bold.
    pub heavy: bool,
    /// Added to each side of the strokes of the regular weight.
    pub stroke_gain: f32,
    /// The scripts that it has besides Latin, Greek and Cyrillic, and how large it draws them beside our faces.
    pub scripts: &'static [Script],
    pub script_size: f32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    /// The stand-in has the same advances.
    Twin,
    /// The family has a table of its own.
    Measured,
    /// Its advances are another font's.
    Similar,
}

/// A name as it is compared: in lower case, with only its letters and digits, and full-width Latin made narrow.
pub fn key(name: &str) -> String {
    key_characters(name).collect()
}

fn key_characters(name: &str) -> impl Iterator<Item = char> {
    let narrow = |c| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    };
    name.chars().map(narrow).filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
}

impl Family {
    pub const fn new(name: &'static str, stand_in: &'static StandIn) -> Family {
        Family {
            name,
            aliases: "",
            table: None,
            stand_in,
            likeness: Likeness::Measured,
            common: false,
            file: None,
            kerning: 0.0,
            ligates: false,
            lines: None,
            pitch: None,
            width: 1.0,
            x_height: None,
            heavy: false,
            stroke_gain: 0.0,
            scripts: &[],
            script_size: 1.0,
        }
    }

    pub const fn also(self, aliases: &'static str) -> Family {
        Family { aliases, ..self }
    }

    pub const fn twin(self) -> Family {
        Family { likeness: Likeness::Twin, ..self.common().kerned(1.0).ligated() }
    }

    pub const fn common(self) -> Family {
        Family { common: true, ..self }
    }

    pub const fn filed_as(self, file: &'static str) -> Family {
        Family { file: Some(file), ..self.common() }
    }

    pub const fn kerned(self, kerning: f32) -> Family {
        Family { kerning, ..self }
    }

    /// Has neither the stand-in's kerning nor its ligatures.
    pub const fn plain(self) -> Family {
        Family { kerning: 0.0, ligates: false, ..self }
    }

    pub const fn ligated(self) -> Family {
        Family { ligates: true, ..self }
    }

    /// Has the very advances of this table.
    pub const fn table(self, key: &'static str) -> Family {
        Family { table: Some(key), ..self }
    }

    /// Has about the advances of this table.
    pub const fn like(self, key: &'static str) -> Family {
        Family { likeness: Likeness::Similar, ..self.table(key) }
    }

    pub const fn lines(self, ascent: u16, descent: u16, gap: u16) -> Family {
        Family { lines: Some([ascent, descent, gap]), ..self }
    }

    /// In 2048ths.
    pub const fn pitch(self, advance: u16) -> Family {
        Family { pitch: Some(advance as f32 / 2048.0), ..self }
    }

    pub const fn width(self, width: f32) -> Family {
        Family { width, ..self }
    }

    pub const fn x_height(self, x_height: f32) -> Family {
        Family { x_height: Some(x_height), ..self }
    }

    pub const fn heavy(self) -> Family {
        Family { heavy: true, ..self }
    }

    pub const fn strokes(self, stroke_gain: f32) -> Family {
        Family { stroke_gain, ..self }
    }

    pub const fn scripts(self, scripts: &'static [Script], script_size: f32) -> Family {
        Family { scripts, script_size, ..self }
    }

    /// The family of this name, with the style that the name itself asks for, as in "Arial-BoldMT".
    pub fn find(name: &str) -> Option<(Family, Style)> {
        const LONGEST_KEY: usize = 64;
        const BOLD: Style = Style { bold: true, italic: false };
        const ITALIC: Style = Style { bold: false, italic: true };
        const PLAIN_ENDINGS: [&str; 12] =
            ["mt", "ps", "regular", "roman", "cyr", "ce", "greek", "tur", "baltic", "body", "headings", "cs"];
        let key = key(name);
        let (mut stem, mut style) = (key.as_str(), Style::REGULAR);
        while (1..=LONGEST_KEY).contains(&stem.len()) {
            if let Some(family) = Family::with_key(stem) {
                return Some((family, style));
            }
            let styled = [("bold", BOLD), ("italic", ITALIC), ("oblique", ITALIC)];
            let mut endings = styled.into_iter().chain(PLAIN_ENDINGS.map(|ending| (ending, Style::REGULAR)));
            (stem, style) = endings.find_map(|(ending, more)| Some((stem.strip_suffix(ending)?, style.with(more))))?;
        }
        None
    }

    /// Whether a name finds a family only once an ending such as `MT` or `Bold` is taken off.
    pub fn is_derived_name(name: &str) -> bool {
        Family::with_key(&key(name)).is_none() && Family::find(name).is_some()
    }

    fn with_key(key: &str) -> Option<Family> {
        let named = |family: &&Family| {
            key_characters(family.name).eq(key.chars()) || family.aliases.split(' ').any(|alias| alias == key)
        };
        FAMILIES.iter().find(named).copied().or_else(|| {
            let table = Table::nearest(key, Style::REGULAR)?;
            Some(Family::new(table.key(), if table.measures().east_asian { &data::GOTHIC_JP } else { &data::SANS }))
        })
    }

    /// A family that the catalog is known to hold.
    pub fn known(name: &str) -> Family {
        *FAMILIES.iter().find(|family| family.name == name).unwrap_or(&FAMILIES[0])
    }

    #[cfg(test)]
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.aliases.split_whitespace().chain([self.name])
    }

    pub fn table_key(&self) -> String {
        self.table.map_or_else(|| key(self.name), str::to_owned)
    }

    pub fn is_east_asian(&self) -> bool {
        self.stand_in.kind == Kind::EastAsian
    }

    /// `None` where only the stand-in can tell.
    pub fn measures(&self, style: Style) -> Option<Measures> {
        let measured = Table::nearest(&self.table_key(), style).map(|table| table.measures());
        let measures = match self.lines.map(|lines| lines.map(|units| f32::from(units) / 2048.0)) {
            Some([win_ascent, win_descent, gap]) => {
                let hhea_line = win_ascent + win_descent + gap;
                Measures { win_ascent, win_descent, hhea_line, typo: None, ..measured.unwrap_or_default() }
            }
            None => measured?,
        };
        Some(Measures { east_asian: self.is_east_asian(), ..measures })
    }

    /// Whether lines set in this style break as they do in Word.
    pub fn has_exact_metrics(&self, style: Style) -> bool {
        let measured = |style| Table::find(&self.table_key(), style).is_some_and(|table| table.is_well_measured());
        let in_east_asian_font = || self.is_east_asian() && measured(Style::REGULAR);
        match self.likeness {
            Likeness::Twin => true,
            Likeness::Measured => self.pitch.is_some() || measured(style) || in_east_asian_font(),
            Likeness::Similar => false,
        }
    }
}
