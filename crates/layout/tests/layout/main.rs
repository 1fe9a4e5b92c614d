//! Word's layout rules, each on a document that is small enough to read.

mod paragraphs;
mod support;
