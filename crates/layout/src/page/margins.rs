//! Headers and footers.

use docx2pdf_scene::Pt;
use docx2pdf_style::Story;
use docx2pdf_style::props::PageVariants;
use std::sync::Arc;

use super::frame::roomy;
use crate::canvas::Canvas;
use crate::engine::Engine;
use crate::facts::PagePlace;
use crate::flow::{Container, Cursor, Region, Setting};
use crate::geometry::Interval;

pub(super) struct Margins<'a> {
    pub header: Canvas<'a>,
    pub footer: Canvas<'a>,
    /// What they leave to the body.
    pub body: Interval,
}

impl<'a> Engine<'a> {
    /// An object that is positioned from the margin counts from where a tall header or footer has pushed that margin.
    pub(super) fn margins(&self, place: PagePlace, page: &Setting) -> Margins<'a> {
        let margins = self.margins_within(place, page);
        if margins.body == page.page.text.y || (margins.header.floats.is_empty() && margins.footer.floats.is_empty()) {
            return margins;
        }
        let mut pushed = *page;
        pushed.page.text.y = margins.body;
        Margins { body: margins.body, ..self.margins_within(place, &pushed) }
    }

    fn margins_within(&self, place: PagePlace, page: &Setting) -> Margins<'a> {
        let section = &self.document.sections[place.section];
        let setting = page.within(Container::Margin).off_grid().horizontal();
        let answered = self.facts.borrow().answers.len();
        let (props, frame) = (&section.props, page.page);
        let lay_out = |story, top| self.fill(story, &Cursor::default(), Region::endless(frame.text.x, top), &setting);
        let mut margins = Margins { header: Canvas::default(), footer: Canvas::default(), body: frame.text.y };
        if let Some(story) = self.variant(&section.headers, place) {
            let (header, filled) = lay_out(story, props.header_distance);
            margins.header = header;
            if props.margins.top >= Pt::ZERO {
                margins.body.start = margins.body.start.max(filled.bottom());
            }
        }
        if let Some(story) = self.variant(&section.footers, place) {
            let end = frame.paper.y.end - props.footer_distance;
            let (mut footer, filled) = lay_out(story, end);
            let height = filled.bottom() - end;
            if footer.floats.is_empty() {
                footer.lower(-height);
            } else {
                footer = lay_out(story, end - height).0;
            }
            margins.footer = footer;
            if props.margins.bottom >= Pt::ZERO {
                margins.body.end = margins.body.end.min(end - height);
            }
        }
        // They are laid out again once the pages are known, so their answers need not last.
        self.facts.borrow_mut().answers.truncate(answered);
        Margins { body: roomy(margins.body, frame.text.y), ..margins }
    }

    fn variant(&self, stories: &'a PageVariants<Option<Arc<Story>>>, place: PagePlace) -> Option<&'a Story> {
        match () {
            _ if place.opens_section && self.document.sections[place.section].props.title_page => &stories.first,
            _ if place.number % 2 == 0 && self.document.settings.even_and_odd_headers => &stories.even,
            _ => &stories.default,
        }
        .as_deref()
    }
}
