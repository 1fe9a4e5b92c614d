//! Word's layout rules, each on a document that is small enough to read.

mod compat;
mod effects;
mod equations;
mod fields;
mod floats;
mod page_ends;
mod pages;
mod paragraphs;
mod parts;
mod scripts;
mod spreading;
mod styles;
mod support;
mod tables;
mod whole_text;
mod wrapping;
