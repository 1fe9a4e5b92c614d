//! A field's code, and its division into arguments and switches.

use std::sync::Arc;

use docx2pdf_parse::props::Name;

use super::CellAddress;
use crate::RunFormat;

#[derive(Clone, Debug, Default)]
pub struct Field {
    pub parts: Vec<Part>,
    /// The result that the document holds, as plain text.
    pub saved: String,
    /// The saved result stands, and is not computed again.
    pub is_settled: bool,
    /// The paragraph that it lies in.
    pub place: crate::Id,
    pub cell: Option<CellAddress>,
    pub language: Option<Name>,
    /// The runs of the saved result, where a new one takes their formats.
    pub look: Vec<(String, Arc<RunFormat>)>,
}

#[derive(Clone, Debug)]
pub enum Part {
    Text(String),
    Field(Field),
}

impl Field {
    pub fn nested(&self) -> impl Iterator<Item = &Field> {
        self.parts.iter().filter_map(|part| if let Part::Field(field) = part { Some(field) } else { None })
    }

    /// The code with each nested field replaced by what `result` gives for it.
    pub fn code_with(&self, mut result: impl FnMut(&Field) -> String) -> Code {
        let mut text = String::new();
        for part in &self.parts {
            match part {
                Part::Text(own) => text += own,
                Part::Field(field) => {
                    // A result is one word, whatever it holds.
                    let result = result(field).replace('\\', "\\\\").replace('"', "\\\"");
                    let is_quoted = (text.matches('"').count() - text.matches("\\\"").count()) % 2 == 1;
                    let is_word = !result.is_empty() && !result.contains([' ', '\\']);
                    let is_bare = is_quoted || is_word || text.trim_start().starts_with('=') || text.trim().is_empty();
                    text += &if is_bare { result } else { format!("\"{result}\"") };
                }
            }
        }
        Code::parse(&text)
    }

    /// A result in the formats of the saved one, word by word. `usual` is the format of a field that has none to keep.
    pub fn dress<'f>(&'f self, result: String, usual: &'f Arc<RunFormat>) -> Vec<(String, &'f Arc<RunFormat>)> {
        let saved = || self.look.iter().flat_map(|(text, format)| text.chars().map(move |it| (it, format)));
        if self.look.len() < 2 {
            return vec![(result, usual)];
        }
        if saved().map(|it| it.0).eq(result.chars()) {
            return self.look.iter().map(|(text, format)| (text.clone(), format)).collect();
        }
        let after = [' '].into_iter().chain(saved().map(|it| it.0));
        let mut words = saved().zip(after).filter(|((own, _), before)| before.is_whitespace() && !own.is_whitespace());
        let mut format = usual;
        let dressed = |word: &str| {
            format = words.next().map_or(format, |((_, own), _)| own);
            (word.to_owned(), format)
        };
        result.split_inclusive(' ').map(dressed).collect()
    }

    pub fn saved_code(&self) -> Code {
        self.code_with(|nested| nested.saved.clone())
    }
}

#[derive(Debug, Default)]
pub struct Code {
    /// In capitals.
    pub name: String,
    /// Everything after the name, as it is written.
    pub tail: String,
    pub arguments: Vec<String>,
    /// Each switch's letter, in lower case, and the word after it.
    pub switches: Vec<(char, Option<String>)>,
}

impl Code {
    pub fn parse(text: &str) -> Code {
        let mut code = Code::default();
        let mut rest = text.trim_start();
        let name_end = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let (name, after) = rest.split_at(if rest.starts_with('=') { 1 } else { name_end });
        (code.name, code.tail, rest) = (name.to_uppercase(), after.to_owned(), after.trim_start());
        while !rest.is_empty() {
            let mut characters = rest.chars();
            if let (Some('\\'), Some(letter)) = (characters.next(), characters.next()) {
                code.switches.push((letter.to_ascii_lowercase(), None));
                rest = characters.as_str().trim_start();
                continue;
            }
            let (word, after) = take_word(rest);
            match code.switches.last_mut() {
                Some((_, value @ None)) => *value = Some(word),
                _ => code.arguments.push(word),
            }
            rest = after.trim_start();
        }
        code
    }

    /// Whether an update replaces the field's saved result. DATE and TIME follow the clock instead.
    pub(crate) fn is_updated(&self) -> bool {
        let names = ["SEQ", "DOCPROPERTY", "DOCVARIABLE", "INFO", "CREATEDATE", "SAVEDATE", "PRINTDATE"];
        self.waits_for_layout() || self.is_property() || names.contains(&self.name.as_str())
    }

    /// Whether it shows a built-in property that is text or a number.
    pub(crate) fn is_property(&self) -> bool {
        let names = "AUTHOR TITLE SUBJECT KEYWORDS COMMENTS LASTSAVEDBY REVNUM TEMPLATE EDITTIME NUMWORDS NUMCHARS";
        names.split(' ').any(|name| name == self.name)
    }

    /// Whether it computes with its own arguments.
    pub(crate) fn is_logic(&self) -> bool {
        matches!(self.name.as_str(), "IF" | "=" | "COMPARE" | "QUOTE")
    }

    /// Whether a switch changes the result's text.
    pub(crate) fn is_reformatted(&self) -> bool {
        let rewrites = |name: &str| !["MERGEFORMAT", "CHARFORMAT"].iter().any(|it| it.eq_ignore_ascii_case(name));
        self.has('#') || self.has('@') || self.values('*').any(rewrites)
    }

    /// The bookmark, in lower case, of a REF that shows its content as it is.
    pub(crate) fn cited_content(&self) -> Option<String> {
        let is_plain = self.switches.iter().all(|(letter, _)| matches!(letter, 'h' | '*')) && !self.is_reformatted();
        self.argument(0).filter(|_| self.name == "REF" && is_plain).map(str::to_lowercase)
    }

    pub(crate) fn has_general(&self, name: &str) -> bool {
        self.values('*').any(|own| own.eq_ignore_ascii_case(name))
    }

    /// Whether the result needs the pages, or bookmarks that may come later.
    pub(crate) fn waits_for_layout(&self) -> bool {
        let names = ["PAGE", "NUMPAGES", "SECTION", "SECTIONPAGES", "PAGEREF", "STYLEREF", "REF", "NOTEREF"];
        self.is_logic() || names.contains(&self.name.as_str())
    }

    pub fn argument(&self, index: usize) -> Option<&str> {
        self.arguments.get(index).map(String::as_str)
    }

    pub fn has(&self, switch: char) -> bool {
        self.switches.iter().any(|(letter, _)| *letter == switch)
    }

    pub fn values(&self, switch: char) -> impl Iterator<Item = &str> {
        self.switches.iter().filter(move |(letter, _)| *letter == switch).filter_map(|(_, value)| value.as_deref())
    }
}

/// A word, or a quotation in which a backslash protects the next character.
pub(super) fn take_word(text: &str) -> (String, &str) {
    let Some(quoted) = text.strip_prefix(['"', '“']) else {
        let end = text.find(|c: char| c.is_whitespace() || c == '"').unwrap_or(text.len());
        return (text[..end].to_owned(), &text[end..]);
    };
    let (mut word, mut characters) = (String::new(), quoted.chars());
    while let Some(character) = characters.next().filter(|character| !matches!(character, '"' | '”')) {
        let is_escape = character == '\\' && characters.as_str().starts_with(['\\', '"']);
        word.extend(if is_escape { characters.next() } else { Some(character) });
    }
    (word, characters.as_str())
}
