//! Frames, drop caps, and the positions of floating tables.

use docx2pdf_parse::drawing::{Align, Base, Place, Position, WrapSide};
use docx2pdf_scene::{Affine, Item, Pt};
use docx2pdf_style::props::{DropCap, FrameProps, FrameWrap, LineRule};
use docx2pdf_style::{Block, Break, Content, Frame, Id, Sides};

use super::position::{AnchorPoint, follows_text, keep_within};
use super::{Exclusion, Float};
use crate::border;
use crate::canvas::Canvas;
use crate::flow::{Cause, Container, Cursor, Flow, Region, Step, Stop};
use crate::geometry::{Area, Interval};

/// A frame or floating table that is laid out, with its area on the page.
pub(crate) struct Framed<'a> {
    pub id: Id,
    pub content: Canvas<'a>,
    pub area: Area,
    pub distance: Sides<Pt>,
    pub wrap: FrameWrap,
    pub follows_text: bool,
    pub rest: Option<Cursor>,
}

/// Horizontal and vertical.
fn positions(props: &FrameProps, default_vertical: Base) -> [Position; 2] {
    // Word stores an alignment to the left as an offset of 0, so another offset replaces it.
    let place = |align, offset: Option<Pt>| match (align, offset.unwrap_or_default()) {
        (None, offset) => Place::Offset(offset),
        (Some(Align::Start), offset) if offset != Pt::ZERO => Place::Offset(offset),
        (Some(align), _) => Place::Aligned(align),
    };
    let is_unpositioned =
        props.y.is_none_or(|y| y == Pt::ZERO) && props.y_align.flatten().is_none() && props.vertical_base.is_none();
    let base = if is_unpositioned || props.y_align == Some(None) {
        Base::Text
    } else {
        props.vertical_base.unwrap_or(default_vertical)
    };
    [
        Position { base: props.horizontal_base.unwrap_or(Base::Text), place: place(props.x_align, props.x) },
        Position { base, place: place(props.y_align.flatten().filter(|_| base != Base::Text), props.y) },
    ]
}

impl<'a> Flow<'_, 'a> {
    /// Where something of a size goes that frame properties position, and whether it moves with the text.
    pub fn locate_frame(
        &self,
        id: Id,
        props: &FrameProps,
        (width, height): (Pt, Pt),
        may_overlap: bool,
    ) -> (Area, bool) {
        let top = self.state.y + self.state.after;
        let at = AnchorPoint {
            paragraph_top: top,
            first_line_top: top,
            line: Interval::sized(top, Pt::ZERO),
            x: &|| Pt::ZERO,
        };
        let [horizontal, vertical] = self.references(&at, Pt::ZERO, true);
        let [x, y] = positions(props, Base::Margin);
        let mut area = Area { x: horizontal.place(x, width), y: vertical.place(y, height) };
        if !follows_text(y) && self.setting.container != Container::Cell {
            area.y = keep_within(area.y, self.setting.page.paper.y);
        }
        area = if may_overlap { area } else { self.clear_of_others(area) };
        (self.canvas.pins.area_of(id).unwrap_or(area), follows_text(y))
    }

    /// Whether a float has pushed its own place in the text out of this region.
    pub fn is_deferred(&self, id: Id) -> bool {
        self.canvas.pins.deferred.contains(&id) && !self.is_forced()
    }

    pub fn add_framed(&mut self, Framed { id, mut content, area, distance, wrap, follows_text, rest }: Framed<'a>) {
        let sides = (wrap != FrameWrap::NotBeside).then_some(WrapSide::Both);
        let exclusion = Exclusion { owner: id, area: area.grown(distance), sides, contour: None, is_framed: true };
        let items = std::mem::take(&mut content.items);
        let float = Float { id, items, behind_text: false, z_order: i64::MIN, follows_text, displaces: None, rest };
        self.add_float(float, area, Some(exclusion), None);
        self.canvas.absorb(content);
    }

    pub fn frame(&mut self, frame: &'a Frame, block: usize) -> Step {
        let first = frame.blocks.first().and_then(Block::as_paragraph).map(|first| &first.format);
        if first.is_some_and(|first| first.page_break_before) && self.would_break_page() {
            return Step::Stopped(Stop { cursor: Cursor::at(block), cause: Cause::BreakBefore });
        }
        let (props, setting) = (&frame.props, self.setting.within(Container::Frame));
        let natural = || self.engine.story_width(&frame.blocks, &setting).most.min(self.region.area.x.length());
        let width = props.width.filter(|width| width.is_positive()).unwrap_or_else(natural);
        let mut x = self.locate_frame(frame.id, props, (width, Pt::ZERO), true).0.x;
        let side = props.horizontal_space.unwrap_or_default();
        if props.drop_cap.flatten() == Some(DropCap::InMargin) && props.horizontal_base != Some(Base::Text) {
            x = Interval::sized(self.region.area.x.start - width - side, width);
        }
        let (mut content, filled) =
            self.engine.fill(&frame.blocks, &Cursor::default(), Region::endless(x, Pt::ZERO), &setting);
        let stated = props.height.filter(|_| props.height_rule != Some(LineRule::Auto)).unwrap_or_default();
        let height = if props.height_rule == Some(LineRule::Exact) && stated.is_positive() {
            stated
        } else {
            filled.bottom().max(stated)
        };
        let may_overlap = first.is_none_or(|first| !first.suppress_overlap);
        let (Area { x: cleared, y }, follows_text) = self.locate_frame(frame.id, props, (width, height), may_overlap);
        if !may_overlap {
            content.transform(Affine::translate(((cleared.start - x.start).0, 0.0)));
            x = cleared;
        }
        let overflows = follows_text && y.end.exceeds(self.floor()) && !self.is_forced();
        if overflows
            || self.is_deferred(frame.id)
            || !self.admit_notes(content.footnotes(), self.state.y, self.is_forced())
        {
            return Step::Refused;
        }
        if filled.y.exceeds(height) {
            content.items = vec![Item::clipped(
                Area { x: self.setting.page.paper.x, y: Interval::sized(Pt::ZERO, height) }.rect(),
                content.items,
            )];
        }
        content.lower(y.start);
        let above = props.vertical_space.unwrap_or_default();
        let borders = first.map(|first| first.borders).unwrap_or_default();
        let distance = Sides {
            top: above,
            bottom: above,
            left: side + border::reach(borders.left),
            right: side + border::reach(borders.right),
        };
        let wrap = props.wrap.unwrap_or(FrameWrap::Around);
        self.add_framed(Framed {
            id: frame.id,
            content,
            area: Area { x, y },
            distance,
            wrap,
            follows_text,
            rest: None,
        });
        match break_in(frame)
            .filter(|_| self.engine.compat.show_breaks_in_frames && self.setting.container == Container::Body)
        {
            Some(cause) => Step::Stopped(Stop { cursor: Cursor::at(block + 1), cause }),
            None => Step::Done { keep: Some(0) },
        }
    }
}

fn break_in(frame: &Frame) -> Option<Cause> {
    let mut spans = frame.blocks.iter().filter_map(Block::as_paragraph).flat_map(|paragraph| &paragraph.runs.spans);
    spans.find_map(|span| match span.content {
        Content::Break(Break::Page) => Some(Cause::PageBreak),
        Content::Break(Break::Column) => Some(Cause::ColumnBreak),
        _ => None,
    })
}
