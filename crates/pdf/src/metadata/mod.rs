//! The information dictionary, and the XMP packet and output intent that the standards ask for.

mod date;
mod srgb;

use pdf_writer::{Name, Ref, TextStr};
use xmp_writer::XmpWriter;

use crate::{Conformance, Writer};
use date::Date;

const PRODUCER: &str = concat!("docx2pdf ", env!("CARGO_PKG_VERSION"));

/// A property as both XML and a PDF string can hold it, unless it is blank.
pub fn stated(property: &Option<String>) -> Option<String> {
    let plain = |character: char| {
        if character.is_control() || matches!(character, '\u{FFFE}' | '\u{FFFF}') { ' ' } else { character }
    };
    let text: String = property.as_deref()?.chars().map(plain).collect();
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

/// The tag, if it has the form of a language tag.
pub fn language(tag: Option<&str>) -> Option<&str> {
    let is_subtag = |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    tag.filter(|tag| tag.starts_with(|first: char| first.is_ascii_alphabetic()) && tag.split('-').all(is_subtag))
}

impl Writer<'_> {
    /// Created and modified.
    fn dates(&self) -> [Option<Date>; 2] {
        [&self.info.metadata.created, &self.info.metadata.modified].map(|own| match self.options.timestamp {
            Some(seconds) => Date::from_unix(seconds),
            None => Date::parse(own.as_deref()?),
        })
    }

    pub(crate) fn write_info(&mut self) -> Ref {
        let (metadata, dates) = (&self.info.metadata, self.dates());
        self.file.add(|object| {
            let mut info = object.dict();
            let keys: [&[u8]; 4] = [b"Title", b"Author", b"Subject", b"Keywords"];
            let values = [&metadata.title, &metadata.author, &metadata.subject, &metadata.keywords];
            for (key, value) in keys.into_iter().zip(values) {
                stated(value).inspect(|text| _ = info.pair(Name(key), TextStr(text)));
            }
            for (key, date) in [&b"CreationDate"[..], b"ModDate"].into_iter().zip(dates) {
                date.inspect(|date| _ = info.pair(Name(key), date.for_pdf()));
            }
            info.pair(Name(b"Producer"), TextStr(PRODUCER));
        })
    }

    /// Says what the information dictionary says, and which standards the file meets.
    pub(crate) fn write_xmp(&mut self) -> Option<Ref> {
        let conformance = Some(self.options.conformance).filter(|claims| *claims != Conformance::default())?;
        let (metadata, [created, modified]) = (&self.info.metadata, self.dates());
        let mut xmp = XmpWriter::new();
        stated(&metadata.title).inspect(|text| _ = xmp.title([(None, text.as_str())]));
        stated(&metadata.author).inspect(|text| _ = xmp.creator([text.as_str()]));
        stated(&metadata.subject).inspect(|text| _ = xmp.description([(None, text.as_str())]));
        stated(&metadata.keywords).inspect(|text| _ = xmp.pdf_keywords(text));
        created.inspect(|date| _ = xmp.create_date(date.for_xmp()));
        modified.inspect(|date| _ = xmp.modify_date(date.for_xmp()));
        xmp.producer(PRODUCER);
        if let Some(part) = conformance.archival {
            xmp.pdfa_part(part as i32).pdfa_conformance("B");
        }
        if conformance.accessible {
            xmp.pdfua_part(1);
        }
        if conformance.accessible && conformance.archival.is_some() {
            // PDF/A wants every schema that it does not know described.
            xmp.extension_schemas().pdfua_id().properties().describe_part();
        }
        let (id, packet) = (self.file.reserve(), xmp.finish(None));
        self.file.later(move |batch| {
            batch.stream(id, packet.as_bytes(), |stream| {
                stream.pair(Name(b"Type"), Name(b"Metadata")).pair(Name(b"Subtype"), Name(b"XML"));
            });
        });
        Some(id)
    }

    pub(crate) fn write_output_intent(&mut self) -> Option<Ref> {
        self.options.conformance.archival?;
        let profile = self.file.reserve();
        self.file
            .later(move |batch| batch.deflated(profile, &srgb::profile(), |stream| _ = stream.pair(Name(b"N"), 3)));
        Some(self.file.add(|object| {
            let mut intent = object.dict();
            intent.pair(Name(b"Type"), Name(b"OutputIntent")).pair(Name(b"S"), Name(b"GTS_PDFA1"));
            intent.pair(Name(b"OutputConditionIdentifier"), TextStr("sRGB")).pair(Name(b"Info"), TextStr("sRGB"));
            intent.pair(Name(b"DestOutputProfile"), profile);
        }))
    }
}
