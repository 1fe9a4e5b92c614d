//! The structure tree: the document's nodes, joined to the marked sequences and links of the pages.

use docx2pdf_scene::{NodeId, Role, StructureNode, Tag};
use pdf_writer::{Array, Dict, Name, Ref, Str, TextStr};

use crate::navigation::Annotation;
use crate::standard::Trait;
use crate::{PageRecord, Writer, metadata};

const HEADINGS: [&str; 6] = ["H1", "H2", "H3", "H4", "H5", "H6"];

pub fn role_name(role: &Role) -> &'static str {
    match role {
        Role::Paragraph => "P",
        Role::Heading(level) => HEADINGS[usize::from(*level).min(HEADINGS.len() - 1)],
        Role::List => "L",
        Role::ListItem => "LI",
        Role::ListLabel => "Lbl",
        Role::ListBody => "LBody",
        Role::Table => "Table",
        Role::TableRow => "TR",
        Role::TableCell { header: true, .. } => "TH",
        Role::TableCell { .. } => "TD",
        Role::Figure { .. } => "Figure",
        Role::Formula { .. } => "Formula",
        Role::Link => "Link",
        Role::Note => "Note",
        Role::TextBox => "Div",
    }
}

/// The marked sequences of all pages, in the order in which they were drawn.
#[derive(Default)]
pub struct Tags {
    marks: Vec<Mark>,
}

struct Mark {
    node: NodeId,
    page: u32,
    identifier: u32,
}

impl Tags {
    pub fn next_order(&self) -> usize {
        self.marks.len()
    }

    /// Gives the sequence's identifier on its page.
    pub fn add_mark(&mut self, node: NodeId, page: usize) -> u32 {
        let page = page as u32;
        let identifier = self.marks.last().filter(|last| last.page == page).map_or(0, |last| last.identifier + 1);
        self.marks.push(Mark { node, page, identifier });
        identifier
    }
}

#[derive(Clone, Copy)]
enum Kid {
    Mark(u32),
    Annotation(Ref),
    /// An element made for a link that has no node of its own.
    Wrapper(Ref),
}

/// Something on a page that belongs to an element.
#[derive(Clone, Copy)]
struct Leaf {
    element: usize,
    order: usize,
    page: usize,
    kid: Kid,
}

/// A node, or after the last of them the document itself.
#[derive(Clone, Default)]
struct Element<'l> {
    /// None for a node that is left out, since nothing of it is on the pages.
    id: Option<Ref>,
    leaves: &'l [Leaf],
    first_child: Option<u32>,
    next_sibling: Option<u32>,
    /// The order and page of the first leaf at or below it.
    first: Option<(usize, usize)>,
}

fn children<'e>(elements: &'e [Element<'_>], parent: &Element<'_>) -> impl Iterator<Item = usize> + use<'e> {
    std::iter::successors(parent.first_child, |&child| elements[child as usize].next_sibling)
        .map(|child| child as usize)
}

fn parent_of(nodes: &[StructureNode], index: usize) -> usize {
    nodes[index].parent.map(|parent| parent.0 as usize).filter(|parent| *parent < index).unwrap_or(nodes.len())
}

fn note_name(index: usize) -> String {
    format!("note{index:08}")
}

impl Writer<'_> {
    pub(crate) fn node_of(&self, tag: Option<Tag>) -> Option<NodeId> {
        match tag? {
            Tag::Node(node) => Some(node).filter(|node| (node.0 as usize) < self.info.structure.nodes.len()),
            Tag::Artifact => None,
        }
    }

    pub(crate) fn write_structure(&mut self, annotations: &[Annotation]) -> Ref {
        let nodes = &self.info.structure.nodes;
        let (root, document) = (self.file.reserve(), self.file.reserve());
        let (leaves, wrappers) = self.gather_leaves(annotations);
        let mut elements = vec![Element::default(); nodes.len() + 1];
        leaves.chunk_by(|a, b| a.element == b.element).for_each(|own| elements[own[0].element].leaves = own);
        elements[nodes.len()].id = Some(document);
        self.choose_elements(&mut elements);
        let id_of = |index: usize| elements[index].id.unwrap_or(document);
        let owner_of = |link: &Annotation| id_of(link.node.map_or(nodes.len(), |node| node.0 as usize));

        self.write_nodes(&elements);
        self.file.object(document, |object| {
            let mut dict = object.dict();
            dict.pair(Name(b"S"), Name(b"Document")).pair(Name(b"P"), root);
            write_kids(&mut dict, &elements[nodes.len()], &elements, &self.pages);
        });
        for (link, wrapper) in annotations.iter().zip(&wrappers) {
            let Some(wrapper) = *wrapper else { continue };
            self.file.object(wrapper, |object| {
                let mut dict = object.dict();
                dict.pair(Name(b"S"), Name(b"Link")).pair(Name(b"P"), owner_of(link));
                write_annotation_reference(dict.insert(Name(b"K")).dict(), link.id, self.pages[link.page].id);
            });
        }
        let link_owners = annotations.iter().zip(&wrappers).map(|(link, wrapper)| wrapper.unwrap_or(owner_of(link)));
        let parents = self.write_parent_tree(id_of, link_owners);
        let notes = (0..nodes.len()).filter(|&index| nodes[index].role == Role::Note);
        let notes: Vec<_> = notes.filter_map(|index| Some((note_name(index), elements[index].id?))).collect();
        self.file.object(root, |object| {
            let mut dict = object.dict();
            dict.pair(Name(b"Type"), Name(b"StructTreeRoot")).pair(Name(b"K"), document);
            dict.pair(Name(b"ParentTree"), parents);
            if !notes.is_empty() {
                let mut tree = dict.insert(Name(b"IDTree")).dict();
                let mut names = tree.insert(Name(b"Names")).array();
                notes.iter().for_each(|(name, id)| _ = names.item(Str(name.as_bytes())).item(*id));
            }
        });
        root
    }

    /// The leaves by element and order, and the wrapper of each annotation that needs one.
    fn gather_leaves(&mut self, annotations: &[Annotation]) -> (Vec<Leaf>, Vec<Option<Ref>>) {
        let nodes = &self.info.structure.nodes;
        let leaf = |(order, mark): (usize, &Mark)| Leaf {
            element: mark.node.0 as usize,
            order,
            page: mark.page as usize,
            kid: Kid::Mark(mark.identifier),
        };
        let mut leaves: Vec<Leaf> = (1..).zip(&self.tags.marks).map(leaf).collect();
        let wrappers = annotations.iter().map(|link| {
            let index = link.node.map_or(nodes.len(), |node| node.0 as usize);
            let wrapper = nodes.get(index).is_none_or(|node| node.role != Role::Link).then(|| self.file.reserve());
            let kid = wrapper.map_or(Kid::Annotation(link.id), Kid::Wrapper);
            leaves.push(Leaf { element: index, order: link.order, page: link.page, kid });
            wrapper
        });
        let wrappers = wrappers.collect();
        leaves.sort_by_key(|leaf| (leaf.element, leaf.order));
        (leaves, wrappers)
    }

    fn choose_elements(&mut self, elements: &mut [Element<'_>]) {
        let nodes = &self.info.structure.nodes;
        for index in (0..nodes.len()).rev() {
            let own = elements[index].leaves.first().map(|leaf| (leaf.order, leaf.page));
            let first = own.into_iter().chain(elements[index].first).min();
            let parent = &mut elements[parent_of(nodes, index)];
            parent.first = first.into_iter().chain(parent.first).min();
            elements[index].first = first;
        }
        for (index, node) in nodes.iter().enumerate() {
            let parent = parent_of(nodes, index);
            // Empty rows and cells keep the others in their places.
            let in_grid = matches!(node.role, Role::TableRow | Role::TableCell { .. }) && elements[parent].id.is_some();
            if elements[index].first.is_some() || in_grid {
                elements[index].id = Some(self.file.reserve());
            }
        }
        for index in (0..nodes.len()).rev() {
            if elements[index].id.is_some() {
                elements[index].next_sibling = elements[parent_of(nodes, index)].first_child.replace(index as u32);
            }
        }
    }

    fn write_nodes(&mut self, elements: &[Element<'_>]) {
        let nodes = &self.info.structure.nodes;
        let mut open_headings: Vec<u8> = Vec::new();
        for (index, (node, element)) in nodes.iter().zip(elements).enumerate() {
            let (Some(id), Some(parent)) = (element.id, elements[parent_of(nodes, index)].id) else { continue };
            let mut name = role_name(&node.role);
            if let (Role::Heading(level), true) = (&node.role, self.options.conformance.accessible) {
                // PDF/UA lets no level be skipped, so a heading is named for its depth.
                open_headings.retain(|above| above < level);
                name = role_name(&Role::Heading(open_headings.len() as u8));
                open_headings.push(*level);
            }
            if let Some(flaw) = flaw(nodes, elements, index) {
                self.file.findings.note(flaw, element.first.map(|(_, page)| page));
            }
            self.file.object(id, |object| {
                let mut dict = object.dict();
                dict.pair(Name(b"S"), Name(name.as_bytes())).pair(Name(b"P"), parent);
                describe(&mut dict, node, index);
                write_kids(&mut dict, element, elements, &self.pages);
            });
        }
    }

    fn write_parent_tree(&mut self, id_of: impl Fn(usize) -> Ref, link_owners: impl Iterator<Item = Ref>) -> Ref {
        let mut marks = self.tags.marks.iter().peekable();
        let pages = (0..self.pages.len() as u32).map(|page| {
            let own = std::iter::from_fn(|| marks.next_if(|mark| mark.page == page));
            self.file.add(|object| _ = object.array().items(own.map(|mark| id_of(mark.node.0 as usize))))
        });
        let values: Vec<Ref> = pages.chain(link_owners).collect();
        self.file.add(|object| {
            let mut tree = object.dict();
            let mut numbers = tree.insert(Name(b"Nums")).array();
            (0..).zip(values).for_each(|(key, value): (i32, Ref)| _ = numbers.item(key).item(value));
        })
    }
}

fn alternative_text(role: &Role) -> Option<&str> {
    let (Role::Figure { alt } | Role::Formula { alt }) = role else { return None };
    alt.as_deref().map(str::trim).filter(|text| !text.is_empty())
}

fn describe(dict: &mut Dict<'_>, node: &StructureNode, index: usize) {
    if let Some(language) = metadata::language(node.language.as_deref()) {
        dict.pair(Name(b"Lang"), TextStr(language));
    }
    if let Some(text) = alternative_text(&node.role) {
        dict.pair(Name(b"Alt"), TextStr(text));
    }
    match node.role {
        Role::Note => _ = dict.pair(Name(b"ID"), Str(note_name(index).as_bytes())),
        Role::TableCell { header, columns, rows } if header || columns > 1 || rows > 1 => {
            let mut attributes = dict.insert(Name(b"A")).dict();
            attributes.pair(Name(b"O"), Name(b"Table"));
            if header {
                attributes.pair(Name(b"Scope"), Name(b"Column"));
            }
            for (key, span) in [(b"ColSpan", columns), (b"RowSpan", rows)].into_iter().filter(|(_, span)| *span > 1) {
                attributes.pair(Name(key), i32::from(span));
            }
        }
        _ => {}
    }
}

/// Children keep the document's order; each leaf goes before the first child that was drawn after it.
fn write_kids(dict: &mut Dict<'_>, element: &Element<'_>, elements: &[Element<'_>], pages: &[PageRecord]) {
    let home = element.leaves.iter().find(|leaf| matches!(leaf.kid, Kid::Mark(_))).map(|leaf| leaf.page);
    if let Some(home) = home {
        dict.pair(Name(b"Pg"), pages[home].id);
    }
    let write_leaf = |kids: &mut Array<'_>, leaf: &Leaf| match leaf.kid {
        Kid::Mark(identifier) if Some(leaf.page) == home => _ = kids.item(identifier as i32),
        Kid::Mark(identifier) => {
            let mut reference = kids.push().dict();
            reference.pair(Name(b"Type"), Name(b"MCR")).pair(Name(b"Pg"), pages[leaf.page].id);
            reference.pair(Name(b"MCID"), identifier as i32);
        }
        Kid::Annotation(id) => write_annotation_reference(kids.push().dict(), id, pages[leaf.page].id),
        Kid::Wrapper(id) => _ = kids.item(id),
    };
    let mut kids = dict.insert(Name(b"K")).array();
    let mut leaves = element.leaves.iter().peekable();
    for child in children(elements, element).map(|child| &elements[child]) {
        while let Some(leaf) = leaves.next_if(|leaf| child.first.is_some_and(|(order, _)| leaf.order <= order)) {
            write_leaf(&mut kids, leaf);
        }
        kids.items(child.id);
    }
    leaves.for_each(|leaf| write_leaf(&mut kids, leaf));
}

fn write_annotation_reference(mut dict: Dict<'_>, annotation: Ref, page: Ref) {
    dict.pair(Name(b"Type"), Name(b"OBJR")).pair(Name(b"Obj"), annotation).pair(Name(b"Pg"), page);
}

/// What PDF/UA would object to in a node.
fn flaw(nodes: &[StructureNode], elements: &[Element<'_>], index: usize) -> Option<Trait> {
    match &nodes[index].role {
        role @ (Role::Figure { .. } | Role::Formula { .. }) => {
            alternative_text(role).is_none().then_some(Trait::NoAlternativeText)
        }
        Role::Table => (!is_regular(nodes, elements, index)).then_some(Trait::IrregularTable),
        _ => None,
    }
}

/// Whether every row of a table spans the same number of columns.
fn is_regular(nodes: &[StructureNode], elements: &[Element<'_>], table: usize) -> bool {
    // The columns, and the rows still to go, of each cell that reaches the present row.
    let mut reaching: Vec<(u16, u16)> = Vec::new();
    let mut widths = children(elements, &elements[table]).map(|row| {
        reaching.extend(children(elements, &elements[row]).filter_map(|cell| match nodes[cell].role {
            Role::TableCell { columns, rows, .. } => Some((columns.max(1), rows.max(1))),
            _ => None,
        }));
        let width: usize = reaching.iter().map(|(columns, _)| usize::from(*columns)).sum();
        reaching.iter_mut().for_each(|(_, rows)| *rows -= 1);
        reaching.retain(|(_, rows)| *rows > 0);
        width
    });
    let first = widths.next();
    widths.all(|width| Some(width) == first)
}
