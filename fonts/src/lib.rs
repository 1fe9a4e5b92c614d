//! The bundled faces and metrics tables. Internal to `docx2pdf`: this crate has no stable interface.
//!
//! The generators in `tools/fonts` write every file that is included here. Each face has a private table, `Uchr`, with
//! the character (big-endian `u32`, or 0) that each of its glyphs stands for.

/// Advances and line metrics of the fonts that Word users have; `tools/fonts/build_metrics.py` gives the format.
pub static METRICS: &[u8] = include_bytes!("../metrics.bin");

/// East Asian faces keep half-width forms of ASCII at this offset.
pub const HALF_WIDTH_PLANE: u32 = 0xF0000;

/// A bundled family.
pub struct StandIn {
    /// The upstream font that it was made from.
    pub name: &'static str,
    pub kind: Kind,
    pub serif: bool,
    /// Regular, bold, italic and bold italic; or only the first one or two.
    pub faces: &'static [&'static [u8]],
}

/// What the glyphs are, which decides how they may be fitted to other advances.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Text,
    EastAsian,
    /// Letters that join or stack, and so can only be scaled together.
    Connected,
    /// Signs and emoji, which must keep their proportions.
    Pictures,
    Math,
    /// Made for one symbol font, with its codes and advances.
    Encoded,
}

macro_rules! stand_ins {
    ($($item:ident: $name:literal, $kind:ident, $serifs:ident, $file:literal x $count:tt;)*) => {
        $(pub static $item: StandIn = StandIn {
            name: $name,
            kind: Kind::$kind,
            serif: stand_ins!(@$serifs),
            faces: stand_ins!(@faces $file $count),
        };)*
        pub static ALL: &[&StandIn] = &[$(&$item),*];
    };
    (@serif) => { true };
    (@sans) => { false };
    (@faces $file:literal 1) => { stand_ins!(@files $file "Regular") };
    (@faces $file:literal 2) => { stand_ins!(@files $file "Regular" "Bold") };
    (@faces $file:literal 4) => { stand_ins!(@files $file "Regular" "Bold" "Italic" "BoldItalic") };
    (@files $file:literal $($style:literal)*) => {
        &[$(include_bytes!(concat!("../faces/", $file, "-", $style, ".ttf"))),*]
    };
}

stand_ins! {
    HUMANIST: "Carlito", Text, sans, "Humanist" x 4;
    TRANSITIONAL: "Caladea", Text, serif, "Transitional" x 4;
    SANS: "Liberation Sans", Text, sans, "Sans" x 4;
    SERIF: "Liberation Serif", Text, serif, "Serif" x 4;
    MONO: "Liberation Mono", Text, sans, "Mono" x 2;
    TYPEWRITER: "TeX Gyre Cursor", Text, serif, "Typewriter" x 4;
    GROTESQUE: "Hanken Grotesk", Text, sans, "Grotesque" x 4;
    SCREEN_SERIF: "Gelasio", Text, serif, "ScreenSerif" x 4;
    SCREEN_SANS: "DejaVu Sans", Text, sans, "ScreenSans" x 2;
    CONSOLE: "DejaVu Sans Mono", Text, sans, "Console" x 2;
    INTERFACE: "Open Sans", Text, sans, "Interface" x 4;
    CODE: "Inconsolata", Text, sans, "Code" x 2;
    OLD_STYLE: "EB Garamond", Text, serif, "OldStyle" x 4;
    GEOMETRIC: "TeX Gyre Adventor", Text, sans, "Geometric" x 2;
    RENAISSANCE: "TeX Gyre Pagella", Text, serif, "Renaissance" x 4;
    SCHOOLBOOK: "TeX Gyre Schola", Text, serif, "Schoolbook" x 4;
    BOOKISH: "TeX Gyre Bonum", Text, serif, "Bookish" x 4;
    CHANCERY: "TeX Gyre Chorus", Text, serif, "Chancery" x 1;
    CASUAL: "Comic Neue", Text, sans, "Casual" x 1;
    BLACK: "Archivo Black", Text, sans, "Black" x 1;
    POSTER: "Anton", Text, sans, "Poster" x 1;

    MATH: "STIX Two Math", Math, serif, "Math" x 1;
    SIGNS: "DejaVu Sans (signs)", Pictures, sans, "Signs" x 1;
    PICTOGRAPHS: "Noto Sans Symbols 2", Pictures, sans, "Pictographs" x 1;
    ENCLOSED: "Noto Sans Symbols", Pictures, sans, "Enclosed" x 1;
    EMOJI: "Noto Emoji", Pictures, sans, "Emoji" x 1;

    GREEK: "Docx Greek", Encoded, serif, "Greek" x 1;
    OPERATORS: "Docx Operators", Encoded, serif, "Operators" x 1;
    DINGBATS_1: "Docx Dingbats 1", Encoded, sans, "Dingbats1" x 1;
    DINGBATS_2: "Docx Dingbats 2", Encoded, sans, "Dingbats2" x 1;
    DINGBATS_3: "Docx Dingbats 3", Encoded, sans, "Dingbats3" x 1;
    ICONS: "Docx Icons", Encoded, sans, "Icons" x 1;

    NASKH: "Noto Naskh Arabic", Connected, serif, "Naskh" x 2;
    ARABIC: "Noto Sans Arabic", Connected, sans, "Arabic" x 1;
    THAI: "Noto Serif Thai", Connected, serif, "Thai" x 1;
    DEVANAGARI: "Noto Sans Devanagari", Connected, sans, "Devanagari" x 2;
    BENGALI: "Noto Sans Bengali", Connected, sans, "Bengali" x 1;
    GURMUKHI: "Noto Sans Gurmukhi", Connected, sans, "Gurmukhi" x 1;
    GUJARATI: "Noto Sans Gujarati", Connected, sans, "Gujarati" x 1;
    ORIYA: "Noto Sans Oriya", Connected, sans, "Oriya" x 1;
    TAMIL: "Noto Sans Tamil", Connected, sans, "Tamil" x 1;
    TELUGU: "Noto Sans Telugu", Connected, sans, "Telugu" x 1;
    KANNADA: "Noto Sans Kannada", Connected, sans, "Kannada" x 1;
    MALAYALAM: "Noto Sans Malayalam", Connected, sans, "Malayalam" x 1;
    SINHALA: "Noto Sans Sinhala", Connected, sans, "Sinhala" x 1;
    LAO: "Noto Sans Lao", Connected, sans, "Lao" x 1;
    KHMER: "Noto Sans Khmer", Connected, sans, "Khmer" x 1;
    MYANMAR: "Noto Sans Myanmar", Connected, sans, "Myanmar" x 1;
    ETHIOPIC: "Noto Sans Ethiopic", Connected, sans, "Ethiopic" x 1;
    THAANA: "Noto Sans Thaana", Connected, sans, "Thaana" x 1;
    SYRIAC: "Noto Sans Syriac", Connected, sans, "Syriac" x 1;

    GOTHIC_JP: "Noto Sans JP", EastAsian, sans, "GothicJP" x 1;
    MINCHO_JP: "Noto Serif JP", EastAsian, serif, "MinchoJP" x 1;
    HEI_SC: "Noto Sans SC", EastAsian, sans, "HeiSC" x 1;
    SONG_SC: "Noto Serif SC", EastAsian, serif, "SongSC" x 1;
    GOTHIC_KR: "Noto Sans KR", EastAsian, sans, "GothicKR" x 1;
    MYEONGJO_KR: "Noto Serif KR", EastAsian, serif, "MyeongjoKR" x 1;
}
