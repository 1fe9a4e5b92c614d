//! Tables that stand outside the flow.

use std::rc::Rc;

use docx2pdf_parse::drawing::Align;
use docx2pdf_scene::Pt;
use docx2pdf_style::props::{FrameWrap, TablePosition};
use docx2pdf_style::{Block, Table};

use super::fragment::{Bounds, Fragment};
use super::place::conclude;
use super::{Grid, TableCursor};
use crate::canvas::Canvas;
use crate::float::Framed;
use crate::flow::{Container, Cursor, Flow, Step, Within};
use crate::geometry::{Area, Interval};

impl<'a> Flow<'_, 'a> {
    pub(super) fn floating_table(
        &mut self,
        table: &'a Table,
        position: &TablePosition,
        from: &TableCursor,
        block: usize,
    ) -> Step {
        let mut grid = self.grid(table, self.region.area.x);
        let locate = |flow: &Self, height| {
            flow.locate_frame(table.id, &position.frame, (grid.width(), height), table.allow_overlap)
        };
        let (Area { x, mut y }, follows_text) = locate(self, Pt::ZERO);
        let is_continued = *from != TableCursor::default();
        let is_held_by_page = !follows_text
            && (self.engine.compat.is_legacy()
                || position.frame.y_align.flatten().is_some()
                || y.start.exceeds(self.floor()));
        let stays_whole = is_held_by_page || self.engine.compat.do_not_break_wrapped_tables;
        let whole = (stays_whole && self.engine.may_repeat()).then(|| self.height_of(&grid));
        let whole = whole.filter(|height| !is_continued && height.fits_in(self.setting.page.paper.y.length()));
        y = match whole {
            _ if is_continued => Interval::sized(self.state.y, Pt::ZERO),
            Some(height) if follows_text => Interval::sized(y.start.min(self.floor() - height).max(Pt::ZERO), height),
            Some(height) => locate(self, height).0.y,
            None => y,
        };
        let lead = match position.frame.x_align {
            Some(Align::Center) => Pt::ZERO,
            Some(Align::End | Align::Outside) => -grid.lead,
            _ => grid.lead,
        };
        grid.room = x.shifted(lead);
        grid.lead = -table.rows[0].indent.unwrap_or_default();
        let overhang = if whole.is_some() { Pt::ENDLESS } else { Pt::ZERO };
        let mut fragment = Fragment { engine: self.engine, setting: self.setting, grid: &grid, from, rows: Vec::new() };
        let rest =
            fragment.fill(self, Bounds { top: y.start, overhang, most_rows: usize::MAX, is_forced: self.is_forced() });
        let Some(bottom) = fragment.bottom().filter(|_| !self.is_deferred(table.id)) else { return Step::Refused };
        let mut content = Canvas::default();
        fragment.paint(&mut content);
        let area = Area { x: grid.room, y: Interval::new(y.start, bottom) };
        let lets_text_pass =
            self.engine.compat.allow_text_after_floating_table_break && self.setting.container == Container::Body;
        let spill =
            rest.clone().filter(|_| lets_text_pass).map(|rest| Cursor { block, within: Within::Table(Rc::new(rest)) });
        self.add_framed(Framed {
            id: table.id,
            content,
            area,
            distance: position.distance,
            wrap: FrameWrap::Around,
            follows_text,
            rest: spill,
        });
        self.state.has_content |= rest.is_some() || is_continued;
        conclude(rest.filter(|_| !lets_text_pass), None, table, block)
    }

    pub fn continue_floating_table(&mut self, cursor: &Cursor) {
        if let Some(Block::Table(table)) = self.story.get(cursor.block) {
            self.table(table, cursor, usize::MAX);
        }
    }

    /// The height of a table that no page break divides.
    fn height_of(&mut self, grid: &Grid<'a>) -> Pt {
        let (checkpoint, from) = (self.checkpoint(), TableCursor::default());
        let mut fragment = Fragment { engine: self.engine, setting: self.setting, grid, from: &from, rows: Vec::new() };
        let overhang = self.setting.page.paper.y.length() * 2.0;
        let rest = fragment.fill(self, Bounds { top: Pt::ZERO, overhang, most_rows: usize::MAX, is_forced: true });
        self.restore(checkpoint);
        fragment.bottom().filter(|_| rest.is_none()).unwrap_or(Pt::ENDLESS)
    }
}
