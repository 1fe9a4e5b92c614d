//! Shares a cluster's text among its glyphs, so that the Unicode map alone gives it back.

use docx2pdf_scene::{BLANK_GLYPH, Glyph};

/// No real cluster has more glyphs, or more than a few times as many bytes.
const LONGEST: usize = 32;

fn is_right_to_left(character: char) -> bool {
    matches!(character, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}')
}

/// Gives the glyphs to show, from left to right, each with what it spells: a character in the order of reading, whatever
/// the glyph's shape, and for the last one the rest. A glyph that is left over spells nothing.
pub fn spell(glyphs: &[Glyph], text: &str, mut show: impl FnMut(&Glyph, &str)) {
    if glyphs.len() > LONGEST || text.len() > 4 * LONGEST {
        return glyphs.iter().for_each(|glyph| show(glyph, ""));
    }
    let characters = || text.split_inclusive(|_| true);
    if !text.starts_with(is_right_to_left) {
        let Some((last, others)) = glyphs.split_last() else { return };
        let (mut own, mut rest) = (characters(), text);
        for glyph in others {
            let character = own.next().unwrap_or_default();
            rest = &rest[character.len()..];
            show(glyph, character);
        }
        return show(last, rest);
    }
    // Most readers turn a right-to-left line round character by character, which would reverse a ligature's letters.
    // So those after its first go to blank glyphs on its left.
    let count = characters().count();
    let blank = Glyph { id: BLANK_GLYPH, ..Glyph::default() };
    let glyphs_and_blanks = std::iter::repeat_n(&blank, count.saturating_sub(glyphs.len())).chain(glyphs);
    let texts = std::iter::repeat_n("", glyphs.len().saturating_sub(count)).chain(characters().rev());
    glyphs_and_blanks.zip(texts).for_each(|(glyph, text)| show(glyph, text));
}
