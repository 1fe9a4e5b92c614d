//! Fills a region (a column, a cell, a text box) with a story's blocks, from a cursor until it is full.

mod gather;
mod lines;
mod notes;
mod paragraph;
mod paragraph_box;
mod setting;
mod spacing;

use std::rc::Rc;

use docx2pdf_scene::Pt;
use docx2pdf_style::Block;

pub(crate) use notes::{NoteArea, NoteRest, NoteSnapshot};
pub(crate) use setting::{Container, PageFrame, Setting};

use crate::canvas::{Canvas, Mark, Snapshot};
use crate::engine::Engine;
use crate::geometry::{Area, Interval};
use crate::table::TableCursor;

/// A place in a story.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cursor {
    pub block: usize,
    pub within: Within,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Within {
    #[default]
    Start,
    /// At a unit.
    Paragraph(usize),
    Table(Rc<TableCursor>),
}

impl Cursor {
    pub fn at(block: usize) -> Cursor {
        Cursor { block, within: Within::Start }
    }
}

/// What becomes of the space before a region's first paragraph.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Opening {
    /// The story begins here. The space stays, unless it is automatic.
    Story,
    /// Text has flowed here, and the space falls away.
    Flowed,
    /// The space stays as far as it exceeds this space after the paragraph before.
    After(Pt),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub area: Area,
    pub opening: Opening,
    /// No later region would be roomier, so the first line or row goes here even if it does not fit.
    pub must_progress: bool,
    /// Whether the paragraphs just before and after the story, in other cells, have the style of its first and its last.
    pub like_neighbours: [bool; 2],
    /// No region follows, and every line that begins in this one is shown.
    pub cuts_off: bool,
}

impl Region {
    pub fn new(area: Area, opening: Opening, must_progress: bool) -> Region {
        Region { area, opening, must_progress, like_neighbours: [false; 2], cuts_off: false }
    }

    /// A region for a whole story, of any height.
    pub fn endless(x: Interval, top: Pt) -> Region {
        Region::new(Area { x, y: Interval::new(top, Pt::ENDLESS) }, Opening::Story, true)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    Full,
    ColumnBreak,
    PageBreak,
    /// The next paragraph asks for a page of its own.
    BreakBefore,
}

#[derive(Clone, Debug)]
pub(crate) struct Stop {
    pub cursor: Cursor,
    pub cause: Cause,
}

#[derive(Clone, Debug)]
pub(crate) struct Filled {
    /// Where the last line or row ends.
    pub y: Pt,
    /// The space after it.
    pub after: Pt,
    /// What the next section's space before is weighed against: a closing paragraph counts though it has no height.
    pub last_after: Pt,
    pub has_content: bool,
    /// None if the story has ended.
    pub stop: Option<Stop>,
}

impl Filled {
    pub fn bottom(&self) -> Pt {
        self.y + self.after
    }
}

/// What placing one block came to.
pub(crate) enum Step {
    /// It is placed to its end. If it keeps with the next block, how many of its lines or rows could stay without it.
    Done {
        keep: Option<usize>,
    },
    /// None of it fits.
    Refused,
    Stopped(Stop),
}

/// All that changes as a flow goes on, apart from what it has drawn.
#[derive(Clone, Copy)]
pub(crate) struct State {
    pub y: Pt,
    pub after: Pt,
    pub has_content: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    state: State,
    canvas: Snapshot,
    notes: NoteSnapshot,
}

/// A block that must stay with the one after it.
struct Kept {
    cursor: Cursor,
    checkpoint: Checkpoint,
    can_stay: usize,
}

pub(crate) struct Flow<'f, 'a> {
    pub engine: &'f Engine<'a>,
    pub setting: &'f Setting,
    pub story: &'a [Block],
    pub region: Region,
    pub canvas: &'f mut Canvas<'a>,
    /// Only the body's own flow places footnotes. The others leave marks for it.
    pub notes: Option<&'f mut NoteArea<'a>>,
    pub state: State,
}

impl<'a> Engine<'a> {
    /// Fills a region that has floats of its own and no footnotes.
    pub fn fill(&self, story: &'a [Block], from: &Cursor, region: Region, setting: &Setting) -> (Canvas<'a>, Filled) {
        crate::float::settle(self, |canvas| Flow::new(self, setting, story, region, canvas).run(from.clone()))
    }
}

impl<'f, 'a> Flow<'f, 'a> {
    pub fn new(
        engine: &'f Engine<'a>,
        setting: &'f Setting,
        story: &'a [Block],
        region: Region,
        canvas: &'f mut Canvas<'a>,
    ) -> Self {
        let state = State { y: region.area.y.start, after: Pt::ZERO, has_content: false };
        Flow { engine, setting, story, region, canvas, notes: None, state }
    }

    pub fn run(mut self, from: Cursor) -> Filled {
        let stop = self.place_blocks(from);
        let State { y, after, has_content } = self.state;
        Filled { y, after, last_after: self.unused_space_after().unwrap_or(after), has_content, stop }
    }

    fn place_blocks(&mut self, mut cursor: Cursor) -> Option<Stop> {
        let mut chain: Vec<Kept> = Vec::new();
        while cursor.block < self.story.len() && !self.engine.is_halted() {
            let checkpoint = self.checkpoint();
            let next = Cursor::at(cursor.block + 1);
            match self.block(&cursor, usize::MAX) {
                Step::Done { keep: Some(can_stay) } if self.setting.container == Container::Body => {
                    chain.push(Kept { cursor, checkpoint, can_stay });
                }
                Step::Done { .. } => chain.clear(),
                Step::Stopped(stop) => return Some(stop),
                Step::Refused => {
                    self.restore(checkpoint);
                    return Some(self.retreat(chain, cursor));
                }
            }
            cursor = next;
        }
        None
    }

    /// Places a block, or at most so many of its lines or rows.
    fn block(&mut self, cursor: &Cursor, most: usize) -> Step {
        if self.setting.container == Container::Body && self.state.has_content {
            self.canvas.marks.push(Mark::BlockStart(self.canvas.items.len()));
        }
        match &self.story[cursor.block] {
            Block::Paragraph(paragraph) => self.paragraph(paragraph, cursor, most),
            Block::Table(table) => self.table(table, cursor, most),
            Block::Frame(frame) => self.frame(frame, cursor.block),
        }
    }

    /// Takes back the blocks that keep with one that did not fit, unless they already begin a page.
    fn retreat(&mut self, chain: Vec<Kept>, refused: Cursor) -> Stop {
        let divisible = chain.iter().rposition(|kept| kept.can_stay > 0);
        let stays =
            |kept: &&Kept| kept.can_stay == 0 && self.region.must_progress && !kept.checkpoint.state.has_content;
        let Some(kept) = chain.get(divisible.unwrap_or(0)).filter(|kept| !stays(kept)) else {
            return Stop { cursor: refused, cause: Cause::Full };
        };
        self.restore(kept.checkpoint);
        if kept.can_stay > 0
            && let Step::Stopped(stop) = self.block(&kept.cursor, kept.can_stay)
        {
            return stop;
        }
        self.restore(kept.checkpoint);
        Stop { cursor: kept.cursor.clone(), cause: Cause::Full }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { state: self.state, canvas: self.canvas.snapshot(), notes: self.note_snapshot() }
    }

    pub fn restore(&mut self, checkpoint: Checkpoint) {
        self.state = checkpoint.state;
        self.canvas.restore(checkpoint.canvas);
        self.restore_notes(checkpoint.notes);
    }

    /// Whether what comes next has to be placed here, fit or not.
    pub fn is_forced(&self) -> bool {
        self.region.must_progress && !self.state.has_content
    }

    /// The lowest that content may reach.
    pub fn floor(&self) -> Pt {
        self.region.area.y.end - self.notes.as_ref().map_or(Pt::ZERO, |notes| notes.height())
    }
}
