//! A whole document: the main part and those that it refers to.

use std::sync::Arc;

use docx2pdf_scene::{Metadata, Warning, WarningKind};
use rustc_hash::FxHashMap;

use crate::Error;
use crate::body::{Block, NoteKind, StoryReader};
use crate::font_table::{self, FontEntry};
use crate::numbering::Numbering;
use crate::package::{Package, Relationships};
use crate::properties::Properties;
use crate::props::{Name, SectionProps, integer};
use crate::settings::Settings;
use crate::styles::Styles;
use crate::theme::Theme;
use crate::xml::{self, Node, Ns, Tree};

#[derive(Debug)]
pub struct Document {
    pub body: Vec<Block>,
    pub last_section: SectionProps,
    /// Headers and footers, by relationship id.
    pub margin_stories: FxHashMap<Name, Vec<Block>>,
    pub notes: FxHashMap<(NoteKind, i32), Note>,
    pub comments: Vec<Comment>,
    pub styles: Styles,
    pub numbering: Numbering,
    pub settings: Settings,
    pub theme: Theme,
    pub fonts: Vec<FontEntry>,
    pub metadata: Metadata,
    pub properties: Properties,
    pub warnings: Vec<Warning>,
}

#[derive(Debug)]
pub struct Note {
    pub role: NoteRole,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoteRole {
    Normal,
    Separator,
    ContinuationSeparator,
    ContinuationNotice,
}

#[derive(Debug)]
pub struct Comment {
    pub id: i32,
    pub author: Name,
    pub initials: Name,
    pub blocks: Vec<Block>,
    /// The id of the comment that this one answers.
    pub parent: Option<i32>,
    pub resolved: bool,
}

impl Document {
    pub fn read(package: &Package<'_>) -> Result<Document, Error> {
        let main = main_part(package)?;
        let mut parts = Parts { package, relationships: package.relationships(&main), warnings: Vec::new() };
        let mut reader = StoryReader::new(package, &main);
        let (body, sections) = read_body(package, &main, &mut reader)?;
        let settings = parts.of_kind("settings")?.map(|(_, tree)| tree);
        let settings = settings.as_ref().map(Tree::root);
        let color_mapping = settings.and_then(|root| root.child("clrSchemeMapping"));
        let numbering = |(part, tree): Part| Numbering::read(tree.root(), &part, &package.relationships(&part));
        let fonts = |(part, tree): Part| font_table::read(tree.root(), &package.relationships(&part));
        Ok(Document {
            margin_stories: parts.margin_stories(&body, &sections, &mut reader)?,
            notes: parts.notes(&mut reader)?,
            comments: parts.comments(&mut reader)?,
            styles: parts.of_kind("styles")?.map(|(_, tree)| Styles::read(tree.root())).unwrap_or_default(),
            numbering: parts.of_kind("numbering")?.map(numbering).unwrap_or_default(),
            settings: Settings::read(settings, &mut parts.warnings),
            theme: parts.of_kind("theme")?.map(|(_, tree)| Theme::new(tree, color_mapping)).unwrap_or_default(),
            fonts: parts.of_kind("fontTable")?.map(fonts).unwrap_or_default(),
            properties: Properties::read(package, settings),
            metadata: read_metadata(package).unwrap_or_default(),
            warnings: parts.warnings,
            last_section: sections,
            body,
        })
    }
}

fn main_part(package: &Package<'_>) -> Result<String, Error> {
    let relationships = package.relationships("");
    let mut candidates = relationships.parts_of_kind("officeDocument").chain(["word/document.xml"]);
    let found = candidates.find(|part| package.contains(part)).map(str::to_owned);
    found.ok_or_else(|| Error::NotWord("the archive has no main document".into()))
}

fn read_body(
    package: &Package<'_>,
    part: &str,
    reader: &mut StoryReader<'_>,
) -> Result<(Vec<Block>, SectionProps), Error> {
    let (mut body, mut section) = (Vec::new(), SectionProps::default());
    let mut take = |node: Node<'_>| match node.name() {
        "sectPr" => section = SectionProps::read(node),
        _ => reader.block(node, &mut body),
    };
    let tree = xml::parse_streaming(&xml::decode(&package.read(part)?), package.limits(), Some(("body", &mut take)))?;
    if tree.root().ns() != Ns::Word {
        return Err(Error::NotWord(format!("its main part holds a <{}>", tree.root().name())));
    }
    Ok((body, section))
}

fn read_metadata(package: &Package<'_>) -> Option<Metadata> {
    let tree = package.read_xml(package.relationships("").parts_of_kind("core-properties").next()?).ok()?;
    let text = |name| Some(tree.root().child(name)?.text().trim().to_owned()).filter(|text| !text.is_empty());
    Some(Metadata {
        title: text("title"),
        author: text("creator"),
        subject: text("subject"),
        keywords: text("keywords"),
        language: text("language"),
        created: text("created"),
        modified: text("modified"),
    })
}

type Part = (Arc<str>, Tree);

/// The parts beside the main one. A damaged one costs a warning; only a limit fails the document.
struct Parts<'a> {
    package: &'a Package<'a>,
    relationships: Arc<Relationships>,
    warnings: Vec<Warning>,
}

impl Parts<'_> {
    fn read(&mut self, part: Option<&str>) -> Result<Option<Part>, Error> {
        let Some(part) = part.filter(|part| self.package.contains(part)) else { return Ok(None) };
        match self.package.read_xml(part) {
            Ok(tree) => Ok(Some((part.into(), tree))),
            Err(limit @ Error::Limit(_)) => Err(limit),
            Err(error) => {
                self.warnings.push(Warning::new(WarningKind::DamagedPart, format!("{part} is left out: {error}")));
                Ok(None)
            }
        }
    }

    fn of_kind(&mut self, kind: &str) -> Result<Option<Part>, Error> {
        self.read(self.relationships.clone().parts_of_kind(kind).next())
    }

    fn margin_stories(
        &mut self,
        body: &[Block],
        last: &SectionProps,
        reader: &mut StoryReader<'_>,
    ) -> Result<FxHashMap<Name, Vec<Block>>, Error> {
        let sections = body.iter().filter_map(|block| match block {
            Block::Paragraph(paragraph) => paragraph.section.as_deref(),
            Block::Table(_) => None,
        });
        let variants = sections.chain([last]).flat_map(|section| [&section.headers, &section.footers]);
        let mut stories = FxHashMap::default();
        for id in variants.flat_map(|ids| [&ids.default, &ids.first, &ids.even]).flatten() {
            if !stories.contains_key(id)
                && let Some((part, tree)) = self.read(self.relationships.clone().part(id))?
            {
                reader.enter(&part);
                stories.insert(id.clone(), reader.story(tree.root()));
            }
        }
        Ok(stories)
    }

    fn notes(&mut self, reader: &mut StoryReader<'_>) -> Result<FxHashMap<(NoteKind, i32), Note>, Error> {
        let mut notes = FxHashMap::default();
        for (kind, name) in [(NoteKind::Footnote, "footnotes"), (NoteKind::Endnote, "endnotes")] {
            let Some((part, tree)) = self.of_kind(name)? else { continue };
            reader.enter(&part);
            for node in tree.root().children() {
                let role = match node.attr("type") {
                    Some("separator") => NoteRole::Separator,
                    Some("continuationSeparator") => NoteRole::ContinuationSeparator,
                    Some("continuationNotice") => NoteRole::ContinuationNotice,
                    _ => NoteRole::Normal,
                };
                notes.extend(integer(node, "id").map(|id| ((kind, id), Note { role, blocks: reader.story(node) })));
            }
        }
        Ok(notes)
    }

    fn comments(&mut self, reader: &mut StoryReader<'_>) -> Result<Vec<Comment>, Error> {
        let Some((part, tree)) = self.of_kind("comments")? else { return Ok(Vec::new()) };
        let extended = self.of_kind("commentsExtended")?;
        // The extended part knows a comment by the id of its last paragraph.
        let key = |comment| Node::children_named(comment, "p").last()?.attr("paraId");
        let ids: FxHashMap<_, _> =
            tree.root().children().filter_map(|node| key(node).zip(integer(node, "id"))).collect();
        let states = extended.iter().flat_map(|(_, tree)| tree.root().children());
        let states: FxHashMap<_, _> = states.filter_map(|state| Some((state.attr("paraId")?, state))).collect();
        reader.enter(&part);
        let comment = |node| {
            let state = key(node).and_then(|key| states.get(key));
            Some(Comment {
                id: integer(node, "id")?,
                author: node.attr("author").unwrap_or("").into(),
                initials: node.attr("initials").unwrap_or("").into(),
                blocks: reader.story(node),
                parent: state.and_then(|state| ids.get(state.attr("paraIdParent")?).copied()),
                resolved: state.and_then(|state| state.flag("done")).unwrap_or(false),
            })
        };
        Ok(tree.root().children().filter_map(comment).collect())
    }
}
