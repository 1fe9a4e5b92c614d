//! Finds the documents to compare.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use docx2pdf::Error;
use docx2pdf_cli::{about, is_document};

/// Their paths below `root`, with forward slashes, in order.
pub fn find(root: &Path) -> Result<Vec<String>, Error> {
    let (mut names, mut folders) = (Vec::new(), vec![String::new()]);
    while let Some(folder) = folders.pop() {
        let path = root.join(&folder);
        for entry in fs::read_dir(&path).map_err(|error| about(&path, "read", error))? {
            let entry = entry?;
            let name = folder.clone() + &entry.file_name().to_string_lossy();
            if entry.file_type()?.is_dir() {
                folders.push(name + "/");
            } else if is_document(&entry.path()) || is_flat_package(&entry.path()) {
                names.push(name);
            }
        }
    }
    names.sort();
    Ok(names)
}

fn is_flat_package(path: &Path) -> bool {
    const NAMESPACE_END: &str = "/2006/xmlPackage";
    let mut start = Vec::new();
    path.extension().is_some_and(|end| end.eq_ignore_ascii_case("xml"))
        && path.is_file()
        && File::open(path).and_then(|file| file.take(4096).read_to_end(&mut start)).is_ok()
        && String::from_utf8_lossy(&start).contains(NAMESPACE_END)
}
