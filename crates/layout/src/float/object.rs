//! Anchored pictures, shapes and text boxes.

use std::rc::Rc;

use docx2pdf_parse::drawing::{Anchor, Base, Drawing, Place, Position, Wrap};
use docx2pdf_scene::{Affine, Item, Point, Pt};
use docx2pdf_style::{Id, Object};

use super::Float;
use super::exclusion::{Contour, Exclusion};
use super::position::{AnchorPoint, References, follows_text, keep_within};
use crate::flow::{Container, Flow};
use crate::geometry::{Area, Interval, point};

impl<'a> Flow<'_, 'a> {
    /// Places an object, and says whether its anchor may stay in this region.
    pub fn anchor(&mut self, object: &'a Object, at: &AnchorPoint<'_>) -> bool {
        let drawing = &object.drawing;
        let Some(anchor) = &drawing.anchor else { return true };
        // Wrapping can push an anchor onto the next line after its object has been placed.
        if self.canvas.floats.iter().rev().take(64).any(|float| float.id == object.id) {
            return true;
        }
        let in_cell =
            self.setting.container == Container::Cell && (anchor.layout_in_cell || !self.engine.compat.is_legacy());
        let character = if anchor.horizontal.base == Base::Character { (at.x)() } else { Pt::ZERO };
        let turn = self.setting.page.turn.filter(|_| self.setting.container == Container::Body);
        let references =
            turn.map_or_else(|| self.references(at, character, in_cell), |turn| self.turned_references(at, turn));
        let (drawn, marks) = self.engine.draw(drawing, Some(object), size_of(drawing, references), self.setting);
        let size = (Pt(drawn.size.width), Pt(drawn.size.height));
        let wanted = locate(drawing, anchor, references, size);
        let (area, items) = match turn {
            Some(turn) => upright(wanted, drawn.items, turn),
            None => {
                let confined =
                    || self.confine(wanted.grown(drawing.overhang), anchor, in_cell).shrunk(drawing.overhang);
                let area = self.canvas.pins.area_of(object.id).unwrap_or_else(confined);
                let items = vec![Item::moved((area.x.start.0, area.y.start.0), drawn.items)];
                (area, if self.setting.is_mirrored { vec![Item::transformed(area.y.flip(), items)] } else { items })
            }
        };
        let (behind_text, z_order, follows_text) =
            (anchor.behind_text, anchor.z_order, in_cell || follows_text(anchor.vertical));
        let float = Float { id: object.id, items, behind_text, z_order, follows_text, displaces: None, rest: None };
        let is_deferred = self.canvas.pins.deferred.contains(&object.id);
        let rises_from_line = anchor.vertical.base == Base::Character && area.y.start < at.line.start;
        let is_ignored = self.engine.compat.shape_layout_like_ww8
            && rises_from_line
            && (is_deferred || (area.y.end + at.line.length()).exceeds(self.floor()));
        let exclusion = exclusion_of(object.id, drawing, anchor, area, turn).filter(|_| !is_ignored);
        let earlier = Area { x: self.region.area.x, y: Interval::new(at.first_line_top, at.line.start) };
        self.add_float(float, area, exclusion, Some(earlier));
        self.canvas.marks.extend(marks);
        let takes_room = anchor.wrap != Wrap::None && follows_text;
        let bottom = if in_cell { self.floor() } else { self.range_for(anchor).end };
        // It may move up to stay on the page, but not as far as its own line.
        let fits =
            (wanted.y.end + drawing.overhang.bottom).fits_in(bottom) || (!in_cell && at.line.end.fits_in(area.y.start));
        (!is_deferred || is_ignored) && (!takes_room || fits || self.setting.container == Container::Margin)
    }

    /// From mode 15, an object that moves with the body's text stays between the top and bottom margins.
    fn range_for(&self, anchor: &Anchor) -> Interval {
        let is_held = self.setting.container == Container::Body && !self.engine.compat.is_legacy();
        let page = self.setting.page;
        if is_held && follows_text(anchor.vertical) { page.text.y } else { page.paper.y }
    }

    /// An object that text wraps around stays on the page, or in its cell.
    fn confine(&self, area: Area, anchor: &Anchor, in_cell: bool) -> Area {
        if anchor.wrap == Wrap::None {
            return area;
        }
        let bounds = if in_cell {
            let x = self.setting.cell.unwrap_or(self.setting.page.paper.x);
            Area { x, y: Interval::new(self.region.area.y.start, Pt::ENDLESS) }
        } else {
            Area { y: self.range_for(anchor), ..self.setting.page.paper }
        };
        let area = Area { x: keep_within(area.x, bounds.x), y: keep_within(area.y, bounds.y) };
        if anchor.allow_overlap { area } else { self.clear_of_others(area) }
    }

    /// Moves an area right, or failing that down, until it overlaps no earlier float.
    pub(super) fn clear_of_others(&self, mut area: Area) -> Area {
        // The floats of the header and footer take room from the text, but not from the body's floats.
        let is_own = |other: &&Exclusion| self.canvas.floats.iter().any(|float| float.id == other.owner);
        for other in self.canvas.exclusions.iter().filter(is_own).map(|other| other.area) {
            if !other.overlaps(area) {
                continue;
            }
            let beside = Interval::sized(other.x.end, area.x.length());
            if beside.end.fits_in(self.setting.page.text.x.end) {
                area.x = beside;
            } else {
                area.y = Interval::sized(other.y.end, area.y.length());
            }
        }
        area
    }
}

/// An object keeps its place and its orientation on the page, while the text of a vertical section is turned.
fn upright(on_page: Area, items: Vec<Item>, turn: Affine) -> (Area, Vec<Item>) {
    let back = turn.inverse();
    (on_page.transformed(back), vec![Item::transformed(back.pre_translate(on_page.rect().origin().to_vec2()), items)])
}

fn size_of(drawing: &Drawing, [horizontal, vertical]: [References; 2]) -> (Pt, Pt) {
    let length = |relative: Option<(Base, f64)>, references: References, stated| {
        relative.map_or(stated, |(base, share)| references.interval(base).length() * share)
    };
    (
        length(drawing.relative_width, horizontal, drawing.width),
        length(drawing.relative_height, vertical, drawing.height),
    )
}

/// An offset positions the object itself; an alignment takes its effects in too.
fn locate(
    drawing: &Drawing,
    anchor: &Anchor,
    [horizontal, vertical]: [References; 2],
    (width, height): (Pt, Pt),
) -> Area {
    let along = |references: References, position: Position, length: Pt, before: Pt, after: Pt| match position.place {
        Place::Aligned(_) => references.place(position, length + before + after).widened(-before, -after),
        _ => references.place(position, length),
    };
    let overhang = drawing.overhang;
    Area {
        x: along(horizontal, anchor.horizontal, width, overhang.left, overhang.right),
        y: along(vertical, anchor.vertical, height, overhang.top, overhang.bottom),
    }
}

/// `turn` leads from `area` to the page, on which the polygon stands upright.
fn exclusion_of(owner: Id, drawing: &Drawing, anchor: &Anchor, area: Area, turn: Option<Affine>) -> Option<Exclusion> {
    // The polygon of an object on its side does not turn with it here, so its box serves.
    let is_on_its_side = drawing.overhang.left.min(drawing.overhang.top) < Pt::ZERO;
    let (sides, contour) = match &anchor.wrap {
        Wrap::None => return None,
        Wrap::TopAndBottom => (None, None),
        Wrap::Tight { polygon, through } if polygon.len() > 2 && !is_on_its_side => {
            let turn = turn.unwrap_or_default();
            let Area { x, y } = area.transformed(turn);
            let place = |at: &Point| turn.inverse() * point(x.start + x.length() * at.x, y.start + y.length() * at.y);
            let polygon: Vec<_> = polygon.iter().map(place).collect();
            (Some(anchor.wrap_side), Some(Rc::new(Contour { polygon, distance: anchor.distance, is_open: *through })))
        }
        Wrap::Square | Wrap::Tight { .. } => (Some(anchor.wrap_side), None),
    };
    Some(Exclusion {
        owner,
        area: area.grown(drawing.overhang).grown(anchor.distance),
        sides,
        contour,
        is_framed: false,
    })
}
