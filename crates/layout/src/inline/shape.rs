//! Kerning, ligatures and the scripts whose letters change with their neighbours.

use docx2pdf_fonts::ShapeOptions;
use docx2pdf_scene::Glyph;

use super::script;
use super::unit::{Kind, Payload, Piece, Unit};
use crate::engine::Engine;
use crate::flow::Setting;

/// Replaces looked-up widths by shaped ones, where a piece needs that.
pub(super) fn shape(piece: &mut Piece<'_>, units: &mut [Unit], engine: &Engine<'_>, setting: &Setting) {
    let format = piece.format;
    let neighbours = [letter_in(units[..piece.units.start].iter().rev()), letter_in(units[piece.units.end..].iter())];
    let units = &mut units[piece.units.clone()];
    let options = ShapeOptions {
        right_to_left: piece.level % 2 == 1,
        vertical: setting.upright
            && units.iter().any(|unit| super::east_asian::stands_upright(unit.character, piece.slot)),
        kerning: format.kern_from.is_some_and(|from| from.fits_in(format.weighted(piece.slot).size)),
        features: &format.features,
        language: format.language_of(piece.slot),
        neighbours,
    };
    let is_plain_but_kerned = !(options.right_to_left || options.vertical) && options.features.is_empty();
    let is_plain = is_plain_but_kerned && !options.kerning;
    let is_complex = || units.iter().any(|unit| script::needs_shaping(unit.character));
    if !matches!(piece.payload, Payload::Text) || piece.font.is_symbol() || (is_plain && !is_complex()) {
        return;
    }
    let mut glyphs = Vec::with_capacity(units.len());
    let mut first = piece.units.start;
    let kerns_only_ansi = engine.compat.use_ansi_kerning_pairs && is_plain_but_kerned && !is_complex();
    let is_shaped = |unit: &Unit| match unit.kind {
        Kind::Glyph if kerns_only_ansi && !script::is_ansi(unit.character) => false,
        Kind::Glyph => !matches!(unit.character, '\u{A0}' | '\u{2011}' | '\\'),
        kind => kind == Kind::Space && unit.character == ' ' && !engine.compat.wp_space_width,
    };
    for stretch in units.chunk_by_mut(|a, b| is_shaped(a) == is_shaped(b)) {
        if is_shaped(&stretch[0]) {
            let [before, after] = neighbours;
            let (begins, ends) = (first == piece.units.start, first + stretch.len() == piece.units.end);
            let neighbours = [before.filter(|_| begins), after.filter(|_| ends)];
            shape_stretch(piece, stretch, first, &ShapeOptions { neighbours, ..options }, &mut glyphs);
        }
        first += stretch.len();
    }
    piece.payload = Payload::Shaped(glyphs);
}

/// The first letter, if it is Arabic: those join across runs, bookmarks and vowel signs.
fn letter_in<'u>(units: impl Iterator<Item = &'u Unit>) -> Option<char> {
    const FARTHEST: usize = 8;
    let is_passed = |unit: &&Unit| {
        matches!(unit.character, '\u{64B}'..='\u{65F}') || (unit.kind == Kind::Marker && unit.character == '\u{FFFC}')
    };
    units.take(FARTHEST).find(|unit| !is_passed(unit)).map(|unit| unit.character).filter(|&it| script::is_arabic(it))
}

/// Glyphs go to `glyphs` only for clusters that are more than one plain glyph.
fn shape_stretch(
    piece: &Piece<'_>,
    units: &mut [Unit],
    first: usize,
    options: &ShapeOptions<'_>,
    glyphs: &mut Vec<Glyph>,
) {
    let text: String = units.iter().map(|unit| unit.character).collect();
    let shaped = piece.font.shape(&text, options);
    let mut clusters = shaped.chunk_by(|a, b| a.cluster == b.cluster).peekable();
    let (across, down) = ((piece.size.0 * piece.format.scale) as f32, piece.size.0 as f32);
    for (index, (unit, (offset, _))) in units.iter_mut().zip(text.char_indices()).enumerate() {
        let Some(cluster) = clusters.next_if(|cluster| cluster[0].cluster as usize <= offset) else {
            (unit.kind, unit.advance) = (Kind::Continuation, 0.0);
            continue;
        };
        unit.glyph = cluster[0].id;
        unit.advance = cluster.iter().map(|glyph| glyph.advance * across).sum::<f32>() + piece.format.spacing.0 as f32;
        if cluster.len() > 1 || cluster[0].x_offset != 0.0 || cluster[0].y_offset != 0.0 {
            glyphs.extend(cluster.iter().map(|glyph| Glyph {
                id: glyph.id,
                advance: glyph.advance * across,
                x_offset: glyph.x_offset * across,
                y_offset: glyph.y_offset * down,
                text_start: (first + index) as u32,
                text_end: 0,
            }));
        }
    }
}
