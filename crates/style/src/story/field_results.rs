//! The results of fields that need only what came before them in the document.

use docx2pdf_parse::Properties;
use docx2pdf_parse::props::Name;
use docx2pdf_scene::{NodeId, Warning, WarningKind};
use rustc_hash::FxHashMap;

use super::passages::{MOST_COPIED_BYTES, Passage};
use super::runs::RunsBuilder;
use super::structure::Stretch;
use super::{Context, Resolver, StoryKind};
use crate::fields::cells::Cells;
use crate::fields::{Bookmark, Code, Counters, DateTime, Field, Locale, References, cited_label, style_name, switches};
use crate::language::Language;
use crate::{Id, Paragraph};

/// Of a bookmark that is longer, only the beginning can be cited.
pub(super) const LONGEST_BOOKMARK: usize = 4096;
pub(super) const MOST_OPEN_BOOKMARKS: usize = 256;

/// What fields need to know about the text before them.
#[derive(Default)]
pub(super) struct FieldMemory {
    pub references: References,
    pub paragraph: Id,
    pub properties: Properties,
    pub passages: FxHashMap<String, Passage>,
    /// The body's words, and its characters other than spaces. None unless it has been read ahead.
    pub word_count: Option<[usize; 2]>,
    /// Whether a formula may read the cells of tables.
    pub keeps_cells: bool,
    /// The bookmarks that layout will be asked about, each with the paragraph that asks.
    pub citations: Vec<(Id, String)>,
    copied_bytes: usize,
    counters: Counters,
    /// By the name of each paragraph style, the label and text of its last paragraph. Only headings are kept.
    headings: FxHashMap<Name, (String, String)>,
    open_bookmarks: Vec<OpenBookmark>,
    /// The bookmarks that began in a paragraph that has not ended.
    unlabelled: Vec<(NodeId, String)>,
}

struct OpenBookmark {
    id: i32,
    name: String,
    /// The paragraph that it began in, and where in that one's text.
    start: (NodeId, usize),
}

impl FieldMemory {
    pub fn new(properties: Properties, decimal: char) -> FieldMemory {
        FieldMemory {
            properties,
            references: References { decimal, ..References::default() },
            ..FieldMemory::default()
        }
    }

    pub fn begin_paragraph(&mut self, id: Id, outline_level: Option<u8>) {
        self.paragraph = id;
        self.counters.begin_paragraph(outline_level);
    }

    pub fn end_paragraph(&mut self, paragraph: &Paragraph, stretches: &[Stretch]) {
        let label = || paragraph.label.as_ref().map(|label| label.text.clone()).unwrap_or_default();
        for (_, name) in self.unlabelled.extract_if(.., |(node, _)| *node == paragraph.node) {
            self.references.bookmarks.entry(name).or_default().label = label();
        }
        for open in &self.open_bookmarks {
            gather(&mut self.references, open, paragraph.node, &paragraph.runs.text);
        }
        for heading in stretches.iter().filter(|stretch| stretch.format.outline_level.is_some()) {
            let (label, text) = heading.label_and_text(paragraph);
            self.headings.insert(heading.format.style.to_lowercase().into(), (label.into(), text.into()));
        }
    }

    pub fn begin_bookmark(&mut self, id: i32, name: &str, builder: &RunsBuilder, context: &Context) {
        let (name, table) = (name.to_lowercase(), context.cell.map(|cell| cell.table));
        let bookmark = Bookmark { paragraph: self.paragraph, table, is_pending: true, ..Bookmark::default() };
        self.references.bookmarks.insert(name.clone(), bookmark);
        self.unlabelled.push((builder.node, name.clone()));
        if self.open_bookmarks.len() < MOST_OPEN_BOOKMARKS {
            self.open_bookmarks.push(OpenBookmark { id, name, start: (builder.node, builder.runs.text.len()) });
        }
    }

    pub fn end_bookmark(&mut self, id: i32, builder: &RunsBuilder) {
        for open in self.open_bookmarks.extract_if(.., |open| open.id == id) {
            gather(&mut self.references, &open, builder.node, &builder.runs.text);
            self.references.bookmarks.entry(open.name).and_modify(|bookmark| bookmark.is_pending = false);
        }
    }

    /// Gives the table's index.
    pub fn add_table(&mut self, cells: Cells) -> usize {
        let index = self.references.tables.len();
        self.references.tables.push(cells);
        for open in &self.open_bookmarks {
            self.references.bookmarks.entry(open.name.clone()).or_default().table.get_or_insert(index);
        }
        index
    }

    pub fn may_still_copy(&self) -> bool {
        self.copied_bytes <= MOST_COPIED_BYTES
    }

    /// Counts the bytes of a copy.
    pub fn may_copy(&mut self, bytes: usize) -> bool {
        self.copied_bytes += bytes;
        self.may_still_copy()
    }

    pub fn missing_bookmarks(&self) -> impl Iterator<Item = (Id, Warning)> {
        self.citations.iter().filter(|(_, name)| self.references.text_of(name).is_none()).map(|(id, name)| {
            let message = format!("a field cites the bookmark {name:.60}, which is missing");
            (*id, Warning::new(WarningKind::NotDrawn, message))
        })
    }
}

/// Adds what a paragraph has of a bookmark.
fn gather(references: &mut References, open: &OpenBookmark, node: NodeId, text: &str) {
    let Some(bookmark) = references.bookmarks.get_mut(&open.name) else { return };
    let part = text.get(if open.start.0 == node { open.start.1 } else { 0 }..).unwrap_or("");
    if !part.is_empty() && bookmark.text.len() < LONGEST_BOOKMARK {
        bookmark.text.extend((!bookmark.text.is_empty()).then_some(' '));
        bookmark.text.push_str(&part[..part.floor_char_boundary(LONGEST_BOOKMARK)]);
    }
}

impl Resolver<'_> {
    /// Counting fields count whether or not their result `is_wanted`.
    pub(super) fn compute(
        &mut self,
        code: &Code,
        field: &Field,
        is_wanted: bool,
        has_separator: bool,
        context: &Context,
    ) -> Option<String> {
        let memory = &mut self.memory;
        let locale = Locale { decimal: memory.references.decimal, language: field.language.as_deref() };
        let result = match code.name.as_str() {
            "SEQ" => memory.counters.sequence(code, field.saved.trim().parse().ok().filter(|_| !is_wanted))?,
            "LISTNUM" => memory.counters.list_number(code),
            "AUTONUM" | "AUTONUMLGL" | "AUTONUMOUT" | "BIDIOUTLINE" => {
                return Some(memory.counters.automatic(code, locale)).filter(|_| is_wanted);
            }
            "SET" => {
                let text =
                    code.argument(1).map(|text| text[..text.floor_char_boundary(LONGEST_BOOKMARK)].to_owned())?;
                let bookmark = Bookmark { text, ..Bookmark::default() };
                memory.references.bookmarks.insert(code.argument(0)?.to_lowercase(), bookmark);
                String::new()
            }
            _ if !is_wanted => return None,
            "STYLEREF" if context.kind != StoryKind::Margin => {
                let (label, text) = memory.headings.get(style_name(code.argument(0)?).as_str())?;
                if code.switches.iter().any(|it| "nrws".contains(it.0)) {
                    cited_label(label, code)
                } else {
                    text.clone()
                }
            }
            "MACROBUTTON" | "GOTOBUTTON" => return Some(code.tail.trim().split_once(' ')?.1.trim_start().to_owned()),
            "MERGEFIELD" => {
                let [before, after] = ['b', 'f'].map(|switch| code.values(switch).next().unwrap_or(""));
                format!("{before}«{}»{after}", code.argument(0)?)
            }
            "MERGEREC" => "«Merge Record #»".to_owned(),
            "MERGESEQ" => "«Merge Sequence #»".to_owned(),
            "HYPERLINK" if !has_separator => code.argument(0)?.to_owned(),
            "DOCVARIABLE" => memory.properties.variable(code.argument(0)?)?.to_owned(),
            "DOCPROPERTY" => {
                let name = code.argument(0)?;
                let value = memory.properties.custom(name).or_else(|| memory.properties.built_in(name))?;
                let date = DateTime::parse(value).filter(|_| value.ends_with('Z') && !code.has('@'));
                date.map_or_else(
                    || value.to_owned(),
                    |date| date.write("", code, Language::or_english(locale.language)),
                )
            }
            "INFO" => {
                let inner = Some(Code::parse(&code.tail)).filter(|inner| inner.name != "INFO")?;
                return self.compute(&inner, field, is_wanted, has_separator, context);
            }
            "DATE" | "TIME" | "CREATEDATE" | "SAVEDATE" | "PRINTDATE" => return self.date(code, locale),
            "NUMWORDS" => memory.word_count?[0].to_string(),
            "NUMCHARS" => memory.word_count?[1].to_string(),
            _ if code.is_property() => code.argument(0).or_else(|| memory.properties.built_in(&code.name))?.to_owned(),
            _ => return None,
        };
        is_wanted.then(|| switches::apply(result, code, locale))
    }

    /// Without a clock, the present is when the document was last saved.
    fn date(&self, code: &Code, locale: Locale<'_>) -> Option<String> {
        let stored = |name| DateTime::parse(self.memory.properties.built_in(name)?);
        let now = || self.options.now.and_then(DateTime::from_unix).or_else(|| stored("SAVEDATE"));
        let language = Language::or_english(locale.language);
        let (date, usual) = match code.name.as_str() {
            "DATE" => (now(), language.date.into()),
            "TIME" => (now(), language.time.into()),
            name => (stored(name), format!("{} {}", language.date, language.time.replace("mm", "mm:ss"))),
        };
        let text = date?.write(code.values('@').next().unwrap_or(&usual), code, language);
        Some(switches::apply_to_text(text, code, locale))
    }
}
