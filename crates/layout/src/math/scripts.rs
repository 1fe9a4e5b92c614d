//! Scripts, limits and large operators.

use docx2pdf_parse::math::{Operator, Row};
use docx2pdf_scene::Pt;

use super::Setter;
use super::frame::{Frame, Letter, Style};
use super::glyphs::BRACKET_COVER;
use super::row::reach_of;
use super::symbols::is_integral;

/// What stands below and above.
pub(super) type Pair = [Option<Frame>; 2];

impl Setter<'_, '_> {
    pub fn script_pair(&self, below: Option<&Row>, above: Option<&Row>, style: Style) -> Pair {
        [below.map(|row| self.row(row, style.script().cramped())), above.map(|row| self.row(row, style.script()))]
    }

    /// How far the subscript drops and the superscript rises.
    fn script_shifts(&self, base: &Frame, [sub, sup]: &Pair, style: Style) -> (Pt, Pt) {
        let (constants, em) = (self.constants, |ems| self.em(ems, style));
        let mut drop = em(constants.subscript_shift_down);
        let mut rise =
            em(if style.cramped { constants.superscript_shift_up_cramped } else { constants.superscript_shift_up });
        if base.letter.is_none() {
            drop = drop.max(base.descent + em(constants.subscript_baseline_drop_min));
            rise = rise.max(base.ascent - em(constants.superscript_baseline_drop_max));
        }
        match (sub, sup) {
            (Some(sub), Some(sup)) => {
                rise = rise.max(sup.descent + em(constants.superscript_bottom_min));
                // Word moves both by as much to open the gap between them.
                let gap = rise - sup.descent + drop - sub.ascent;
                let lack = (em(constants.sub_superscript_gap_min) - gap).max(Pt::ZERO) / 2.0;
                (drop + lack, rise + lack)
            }
            (Some(sub), None) => (drop.max(sub.ascent - em(constants.subscript_top_max)), rise),
            (None, Some(sup)) => (drop, rise.max(sup.descent + em(constants.superscript_bottom_min))),
            (None, None) => (drop, rise),
        }
    }

    pub fn scripts_after(&self, mut base: Frame, scripts: Pair, style: Style) -> Frame {
        let (drop, rise) = self.script_shifts(&base, &scripts, style);
        let kerns = base.letter.unwrap_or_default();
        let places =
            [(base.width + kerns.subscript_kern, -drop), (base.width + base.italics + kerns.superscript_kern, rise)];
        for (script, (x, rise)) in scripts.into_iter().zip(places) {
            script.into_iter().for_each(|script| base.place(script, x, rise));
        }
        base
    }

    pub fn scripts_before(&self, base: Frame, scripts: Pair, style: Style) -> Frame {
        let (drop, rise) = self.script_shifts(&base, &scripts, style);
        let widest = scripts.iter().flatten().map(|script| script.width).fold(Pt::ZERO, Pt::max);
        let end = widest + self.em(self.constants.space_after_script, style);
        let mut frame = Frame::blank(end);
        for (script, rise) in scripts.into_iter().zip([-drop, rise]).filter_map(|(script, rise)| Some((script?, rise)))
        {
            let x = end - script.width;
            frame.place(script, x, rise);
        }
        frame.append(base);
        frame
    }

    /// Limits are centred on the base, but follow the slope of an integral.
    pub fn limits(&self, base: Frame, [lower, upper]: Pair, slope: Pt, style: Style) -> Frame {
        let (constants, em) = (self.constants, |ems| self.em(ems, style));
        let (ascent, descent) = (base.ascent, base.descent);
        let mut frame = Frame::blank(lower.iter().chain(&upper).map(|it| it.width + slope).fold(base.width, Pt::max));
        let width = frame.width;
        frame.place_centred(base, Pt::ZERO);
        if let Some(lower) = lower {
            let drop =
                (lower.ascent + em(constants.lower_limit_gap_min)).max(em(constants.lower_limit_baseline_drop_min));
            let x = (width - lower.width - slope) / 2.0;
            frame.place(lower, x, -descent - drop);
        }
        if let Some(upper) = upper {
            let rise =
                (upper.descent + em(constants.upper_limit_gap_min)).max(em(constants.upper_limit_baseline_rise_min));
            let x = (width - upper.width + slope) / 2.0;
            frame.place(upper, x, ascent + rise);
        }
        frame
    }

    pub fn operator(&self, operator: &Operator, style: Style) -> Frame {
        let atoms = self.argument(&operator.operand, style);
        let is_integral = is_integral(operator.character);
        // Word takes the height of a display operator from the constant for delimited formulas.
        let usual =
            if style.display { self.em(self.constants.delimited_sub_formula_min_height, style) } else { Pt::ZERO };
        let least =
            if operator.grows { usual.max(self.span(&reach_of(atoms.iter()), style) * BRACKET_COVER) } else { usual };
        let (sign, form) = self.tall(operator.character, least, least, style);
        let (slope, mut sign) = (sign.italics, sign.centred_at(self.axis(style)));
        let limits = self.script_pair(operator.lower.as_ref(), operator.upper.as_ref(), style);
        let by_default =
            if is_integral { self.settings.stack_integral_limits } else { self.settings.stack_other_limits };
        let frame = if style.display && operator.stacked.unwrap_or(by_default) {
            self.limits(sign, limits, slope, style)
        } else if form == 0 && !is_integral {
            sign.letter = Some(Letter::default());
            self.scripts_after(sign, limits, style)
        } else {
            // The subscript tucks in under the slope.
            (sign.width, sign.italics) = (sign.width - slope, slope);
            let least_width = sign.width + slope;
            let frame = self.scripts_after(sign, limits, style);
            Frame { width: frame.width.max(least_width), ..frame }
        };
        self.applied(frame, &operator.operand, atoms, style)
    }
}
