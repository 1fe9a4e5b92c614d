//! The inside of a paragraph. It is measured once, broken into lines as often as pagination asks, and then painted.

mod bar_code;
mod bidi;
mod boxes;
mod breaker;
mod decorate;
mod dictionary;
mod east_asian;
mod effect_room;
mod equation;
mod glyph_run;
mod height;
mod hyphenate;
mod itemize;
mod justify;
mod marking;
mod measure;
mod opportunities;
mod overflow;
mod paint;
mod prepare;
mod script;
mod shape;
mod styled_text;
mod tabs;
mod unit;

pub(crate) use breaker::{Breaker, LineEnd, Segment, Slot};
pub(crate) use height::LineBox;
pub(crate) use itemize::scripted;
pub(crate) use measure::ContentWidth;
pub(crate) use paint::{LinePainter, paint_text};
pub(crate) use script::slot_of;
pub(crate) use unit::{Extent, Indents, InlineBox, Prepared};
