//! Content controls that are bound to XML data show that data, not the text saved in them.

use std::cell::OnceCell;

use super::model::{Break, Inline, InlineKind};
use crate::limits::Cost;
use crate::package::Package;
use crate::xml::{Node, Tree};

const CORE_PROPERTIES: &str = "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}";
const EXTENDED_PROPERTIES: &str = "{6668398D-A668-4E3E-A5EB-62B293D839F1}";

pub(super) struct Bindings<'a> {
    package: &'a Package<'a>,
    main_part: String,
    /// Each data part with its id.
    stores: OnceCell<Vec<(String, Tree)>>,
}

impl<'a> Bindings<'a> {
    pub fn new(package: &'a Package<'a>, main_part: &str) -> Bindings<'a> {
        Bindings { package, main_part: main_part.to_owned(), stores: OnceCell::new() }
    }

    /// Replaces the text of a control's content, in the format of its first run.
    pub fn apply(&self, control: Node<'_>, content: &mut Vec<Inline>) {
        let Some(value) = control.child("sdtPr").and_then(|props| self.shown_value(props)) else { return };
        let is_text = |inline: &Inline| matches!(inline.kind, InlineKind::Text(_) | InlineKind::Break(_));
        let Some(first) = content.iter().position(is_text) else { return };
        // Many controls can repeat one value.
        let cost = Cost { bytes: value.len() as u64, ..Cost::default() };
        if saved_text(content) == value || self.package.spend(cost).is_err() {
            return;
        }
        let (props, revisions) = (content[first].props.clone(), content[first].revisions.clone());
        content.retain(|inline| !is_text(inline));
        let lines = value.lines().flat_map(|line| [InlineKind::Break(Break::Line), InlineKind::Text(line.to_owned())]);
        let inlines = lines.skip(1).map(|kind| Inline { props: props.clone(), revisions: revisions.clone(), kind });
        content.splice(first..first, inlines);
    }

    /// None where the saved content stands: the data is empty, or is not what the control displays.
    fn shown_value<'s>(&'s self, props: Node<'s>) -> Option<&'s str> {
        let binding = props.child("dataBinding")?;
        let list = props.child("dropDownList").or(props.child("comboBox"));
        list.or(props.child("text"))?;
        let (id, path) = (binding.attr("storeItemID"), binding.attr("xpath")?);
        let stores = self.stores.get_or_init(|| self.read_stores()).iter();
        let mut candidates = stores.filter(|(known, _)| id.is_none_or(|id| id.eq_ignore_ascii_case(known)));
        let value = candidates.find_map(|(_, store)| select(store.root(), path)).filter(|value| !value.is_empty())?;
        let entry = list.and_then(|list| list.children().find(|entry| entry.attr("value") == Some(value)));
        Some(entry.and_then(|entry| entry.attr("displayText")).unwrap_or(value))
    }

    fn read_stores(&self) -> Vec<(String, Tree)> {
        let package = self.package;
        let related = |part: &str, kind| package.read_xml(package.relationships(part).parts_of_kind(kind).next()?).ok();
        let custom = |part: &str| {
            let id = related(part, "customXmlProps")?.root().attr("itemID")?.to_owned();
            Some((id, package.read_xml(part).ok()?))
        };
        let built_in = [(CORE_PROPERTIES, "core-properties"), (EXTENDED_PROPERTIES, "extended-properties")];
        let built_in = built_in.into_iter().filter_map(|(id, kind)| Some((id.to_owned(), related("", kind)?)));
        package.relationships(&self.main_part).parts_of_kind("customXml").filter_map(custom).chain(built_in).collect()
    }
}

fn saved_text(content: &[Inline]) -> String {
    let piece = |inline| match inline {
        &Inline { kind: InlineKind::Text(ref text), .. } => text.as_str(),
        Inline { kind: InlineKind::Break(_), .. } => "\n",
        _ => "",
    };
    content.iter().map(piece).collect()
}

/// The absolute paths that Word writes: `/ns0:a[1]/ns0:b[2]`, perhaps ending in an attribute.
fn select<'a>(root: Node<'a>, path: &str) -> Option<&'a str> {
    fn local(name: &str) -> &str {
        name.rsplit([':', '@']).next().unwrap_or(name)
    }
    let mut steps = path.strip_prefix('/')?.split('/').map(|step| step.split_once('[').unwrap_or((step, "1]")));
    let mut node = Some(root).filter(|root| steps.next().is_some_and(|(name, _)| local(name) == root.name()))?;
    for (name, index) in steps {
        if name.starts_with('@') {
            return node.attr(local(name));
        }
        let index = index.trim_end_matches(']').parse::<usize>().ok()?.checked_sub(1)?;
        node = node.children_named(local(name)).nth(index)?;
    }
    Some(node.text())
}
