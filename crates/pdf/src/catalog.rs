//! The page tree and the catalog.

use docx2pdf_scene::Metadata;
use pdf_writer::{Dict, Name, Ref, TextStr};

use crate::content::real;
use crate::trees::LONGEST_ARRAY;
use crate::{PageRecord, Writer, metadata};

fn refer_to<const N: usize>(dict: &mut Dict<'_>, entries: [(&[u8], Option<Ref>); N]) {
    for (key, id) in entries {
        id.inspect(|id| _ = dict.pair(Name(key), *id));
    }
}

impl Writer<'_> {
    pub(crate) fn write_catalog(&mut self, metadata: &Metadata) -> Ref {
        let pages = self.write_pages();
        let outline = self.write_outline();
        let destinations = self.write_named_destinations();
        let structure = self.write_structure_root();
        let form = self.write_form();
        let files = self.write_attachments(metadata);
        let xmp = self.write_xmp(metadata);
        let intent = self.write_output_intent();
        let is_encrypted = self.file.is_encrypted();
        self.file.add(|object| {
            let mut catalog = object.dict();
            catalog.pair(Name(b"Type"), Name(b"Catalog")).pair(Name(b"Pages"), pages);
            refer_to(&mut catalog, [(b"Outlines", outline), (b"StructTreeRoot", structure), (b"Metadata", xmp)]);
            refer_to(&mut catalog, [(b"AcroForm", form)]);
            let by_name = files.as_ref().map(|files| files.by_name);
            if destinations.or(by_name).is_some() {
                let mut names = catalog.insert(Name(b"Names")).dict();
                refer_to(&mut names, [(b"Dests", destinations), (b"EmbeddedFiles", by_name)]);
            }
            if let Some(files) = files {
                catalog.insert(Name(b"AF")).array().items(files.all);
            }
            if let Some(intent) = intent {
                catalog.insert(Name(b"OutputIntents")).array().item(intent);
            }
            if let Some(language) = metadata::language(metadata) {
                catalog.pair(Name(b"Lang"), TextStr(language.as_str()));
            }
            if structure.is_some() {
                catalog.insert(Name(b"MarkInfo")).dict().pair(Name(b"Marked"), true);
            }
            if self.options.conformance.accessible {
                catalog.insert(Name(b"ViewerPreferences")).dict().pair(Name(b"DisplayDocTitle"), true);
            }
            if is_encrypted {
                // The extension of PDF 1.7 that has this revision of the security handler.
                let mut extensions = catalog.insert(Name(b"Extensions")).dict();
                let mut adobe = extensions.insert(Name(b"ADBE")).dict();
                adobe.pair(Name(b"BaseVersion"), Name(b"1.7")).pair(Name(b"ExtensionLevel"), 8);
            }
        })
    }

    fn write_pages(&mut self) -> Ref {
        let root = self.file.reserve();
        let is_flat = self.pages.len() <= LONGEST_ARRAY;
        let mut branches = Vec::new();
        for pages in self.pages.chunks(LONGEST_ARRAY) {
            let branch = if is_flat { root } else { self.file.reserve() };
            self.file.object(branch, |object| {
                let mut node = object.dict();
                describe_branch(&mut node, pages.len(), pages.iter().map(|page| page.id));
                refer_to(&mut node, [(b"Parent", (!is_flat).then_some(root))]);
            });
            pages.iter().for_each(|page| self.file.object(page.id, |object| page.describe(object.dict(), branch)));
            branches.push(branch);
        }
        if branches != [root] {
            self.file.object(root, |object| describe_branch(&mut object.dict(), self.pages.len(), branches));
        }
        root
    }
}

fn describe_branch(node: &mut Dict<'_>, pages: usize, kids: impl IntoIterator<Item = Ref>) {
    node.pair(Name(b"Type"), Name(b"Pages")).pair(Name(b"Count"), pages as i32);
    node.insert(Name(b"Kids")).array().items(kids);
}

impl PageRecord {
    fn describe(&self, mut dict: Dict<'_>, parent: Ref) {
        dict.pair(Name(b"Type"), Name(b"Page")).pair(Name(b"Parent"), parent);
        dict.insert(Name(b"MediaBox")).array().items([0.0, 0.0, self.size.width, self.size.height].map(real));
        self.resources.write(dict.pair(Name(b"Contents"), self.content));
        if !self.annotations.is_empty() {
            dict.insert(Name(b"Annots")).array().items(&self.annotations);
        }
        if let Some(key) = self.parents {
            dict.pair(Name(b"StructParents"), key).pair(Name(b"Tabs"), Name(b"S"));
        }
    }
}
