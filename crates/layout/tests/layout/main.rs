//! Word's layout rules, each on a document that is small enough to read.

mod compat;
mod defaults;
mod divisions;
mod effects;
mod equations;
mod fields;
mod floats;
mod frames;
mod line_height;
mod page_ends;
mod pages;
mod paragraphs;
mod parts;
mod run_in_headings;
mod scripts;
mod sections;
mod spreading;
mod styles;
mod support;
mod tables;
mod vertical;
mod whole_text;
mod wrapping;
