//! Shortens a value's `Debug` form to the fields that say something.

use std::fmt::Debug;

const EMPTY: [&str; 6] = ["", "false", "None", "0", "[]", "\"\""];

/// Leaves out the names of structs, and the fields that are off, absent or zero.
pub fn brief(value: &impl Debug) -> String {
    shorten(&format!("{value:?}"))
}

/// As `brief`, without the fields in `unwanted`.
pub fn brief_without(value: &impl Debug, unwanted: &[&str]) -> String {
    let text = format!("{value:?}");
    let fields = split_group(&text).map_or(Vec::new(), |(_, inside)| items(inside));
    let is_wanted = |field: &&str| !field.split_once(':').is_some_and(|(name, _)| unwanted.contains(&name));
    shorten_fields(fields.into_iter().filter(is_wanted))
}

fn shorten(text: &str) -> String {
    let Some((name, inside)) = split_group(text) else {
        return text.parse().map_or_else(|_| text.to_owned(), |number: f64| ((number * 1e3).round() / 1e3).to_string());
    };
    if text.ends_with('}') {
        let fields = shorten_fields(items(inside).into_iter());
        return if fields.is_empty() { fields } else { format!("{{{fields}}}") };
    }
    let inside = items(inside).into_iter().map(shorten).collect::<Vec<_>>().join(", ");
    match name {
        "Some" | "Pt" | "Fixed" => inside,
        "" => format!("[{inside}]"),
        _ => format!("{name}({inside})"),
    }
}

fn shorten_fields<'a>(fields: impl Iterator<Item = &'a str>) -> String {
    let shorten_field = |field: &str| {
        let (name, value) = field.split_once(": ")?;
        match shorten(value) {
            value if EMPTY.contains(&value.as_str()) => None,
            value if value == "true" => Some(name.to_owned()),
            value => Some(format!("{name}={value}")),
        }
    };
    fields.filter_map(shorten_field).collect::<Vec<_>>().join(" ")
}

/// The name before the brackets, and what is inside them.
fn split_group(text: &str) -> Option<(&str, &str)> {
    text.strip_suffix(['}', ')', ']'])?.split_once(['{', '(', '['])
}

/// Splits at the commas that are outside brackets and strings.
fn items(text: &str) -> Vec<&str> {
    let (mut depth, mut is_quoted, mut is_escaped) = (0, false, false);
    let is_separator = |c: char| {
        match c {
            '"' if !is_escaped => is_quoted = !is_quoted,
            '{' | '(' | '[' if !is_quoted => depth += 1,
            '}' | ')' | ']' if !is_quoted => depth -= 1,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
        c == ',' && depth == 0 && !is_quoted
    };
    text.split(is_separator).map(str::trim).filter(|item| !item.is_empty()).collect()
}
