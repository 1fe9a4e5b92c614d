//! The XPath of bindings: absolute paths whose steps pick by position, or by the value of an attribute or a child.
//! Names match in any namespace.

use crate::xml::Node;

#[derive(Clone, Copy)]
pub(super) struct Step<'a> {
    /// A local name, or `*`.
    name: &'a str,
    is_attribute: bool,
    /// It follows `//`.
    at_any_depth: bool,
    /// Still in their brackets.
    predicates: &'a str,
}

enum Predicate<'a> {
    Position(usize),
    Equals(&'a str, &'a str),
}

fn local(name: &str) -> &str {
    name.rsplit([':', '@']).next().unwrap_or(name).trim()
}

/// None for a path that needs more of XPath.
pub(super) fn steps(path: &str) -> Option<Vec<Step<'_>>> {
    let (mut steps, mut at_any_depth, mut depth) = (Vec::new(), false, 0);
    let ends_step = |character| {
        depth += i32::from(character == '[') - i32::from(character == ']');
        character == '/' && depth == 0
    };
    for text in path.trim().strip_prefix('/')?.split(ends_step).filter(|text| !text.starts_with("text()")) {
        let (name, predicates) = text.split_at(text.find('[').unwrap_or(text.len()));
        let step = Step { name: local(name), is_attribute: name.starts_with('@'), at_any_depth, predicates };
        if name.contains(['(', '|'])
            || name.contains("::")
            || name.starts_with('.')
            || step.predicates().any(|it| it.is_none())
        {
            return None;
        }
        at_any_depth = text.is_empty();
        steps.extend((!at_any_depth).then_some(step));
    }
    Some(steps)
}

impl<'a> Step<'a> {
    pub fn name(self) -> &'a str {
        self.name
    }

    /// The step without its position, which takes every element of its name.
    pub fn at_any_position(self) -> Step<'a> {
        let is_position = |predicate| matches!(predicate, Some(Predicate::Position(_)));
        Step { predicates: if self.predicates().all(is_position) { "" } else { self.predicates }, ..self }
    }

    fn predicates(self) -> impl Iterator<Item = Option<Predicate<'a>>> {
        self.predicates.split_terminator(']').map(|text| {
            let text = text.trim_start_matches('[').trim();
            let Some((name, value)) = text.split_once('=') else { return text.parse().ok().map(Predicate::Position) };
            let (name, value) = (name.trim(), value.trim().trim_matches(['"', '\'']));
            let is_plain = !value.contains(['"', '\'']) && !name.contains(['(', '!', '<', '>', '/']);
            (is_plain || matches!(name, "local-name()" | "namespace-uri()")).then_some(Predicate::Equals(name, value))
        })
    }

    fn among<'n>(self, nodes: impl Iterator<Item = Node<'n>>) -> Vec<Node<'n>> {
        let mut found: Vec<_> = nodes.filter(|node| self.name == "*" || self.name == node.name()).collect();
        for predicate in self.predicates().flatten() {
            match predicate {
                Predicate::Position(number) => found = found.get(number.wrapping_sub(1)).into_iter().copied().collect(),
                Predicate::Equals("namespace-uri()", _) => {}
                Predicate::Equals("local-name()", value) => {
                    found.retain(|node| value.split('\'').next() == Some(node.name()))
                }
                Predicate::Equals(name, value) if name.starts_with('@') => {
                    found.retain(|it| it.attr(local(name)) == Some(value))
                }
                Predicate::Equals(name, value) => {
                    found.retain(|it| it.children_named(local(name)).any(|it| it.text() == value))
                }
            }
        }
        found
    }
}

/// The elements at the end of a whole path. A last step to an attribute keeps its element.
pub(super) fn select<'n>(root: Node<'n>, path: &[Step<'_>]) -> Vec<Node<'n>> {
    let Some((first, rest)) = path.split_first() else { return Vec::new() };
    follow(first.among([root].into_iter().chain(root.descendants().take_while(|_| first.at_any_depth))), rest)
}

pub(super) fn follow<'n>(nodes: Vec<Node<'n>>, steps: &[Step<'_>]) -> Vec<Node<'n>> {
    steps.iter().filter(|step| !step.is_attribute).fold(nodes, |nodes, step| match nodes.first() {
        // Searching from the first alone keeps the time linear.
        Some(first) if step.at_any_depth => step.among(first.descendants()),
        _ => nodes.into_iter().flat_map(|node| step.among(node.children())).collect(),
    })
}

/// The text at the end of a path that has led to `node`. None for an element that holds others.
pub(super) fn value<'n>(node: Node<'n>, path: &[Step<'_>]) -> Option<&'n str> {
    match path.last()? {
        Step { is_attribute: true, name, .. } => node.attr(name),
        _ => node.children().next().is_none().then(|| node.text()),
    }
}
