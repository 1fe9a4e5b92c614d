//! Windows metafiles.

use crate::context::Context;
use crate::picture::Picture;

pub(crate) fn is_metafile(bytes: &[u8]) -> bool {
    bytes.get(40..44) == Some(b" EMF")
}

pub(crate) fn play(_: &Context<'_>, _: &[u8]) -> Option<Picture> {
    None
}
