//! Each compatibility setting, off and on. The expected positions are those of ISO/IEC 29500 and [MS-DOCX].

mod east_asian;
mod floats;
mod lines;
mod pages;
mod tables;

use docx2pdf_scene::WarningKind;
use docx2pdf_style::Compat;

use crate::support::*;

#[test]
fn an_unknown_setting_is_ignored_with_a_warning() {
    let laid = doc(p("", "a")).compat("somethingNew").lay_out();
    assert_eq!(laid.text(), "a");
    assert_eq!(laid.warnings.iter().map(|warning| warning.kind).collect::<Vec<_>>(), [WarningKind::Unsupported]);
}

#[test]
fn every_setting_is_documented_and_either_tested_or_listed_as_having_no_effect() {
    let manual = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/compatibility.md")).unwrap();
    let (applied, inert) = manual.split_once("## Settings that change nothing here").unwrap();
    let tests = [
        include_str!("east_asian.rs"),
        include_str!("floats.rs"),
        include_str!("lines.rs"),
        include_str!("pages.rs"),
        include_str!("tables.rs"),
    ]
    .concat();
    for name in Compat::SWITCHES {
        let row = format!("| `{name}` |");
        assert!(inert.contains(&row) || (applied.contains(&row) && tests.contains(&format!("\"{name}\""))), "{name}");
    }
}
