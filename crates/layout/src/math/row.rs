//! A row of atoms, and the spaces between them.

use docx2pdf_parse::math::{Element, Kind, Letters};
use docx2pdf_scene::Pt;

use super::Setter;
use super::frame::{Frame, Style};
use super::symbols::{Class, class_of, styled};

pub(super) const THIN_SPACE: f32 = 3.0 / 18.0;
const MEDIUM_SPACE: f32 = 4.0 / 18.0;
const THICK_SPACE: f32 = 5.0 / 18.0;

pub(super) struct Atom {
    pub class: Class,
    /// The space between it and the atom before.
    pub before: Pt,
    pub frame: Frame,
}

impl Atom {
    fn new(class: Class, frame: Frame) -> Atom {
        Atom { class, before: Pt::ZERO, frame }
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

impl Setter<'_, '_> {
    /// A row whose last letter keeps its overhang apart, for scripts.
    pub fn base(&self, row: &[Element], style: Style) -> Frame {
        match row {
            // An empty argument has the room of the dotted square that Word shows on screen.
            [] if !self.equation.is_field => Frame { items: Vec::new(), ..self.letter('⬚', self.format, style) },
            _ => join(self.atoms(row, style, false)),
        }
    }

    pub fn row(&self, row: &[Element], style: Style) -> Frame {
        self.base(row, style).closed()
    }

    pub fn atoms(&self, row: &[Element], style: Style, in_array: bool) -> Vec<Atom> {
        let mut atoms = Vec::new();
        row.iter().for_each(|element| self.push_atoms(element, style, in_array, &mut atoms));
        demote_signs(&mut atoms);
        let mut last: Option<usize> = None;
        for index in 0..atoms.len() {
            if atoms[index].is_mark() {
                continue;
            }
            if let Some(last) = last {
                let in_number = last > 0 && atoms[last - 1].class == Class::Digit && atoms[index].class == Class::Digit;
                let classes = (atoms[last].class, atoms[index].class);
                let overhang =
                    if classes == (Class::Letter, Class::Letter) { Pt::ZERO } else { atoms[last].frame.italics };
                let space = if style.level > 0 || in_number { 0.0 } else { space_between(classes) };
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
            kind => {
                let frame = self.structure(kind, Style { color: self.color_of(format), ..style });
                return atoms.push(Atom::new(class_of_structure(kind), frame));
            }
        };
        let is_invisible =
            |it: &char| it.is_control() || matches!(it, '\u{200B}'..='\u{200F}' | '\u{2061}'..='\u{2064}');
        atoms.extend(text.chars().filter(|it| !is_invisible(it)).map(|character| match (character, letters) {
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

/// An operator with no operand before it is a sign.
fn demote_signs(atoms: &mut [Atom]) {
    let mut before = Class::Opening;
    for atom in atoms.iter_mut().filter(|atom| !atom.is_mark() && atom.class != Class::Space) {
        let has_no_operand = matches!(before, Class::Binary | Class::Relation | Class::Opening | Class::Punctuation);
        if atom.class == Class::Binary && has_no_operand {
            atom.class = Class::Opening;
        }
        before = atom.class;
    }
}

fn space_between(classes: (Class, Class)) -> f32 {
    match classes {
        (Class::Relation, Class::Relation | Class::Closing | Class::Punctuation) | (Class::Opening, _) => 0.0,
        (Class::Relation, _) | (_, Class::Relation) => THICK_SPACE,
        (Class::Binary, _) | (_, Class::Binary) => MEDIUM_SPACE,
        (Class::Space, _) | (_, Class::Space | Class::Closing | Class::Punctuation) => 0.0,
        (Class::Punctuation | Class::Applied, _) | (_, Class::Applied) => THIN_SPACE,
        _ => 0.0,
    }
}
