//! What the body's bookmarks hold, read ahead for the fields that cite them from anywhere.

use docx2pdf_parse::body::{Block, Break, Inline, InlineKind, Object};

use super::Resolver;
use super::field_results::{LONGEST_BOOKMARK, MOST_OPEN_BOOKMARKS};
use super::field_survey::{Needs, without_space};
use crate::fields::Bookmark;

/// Of all the copies together, since many fields can cite one long passage.
pub(super) const MOST_COPIED_BYTES: usize = 16 << 20;

/// What a REF shows of a bookmark that is more than plain text.
pub(super) enum Passage {
    /// Its paragraph marks are line breaks.
    Content(Vec<Inline>),
    /// Every saved result has its text already.
    Unchanged,
    /// It holds a table, an equation, ruby or a text box.
    Uncopied,
}

#[derive(Default)]
struct OpenPassage {
    id: i32,
    name: String,
    is_cited: bool,
    text: String,
    content: Vec<Inline>,
    has_fields: bool,
    has_table: bool,
    is_uncopied: bool,
}

#[derive(Default)]
struct Reading {
    open: Vec<OpenPassage>,
    /// For each field that is open, whether its code has ended.
    fields: Vec<bool>,
    tables: usize,
    in_word: bool,
}

/// None for what cannot be in two places.
pub(super) fn copy(inline: &Inline) -> Option<(Inline, usize)> {
    let (kind, bytes) = match &inline.kind {
        InlineKind::Text(text) => (InlineKind::Text(text.clone()), text.len()),
        InlineKind::Symbol { font, character } => (InlineKind::Symbol { font: font.clone(), character: *character }, 0),
        InlineKind::Tab | InlineKind::PositionalTab(_) => (InlineKind::Tab, 0),
        InlineKind::Break(kind) => (InlineKind::Break(*kind), 0),
        InlineKind::Object(object) if object.stories.is_empty() => {
            let copy = Object { drawing: object.drawing.clone(), stories: Vec::new() };
            (InlineKind::Object(Box::new(copy)), 4 * object.drawing.xml.root().signature().len())
        }
        _ => return None,
    };
    Some((
        Inline { props: inline.props.clone(), revisions: inline.revisions.clone(), kind },
        bytes + size_of::<Inline>(),
    ))
}

fn is_formatted(content: &[Inline]) -> bool {
    content.iter().any(|Inline { props, kind, .. }| {
        let has_emphasis = [props.bold, props.italic].contains(&Some(true)) || props.underline.is_some();
        has_emphasis || props.script.is_some() || *props != content[0].props || !matches!(kind, InlineKind::Text(_))
    })
}

impl Resolver<'_> {
    pub(super) fn read_ahead(&mut self, body: &[Block], needs: &Needs) {
        self.memory.keeps_cells = needs.cells;
        if needs.bookmarks || needs.word_count {
            self.first_uncertain = Some(crate::Id(0));
            self.memory.word_count = Some([0, 0]);
            self.read_blocks(body, needs, &mut Reading::default());
        }
    }

    fn read_blocks(&mut self, blocks: &[Block], needs: &Needs, reading: &mut Reading) {
        for block in blocks {
            match block {
                Block::Paragraph(paragraph) => {
                    paragraph.content.iter().for_each(|inline| self.read_inline(inline, needs, reading));
                    self.read_inline(&super::contents::plain(InlineKind::Break(Break::Line)), needs, reading);
                }
                Block::Table(table) => {
                    reading.open.iter_mut().for_each(|open| (open.has_table, open.is_uncopied) = (true, true));
                    reading.tables += 1;
                    table
                        .rows
                        .iter()
                        .flat_map(|row| &row.cells)
                        .for_each(|it| self.read_blocks(&it.blocks, needs, reading));
                    reading.tables -= 1;
                }
            }
        }
    }

    fn read_inline(&mut self, inline: &Inline, needs: &Needs, reading: &mut Reading) {
        match &inline.kind {
            _ if self.drops_any(&inline.revisions) => {}
            InlineKind::BookmarkStart { id, name } => {
                let name = name.to_lowercase();
                self.memory
                    .references
                    .bookmarks
                    .insert(name.clone(), Bookmark { is_pending: true, ..Bookmark::default() });
                let (is_cited, has_table) = (needs.cited.contains_key(&name), reading.tables > 0 && needs.cells);
                let passage = OpenPassage { id: *id, name, is_cited, has_table, ..OpenPassage::default() };
                reading.open.extend((reading.open.len() < MOST_OPEN_BOOKMARKS).then_some(passage));
            }
            InlineKind::BookmarkEnd { id } => {
                reading.open.extract_if(.., |open| open.id == *id).for_each(|open| self.close_passage(open, needs));
            }
            InlineKind::FieldBegin(_) => {
                reading.fields.push(false);
                reading.open.iter_mut().for_each(|open| open.has_fields = true);
            }
            InlineKind::FieldSeparator => reading.fields.last_mut().into_iter().for_each(|has_ended| *has_ended = true),
            InlineKind::FieldEnd => drop(reading.fields.pop()),
            InlineKind::NoteReference { .. } => reading.open.iter_mut().for_each(|open| open.has_fields = true),
            kind if kind.is_mark() || reading.fields.last() == Some(&false) || inline.props.hidden == Some(true) => {}
            kind => {
                let text = if let InlineKind::Text(text) = kind { text } else { " " };
                self.count_words(text, &mut reading.in_word);
                reading.open.iter_mut().for_each(|open| self.extend_passage(open, inline, text));
            }
        }
    }

    fn count_words(&mut self, text: &str, in_word: &mut bool) {
        let Some([words, characters]) = &mut self.memory.word_count else { return };
        for is_ink in text.chars().map(|character| !character.is_whitespace()) {
            *words += usize::from(!std::mem::replace(in_word, is_ink) && is_ink);
            *characters += usize::from(is_ink);
        }
    }

    fn extend_passage(&mut self, open: &mut OpenPassage, inline: &Inline, text: &str) {
        if open.text.len() < LONGEST_BOOKMARK {
            open.text += &text[..text.floor_char_boundary(LONGEST_BOOKMARK)];
        }
        if open.is_cited && !open.is_uncopied {
            let copy = copy(inline).filter(|(_, bytes)| self.memory.may_copy(*bytes));
            open.is_uncopied = copy.is_none();
            open.content.extend(copy.map(|(inline, _)| inline));
        }
    }

    fn close_passage(&mut self, mut open: OpenPassage, needs: &Needs) {
        open.content.pop_if(|last| matches!(last.kind, InlineKind::Break(_)));
        let is_saved = |saved: &String| without_space(&open.text).eq(saved.chars());
        let is_short = open.text.len() < LONGEST_BOOKMARK;
        let is_text = open.content.iter().all(|inline| matches!(inline.kind, InlineKind::Text(_)));
        let passage = needs.cited.get(&open.name).and_then(|saved| match () {
            _ if open.has_fields && is_text && is_short && !open.is_uncopied => None,
            _ if is_short && saved.iter().all(|saved| !saved.is_empty() && is_saved(saved)) => Some(Passage::Unchanged),
            _ if open.is_uncopied => Some(Passage::Uncopied),
            _ => (!is_short || is_formatted(&open.content)).then_some(Passage::Content(open.content)),
        });
        self.memory.passages.extend(passage.map(|passage| (open.name.clone(), passage)));
        let bookmark =
            Bookmark { text: open.text, is_pending: open.has_fields || open.has_table, ..Bookmark::default() };
        self.memory.references.bookmarks.insert(open.name, bookmark);
    }
}
