//! The font files of the system, by name. Listing them costs far less than opening them.

use std::fs::FileType;
use std::path::{Path, PathBuf};

use crate::family::{Family, key};

const DEEPEST_FOLDER: usize = 5;
/// Ghostscript and X11 keep hundreds of character maps among the fonts.
const FOLDERS_WITHOUT_FONTS: [&str; 2] = ["cmap", "encodings"];
/// File names shorten a family's name, as in `trebuc.ttf`, but keep this much of it.
const TELLING_LETTERS: usize = 4;

/// Each path, with its file's name as a [`key`].
#[derive(Default)]
pub struct Listing(Vec<(String, PathBuf)>);

impl Listing {
    pub fn of_system() -> Listing {
        let mut listing = Listing::default();
        system_folders().chain(downloaded_folders()).for_each(|folder| listing.add(&folder, DEEPEST_FOLDER));
        listing
    }

    fn add(&mut self, folder: &Path, depth: usize) {
        for entry in folder.read_dir().into_iter().flatten().flatten() {
            let name = entry.file_name().to_string_lossy().to_ascii_lowercase();
            let is_folder =
                |kind: FileType| (kind.is_dir() || kind.is_symlink()) && !FOLDERS_WITHOUT_FONTS.contains(&&*name);
            if [".ttf", ".otf", ".ttc", ".otc"].iter().any(|ending| name.ends_with(ending)) {
                self.0.push((key(&name), entry.path()));
            } else if depth > 0 && entry.file_type().is_ok_and(is_folder) {
                self.add(&entry.path(), depth - 1);
            }
        }
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.0.iter().map(|(_, path)| &**path)
    }

    pub fn named_for(&self, family: &Family) -> impl Iterator<Item = &Path> {
        let (own, other) = (key(family.name).chars().take(TELLING_LETTERS).collect::<String>(), family.file);
        let is_named = move |name: &str| name.starts_with(&own) || other.is_some_and(|other| name.starts_with(other));
        self.0.iter().filter(move |(name, _)| is_named(name)).map(|(_, path)| &**path)
    }
}

fn system_folders() -> impl Iterator<Item = PathBuf> {
    // Each folder lies under the one that a variable names, or else is absolute.
    let folders: &[(&str, &str)] = if cfg!(windows) {
        &[("SYSTEMROOT", "Fonts"), ("LOCALAPPDATA", "Microsoft/Windows/Fonts"), ("APPDATA", "Microsoft/Windows/Fonts")]
    } else if cfg!(target_os = "macos") {
        &[("", "/System/Library/Fonts"), ("", "/Library/Fonts"), ("HOME", "Library/Fonts")]
    } else {
        &[("", "/usr/share/fonts"), ("", "/usr/local/share/fonts"), ("HOME", ".fonts"), ("HOME", ".local/share/fonts")]
    };
    folders.iter().filter_map(|&(variable, folder)| match variable {
        "" => Some(PathBuf::from(folder)),
        _ => Some(Path::new(&std::env::var_os(variable)?).join(folder)),
    })
}

/// Where macOS keeps the fonts that it fetches on demand.
fn downloaded_folders() -> impl Iterator<Item = PathBuf> {
    let assets = cfg!(target_os = "macos").then(|| Path::new("/System/Library/AssetsV2").read_dir().ok()).flatten();
    let folders = assets.into_iter().flatten().flatten();
    folders.filter(|it| it.file_name().to_string_lossy().starts_with("com_apple_MobileAsset_Font")).map(|it| it.path())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_font_is_found_under_its_own_name_or_that_of_its_file_in_windows() {
        let root = tempfile::tempdir().unwrap();
        std::fs::create_dir_all(root.path().join("a/b")).unwrap();
        for name in ["a/b/MSYH.TTC", "Microsoft YaHei.ttf", "msyh.txt", "a/calibri.ttf"] {
            std::fs::write(root.path().join(name), "").unwrap();
        }
        let mut listing = Listing::default();
        listing.add(root.path(), DEEPEST_FOLDER);
        let family = Family::known("Microsoft YaHei");
        let mut found: Vec<_> = listing.named_for(&family).filter_map(Path::file_name).collect();
        found.sort();
        assert_eq!(found, ["MSYH.TTC", "Microsoft YaHei.ttf"]);
    }
}
