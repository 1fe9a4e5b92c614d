//! Pagination: which section and number each page has, and when a page can be handed on.

mod body;
mod columns;
mod finish;
mod frame;
mod line_numbers;
mod margins;
mod page_border;
mod review;

use std::ops::ControlFlow;

use docx2pdf_scene::Page;
use docx2pdf_style::props::SectionStart;
use docx2pdf_style::{Block, Id};

use self::body::Progress;
use self::finish::Draft;
use self::line_numbers::LineCounter;
use crate::Error;
use crate::canvas::Mark;
use crate::engine::Engine;
use crate::facts::{Findings, PagePlace};
use crate::flow::{Cursor, Opening, Within};

/// Fields in the body change the pages that they count, so the count is settled in at most this many passes.
const MOST_PASSES: usize = 3;

type Sink<'s> = &'s mut dyn FnMut(Page) -> ControlFlow<()>;

pub(crate) fn paginate<'a>(engine: &Engine<'a>, sink: Sink<'_>) -> Result<(), Error> {
    let body = &engine.document.body_dependencies;
    let passes = if body.page_counts || body.references { MOST_PASSES } else { 1 };
    let (mut drafts, mut handed_on) = (Vec::new(), 0);
    for pass in 1..=passes {
        drafts.clear();
        let mut paginator = Paginator::new(engine);
        while let Some(draft) = paginator.next_page()? {
            ensure_content(engine)?;
            if engine.facts.borrow().has_looked_ahead.get() {
                drafts.extend((draft.place.index >= handed_on).then_some(draft));
                continue;
            }
            handed_on += 1;
            let page = draft.finish(engine);
            ensure_content(engine)?;
            if sink(page).is_break() {
                return Ok(());
            }
        }
        let is_confirmed = engine.facts.borrow_mut().confirm(paginator.findings);
        if pass == passes || is_confirmed && drafts.iter().all(|draft| draft.keeps_its_room(engine)) {
            break;
        }
    }
    let _ = drafts.into_iter().try_for_each(|draft| sink(draft.finish(engine)));
    if engine.is_halted() { Err(Error::Interrupted) } else { Ok(()) }
}

fn ensure_content(engine: &Engine<'_>) -> Result<(), Error> {
    if engine.facts.borrow().lacks_content() { Err(Error::Abridged) } else { Ok(()) }
}

struct Paginator<'e, 'a> {
    engine: &'e Engine<'a>,
    /// None once everything is placed.
    progress: Option<Progress>,
    previous: Option<PagePlace>,
    lines: LineCounter,
    findings: Findings<'a>,
    last_paragraph: Id,
}

impl<'e, 'a> Paginator<'e, 'a> {
    fn new(engine: &'e Engine<'a>) -> Self {
        let start = Progress {
            section: 0,
            cursor: Cursor::default(),
            opening: Opening::Story,
            notes: Vec::new(),
            spill: None,
            opens_section: true,
            restart: None,
        };
        Paginator {
            engine,
            progress: Some(start),
            previous: None,
            lines: LineCounter::default(),
            findings: Findings::default(),
            last_paragraph: Id(0),
        }
    }

    fn next_page(&mut self) -> Result<Option<Draft<'a>>, Error> {
        let Some(progress) = self.progress.take() else { return Ok(None) };
        let (place, is_filler) = self.next_place(&progress);
        if place.index >= self.engine.control.max_pages {
            return Err(Error::TooManyPages);
        }
        self.engine.facts.borrow_mut().turn_to(place, self.last_paragraph..=Id(self.last_paragraph.0 + 1));
        let (mut draft, rest) = if is_filler {
            (Draft::filler(self.engine, place), Some(progress))
        } else {
            body::compose(self.engine, place, &progress)
        };
        if self.engine.is_halted() {
            return Err(Error::Interrupted);
        }
        self.lines.number(self.engine, &mut draft);
        self.record(&mut draft);
        rest.iter().for_each(|rest| self.forget_before(rest));
        (self.progress, self.previous) = (rest, Some(place));
        Ok(Some(draft))
    }

    /// The next page's place, and whether it is a blank one that gets a section onto the right side of the sheet.
    fn next_place(&self, progress: &Progress) -> (PagePlace, bool) {
        let document = self.engine.document;
        let props = &document.sections[progress.section].props;
        let following = self.previous.map_or(1, |previous| previous.number.saturating_add(1));
        let restart = if progress.opens_section { props.page_numbering.start } else { progress.restart };
        let index = self.previous.map_or(0, |previous| previous.index + 1);
        let mut place = PagePlace {
            index,
            number: restart.unwrap_or(following),
            section: progress.section,
            opens_section: progress.opens_section,
        };
        let Some(previous) = self.previous.filter(|_| progress.opens_section) else { return (place, false) };
        let is_odd = |number: i32| number % 2 != 0;
        let has_sides = document.settings.even_and_odd_headers || document.settings.mirror_margins;
        let wants_odd = match props.start {
            SectionStart::OddPage => true,
            SectionStart::EvenPage => false,
            _ if has_sides => is_odd(place.number),
            _ => return (place, false),
        };
        if is_odd(following) != wants_odd && (has_sides || restart.is_none()) {
            return (PagePlace { index, number: following, section: previous.section, opens_section: false }, true);
        }
        place.number = place.number.saturating_add((is_odd(place.number) != wants_odd).into());
        (place, false)
    }

    fn record(&mut self, draft: &mut Draft<'a>) {
        let (findings, place) = (&mut self.findings, draft.place);
        findings.pages += 1;
        *findings.section_pages.entry(place.section).or_default() += 1;
        let (mut rank, mut paragraphs) = (0, None::<(Id, Id)>);
        for mark in &draft.body.marks {
            match *mark {
                Mark::Bookmark(name) => drop(findings.bookmarks.entry(name).or_insert(place)),
                Mark::Footnote(note) if self.engine.document.footnotes[note].page_numbering.is_some() => {
                    findings.footnote_ranks.insert(note, rank);
                    rank += 1;
                }
                Mark::Paragraph(id) => {
                    self.engine.locate_notices(id);
                    paragraphs = Some(paragraphs.map_or((id, id), |(first, last)| (first, last.max(id))))
                }
                _ => {}
            }
        }
        let (first, last) = paragraphs.unwrap_or((self.last_paragraph, self.last_paragraph));
        (draft.paragraphs, self.last_paragraph) = (first..=last, last);
    }

    /// Drops the measured paragraphs that lie behind, so that memory does not grow with the pages.
    fn forget_before(&self, progress: &Progress) {
        let block = self.engine.document.sections[progress.section].blocks.get(progress.cursor.block);
        let block = match (block, &progress.cursor.within) {
            (Some(Block::Table(table)), Within::Table(at)) => {
                table.rows[at.row].cells.iter().find_map(|cell| cell.blocks.first())
            }
            _ => block,
        };
        block.inspect(|block| self.engine.prepared.borrow_mut().drop_before(block.id()));
    }
}
