//! The results of fields that need only what came before them in the document.

use std::sync::Arc;

use docx2pdf_parse::Properties;
use docx2pdf_parse::math::{Element, Kind, Math, Row};
use docx2pdf_parse::props::Name;
use docx2pdf_scene::{NodeId, Pt, Role};
use rustc_hash::FxHashMap;

use super::runs::RunsBuilder;
use super::structure::Stretch;
use super::{Context, Resolver, StoryKind};
use crate::fields::{
    Bookmark, Code, Counters, DateTime, Field, References, barcode, cited_label, equation, style_name, switches,
};
use crate::{Content, Equation, Id, Paragraph, RunFormat, Weighted};

/// Of a bookmark that is longer, only the beginning can be cited.
const LONGEST_BOOKMARK: usize = 4096;
const MOST_OPEN_BOOKMARKS: usize = 256;
/// What Windows-1252 has where Unicode has controls.
const WINDOWS_SIGNS: &str = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/// What fields need to know about the text before them.
#[derive(Default)]
pub(super) struct FieldMemory {
    pub references: References,
    pub paragraph: Id,
    properties: Properties,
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

    pub fn begin_bookmark(&mut self, id: i32, name: &str, builder: &RunsBuilder) {
        let name = name.to_lowercase();
        self.references.bookmarks.insert(name.clone(), Bookmark { paragraph: self.paragraph, ..Bookmark::default() });
        self.unlabelled.push((builder.node, name.clone()));
        if self.open_bookmarks.len() < MOST_OPEN_BOOKMARKS {
            self.open_bookmarks.push(OpenBookmark { id, name, start: (builder.node, builder.runs.text.len()) });
        }
    }

    pub fn end_bookmark(&mut self, id: i32, builder: &RunsBuilder) {
        for open in self.open_bookmarks.extract_if(.., |open| open.id == id) {
            gather(&mut self.references, &open, builder.node, &builder.runs.text);
        }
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
        let result = match code.name.as_str() {
            "SEQ" => memory.counters.sequence(code, field.saved.trim().parse().ok().filter(|_| !is_wanted))?,
            "LISTNUM" => memory.counters.list_number(code),
            "AUTONUM" | "AUTONUMLGL" | "AUTONUMOUT" | "BIDIOUTLINE" => {
                return Some(memory.counters.automatic(code)).filter(|_| is_wanted);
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
                memory.properties.custom(name).or_else(|| memory.properties.built_in(name))?.to_owned()
            }
            "INFO" => {
                let inner = Some(Code::parse(&code.tail)).filter(|inner| inner.name != "INFO")?;
                return self.compute(&inner, field, is_wanted, has_separator, context);
            }
            "DATE" | "TIME" | "CREATEDATE" | "SAVEDATE" | "PRINTDATE" => return self.date(code),
            "AUTHOR" | "TITLE" | "SUBJECT" | "KEYWORDS" | "COMMENTS" | "LASTSAVEDBY" | "REVNUM" | "TEMPLATE"
            | "EDITTIME" | "NUMWORDS" | "NUMCHARS" => {
                code.argument(0).or_else(|| memory.properties.built_in(&code.name))?.to_owned()
            }
            _ => return None,
        };
        is_wanted.then(|| switches::apply(result, code, self.memory.references.decimal))
    }

    /// Without a clock, the present is when the document was last saved.
    fn date(&self, code: &Code) -> Option<String> {
        let stored = |name| DateTime::parse(self.memory.properties.built_in(name)?);
        let now = || self.options.now.and_then(DateTime::from_unix).or_else(|| stored("SAVEDATE"));
        let (date, usual) = match code.name.as_str() {
            "DATE" => (now(), "M/d/yyyy"),
            "TIME" => (now(), "h:mm AM/PM"),
            name => (stored(name), "M/d/yyyy h:mm:ss AM/PM"),
        };
        let text = date?.write(code.values('@').next().unwrap_or(usual), code);
        Some(switches::apply_to_text(text, code, self.memory.references.decimal))
    }

    /// The fields whose result is not plain text. None for any other.
    pub(super) fn draw_field(
        &mut self,
        code: &Code,
        runs: Vec<(String, Arc<RunFormat>)>,
        format: &Arc<RunFormat>,
        builder: &mut RunsBuilder,
    ) -> Option<()> {
        let points =
            |switch| code.values(switch).next()?.parse::<f64>().ok().filter(|it| (1.0..=1584.0).contains(it)).map(Pt);
        let (row, formats): (Row, _) = match code.name.as_str() {
            "SYMBOL" => {
                let simple = Weighted { size: points('s').unwrap_or(format.simple.size), ..format.simple };
                let sized = self.cascade.register(RunFormat { simple, ..RunFormat::clone(format) });
                self.symbol(symbol(code)?, code.values('f').next().map(Name::from), &sized, builder);
                return Some(());
            }
            "EQ" => {
                let characters =
                    runs.iter().enumerate().flat_map(|(index, run)| run.0.chars().map(move |it| (it, index)));
                let characters: Vec<_> = characters.skip_while(|it| it.0.is_whitespace()).skip("EQ".len()).collect();
                let separator = if self.memory.references.decimal == ',' { ';' } else { ',' };
                (equation::read(&characters, separator), runs.into_iter().map(|run| Some(run.1)).collect())
            }
            "BARCODE" => {
                let argument = code.argument(0)?;
                let address = if code.has('b') { self.memory.references.text_of(argument)? } else { argument };
                (barcode::bars(code, address)?, vec![Some(format.clone())])
            }
            "ADVANCE" => (vec![Element { format: 0, kind: Kind::Space(points('r')?) }], vec![Some(format.clone())]),
            _ => return None,
        };
        let node = self.info.structure.add(Some(builder.node), Role::Formula { alt: Some(code.tail.trim().into()) });
        let math = Math { lines: vec![row], align: None, formats };
        builder.push(Content::Equation(Box::new(Equation { math, node, is_field: true })), format);
        Some(())
    }
}

/// The code is decimal or hexadecimal. In a text font, and without `\u`, it is one of Windows-1252.
fn symbol(code: &Code) -> Option<char> {
    let text = code.argument(0)?.to_ascii_lowercase();
    let number = text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| u32::from_str_radix(digits, 16)).ok()?;
    let is_pictorial = code.values('f').any(|font| font == "Symbol" || font.contains("dings"));
    match number {
        0x80..=0x9F if !is_pictorial && !code.has('u') => WINDOWS_SIGNS.chars().nth(number as usize - 0x80),
        0x20..=0xFF if is_pictorial => char::from_u32(0xF000 + number),
        _ => char::from_u32(number),
    }
}
