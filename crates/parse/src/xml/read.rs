//! From bytes to a [`Tree`]. DTDs are never read, so no entity expands and none is fetched.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::Reader;
use quick_xml::events::{BytesRef, BytesStart, Event};

use super::attributes::{Attribute, attributes};
use super::{Node, Ns, Tree};
use crate::{Error, Limits};

/// Of one element, and of the prefixes in scope. Both are searched from end to end, and Word writes about 40.
const MOST_ATTRIBUTES: usize = 256;
/// Bounds the text of a body, which lies in memory twice before the limit on pages can be found.
const TEXT_BYTES_AN_ELEMENT: usize = 16;
const EVENTS_PER_CLOCK_READING: u32 = 4096;

/// The text of an XML part, by its byte-order mark or declared encoding.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    decode_checked(bytes).0
}

/// Also tells whether some bytes were not of that encoding, and were replaced.
pub(crate) fn decode_checked(bytes: &[u8]) -> (Cow<'_, str>, bool) {
    let encoding = match bytes {
        [b'<', 0, ..] => UTF_16LE,
        [0, b'<', ..] => UTF_16BE,
        _ => declared_encoding(bytes).unwrap_or(UTF_8),
    };
    let (text, _, has_replacements) = encoding.decode(bytes);
    (text, has_replacements)
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    // A declaration that reads as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label(label.as_bytes()).map(Encoding::output_encoding)
}

pub fn parse(text: &str, limits: &Limits) -> Result<Tree, Error> {
    parse_streaming(text, limits, None)
}

/// A container's name, and what to do with each of its children.
pub type Stream<'a> = (&'a str, &'a mut dyn FnMut(Node<'_>));

/// Like [`parse`], but the children of the root's child that `stream` names are handed over one at a time and left
/// out of the tree, so that a long body never lies in memory as XML elements.
pub fn parse_streaming(text: &str, limits: &Limits, mut stream: Option<Stream<'_>>) -> Result<Tree, Error> {
    // A tree's offsets have 32 bits.
    if text.len() > u32::MAX as usize {
        return Err(Error::Limit("the bytes of one XML part"));
    }
    let mut reader = Reader::from_str(text);
    let mut builder = Builder { tree: Tree::empty(), open: Vec::new(), prefixes: Vec::new(), depth: 0 };
    let (mut events, mut text_bytes) = (0u32, 0);
    loop {
        events += 1;
        let event = reader.read_event().map_err(|error| Error::Damaged(format!("malformed XML: {error}")))?;
        if let (Event::Text(text), Some(_)) = (&event, &stream) {
            text_bytes += text.len();
        }
        match event {
            _ if text_bytes / TEXT_BYTES_AN_ELEMENT > limits.xml_elements => return Err(Error::Limit("XML elements")),
            Event::Start(_) if builder.open.len() >= limits.xml_depth => return Err(Error::Limit("XML depth")),
            _ if builder.tree.weight() > limits.xml_elements => return Err(Error::Limit("XML elements")),
            _ if events.is_multiple_of(EVENTS_PER_CLOCK_READING) && limits.deadline.has_passed() => {
                return Err(Error::Limit("time"));
            }
            Event::Start(tag) => builder.start(&tag),
            Event::Empty(tag) => {
                builder.start(&tag);
                builder.end(&mut stream);
            }
            Event::End(_) => builder.end(&mut stream),
            Event::Text(text) => builder.text(&text),
            Event::CData(text) => builder.text(&text),
            Event::GeneralRef(entity) => builder.entity(&entity),
            Event::Eof => return builder.finish(),
            _ => {}
        }
    }
}

#[derive(Clone, Copy)]
enum Open {
    Element(u32),
    /// `mc:AlternateContent`, and whether one of its branches has been taken.
    Alternatives {
        taken: bool,
    },
    TakenBranch,
    Skipped,
}

struct Builder {
    tree: Tree,
    /// Each open tag, with the number of prefixes that were declared before it.
    open: Vec<(Open, usize)>,
    prefixes: Vec<(Box<str>, Ns)>,
    /// How many of the open tags are elements of the tree.
    depth: usize,
}

fn split_name(name: &str) -> (&str, &str) {
    name.bytes().position(|byte| byte == b':').map_or(("", name), |colon| (&name[..colon], &name[colon + 1..]))
}

impl Builder {
    fn resolve(&self, prefix: &str) -> Ns {
        let same = |known: &str| known.len() == prefix.len() && known.bytes().eq(prefix.bytes());
        self.prefixes.iter().rev().find(|(known, _)| same(known)).map_or(Ns::Unknown, |(_, ns)| *ns)
    }

    fn start(&mut self, tag: &BytesStart<'_>) {
        let declared = self.prefixes.len();
        if let Some((Open::Skipped, _)) = self.open.last() {
            return self.open.push((Open::Skipped, declared));
        }
        let (prefix, name) = split_name(tag.name().0);
        // These lists are long, and never show.
        if self.depth == 1 && matches!(name, "latentStyles" | "rsids") {
            return self.open.push((Open::Skipped, declared));
        }
        let index = self.tree.open(name);
        if !tag.attributes_raw().is_empty() {
            self.read_attributes(tag, prefix);
        }
        let ns = self.resolve(prefix);
        self.tree.set_ns(index, ns);
        let open = if ns == Ns::Compatibility { self.choose(index) } else { Open::Element(index) };
        self.depth += usize::from(matches!(open, Open::Element(_)));
        self.open.push((open, declared));
    }

    fn read_attributes(&mut self, tag: &BytesStart<'_>, own_prefix: &str) {
        let raw = tag.attributes_raw();
        if raw.len() > 20 && raw.contains("xmlns") {
            self.declare_prefixes(raw, own_prefix);
        }
        for Attribute { prefix, name, value, has_references } in attributes(raw).take(MOST_ATTRIBUTES) {
            // Revision-session ids are most of a typical body's attributes, and a shape's binary copy the longest.
            // Neither shows.
            if prefix == "xmlns" || name.starts_with("rsid") || name == "gfxdata" {
                continue;
            }
            let ns = if prefix.is_empty() { Ns::None } else { self.resolve(prefix) };
            let unescaped = has_references.then(|| quick_xml::escape::unescape(value).ok()).flatten();
            self.tree.add_attribute(ns, name, unescaped.as_deref().unwrap_or(value));
        }
    }

    /// The tag's own prefix goes last, where look-ups find it first.
    fn declare_prefixes(&mut self, raw: &str, own_prefix: &str) {
        let declared = self.prefixes.len();
        for attribute in attributes(raw).take(MOST_ATTRIBUTES.saturating_sub(declared)) {
            let prefix = match (attribute.prefix, attribute.name) {
                ("xmlns", prefix) => prefix,
                ("", "xmlns") => "",
                _ => continue,
            };
            self.prefixes.push((prefix.into(), Ns::from_uri(attribute.value)));
        }
        self.prefixes[declared..].sort_by_key(|(prefix, _)| &**prefix == own_prefix);
    }

    /// Markup compatibility: the first branch whose namespaces we know stands in for its `AlternateContent`.
    fn choose(&mut self, index: u32) -> Open {
        let node = self.tree.node(index);
        let is_container = node.name() == "AlternateContent";
        let required = node.attr("Requires").unwrap_or("");
        let understood = required.split_whitespace().all(|prefix| self.resolve(prefix) != Ns::Unknown);
        self.tree.truncate(index);
        match self.open.last_mut() {
            _ if is_container => Open::Alternatives { taken: false },
            Some((Open::Alternatives { taken: taken @ false }, _)) if understood => {
                *taken = true;
                Open::TakenBranch
            }
            _ => Open::Skipped,
        }
    }

    fn end(&mut self, stream: &mut Option<Stream<'_>>) {
        let Some((open, declared)) = self.open.pop() else { return };
        self.prefixes.truncate(declared);
        let Open::Element(index) = open else { return };
        self.tree.close(index);
        self.depth -= 1;
        if let (2, Some((container, take))) = (self.depth, stream)
            && let Some(&(Open::Element(parent), _)) = self.open.get(1)
            && self.tree.node(parent).name() == *container
        {
            take(self.tree.node(index));
            self.tree.truncate(index);
        }
    }

    fn text(&mut self, text: &str) {
        if let Some(&(Open::Element(index), _)) = self.open.last()
            && (self.depth > 2 || !text.trim_ascii().is_empty() || !self.tree.node(index).text().is_empty())
        {
            self.tree.add_text(index, text);
        }
    }

    fn entity(&mut self, entity: &BytesRef<'_>) {
        if let Ok(Some(character)) = entity.resolve_char_ref() {
            self.text(character.encode_utf8(&mut [0; 4]));
        } else if let Some(text) = quick_xml::escape::resolve_xml_entity(entity) {
            self.text(text);
        }
    }

    fn finish(self) -> Result<Tree, Error> {
        if self.tree.is_empty() || !self.open.is_empty() {
            return Err(Error::Damaged("its XML is cut short".into()));
        }
        Ok(self.tree)
    }
}
