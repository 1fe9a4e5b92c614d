//! Cuts an equation into the boxes that a paragraph breaks between, and aligns the lines of a display.

use docx2pdf_parse::math::{Element, Kind, MathAlign, MathSettings, Row};
use docx2pdf_scene::{Item, Pt, Tag};

use super::Setter;
use super::array::aligned;
use super::frame::{Frame, Style};
use super::row::{Atom, join, width_of};
use super::symbols::Class;
use crate::inline::{Extent, InlineBox};

pub(crate) enum Part {
    Box(InlineBox, Option<Display>),
    LineBreak,
    /// Tabs to the middle and to the end of the line, for a numbered equation.
    CenterTab,
    EndTab,
}

/// How a box of a display equation is aligned when it begins a line.
#[derive(Clone, Copy)]
pub(crate) struct Display {
    align: MathAlign,
    /// The width that is aligned: that of the line, or of its whole group.
    width: Pt,
    /// From the left of that width to the line.
    lead: Pt,
    /// How many boxes lie between it and the last manual break. A line that begins with a later one has wrapped.
    pub boxes_before: usize,
}

impl Display {
    /// Where a line begins within the `room` between the indents, of which it leaves `free`. If the display has wrapped,
    /// `block` is the width of its lines together.
    pub fn offset(self, room: Pt, free: Pt, block: Option<Pt>, settings: &MathSettings) -> Pt {
        let spare = (room - settings.left_margin - settings.right_margin - block.unwrap_or(self.width)).max(Pt::ZERO);
        let left = settings.left_margin + spare * self.align.share();
        let offset = match (self.boxes_before, settings.wrap_indent) {
            (0, _) => left + self.lead,
            (_, Some(indent)) => left + indent,
            (_, None) => free,
        };
        offset.min(free).max(Pt::ZERO)
    }
}

struct Line {
    atoms: Vec<Atom>,
    /// From the left of the group.
    lead: Pt,
}

impl Setter<'_, '_> {
    /// `align` is None for an equation among text, and for a display that its paragraph aligns.
    pub fn parts(&self, style: Style, align: Option<MathAlign>) -> Vec<Part> {
        if let [only] = &self.equation.math.lines[..]
            && let Some(parts) = self.numbered(only, style).filter(|_| style.display)
        {
            return parts;
        }
        let mut lines = Vec::new();
        self.equation.math.lines.iter().for_each(|row| self.break_lines(row, style, &mut lines));
        let has_points = align_points(&mut lines);
        let group = lines.iter().map(|line| line.lead + width_of(&line.atoms)).fold(Pt::ZERO, Pt::max);
        let mut parts = Vec::new();
        for (index, Line { atoms, lead }) in lines.into_iter().enumerate() {
            parts.extend((index > 0).then_some(Part::LineBreak));
            let is_grouped = has_points || lead.is_positive() || align == Some(MathAlign::CenterGroup);
            let width = if is_grouped { group } else { width_of(&atoms) };
            for (index, (gap, frame)) in
                self.chunks(atoms, !style.display || self.settings.break_after_operators).into_iter().enumerate()
            {
                let display = align.map(|align| Display { align, width, lead, boxes_before: index });
                parts.push(Part::Box(InlineBox { gap, ..self.boxed(frame) }, display));
            }
        }
        parts
    }

    /// Manual breaks count only in a display.
    fn break_lines(&self, row: &[Element], style: Style, lines: &mut Vec<Line>) {
        let first = lines.len();
        let mut line = Line { atoms: Vec::new(), lead: Pt::ZERO };
        for mut atom in self.atoms(row, style, false) {
            match atom.class {
                Class::Break(operator) if style.display && !line.atoms.is_empty() => {
                    lines.push(line);
                    line = Line { atoms: Vec::new(), lead: self.under_operator(&lines[first].atoms, operator) };
                }
                _ => {
                    atom.before = if line.atoms.is_empty() { Pt::ZERO } else { atom.before };
                    line.atoms.push(atom);
                }
            }
        }
        lines.push(line);
    }

    fn under_operator(&self, atoms: &[Atom], number: usize) -> Pt {
        let mut operators = atoms.iter().enumerate().filter(|(_, atom)| atom.is_operator());
        match number.checked_sub(1).and_then(|index| operators.nth(index)) {
            Some((index, operator)) => width_of(&atoms[..index]) + operator.before,
            None => self.settings.wrap_indent.unwrap_or_default(),
        }
    }

    /// A line may break at each operator that is inside no structure but brackets.
    /// Each chunk comes with the space before it.
    fn chunks(&self, whole: Vec<Atom>, breaks_after: bool) -> Vec<(Pt, Frame)> {
        let mut atoms = Vec::with_capacity(whole.len());
        whole.into_iter().for_each(|atom| atom.spread_into(&mut atoms));
        let (mut chunks, mut chunk, mut gap, mut follows_operator) = (Vec::new(), Vec::new(), Pt::ZERO, false);
        for mut atom in atoms {
            let is_operator = atom.is_operator();
            let breaks = if breaks_after { follows_operator && !is_operator } else { is_operator && !follows_operator };
            if breaks && !chunk.is_empty() {
                chunks.push((gap, join(std::mem::take(&mut chunk))));
                gap = std::mem::take(&mut atom.before);
            }
            follows_operator = is_operator;
            chunk.push(atom);
        }
        chunks.extend((!chunk.is_empty()).then(|| (gap, join(chunk).closed())));
        chunks
    }

    /// An array that fills the equation, with numbers after `#`. These go to the right margin.
    fn numbered(&self, row: &Row, style: Style) -> Option<Vec<Part>> {
        let [Element { kind: Kind::Array(_, rows), .. }] = &row[..] else { return None };
        let has_sign = |element: &Element| matches!(&element.kind, Kind::Text(text, _) if text.contains('#'));
        rows.iter().flatten().find(|element| has_sign(element))?;
        let split = |row: &Row| {
            let mut atoms = self.atoms(row, style, true);
            let number = atoms.split_off(atoms.iter().position(|it| it.class == Class::Number).unwrap_or(atoms.len()));
            (atoms, join(number))
        };
        let (rows, numbers): (Vec<_>, Vec<_>) = rows.iter().map(split).unzip();
        let line = |(row, number)| {
            let [row, number] = [row, number].map(|frame| Part::Box(self.boxed(frame), None));
            [Part::LineBreak, Part::CenterTab, row, Part::EndTab, number]
        };
        Some(aligned(rows).into_iter().zip(numbers).flat_map(line).skip(1).collect())
    }

    /// The line holds the ink with the font's leading above it, and is at least a line of the font.
    fn boxed(&self, frame: Frame) -> InlineBox {
        let leading =
            if self.equation.is_field { Pt::ZERO } else { self.size * f64::from(self.constants.math_leading) };
        let extent = self.line.union(Extent { ascent: frame.ascent + leading, descent: frame.descent });
        let items = vec![Item::Tagged(Tag::Node(self.equation.node), frame.items)];
        InlineBox::new(frame.width, extent, items)
    }
}

/// Brings the alignment points of the lines under each other. False if there are none.
fn align_points(lines: &mut [Line]) -> bool {
    let point = |line: &Line| {
        let index = line.atoms.iter().position(|atom| atom.class == Class::Alignment)?;
        Some(width_of(&line.atoms[..index]) + line.atoms.get(index + 1).map_or(Pt::ZERO, |next| next.before))
    };
    let Some(farthest) = lines.iter().filter_map(point).reduce(Pt::max) else { return false };
    for line in lines {
        line.lead = point(line).map_or(line.lead, |own| farthest - own);
    }
    true
}
