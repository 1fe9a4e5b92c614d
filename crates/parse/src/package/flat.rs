//! Flat OPC: a whole package as one XML file, which Word saves as "Word XML Document".

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::{Parts, foreign};
use crate::limits::Cost;
use crate::xml::malformed::{describe, malformed};
use crate::{Error, Limits};

/// Whether the bytes start as XML does, in UTF-8 or UTF-16.
pub fn is_xml(bytes: &[u8]) -> bool {
    bytes.iter().find(|byte| !matches!(byte, 0 | 0xBB | 0xBF | 0xEF | 0xFE | 0xFF | b' ' | b'\t' | b'\r' | b'\n'))
        == Some(&b'<')
}

pub fn parts(text: &str, limits: &Limits) -> Result<Parts, Error> {
    let mut reader = Reader::from_str(text);
    let (mut open, mut parts, mut total) = (Vec::<BytesStart<'_>>::new(), Vec::new(), Cost::default());
    loop {
        match reader.read_event().map_err(|error| unreadable(&error, text, &reader))? {
            Event::Start(tag) | Event::Empty(tag) if open.is_empty() && local_name(&tag) != "package" => {
                return Err(foreign::xml(local_name(&tag)));
            }
            Event::Start(tag) if open.len() < 2 => open.push(tag),
            Event::Start(tag) => {
                let span = reader.read_to_end(tag.name()).map_err(|error| unreadable(&error, text, &reader))?;
                let content = text.get(span.start as usize..span.end as usize).unwrap_or_default();
                let data = match local_name(&tag) {
                    "xmlData" => with_namespaces(content, [&tag, &open[1], &open[0]]),
                    "binaryData" => STANDARD.decode(content.split_ascii_whitespace().collect::<String>()).ok(),
                    _ => None,
                };
                let bytes = data.as_ref().map_or(0, |data| data.len() as u64);
                total.add(Cost { bytes, entries: 1, elements: 0 }, limits)?;
                let name = attributes(&open[1]).find(|(key, _)| key.rsplit(':').next() == Some("name"));
                parts.extend(name.map(|(_, name)| name).zip(data));
            }
            Event::End(_) => drop(open.pop()),
            Event::Eof if open.is_empty() => return Ok(parts),
            Event::Eof => return Err(foreign::cut_short()),
            _ => {}
        }
    }
}

fn unreadable(error: &quick_xml::Error, text: &str, reader: &Reader<&[u8]>) -> Error {
    use quick_xml::Error::{IllFormed, Syntax};
    match error {
        Syntax(_) | IllFormed(quick_xml::errors::IllFormedError::MissingEndTag(_)) => foreign::cut_short(),
        _ => malformed(text, reader.error_position() as usize, &describe(error)),
    }
}

fn local_name<'a>(tag: &'a BytesStart<'_>) -> &'a str {
    tag.name().0.rsplit(':').next().unwrap_or_default()
}

/// With their values still escaped.
fn attributes<'a>(tag: &'a BytesStart<'_>) -> impl Iterator<Item = (&'a str, String)> {
    let mut all = tag.attributes();
    all.with_checks(false);
    all.map_while(Result::ok).map(|attribute| (attribute.key.0, attribute.value.into_owned()))
}

/// The part's XML, whose root also declares the prefixes that it inherits. `ancestors` go from the nearest.
fn with_namespaces(content: &str, ancestors: [&BytesStart<'_>; 3]) -> Option<Vec<u8>> {
    // Every part gets a copy, so without a bound a small file could take a long time.
    const MOST_INHERITED_BYTES: usize = 8 << 10;
    let mut reader = Reader::from_str(content);
    let (start, root) = loop {
        let start = reader.buffer_position() as usize;
        match reader.read_event().ok()? {
            Event::Start(root) | Event::Empty(root) => break (start, root),
            Event::Eof => return None,
            _ => {}
        }
    };
    let mut declared: Vec<&str> = attributes(&root).map(|(key, _)| key).collect();
    let mut inherited = String::new();
    let small = ancestors.into_iter().filter(|tag| tag.attributes_raw().len() <= MOST_INHERITED_BYTES);
    for (key, value) in small.flat_map(attributes) {
        if (key.starts_with("xmlns:") || key == "xml:space") && !declared.contains(&key) && !value.contains('"') {
            declared.push(key);
            inherited += &format!(" {key}=\"{value}\"");
        }
    }
    let (name, rest) = content.get(start..)?.split_at_checked(1 + root.name().0.len())?;
    Some([name, &inherited, rest].concat().into_bytes())
}
