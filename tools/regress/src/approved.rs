//! The folder of approved pictures: `NAME.PAGE.png` for each page, and `approved.json`, which lists them.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use docx2pdf::Error;
use docx2pdf_cli::{Staged, about};
use serde_json::{Value, json};

use crate::compare::{Change, Verdict};
use crate::invalid;

const INDEX: &str = "approved.json";
const VERSION: u64 = 1;
const DEFAULT_PPI: u32 = 72;

pub struct Approved {
    folder: PathBuf,
    pub ppi: u32,
    /// How many pages each document has.
    pub pages: BTreeMap<String, usize>,
}

impl Approved {
    pub fn open(folder: &Path) -> Result<Approved, Error> {
        let path = folder.join(INDEX);
        let (ppi, pages) = match fs::read(&path) {
            Ok(bytes) => read_index(&bytes).ok_or_else(|| {
                invalid(format!("{} is damaged, or is from a newer docx2pdf-regress", path.display()))
            })?,
            Err(error) if error.kind() == ErrorKind::NotFound => (DEFAULT_PPI, BTreeMap::new()),
            Err(error) => return Err(about(&path, "read", error)),
        };
        Ok(Approved { folder: folder.into(), ppi, pages })
    }

    fn path(&self, name: &str, page: usize) -> PathBuf {
        self.folder.join(format!("{name}.{page}.png"))
    }

    pub fn page_count(&self, name: &str) -> usize {
        self.pages.get(name).copied().unwrap_or(0)
    }

    pub fn picture(&self, name: &str, page: usize) -> Option<Vec<u8>> {
        (page <= self.page_count(name)).then(|| fs::read(self.path(name, page)).ok())?
    }

    /// Touches only the pictures that changed. A document that failed keeps those that it has.
    pub fn update(&mut self, verdicts: &[Verdict], ppi: u32) -> Result<(), Error> {
        for verdict in verdicts {
            let Some(count) = verdict.pages else { continue };
            for change in &verdict.changes {
                let Change::Page { page, new, .. } = change else { continue };
                self.replace(&self.path(&verdict.name, *page), new.as_deref())?;
            }
            self.pages.insert(verdict.name.clone(), count);
        }
        self.pages.retain(|_, count| *count > 0);
        let index = json!({"version": VERSION, "ppi": ppi, "documents": self.pages});
        self.replace(&self.folder.join(INDEX), Some(format!("{index:#}\n").as_bytes()))
    }

    fn replace(&self, path: &Path, bytes: Option<&[u8]>) -> Result<(), Error> {
        let Some(bytes) = bytes else {
            return if path.exists() {
                fs::remove_file(path).map_err(|error| about(path, "remove", error))
            } else {
                Ok(())
            };
        };
        let folder = path.parent().unwrap_or(&self.folder);
        fs::create_dir_all(folder).map_err(|error| about(folder, "create", error))?;
        Staged::from_bytes(path, bytes)?.commit()
    }
}

fn read_index(bytes: &[u8]) -> Option<(u32, BTreeMap<String, usize>)> {
    let index: Value = serde_json::from_slice(bytes).ok()?;
    let most_pages = docx2pdf::Limits::default().pages;
    let entry = |(name, count): (&String, &Value)| {
        // Approving removes the pictures that the index names, so no name may lead out of the folder.
        let inside = Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
        let count = usize::try_from(count.as_u64()?).ok().filter(|count| *count <= most_pages)?;
        inside.then(|| (name.clone(), count))
    };
    let pages = index["documents"].as_object()?.iter().map(entry).collect::<Option<_>>()?;
    let ppi = u32::try_from(index["ppi"].as_u64()?).ok()?;
    (index["version"] == VERSION).then_some((ppi, pages))
}
