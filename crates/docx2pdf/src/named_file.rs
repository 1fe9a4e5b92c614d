//! Files that go into a conversion beside the document.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs, io};

use crate::Error;

/// A file to attach, or a document to append. Clones share its bytes.
#[derive(Clone)]
#[non_exhaustive]
pub struct NamedFile {
    /// What a reader of the PDF calls an attachment, and what messages call a document.
    pub name: String,
    /// Its content.
    pub bytes: Arc<[u8]>,
    path: Option<PathBuf>,
}

impl NamedFile {
    /// A file in memory.
    pub fn new(name: impl Into<String>, bytes: impl Into<Arc<[u8]>>) -> NamedFile {
        NamedFile { name: name.into(), bytes: bytes.into(), path: None }
    }

    /// Reads a file now. Its name is the last part of the path.
    pub fn read(path: impl AsRef<Path>) -> Result<NamedFile, Error> {
        let path = path.as_ref();
        let about = |error: io::Error| io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()));
        let (name, bytes) = (path.file_name().unwrap_or_default().to_string_lossy(), fs::read(path).map_err(about)?);
        Ok(NamedFile { path: Some(path.into()), ..NamedFile::new(name, bytes) })
    }

    /// Where it was read from, if it was.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

impl fmt::Debug for NamedFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("NamedFile").field("name", &self.name).finish_non_exhaustive()
    }
}
