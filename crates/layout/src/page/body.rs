//! The body of one page: its sections one below the other, and the footnotes under them.

use docx2pdf_scene::{Item, Pt};
use docx2pdf_style::props::{SectionProps, SectionStart, TextDirection, VerticalAlign};

use super::columns::{Band, BandFiller};
use super::finish::Draft;
use super::frame;
use crate::canvas::{Canvas, Mark};
use crate::engine::Engine;
use crate::facts::PagePlace;
use crate::float;
use crate::flow::{Cause, Cursor, NoteArea, NoteRest, Opening, PageFrame, Setting, Within};
use crate::geometry::{Area, Interval};

/// Where the document goes on.
#[derive(Clone)]
pub(super) struct Progress {
    pub section: usize,
    pub cursor: Cursor,
    pub opening: Opening,
    pub notes: Vec<NoteRest>,
    /// Where a floating table goes on that the text has already passed.
    pub spill: Option<Cursor>,
    /// Nothing of the section has been placed yet.
    pub opens_section: bool,
    /// The number of the next page, where a section that began within a page restarts the numbering.
    pub restart: Option<i32>,
}

pub(super) fn compose<'a>(engine: &Engine<'a>, place: PagePlace, from: &Progress) -> (Draft<'a>, Option<Progress>) {
    let setting = engine.page_setting(place.section, place.number);
    let margins = engine.margins(place, &setting);
    let props = &engine.document.sections[place.section].props;
    let (area, transform) = Area { x: setting.page.text.x, y: margins.body }.turned(props.direction);
    let page = PageBody {
        engine,
        place,
        area,
        frame: PageFrame {
            turn: (props.direction != TextDirection::Horizontal).then_some(transform),
            text: Area { y: margins.body, ..setting.page.text },
            ..setting.page
        },
    };
    let (mut body, rest) = float::settle(engine, |canvas| {
        if props.direction == TextDirection::Horizontal {
            canvas
                .exclusions
                .extend([&margins.header, &margins.footer].into_iter().flat_map(|it| it.exclusions.clone()));
        }
        page.fill(canvas, from.clone())
    });
    if props.direction != TextDirection::Horizontal {
        body.transform(transform);
    }
    (Draft::new(place, setting, body, margins), rest)
}

struct PageBody<'e, 'a> {
    engine: &'e Engine<'a>,
    place: PagePlace,
    /// Between the header and the footer, as the text runs.
    area: Area,
    frame: PageFrame,
}

impl<'a> PageBody<'_, 'a> {
    fn props(&self, section: usize) -> &'a SectionProps {
        &self.engine.document.sections[section].props
    }

    fn fill(&self, canvas: &mut Canvas<'a>, mut progress: Progress) -> Option<Progress> {
        let mut bands: Vec<Band<'a>> = Vec::new();
        let mut y = self.area.y;
        let rest = loop {
            let runs_on = self.runs_on(progress.section);
            let band = self.band(canvas, &progress, y, runs_on, &mut bands);
            let spill = canvas.floats.iter_mut().find_map(|float| float.rest.take());
            let (has_ended, rest) = self.after(&band, progress, spill);
            y.start = band.filled.bottom().max(band.bottom);
            let runs_on = runs_on && band.filled.stop.is_none() && !self.is_held_by_notes(&band);
            bands.push(band);
            match rest {
                Some(next) if has_ended && runs_on && next.notes.is_empty() => progress = next,
                rest => break rest,
            }
        };
        let text_end = bands.iter().map(|band| band.bottom).fold(self.area.y.start, Pt::max);
        self.finish(
            canvas,
            bands.into_iter().map(|band| band.notes).filter(|areas| !areas.is_empty()).collect(),
            text_end,
        );
        rest
    }

    /// Whether the next section begins on the page that a section ends on.
    fn runs_on(&self, section: usize) -> bool {
        let this = self.props(section);
        self.engine.document.sections.get(section + 1).map(|next| &next.props).is_some_and(|next| {
            next.start == SectionStart::Continuous
                && next.page_width.approx_eq(this.page_width)
                && next.page_height.approx_eq(this.page_height)
                && next.paper_code.zip(this.paper_code).is_none_or(|(next, this)| next == this)
                && next.direction == this.direction
        })
    }

    /// In a legacy document, footnotes turn a continuous break into a page break.
    fn is_held_by_notes(&self, band: &Band<'_>) -> bool {
        let compat = self.engine.compat;
        compat.is_legacy()
            && !compat.footnote_layout_like_ww8
            && band.notes.iter().any(|notes| notes.height().is_positive())
    }

    fn band(
        &self,
        canvas: &mut Canvas<'a>,
        from: &Progress,
        y: Interval,
        balances: bool,
        above: &mut [Band<'a>],
    ) -> Band<'a> {
        let props = self.props(from.section);
        let mut setting: Setting = self.engine.page_setting(from.section, self.place.number);
        (setting.page.text.y, setting.page.turn) = (self.frame.text.y, self.frame.turn);
        let text = if props.direction == TextDirection::Horizontal { setting.page.text.x } else { self.area.x };
        let columns = frame::columns(props, text);
        // Under `footnoteLayoutLikeWW8`, only text that calls no note may follow a break on a page that has notes.
        let refuses_notes =
            self.engine.compat.is_legacy() && above.iter().any(|band| tallest(&band.notes).is_positive());
        // Sections of one column share a note area. Otherwise the earlier sections' notes keep their room at the foot.
        let shared = above
            .last_mut()
            .filter(|band| columns.len() == 1 && band.notes.len() == 1)
            .and_then(|band| band.notes.pop());
        let reserved: Pt = above.iter().map(|band| tallest(&band.notes)).sum();
        let is_first = above.is_empty();
        let filler = BandFiller {
            engine: self.engine,
            setting,
            columns,
            y: Interval::new(y.start, y.end - reserved),
            is_first,
            refuses_notes,
        };
        filler.fill(canvas, from, shared, balances && !self.engine.compat.no_column_balance)
    }

    /// Whether the band's section has ended, and where the document goes on.
    fn after(&self, band: &Band<'_>, from: Progress, spill: Option<Cursor>) -> (bool, Option<Progress>) {
        let sections = &self.engine.document.sections;
        let notes = band.notes.last().map(|notes| notes.carried.clone()).unwrap_or_default();
        let blocks = &sections[from.section].blocks;
        // A section break right after a page break begins no further page.
        let is_spent = |cursor: &Cursor| match blocks.get(cursor.block).map(|block| block.as_paragraph()) {
            Some(paragraph) => paragraph.is_some_and(|it| it.ends_section && it.runs.is_empty()) && cursor.block > 0,
            None => true,
        };
        let has_next = from.section + 1 < sections.len();
        let (cursor, opening) = match &band.filled.stop {
            Some(stop) if !(is_spent(&stop.cursor) && has_next && spill.is_none()) => {
                let next = blocks.get(stop.cursor.block).and_then(|block| block.as_paragraph());
                let is_asked = stop.cause == Cause::PageBreak && next.is_some_and(|it| it.format.page_break_before);
                let cause = if is_asked { Cause::BreakBefore } else { stop.cause };
                (stop.cursor.clone(), self.opening_after(band, cause, &stop.cursor))
            }
            _ if has_next && spill.is_none() => {
                let opening = Opening::After(band.filled.last_after);
                return (
                    true,
                    Some(Progress {
                        section: from.section + 1,
                        cursor: Cursor::default(),
                        opening,
                        notes,
                        spill,
                        opens_section: true,
                        restart: None,
                    }),
                );
            }
            _ if notes.is_empty() && spill.is_none() => return (true, None),
            _ => (Cursor::at(blocks.len()), Opening::Flowed),
        };
        let opens_section = from.opens_section && from.section != self.place.section && !band.has_content;
        let began_here = from.section != self.place.section;
        let restart =
            self.props(from.section).page_numbering.start.filter(|_| began_here).map(|start| start.saturating_add(1));
        (false, Some(Progress { section: from.section, cursor, opening, notes, spill, opens_section, restart }))
    }

    fn opening_after(&self, band: &Band<'_>, cause: Cause, cursor: &Cursor) -> Opening {
        match cause {
            Cause::Full => Opening::Flowed,
            _ if !self.engine.compat.is_legacy() => Opening::Flowed,
            Cause::BreakBefore => Opening::After(band.filled.after),
            _ if matches!(cursor.within, Within::Paragraph(_)) => Opening::After(band.filled.after),
            _ => Opening::Flowed,
        }
    }

    /// Aligns the text vertically, and sets the notes under it.
    fn finish(&self, canvas: &mut Canvas<'a>, notes: Vec<Vec<NoteArea<'a>>>, text_end: Pt) {
        let props = self.props(self.place.section);
        let floor = self.area.y.end - notes.iter().map(|areas| tallest(areas)).sum();
        let slack = (floor - text_end).max(Pt::ZERO);
        match props.vertical_align {
            VerticalAlign::Top => {}
            VerticalAlign::Center => canvas.lower(slack / 2.0),
            VerticalAlign::Bottom => canvas.lower(slack),
            VerticalAlign::Justified => spread_blocks(canvas, slack),
        }
        let follows_text =
            props.footnotes.follow_text.or(self.engine.document.settings.footnotes.follow_text) == Some(true);
        let mut top = if follows_text { floor - slack } else { floor };
        for areas in notes {
            let height = tallest(&areas);
            for area in areas {
                let slack = if follows_text { Pt::ZERO } else { height - area.height() };
                area.paint(top + slack, canvas);
            }
            top += height;
        }
    }
}

fn tallest(areas: &[NoteArea<'_>]) -> Pt {
    areas.iter().map(NoteArea::height).fold(Pt::ZERO, Pt::max)
}

/// Shares the slack among the gaps between blocks.
fn spread_blocks(canvas: &mut Canvas<'_>, slack: Pt) {
    let starts: Vec<_> = canvas
        .marks
        .iter()
        .filter_map(|mark| if let Mark::BlockStart(item) = mark { Some(*item) } else { None })
        .collect();
    let mut moved = Vec::new();
    for (index, &start) in starts.iter().enumerate().rev() {
        let items = canvas.items.split_off(start.min(canvas.items.len()));
        moved.push(Item::moved((0.0, slack.0 * (index + 1) as f64 / starts.len() as f64), items));
    }
    canvas.items.extend(moved.into_iter().rev());
}
