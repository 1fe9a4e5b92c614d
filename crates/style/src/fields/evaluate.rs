//! The results of fields that depend on the pages or on bookmarks, and of those that compute with other fields.

use super::formula::{self, COMPARISONS};
use super::switches::{self, number_format_of, read_number};
use super::{Code, EVERY_PAGE, Field, PageFacts, References, style_name};
use crate::number_format;

impl Field {
    /// Whether Word computes the field anew when it exports. Only in headers and footers does it so for STYLEREF, and
    /// for conditions and formulas around such fields.
    pub(crate) fn is_live(&self, in_margin: bool) -> bool {
        match self.saved_code().name.as_str() {
            "PAGE" | "NUMPAGES" | "SECTION" | "SECTIONPAGES" => true,
            "STYLEREF" => in_margin,
            "IF" | "=" | "COMPARE" | "QUOTE" => in_margin && self.nested().any(|nested| nested.is_live(in_margin)),
            _ => false,
        }
    }

    /// What cannot be computed keeps its saved result.
    pub fn evaluate(&self, facts: &dyn PageFacts) -> String {
        let code =
            self.code_with(|nested| if nested.is_settled { nested.saved.clone() } else { nested.evaluate(facts) });
        let is_reformatted = code.has('#') || code.values('*').any(|name| number_format_of(name).is_some());
        let page = |(number, format)| number_format::format(number, if is_reformatted { "decimal" } else { format });
        let result = match code.name.as_str() {
            "PAGE" if is_reformatted => Some(page(facts.page())),
            "PAGE" => Some(facts.chapter_prefix() + &page(facts.page())),
            "NUMPAGES" => Some(facts.total_pages().to_string()),
            "SECTION" => Some(facts.section().to_string()),
            "SECTIONPAGES" => Some(facts.section_pages().to_string()),
            "PAGEREF" if code.has(EVERY_PAGE) => {
                let mut pages: Vec<_> =
                    code.arguments.iter().filter_map(|name| facts.page_of(name)).map(page).collect();
                pages.dedup();
                Some(pages.join(", "))
            }
            "PAGEREF" => code.argument(0).and_then(|name| facts.page_of(name)).map(page),
            "STYLEREF" => styled_text(&code, facts),
            "REF" | "NOTEREF" => facts.references().refer(&code, self.place),
            "IF" => condition(&code, facts.references())
                .map(|(holds, results)| results.get(usize::from(!holds)).cloned().unwrap_or_default()),
            "COMPARE" => condition(&code, facts.references()).map(|(holds, _)| u8::from(holds).to_string()),
            "QUOTE" => Some(code.arguments.iter().map(|word| quoted(word, &code)).collect()),
            "=" => calculate(&code.tail, facts.references()),
            _ => facts.references().text_of(&code.name).map(str::to_owned),
        };
        result.map_or_else(|| self.saved.clone(), |text| switches::apply(text, &code, facts.decimal()))
    }
}

fn styled_text(code: &Code, facts: &dyn PageFacts) -> Option<String> {
    let found = facts.styled_text(&style_name(code.argument(0)?), code.has('l'))?;
    let wants_label = ['n', 'r', 'w', 's'].into_iter().any(|switch| code.has(switch));
    Some(if wants_label { cited_label(&found.label, code) } else { found.text.clone() })
}

/// A paragraph's number as fields cite it. `\t` leaves out its words.
pub(crate) fn cited_label(label: &str, code: &Code) -> String {
    let label = label.trim_end_matches('.');
    if code.has('t') { label.rsplit(' ').next().unwrap_or(label) } else { label }.to_owned()
}

/// Bare numbers are the codes of characters.
fn quoted(word: &str, code: &Code) -> String {
    let is_bare = !code.tail.contains(['"', '“']) && code.switches.is_empty();
    let character = word.parse().ok().and_then(char::from_u32).filter(|it| is_bare && !it.is_control());
    character.map_or_else(|| word.to_owned(), String::from)
}

fn calculate(tail: &str, references: &References) -> Option<String> {
    let bookmark = |name: &str| read_number(references.text_of(name)?, references.decimal);
    let value = formula::evaluate(tail.split('\\').next()?, references.decimal, &bookmark)?;
    // Adding zero turns a negative zero into a plain one.
    let digits = format!("{:.10}", value + 0.0);
    Some(digits.trim_end_matches('0').trim_end_matches('.').replace('.', references.decimal.encode_utf8(&mut [0; 4])))
}

/// Whether the comparison holds, and the arguments after it.
fn condition<'c>(code: &'c Code, references: &References) -> Option<(bool, &'c [String])> {
    let (left, comparison, right, rest) = match &code.arguments[..] {
        [left, sign, right, rest @ ..] if COMPARISONS.contains(&sign.as_str()) => (&**left, &**sign, &**right, rest),
        [joined, rest @ ..] => {
            let (sign, (left, right)) = COMPARISONS.iter().find_map(|sign| Some((*sign, joined.split_once(sign)?)))?;
            (left, sign, right, rest)
        }
        [] => return None,
    };
    let is_quoted = |word: &str| code.tail.contains(&format!("\"{word}\""));
    let [left, right] = [left, right].map(|word| references.text_of(word).filter(|_| !is_quoted(word)).unwrap_or(word));
    let order = match [left, right].map(|side| read_number(side, references.decimal)) {
        [Some(left), Some(right)] => left.total_cmp(&right),
        _ if matches!(comparison, "=" | "<>") && matches_pattern(left, right) => std::cmp::Ordering::Equal,
        _ => left.cmp(right),
    };
    Some((formula::holds(comparison, order), rest))
}

/// `?` stands for any character, and one `*` for any number of them.
fn matches_pattern(text: &str, pattern: &str) -> bool {
    let agree = |(own, wanted): (char, char)| own == wanted || wanted == '?';
    let (head, tail) = pattern.split_once('*').unwrap_or((pattern, ""));
    let (length, least) = (text.chars().count(), head.chars().count() + tail.chars().count());
    (length == least || (length > least && pattern.contains('*')))
        && text.chars().zip(head.chars()).all(agree)
        && text.chars().rev().zip(tail.chars().rev()).all(agree)
}
