//! The properties that can change a printed page and that we do not apply. Each gives a warning where it would.

use crate::xml::Node;

/// What is not applied, if the element says such a thing. `parent` holds it, or its list of borders.
pub(crate) fn of_property(node: Node<'_>, parent: Node<'_>) -> Option<&'static str> {
    let value = || node.val().unwrap_or("");
    let is_frame = || parent.child("framePr").is_some();
    Some(match node.name() {
        "bar" if !matches!(value(), "nil" | "none") => "the bar beside a paragraph",
        "bdr" | "top" | "left" | "bottom" | "right" if value().ends_with("Gap") && node.flag("frame") == Some(true) => {
            "the frame effect of a border"
        }
        "textDirection" if matches!(value(), "lrTbV" | "tbV") => "the turning of East Asian letters in level lines",
        "textDirection" if is_frame() && !matches!(value(), "lrTb" | "tb") => "the text direction of a frame",
        "type" if value() == "nextColumn" && parent.child("cols").and_then(|it| it.number("num")) > Some(1.0) => {
            "a section's start in the next column"
        }
        _ => return None,
    })
}

/// The same for a style of paragraphs or characters.
pub(crate) fn of_style(style: Node<'_>) -> Option<&'static str> {
    let props = ["pPr", "rPr"].into_iter().filter_map(|name| style.child(name));
    props.flat_map(|props| props.descendants().filter_map(move |node| of_property(node, props))).next()
}

/// The same for the text boxes of an object.
pub(crate) fn of_text_box(content: Node<'_>) -> Option<&'static str> {
    let is_tight =
        |paragraph: Node<'_>| paragraph.at(&["pPr", "textboxTightWrap"]).is_some_and(|it| it.val() != Some("none"));
    content.children().any(is_tight).then_some("wrapping around the lines of a text box")
}

pub(crate) fn of_settings(settings: Node<'_>) -> impl Iterator<Item = &'static str> {
    [("printFormsData", "printing only a form's data"), ("printTwoOnOne", "printing two pages on a sheet")]
        .into_iter()
        .filter_map(move |(name, what)| settings.child(name)?.is_on().then_some(what))
}

pub(crate) fn message(what: &str) -> String {
    format!("{what} is not applied")
}
