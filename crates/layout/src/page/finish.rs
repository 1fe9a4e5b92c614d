//! Makes a page of its body, its header and footer, and its border.

use std::ops::RangeInclusive;

use docx2pdf_scene::{Item, Page, Pagination, Pt, Tag};
use docx2pdf_style::props::BorderedPages;
use docx2pdf_style::{Id, Sides};

use super::margins::Margins;
use super::page_border;
use super::review;
use crate::border;
use crate::canvas::Canvas;
use crate::engine::Engine;
use crate::facts::PagePlace;
use crate::flow::Setting;

/// A page whose header and footer may still wait for facts about later pages.
pub(super) struct Draft<'a> {
    pub place: PagePlace,
    pub setting: Setting,
    pub body: Canvas<'a>,
    /// The first and last paragraphs on it.
    pub paragraphs: RangeInclusive<Id>,
    /// None on a filler page.
    margins: Option<Margins<'a>>,
}

impl<'a> Draft<'a> {
    pub fn new(place: PagePlace, setting: Setting, body: Canvas<'a>, margins: Margins<'a>) -> Draft<'a> {
        Draft { place, setting, body, paragraphs: Id(0)..=Id(0), margins: Some(margins) }
    }

    pub fn filler(engine: &Engine<'a>, place: PagePlace) -> Draft<'a> {
        let setting = engine.page_setting(place.section, place.number);
        Draft { place, setting, body: Canvas::default(), paragraphs: Id(0)..=Id(0), margins: None }
    }

    /// Whether the header and footer leave the body the same room, now that the pages are known.
    pub fn keeps_its_room(&self, engine: &Engine<'a>) -> bool {
        let needs = &engine.document.margin_dependencies;
        self.margins.as_ref().filter(|_| needs.page_counts || needs.references).is_none_or(|margins| {
            engine.facts.borrow_mut().turn_to(self.place, self.paragraphs.clone());
            engine.margins(self.place, &self.setting).body == margins.body
        })
    }

    pub fn finish(mut self, engine: &Engine<'a>) -> Page {
        let size = self.setting.page.paper.rect().size();
        let Some(mut margins) = self.margins.take() else { return Page { size, items: self.background(engine) } };
        engine.facts.borrow_mut().turn_to(self.place, self.paragraphs.clone());
        let needs = &engine.document.margin_dependencies;
        if needs.page_counts || needs.references || !needs.styles.is_empty() {
            margins = engine.margins(self.place, &self.setting);
        }
        let (border, is_behind) = self.border(engine, &margins);
        let background = self.background(engine);
        let marks = std::mem::take(&mut self.body.marks);
        let furniture = [(Pagination::Header, margins.header), (Pagination::Footer, margins.footer)]
            .map(|(kind, story)| Item::Tagged(Tag::Pagination(kind), story.into_items()));
        let mut layers = [furniture.into(), self.body.into_items(), border];
        if engine.compat.print_body_text_before_header {
            layers.swap(0, 1);
        }
        layers.rotate_right(is_behind.into());
        let page = Page { size, items: background.into_iter().chain(layers.into_iter().flatten()).collect() };
        review::annotate(page, &marks, engine, &self.setting)
    }

    fn background(&self, engine: &Engine<'a>) -> Vec<Item> {
        let (background, paper) = (&engine.document.background, self.setting.page.paper);
        let mut items: Vec<_> = background.color.map(|color| Item::Rect(paper.rect(), color)).into_iter().collect();
        if let Some(fill) = &background.fill {
            items.extend(engine.draw(fill, None, (paper.x.length(), paper.y.length()), &self.setting).0.items);
        }
        if items.is_empty() { items } else { vec![Item::Tagged(Tag::Artifact, items)] }
    }

    /// The page's border, and whether it lies behind the text.
    fn border(&self, engine: &Engine<'_>, margins: &Margins<'_>) -> (Vec<Item>, bool) {
        let (section, settings) = (&engine.document.sections[self.place.section], &engine.document.settings);
        let shows = |pages| pages == BorderedPages::All || (pages == BorderedPages::First) == self.place.opens_section;
        let Some(stated) = section.props.page_borders.as_ref().filter(|stated| shows(stated.pages)) else {
            return (Vec::new(), false);
        };
        let (frame, borders) = (self.setting.page, section.page_borders);
        let inner = if stated.from_page_edge {
            frame.paper.shrunk(borders.map(border::reach))
        } else {
            let mut text = frame.text;
            let surrounds = |setting: bool, story: &Canvas<'_>| setting && !story.occupied.is_empty();
            text.y.start = if surrounds(settings.border_surrounds_header, &margins.header) {
                section.props.header_distance
            } else {
                margins.body.start
            };
            text.y.end = if surrounds(settings.border_surrounds_footer, &margins.footer) {
                frame.paper.y.end - section.props.footer_distance
            } else {
                margins.body.end
            };
            let space: Sides<Pt> = borders.map(|side| side.map_or(Pt::ZERO, |border| border.space));
            text.grown(space)
        };
        (page_border::draw(engine, inner, borders, stated), stated.behind_text)
    }
}
