//! Objects, frames and tables that stand outside the flow, and the room that they take from it.

mod exclusion;
mod frame;
mod object;
mod position;
mod text_box;

use docx2pdf_scene::Item;
use docx2pdf_style::Id;

pub(crate) use exclusion::{Exclusion, Room, room_beside};
pub(crate) use frame::Framed;
pub(crate) use position::AnchorPoint;
pub(crate) use text_box::TextChains;

use crate::canvas::Canvas;
use crate::engine::Engine;
use crate::flow::{Cursor, Flow};
use crate::geometry::Area;

/// A region is laid out again at most this often for the sake of its floats.
const MOST_ROUNDS: usize = 8;

pub(crate) struct Float {
    pub id: Id,
    pub items: Vec<Item>,
    pub behind_text: bool,
    pub z_order: i64,
    /// It moves when the content around it is aligned vertically.
    pub follows_text: bool,
    /// Set where it takes room from content that was placed before it.
    pub displaces: Option<Box<Pin>>,
    /// For a table that goes on in the next region while the text goes on in this one.
    pub rest: Option<Cursor>,
}

/// A float that keeps its place while the region is laid out again around it.
#[derive(Clone)]
pub(crate) struct Pin {
    area: Area,
    exclusion: Exclusion,
}

/// What earlier rounds have decided.
#[derive(Clone, Default)]
pub(crate) struct Pins {
    fixed: Vec<Pin>,
    /// Floats that pushed their own anchor out of the region. They go to the next one with it.
    deferred: Vec<Id>,
}

impl Pins {
    fn area_of(&self, id: Id) -> Option<Area> {
        self.fixed.iter().find(|pin| pin.exclusion.owner == id).map(|pin| pin.area)
    }
}

/// Lays a region out until no float displaces what came before it. A float is positioned from where its anchor first
/// lay, and does not follow when it pushes that anchor down.
pub(crate) fn settle<'a, T>(engine: &Engine<'a>, mut attempt: impl FnMut(&mut Canvas<'a>) -> T) -> (Canvas<'a>, T) {
    let (mut pins, mut round) = (Pins::default(), 0);
    loop {
        let exclusions = pins.fixed.iter().map(|pin| pin.exclusion.clone()).collect();
        let mut canvas = Canvas { exclusions, pins, ..Canvas::default() };
        engine.nesting.update(|depth| depth + 1);
        let result = attempt(&mut canvas);
        engine.nesting.update(|depth| depth - 1);
        pins = std::mem::take(&mut canvas.pins);
        let is_placed = |pin: &Pin| canvas.floats.iter().any(|float| float.id == pin.exclusion.owner);
        let lost = pins.fixed.iter().position(|pin| !is_placed(pin));
        let displacing = canvas.floats.iter().find_map(|float| float.displaces.as_deref());
        match (lost, displacing) {
            _ if round == MOST_ROUNDS || !engine.may_repeat() || engine.is_halted() => return (canvas, result),
            (Some(lost), _) => pins.deferred.push(pins.fixed.remove(lost).exclusion.owner),
            (None, Some(pin)) => pins.fixed.push(pin.clone()),
            (None, None) => return (canvas, result),
        }
        round += 1;
    }
}

impl Flow<'_, '_> {
    /// Records a float. `earlier` is content before it that the canvas does not know of yet.
    fn add_float(&mut self, mut float: Float, area: Area, exclusion: Option<Exclusion>, earlier: Option<Area>) {
        if let Some(exclusion) = exclusion.filter(|_| self.canvas.pins.area_of(float.id).is_none()) {
            let is_hit = |content: &Area| content.y.length().is_positive() && content.overlaps(exclusion.area);
            if self.canvas.occupied.iter().chain(&earlier).any(is_hit) && !self.canvas.pins.deferred.contains(&float.id)
            {
                float.displaces = Some(Box::new(Pin { area, exclusion: exclusion.clone() }));
            }
            self.canvas.exclusions.push(exclusion);
        }
        self.canvas.floats.push(float);
    }
}
