//! Fits a stand-in's glyphs to the advances of the font that the document names.

use docx2pdf_font_data::{Kind, StandIn};
use docx2pdf_scene::{Affine, Rect};

use crate::fallback::Script;
use crate::family::{Family, Likeness};
use crate::program::Program;
use crate::style::Style;
use crate::table::Table;

/// One glyph is stretched or squeezed at most this far from its neighbours; its side bearings take the rest.
const MOST_STRETCH: f32 = 1.1;
const MOST_SQUEEZE: f32 = 0.85;
/// Every emoji of Segoe UI Emoji.
const EMOJI_ADVANCE: f32 = 2812.0 / 2048.0;
/// Signs are scaled about this height.
const SIGN_MIDDLE: f64 = 0.35;

#[derive(Clone, Copy)]
pub struct Fit {
    kind: Kind,
    table: Option<Table>,
    pitch: Option<f32>,
    east_asian: bool,
    /// Added to every advance.
    tracking: f32,
    /// The scale of a glyph about which nothing is known.
    pub width: f32,
    pub height: f32,
}

impl Fit {
    /// For a face that is drawn as it was made.
    pub const NONE: Fit = Fit {
        kind: Kind::Encoded,
        table: None,
        pitch: None,
        east_asian: false,
        tracking: 0.0,
        width: 1.0,
        height: 1.0,
    };

    /// `programs` gives the stand-in's face for a style.
    pub fn new<P: AsRef<Program>>(
        family: &Family,
        stand_in: &StandIn,
        style: Style,
        programs: impl Fn(Style) -> P,
    ) -> Fit {
        let plain = Fit { kind: stand_in.kind, ..Fit::NONE };
        let key = family.table_key();
        match stand_in.kind {
            Kind::Encoded => return plain,
            Kind::Connected => {
                let (table, size) = (Table::find(&key, Style::REGULAR), family.script_size);
                return Fit { table, width: size, height: size, ..plain };
            }
            _ => {}
        }
        let twin = family.likeness == Likeness::Twin && std::ptr::eq(stand_in, family.stand_in);
        // A sloped sans serif is as wide as its upright, and a font without a bold is thickened in place.
        let sloped = (!twin && !stand_in.serif).then_some(style.upright());
        let thickened = (stand_in.faces.len() == 1).then_some([style.upright(), Style::REGULAR]);
        let mut same_widths = [style].into_iter().chain(sloped).chain(thickened.into_iter().flatten());
        let table = same_widths.find_map(|style| Table::find(&key, style));

        let (mut width, mut height) = (1.0, 1.0);
        if matches!(stand_in.kind, Kind::Text | Kind::EastAsian) {
            let measured = |style| mean_ratio(Table::find(&key, style)?, programs(style).as_ref());
            let own = programs(style);
            let own = own.as_ref();
            width = match (family.pitch, own.glyph(u32::from('n'))) {
                (Some(_), _) if stand_in.kind == Kind::EastAsian => 1.0,
                (Some(pitch), Some(n)) => pitch / own.advance(n),
                _ if twin => 1.0,
                _ => style.nearest().into_iter().find_map(measured).unwrap_or(family.width),
            };
            if let Some((wanted, own)) = family.x_height.and_then(|wanted| Some((wanted, own.height_of('x')?))) {
                height = (wanted / own).clamp(width.min(0.85), width.max(1.08));
            }
        }
        // Windows thickens the oldest East Asian fonts by one of their 256 units, and widens them by as much.
        let widened = style.bold && table.is_some_and(|table| table.units_per_em() == 256.0);
        let tracking = if widened { 1.0 / 256.0 } else { 0.0 };
        Fit { table, pitch: family.pitch, east_asian: family.is_east_asian(), tracking, width, height, ..plain }
    }

    /// Whether the named font is known to have this character.
    pub fn has_measured(&self, c: char) -> bool {
        self.table.is_some_and(|table| table.advance(c).is_some())
    }

    /// Whether ASCII is drawn in the face's half-width forms.
    pub fn is_half_width(&self) -> bool {
        self.kind == Kind::EastAsian && self.pitch.is_some()
    }

    /// The named font's advance for a glyph that stands for `c` and is `own` wide in the stand-in.
    pub fn advance(&self, c: Option<char>, own: f32) -> f32 {
        if own == 0.0 {
            return 0.0;
        }
        c.and_then(|c| self.known_advance(c)).unwrap_or(own * self.usual_scale(own)) + self.tracking
    }

    fn known_advance(&self, c: char) -> Option<f32> {
        if self.kind == Kind::Connected {
            // In the other scripts a table's advance may be that of a conjunct or a vowel that the exporter took for `c`.
            return self.table.filter(|_| matches!(Script::of(c), Script::Arabic | Script::Thai))?.advance(c);
        }
        let narrow = c < '\u{250}' && !"§¨°±´¶×÷·".contains(c) || ('｡'..='ﾟ').contains(&c);
        if self.pitch.is_some() && (c.is_ascii() || !self.east_asian && self.kind == Kind::Text) {
            return self.pitch;
        }
        self.table.and_then(|table| table.advance(c)).or_else(|| match Script::of(c) {
            _ if narrow => self.pitch,
            Script::Emoji if self.kind == Kind::Pictures && !self.east_asian => Some(EMOJI_ADVANCE),
            Script::Han | Script::Kana | Script::Hangul => self.east_asian.then_some(1.0),
            _ => (self.east_asian && self.pitch.is_some()).then_some(1.0),
        })
    }

    /// Full-width glyphs keep their width, however wide the font's Latin is.
    pub fn usual_scale(&self, own: f32) -> f32 {
        if self.kind == Kind::EastAsian && own > 0.9 { 1.0 } else { self.width }
    }

    /// Takes a glyph's outline, whose ink lies in `ink` with y upward, to its place in the named font's advance.
    pub fn transform(&self, c: Option<char>, own: f32, ink: Rect) -> Affine {
        let (advance, usual) = (self.advance(c, own), self.usual_scale(own));
        let scaled = |x: f32, shift: f64| Affine::new([x.into(), 0.0, 0.0, self.height.into(), shift, 0.0]);
        if own == 0.0 {
            return scaled(usual, 0.0);
        }
        let ratio = advance / own;
        let even = (MOST_SQUEEZE * usual..=MOST_STRETCH * usual).contains(&ratio);
        if self.kind == Kind::Connected || even && self.kind != Kind::Pictures {
            return scaled(ratio, 0.0);
        }
        // The ink must stay clear of its neighbours, however far that squeezes it.
        let roomy = (0.9 * advance / ink.width().max(0.01) as f32).min(MOST_SQUEEZE * usual);
        let scale = ratio.max(roomy).min(MOST_STRETCH * usual);
        let slack = f64::from(advance - own * scale);
        let (left, right) = (ink.x0.max(0.001), (f64::from(own) - ink.x1).max(0.001));
        let share_on_left = match c {
            _ if slack < 0.0 => left / (left + right),
            Some('‘' | '“') if self.east_asian => 0.9,
            Some('’' | '”' | '°' | '′' | '″') if self.east_asian => 0.1,
            _ => 0.5,
        };
        let (scale, shift) = (f64::from(scale), slack * share_on_left);
        match self.kind {
            Kind::Pictures => Affine::new([scale, 0.0, 0.0, scale, shift, SIGN_MIDDLE * (1.0 - scale)]),
            _ => scaled(scale as f32, shift),
        }
    }
}

/// How wide the named font's letters are beside the stand-in's, if enough of them are known.
fn mean_ratio(table: Table, program: &Program) -> Option<f32> {
    let both = |c: char| Some((table.advance(c)?, program.advance(program.glyph(c.into())?)));
    let known = ('a'..='z').chain("ACDEHMNOPRST".chars()).filter_map(both);
    let (count, named, own) = known.fold((0, 0.0, 0.0), |sum, (named, own)| (sum.0 + 1, sum.1 + named, sum.2 + own));
    (count >= 4).then(|| named / own)
}
