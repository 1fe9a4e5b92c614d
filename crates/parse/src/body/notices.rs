//! Warnings about a place in a story.

use docx2pdf_scene::{Warning, WarningKind};

use super::flow::Flow;
use super::{Inherited, InlineKind, StoryReader};
use crate::departures;
use crate::xml::{self, Node, Ns};

impl StoryReader<'_> {
    pub(super) fn notice(&self, kind: WarningKind, message: &str, inherited: &Inherited, flow: &mut Flow) {
        let warning = Warning::new(kind, format!("in {}, {message}", self.part));
        flow.content.push(inherited.inline(InlineKind::Notice(Box::new(warning))));
    }

    /// Text that lies in no `w:t`, where a template's tag stood between runs.
    pub(super) fn loose_text(&self, text: &str, inherited: &Inherited, flow: &mut Flow) {
        if !text.is_empty() && !text.trim().is_empty() {
            let message = format!("the text \"{:.40}\" lies in no w:t: it is drawn, though Word may not", text.trim());
            self.notice(WarningKind::Unsupported, &message, inherited, flow);
            flow.content.push(inherited.inline(InlineKind::Text(super::inline::on_one_line(text))));
        }
    }

    /// Properties should hold no content, and nothing that we do not apply.
    pub(super) fn check_properties(&self, props: Node<'_>, inherited: &Inherited, flow: &mut Flow) {
        for node in [props].into_iter().chain(props.descendants()) {
            let text = node.text().trim_ascii();
            if !text.is_empty() || matches!(node.name(), "drawing" | "pict") {
                let quote = if text.is_empty() { node.name() } else { text };
                let message = format!("\"{quote:.40}\" lies inside w:{}, and is left out", props.name());
                return self.notice(WarningKind::NotDrawn, &message, inherited, flow);
            }
            // A section has its own check, and a tracked change holds what is past.
            match node.name() {
                "sectPr" | "pPrChange" | "sectPrChange" | "tcPrChange" if node.index() != props.index() => return,
                _ => self.departure(departures::of_property(node, props), inherited, flow),
            }
        }
    }

    pub(super) fn departure(&self, what: Option<&str>, inherited: &Inherited, flow: &mut Flow) {
        if let Some(what) = what {
            self.notice(WarningKind::Unsupported, &departures::message(what), inherited, flow);
        }
    }

    /// An element that has no meaning for us where it stands.
    pub(super) fn unknown(&mut self, node: Node<'_>, inherited: &Inherited, flow: &mut Flow) {
        let what = match node.name() {
            xml::NOT_UNDERSTOOD => "content that needs an extension which we do not know".into(),
            "subDoc" => "a sub-document, which is another file,".into(),
            "contentPart" => "ink".into(),
            // The text of a drawing's elements is numbers and keywords.
            _ if matches!(node.ns(), Ns::Word | Ns::WordExt | Ns::Math | Ns::Unknown | Ns::None)
                && (node.children().next().is_some() || !node.text().trim().is_empty()) =>
            {
                return self.children(node, inherited, flow);
            }
            _ if self.object(node, inherited, flow) || node.name() == "shapetype" => return,
            name => format!("the unknown or misplaced element <{name:.40}>"),
        };
        self.notice(WarningKind::NotDrawn, &format!("{what} is left out"), inherited, flow);
    }
}
