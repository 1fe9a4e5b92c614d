//! Gives each character its font, glyph and width.

use std::sync::Arc;

use docx2pdf_fonts::{Font, GlyphAdvance};
use docx2pdf_scene::Pt;
use docx2pdf_style::props::Script;
use docx2pdf_style::{Content, FontSlot, RunFormat};

use super::prepare::Source;
use super::script;
use super::shape::shape;
use super::unit::{Extent, Kind, Payload, Piece, Unit};
use crate::engine::Engine;
use crate::flow::Setting;

const SCRIPT_SIZE: f64 = 0.65;
const SUPERSCRIPT_RISE: f64 = 1.0 / 3.0;
const SUBSCRIPT_DROP: f64 = 1.0 / 12.0;
const SMALL_CAPS_SIZE: f64 = 0.8;
/// The sizes of Word for the Macintosh 5, which go on in tens. With `mwSmallCaps`, small capitals take the next lower one.
const MACINTOSH_SIZES: [f64; 11] = [7.0, 9.0, 10.0, 12.0, 14.0, 18.0, 24.0, 36.0, 48.0, 60.0, 72.0];

pub(super) struct Itemizer<'e, 'a> {
    engine: &'e Engine<'a>,
    setting: &'e Setting,
    /// One for each character of the sources.
    levels: Option<&'e [u8]>,
    characters_seen: usize,
    units: Vec<Unit>,
    pieces: Vec<Piece<'a>>,
}

/// What makes characters of one source part of the same piece, beside their font.
#[derive(Clone, Copy, PartialEq)]
struct Style {
    slot: FontSlot,
    is_small: bool,
    level: u8,
}

impl<'e, 'a> Itemizer<'e, 'a> {
    pub fn new(engine: &'e Engine<'a>, setting: &'e Setting, sources: &[Source<'a>], levels: Option<&'e [u8]>) -> Self {
        let units = Vec::with_capacity(sources.iter().map(|source| source.text.len()).sum());
        Itemizer { engine, setting, levels, characters_seen: 0, units, pieces: Vec::with_capacity(sources.len()) }
    }

    /// Gives the number of units so far.
    pub fn add(&mut self, mut source: Source<'a>) -> usize {
        match source.payload.take() {
            Some(payload) => self.add_whole(&source, payload),
            None => self.add_text(&source),
        }
        self.units.len()
    }

    pub fn finish(mut self) -> (Vec<Unit>, Vec<Piece<'a>>) {
        for piece in &mut self.pieces {
            let visible = self.units[piece.units.clone()].iter().filter(|unit| unit.kind == Kind::Glyph);
            self.engine.fonts.note_text(piece.format.font(piece.slot), &piece.font, visible.map(|unit| unit.character));
            shape(piece, &mut self.units, self.engine, self.setting);
        }
        (self.units, self.pieces)
    }

    fn next_level(&mut self) -> u8 {
        self.characters_seen += 1;
        self.levels.and_then(|levels| levels.get(self.characters_seen - 1).copied()).unwrap_or(0)
    }

    fn add_whole(&mut self, source: &Source<'a>, payload: Payload<'a>) {
        let style = Style { slot: script::slot_of(' ', source.format), is_small: false, level: self.next_level() };
        let (kind, width) = match &payload {
            Payload::Box(boxed) | Payload::Equation(boxed, _) => (Kind::Box, boxed.width),
            Payload::Drawing(drawing, object) => {
                (Kind::Box, super::boxes::drawing_box(drawing, object.is_none(), source.format, self.setting).0)
            }
            Payload::Other(Content::Break(_)) => (Kind::Break, Pt::ZERO),
            Payload::Other(Content::PositionalTab(_)) => (Kind::Tab, Pt::ZERO),
            Payload::Other(Content::NoteSeparator { .. }) => (Kind::Box, Pt::ZERO),
            _ => (Kind::Marker, Pt::ZERO),
        };
        let gap = if let Payload::Equation(boxed, _) = &payload { boxed.gap } else { Pt::ZERO };
        let font = self.engine.font(source.format, style.slot);
        self.open_piece(source, style, font.clone(), &font, payload);
        self.push('\u{FFFC}', kind, 0, width);
        self.units.last_mut().into_iter().for_each(|unit| unit.gap = gap.0 as f32);
    }

    fn add_text(&mut self, source: &Source<'a>) {
        let format = source.format;
        let first_piece = self.pieces.len();
        let mut current: Option<(Style, Arc<Font>)> = None;
        let mut rest = source.text.chars();
        while let Some(written) = rest.next() {
            let is_small = format.small_caps && !format.caps && (written.is_lowercase() || written == ' ');
            let style = Style { slot: script::slot_of(written, format), is_small, level: self.next_level() };
            if self.continues_emoji(written, first_piece) {
                self.push(written, Kind::Glyph, 0, Pt::ZERO);
                continue;
            }
            let style = current.as_ref().filter(|_| script::is_attached(written)).map_or(style, |(known, _)| *known);
            let restyled = current.as_ref().is_none_or(|(known, _)| *known != style);
            if restyled {
                current = Some((style, self.engine.font(format, style.slot)));
            }
            let Some((_, font)) = &current else { continue };
            let character = if format.caps || is_small { capital(written) } else { written };
            let (kind, shown) = self.classify(character, format);
            let shown = if script::begins_keycap(written, rest.as_str()) { script::KEYCAP } else { shown };
            let (borrowed, glyph) = self.find_glyph(font, shown, kind, format.language_of(style.slot));
            // A symbol font has every code, so it sizes the line even where our stand-in borrows the glyph.
            let (own, font) = (font, borrowed.as_ref().unwrap_or(font));
            let continues = |piece: &Piece<'_>| Arc::ptr_eq(&piece.font, font);
            if restyled || !self.pieces[first_piece..].last().is_some_and(continues) {
                self.open_piece(source, style, font.clone(), if own.is_symbol() { own } else { font }, Payload::Text);
            }
            self.push_character(character, kind, glyph);
            if written.is_ascii() && borrowed.is_none() {
                rest = self.add_plain(rest.as_str()).chars();
            }
        }
    }

    /// Whether a character is part of the colour emoji before it, for the shaper to join.
    fn continues_emoji(&self, character: char, first_piece: usize) -> bool {
        let follows_joiner = || self.units.last().is_some_and(|unit| unit.character == '\u{200D}');
        let is_emoji_font = |piece: &Piece<'_>| piece.font.is_colour() && piece.font.glyph(character).is_some();
        !character.is_ascii()
            && (script::modifies_emoji(character) || follows_joiner())
            && self.pieces[first_piece..].last().is_some_and(is_emoji_font)
    }

    /// The quick way through the ASCII letters and spaces that continue an ASCII piece. Gives the text after them.
    fn add_plain<'t>(&mut self, text: &'t str) -> &'t str {
        let index = self.pieces.len() - 1;
        let Piece { font, format, size, units, .. } = &mut self.pieces[index];
        if self.levels.is_some() || format.caps || format.small_caps || self.engine.compat.wp_space_width {
            return text;
        }
        let unit = |byte: u8| {
            let character = char::from(byte);
            let glyph = font.glyph(character)?;
            let advance = width(*size, glyph.advance, format).0 as f32;
            let kind = if character == ' ' { Kind::Space } else { Kind::Glyph };
            Some(Unit { character, advance, gap: 0.0, piece: index as u32, glyph: glyph.id, kind, flags: 0 })
        };
        let plain = text.bytes().take_while(|byte| matches!(byte, b' '..=b'~') && *byte != b'\\').count();
        let plain = plain - usize::from(plain > 0 && script::is_before_keycap(&text[plain..]));
        self.units.extend(text[..plain].bytes().map_while(unit));
        &text[self.units.len() - std::mem::replace(&mut units.end, self.units.len())..]
    }

    /// A character's part in line breaking, and the character whose glyph it shows.
    fn classify(&self, character: char, format: &RunFormat) -> (Kind, char) {
        match character {
            ' ' | '\u{3000}' | '\u{2002}' | '\u{2003}' | '\u{2005}' => (Kind::Space, character),
            '\\' if self.engine.compat.do_not_leave_backslash_alone => (Kind::Glyph, currency_for_backslash(format)),
            '!'..='~' => (Kind::Glyph, character),
            '\t' => (Kind::Tab, ' '),
            '\u{A0}' if !self.engine.font(format, FontSlot::HighAnsi).is_symbol() => (Kind::Glyph, ' '),
            '\u{AD}' => (Kind::SoftHyphen, '-'),
            '\u{2011}' => (Kind::Glyph, '-'),
            _ if script::is_invisible(character) => (Kind::Marker, ' '),
            _ => (Kind::Glyph, character),
        }
    }

    /// A character's glyph, with the font that lends it if the run's own has none.
    fn find_glyph(
        &self,
        font: &Arc<Font>,
        shown: char,
        kind: Kind,
        language: Option<&str>,
    ) -> (Option<Arc<Font>>, GlyphAdvance) {
        if script::is_attached(shown)
            && let Some(host) = self.host_of(shown)
        {
            return (Some(host.clone()), GlyphAdvance { advance: 0.0, ..host.glyph_or_missing(' ') });
        }
        match font.glyph(shown).filter(|_| shown != script::KEYCAP) {
            Some(glyph) => (None, glyph),
            None if matches!(kind, Kind::Tab | Kind::Marker) => (None, font.glyph_or_missing(shown)),
            None => {
                let lender = self.engine.fonts.fallback(font, shown, language);
                let glyph = lender.glyph_or_missing(shown);
                (Some(lender), glyph)
            }
        }
    }

    /// The font of the letter before a mark, if the shaper can draw the two in it.
    fn host_of(&self, mark: char) -> Option<&Arc<Font>> {
        let (base, font) = (self.units.last()?.character, &self.pieces.last()?.font);
        (matches!(mark, '\u{200C}' | '\u{200D}') || font.has_cluster(&String::from_iter([base, mark]))).then_some(font)
    }

    fn open_piece(
        &mut self,
        source: &Source<'a>,
        style: Style,
        font: Arc<Font>,
        line_font: &Font,
        payload: Payload<'a>,
    ) {
        let format = source.format;
        let full = format.weighted(style.slot).size;
        let (scripted, shift) = scripted(full, format.script);
        self.pieces.push(Piece {
            units: self.units.len()..self.units.len(),
            payload,
            format,
            link: source.link,
            extent: self.engine.line_of(line_font, full).with_effects(format, full),
            font,
            slot: style.slot,
            size: if style.is_small { self.small_caps_size(scripted) } else { scripted }.max(Pt(0.5)),
            rise: shift + format.raise,
            level: style.level,
        });
    }

    fn small_caps_size(&self, size: Pt) -> Pt {
        if !self.engine.compat.mw_small_caps {
            return (size * SMALL_CAPS_SIZE).round_to_half();
        }
        let sizes = MACINTOSH_SIZES.into_iter().chain((8..).map(|tens| f64::from(tens) * 10.0));
        Pt(sizes.take_while(|&lower| lower < size.0.floor()).last().unwrap_or(MACINTOSH_SIZES[0]))
    }

    fn push_character(&mut self, character: char, kind: Kind, glyph: GlyphAdvance) {
        let Some(piece) = self.pieces.last() else { return };
        let advance = match kind {
            Kind::Space if self.engine.compat.wp_space_width && !piece.font.face().description().monospace => {
                (piece.font.metrics().ascent + piece.font.metrics().descent) / 3.0
            }
            _ => glyph.advance,
        };
        let takes_room = matches!(kind, Kind::Glyph | Kind::Space);
        let width = width(piece.size, advance, piece.format);
        self.push(character, kind, glyph.id, if takes_room { width } else { Pt::ZERO });
    }

    fn push(&mut self, character: char, kind: Kind, glyph: u16, width: Pt) {
        let piece = self.pieces.len() - 1;
        self.units.push(Unit {
            character,
            advance: width.0 as f32,
            gap: 0.0,
            piece: piece as u32,
            glyph,
            kind,
            flags: 0,
        });
        self.pieces[piece].units.end += 1;
    }
}

/// The size of raised or lowered text, and how far it rises.
pub(crate) fn scripted(full: Pt, script: Script) -> (Pt, Pt) {
    match script {
        Script::Baseline => (full, Pt::ZERO),
        Script::Superscript => ((full * SCRIPT_SIZE).round_to_half(), full * SUPERSCRIPT_RISE),
        Script::Subscript => ((full * SCRIPT_SIZE).round_to_half(), -full * SUBSCRIPT_DROP),
    }
}

fn width(size: Pt, advance: f32, format: &RunFormat) -> Pt {
    size * (f64::from(advance) * format.scale) + format.spacing
}

/// Word changes case letter for letter: ß stays as it is.
fn capital(character: char) -> char {
    let mut upper = character.to_uppercase();
    upper.next().filter(|_| upper.len() == 0).unwrap_or(character)
}

fn currency_for_backslash(format: &RunFormat) -> char {
    let is_hinted = format.hint == docx2pdf_style::props::FontHint::EastAsian;
    match format.east_asian_language.as_deref().filter(|_| is_hinted).and_then(|language| language.get(..2)) {
        Some("ja") => '¥',
        Some("ko") => '₩',
        _ => '\\',
    }
}

impl Engine<'_> {
    /// A single line of a font.
    pub(crate) fn line_of(&self, font: &Font, size: Pt) -> Extent {
        let metrics = font.metrics();
        let gap = if self.compat.no_leading { 0.0 } else { metrics.line_gap };
        let line =
            Extent { ascent: size * f64::from(metrics.ascent + gap), descent: size * f64::from(metrics.descent) };
        if self.compat.suppress_top_spacing_wp {
            return Extent { ascent: size + Pt(2.0) - line.descent, ..line };
        }
        line
    }
}
