//! Word boundaries in Thai, Lao, Khmer and Burmese, which are written without spaces.

use icu_segmenter::LineSegmenter;
use icu_segmenter::options::LineBreakOptions;
use unicode_linebreak::{BreakClass, break_property};

use super::unit::{Kind, Unit};

fn needs_dictionary(unit: &Unit) -> bool {
    unit.character >= '\u{E00}' && break_property(unit.character.into()) == BreakClass::ComplexContext
}

pub(super) fn mark(units: &mut [Unit]) {
    if !units.iter().any(needs_dictionary) {
        return;
    }
    let segmenter = LineSegmenter::new_dictionary(LineBreakOptions::default());
    for stretch in units.chunk_by_mut(|a, b| needs_dictionary(a) == needs_dictionary(b)) {
        if !needs_dictionary(&stretch[0]) {
            continue;
        }
        let text: String = stretch.iter().map(|unit| unit.character).collect();
        let mut breaks = segmenter.segment_str(&text).peekable();
        for (unit, (offset, _)) in stretch.iter_mut().zip(text.char_indices()) {
            if breaks.next_if_eq(&offset).is_some() && offset > 0 && unit.kind == Kind::Glyph {
                unit.flags |= Unit::BREAKS_BEFORE;
            }
        }
    }
}
