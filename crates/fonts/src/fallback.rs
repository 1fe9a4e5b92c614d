//! For a character that a font lacks: the font that Word borrows it from, and the bundled faces that may draw it.

use std::sync::LazyLock;

use docx2pdf_font_data::*;

use crate::family::Family;

/// Characters that come from the same fonts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    /// Latin, Greek, Cyrillic, and their punctuation.
    Western,
    Hebrew,
    Arabic,
    Indic,
    Thai,
    SouthEastAsian,
    /// Ideographs and full-width forms.
    Han,
    Kana,
    Hangul,
    Math,
    Symbol,
    Emoji,
    /// The codes of symbol fonts.
    Encoded,
    Other,
}

impl Script {
    pub fn of(c: char) -> Script {
        match u32::from(c) {
            0..=0x52F | 0x1D00..=0x20CF | 0x2116 | 0x2122 | 0x2C60..=0x2C7F | 0xFB00..=0xFB06 => Script::Western,
            0x590..=0x5FF | 0xFB1D..=0xFB4F => Script::Hebrew,
            0x600..=0x6FF | 0x750..=0x77F | 0x8A0..=0x8FF | 0xFB50..=0xFDFF | 0xFE70..=0xFEFE => Script::Arabic,
            0x900..=0xDFF => Script::Indic,
            0xE00..=0xE7F => Script::Thai,
            0xE80..=0xEFF | 0x1000..=0x109F | 0x1780..=0x17FF => Script::SouthEastAsian,
            0x1100..=0x11FF | 0x3130..=0x318F | 0xAC00..=0xD7FF => Script::Hangul,
            0x3040..=0x30FF | 0x31F0..=0x31FF | 0xFF61..=0xFF9F => Script::Kana,
            0x2E80..=0x9FFF | 0xF900..=0xFAFF | 0xFE10..=0xFE6F | 0xFF00..=0xFFEF | 0x20000..=0x3FFFF => Script::Han,
            0x231A
            | 0x231B
            | 0x23E9..=0x23F3
            | 0x2614
            | 0x2615
            | 0x26A1
            | 0x26AA
            | 0x26AB
            | 0x26BD
            | 0x26D4
            | 0x2705
            | 0x270A
            | 0x270B
            | 0x2728
            | 0x274C
            | 0x274E
            | 0x2753..=0x2757
            | 0x2795..=0x2797
            | 0x2B50
            | 0x2B55
            | 0x1F1E6..=0x1F1FF
            | 0x1F300..=0x1F64F
            | 0x1F680..=0x1F6FF
            | 0x1F7E0..=0x1F7F0
            | 0x1F900..=0x1FAFF => Script::Emoji,
            0x20D0..=0x22FF | 0x2308..=0x230B | 0x27C0..=0x27FF | 0x2900..=0x2AFF | 0x1D400..=0x1D7FF => Script::Math,
            0x2300..=0x2BFF | 0x1F000..=0x1FBFF => Script::Symbol,
            0xF020..=0xF0FF => Script::Encoded,
            _ => Script::Other,
        }
    }
}

/// Whether the real font has a character, as far as its script tells, whatever its stand-in has.
pub fn has_script(family: &Family, c: char) -> bool {
    let is_for_japanese = [&MINCHO_JP, &GOTHIC_JP].iter().any(|face| std::ptr::eq(*face, family.stand_in));
    match Script::of(c) {
        Script::Han if is_for_japanese => is_japanese(c),
        Script::Western => family.stand_in.kind != Kind::Encoded,
        Script::Han | Script::Kana => family.is_east_asian(),
        script => family.scripts.contains(&script),
    }
}

/// Whether Japanese fonts have an ideograph. Beyond Shift JIS they have most traditional forms, and few simplified ones.
fn is_japanese(c: char) -> bool {
    [encoding_rs::SHIFT_JIS, encoding_rs::BIG5].iter().any(|set| !set.encode(c.encode_utf8(&mut [0; 4])).2)
        || is_in_jis_x_0212(c)
}

/// EUC-JP can read this set but not write it.
fn is_in_jis_x_0212(c: char) -> bool {
    static SET: LazyLock<Vec<char>> = LazyLock::new(|| {
        let codes: Vec<u8> =
            (0xB0..=0xED).flat_map(|row| (0xA1..=0xFE).flat_map(move |cell| [0x8F, row, cell])).collect();
        let mut set: Vec<char> = encoding_rs::EUC_JP.decode(&codes).0.chars().collect();
        set.sort_unstable();
        set
    });
    SET.binary_search(&c).is_ok()
}

/// The font from which Word takes `c` when the run's own font lacks it.
pub fn lender(c: char, serif: bool, language: Option<&str>) -> &'static str {
    let by_serifs = |with, without| if serif { with } else { without };
    let starts_with =
        |tag: &&str| language.and_then(|all| all.get(..tag.len())).is_some_and(|s| s.eq_ignore_ascii_case(tag));
    let speaks = |tags: &[&str]| tags.iter().any(starts_with);
    match Script::of(c) {
        Script::Western | Script::Hebrew | Script::Arabic => by_serifs("Times New Roman", "Arial"),
        Script::Indic if ('\u{900}'..='\u{97F}').contains(&c) => "Mangal",
        Script::Indic => "Nirmala UI",
        Script::Thai => "Tahoma",
        Script::SouthEastAsian if ('\u{1000}'..='\u{109F}').contains(&c) => "Myanmar Text",
        Script::SouthEastAsian => "Leelawadee UI",
        Script::Han if speaks(&["zh-tw", "zh-hk", "zh-mo", "zh-hant"]) => "PMingLiU",
        Script::Han if speaks(&["ko"]) => "Batang",
        Script::Han if speaks(&["zh"]) => "SimSun",
        Script::Han if !is_japanese(c) => "Microsoft JhengHei",
        Script::Han | Script::Kana => "MS Mincho",
        Script::Hangul => by_serifs("Batang", "Malgun Gothic"),
        Script::Math => "Cambria Math",
        Script::Symbol if ('☐'..='☒').contains(&c) || ('①'..='⓿').contains(&c) => "MS Gothic",
        Script::Symbol => "Segoe UI Symbol",
        Script::Emoji => "Segoe UI Emoji",
        Script::Encoded if c == '\u{F0B7}' => "Symbol",
        Script::Encoded => "Wingdings",
        Script::Other if matches!(c, '\u{530}'..='\u{58F}' | '\u{10A0}'..='\u{10FF}') => "Sylfaen",
        Script::Other => "Ebrima",
    }
}

/// The bundled faces that may draw `c` in the manner of `family`, the likest first.
pub fn stand_ins(family: &Family, c: char) -> impl Iterator<Item = &'static StandIn> {
    let serif = family.stand_in.serif;
    let text = match family.pitch {
        Some(_) if !family.is_east_asian() => &MONO,
        _ if serif => &SERIF,
        _ => &SANS,
    };
    let plain_arabic = [&SCREEN_SANS, &INTERFACE].iter().any(|sans| std::ptr::eq(*sans, family.stand_in));
    let likest = match Script::of(c) {
        Script::Western | Script::Hebrew => vec![text, &SCREEN_SANS],
        Script::Arabic if plain_arabic => vec![&ARABIC, &NASKH],
        Script::Arabic => vec![&NASKH, &ARABIC],
        Script::Indic => {
            let blocks = [&DEVANAGARI, &BENGALI, &GURMUKHI, &GUJARATI, &ORIYA, &TAMIL, &TELUGU, &KANNADA, &MALAYALAM];
            vec![*blocks.get((c as usize - 0x900) / 0x80).unwrap_or(&&SINHALA)]
        }
        Script::Thai => vec![&THAI],
        Script::SouthEastAsian => vec![&LAO, &KHMER, &MYANMAR],
        Script::Han | Script::Kana if serif => vec![&SONG_SC, &MINCHO_JP],
        Script::Han | Script::Kana => vec![&HEI_SC, &GOTHIC_JP],
        Script::Hangul if serif => vec![&MYEONGJO_KR],
        Script::Hangul => vec![&GOTHIC_KR],
        Script::Math | Script::Symbol if family.is_east_asian() => vec![&GOTHIC_JP, &HEI_SC],
        Script::Math => vec![text, &MATH],
        Script::Emoji => vec![&EMOJI],
        Script::Symbol | Script::Encoded => vec![],
        Script::Other => vec![&ETHIOPIC, &THAANA, &SYRIAC],
    };
    likest.into_iter().chain([&SIGNS, &PICTOGRAPHS, &MATH, &ENCLOSED, &EMOJI, &HEI_SC, &GOTHIC_JP, &GOTHIC_KR])
}
