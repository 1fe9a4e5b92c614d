//! Divides the body into sections, each with its headers, footers and endnotes.

use std::sync::Arc;

use docx2pdf_parse::body as source;
use docx2pdf_parse::props::{Name, PageVariants, SectionProps};
use rustc_hash::FxHashMap;

use super::{Context, Resolver, StoryKind};
use crate::{Markup, Section, Story};

type Margins = PageVariants<Option<Arc<Story>>>;

impl Resolver<'_> {
    pub(super) fn sections(
        &mut self,
        body: Vec<source::Block>,
        last: SectionProps,
        margin_stories: FxHashMap<Name, Vec<source::Block>>,
    ) -> Vec<Section> {
        // Headers come first, so that the styles which their fields ask for are known while the body is read.
        let stories = self.margin_stories(margin_stories);
        let divided = self.divide(body, last);
        let chapters = divided.iter().filter_map(|(props, _)| props.page_numbering.chapter);
        self.margin_dependencies.styles.extend(chapters.map(|(level, _)| format!("heading {level}")));
        let count = divided.len();
        let (mut headers, mut footers) = (Margins::default(), Margins::default());
        let mut sections = Vec::with_capacity(count);
        for (props, blocks) in divided {
            inherit(&mut headers, &props.headers, &stories);
            inherit(&mut footers, &props.footers, &stories);
            self.lists.begin_section();
            self.notes.begin_section(&props);
            let mut blocks = self.blocks(blocks, &Context::default());
            if sections.len() + 1 == count {
                self.drop_open_fields();
            }
            let by_section = self.cascade.palette.settings.endnotes.follow_text == Some(true) && !props.defer_endnotes;
            let endnotes = if by_section || sections.len() + 1 == count { self.take_endnotes() } else { Vec::new() };
            let endnotes_from = (!endnotes.is_empty()).then_some(blocks.len());
            blocks.extend(endnotes);
            let page_borders = props.page_borders.as_ref().map(|page| self.cascade.palette.borders(&page.borders));
            let (page_borders, headers, footers) = (page_borders.unwrap_or_default(), headers.clone(), footers.clone());
            sections.push(Section { props, page_borders, blocks, endnotes_from, headers, footers });
        }
        sections
    }

    fn margin_stories(&mut self, stories: FxHashMap<Name, Vec<source::Block>>) -> FxHashMap<Name, Arc<Story>> {
        let mut stories: Vec<_> = stories.into_iter().collect();
        stories.sort_by(|a, b| a.0.cmp(&b.0));
        let context = Context { kind: StoryKind::Margin, ..Context::default() };
        let stories = stories.into_iter().map(|(id, blocks)| (id, Arc::new(self.story(blocks, &context)))).collect();
        self.lists.reset();
        stories
    }

    fn divide(&self, body: Vec<source::Block>, last: SectionProps) -> Vec<(SectionProps, Vec<source::Block>)> {
        let (mut sections, mut blocks) = (Vec::new(), Vec::new());
        for block in body {
            let ending = match &block {
                source::Block::Paragraph(paragraph) if !self.mark_is_removed(paragraph) => paragraph.section.clone(),
                _ => None,
            };
            blocks.push(block);
            sections.extend(ending.map(|props| (*props, std::mem::take(&mut blocks))));
        }
        // A document always ends in a paragraph.
        if !matches!(blocks.last(), Some(source::Block::Paragraph(_))) {
            blocks.push(source::Block::Paragraph(source::Paragraph::default()));
        }
        sections.push((last, blocks));
        if self.options.markup == Markup::Original {
            return sections.into_iter().map(|(props, blocks)| (props.original(), blocks)).collect();
        }
        sections
    }
}

/// Each kind of page keeps the previous section's story unless this one names its own.
fn inherit(margins: &mut Margins, ids: &PageVariants<Option<Name>>, stories: &FxHashMap<Name, Arc<Story>>) {
    for (story, id) in
        [(&mut margins.default, &ids.default), (&mut margins.first, &ids.first), (&mut margins.even, &ids.even)]
    {
        if let Some(id) = id {
            *story = stories.get(id).cloned();
        }
    }
}
