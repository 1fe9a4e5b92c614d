//! Which font a name gets.

use super::*;
use crate::family::Family;

#[test]
fn postscript_and_translated_names_find_their_family_and_style() {
    let found = |name| Family::find(name).map(|(family, style)| (family.name, style.bold, style.italic));
    assert_eq!(found("TimesNewRomanPS-BoldItalicMT"), Some(("Times New Roman", true, true)));
    assert_eq!(found("Arial CYR"), Some(("Arial", false, false)));
    assert_eq!(found("游ゴシック"), Some(("Yu Gothic", false, false)));
    assert_eq!(found("Times-Italic"), Some(("Times New Roman", false, true)));
    assert_eq!(found("Bold"), None);
    for name in ["Vrinda", "Palatino", "Narkisim", "Montserrat Medium", "Barlow Semi Condensed ExtraLight"] {
        assert_eq!(found(name), Some((name, false, false)));
    }
}

/// The family that is measured for a declared font, and whether its text gives a warning.
fn outcome(declared: DeclaredFont) -> (&'static str, bool) {
    let (library, name) = (bundled(), declared.name.clone());
    let fonts = declaring(&library, vec![declared]);
    let font = fonts.font(&name, false, false);
    fonts.note_text(&name, &font, "text".chars());
    (font.named().unwrap().family.name, !fonts.warnings().is_empty())
}

fn declare(name: &str, alt_name: Option<&str>) -> DeclaredFont {
    let (name, alt_name) = (name.into(), alt_name.map(Into::into));
    DeclaredFont { name, alt_name, family: Some("swiss".into()), ..Default::default() }
}

#[test]
fn a_font_that_its_author_lacked_is_replaced_as_word_replaced_it() {
    assert_eq!(outcome(declare("TH Sarabun New", Some("TH SarabunPSK"))), ("TH SarabunPSK", false));
    let on_a_mac =
        DeclaredFont { panose: Some([2, 11, 6, 4, 2, 2, 2, 2, 2, 4]), ..declare("Fira Code", Some("Calibri")) };
    assert_eq!(outcome(on_a_mac), ("Calibri", false));
    let unnoted = DeclaredFont { not_true_type: true, ..declare("Odd", None) };
    assert_eq!(outcome(unnoted.clone()), ("Arial", false));
    assert_eq!(outcome(DeclaredFont { charset: Some(0x81), family: Some("roman".into()), ..unnoted }).0, "Batang");
}

#[test]
fn a_font_that_its_author_had_keeps_its_figures() {
    assert_eq!(outcome(declare("Lato", None)), ("Lato", false));
    assert_eq!(outcome(declare("MS Gothic", Some("ＭＳ ゴシック"))), ("MS Gothic", false));
    let stale =
        DeclaredFont { panose: Some([2, 11, 6, 3, 2, 2, 2, 2, 2, 4]), ..declare("Trebuchet MS", Some("Arial")) };
    assert_eq!(outcome(stale), ("Trebuchet MS", false));
}

#[test]
fn an_unknown_font_gets_one_of_its_kind_and_a_warning() {
    let installed = |name| DeclaredFont { has_signature: true, ..declare(name, None) };
    assert_eq!(outcome(installed("Roboto Lt")), ("Roboto", true));
    assert_eq!(outcome(DeclaredFont { fixed_pitch: true, ..installed("Odd") }), ("DejaVu Sans Mono", true));
    let slab = DeclaredFont { panose: Some([2, 6, 5, 3, 0, 0, 0, 0, 0, 0]), ..installed("Odd") };
    assert_eq!(outcome(slab), ("Rockwell", true));
    assert_eq!(outcome(declare("Odd", None)), ("Calibri", true));
    assert_eq!(font("Undeclared").metrics(), font("Cambria").metrics());
}

/// The height of a font's line, in ems, in a document that declares this font.
fn line_of(name: &str, declared: DeclaredFont) -> f32 {
    let library = bundled();
    let font = declaring(&library, vec![declared]).font(name, false, false);
    font.metrics().ascent + font.metrics().descent + font.metrics().line_gap
}

#[test]
fn helvetica_is_apples_own_where_the_author_had_that() {
    let seen = |panose| DeclaredFont { panose: Some(panose), has_signature: true, ..declare("Helvetica", None) };
    assert!((line_of("Helvetica", seen([0; 10])) - 1.2).abs() < 0.001);
    assert!((line_of("Helvetica", seen([2, 11, 6, 4, 2, 2, 2, 2, 2, 4])) - 1.15).abs() < 0.001);
}

#[test]
fn a_document_from_word_for_mac_has_the_shorter_line_of_hhea() {
    let line = |charset| line_of("IBM Plex Serif", DeclaredFont { charset: Some(charset), ..declare("Odd", None) });
    assert!((line(0x4D) - 1.3).abs() < 0.001 && (line(0) - 1.436).abs() < 0.001);
}
