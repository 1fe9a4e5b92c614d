//! A font as layout sees it: the named font's metrics, and the face that draws it.

use std::fmt;
use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use docx2pdf_font_data::{HALF_WIDTH_PLANE, Kind, StandIn};
use docx2pdf_scene::{FaceDescription, Typeface};
use rustc_hash::FxBuildHasher;

use crate::family::Family;
use crate::fit::Fit;
use crate::math::MathTable;
use crate::metrics::Metrics;
use crate::program::{Program, SYMBOL_PLANE};
use crate::shape::{self, ShapeOptions, ShapedGlyph};
use crate::style::Style;
use crate::typeface::{BOLD_GAIN, DrawnFace, ITALIC_SLANT, WORD_SLANT};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GlyphAdvance {
    pub id: u16,
    pub advance: f32,
}

/// The glyphs of 256 characters, each looked up on first use: the advance's bits, two flags, the glyph.
type Page = [AtomicU64; 256];
const LOOKED_UP: u64 = 1 << 17;
const PRESENT: u64 = 1 << 16;

pub struct Font {
    metrics: Metrics,
    pub(crate) drawn: Arc<DrawnFace>,
    face: Arc<dyn Typeface>,
    /// The font that a bundled face stands in for. `None` for a font that we really have.
    pub(crate) named: Option<Family>,
    pub(crate) style: Style,
    /// What the face's kerning is multiplied by.
    pub(crate) kerning: f32,
    pub(crate) ligates: bool,
    symbol: bool,
    pages: [OnceLock<Box<Page>>; 256],
}

impl Font {
    /// A font that the document, the caller or the system has. Its file is of style `own`.
    pub(crate) fn real(program: Arc<Program>, own: Style, style: Style) -> Font {
        let own = Style { bold: program.varied_to_bold().unwrap_or(own.bold), ..own };
        let synthetic = style.without(own);
        let description = FaceDescription {
            postscript_name: program.postscript_name(),
            family: program.name(ttf_parser::name_id::FAMILY).unwrap_or_default(),
            serif: program.has_serifs(),
            monospace: program.face().is_monospaced(),
            ..FaceDescription::default()
        };
        let (metrics, symbol) = (program.measures().metrics(), program.has_symbol_encoding());
        let drawn = DrawnFace {
            key: FxBuildHasher.hash_one((program.key(), style, own)),
            program,
            fit: Fit::NONE,
            stroke_gain: if synthetic.bold { BOLD_GAIN } else { 0.0 },
            slant: if synthetic.italic { WORD_SLANT } else { 0.0 },
            description,
        };
        Font { symbol, ..Font::new(drawn, metrics, style, synthetic) }
    }

    /// `family`, drawn with a bundled face. `programs` gives the faces that the stand-in has.
    pub(crate) fn fitted(
        family: Family,
        stand_in: &'static StandIn,
        style: Style,
        programs: impl Fn(Style) -> Arc<Program>,
    ) -> Font {
        let weighted = |style: Style| Style { bold: style.bold || family.heavy, ..style };
        let available = |style: Style| Style {
            bold: weighted(style).bold && stand_in.faces.len() > 1,
            italic: style.italic && stand_in.faces.len() > 2,
        };
        let synthetic = weighted(style).without(available(style));
        let program = programs(available(style));
        let own_stand_in = std::ptr::eq(stand_in, family.stand_in);
        let measures =
            family.measures(style).unwrap_or_else(|| Program::bundled(family.stand_in, Style::REGULAR).measures());
        let description = FaceDescription {
            postscript_name: format!("{}-as-{}", program.postscript_name(), family.name.replace(' ', "")),
            family: stand_in.name.to_owned(),
            serif: stand_in.serif,
            monospace: family.pitch.is_some() && !family.is_east_asian(),
            ..FaceDescription::default()
        };
        let slant = if stand_in.kind == Kind::Text { ITALIC_SLANT } else { WORD_SLANT };
        let lightened = if style.bold { 0.0 } else { family.stroke_gain };
        let drawn = DrawnFace {
            program,
            fit: Fit::new(&family, stand_in, style, |style| programs(available(style))),
            stroke_gain: lightened + if synthetic.bold { BOLD_GAIN } else { 0.0 },
            slant: if synthetic.italic { slant } else { 0.0 },
            key: FxBuildHasher.hash_one((family.name, stand_in.name, style)),
            description,
        };
        Font {
            named: Some(family),
            kerning: if family.pitch.is_none() { family.kerning } else { 0.0 },
            ligates: family.ligates && own_stand_in || stand_in.kind == Kind::Pictures,
            symbol: stand_in.kind == Kind::Encoded,
            ..Font::new(drawn, measures.metrics(), style, synthetic)
        }
    }

    fn new(mut drawn: DrawnFace, metrics: Metrics, style: Style, synthetic: Style) -> Font {
        let ending = ["", "-Bold", "-Italic", "-BoldItalic"][synthetic.index()];
        drawn.description = FaceDescription {
            postscript_name: format!("{}{ending}", drawn.description.postscript_name),
            bold: style.bold,
            italic: style.italic,
            ascent: metrics.ascent,
            descent: metrics.descent,
            cap_height: drawn.program.height_of('H').unwrap_or(0.7) * drawn.fit.height,
            bounds: drawn.bounds(),
            ..drawn.description.clone()
        };
        let drawn = Arc::new(drawn);
        let pages = [const { OnceLock::new() }; 256];
        Font {
            metrics,
            face: drawn.clone(),
            drawn,
            named: None,
            style,
            kerning: 1.0,
            ligates: true,
            symbol: false,
            pages,
        }
    }

    pub fn metrics(&self) -> &Metrics {
        &self.metrics
    }

    pub fn face(&self) -> &Arc<dyn Typeface> {
        &self.face
    }

    #[inline]
    pub fn glyph(&self, c: char) -> Option<GlyphAdvance> {
        let Some(page) = self.pages.get(c as usize >> 8) else { return self.look_up(c) };
        let slot = &page.get_or_init(|| Box::new([const { AtomicU64::new(0) }; 256]))[c as usize & 0xFF];
        let entry = match slot.load(Relaxed) {
            0 => self.fill(slot, c),
            entry => entry,
        };
        (entry & PRESENT != 0).then(|| GlyphAdvance { id: entry as u16, advance: f32::from_bits((entry >> 32) as u32) })
    }

    #[cold]
    fn fill(&self, slot: &AtomicU64, c: char) -> u64 {
        let pack = |glyph: GlyphAdvance| u64::from(glyph.advance.to_bits()) << 32 | PRESENT | u64::from(glyph.id);
        let entry = LOOKED_UP | self.look_up(c).map_or(0, pack);
        slot.store(entry, Relaxed);
        entry
    }

    fn look_up(&self, c: char) -> Option<GlyphAdvance> {
        let DrawnFace { program, fit, .. } = &*self.drawn;
        if is_invisible(c) {
            return Some(GlyphAdvance { id: program.glyph(self.code(' '))?, advance: 0.0 });
        }
        match (program.glyph(self.code(c)), c) {
            (Some(id), _) => Some(GlyphAdvance { id, advance: fit.advance(Some(c), program.advance(id)) }),
            (None, '\u{A0}') => self.look_up(' '),
            (None, '\u{AD}' | '\u{2010}' | '\u{2011}') => self.look_up('-'),
            (None, _) => None,
        }
    }

    /// The code under which the face keeps a character.
    pub(crate) fn code(&self, c: char) -> u32 {
        match u32::from(c) {
            code @ 0x20..=0xFF if self.symbol => SYMBOL_PLANE + code,
            code @ 0x20..=0x7E if self.drawn.fit.is_half_width() => HALF_WIDTH_PLANE + code,
            code => code,
        }
    }

    /// Like [`Font::glyph`], with an empty box for a character that the font lacks.
    pub fn glyph_or_missing(&self, c: char) -> GlyphAdvance {
        self.glyph(c).unwrap_or_else(|| self.missing())
    }

    pub(crate) fn missing(&self) -> GlyphAdvance {
        self.glyph('□').unwrap_or_else(|| GlyphAdvance { id: 0, advance: self.face.advance(0) })
    }

    /// Whether the font has codes of its own, which [`Font::glyph`] takes with or without the offset F000.
    pub fn is_symbol(&self) -> bool {
        self.symbol
    }

    /// What a symbol font's code spells when it is copied. Other fonts spell `c`.
    pub fn unicode(&self, c: char) -> char {
        let spelled = || self.drawn.program.character(self.glyph(c)?.id);
        if self.symbol { spelled().unwrap_or(c) } else { c }
    }

    /// The glyphs of `text`: clusters in logical order, and the glyphs of one cluster in visual order.
    pub fn shape(&self, text: &str, options: &ShapeOptions) -> Vec<ShapedGlyph> {
        shape::by_table(self, text, options)
            .or_else(|| shape::by_shaper(self, text, options))
            .unwrap_or_else(|| shape::one_by_one(self, text))
    }

    /// Whether the font can draw a letter with its combining marks, as it can when it has only the precomposed letter.
    pub fn has_cluster(&self, cluster: &str) -> bool {
        let missing = self.missing().id;
        self.shape(cluster, &ShapeOptions::default()).iter().all(|glyph| glyph.id != missing)
    }

    pub fn math(&self) -> Option<MathTable<'_>> {
        MathTable::new(self)
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.drawn.fmt(f)
    }
}

/// Joiners, direction marks, variation selectors and the like, which take no room in any font.
fn is_invisible(c: char) -> bool {
    matches!(u32::from(c),
        0x34F | 0x61C | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0xFE00..=0xFE0F | 0xFEFF | 0xE0000..=0xE0FFF)
}
