//! What characters are in an equation: their mathematical forms, and their part in spacing.

use docx2pdf_parse::math::Alphabet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Letter,
    Digit,
    Ordinary,
    Space,
    Binary,
    /// An operator that lacks an operand.
    Sign,
    Relation,
    Opening,
    Closing,
    Punctuation,
    /// A fraction or an ellipsis, which keeps a thin space from its neighbours.
    Inner,
    /// Brackets above the plain size. They keep that space from what follows, unless it is punctuation.
    Grown,
    /// A function or a large operator, with its argument.
    Applied,
    /// `&` in an array, or a marked point.
    Alignment,
    /// `#` in an array, after which the equation's number stands.
    Number,
    Break(usize),
}

pub(super) fn class_of(character: char) -> Class {
    match character {
        ' ' | '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{205F}' => Class::Space,
        '0'..='9' | '\u{1D7CE}'..='\u{1D7FF}' => Class::Digit,
        '+' | '−' | '±' | '∓' | '×' | '÷' | '·' | '∔' | '∖'..='∙' | '∧'..='∪' | '⊎' | '⊓'..='⊡' | '⋄'..='⋇' => {
            Class::Binary
        }
        '⋉'..='⋏' | '⨢'..='⩟' => Class::Binary,
        '=' | '<' | '>' | '←'..='⇿' | '∈'..='∍' | '∝' | '∣'..='∦' | '∴'..='∷' | '∼'..='⊋' | '⊏'..='⊒' => {
            Class::Relation
        }
        '⊢'..='⊸' | '⋐'..='⋭' | '⟵'..='⟿' | '⤀'..='⥿' | '⩦'..='⫘' => Class::Relation,
        '(' | '[' | '{' | '⟨' | '〈' | '⌈' | '⌊' | '⟦' => Class::Opening,
        ')' | ']' | '}' | '⟩' | '〉' | '⌉' | '⌋' | '⟧' | '!' => Class::Closing,
        ',' | ';' | ':' | '.' => Class::Punctuation,
        '…' | '⋯' => Class::Inner,
        _ if character.is_alphabetic() => Class::Letter,
        _ => Class::Ordinary,
    }
}

pub(super) fn is_integral(character: char) -> bool {
    matches!(character, '∫'..='∳' | '⨋'..='⨜')
}

/// The character that Word shows for one that was typed.
pub(super) fn styled(character: char, alphabet: Alphabet, bold: bool, italic: bool) -> char {
    let code = u32::from(character);
    let mapped = match character {
        '-' => return '−',
        '*' => return '∗',
        '\'' => return '′',
        'A'..='Z' => latin(alphabet, bold, italic).map(|first| first + code - u32::from('A')),
        'a'..='z' => latin(alphabet, bold, italic).map(|first| first + 26 + code - u32::from('a')),
        '0'..='9' => digits(alphabet, bold).map(|first| first + code - u32::from('0')),
        _ => greek(alphabet, bold, italic).zip(greek_index(character)).map(|(first, index)| first + index),
    };
    mapped.map(letterlike).and_then(char::from_u32).unwrap_or(character)
}

fn latin(alphabet: Alphabet, bold: bool, italic: bool) -> Option<u32> {
    let (weight, slope) = (u32::from(bold), u32::from(italic));
    let place = match alphabet {
        Alphabet::Roman => (weight + 2 * slope).checked_sub(1)?,
        Alphabet::Script => 3 + weight,
        Alphabet::Fraktur => 5 + 2 * weight,
        Alphabet::DoubleStruck => 6,
        Alphabet::SansSerif => 8 + weight + 2 * slope,
        Alphabet::Monospace => 12,
    };
    Some(0x1D400 + 52 * place)
}

fn digits(alphabet: Alphabet, bold: bool) -> Option<u32> {
    let place = match alphabet {
        Alphabet::DoubleStruck => 1,
        Alphabet::SansSerif => 2 + u32::from(bold),
        Alphabet::Monospace => 4,
        _ => bold.then_some(0)?,
    };
    Some(0x1D7CE + 10 * place)
}

fn greek(alphabet: Alphabet, bold: bool, italic: bool) -> Option<u32> {
    let place = match alphabet {
        Alphabet::SansSerif if bold => 3 + u32::from(italic),
        _ => (u32::from(bold) + 2 * u32::from(italic)).checked_sub(1)?,
    };
    Some(0x1D6A8 + 58 * place)
}

fn greek_index(character: char) -> Option<u32> {
    match character {
        'Α'..='Ω' => Some(u32::from(character) - u32::from('Α')),
        'α'..='ω' => Some(26 + u32::from(character) - u32::from('α')),
        _ => "∂ϵϑϰϕϱϖ".chars().position(|it| it == character).map(|index| 51 + index as u32),
    }
}

/// The letters that Unicode already had are missing from its mathematical alphabets.
fn letterlike(code: u32) -> u32 {
    const GAPS: [u32; 24] = [
        0x55, 0x9D, 0xA0, 0xA1, 0xA3, 0xA4, 0xA7, 0xA8, 0xAD, 0xBA, 0xBC, 0xC4, 0x106, 0x10B, 0x10C, 0x115, 0x11D,
        0x13A, 0x13F, 0x145, 0x147, 0x148, 0x149, 0x151,
    ];
    let gap = GAPS.iter().position(|gap| 0x1D400 + gap == code);
    gap.and_then(|index| "ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ".chars().nth(index)).map_or(code, u32::from)
}
