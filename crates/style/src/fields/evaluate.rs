//! The results of fields that depend on the pages.

use super::{Code, Field, PageFacts, style_name};
use crate::number_format;

impl Field {
    /// Whether Word computes the field anew when it exports. It does so for STYLEREF only in headers and footers.
    pub(crate) fn is_live(&self, in_margin: bool) -> bool {
        match self.saved_code().name.as_str() {
            "PAGE" | "NUMPAGES" | "SECTION" | "SECTIONPAGES" => true,
            "STYLEREF" => in_margin,
            _ => false,
        }
    }

    pub fn evaluate(&self, facts: &dyn PageFacts) -> String {
        let code = self.code_with(|nested| nested.evaluate(facts));
        let count = |count: usize| write_number((count as i32, "decimal"), &code);
        let result = match code.name.as_str() {
            "PAGE" => Some(facts.chapter_prefix() + &write_number(facts.page(), &code)),
            "NUMPAGES" => Some(count(facts.total_pages())),
            "SECTION" => Some(count(facts.section())),
            "SECTIONPAGES" => Some(count(facts.section_pages())),
            "PAGEREF" => code.argument(0).and_then(|name| facts.page_of(name)).map(|page| write_number(page, &code)),
            "STYLEREF" => styled_text(&code, facts),
            _ => None,
        };
        result.unwrap_or_else(|| self.saved.clone())
    }
}

fn styled_text(code: &Code, facts: &dyn PageFacts) -> Option<String> {
    let found = facts.styled_text(&style_name(code.argument(0)?), code.has('l'))?;
    let wants_label = ['n', 'r', 'w', 's'].into_iter().any(|switch| code.has(switch));
    Some(if wants_label { found.label.trim_end_matches('.').to_owned() } else { found.text.clone() })
}

fn write_number((number, format): (i32, &str), code: &Code) -> String {
    let switched = code.values('*').find_map(|name| {
        let is_upper = name.starts_with(char::is_uppercase);
        match name.to_lowercase().as_str() {
            "arabic" => Some("decimal"),
            "arabicdash" => Some("numberInDash"),
            "roman" => Some(if is_upper { "upperRoman" } else { "lowerRoman" }),
            "alphabetic" => Some(if is_upper { "upperLetter" } else { "lowerLetter" }),
            _ => None,
        }
    });
    number_format::format(number, switched.unwrap_or(format))
}
