//! Text is measured with the named font's figures, never with its stand-in's.

use super::*;

const KERNED: ShapeOptions = ShapeOptions {
    right_to_left: false,
    vertical: false,
    kerning: true,
    features: &[],
    language: None,
    neighbours: [None; 2],
};

#[test]
fn kerning_is_the_named_fonts() {
    for (name, units) in [("Segoe UI", -200.0), ("Verdana", -220.0), ("Trebuchet MS", -255.0), ("Aptos", -164.0)] {
        let font = font(name);
        assert_near(width(&font, "To", KERNED) - width(&font, "To", ShapeOptions::default()), units, 0.01);
    }
    let verdana = font("Verdana");
    assert_near(width(&verdana, "Tó", KERNED), width(&verdana, "To", KERNED).into(), 0.01);
}

#[test]
fn a_ligature_has_its_advance_whether_or_not_the_stand_in_has_it() {
    let ligated = ShapeOptions { features: LIGATURES, ..Default::default() };
    assert_near(width(&font("Calibri"), "tti", ligated), 1753.0, 0.01);
    assert_near(width(&font("TH Sarabun New"), "fl", ligated) / 2.048, 404.0, 0.01);
}

#[test]
fn arabic_has_the_named_fonts_joined_forms() {
    let options = ShapeOptions { right_to_left: true, ..Default::default() };
    for (name, three_behs, lam_alef) in [("Calibri", 502 + 593 + 1762, 1112), ("Tahoma", 573 + 719 + 1919, 1247)] {
        let font = borrowed(name, 'ب');
        assert_near(width(&font, "ببب", options), three_behs.into(), 0.01);
        assert_near(width(&font, "بَبِب", options), three_behs.into(), 0.01);
        assert_near(width(&font, "لا", options), lam_alef.into(), 0.01);
    }
}

#[test]
fn thai_marks_take_no_room() {
    let font = font("TH Sarabun New");
    let letters: f32 = "ทปญ".chars().map(|c| font.glyph(c).unwrap().advance * 2048.0).sum();
    assert_near(width(&font, "ที่ปีญู", ShapeOptions::default()), letters.into(), 0.01);
    assert_near(line(&font), 1.331, 0.0001);
}

#[test]
fn the_named_fonts_coverage_decides_what_is_borrowed() {
    assert_eq!(borrowed("B Nazanin", 'a').metrics(), font("Times New Roman").metrics());
    assert_eq!(borrowed("Calibri", '①').metrics(), font("Calibri").metrics());
    assert_eq!(borrowed("MS Mincho", '们').metrics(), font("Microsoft JhengHei").metrics());
}

/// The fonts of which a text gives a warning.
fn estimated(name: &str, bold: bool, text: &str) -> Vec<String> {
    let library = bundled();
    let fonts = declaring(&library, Vec::new());
    fonts.note_text(name, &fonts.font(name, bold, false), text.chars());
    assert_eq!(fonts.warnings().len(), fonts.report().iter().filter(|font| !font.exact_metrics).count());
    fonts.report().into_iter().filter(|font| !font.exact_metrics).map(|font| font.requested).collect()
}

#[test]
fn only_visible_text_that_was_estimated_gives_a_warning() {
    assert!(estimated("Calibri Light", true, "Heading").is_empty());
    assert!(estimated("No Such Font", false, "").is_empty());
    assert_eq!(estimated("No Such Font", false, "a"), ["No Such Font"]);
    assert!(estimated("Gulim", false, "한글ABC").is_empty());
    assert_eq!(estimated("Gulim", false, "Z"), ["Gulim"]);
}
