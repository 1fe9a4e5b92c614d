//! Fractions and radicals.

use docx2pdf_parse::math::{FractionKind, Row};
use docx2pdf_scene::Pt;

use super::Setter;
use super::frame::{Frame, Style};
use super::glyphs::BRACKET_COVER;

impl Setter<'_, '_> {
    pub fn fraction(&self, kind: FractionKind, numerator: &Row, denominator: &Row, style: Style) -> Frame {
        let style = Style { display: style.has_full_fractions, ..style };
        let inner = match kind {
            _ if self.equation.is_field => style,
            FractionKind::Linear => style,
            FractionKind::Bar | FractionKind::NoBar if !style.display => style.script(),
            _ => Style { display: false, has_full_fractions: !self.settings.small_fractions, ..style },
        };
        let (above, below) = (self.row(numerator, inner), self.row(denominator, inner.cramped()));
        let (rise, drop) = match kind {
            FractionKind::Bar => self.fraction_shifts(&above, &below, style),
            FractionKind::NoBar => self.stack_shifts(&above, &below, style),
            FractionKind::Skewed => return self.skewed(above, below, style),
            FractionKind::Linear => return self.linear(above, below, style),
        };
        let mut frame = Frame::blank(above.width.max(below.width));
        frame.place_centred(above, rise);
        frame.place_centred(below, -drop);
        if kind == FractionKind::Bar {
            let thickness = self.em(self.constants.fraction_rule_thickness, style);
            frame.rule(Pt::ZERO, self.axis(style) - thickness / 2.0, thickness, style.color);
        }
        frame
    }

    fn fraction_shifts(&self, above: &Frame, below: &Frame, style: Style) -> (Pt, Pt) {
        let it = self.constants;
        let figures = match style.display {
            _ if self.equation.is_field => [0.0; 4],
            true => [
                it.fraction_numerator_display_style_shift_up,
                it.fraction_denominator_display_style_shift_down,
                it.fraction_num_display_style_gap_min,
                it.fraction_denom_display_style_gap_min,
            ],
            false => [
                it.fraction_numerator_shift_up,
                it.fraction_denominator_shift_down,
                it.fraction_numerator_gap_min,
                it.fraction_denominator_gap_min,
            ],
        };
        let [rise, drop, gap_above, gap_below] = figures.map(|ems| self.em(ems, style));
        let (axis, half) = (self.axis(style), self.em(it.fraction_rule_thickness, style) / 2.0);
        (rise.max(axis + half + gap_above + above.descent), drop.max(below.ascent + gap_below + half - axis))
    }

    fn stack_shifts(&self, above: &Frame, below: &Frame, style: Style) -> (Pt, Pt) {
        let it = self.constants;
        let figures = if style.display {
            [
                it.stack_top_display_style_shift_up,
                it.stack_bottom_display_style_shift_down,
                it.stack_display_style_gap_min,
            ]
        } else {
            [it.stack_top_shift_up, it.stack_bottom_shift_down, it.stack_gap_min]
        };
        let [rise, drop, gap] = figures.map(|ems| self.em(ems, style));
        let lack = (gap - (rise - above.descent + drop - below.ascent)).max(Pt::ZERO) / 2.0;
        (rise + lack, drop + lack)
    }

    fn skewed(&self, above: Frame, below: Frame, style: Style) -> Frame {
        let across = self.em(self.constants.skewed_fraction_horizontal_gap, style);
        let (axis, half) = (self.axis(style), self.em(self.constants.skewed_fraction_vertical_gap, style) / 2.0);
        let (rise, drop) = (axis + half + above.descent, below.ascent + half - axis);
        let height = above.height() + below.height();
        let slash = self.tall('/', height * BRACKET_COVER, height, style).0.centred_at(axis);
        let (mut frame, middle) = (Frame::default(), above.width + across / 2.0);
        let slash_x = (middle - slash.width / 2.0).max(Pt::ZERO);
        frame.place(above, Pt::ZERO, rise);
        frame.place(slash, slash_x, Pt::ZERO);
        frame.place(below, middle + across / 2.0, -drop);
        frame
    }

    fn linear(&self, mut above: Frame, below: Frame, style: Style) -> Frame {
        let height = self.span(&above, style).max(self.span(&below, style));
        above.append(self.tall('/', height * BRACKET_COVER, height, style).0.centred_at(self.axis(style)));
        above.append(below);
        above
    }

    pub fn radical(&self, degree: Option<&Row>, base: &Row, style: Style) -> Frame {
        let (constants, em) = (self.constants, |ems| self.em(ems, style));
        let base = self.row(base, style.cramped());
        let (thickness, gap) = (em(constants.radical_rule_thickness), em(constants.radical_vertical_gap));
        let room = if style.display { em(constants.radical_display_style_vertical_gap) } else { gap };
        let needed = base.height() + room + thickness;
        let sign = self.tall('√', needed, needed, style).0;
        // The sign's spare height is shared above and below. Low letters count as high as capitals.
        let least_top = base.ascent.max(em(constants.flattened_accent_base_height)) + gap + thickness;
        let top = least_top + (sign.height() - least_top - base.descent).max(Pt::ZERO) / 2.0;
        let mut frame = Frame::default();
        if let Some(degree) = degree {
            let degree = self.row(degree, style.script().script());
            let share = f64::from(constants.radical_degree_bottom_raise);
            let rise = top - sign.height() * (1.0 - share) + degree.descent;
            frame.place(degree, em(constants.radical_kern_before_degree), rise);
            frame.width = (frame.width + em(constants.radical_kern_after_degree)).max(Pt::ZERO);
        }
        let rise = top - sign.ascent;
        frame.append(sign.raised(rise));
        let start = frame.width;
        frame.place(base, start, Pt::ZERO);
        frame.rule(start - thickness / 2.0, top - thickness, thickness, style.color);
        frame.ascent = frame.ascent.max(top + em(constants.radical_extra_ascender));
        frame
    }
}
