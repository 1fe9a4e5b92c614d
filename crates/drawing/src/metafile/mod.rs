//! Windows metafiles, played back as vectors and real text: [MS-WMF], [MS-EMF] and [MS-EMFPLUS].

mod bitmap;
mod canvas;
mod device;
mod emf;
mod emf_bitmaps;
mod emf_content;
mod glyph_numbers;
mod ink;
mod operation;
mod palette;
mod path;
mod plus;
mod reader;
mod record_types;
mod region;
mod sweep;
mod text;
mod wmf;

use crate::context::Context;
use crate::picture::Picture;

/// The thinnest line, in points. Word draws a cosmetic pen so, whatever the pixels of the file's device.
const HAIRLINE: f64 = 0.24;

pub(crate) fn is_metafile(bytes: &[u8]) -> bool {
    emf::is_emf(bytes) || wmf::is_wmf(bytes)
}

pub(crate) fn play(context: &Context<'_>, bytes: &[u8]) -> Option<Picture> {
    let context = &context.nested()?;
    if emf::is_emf(bytes) { emf::play(context, bytes) } else { wmf::play(context, bytes) }
}
