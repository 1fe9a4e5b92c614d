//! Files that are refused, and encrypted ones.

use std::io::Cursor;

use docx2pdf::Error;

use super::docx::*;
use crate::cases::converter;

fn compound_file(stream: &str) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    // Word keeps a .doc file's theme as an archive inside it.
    std::io::Write::write_all(&mut file.create_stream(stream).unwrap(), &Docx::new("").zip()).unwrap();
    file.into_inner().into_inner()
}

fn archive(name: &str, content: &str) -> Docx {
    Docx(Vec::new()).with(name, content)
}

fn office(main: &str) -> Docx {
    archive("_rels/.rels", &format!(r#"<a><Relationship Id="a" Type="officeDocument" Target="{main}"/></a>"#))
}

#[test]
fn a_refusal_names_the_cause_and_the_cure() {
    let sample = file("examples/sample.docx");
    let holder = Docx::new("").with("inner.docx", sample.clone()).with("more", [0; 999]).zip();
    let mut lock_file = b"\x04user".to_vec();
    lock_file.resize(162, 0);
    let cases: [(Vec<u8>, &str, &str); _] = [
        (b" \r\n".into(), "empty", "empty"),
        (sample[..sample.len() / 2].into(), "damaged", "cut short; copy"),
        (sample[..sample.len() - 1].into(), "damaged", "cut short"),
        (holder[..holder.len() - 500].into(), "damaged", "cut short"),
        (file("examples/sample.xml")[..3000].into(), "damaged", "cut short"),
        (file("tests/files/agile.docx")[..600].into(), "damaged", "cut short"),
        (vec![0; 4096], "damaged", "zeros; restore"),
        (office("word/gone.xml").zip(), "damaged", "main part is missing"),
        (archive(MAIN, "<document><body></document>").zip(), "damaged", "malformed XML"),
        (compound_file("WordDocument"), "not-word", "legacy .doc file; open it in Word"),
        (compound_file("Workbook"), "not-word", "a spreadsheet"),
        (compound_file("EncryptedPackage"), "unsupported-encryption", "rights management"),
        (br"{\rtf1 a}".into(), "not-word", "RTF; open it in Word"),
        ([&b"%PDF-1.7\n"[..], &sample].concat(), "not-word", "a PDF already; rename"),
        (archive("mimetype", "application/vnd.oasis.opendocument.text").zip(), "not-word", "(.odt); open it"),
        (office("xl/workbook.bin").with("xl/workbook.bin", [1, 2]).zip(), "not-word", "a spreadsheet; export"),
        (office("a.xml").with("a.xml", "<presentation/>").zip(), "not-word", "a presentation; export"),
        (archive("a.docx", "").zip(), "not-word", "unpack"),
        (lock_file, "not-word", "lock file"),
        (b"<!DOCTYPE html><html lang=en><p>Sign in".into(), "not-word", "a web page"),
        (bitmap(image::ImageFormat::Png), "not-word", "a picture"),
        (b"Dear reader".into(), "not-word", "neither a zip archive nor XML"),
    ];
    let converter = converter(|_| {});
    for (bytes, code, words) in cases {
        let error = converter.to_pdf(&bytes).map(drop).expect_err(words);
        assert!(error.code() == code && error.to_string().contains(words), "{error:?} should say {words}");
    }
}

#[test]
fn encrypted_files_open_with_their_password_alone() {
    let with = |password: &str| converter(|options| options.password = Some(password.into()));
    for docx in ["tests/files/agile.docx", "tests/files/standard.docx"].map(file) {
        assert_eq!(text(&with("pässwörd🔑").layout(&docx).unwrap()), "Secret");
        assert!(matches!(with("password").layout(&docx), Err(Error::WrongPassword)));
        assert!(matches!(converter(|_| {}).layout(&docx), Err(Error::PasswordNeeded)));
    }
    assert!(with("unused").layout(&Docx::new("").zip()).is_ok());
    assert!(!format!("{:?}", with("hidden").options()).contains("hidden"));
}
