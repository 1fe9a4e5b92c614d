//! What is drawn behind, under and through a line's text.

use docx2pdf_scene::kurbo::{Circle, Shape};
use docx2pdf_scene::{Color, Item, Pt, Stroke};
use docx2pdf_style::props::{BorderStyle, EmphasisMark};
use docx2pdf_style::{Border, Sides};

use super::breaker::Segment;
use super::glyph_run::EM_BOX_MIDDLE;
use super::height::EMPHASIS_ROOM;
use super::justify::Placed;
use super::paint::LinePainter;
use super::script::is_east_asian;
use super::unit::{Extent, Kind, Piece};
use crate::border::{self, Axis};
use crate::geometry::{Area, Interval, point};

fn span_of(placed: &[Placed]) -> Interval {
    placed.first().zip(placed.last()).map(|(first, last)| Interval::new(first.x.start, last.x.end)).unwrap_or_default()
}

impl<'a> LinePainter<'_, 'a> {
    fn piece_of(&self, placed: &Placed) -> &Piece<'a> {
        self.breaker.prepared.piece(placed.unit)
    }

    /// Shading, highlight and borders of runs. Spaces that hang at a wrap stay unpainted.
    pub(super) fn backgrounds(&self, placed: &[Placed], segment: &Segment, items: &mut Vec<Item>) {
        let shows = |it: &Placed| it.unit < segment.ink_end || !self.hangs(segment);
        let fill =
            |it: &Placed| self.piece_of(it).format.highlight.or(self.piece_of(it).format.shading).filter(|_| shows(it));
        let y = Interval::sized(self.top, self.line.needed);
        for stretch in placed.chunk_by(|a, b| fill(a) == fill(b)) {
            items.extend(fill(&stretch[0]).map(|color| Item::Rect(Area { x: span_of(stretch), y }.rect(), color)));
        }
        let border = |it: &Placed| self.piece_of(it).format.border.filter(|_| shows(it));
        for stretch in placed.chunk_by(|a, b| border(a) == border(b)) {
            let Some(border) = border(&stretch[0]) else { continue };
            let extent = stretch.iter().map(|it| self.piece_of(it).extent).fold(Extent::default(), Extent::union);
            let y = Interval::new(self.baseline() - extent.ascent, self.baseline() + extent.descent);
            let (prepared, last) = (self.breaker.prepared, stretch[stretch.len() - 1].unit);
            let x =
                span_of(stretch).widened(Pt::ZERO, prepared.padding_if_cut_after(last) - border::reach(Some(border)));
            border::draw_around(Area { x, y }.grown(Sides::all(border.space)), Sides::all(Some(border)), items);
        }
    }

    fn hangs(&self, segment: &Segment) -> bool {
        segment.end == super::LineEnd::Wrap
    }

    pub(super) fn lines(
        &self,
        piece: &Piece<'_>,
        placed: &[Placed],
        segment: &Segment,
        color: Color,
        items: &mut Vec<Item>,
    ) {
        let (format, metrics) = (piece.format, piece.font.metrics());
        let em = |ems: f32| piece.size * f64::from(ems);
        let baseline = self.baseline() - piece.rise;
        let mut draw = |style, width: Pt, top: Pt, color, is_lined: &dyn Fn(&Placed) -> bool| {
            let line = Border { style, width, space: Pt::ZERO, color, shadow: false };
            for stretch in placed.chunk_by(|a, b| is_lined(a) == is_lined(b)).filter(|stretch| is_lined(&stretch[0])) {
                border::draw(&line, Axis::Horizontal, span_of(stretch), top, items);
            }
        };
        let is_inside = |it: &Placed| it.unit < segment.ink_end;
        if format.strike || format.double_strike {
            let (width, top) = (em(metrics.strikeout_thickness), baseline - em(metrics.strikeout_offset));
            let (style, top) =
                if format.double_strike { (BorderStyle::Double, top - width) } else { (BorderStyle::Single, top) };
            draw(style, width, top, color, &is_inside);
        }
        let Some(underline) = format.underline else { return };
        let is_thin = matches!(underline.line, BorderStyle::Double | BorderStyle::Wave | BorderStyle::DoubleWave);
        let width = em(metrics.underline_thickness)
            * if underline.heavy {
                2.0
            } else if is_thin {
                0.6
            } else {
                1.0
            };
        let is_lined = |it: &Placed| self.is_underlined(it, segment, underline.words_only);
        let top = if self.is_lined_at_the_right(piece, segment) {
            let thickness =
                border::thickness(Some(Border { style: underline.line, width, space: Pt::ZERO, color, shadow: false }));
            baseline - piece.size * (EM_BOX_MIDDLE + 0.5) - thickness
        } else {
            baseline + em(metrics.underline_offset)
        };
        draw(underline.line, width, top, format.underline_color.unwrap_or(color), &is_lined);
    }

    /// A column of Japanese or Korean has its line on the right, and one of Chinese on the left.
    fn is_lined_at_the_right(&self, piece: &Piece<'_>, segment: &Segment) -> bool {
        self.breaker.setting.upright
            && !piece.format.east_asian_language.as_ref().is_some_and(|language| language.starts_with("zh"))
            && self.breaker.prepared.units[segment.units.clone()].iter().any(|unit| is_east_asian(unit.character))
    }

    fn is_underlined(&self, placed: &Placed, segment: &Segment, words_only: bool) -> bool {
        let (prepared, compat) = (self.breaker.prepared, self.breaker.engine.compat);
        let unit = &prepared.units[placed.unit];
        let is_suffix = placed.unit + 1 == prepared.label_end && !unit.has_ink();
        match () {
            _ if words_only => unit.has_ink(),
            _ if is_suffix => {
                let next = (prepared.label_end < prepared.units.len()).then(|| prepared.piece(prepared.label_end));
                compat.underline_tab_in_num_list && next.is_some_and(|next| next.format.underline.is_some())
            }
            _ if placed.unit < segment.ink_end || unit.has_ink() => true,
            _ => compat.ul_trail_space && placed.x.end.fits_in(self.column.end),
        }
    }

    pub(super) fn emphasis(&self, piece: &Piece<'_>, placed: &[Placed], color: Color, items: &mut Vec<Item>) {
        let Some(mark) = piece.format.emphasis else { return };
        let room = piece.size * EMPHASIS_ROOM;
        let rise = if mark == EmphasisMark::UnderDot {
            -piece.extent.descent - room / 3.0
        } else {
            piece.extent.ascent + room / 3.0
        };
        let units = &self.breaker.prepared.units;
        for it in placed.iter().filter(|it| units[it.unit].kind == Kind::Glyph) {
            let center = point(it.x.start + units[it.unit].width() / 2.0, self.baseline() - piece.rise - rise);
            let dot = Circle::new(center, room.0 * 0.3).to_path(0.01);
            items.push(match mark {
                EmphasisMark::Circle => Item::stroked(dot, Stroke::solid(color, room.0 * 0.12)),
                EmphasisMark::Comma => {
                    let slant = docx2pdf_scene::Affine::translate(center.to_vec2())
                        .pre_rotate(0.9)
                        .pre_scale_non_uniform(1.5, 0.6);
                    Item::filled(slant.pre_translate(-center.to_vec2()) * dot, color)
                }
                EmphasisMark::Dot | EmphasisMark::UnderDot => Item::filled(dot, color),
            });
        }
    }
}
