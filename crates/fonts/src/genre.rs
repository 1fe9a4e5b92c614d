//! The broad kind of a typeface and its weight, as far as its PANOSE and its name tell.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Genre {
    Sans,
    Serif,
    Slab,
    Mono,
    Script,
    Hand,
}

impl Genre {
    pub fn named(word: &str) -> Option<Genre> {
        Some(match word {
            "sans" => Genre::Sans,
            "serif" => Genre::Serif,
            "slab" => Genre::Slab,
            "mono" => Genre::Mono,
            "script" => Genre::Script,
            "hand" => Genre::Hand,
            _ => return None,
        })
    }

    /// The digits are the kind of family, the serifs (for a hand, the tool), the weight and the proportion.
    pub fn of_panose(panose: [u8; 10]) -> Option<Genre> {
        Some(match panose {
            [2, _, _, 9, ..] => Genre::Mono,
            [2, 6, ..] => Genre::Slab,
            [2, 2..=10, ..] => Genre::Serif,
            [2, 11..=15, ..] => Genre::Sans,
            [3, 2..=4, ..] => Genre::Script,
            [3, ..] => Genre::Hand,
            _ => return None,
        })
    }
}

pub fn is_condensed(panose: [u8; 10]) -> bool {
    matches!(panose, [2, _, _, 6 | 8, ..])
}

/// The weight class that a word of a family's name stands for. Many older fonts state 400 whatever their weight.
pub fn weight_in_name(name: &str) -> Option<u16> {
    name.rsplit(' ').take(name.matches(' ').count()).find_map(|word| {
        Some(match &*word.to_ascii_lowercase() {
            "thin" | "extralight" | "ultralight" => 200,
            "light" => 300,
            "semilight" => 350,
            "medium" => 500,
            "demi" | "demibold" | "semibold" => 600,
            "bold" => 700,
            "extrabold" | "heavy" => 800,
            "black" => 900,
            _ => return None,
        })
    })
}

pub fn weight_of_panose(panose: [u8; 10]) -> Option<u16> {
    match panose {
        [2..=4, _, 8, ..] => Some(700),
        [2..=4, _, 9..=11, ..] => Some(900),
        _ => None,
    }
}
