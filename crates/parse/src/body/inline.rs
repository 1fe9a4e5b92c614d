//! The content of a paragraph.

use std::sync::Arc;

use super::{Control, StoryReader, model::*};
use crate::drawing;
use crate::props::*;
use crate::xml::{Node, Ns};

const SOFT_HYPHEN: &str = "\u{AD}";
const NO_BREAK_HYPHEN: &str = "\u{2011}";

impl StoryReader<'_> {
    pub(super) fn inlines(&mut self, container: Node<'_>, revisions: &Revisions, content: &mut Vec<Inline>) {
        container.children().for_each(|child| self.inline(child, revisions, content));
    }

    pub(super) fn inline(&mut self, node: Node<'_>, revisions: &Revisions, content: &mut Vec<Inline>) {
        let id = || integer(node, "id").unwrap_or(0);
        let kind = match node.name() {
            "r" => return self.run(node, revisions, content),
            "pPr" | "proofErr" | "tcPr" => return,
            "hyperlink" => {
                let target = node.attr_in(Ns::Relationships, "id").and_then(|id| self.relationships.get(id));
                let url = target.map(|target| target.target.as_str().into());
                self.push(InlineKind::LinkStart { url, bookmark: name(node, "anchor") }, revisions, content);
                self.inlines(node, revisions, content);
                InlineKind::LinkEnd
            }
            "fldSimple" => return self.simple_field(node, revisions, content),
            "oMath" | "oMathPara" => return self.equation(node, revisions, content),
            "sdt" => return self.inline_control(node, revisions, content),
            "smartTag" | "customXml" | "p" => return self.inlines(node, revisions, content),
            "dir" | "bdo" => return self.directional(node, revisions, content),
            "bookmarkStart" => InlineKind::BookmarkStart { id: id(), name: node.attr("name").unwrap_or("").into() },
            "bookmarkEnd" => InlineKind::BookmarkEnd { id: id() },
            "commentRangeStart" => InlineKind::CommentStart(id()),
            "commentRangeEnd" => InlineKind::CommentEnd(id()),
            "br" => InlineKind::Break(read_break(node)),
            _ => return self.revised(node, revisions, content),
        };
        self.push(kind, revisions, content);
    }

    fn push(&mut self, kind: InlineKind, revisions: &Revisions, content: &mut Vec<Inline>) {
        content.push(Inline { props: self.runs.get(None), revisions: revisions.clone(), kind });
    }

    fn revised(&mut self, node: Node<'_>, outer: &Revisions, content: &mut Vec<Inline>) {
        let Some(revision) = Revision::read(node) else { return };
        let mut revisions = outer.clone();
        let slot = if revision.removes() { &mut revisions.removed } else { &mut revisions.added };
        *slot = Some(Arc::new(revision));
        self.inlines(node, &revisions, content);
    }

    fn simple_field(&mut self, node: Node<'_>, revisions: &Revisions, content: &mut Vec<Inline>) {
        let props = self.runs.get(node.at(&["r", "rPr"]));
        let code = InlineKind::FieldCode(node.attr("instr").unwrap_or("").to_owned());
        let opening = [InlineKind::FieldBegin(None), code, InlineKind::FieldSeparator];
        content.extend(opening.map(|kind| Inline { props: props.clone(), revisions: revisions.clone(), kind }));
        self.inlines(node, revisions, content);
        self.push(InlineKind::FieldEnd, revisions, content);
    }

    fn inline_control(&mut self, node: Node<'_>, revisions: &Revisions, content: &mut Vec<Inline>) {
        let mut inner = Vec::new();
        node.children_named("sdtContent").for_each(|cached| self.inlines(cached, revisions, &mut inner));
        self.bindings.apply(node, &mut inner);
        self.mark_control(node, revisions, &mut inner);
        content.append(&mut inner);
    }

    /// Embeddings and overrides become the Unicode controls of the same meaning.
    fn directional(&mut self, node: Node<'_>, revisions: &Revisions, content: &mut Vec<Inline>) {
        let opening = match (node.name(), node.val() == Some("rtl")) {
            ("dir", false) => "\u{202A}",
            ("dir", true) => "\u{202B}",
            (_, false) => "\u{202D}",
            (_, true) => "\u{202E}",
        };
        self.push(InlineKind::Text(opening.into()), revisions, content);
        self.inlines(node, revisions, content);
        self.push(InlineKind::Text("\u{202C}".into()), revisions, content);
    }

    fn run(&mut self, node: Node<'_>, revisions: &Revisions, content: &mut Vec<Inline>) {
        let props = self.runs.get(node.child("rPr"));
        let mut push = |kind| content.push(Inline { props: props.clone(), revisions: revisions.clone(), kind });
        for child in node.children() {
            match child.name() {
                "drawing" | "pict" | "object" => self.objects(child).into_iter().for_each(&mut push),
                "ruby" => push(InlineKind::Ruby(Box::new(self.ruby(child, revisions)))),
                "fldChar" => {
                    let control = child.child("ffData").and_then(Control::read_legacy).map(InlineKind::ControlStart);
                    control.into_iter().chain(read_run_content(child)).for_each(&mut push);
                }
                "pgNum" => {
                    let code = InlineKind::FieldCode("PAGE".into());
                    [InlineKind::FieldBegin(None), code, InlineKind::FieldEnd].into_iter().for_each(&mut push);
                }
                _ => read_run_content(child).into_iter().for_each(&mut push),
            }
        }
    }

    fn objects(&mut self, node: Node<'_>) -> Vec<InlineKind> {
        let found = drawing::read(node, &self.part, &self.relationships, &mut self.drawings);
        let object = |(drawing, boxes): (_, Vec<Node<'_>>)| {
            let stories = boxes.into_iter().map(|text_box| self.story(text_box)).collect();
            InlineKind::Object(Box::new(Object { drawing, stories }))
        };
        found.into_iter().map(object).collect()
    }

    fn ruby(&mut self, node: Node<'_>, revisions: &Revisions) -> Ruby<Vec<Inline>> {
        let [base, guide] = ["rubyBase", "rt"].map(|name| {
            let mut content = Vec::new();
            node.children_named(name).for_each(|part| self.inlines(part, revisions, &mut content));
            content
        });
        let align = match node.at(&["rubyPr", "rubyAlign"]).and_then(Node::val) {
            Some("left") => RubyAlign::Left,
            Some("right") => RubyAlign::Right,
            Some("distributeLetter") => RubyAlign::DistributeLetter,
            Some("distributeSpace") => RubyAlign::DistributeSpace,
            _ => RubyAlign::Center,
        };
        Ruby { base, guide, align, raise: node.at(&["rubyPr", "hpsRaise"]).and_then(half_points) }
    }
}

fn read_run_content(node: Node<'_>) -> Option<InlineKind> {
    let note = |kind| {
        let custom_mark = node.flag("customMarkFollows").unwrap_or(false);
        Some(InlineKind::NoteReference { kind, id: integer(node, "id")?, custom_mark })
    };
    Some(match node.name() {
        "t" | "delText" => InlineKind::Text(read_text(node)),
        "instrText" | "delInstrText" => InlineKind::FieldCode(node.text().to_owned()),
        "tab" => InlineKind::Tab,
        "ptab" => InlineKind::PositionalTab(PositionalTab {
            align: read_tab_align(node.attr("alignment").unwrap_or("")),
            from_indents: node.attr("relativeTo") == Some("indent"),
            leader: read_leader(node),
        }),
        "br" | "cr" => InlineKind::Break(read_break(node)),
        "softHyphen" => InlineKind::Text(SOFT_HYPHEN.into()),
        "noBreakHyphen" => InlineKind::Text(NO_BREAK_HYPHEN.into()),
        "sym" | "symEx" => {
            let character = char::from_u32(u32::from_str_radix(node.attr("char")?, 16).ok()?)?;
            InlineKind::Symbol { font: name(node, "font"), character }
        }
        "fldChar" => match node.attr("fldCharType")? {
            "begin" => InlineKind::FieldBegin(node.child("ffData").and_then(read_form_field).map(Box::new)),
            "separate" => InlineKind::FieldSeparator,
            _ => InlineKind::FieldEnd,
        },
        "footnoteReference" => note(NoteKind::Footnote)?,
        "endnoteReference" => note(NoteKind::Endnote)?,
        "footnoteRef" | "endnoteRef" => InlineKind::NoteMark,
        "separator" => InlineKind::NoteSeparator { full_width: false },
        "continuationSeparator" => InlineKind::NoteSeparator { full_width: true },
        "commentReference" => InlineKind::CommentReference(integer(node, "id")?),
        _ => return None,
    })
}

fn read_text(node: Node<'_>) -> String {
    let text = if node.attr("space") == Some("preserve") { node.text() } else { node.text().trim_ascii() };
    if text.bytes().any(|byte| matches!(byte, b'\n' | b'\r')) {
        return text.replace("\r\n", " ").replace(['\n', '\r'], " ");
    }
    text.to_owned()
}

fn read_break(node: Node<'_>) -> Break {
    match (node.attr("type"), node.attr("clear")) {
        (Some("page"), _) => Break::Page,
        (Some("column"), _) => Break::Column,
        (_, None | Some("none")) => Break::Line,
        (_, Some(side)) => Break::Clear { left: side != "right", right: side != "left" },
    }
}

fn read_form_field(data: Node<'_>) -> Option<FormField> {
    if let Some(check_box) = data.child("checkBox") {
        let checked = check_box.child("checked").or(check_box.child("default")).is_some_and(Node::is_on);
        return Some(FormField::CheckBox { checked, size: check_box.child("size").and_then(half_points) });
    }
    if let Some(list) = data.child("ddList") {
        let chosen = list.child("result").or(list.child("default")).and_then(|index| index.number("val"));
        let entry = list.children_named("listEntry").nth(chosen.unwrap_or(0.0) as usize);
        return Some(FormField::DropDown(entry.and_then(Node::val).unwrap_or("").to_owned()));
    }
    Some(FormField::Text(data.child("textInput")?.child_val("default").unwrap_or("").to_owned()))
}
