//! What bookmarks hold, for the fields that cite them.

use rustc_hash::FxHashMap;

use super::Code;
use super::evaluate::cited_label;
use crate::Id;

#[derive(Debug, Default)]
pub struct References {
    /// By name in lower case.
    pub(crate) bookmarks: FxHashMap<String, Bookmark>,
    pub(crate) decimal: char,
}

#[derive(Debug, Default)]
pub(crate) struct Bookmark {
    pub text: String,
    /// The list label of its first paragraph.
    pub label: String,
    pub paragraph: Id,
}

/// A switch of our own, for tables of contents: the label exactly as its paragraph shows it.
pub(crate) const WHOLE_LABEL: char = '=';

/// Another, for indexes: PAGEREF lists the pages of all its bookmarks.
pub(crate) const EVERY_PAGE: char = '+';

impl References {
    pub(crate) fn text_of(&self, name: &str) -> Option<&str> {
        self.bookmarks.get(&name.to_lowercase()).map(|bookmark| bookmark.text.as_str())
    }

    /// The result of a REF field in the paragraph `place`.
    pub(super) fn refer(&self, code: &Code, place: Id) -> Option<String> {
        let bookmark = self.bookmarks.get(&code.argument(0)?.to_lowercase())?;
        let label =
            ['n', 'r', 'w'].into_iter().any(|switch| code.has(switch)).then(|| cited_label(&bookmark.label, code));
        let position = code.has('p').then_some(if bookmark.paragraph <= place { "above" } else { "below" });
        Some(match (label, position) {
            _ if code.has(WHOLE_LABEL) => bookmark.label.clone(),
            (Some(label), Some(position)) => format!("{label} {position}"),
            (Some(label), None) => label,
            (None, position) => position.unwrap_or(&bookmark.text).to_owned(),
        })
    }
}
