//! The `div` elements of text that came from HTML, which the web settings part keeps.

use docx2pdf_scene::Pt;
use rustc_hash::FxHashMap;

use crate::drawing::Sides;
use crate::props::{BorderSet, integer, twips};
use crate::xml::Node;

#[derive(Debug)]
pub struct Division {
    /// The id of the one that it lies in.
    pub parent: Option<i32>,
    pub margins: Sides<Pt>,
    pub borders: BorderSet,
}

/// By the id that `w:divId` gives.
pub type Divisions = FxHashMap<i32, Division>;

pub(crate) fn read(settings: Node<'_>) -> Divisions {
    let mut all = Divisions::default();
    settings.children_named("divs").for_each(|list| add(list, None, &mut all));
    all
}

fn add(list: Node<'_>, parent: Option<i32>, all: &mut Divisions) {
    for node in list.children_named("div") {
        let Some(id) = integer(node, "id").filter(|id| !all.contains_key(id)) else { continue };
        let [top, left, bottom, right] = ["marTop", "marLeft", "marBottom", "marRight"]
            .map(|side| node.child(side).and_then(|margin| twips(margin, "val")).unwrap_or_default());
        let borders = node.child("divBdr").map(BorderSet::read).unwrap_or_default();
        all.insert(id, Division { parent, margins: Sides { top, left, bottom, right }, borders });
        node.children_named("divsChild").for_each(|inner| add(inner, Some(id), all));
    }
}
