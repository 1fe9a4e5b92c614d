//! `file:` addresses, which LibreOffice takes wherever it takes a path.

use std::path::{Path, PathBuf};

/// Anything else, and an address that names another machine, stays as it is.
pub fn local_path(given: &Path) -> PathBuf {
    given.to_str().and_then(read).unwrap_or_else(|| given.into())
}

fn read(address: &str) -> Option<PathBuf> {
    let (_, rest) =
        address.split_at_checked("file:".len()).filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file:"))?;
    let path = rest.strip_prefix("//").map_or(rest, |rest| rest.strip_prefix("localhost").unwrap_or(rest));
    let from_root = path.strip_prefix('/')?;
    let has_drive = cfg!(windows) && from_root.get(1..2) == Some(":");
    Some(
        percent_encoding::percent_decode_str(if has_drive { from_root } else { path })
            .decode_utf8()
            .ok()?
            .as_ref()
            .into(),
    )
}
