//! The container: parts by name, read when they are asked for.

mod flat;
mod relationships;

use std::io::{Cursor, Read};
use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;
use zip::ZipArchive;

pub use relationships::{Relationship, Relationships};

use crate::xml::{self, Tree};
use crate::{Error, Limits};

enum Storage<'a> {
    Zip(ZipArchive<Cursor<&'a [u8]>>),
    Flat(Vec<Vec<u8>>),
}

pub struct Package<'a> {
    storage: Storage<'a>,
    entries: FxHashMap<String, usize>,
    relationships: Mutex<FxHashMap<String, Arc<Relationships>>>,
    limits: Limits,
}

fn damaged(error: impl std::fmt::Display) -> Error {
    Error::Damaged(error.to_string())
}

/// Part names compare without regard to case, slashes' direction or a leading slash.
fn canonical(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8], limits: Limits) -> Result<Package<'a>, Error> {
        if bytes.is_empty() {
            return Err(Error::Empty);
        }
        let (storage, entries) = match ZipArchive::new(Cursor::new(bytes)) {
            Ok(archive) => {
                let named = |index| Some((canonical(&archive.name_for_index(index)?.ok()?), index));
                let entries = (0..archive.len()).filter_map(named).collect();
                (Storage::Zip(archive), entries)
            }
            Err(_) if flat::is_xml(bytes) => {
                let (names, parts): (Vec<_>, _) = flat::parts(bytes, &limits)?.into_iter().unzip();
                (Storage::Flat(parts), names.iter().map(|name| canonical(name)).zip(0..).collect())
            }
            Err(error) => return Err(damaged(error)),
        };
        Ok(Package { storage, entries, relationships: Mutex::default(), limits })
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn contains(&self, part: &str) -> bool {
        self.entries.contains_key(&canonical(part))
    }

    pub fn read(&self, part: &str) -> Result<Vec<u8>, Error> {
        let index = *self.entries.get(&canonical(part)).ok_or_else(|| damaged(format!("{part} is missing")))?;
        let mut archive = match &self.storage {
            Storage::Zip(archive) => archive.clone(),
            Storage::Flat(parts) => return Ok(parts[index].clone()),
        };
        let entry = archive.by_index(index).map_err(damaged)?;
        let limit = self.limits.unzipped_bytes;
        let mut bytes = Vec::with_capacity(entry.size().min(limit) as usize);
        entry.take(limit + 1).read_to_end(&mut bytes).map_err(damaged)?;
        if bytes.len() as u64 > limit {
            return Err(Error::Limit("unzipped bytes"));
        }
        Ok(bytes)
    }

    pub fn read_xml(&self, part: &str) -> Result<Tree, Error> {
        xml::parse(&xml::decode(&self.read(part)?), &self.limits)
    }

    /// The relationships of a part, or of the package itself for `""`. None where they are absent or unreadable.
    pub fn relationships(&self, part: &str) -> Arc<Relationships> {
        let mut cache = self.relationships.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        cache.entry(part.to_owned()).or_insert_with(|| Arc::new(Relationships::read(self, part))).clone()
    }
}
