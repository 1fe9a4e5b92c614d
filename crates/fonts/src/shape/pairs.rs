//! Kerning and ligatures straight from a face's tables, with the answer for each pair of glyphs remembered.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use docx2pdf_scene::Typeface;
use ttf_parser::gpos::{PairAdjustment, PositioningSubtable};
use ttf_parser::gsub::{Ligature, SubstitutionSubtable};
use ttf_parser::opentype_layout::LayoutTable;
use ttf_parser::{Face, GlyphId, Tag};

use super::ShapedGlyph;
use crate::typeface::DrawnFace;

const SLOT_BITS: u32 = 11;
const FILLED: u64 = 1 << 17;
const MAY_LIGATE: u64 = 1 << 16;

pub struct PairTable {
    kerning_lookups: Vec<u16>,
    ligature_lookup: Option<u16>,
    /// Both glyphs, two flags, the kerning in font units. A new pair overwrites the one in its slot.
    slots: Box<[AtomicU64]>,
}

impl PairTable {
    /// `None` if the face's kerning or ligatures depend on more than neighbouring glyphs.
    pub fn new(face: &Face) -> Option<PairTable> {
        let (gpos, gsub) = (face.tables().gpos, face.tables().gsub);
        let kerning_lookups = lookups_of(gpos, b"kern");
        let ligature_lookups = lookups_of(gsub, b"liga");
        let only_pairs = kerning_lookups
            .iter()
            .all(|&index| positionings(face, index).all(|subtable| matches!(subtable, PositioningSubtable::Pair(_))));
        let only_ligatures = ligature_lookups.iter().all(|&index| {
            substitutions(face, index).all(|subtable| matches!(subtable, SubstitutionSubtable::Ligature(_)))
        });
        (only_pairs && only_ligatures && ligature_lookups.len() <= 1).then(|| PairTable {
            kerning_lookups,
            ligature_lookup: ligature_lookups.first().copied(),
            slots: (0..1 << SLOT_BITS).map(|_| AtomicU64::new(0)).collect(),
        })
    }

    pub fn kern(&self, drawn: &DrawnFace, strength: f32, glyphs: &mut [ShapedGlyph]) {
        let (face, unit) = (drawn.program.face(), drawn.program.unit * drawn.fit.width * strength);
        for at in 1..glyphs.len() {
            glyphs[at - 1].advance += f32::from(self.pair(face, glyphs[at - 1].id, glyphs[at].id) as i16) * unit;
        }
    }

    pub fn ligate(&self, drawn: &DrawnFace, glyphs: &mut Vec<ShapedGlyph>) {
        let face = drawn.program.face();
        let (mut read, mut written) = (0, 0);
        while let Some(mut glyph) = glyphs.get(read).copied() {
            let rest = &glyphs[read + 1..];
            if rest.first().is_some_and(|next| self.pair(face, glyph.id, next.id) & MAY_LIGATE != 0) {
                let follows = |ligature: &Ligature| {
                    let ids = rest.iter().map(|glyph| GlyphId(glyph.id));
                    ligature.components.into_iter().eq(ids.take(ligature.components.len().into()))
                };
                if let Some(ligature) = self.ligatures(face, glyph.id).find(follows) {
                    glyph = ShapedGlyph { id: ligature.glyph.0, advance: drawn.advance(ligature.glyph.0), ..glyph };
                    read += usize::from(ligature.components.len());
                }
            }
            glyphs[written] = glyph;
            (read, written) = (read + 1, written + 1);
        }
        glyphs.truncate(written);
    }

    #[inline]
    fn pair(&self, face: &Face, left: u16, right: u16) -> u64 {
        let both = u32::from(left) << 16 | u32::from(right);
        let slot = &self.slots[(both.wrapping_mul(0x9E37_79B1) >> (32 - SLOT_BITS)) as usize];
        let mut entry = slot.load(Relaxed);
        if entry & FILLED == 0 || entry >> 32 != u64::from(both) {
            entry = u64::from(both) << 32 | FILLED | self.look_up(face, left, right);
            slot.store(entry, Relaxed);
        }
        entry
    }

    #[cold]
    fn look_up(&self, face: &Face, left: u16, right: u16) -> u64 {
        let in_lookup =
            |&index| positionings(face, index).find_map(|table| kerning(table, GlyphId(left), GlyphId(right)));
        let kerning = self.kerning_lookups.iter().filter_map(in_lookup).fold(0, i16::saturating_add);
        let ligates = self.ligatures(face, left).any(|ligature| ligature.components.get(0) == Some(GlyphId(right)));
        u64::from(kerning as u16) | if ligates { MAY_LIGATE } else { 0 }
    }

    fn ligatures<'a>(&self, face: &'a Face, first: u16) -> impl Iterator<Item = Ligature<'a>> {
        let subtables = self.ligature_lookup.into_iter().flat_map(|index| substitutions(face, index));
        let sets = subtables.filter_map(move |subtable| match subtable {
            SubstitutionSubtable::Ligature(table) => table.ligature_sets.get(table.coverage.get(GlyphId(first))?),
            _ => None,
        });
        sets.flatten()
    }
}

/// The lookups that a feature has for Latin, Greek and Cyrillic.
fn lookups_of(table: Option<LayoutTable>, feature: &[u8; 4]) -> Vec<u16> {
    let Some(table) = table else { return Vec::new() };
    let scripts = [b"latn", b"grek", b"cyrl"].into_iter().filter_map(|tag| table.scripts.find(Tag::from_bytes(tag)));
    let indices = scripts.filter_map(|script| script.default_language).flat_map(|language| language.feature_indices);
    let features = indices.filter_map(|index| table.features.get(index)).filter(|f| f.tag == Tag::from_bytes(feature));
    let mut lookups: Vec<u16> = features.flat_map(|feature| feature.lookup_indices).collect();
    lookups.sort_unstable();
    lookups.dedup();
    lookups
}

fn positionings<'a>(face: &'a Face, lookup: u16) -> impl Iterator<Item = PositioningSubtable<'a>> {
    face.tables().gpos.and_then(|table| table.lookups.get(lookup)).into_iter().flat_map(|l| l.subtables.into_iter())
}

fn substitutions<'a>(face: &'a Face, lookup: u16) -> impl Iterator<Item = SubstitutionSubtable<'a>> {
    face.tables().gsub.and_then(|table| table.lookups.get(lookup)).into_iter().flat_map(|l| l.subtables.into_iter())
}

fn kerning(subtable: PositioningSubtable, left: GlyphId, right: GlyphId) -> Option<i16> {
    let PositioningSubtable::Pair(pairs) = subtable else { return None };
    let covered = pairs.coverage().get(left)?;
    let (first, _) = match pairs {
        PairAdjustment::Format1 { sets, .. } => sets.get(covered)?.get(right)?,
        PairAdjustment::Format2 { classes, matrix, .. } => matrix.get((classes.0.get(left), classes.1.get(right)))?,
    };
    Some(first.x_advance)
}
