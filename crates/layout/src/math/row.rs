//! A row of atoms, and the spaces between them.

use docx2pdf_parse::math::{Element, FractionKind, Kind, Letters};
use docx2pdf_scene::Pt;

use super::Setter;
use super::frame::{Frame, Style};
use super::symbols::{Class, class_of, styled};

const THIN_SPACE: f32 = 3.0 / 18.0;
const MEDIUM_SPACE: f32 = 4.0 / 18.0;
const THICK_SPACE: f32 = 5.0 / 18.0;
const SPACE_BETWEEN_EQUATIONS: f32 = 2.0;

pub(super) struct Atom {
    pub class: Class,
    /// The space between it and the atom before.
    pub before: Pt,
    pub frame: Frame,
    /// What a pair of brackets and its content are made of. A line may break among them.
    pub parts: Vec<Atom>,
}

impl Atom {
    pub fn new(class: Class, frame: Frame) -> Atom {
        Atom { class, before: Pt::ZERO, frame, parts: Vec::new() }
    }

    pub fn of_parts(class: Class, parts: Vec<Atom>) -> Atom {
        let whole = join(parts.iter().map(|it| Atom { before: it.before, ..Atom::new(it.class, it.frame.clone()) }));
        Atom { parts, ..Atom::new(class, whole) }
    }

    /// Adds the atom to a row, in its smallest parts.
    pub fn spread_into(mut self, row: &mut Vec<Atom>) {
        match self.parts.first_mut() {
            Some(first) => first.before += self.before,
            None => return row.push(self),
        }
        self.parts.into_iter().for_each(|part| part.spread_into(row));
    }

    pub fn is_operator(&self) -> bool {
        matches!(self.class, Class::Binary | Class::Relation)
    }

    fn is_mark(&self) -> bool {
        matches!(self.class, Class::Alignment | Class::Number | Class::Break(_))
    }
}

pub(super) fn join(atoms: impl IntoIterator<Item = Atom>) -> Frame {
    let mut row = Frame::default();
    for atom in atoms.into_iter().filter(|atom| !atom.is_mark()) {
        row.width += atom.before;
        row.append(atom.frame);
    }
    row
}

pub(super) fn width_of(atoms: &[Atom]) -> Pt {
    atoms.iter().map(|atom| atom.before + atom.frame.width).sum()
}

/// An empty frame that reaches as high and as low as the atoms.
pub(super) fn reach_of<'a>(atoms: impl Iterator<Item = &'a Atom> + Clone) -> Frame {
    let highest = |reach: fn(&Frame) -> Pt| atoms.clone().map(|atom| reach(&atom.frame)).fold(Pt::ZERO, Pt::max);
    Frame { ascent: highest(|it| it.ascent), descent: highest(|it| it.descent), ..Frame::default() }
}

impl Setter<'_, '_> {
    /// An empty argument has the room of the dotted square that Word shows on screen.
    pub fn argument(&self, row: &[Element], style: Style) -> Vec<Atom> {
        if row.is_empty() && !self.equation.is_field {
            return vec![Atom::new(
                Class::Ordinary,
                Frame { items: Vec::new(), ..self.letter('⬚', self.format, style) },
            )];
        }
        self.atoms(row, style, false)
    }

    /// A row whose last letter keeps its overhang apart, for scripts.
    pub fn base(&self, row: &[Element], style: Style) -> Frame {
        join(self.argument(row, style))
    }

    /// A function's name or a large operator, then its argument. Only brackets of the plain size follow with no space.
    pub fn applied(&self, mut head: Frame, argument: &[Element], atoms: Vec<Atom>, style: Style) -> Frame {
        let is_bracketed = matches!(argument.first(), Some(Element { kind: Kind::Delimited(..), .. }))
            && atoms.first().is_some_and(|first| first.class != Class::Grown);
        head.width += if is_bracketed { Pt::ZERO } else { self.em(THIN_SPACE, style) };
        head.append(join(atoms));
        head
    }

    pub fn row(&self, row: &[Element], style: Style) -> Frame {
        self.base(row, style).closed()
    }

    pub fn atoms(&self, row: &[Element], style: Style, in_array: bool) -> Vec<Atom> {
        let mut atoms = Vec::new();
        row.iter().for_each(|element| self.push_atoms(element, style, in_array, &mut atoms));
        demote_signs(&mut atoms);
        let mut last: Option<usize> = None;
        // Spaces that end a row are no operand.
        let end = atoms.iter().rposition(|atom| atom.class != Class::Space).unwrap_or(0);
        for index in 0..atoms.len() {
            if atoms[index].is_mark() {
                continue;
            }
            if let Some(last) = last {
                let classes = (atoms[last].class, atoms[index].class);
                let in_number =
                    classes == (Class::Punctuation, Class::Digit) && last > 0 && atoms[last - 1].class == Class::Digit;
                let in_word = matches!(classes, (Class::Letter, Class::Letter | Class::Digit));
                let overhang = if in_word { Pt::ZERO } else { atoms[last].frame.italics };
                let space = if style.level > 0 || in_number || index > end { 0.0 } else { space_between(classes) };
                atoms[index].before = overhang + self.em(space, style);
            }
            last = Some(index);
        }
        atoms
    }

    fn push_atoms(&self, element: &Element, style: Style, in_array: bool, atoms: &mut Vec<Atom>) {
        let Some(format) = self.format_of(element) else {
            // A structure that is deleted leaves those of its arguments that are not.
            return super::arguments(&element.kind)
                .flatten()
                .for_each(|it| self.push_atoms(it, style, in_array, atoms));
        };
        let (text, letters) = match &element.kind {
            Kind::Text(text, letters) => (text, *letters),
            Kind::Delimited(delimiters, rows) => {
                return atoms.push(self.delimited(*delimiters, rows, Style { color: self.color_of(format), ..style }));
            }
            kind => {
                let frame = self.structure(kind, Style { color: self.color_of(format), ..style });
                return atoms.push(Atom::new(class_of_structure(kind), frame));
            }
        };
        let is_invisible =
            |it: &char| it.is_control() || matches!(it, '\u{200B}'..='\u{200F}' | '\u{2061}'..='\u{2064}');
        let characters = text.char_indices().filter(|(_, it)| !is_invisible(it));
        atoms.extend(characters.map(|(at, character)| match (character, letters) {
            // A space that is typed after a comma is the one that the comma would get anyway. Just two part equations.
            (' ', Letters::Math { literal: false, .. }) if text[..at].ends_with(',') => {
                Atom::new(Class::Space, Frame::blank(self.em(if style.level == 0 { THIN_SPACE } else { 0.0 }, style)))
            }
            (' ', Letters::Math { literal: false, .. })
                if text[..at].ends_with(", ") && !text[at + 1..].starts_with(' ') =>
            {
                Atom::new(Class::Space, Frame::blank(self.em(SPACE_BETWEEN_EQUATIONS, style)))
            }
            ('&', Letters::Math { literal: false, .. }) if in_array => Atom::new(Class::Alignment, Frame::default()),
            ('#', Letters::Math { literal: false, .. }) if in_array => Atom::new(Class::Number, Frame::default()),
            (_, Letters::Normal) => Atom::new(Class::Ordinary, self.plain_letter(character, format, style)),
            (_, Letters::Math { alphabet, bold, italic, literal }) => {
                let character = styled(character, alphabet, bold, italic);
                let class = if literal { Class::Ordinary } else { class_of(character) };
                Atom::new(class, self.letter(character, format, style))
            }
        }));
    }
}

fn class_of_structure(kind: &Kind) -> Class {
    match kind {
        Kind::Fraction(FractionKind::Bar | FractionKind::NoBar, ..) => Class::Inner,
        Kind::AlignmentPoint => Class::Alignment,
        Kind::Break(operator) => Class::Break(*operator),
        Kind::Function { .. } | Kind::Operator(_) => Class::Applied,
        Kind::Box { base, is_operator: true } => match base.first().map(|first| &first.kind) {
            Some(Kind::Text(text, _)) if text.starts_with(|it| class_of(it) == Class::Binary) => Class::Binary,
            _ => Class::Relation,
        },
        _ => Class::Ordinary,
    }
}

/// An operator with no operand before it, or with a relation after it, is a sign.
fn demote_signs(atoms: &mut [Atom]) {
    let mut before = Class::Opening;
    let mut atoms = atoms.iter_mut().filter(|atom| !atom.is_mark() && atom.class != Class::Space).peekable();
    while let Some(atom) = atoms.next() {
        let has_no_operand =
            matches!(before, Class::Binary | Class::Sign | Class::Relation | Class::Opening | Class::Punctuation)
                || atoms.peek().is_some_and(|next| next.class == Class::Relation);
        if atom.class == Class::Binary && has_no_operand {
            atom.class = Class::Sign;
        }
        before = atom.class;
    }
}

fn space_between(classes: (Class, Class)) -> f32 {
    match classes {
        (Class::Sign, Class::Inner) => THIN_SPACE,
        (Class::Relation, Class::Relation | Class::Closing | Class::Punctuation)
        | (Class::Opening | Class::Sign, _) => 0.0,
        (Class::Relation, _) | (_, Class::Relation) => THICK_SPACE,
        (Class::Binary, _) | (_, Class::Binary) => MEDIUM_SPACE,
        (Class::Inner, Class::Punctuation) => THIN_SPACE,
        (Class::Space, _) | (_, Class::Space | Class::Closing | Class::Punctuation) => 0.0,
        (Class::Punctuation | Class::Applied | Class::Inner | Class::Grown, _) | (_, Class::Applied | Class::Inner) => {
            THIN_SPACE
        }
        _ => 0.0,
    }
}
