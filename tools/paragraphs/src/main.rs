//! Prints a document's settings, sections and resolved paragraphs as JSON, for `tools/fidelity/departures.py`.

mod brief;

use std::collections::HashSet;
use std::error::Error;
use std::sync::Arc;

use docx2pdf_parse::drawing::Wrap;
use docx2pdf_parse::package::Package;
use docx2pdf_parse::{Document, Limits};
use docx2pdf_style::{Block, Content, Object, Paragraph, Resolved, RunFormat, Section, Table};
use serde_json::{Value, json};

use crate::brief::{brief, brief_without};

/// How many of a paragraph's run formats are described.
const MOST_FORMATS: usize = 4;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: docx2pdf-paragraphs DOCX")?;
    let bytes = std::fs::read(path)?;
    let package = Package::open(&bytes, Limits::default())?;
    let resolved = docx2pdf_style::resolve(Document::read_opening(&package, None)?, &Default::default());
    let settings = brief_without(&resolved.settings, &["math", "footnotes", "endnotes", "decimal_symbol"]);
    let sections: Vec<Value> = resolved.sections.iter().map(describe_section).collect();
    println!("{}", json!({"settings": settings, "sections": sections, "paragraphs": list_paragraphs(&resolved)}));
    Ok(())
}

fn describe_section(section: &Section) -> Value {
    let props = &section.props;
    json!({
        "height": props.page_height.0,
        "top": props.margins.top.0.abs(),
        "bottom": props.margins.bottom.0.abs(),
        "properties": brief_without(props, &["headers", "footers", "footnotes", "endnotes", "paper_code"]),
    })
}

fn list_paragraphs(resolved: &Resolved) -> Vec<Value> {
    let mut listing = Listing::default();
    let place = |story, section| Place { story, section, container: None, in_table: false };
    for (index, section) in resolved.sections.iter().enumerate() {
        listing.add_blocks(&section.blocks, place("body", index));
    }
    for note in &resolved.footnotes {
        listing.add_blocks(&note.blocks, place("note", 0));
    }
    let mut seen = HashSet::new();
    for (index, section) in resolved.sections.iter().enumerate() {
        let variants = [&section.headers, &section.footers].map(|all| [&all.first, &all.even, &all.default]);
        for story in variants.into_iter().flatten().flatten().filter(|story| seen.insert(Arc::as_ptr(story))) {
            listing.add_blocks(story, place("margin", index));
        }
    }
    listing.paragraphs
}

#[derive(Clone, Copy)]
struct Place<'a> {
    story: &'static str,
    section: usize,
    /// Describes the cell, frame or text box.
    container: Option<&'a str>,
    in_table: bool,
}

impl Place<'_> {
    fn floating(self, container: &str) -> Place<'_> {
        let story = if self.story == "margin" { self.story } else { "float" };
        Place { story, section: self.section, container: Some(container), in_table: false }
    }
}

#[derive(Default)]
struct Listing {
    paragraphs: Vec<Value>,
}

impl Listing {
    fn add_blocks(&mut self, blocks: &[Block], place: Place<'_>) {
        for block in blocks {
            match block {
                Block::Paragraph(paragraph) => self.add_paragraph(paragraph, place),
                Block::Table(table) => self.add_table(table, place),
                Block::Frame(frame) => {
                    self.add_blocks(&frame.blocks, place.floating(&format!("frame: {}", brief(&frame.props))));
                }
            }
        }
    }

    fn add_table(&mut self, table: &Table, place: Place<'_>) {
        let shape = [brief(&table.width), brief(&table.grid), brief(&table.position)].join(" ");
        let layout = if table.fixed_layout { "fixed" } else { "autofit" };
        for (index, row) in table.rows.iter().enumerate() {
            let splits = if row.cannot_split { " cannot_split" } else { "" };
            for cell in &row.cells {
                let container = format!(
                    "table: {layout} {shape}; row {index}: {}{splits}; cell {:?} over {} rows: {}",
                    brief(&row.height),
                    cell.columns,
                    cell.rows,
                    brief_without(&cell.format, &["edges", "shading"]),
                );
                self.add_blocks(&cell.blocks, Place { container: Some(&container), in_table: true, ..place });
            }
        }
    }

    fn add_paragraph(&mut self, paragraph: &Paragraph, place: Place<'_>) {
        let wraps = |object: &Object| object.drawing.anchor.as_ref().is_some_and(|a| !matches!(a.wrap, Wrap::None));
        let mut properties: Vec<String> = place.container.map(str::to_owned).into_iter().collect();
        properties.extend(describe_formats(paragraph));
        properties.extend(objects(paragraph).map(describe_object));
        self.paragraphs.push(json!({
            "story": place.story,
            "section": place.section,
            "in_table": place.in_table,
            "anchors_float": objects(paragraph).any(wraps),
            "text": text_of(paragraph),
            "properties": properties,
        }));
        for object in objects(paragraph) {
            for story in &object.stories {
                self.add_blocks(story, place.floating(&format!("in {}", describe_object(object))));
            }
        }
    }
}

fn objects(paragraph: &Paragraph) -> impl Iterator<Item = &Object> {
    let spans = paragraph.runs.spans.iter();
    spans.filter_map(|span| if let Content::Object(object) = &span.content { Some(&**object) } else { None })
}

fn text_of(paragraph: &Paragraph) -> String {
    let mut text = paragraph.label.as_ref().map_or(String::new(), |label| format!("{} ", label.text));
    for span in &paragraph.runs.spans {
        text.push_str(match &span.content {
            Content::Text(range) => &paragraph.runs.text[range.clone()],
            Content::Break(_) => "\n",
            Content::Equation(_) => "∑",
            Content::Object(_) => "▣",
            _ => "",
        });
    }
    text
}

fn describe_object(object: &Object) -> String {
    let drawing = &object.drawing;
    let (width, height) = (drawing.width.0, drawing.height.0);
    format!("object: {width:.2} by {height:.2} {} {}", brief(&drawing.overhang), brief(&drawing.anchor))
}

fn describe_formats(paragraph: &Paragraph) -> Vec<String> {
    let describe = |format: &RunFormat| brief_without(format, &["id", "color", "effects", "underline_color"]);
    let label = paragraph.label.iter().map(|label| ("label", &label.format));
    let runs = paragraph.runs.spans.iter().map(|span| ("run", &span.format));
    let mut seen = HashSet::new();
    let formats = label.chain(runs).chain([("mark", &paragraph.mark)]).map(|(role, format)| (role, describe(format)));
    let distinct = formats.filter(|(_, text)| seen.insert(text.clone())).take(MOST_FORMATS);
    let own = format!("format: {}", brief_without(&paragraph.format, &["shading"]));
    [own].into_iter().chain(distinct.map(|(role, text)| format!("{role}: {text}"))).collect()
}
