//! A field's code, and its division into arguments and switches.

#[derive(Clone, Debug, Default)]
pub struct Field {
    pub parts: Vec<Part>,
    /// The result that the document holds, as plain text.
    pub saved: String,
    /// The saved result stands, and is not computed again.
    pub is_settled: bool,
    /// The paragraph that it lies in.
    pub place: crate::Id,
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

    /// Whether `Options::update_fields` replaces the field's saved result.
    pub(crate) fn is_updated(&self) -> bool {
        matches!(self.name.as_str(), "PAGEREF" | "REF" | "NOTEREF" | "SEQ" | "STYLEREF" | "DATE" | "TIME")
    }

    /// Whether the result needs the pages, or bookmarks that may come later.
    pub(crate) fn waits_for_layout(&self) -> bool {
        let names = ["PAGE", "NUMPAGES", "SECTION", "SECTIONPAGES", "PAGEREF", "STYLEREF", "REF", "NOTEREF"];
        names.into_iter().chain(["IF", "=", "COMPARE", "QUOTE"]).any(|name| name == self.name)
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
fn take_word(text: &str) -> (String, &str) {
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
