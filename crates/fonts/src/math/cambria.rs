//! Cambria Math's figures, in 2048ths of an em, as in the font subsets of Word's PDFs. They place the stand-in's glyphs.

pub const UNIT: f32 = 1.0 / 2048.0;

/// For the italic letters A to Z and a to z: the italics correction, and the kerns of a superscript and a subscript.
#[rustfmt::skip]
const ITALICS: [[i16; 3]; 52] = [
    [20, -40, 0], [55, 0, -180], [90, 30, -120], [60, 0, -120], [80, 0, -110], [80, 0, -400], [90, 35, -120],
    [60, 0, -120], [65, 0, -120], [40, 0, -120], [62, 45, -164], [42, -160, 0], [50, 0, -120], [50, 62, -170],
    [50, 0, -180], [50, 0, -400], [60, 0, -65], [60, 0, -35], [40, 65, -90], [45, 65, -280], [40, 35, -125],
    [65, 48, -480], [80, 48, -440], [50, 48, -90], [50, 35, -336], [50, 35, -60],
    [50, 0, 0], [45, 20, -65], [65, 35, -50], [65, 0, 0], [45, 65, -60], [60, 65, -400], [35, 0, -70],
    [35, 0, 0], [65, 40, 0], [35, 60, -120], [60, 40, 0], [65, 0, 0], [35, 0, 0], [35, 0, 0],
    [45, 20, -80], [25, 20, -80], [62, 0, -40], [45, 55, -340], [42, 55, -90], [50, 65, -30], [52, 0, 0],
    [60, 60, -120], [60, 65, -130], [62, 50, -20], [35, 65, -180], [35, 65, -50],
];

/// The plain letter behind an italic one.
fn plain(c: char) -> char {
    match u32::from(c) {
        0x210E => 'h',
        code @ 0x1D434..=0x1D44D => char::from(b'A' + (code - 0x1D434) as u8),
        code @ 0x1D44E..=0x1D467 => char::from(b'a' + (code - 0x1D44E) as u8),
        _ => c,
    }
}

pub fn corrections(c: char) -> [f32; 3] {
    let figures = match plain(c) {
        letter @ 'A'..='Z' if letter != c => ITALICS[letter as usize - 'A' as usize],
        letter @ 'a'..='z' if letter != c => ITALICS[letter as usize - 'a' as usize + 26],
        '\u{1D468}'..='\u{1D49B}' | '\u{1D6E2}'..='\u{1D755}' => [50, 0, 0],
        _ => [0; 3],
    };
    figures.map(|figure| f32::from(figure) * UNIT)
}

/// How far the ink of a letter or digit reaches above the baseline. Script forms have their own heights.
pub fn height(c: char, is_script: bool) -> Option<f32> {
    let [text, script] = match plain(c) {
        'A'..='Z' | '0'..='9' => [1381.0, 1297.0],
        'b' | 'd' | 'f' | 'h' | 'k' | 'l' => [1430.0, 1365.0],
        'i' | 'j' => [1348.0, 1414.0],
        't' => [1220.0, 1254.0],
        'a'..='z' => [973.0, 1021.0],
        '+' => [1228.0, 1188.0],
        '⬚' => [1590.0; 2],
        _ => return None,
    };
    Some(if is_script { script } else { text } * UNIT)
}

/// Script forms are wider than the glyphs that they stand for. Letters take the mean of their kind.
pub fn script_advance(c: char, advance: f32, level: u8) -> f32 {
    let [first, second] = match plain(c) {
        '0'..='9' => [1185.0, 1218.0],
        '+' | '−' | '=' | '±' => [1490.0, 1530.0],
        '≤' | '≥' | '<' | '>' => [1279.0; 2],
        '∞' => [1892.0; 2],
        letter if letter.is_uppercase() => return advance * 1.04,
        letter if letter.is_lowercase() => return advance * 1.11,
        _ => return advance,
    };
    UNIT * if level == 1 { first } else { second }
}

/// One size of a glyph that stretches upward.
#[derive(Clone, Copy)]
pub struct Size {
    pub top: f32,
    pub bottom: f32,
    /// None keeps the proportions of the stand-in.
    pub advance: Option<f32>,
    pub italics: f32,
}

/// Empty for a character whose sizes are not known.
pub fn sizes(c: char, advance: f32) -> Vec<Size> {
    const AXIS: f32 = 585.0;
    const BRACKETS: [f32; 8] = [1898.0, 2475.0, 3379.0, 4047.0, 5223.0, 6053.0, 7613.0, 8881.0];
    let size = |height: f32, advance: Option<f32>, italics: f32| Size {
        top: (AXIS + height / 2.0) * UNIT,
        bottom: (AXIS - height / 2.0) * UNIT,
        advance: advance.map(|advance| advance * UNIT),
        italics: italics * UNIT,
    };
    let own = advance / UNIT;
    let brackets = |widths: [f32; 8]| BRACKETS.into_iter().zip(widths).map(|(h, w)| size(h, Some(w), 0.0)).collect();
    match c {
        '(' | ')' => brackets([850.0, 920.0, 1004.0, 1012.0, 1175.0, 1248.0, 1396.0, 1470.0]),
        '{' | '}' => brackets([793.0, 793.0, 793.0, 793.0, 950.0, 1070.0, 1200.0, 1322.0]),
        '[' | ']' | '⌈'..='⌋' => brackets([717.0, 730.0, 748.0, 748.0, 748.0, 748.0, 748.0, 748.0]),
        '|' | '‖' | '⟦' | '⟧' => brackets([own; 8]),
        '√' => [(1972.0, 1345.0), (2544.0, 1521.0), (4569.0, 1537.0), (6829.0, 1537.0), (9129.0, 1537.0)]
            .map(|(height, width)| size(height, Some(width), 0.0))
            .into(),
        '∑' | '∏' | '∐' => {
            [(1862.0, 1.0), (2312.0, 1.2), (3911.0, 2715.0 / 1451.0), (5911.0, 2.7), (8590.0, 3.8)]
                .map(|(height, growth)| size(height, Some(own * growth), 0.0))
                .into()
        }
        '∫'..='∳' => [(2218.0, 415.0), (2769.0, 420.0), (4406.0, 755.0), (6583.0, 1105.0), (9460.0, 1365.0)]
            .map(|(height, italics)| size(height, (height < 2500.0).then_some(own), italics))
            .into(),
        _ => Vec::new(),
    }
}
