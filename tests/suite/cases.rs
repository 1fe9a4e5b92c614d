//! The documents in `cases/`: each must look as approved, and the same in all three formats.

use std::path::{Path, PathBuf};

use docx2pdf::{Converter, Options};
use docx2pdf_raster::{Channels, Pixels};

use crate::render::{Renders, SCALE};

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub fn case(name: &str) -> Vec<u8> {
    std::fs::read(repository().join(format!("tests/cases/{name}.xml"))).unwrap()
}

/// With no installed fonts, and what `set` changes.
pub fn converter(set: impl FnOnce(&mut Options)) -> Converter {
    let mut options = Options::default();
    options.system_fonts = false;
    set(&mut options);
    Converter::new(options)
}

/// Each page of a document in all three formats.
pub fn renders(docx: &[u8]) -> Vec<Renders> {
    let pages = converter(|_| {}).layout(docx).unwrap();
    let pdf = pages.pdf().unwrap().bytes;
    let render = |page| {
        let png = image::load_from_memory(&pages.png(page, 72.0 * SCALE).unwrap()).unwrap().into_rgb8();
        let png = Pixels { width: png.width(), height: png.height(), channels: Channels::Rgb, data: png.into_raw() };
        Renders::new(png, &pdf, page, &pages.svg(page).unwrap())
    };
    pages.selected().map(render).collect()
}

#[test]
fn cases_look_as_approved() {
    let (cases, approved) = (repository().join("tests/cases"), repository().join("reference-renders"));
    let report = Path::new(env!("CARGO_TARGET_TMPDIR")).join("regress-report.html");
    let words: [PathBuf; 5] = ["docx2pdf-regress".into(), cases, approved, "--report".into(), report.clone()];
    assert_eq!(docx2pdf_regress::run(words), 0, "look at {}; `cargo approve` accepts it", report.display());
}

#[test]
fn the_formats_agree_on_every_case() {
    let (mut pages, mut disagreements) = (0, Vec::new());
    for entry in std::fs::read_dir(repository().join("tests/cases")).unwrap().map(Result::unwrap) {
        for (page, renders) in (1..).zip(renders(&std::fs::read(entry.path()).unwrap())) {
            disagreements.extend(renders.disagreement(&format!("{}.{page}", entry.file_name().display())));
            pages += 1;
        }
    }
    assert!(pages > 0 && disagreements.is_empty(), "{disagreements:#?}");
}
