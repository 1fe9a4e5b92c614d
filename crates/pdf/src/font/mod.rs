//! Fonts: which glyphs of which faces are used, and what each spells. A glyph's code is its place in the subset.

mod embed;
mod unicode_map;

use std::sync::Arc;

use docx2pdf_scene::Typeface;
use pdf_writer::Ref;
use rustc_hash::FxHashMap;

use crate::Conformance;
use crate::file::File;

#[derive(Default)]
pub struct Fonts {
    all: Vec<Font>,
    by_key: FxHashMap<u64, usize>,
}

pub struct Font {
    pub id: Ref,
    face: Arc<dyn Typeface>,
    /// By glyph id; 0 for those not used.
    codes: Vec<u16>,
    /// By code.
    used: Vec<UsedGlyph>,
}

struct UsedGlyph {
    id: u16,
    /// In thousandths of an em.
    width: f32,
    text: Box<str>,
    /// The glyph has stood for `text` by itself. Until then `text` is only a guess, from a cluster that it was in.
    settled: bool,
}

impl Fonts {
    pub fn index_of(&mut self, face: &Arc<dyn Typeface>, file: &mut File<'_>) -> usize {
        *self.by_key.entry(face.key()).or_insert_with(|| {
            let missing = UsedGlyph { text: "\u{FFFD}".into(), settled: true, ..UsedGlyph::new(&**face, 0, "") };
            self.all.push(Font { id: file.reserve(), face: face.clone(), codes: Vec::new(), used: vec![missing] });
            self.all.len() - 1
        })
    }

    pub fn get(&self, index: usize) -> &Font {
        &self.all[index]
    }

    pub fn get_mut(&mut self, index: usize) -> &mut Font {
        &mut self.all[index]
    }

    pub fn write(self, file: &mut File<'_>, conformance: Conformance) {
        for font in self.all {
            let ids = embed::Ids::reserve(file, conformance);
            file.later(move |batch| embed::write(batch, &font, &ids));
        }
    }
}

impl UsedGlyph {
    fn new(face: &dyn Typeface, id: u16, cluster: &str) -> UsedGlyph {
        let width = crate::content::real((f64::from(face.advance(id)) * 1e5).round() / 100.0);
        let guess = cluster.chars().next().filter(|first| is_mappable(*first)).unwrap_or('\u{FFFD}');
        UsedGlyph { id, width, text: guess.to_string().into(), settled: false }
    }
}

/// PDF/A and PDF/UA bar these from a Unicode map.
fn is_mappable(character: char) -> bool {
    !matches!(character, '\0' | '\u{FEFF}' | '\u{FFFE}')
}

impl Font {
    /// The glyph's code and width, and whether the Unicode map gives `text` for it. `alone` says that the glyph is its
    /// whole cluster.
    pub fn encode(&mut self, glyph: u16, text: &str, alone: bool) -> (u16, f32, bool) {
        const LONGEST_ENTRY: usize = 64;
        // Were it otherwise, one no-break space could claim the glyph, and every later space would need a correction.
        let text = if text == "\u{A0}" { " " } else { text };
        let slot = usize::from(glyph);
        if self.codes.len() <= slot {
            self.codes.resize(slot + 1, 0);
        }
        if self.codes[slot] == 0 && glyph != 0 {
            self.codes[slot] = self.used.len() as u16;
            self.used.push(UsedGlyph::new(&*self.face, glyph, text));
        }
        let code = self.codes[slot];
        let used = &mut self.used[usize::from(code)];
        if alone && !used.settled && (1..=LONGEST_ENTRY).contains(&text.len()) && text.chars().all(is_mappable) {
            (used.text, used.settled) = (text.into(), true);
        }
        (code, used.width, used.settled && *used.text == *text)
    }
}
