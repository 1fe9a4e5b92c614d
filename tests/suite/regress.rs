//! The regression harness itself.

use std::fs;
use std::path::{Path, PathBuf};

use crate::cases::case;

fn regress(folder: &Path, flags: &[&str]) -> u8 {
    let [documents, approved, report] = ["documents", "approved", "report.html"].map(|name| folder.join(name));
    let words: [PathBuf; 5] = ["docx2pdf-regress".into(), documents, approved, "--report".into(), report];
    docx2pdf_regress::run(words.into_iter().chain(flags.iter().map(PathBuf::from)))
}

#[test]
fn a_change_fails_until_it_is_approved() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, original) = (folder.path(), String::from_utf8(case("lists")).unwrap());
    let write = |name: &str, text: &str| fs::write(folder.join("documents").join(name), text).unwrap();
    fs::create_dir(folder.join("documents")).unwrap();
    assert_eq!(regress(folder, &[]), 2, "an empty folder must not pass");
    ["a&b.xml", "much.xml"].iter().for_each(|name| write(name, &original));
    assert_eq!([regress(folder, &[]), regress(folder, &["--approve"]), regress(folder, &[])], [1, 0, 0]);

    write("a&b.xml", &original.replace("A bullet", "A bullet."));
    write("much.xml", &original.replace("ferry", "old boat"));
    assert_eq!(regress(folder, &[]), 1);
    let report = fs::read_to_string(folder.join("report.html")).unwrap();
    assert!(report.find("much.xml").unwrap() < report.find("a&amp;b.xml").unwrap(), "the worst comes first");
    assert_eq!([regress(folder, &["--approve", "--only", "much"]), regress(folder, &[])], [0, 1]);

    fs::remove_file(folder.join("documents/a&b.xml")).unwrap();
    assert_eq!([regress(folder, &[]), regress(folder, &["--approve"]), regress(folder, &[])], [1, 0, 0]);
    assert!(!folder.join("approved/a&b.xml.1.png").exists());

    write("much.xml", &original[..900]);
    assert_eq!(regress(folder, &["--approve"]), 1, "a document that fails cannot be approved");
    assert!(folder.join("approved/much.xml.1.png").exists());
}

#[test]
fn an_index_cannot_lead_out_of_its_folder() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    ["documents", "approved"].iter().for_each(|name| fs::create_dir(path(name)).unwrap());
    fs::write(path("documents/a.xml"), case("tabs")).unwrap();
    fs::write(path("mine.1.png"), "kept").unwrap();
    fs::write(path("approved/approved.json"), r#"{"version": 1, "ppi": 72, "documents": {"../mine": 1}}"#).unwrap();
    assert_eq!(regress(folder.path(), &["--approve"]), 2);
    assert!(path("mine.1.png").exists());
}
