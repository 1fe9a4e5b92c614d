//! `w:drawing`, `w:pict` and `w:object`.

use docx2pdf_scene::WarningKind;

use super::flow::Flow;
use super::{Inherited, InlineKind, Object, StoryReader};
use crate::departures;
use crate::drawing::{self, Anchor, Wrap};
use crate::xml::{Node, Ns};

impl StoryReader<'_> {
    pub(super) fn objects(&mut self, node: Node<'_>, inherited: &Inherited, flow: &mut Flow) {
        let (mut has_object, mut needs_picture) = (false, false);
        for child in node.children() {
            match (child.name(), child.ns()) {
                _ if self.object(child, inherited, flow) => has_object = true,
                ("shapetype", _) => {}
                // What stands behind a picture, which is all that Word prints of it.
                ("control" | "objectEmbed" | "objectLink" | "movie" | "binData", _)
                | (_, Ns::VmlOffice | Ns::VmlWord) => {
                    needs_picture = true;
                }
                (name, _) => {
                    has_object |= name == "drawing";
                    self.element(child, inherited, flow);
                }
            }
        }
        if needs_picture && !has_object {
            self.notice(WarningKind::NotDrawn, "an embedded object has no picture, and is left out", inherited, flow);
        }
    }

    /// Whether the element is an object.
    pub(super) fn object(&mut self, node: Node<'_>, inherited: &Inherited, flow: &mut Flow) -> bool {
        let found = drawing::read_object(node, &self.part, &self.relationships, &mut self.drawings);
        let Some((drawing, boxes)) = found else { return false };
        if let Some(text) = text_outside(node, &boxes) {
            let message = format!("the text \"{text:.40}\" lies in an object but not in its text box, and is left out");
            self.notice(WarningKind::NotDrawn, &message, inherited, flow);
        }
        let is_see_through = |it: Node<'_>| it.flag("stroked") == Some(false) || it.descendant("noFill").is_some();
        let wraps_tightly =
            matches!(&drawing.anchor, Some(Anchor { wrap: Wrap::Tight { .. }, .. })) && is_see_through(node);
        self.departure(
            boxes.iter().filter(|_| wraps_tightly).find_map(|it| departures::of_text_box(*it)),
            inherited,
            flow,
        );
        let stories = boxes.into_iter().map(|text_box| self.story(text_box)).collect();
        flow.content.push(inherited.inline(InlineKind::Object(Box::new(Object { drawing, stories }))));
        true
    }
}

/// `boxes` are in document order.
fn text_outside<'a>(node: Node<'a>, boxes: &[Node<'_>]) -> Option<&'a str> {
    node.children().find_map(|child| match child.name() {
        "txbxContent" if boxes.binary_search_by_key(&child.index(), |it| it.index()).is_ok() => None,
        "t" if child.ns() == Ns::Word => Some(child.text().trim()).filter(|text| !text.is_empty()),
        _ => text_outside(child, boxes),
    })
}
