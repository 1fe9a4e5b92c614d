//! What stands around a row: brackets, accents, bars, braces and borders.

use docx2pdf_parse::math::{Borders, Delimiters, Phantom, Row};
use docx2pdf_scene::kurbo::{Line, Shape};
use docx2pdf_scene::{Item, Pt, Stroke};

use super::Setter;
use super::frame::{Frame, Style};
use super::glyphs::BRACKET_COVER;
use super::row::{Atom, reach_of};
use super::symbols::Class;

/// A bracket that is built from parts covers this much of its content.
const BUILT_COVER: f64 = 0.95;
/// Just enough for brackets around like ones to take the next size.
const NESTED_GROWTH: f64 = 1.01;

impl Setter<'_, '_> {
    /// The height of a box around a frame that is centred on the axis.
    pub fn span(&self, frame: &Frame, style: Style) -> Pt {
        (frame.ascent - self.axis(style)).max(frame.descent + self.axis(style)) * 2.0
    }

    pub fn delimited(&self, delimiters: Delimiters, rows: &[Row], style: Style) -> Atom {
        let rows: Vec<_> = rows.iter().map(|row| self.argument(row, style)).collect();
        let all = reach_of(rows.iter().flatten());
        let (height, middle) = match delimiters {
            Delimiters { grow: false, .. } => (Pt::ZERO, self.axis(style)),
            Delimiters { match_shape: true, .. } => (all.height(), (all.ascent - all.descent) / 2.0),
            _ => (self.span(&all, style), self.axis(style)),
        };
        let inside = rows.iter().flatten().filter_map(|atom| atom.frame.brackets);
        let inner = inside.filter(|it| Some(it.0) == delimiters.opening).map(|it| it.1).fold(Pt::ZERO, Pt::max);
        let above_inner = if delimiters.grow { inner * NESTED_GROWTH } else { Pt::ZERO };
        let [least, full] = [BRACKET_COVER, BUILT_COVER].map(|cover| (height * cover).max(above_inner));
        let (mut parts, mut has_grown) = (Vec::new(), false);
        let mut bracket = |character: Option<char>, class, parts: &mut Vec<Atom>| {
            let Some(character) = character.map(angle_bracket) else { return };
            let (bracket, form) = self.tall(character, least, full, style);
            // Scripts sit on a bracket of the plain size as on a letter.
            let letter = (form == 0).then(Default::default);
            let brackets = delimiters.opening.map(|opening| (opening, bracket.height()));
            parts.push(Atom::new(class, Frame { letter, brackets, ..bracket.centred_at(middle) }));
            has_grown |= form > 0;
        };
        bracket(delimiters.opening, Class::Opening, &mut parts);
        for (index, mut row) in rows.into_iter().enumerate() {
            bracket(delimiters.separator.filter(|_| index > 0), Class::Ordinary, &mut parts);
            row.last_mut().into_iter().for_each(|last| last.frame = std::mem::take(&mut last.frame).closed());
            parts.append(&mut row);
        }
        bracket(delimiters.closing, Class::Closing, &mut parts);
        Atom::of_parts(if has_grown { Class::Grown } else { Class::Ordinary }, parts)
    }

    pub fn accent(&self, character: char, base: &Row, style: Style) -> Frame {
        let mut base = self.base(base, style.cramped());
        let is_one_letter = base.items.len() == 1 && base.letter.is_some();
        let mut mark = self.wide(character, if is_one_letter { Pt::ZERO } else { base.width * 0.7 }, style);
        if matches!(character, '\u{304}' | '\u{305}' | '\u{33F}') && !is_one_letter {
            mark = mark.stretched_to(base.width);
        }
        let inset = base.letter.filter(|_| is_one_letter).map_or(base.width / 2.0, |letter| letter.accent_inset);
        let is_below = !mark.ascent.is_positive();
        let above = (base.ascent - self.em(self.constants.accent_base_height, style)).max(Pt::ZERO);
        // A mark that is no combining accent lies too low to clear its base.
        let above = above.max(base.ascent + mark.descent + self.em(self.constants.upper_limit_gap_min, style) / 2.0);
        let (width, italics, letter, x) =
            (base.width, base.italics, base.letter, base.width - inset - mark.width / 2.0);
        let rise = if is_below { -base.descent } else { above };
        base.place(mark, x, rise);
        Frame { width, italics, letter, ..base }
    }

    pub fn bar(&self, base: &Row, above: bool, style: Style) -> Frame {
        let (it, em) = (self.constants, |ems| self.em(ems, style));
        let mut frame = self.row(base, if above { style.cramped() } else { style });
        if above {
            frame.rule(
                Pt::ZERO,
                frame.ascent + em(it.overbar_vertical_gap),
                em(it.overbar_rule_thickness),
                style.color,
            );
            frame.ascent += em(it.overbar_extra_ascender);
        } else {
            let thickness = em(it.underbar_rule_thickness);
            frame.rule(Pt::ZERO, -frame.descent - em(it.underbar_vertical_gap) - thickness, thickness, style.color);
            frame.descent += em(it.underbar_extra_descender);
        }
        Frame { letter: None, ..frame }
    }

    /// Whichever leaves the baseline, the base or the brace, is moved clear of the other. A moved base is a script.
    pub fn spanned(&self, base: &Row, character: char, above: bool, base_on_baseline: bool, style: Style) -> Frame {
        let base = self.row(base, if base_on_baseline { style } else { style.script() });
        let mark = self.wide(character, base.width, style);
        let gap = self.em(self.constants.stretch_stack_gap_above_min, style);
        let rise = if above { base.ascent + gap + mark.descent } else { -base.descent - gap - mark.ascent };
        let rise = match (base_on_baseline, above) {
            (true, _) => rise,
            (false, true) => rise.max(self.em(self.constants.stretch_stack_bottom_shift_down, style)),
            (false, false) => rise.min(-self.em(self.constants.stretch_stack_top_shift_up, style)),
        };
        let mut frame = Frame::blank(base.width.max(mark.width));
        frame.place_centred(base, if base_on_baseline { Pt::ZERO } else { -rise });
        frame.place_centred(mark, if base_on_baseline { rise } else { Pt::ZERO });
        frame
    }

    pub fn bordered(&self, borders: Borders, base: &Row, style: Style) -> Frame {
        let thickness = self.em(self.constants.overbar_rule_thickness, style);
        let pad = |has_side: bool| self.em(self.constants.overbar_vertical_gap, style) * f64::from(u8::from(has_side));
        let (sides, base, mut frame) = (borders.sides, self.row(base, style), Frame::default());
        frame.place(base, pad(sides.left), Pt::ZERO);
        frame.width += pad(sides.right);
        (frame.ascent, frame.descent) = (frame.ascent + pad(sides.top), frame.descent + pad(sides.bottom));
        let (right, top, bottom) = (frame.width.0, -frame.ascent.0, frame.descent.0);
        let (middle_x, middle_y) = (right / 2.0, (top + bottom) / 2.0);
        let lines = [
            (sides.top, (0.0, top), (right, top)),
            (sides.bottom, (0.0, bottom), (right, bottom)),
            (sides.left, (0.0, top), (0.0, bottom)),
            (sides.right, (right, top), (right, bottom)),
            (borders.horizontal, (0.0, middle_y), (right, middle_y)),
            (borders.vertical, (middle_x, top), (middle_x, bottom)),
            (borders.rising, (0.0, bottom), (right, top)),
            (borders.falling, (0.0, top), (right, bottom)),
        ];
        let mut stroke = Stroke::solid(style.color, thickness.0);
        stroke.style = stroke.style.with_caps(docx2pdf_scene::kurbo::Cap::Square);
        let drawn = lines.into_iter().filter(|line| line.0).map(|(_, from, to)| Line::new(from, to).to_path(0.1));
        frame.items.extend(drawn.map(|path| Item::stroked(path, stroke.clone())));
        frame
    }

    pub fn phantom(&self, phantom: Phantom, base: &Row, style: Style) -> Frame {
        let frame = self.row(base, style);
        let unless = |is_zero: bool, length: Pt| if is_zero { Pt::ZERO } else { length };
        Frame {
            width: unless(phantom.no_width, frame.width),
            ascent: unless(phantom.no_ascent, frame.ascent),
            descent: unless(phantom.no_descent, frame.descent),
            items: if phantom.shown { frame.items } else { Vec::new() },
            ..Frame::default()
        }
    }
}

/// The older codes of the angle brackets have no larger sizes.
fn angle_bracket(character: char) -> char {
    match character {
        '\u{2329}' | '\u{3008}' | '<' => '⟨',
        '\u{232A}' | '\u{3009}' | '>' => '⟩',
        _ => character,
    }
}
