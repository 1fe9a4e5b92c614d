//! Makes packages, and reads the text of their pages.

use std::io::{Cursor, Read, Write};

use docx2pdf::{Error, Pages};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::cases::{converter, repository};

pub const MAIN: &str = "word/document.xml";
pub const RELATIONSHIPS: &str = "word/_rels/document.xml.rels";
const NAMESPACES: &str = r#"xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:v="urn:schemas-microsoft-com:vml""#;

pub fn file(path: &str) -> Vec<u8> {
    std::fs::read(repository().join(path)).unwrap()
}

pub fn paragraph(text: &str) -> String {
    format!("<p><r><t>{text}</t></r></p>")
}

/// A paragraph with the picture of that relationship.
pub fn picture(id: &str) -> String {
    format!(r#"<p><r><pict><v:rect style="width:9pt;height:9pt"><v:imagedata r:id="{id}"/></v:rect></pict></r></p>"#)
}

pub fn bitmap(format: image::ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image::RgbImage::new(40, 20).write_to(&mut file, format).unwrap();
    file.into_inner()
}

/// WordprocessingML needs no prefix in it.
pub fn xml(root: &str, content: &str) -> String {
    format!("<{root} {NAMESPACES}>{content}</{root}>")
}

/// Parts with their names.
#[derive(Clone)]
pub struct Docx(pub Vec<(String, Vec<u8>)>);

impl Docx {
    pub fn new(body: &str) -> Docx {
        Docx(Vec::new()).with(MAIN, xml("document", &format!("<body>{body}</body>"))).with(RELATIONSHIPS, "<a></a>")
    }

    pub fn unzip(bytes: &[u8]) -> Option<Docx> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
        let part = |index| {
            let (mut entry, mut content) = (archive.by_index(index).ok()?, Vec::new());
            entry.read_to_end(&mut content).ok()?;
            Some((entry.name().ok()?.into_owned(), content))
        };
        (0..ZipArchive::new(Cursor::new(bytes)).ok()?.len()).map(part).collect::<Option<_>>().map(Docx)
    }

    pub fn with(mut self, name: &str, content: impl Into<Vec<u8>>) -> Docx {
        self.0.push((name.into(), content.into()));
        self
    }

    /// Adds a part, and a relationship whose id is the part's name.
    pub fn related(self, kind: &str, name: &str, content: impl Into<Vec<u8>>) -> Docx {
        let relationship = format!(r#"<Relationship Id="{name}" Type="{kind}" Target="{name}"/></a>"#);
        self.replacing_in(RELATIONSHIPS, "</a>", &relationship).with(&format!("word/{name}"), content)
    }

    /// Adds a part whose root has the name of its kind.
    pub fn related_xml(self, kind: &str, content: &str) -> Docx {
        self.related(kind, kind, xml(kind, content))
    }

    pub fn linked(self, id: &str, address: &str) -> Docx {
        let relationship = format!(r#"<Relationship Id="{id}" Target="{address}" TargetMode="External"/></a>"#);
        self.replacing_in(RELATIONSHIPS, "</a>", &relationship)
    }

    /// In each part whose name ends so.
    #[track_caller]
    pub fn replacing_in(mut self, ending: &str, from: &str, to: &str) -> Docx {
        let before = self.0.clone();
        for (_, content) in self.0.iter_mut().filter(|(name, _)| name.ends_with(ending)) {
            *content = str::from_utf8(content).unwrap().replace(from, to).into();
        }
        assert!(self.0 != before, "there is no {from}");
        self
    }

    pub fn renamed(self, rename: impl Fn(&str) -> String) -> Docx {
        Docx(self.0.into_iter().map(|(name, content)| (rename(&name), content)).collect())
    }

    pub fn write_to<W: Write + std::io::Seek>(&self, mut archive: ZipWriter<W>, options: SimpleFileOptions) -> W {
        for (name, content) in &self.0 {
            archive.start_file(name, options).unwrap();
            archive.write_all(content).unwrap();
        }
        archive.finish().unwrap()
    }

    /// With its entries stored.
    pub fn zip(&self) -> Vec<u8> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        self.write_to(ZipWriter::new(Cursor::new(Vec::new())), options).into_inner()
    }

    pub fn try_pages(&self) -> Result<Pages, Error> {
        converter(|_| {}).layout(&self.zip())
    }

    #[track_caller]
    pub fn pages(&self) -> Pages {
        self.try_pages().unwrap()
    }
}

/// The text of each page, escaped and without spaces.
pub fn text(pages: &Pages) -> String {
    let of_page = |page| {
        let svg = pages.svg(page).unwrap();
        let runs = svg.split("</text>").filter_map(|piece| Some(piece.rsplit_once('>')?.1));
        runs.flat_map(str::split_whitespace).collect::<String>()
    };
    pages.selected().map(of_page).collect::<Vec<_>>().join("|")
}

#[track_caller]
pub fn assert_warns(pages: &Pages, words: &str) {
    assert!(pages.warnings().iter().any(|warning| warning.message.contains(words)), "{:?}", pages.warnings());
}

/// Also in their warnings.
#[track_caller]
pub fn assert_look_alike(one: &Pages, other: &Pages) {
    assert_eq!((text(one), one.warnings()), (text(other), other.warnings()));
    assert!(one.selected().all(|page| one.svg(page).unwrap() == other.svg(page).unwrap()), "{} differs", text(one));
}
