//! What a part refers to.

use rustc_hash::FxHashMap;

use super::Package;

/// In bytes. Word takes addresses of about 2,000 characters.
pub const LONGEST_TARGET: usize = 8192;

#[derive(Debug)]
pub struct Relationship {
    /// The last segment of the type, which Transitional and Strict share: `image`, `styles`, `hyperlink`.
    pub kind: String,
    /// A part name from the package's root, or an address if `external`.
    pub target: String,
    pub external: bool,
}

#[derive(Debug, Default)]
pub struct Relationships {
    all: Vec<Relationship>,
    by_id: FxHashMap<String, usize>,
}

impl Relationships {
    pub(super) fn read(package: &Package<'_>, part: &str) -> Relationships {
        let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
        let mut found = Relationships::default();
        let Some(tree) = package.read_optional_xml(&format!("{folder}_rels/{file}.rels")) else { return found };
        for node in tree.root().children() {
            let target = node.attr("Target").filter(|target| target.len() <= LONGEST_TARGET);
            let (Some(id), Some(target)) = (node.attr("Id"), target) else { continue };
            let kind = node.attr("Type").and_then(|uri| uri.rsplit('/').next()).unwrap_or("").to_owned();
            let external = node.attr("TargetMode").is_some_and(|mode| mode.eq_ignore_ascii_case("External"));
            let target = if external { target.to_owned() } else { join(folder, target) };
            found.by_id.insert(id.to_owned(), found.all.len());
            found.all.push(Relationship { kind, target, external });
        }
        found
    }

    pub fn get(&self, id: &str) -> Option<&Relationship> {
        self.by_id.get(id).map(|&index| &self.all[index])
    }

    /// The part that an id refers to, unless it lies outside the package.
    pub fn part(&self, id: &str) -> Option<&str> {
        self.get(id).filter(|found| !found.external).map(|found| found.target.as_str())
    }

    pub fn parts_of_kind(&self, kind: &str) -> impl Iterator<Item = &str> {
        let inside = self.all.iter().filter(|found| !found.external);
        inside.filter(move |found| found.kind.eq_ignore_ascii_case(kind)).map(|found| found.target.as_str())
    }
}

/// A target never leads out of the package, or of the chunk, that refers to it.
fn join(folder: &str, target: &str) -> String {
    let (root, folder) = super::split_root(folder);
    let base = if target.starts_with(['/', '\\']) { "" } else { folder };
    let mut segments = Vec::new();
    for segment in base.split('/').chain(target.split(['/', '\\'])) {
        match segment {
            "" | "." => {}
            ".." => drop(segments.pop()),
            _ => segments.push(segment),
        }
    }
    root.to_owned() + &segments.join("/")
}
