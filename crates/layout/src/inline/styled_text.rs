//! Finds the stretches of a line that share their text effects.

use docx2pdf_scene::Pt;

use super::justify::Placed;
use super::paint::LinePainter;
use super::unit::{Kind, Payload};
use crate::canvas::Canvas;
use crate::effects::Look;
use crate::geometry::{Area, Interval};

/// How far the tallest letters reach above the baseline, in ems.
const LETTER_HEIGHT: f64 = 0.75;

impl<'a> LinePainter<'_, 'a> {
    /// Has `paint` draw each stretch, and adds its effects.
    pub(super) fn with_effects(
        &self,
        placed: &[Placed],
        canvas: &mut Canvas<'a>,
        paint: impl Fn(&[Placed], &mut Canvas<'a>),
    ) {
        let prepared = self.breaker.prepared;
        let (Some(first), Some(last)) = (placed.iter().map(|it| it.unit).min(), placed.iter().map(|it| it.unit).max())
        else {
            return;
        };
        if prepared.pieces_in(first..last + 1).iter().all(|piece| Look::of(piece.format).is_plain()) {
            return paint(placed, canvas);
        }
        let mut rest = placed;
        while let Some(first) = rest.first() {
            let look = self.look_at(first).unwrap_or_default();
            let length = rest.iter().take_while(|it| self.look_at(it).is_none_or(|own| own == look)).count();
            let (stretch, later) = rest.split_at(length);
            let earlier = std::mem::take(&mut canvas.items);
            paint(stretch, canvas);
            let own = std::mem::replace(&mut canvas.items, earlier);
            let (letters, size) = self.letters(stretch);
            canvas.items.extend(look.apply(own, letters.rect(), size, &self.breaker.engine.document.theme));
            rest = later;
        }
    }

    /// None for what takes no room, and so does not part its neighbours.
    fn look_at(&self, placed: &Placed) -> Option<Look<'a>> {
        let piece = self.breaker.prepared.piece(placed.unit);
        match piece.payload {
            _ if self.breaker.prepared.units[placed.unit].kind == Kind::Marker => None,
            Payload::Text | Payload::Shaped(_) => Some(Look::of(piece.format)),
            _ => Some(Look::default()),
        }
    }

    /// The box of the letters, and the largest size among them.
    fn letters(&self, stretch: &[Placed]) -> (Area, Pt) {
        let prepared = self.breaker.prepared;
        let inked = || stretch.iter().filter(|it| prepared.units[it.unit].has_ink());
        let (first, last) = (inked().next().unwrap_or(&stretch[0]), inked().next_back().unwrap_or(&stretch[0]));
        let size = inked().map(|it| prepared.piece(it.unit).size).fold(Pt(1.0), Pt::max);
        let baseline = self.baseline() - prepared.piece(first.unit).rise;
        let y = Interval::new(baseline - size * LETTER_HEIGHT, baseline);
        (Area { x: Interval::new(first.x.start, last.x.end), y }, size)
    }
}
