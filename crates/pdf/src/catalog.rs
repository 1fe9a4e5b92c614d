//! The page tree and the catalog.

use pdf_writer::{Name, Ref, TextStr};

use crate::content::real;
use crate::navigation::Annotation;
use crate::{Writer, metadata};

impl Writer<'_> {
    pub(crate) fn write_catalog(&mut self) -> Ref {
        let annotations = self.write_links();
        let pages = self.write_pages(&annotations);
        let outline = self.write_outline();
        let destinations = self.write_named_destinations();
        let structure = self.options.tags.then(|| self.write_structure(&annotations));
        let xmp = self.write_xmp();
        let intent = self.write_output_intent();
        self.file.add(|object| {
            let mut catalog = object.dict();
            catalog.pair(Name(b"Type"), Name(b"Catalog")).pair(Name(b"Pages"), pages);
            for (key, id) in [(&b"Outlines"[..], outline), (b"StructTreeRoot", structure), (b"Metadata", xmp)] {
                id.inspect(|id| _ = catalog.pair(Name(key), *id));
            }
            if let Some(destinations) = destinations {
                catalog.insert(Name(b"Names")).dict().pair(Name(b"Dests"), destinations);
            }
            if let Some(intent) = intent {
                catalog.insert(Name(b"OutputIntents")).array().item(intent);
            }
            if let Some(language) = metadata::language(self.info.metadata.language.as_deref()) {
                catalog.pair(Name(b"Lang"), TextStr(language));
            }
            if structure.is_some() {
                catalog.insert(Name(b"MarkInfo")).dict().pair(Name(b"Marked"), true);
            }
            if self.options.conformance.accessible {
                catalog.insert(Name(b"ViewerPreferences")).dict().pair(Name(b"DisplayDocTitle"), true);
            }
        })
    }

    fn write_pages(&mut self, mut annotations: &[Annotation]) -> Ref {
        let tree = self.file.add(|object| {
            let mut tree = object.dict();
            tree.pair(Name(b"Type"), Name(b"Pages")).pair(Name(b"Count"), self.pages.len() as i32);
            tree.insert(Name(b"Kids")).array().items(self.pages.iter().map(|page| page.id));
        });
        for (index, page) in self.pages.iter().enumerate() {
            let own;
            (own, annotations) = annotations.split_at(annotations.partition_point(|link| link.page == index));
            self.file.object(page.id, |object| {
                let mut dict = object.dict();
                dict.pair(Name(b"Type"), Name(b"Page")).pair(Name(b"Parent"), tree);
                dict.insert(Name(b"MediaBox")).array().items([0.0, 0.0, page.size.width, page.size.height].map(real));
                page.resources.write(dict.pair(Name(b"Contents"), page.content));
                if !own.is_empty() {
                    dict.insert(Name(b"Annots")).array().items(own.iter().map(|link| link.id));
                }
                if self.options.tags {
                    dict.pair(Name(b"StructParents"), index as i32).pair(Name(b"Tabs"), Name(b"S"));
                }
            });
        }
        tree
    }
}
