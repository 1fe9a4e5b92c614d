//! The footnotes at the foot of one column.

use docx2pdf_scene::{Affine, Pt};
use docx2pdf_style::Block;

use super::{Container, Cursor, Flow, Opening, Region, Setting};
use crate::canvas::Canvas;
use crate::engine::Engine;
use crate::geometry::{Area, Interval};

/// What is left of a footnote for the next column.
#[derive(Clone, Debug)]
pub(crate) struct NoteRest {
    note: usize,
    cursor: Cursor,
}

/// A separator or a note, laid out from y = 0.
struct Part<'a> {
    canvas: Canvas<'a>,
    height: Pt,
    after: Pt,
}

pub(crate) struct NoteArea<'a> {
    pub x: Interval,
    /// The notes stand in this many columns, this far apart.
    columns: (usize, Pt),
    /// The separator, then the notes.
    parts: Vec<Part<'a>>,
    pub carried: Vec<NoteRest>,
    /// It takes no further note.
    pub is_closed: bool,
    /// Kept free below the notes for the continuation notice.
    reserved: Pt,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct NoteSnapshot {
    parts: usize,
    carried: usize,
}

impl<'a> NoteArea<'a> {
    pub fn new(x: Interval, columns: usize, gap: Pt) -> NoteArea<'a> {
        NoteArea {
            x,
            columns: (columns.max(1), gap),
            parts: Vec::new(),
            carried: Vec::new(),
            is_closed: false,
            reserved: Pt::ZERO,
        }
    }

    pub fn snapshot(&self) -> NoteSnapshot {
        NoteSnapshot { parts: self.parts.len(), carried: self.carried.len() }
    }

    pub fn restore(&mut self, snapshot: NoteSnapshot) {
        self.parts.truncate(snapshot.parts);
        self.carried.truncate(snapshot.carried);
    }

    pub fn height(&self) -> Pt {
        let reserved = if self.carried.is_empty() { self.reserved } else { Pt::ZERO };
        self.places().zip(&self.parts).map(|((_, top), part)| top + part.height + reserved).fold(Pt::ZERO, Pt::max)
    }

    /// Each part's column and top. A column takes notes until it has its share of their height.
    fn places(&self) -> impl Iterator<Item = (usize, Pt)> {
        let (count, first) = (self.columns.0, self.parts.first().map_or(Pt::ZERO, |separator| separator.height));
        let foot = first + self.parts.iter().skip(1).map(|part| part.height).sum::<Pt>() / count as f64;
        self.parts.iter().scan((0, Pt::ZERO), move |(column, y), part| {
            if *column + 1 < count && y.exceeds(first) && (*y + part.height / 2.0).exceeds(foot) {
                (*column, *y) = (*column + 1, first);
            }
            *y += part.height;
            Some((*column, *y - part.height))
        })
    }

    fn column_width(&self) -> Pt {
        let (count, gap) = self.columns;
        (self.x.length() + gap) / count as f64 - gap
    }

    /// Adds as much of a story as fits in `room`, the height that the whole area may have. Gives the rest, or None if
    /// nothing fits.
    fn add(
        &mut self,
        engine: &Engine<'a>,
        setting: &Setting,
        story: &'a [Block],
        from: &Cursor,
        room: Pt,
        force: bool,
    ) -> Option<Option<Cursor>> {
        let opening = match self.parts.last() {
            _ if *from != Cursor::default() => Opening::Flowed,
            last => last.map_or(Opening::Story, |part| Opening::After(part.after)),
        };
        let area = Area::sized(self.x.start, Pt::ZERO, self.column_width(), room - self.height());
        let region = Region::new(area, opening, force);
        let (canvas, filled) = engine.fill(story, from, region, &setting.within(Container::Note));
        if filled.stop.is_some() && !filled.has_content {
            return None;
        }
        let after = if filled.stop.is_none() { filled.after } else { Pt::ZERO };
        self.parts.push(Part { canvas, height: filled.y + after, after });
        Some(filled.stop.map(|stop| stop.cursor))
    }

    /// Adds a note, or its first lines. If not even they fit, nothing changes. The first note stands under `separator`.
    fn add_note(
        &mut self,
        engine: &Engine<'a>,
        setting: &Setting,
        rest: NoteRest,
        separator: &'a [Block],
        room: Pt,
        force: bool,
    ) -> bool {
        let (separators, before) = (&engine.document.footnote_separators, self.snapshot());
        let whole = |area: &mut Self, story| area.add(engine, setting, story, &Cursor::default(), Pt::ENDLESS, true);
        if self.parts.is_empty() {
            // A legacy page has room for the notice even where no note continues.
            if engine.compat.is_legacy() && !separators.continuation_notice.is_empty() {
                whole(self, &separators.continuation_notice);
                self.reserved = self.parts.pop().map_or(Pt::ZERO, |notice| notice.height);
            }
            whole(self, separator);
        }
        match self.add(engine, setting, &engine.document.footnotes[rest.note].blocks, &rest.cursor, room, force) {
            None => self.restore(before),
            Some(None) => return true,
            Some(Some(cursor)) => {
                self.carried.push(NoteRest { cursor, ..rest });
                whole(self, &separators.continuation_notice);
                return true;
            }
        }
        false
    }

    /// Begins the area with what the column before could not hold.
    pub fn continue_notes(&mut self, engine: &Engine<'a>, setting: &Setting, carried: Vec<NoteRest>, room: Pt) {
        let separator = &engine.document.footnote_separators.continuation;
        for rest in carried {
            if !self.carried.is_empty()
                || !self.add_note(engine, setting, rest.clone(), separator, room, self.parts.is_empty())
            {
                self.carried.push(rest);
            }
        }
    }

    pub fn paint(self, top: Pt, canvas: &mut Canvas<'a>) {
        let (places, pitch): (Vec<_>, _) = (self.places().collect(), self.column_width() + self.columns.1);
        for (mut part, (column, y)) in self.parts.into_iter().zip(places) {
            part.canvas.lower(top + y);
            if column > 0 {
                part.canvas.transform(Affine::translate((pitch.0 * column as f64, 0.0)));
            }
            canvas.absorb(part.canvas);
        }
    }
}

impl Flow<'_, '_> {
    pub(super) fn note_snapshot(&self) -> NoteSnapshot {
        self.notes.as_ref().map(|notes| notes.snapshot()).unwrap_or_default()
    }

    pub(super) fn restore_notes(&mut self, snapshot: NoteSnapshot) {
        self.notes.iter_mut().for_each(|notes| notes.restore(snapshot));
    }

    /// Finds room below `y` for the beginning of each note. When forced, a note that has none waits for the next page.
    /// In a legacy document it also does if the page has other notes.
    pub fn admit_notes(&mut self, called: impl Iterator<Item = usize>, y: Pt, is_forced: bool) -> bool {
        let Some(notes) = &mut self.notes else { return true };
        let may_wait = self.engine.compat.is_legacy() && !self.engine.compat.footnote_layout_like_ww8;
        let separator = &self.engine.document.footnote_separators.first;
        for note in called {
            let rest = NoteRest { note, cursor: Cursor::default() };
            let room = self.region.area.y.end - y;
            if notes.is_closed
                || !notes.carried.is_empty()
                || !notes.add_note(self.engine, self.setting, rest.clone(), separator, room, false)
            {
                if !(is_forced || (may_wait && !notes.parts.is_empty())) {
                    return false;
                }
                notes.carried.push(rest);
            }
        }
        true
    }

    /// How much the note area would grow by taking these notes whole.
    pub fn room_for_notes(&mut self, called: impl Iterator<Item = usize>) -> Pt {
        let (checkpoint, floor) = (self.checkpoint(), self.floor());
        self.admit_notes(called, -Pt::ENDLESS, true);
        let growth = floor - self.floor();
        self.restore(checkpoint);
        growth
    }
}
