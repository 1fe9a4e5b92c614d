//! Gathers the parts of a document that is made from text or HTML.

use quick_xml::escape::escape;

use crate::package::Parts;
use crate::{Error, Limits};

const OPENXML: &str = "http://schemas.openxmlformats.org";

pub struct Writer<'a> {
    /// WordprocessingML, with no prefixes.
    pub body: String,
    pub limits: &'a Limits,
    numbering: String,
    relationships: String,
    parts: Parts,
    ids: usize,
}

impl<'a> Writer<'a> {
    pub fn new(limits: &'a Limits) -> Writer<'a> {
        let (body, numbering, relationships, parts) = Default::default();
        Writer { body, limits, numbering, relationships, parts, ids: 0 }
    }

    /// A little HTML can make a lot of XML.
    pub fn check(&self) -> Result<(), Error> {
        const BYTES_AN_ELEMENT: usize = 16;
        let bytes = self.body.len() + self.numbering.len() + self.relationships.len();
        if self.limits.deadline.has_passed() {
            return Err(Error::Limit("time"));
        }
        if bytes / BYTES_AN_ELEMENT > self.limits.xml_elements { Err(Error::Limit("XML elements")) } else { Ok(()) }
    }

    pub fn next_id(&mut self) -> usize {
        self.ids += 1;
        self.ids
    }

    /// The content of a run, with its tabs and line ends.
    pub fn text(&mut self, text: &str) -> Result<(), Error> {
        for piece in text.split_inclusive(['\t', '\n', '\u{C}']) {
            self.body += &format!(r#"<t space="preserve">{}</t>"#, escape(piece.trim_end_matches(char::is_control)));
            self.body += match piece.chars().next_back() {
                Some('\t') => "<tab/>",
                Some('\n') => "<br/>",
                Some('\u{C}') => r#"<br type="page"/>"#,
                _ => "",
            };
            self.check()?;
        }
        self.check()
    }

    fn relate(&mut self, kind: &str, target: &str, mode: &str) -> usize {
        let (id, target) = (self.next_id(), escape(target));
        self.relationships +=
            &format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{target}" TargetMode="{mode}"/>"#);
        id
    }

    /// The id of a relationship to an address, which is never followed.
    pub fn external(&mut self, address: &str) -> usize {
        self.relate("hyperlink", address, "External")
    }

    /// The id of the relationship to the new part.
    pub fn part(&mut self, kind: &str, content: Vec<u8>) -> usize {
        let name = format!("{kind}{}", self.parts.len());
        self.parts.push((format!("word/{name}"), content));
        self.relate(kind, &name, "Internal")
    }

    /// The id of a new list of one level.
    pub fn list(&mut self, format: &str, label: &str, start: i32) -> usize {
        let id = self.next_id();
        self.numbering += &format!(
            r#"<abstractNum abstractNumId="{id}"><lvl ilvl="0"><start val="{start}"/><numFmt val="{format}"/>
            <lvlText val="{label}"/></lvl></abstractNum><num numId="{id}"><abstractNumId val="{id}"/></num>"#
        );
        id
    }

    pub fn finish(mut self) -> Parts {
        self.part("styles", include_bytes!("styles.xml").into());
        self.part("numbering", format!("<numbering>{}</numbering>", self.numbering).into());
        let document = format!(
            r#"<document xmlns="{OPENXML}/wordprocessingml/2006/main" xmlns:a="{OPENXML}/drawingml/2006/main"
            xmlns:r="{OPENXML}/officeDocument/2006/relationships" xmlns:pic="{OPENXML}/drawingml/2006/picture"
            xmlns:wp="{OPENXML}/drawingml/2006/wordprocessingDrawing"><body>{}</body></document>"#,
            self.body
        );
        let relationships = format!("<Relationships>{}</Relationships>", self.relationships);
        self.parts.push(("word/document.xml".into(), document.into()));
        self.parts.push(("word/_rels/document.xml.rels".into(), relationships.into()));
        self.parts
    }
}
