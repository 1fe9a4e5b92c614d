//! Walks the document once, in reading order, and builds its resolved form.

mod blocks;
mod contents;
mod controls;
mod divisions;
mod equation;
mod field_branches;
mod field_display;
mod field_results;
mod field_state;
mod field_survey;
mod formats;
mod markup;
mod notes;
mod passages;
mod runs;
mod sections;
mod structure;
mod table;
mod table_changes;
mod touching;
mod word_index;

use std::rc::Rc;
use std::sync::Arc;

use docx2pdf_parse::body::NoteKind;
use docx2pdf_parse::divisions::Divisions;
use docx2pdf_parse::props::{Name, RunProps};
use docx2pdf_parse::{Document, NoteRole};
use docx2pdf_scene::{Color, DocumentInfo, Language, NodeId, Warning, WarningKind};

use self::controls::LastControl;
use self::field_results::FieldMemory;
use self::field_state::OpenField;
use self::field_survey::Needs;
use self::markup::Review;
use self::notes::Notes;
use crate::cascade::{Cascade, Edition, Palette, Sheet, TableText};
use crate::fields::{CellAddress, Dependencies, StyledText};
use crate::lists::Lists;
use crate::{Background, Id, Options, Resolved, RunFormat};

pub fn resolve(document: Document, options: &Options) -> Resolved {
    let Document {
        mut body, last_section, mut margin_stories, mut notes, mut comments, settings, theme, fonts, ..
    } = document;
    let sheet = Sheet::new(&document.styles, &settings, Edition::of(&body));
    let mut resolver = Resolver {
        options: *options,
        cascade: Cascade::new(&sheet, Palette { theme: &theme, settings: &settings }, options.markup),
        lists: Lists::new(&document.numbering, &sheet),
        notes: Notes::new(Default::default()),
        review: Review::new(Vec::new()),
        divisions: document.divisions,
        fields: Vec::new(),
        control: None,
        memory: FieldMemory::new(document.properties, settings.decimal_symbol),
        info: DocumentInfo { metadata: document.metadata, ..DocumentInfo::default() },
        warnings: document.warnings,
        notices: Vec::new(),
        styled_texts: Vec::new(),
        body_dependencies: Dependencies::default(),
        margin_dependencies: Dependencies::default(),
        ids: 0,
        first_uncertain: None,
    };
    let normal_text = resolver.plain_format(None);
    let normal_paragraph = resolver.cascade.paragraph(&Arc::default(), None, &resolver.lists).format.clone();
    let stated = [normal_text.language.as_deref(), resolver.info.metadata.language.as_deref()];
    let language = stated.into_iter().flatten().find_map(Language::new);
    resolver.info.metadata.language = language.map(|language| language.as_str().to_owned());
    let mut needs = Needs::default();
    let others = notes.values_mut().map(|note| &mut note.blocks).chain(comments.iter_mut().map(|it| &mut it.blocks));
    others.chain(margin_stories.values_mut()).chain([&mut body]).for_each(|story| resolver.survey(story, &mut needs));
    (resolver.notes, resolver.review) = (Notes::new(notes), Review::new(comments));
    resolver.read_ahead(&body, &needs);
    resolver.rebuild_contents(&mut body);
    let sections = resolver.sections(body, last_section, margin_stories);
    let uncertain = document.is_abridged.then(|| resolver.first_uncertain.unwrap_or(Id(0))..Id(resolver.ids));
    resolver.warnings.extend(formats::unknown_number_formats(&document.numbering, &sections, &settings));
    resolver
        .notices
        .extend(resolver.memory.missing_bookmarks().chain(resolver.notes.unplaced()).filter(|_| !document.is_abridged));
    resolver.warnings.extend(formats::unaligned_borders(&sections, &settings));
    let background = resolver.background(document.background);
    let references = std::mem::take(&mut resolver.memory.references);
    let footnote_separators = resolver.footnote_separators();
    let endnote_continuation = resolver.separator(NoteKind::Endnote, NoteRole::ContinuationSeparator);
    let line_number_format = resolver.plain_format(sheet.id_of("line number").cloned());
    resolver.notices.sort_by_key(|notice| notice.0);
    let Resolver {
        notes, review, info, warnings, notices, styled_texts, body_dependencies, margin_dependencies, ..
    } = resolver;
    Resolved {
        sections,
        footnotes: notes.footnotes,
        footnote_separators,
        endnote_continuation,
        comments: review.comments,
        normal_text,
        normal_paragraph,
        line_number_format,
        styled_texts,
        body_dependencies,
        margin_dependencies,
        references,
        uncertain,
        settings,
        theme,
        fonts,
        info,
        warnings,
        notices,
        background,
    }
}

struct Resolver<'a> {
    options: Options,
    cascade: Cascade<'a>,
    lists: Lists<'a>,
    notes: Notes,
    review: Review,
    divisions: Divisions,
    /// The fields that have begun and not ended in the current story, outermost first.
    fields: Vec<OpenField>,
    control: Option<LastControl>,
    memory: FieldMemory,
    info: DocumentInfo,
    warnings: Vec<Warning>,
    notices: Vec<(Id, Warning)>,
    styled_texts: Vec<StyledText>,
    body_dependencies: Dependencies,
    margin_dependencies: Dependencies,
    ids: u32,
    first_uncertain: Option<Id>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum StoryKind {
    #[default]
    Body,
    /// A header or footer.
    Margin,
    Note,
    Comment,
}

/// What surrounds a block.
#[derive(Clone, Default)]
struct Context {
    kind: StoryKind,
    in_text_box: bool,
    table: Option<Rc<TableText>>,
    parent: Option<NodeId>,
    /// Known only where a formula may ask.
    cell: Option<CellAddress>,
    /// The HTML `div` of the table row that it lies in.
    division: Option<i32>,
}

impl Resolver<'_> {
    fn next_id(&mut self) -> Id {
        self.ids += 1;
        Id(self.ids - 1)
    }

    /// A warning about the current paragraph.
    fn notice(&mut self, warning: Warning) {
        self.notices.push((self.memory.paragraph, warning));
    }

    fn notice_language(&mut self, language: &str) {
        let message = format!("numbers in words, and dates, are written in English, not in {language:.40}");
        let warning = Warning::new(WarningKind::Unsupported, message);
        if self.notices.last().is_none_or(|last| last.1 != warning) {
            self.notice(warning);
        }
    }

    /// Word shows it only if the settings say so. White is the paper's own colour.
    fn background(&self, stated: Option<docx2pdf_parse::Background>) -> Background {
        let palette = self.cascade.palette;
        let Some(stated) = stated.filter(|_| palette.settings.shows_background) else { return Background::default() };
        Background { color: palette.color(&stated.color).filter(|color| *color != Color::WHITE), fill: stated.fill }
    }

    /// Text of the default paragraph style, in a character style if one is given.
    fn plain_format(&mut self, style: Option<Name>) -> Arc<RunFormat> {
        let paragraph = self.cascade.paragraph(&Arc::default(), None, &self.lists);
        self.cascade.run(&paragraph.base, &Arc::new(RunProps { style, ..RunProps::default() }))
    }

    fn dependencies(&mut self, context: &Context) -> &mut Dependencies {
        if context.kind == StoryKind::Margin { &mut self.margin_dependencies } else { &mut self.body_dependencies }
    }
}
