//! Name trees and number trees.

use pdf_writer::{Dict, Name, Obj, Primitive, Ref};

use crate::file::File;

/// Within the 8,191 entries that PDF/A-1 allows an array.
pub const LONGEST_ARRAY: usize = 8000;

impl File<'_> {
    /// `kind` is `Names` or `Nums`. `entries` are in the order of their keys.
    pub fn add_tree<K: Primitive + Copy, V>(
        &mut self,
        kind: Name<'_>,
        entries: &[(K, V)],
        write: impl Fn(Obj<'_>, &V),
    ) -> Ref {
        let list = |node: &mut Dict<'_>, entries: &[(K, V)]| {
            let mut pairs = node.insert(kind).array();
            entries.iter().for_each(|(key, value)| write(pairs.item(*key).push(), value));
        };
        if entries.len() * 2 <= LONGEST_ARRAY {
            return self.add(|object| list(&mut object.dict(), entries));
        }
        let leaf = |part: &[(K, V)]| {
            self.add(|object| {
                let mut leaf = object.dict();
                leaf.insert(Name(b"Limits")).array().items([part[0].0, part[part.len() - 1].0]);
                list(&mut leaf, part);
            })
        };
        let leaves: Vec<Ref> = entries.chunks(LONGEST_ARRAY / 2).map(leaf).collect();
        self.add(|object| _ = object.dict().insert(Name(b"Kids")).array().items(leaves))
    }
}
