//! Marked sequences: which element of the structure, or which kind of artifact, content belongs to.

use docx2pdf_scene::{Item, Language, NodeId, Pagination, Role, Tag, bounds};

use super::{Context, Painter};
use crate::tags::role_name;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    /// No tag lies around the content, which makes it an artifact.
    Nobody,
    Artifact(Option<Pagination>),
    /// With the language of its text, where that is not the node's.
    Node(NodeId, Option<Language>),
}

impl Owner {
    pub fn node(self) -> Option<NodeId> {
        if let Owner::Node(node, _) = self { Some(node) } else { None }
    }
}

impl Painter<'_, '_> {
    pub(super) fn tagged(&mut self, tag: Tag, items: &[Item], context: &Context) {
        let owner = match (tag, context.tag) {
            (_, artifact @ Owner::Artifact(_)) => artifact,
            (Tag::Artifact, _) => Owner::Artifact(None),
            (Tag::Pagination(kind), _) => Owner::Artifact(Some(kind)),
            (Tag::Node(node), _) => self.enter_node(node, items, context),
            (Tag::Language(language), Owner::Node(node, _)) => Owner::Node(node, Some(language)),
            (Tag::Fillable(id), _) if self.divert(id, items, context) => return,
            (_, owner) => owner,
        };
        self.items(items, &Context { tag: owner, ..*context });
    }

    fn enter_node(&mut self, id: NodeId, items: &[Item], context: &Context) -> Owner {
        let Some(node) = self.info.structure.nodes.get(id.0 as usize) else { return Owner::Nobody };
        if self.writer.options.tags
            && matches!(node.role, Role::Figure { .. } | Role::Formula { .. })
            && let Some(area) = bounds(items)
        {
            let area = context.to_page.transform_rect_bbox(area + context.offset).intersect(self.page_area);
            let page = self.page_index();
            self.writer.gathered.marks.add_box(id, page, area);
        }
        Owner::Node(id, None)
    }

    /// Opens the marked sequence that this owner's content belongs in, unless it is open.
    pub(super) fn mark(&mut self, owner: Owner) {
        let owner = if owner == Owner::Nobody { Owner::Artifact(None) } else { owner };
        if !self.marking || self.mark == Some(owner) {
            return;
        }
        self.end_mark();
        self.mark = Some(owner);
        match owner {
            Owner::Node(node, language) => self.begin_content(node, language),
            Owner::Artifact(Some(kind)) => {
                let subtype = match kind {
                    Pagination::Header => "Header",
                    Pagination::Footer => "Footer",
                    Pagination::Watermark => "Watermark",
                };
                self.out.raw("/Artifact<</Type/Pagination/Subtype/").raw(subtype).operator(">>BDC");
            }
            _ => self.out.operator("/Artifact BMC"),
        }
    }

    fn begin_content(&mut self, node: NodeId, language: Option<Language>) {
        let (page, span) = (self.page_index(), language.map(|language| (self.writer.file.reserve(), language)));
        let identifier = self.writer.gathered.marks.add(node, page, span);
        match language {
            Some(language) => self.out.raw("/Span<</Lang(").raw(language.as_str()).raw(")"),
            None => self.out.raw("/").raw(role_name(&self.info.structure.nodes[node.0 as usize].role)).raw("<<"),
        };
        self.out.raw("/MCID ").number(identifier.into(), 0).operator(">>BDC");
    }

    pub(super) fn end_mark(&mut self) {
        self.end_text();
        if self.mark.take().is_some() {
            self.out.operator("EMC");
        }
    }
}
