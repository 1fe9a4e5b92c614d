//! Whole objects, from their XML to scene items.

mod bitmaps;
mod charts;
mod damage;
mod diagrams;
mod metafile_records;
mod metafiles;
mod pictures;
mod placement;
mod shapes;
mod support;
mod svg_text;
