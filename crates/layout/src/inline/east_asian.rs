//! The spacing of East Asian text: the character grid, compressed and hanging punctuation, and the automatic gap
//! between East Asian and Western letters.

use docx2pdf_scene::Pt;
use docx2pdf_style::{Compression, Content, FontSlot};

use super::script::{is_east_asian, is_hangul, states_east_asian_language};
use super::unit::{Kind, Payload, Prepared, Unit};
use crate::engine::Engine;
use crate::flow::Setting;

/// In ems of an East Asian font. After a Western font the gap is half its average character.
const AUTOMATIC_GAP: f64 = 0.25;
const OPENING: &str = "‘“〈《「『【〔〖〝（［｛";
const CLOSING: &str = "’”、。〉》」』】〕〗〟），．］｝";
const CENTRED: &str = "・：；";
const HANGING: &str = "、。，．,.｡､）」』】〕〉》］｝！？：；";

pub(super) fn space(prepared: &mut Prepared<'_>, engine: &Engine<'_>, setting: &Setting) {
    let is_western =
        |piece: &super::unit::Piece<'_>| piece.slot != FontSlot::EastAsian && !piece.font.metrics().east_asian;
    if setting.grid.character_extra.is_none() && prepared.pieces.iter().all(is_western) {
        return;
    }
    even_out_widths(prepared, engine);
    compress(prepared, engine, setting);
    mark_hanging(prepared, engine, setting);
    if let Some(extra) = setting.grid.character_extra {
        snap_to_grid(prepared, extra, engine, setting);
    }
    add_automatic_gaps(prepared, engine);
}

/// Whether a character keeps its orientation in vertical text.
pub(super) fn stands_upright(character: char, slot: FontSlot) -> bool {
    let is_half_width = matches!(character, '\u{FF61}'..='\u{FFDF}');
    (is_east_asian(character) && !is_half_width)
        || (slot == FontSlot::EastAsian && !matches!(character, '—' | '―' | '…' | '‥'))
}

fn is_full_width(prepared: &Prepared<'_>, index: usize) -> bool {
    let (unit, piece) = (&prepared.units[index], prepared.piece(index));
    !unit.character.is_ascii() && (unit.width() - piece.format.spacing).exceeds(piece.size * (piece.format.scale * 0.9))
}

/// The compatibility settings that force half and whole ems.
fn even_out_widths(prepared: &mut Prepared<'_>, engine: &Engine<'_>) {
    let compat = engine.compat;
    for index in 0..prepared.units.len() {
        let (character, piece) = (prepared.units[index].character, prepared.piece(index));
        let beside = |other: usize| prepared.units.get(other).map_or('x', |unit| unit.character);
        let is_balanced =
            || [index.wrapping_sub(1), index + 1].map(beside).into_iter().any(|it| it == ' ' || is_east_asian(it));
        let ems = match character {
            '\u{AC00}'..='\u{D7FF}' if compat.display_hangul_fixed_width => 1.0,
            ' ' if compat.balance_single_byte_double_byte_width && is_balanced() => wide_advance(piece, engine) / 2.0,
            _ => continue,
        };
        prepared.units[index].advance = (piece.size * (ems * piece.format.scale) + piece.format.spacing).0 as f32;
    }
}

/// In ems. Some Korean fonts are narrower than a square.
fn wide_advance(piece: &super::unit::Piece<'_>, engine: &Engine<'_>) -> f64 {
    engine.font(piece.format, FontSlot::EastAsian).glyph('가').map_or(1.0, |glyph| glyph.advance.into())
}

/// Of two marks side by side, one gives up its blank half at once. The others do so only to fit the line.
fn compress(prepared: &mut Prepared<'_>, engine: &Engine<'_>, setting: &Setting) {
    let is_on_grid = setting.grid.character_extra.is_some() && engine.compat.do_not_use_east_asian_break_rules;
    let may_compress = engine.document.settings.compression != Compression::None && !is_on_grid;
    for index in 0..prepared.units.len() {
        let character = prepared.units[index].character;
        let is_opening = OPENING.contains(character);
        if !(is_opening || CLOSING.contains(character) || CENTRED.contains(character))
            || !is_full_width(prepared, index)
        {
            continue;
        }
        let neighbour = if is_opening { index.wrapping_sub(1) } else { index + 1 };
        let is_mark =
            |unit: &Unit| OPENING.contains(unit.character) || (!is_opening && CLOSING.contains(unit.character));
        let is_paired = prepared.units.get(neighbour).is_some_and(is_mark) && !CENTRED.contains(character);
        let (half, is_kerned) = (prepared.piece(index).size / 2.0, prepared.piece(index).format.kern_from.is_some());
        let unit = &mut prepared.units[index];
        unit.flags |= if is_opening { Unit::BLANK_BEFORE } else { 0 };
        if is_paired && !is_on_grid && is_kerned {
            unit.flags |= Unit::SQUEEZED;
            unit.widen(-half);
        } else if may_compress {
            unit.flags |= Unit::SQUEEZES;
        }
    }
}

fn may_hang(prepared: &Prepared<'_>, engine: &Engine<'_>, setting: &Setting) -> bool {
    let is_barred = setting.grid.character_extra.is_some() && engine.compat.do_not_wrap_text_with_punct;
    prepared.format.hanging_punctuation && !is_barred
}

fn mark_hanging(prepared: &mut Prepared<'_>, engine: &Engine<'_>, setting: &Setting) {
    if may_hang(prepared, engine, setting) {
        let pieces = &prepared.pieces;
        let hangs = |unit: &&mut Unit| {
            HANGING.contains(unit.character) && engine.has_east_asian_rules(pieces[unit.piece as usize].format)
        };
        let hanging = prepared.units.iter_mut().filter(hangs);
        hanging.for_each(|unit| unit.flags |= Unit::HANGS);
    }
}

/// A Western stop or comma in a run that states an East Asian language. In a legacy document it hangs on any line.
pub(super) fn is_hanging_stop(prepared: &Prepared<'_>, index: usize, engine: &Engine<'_>, setting: &Setting) -> bool {
    matches!(prepared.units[index].character, '.' | ',')
        && may_hang(prepared, engine, setting)
        && states_east_asian_language(prepared.piece(index).format)
}

/// Full-width characters get the grid's extra width. With `snapToChars`, everything takes whole cells.
fn snap_to_grid(prepared: &mut Prepared<'_>, extra: Pt, engine: &Engine<'_>, setting: &Setting) {
    let pitch = (engine.document.normal_text.simple.size + extra).max(Pt(1.0));
    let mut western = Pt::ZERO;
    for index in 0..prepared.units.len() {
        if !prepared.piece(index).format.snap_to_grid
            || !matches!(prepared.units[index].kind, Kind::Glyph | Kind::Space)
        {
            continue;
        }
        let is_wide = is_full_width(prepared, index) || is_east_asian(prepared.units[index].character);
        let unit = &mut prepared.units[index];
        let to_whole_cells = |width: Pt| pitch * (width / pitch - 0.001).ceil() - width;
        match (setting.grid.snap_to_characters, is_wide) {
            (false, true) => unit.widen(extra),
            (false, false) if engine.compat.balance_single_byte_double_byte_width => unit.widen(extra / 2.0),
            (false, false) => {}
            (true, false) => western += unit.width(),
            (true, true) => {
                unit.gap += to_whole_cells(std::mem::take(&mut western)).0 as f32;
                unit.widen(to_whole_cells(unit.width() + extra.min(Pt::ZERO)) + extra.min(Pt::ZERO));
            }
        }
    }
}

fn is_ideographic(character: char, like_word_95: bool) -> bool {
    match character {
        '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' => like_word_95,
        '\u{FF66}'..='\u{FF9F}' => !like_word_95,
        _ => is_hangul(character) || (is_east_asian(character) && character.is_alphabetic()),
    }
}

fn add_automatic_gaps(prepared: &mut Prepared<'_>, engine: &Engine<'_>) {
    let (format, like_word_95) = (prepared.format, engine.compat.auto_space_like_word95);
    let is_spaced = |character: char| {
        character < '\u{590}'
            && ((format.auto_space_letters && character.is_alphabetic())
                || (format.auto_space_digits && character.is_ascii_digit()))
    };
    let mut before: Option<usize> = None;
    // A list label has no gaps.
    for index in prepared.label_end..prepared.units.len() {
        if matches!(prepared.units[index].kind, Kind::Marker | Kind::Continuation) {
            // Field ends are in the text only under `useWord97LineBreakRules`, which puts no gap there.
            before = before.filter(|_| !matches!(prepared.piece(index).payload, Payload::Other(Content::FieldEnd)));
            continue;
        }
        let Some(previous) = before.replace(index) else { continue };
        let character = |unit: usize| prepared.units[unit].character;
        let pairs = [(previous, index), (index, previous)];
        let found = pairs
            .into_iter()
            .find(|&(wide, narrow)| is_spaced(character(narrow)) && is_ideographic(character(wide), like_word_95));
        if found.is_some() {
            let piece = prepared.piece(previous);
            let metrics = piece.font.metrics();
            let ems = if metrics.east_asian { AUTOMATIC_GAP } else { f64::from(metrics.average_width) / 2.0 };
            prepared.units[index].gap += (piece.size * ems).0 as f32;
            prepared.units[index].flags |= Unit::AUTOMATIC_GAP;
        }
    }
}
