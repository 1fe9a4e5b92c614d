//! Files as they really come, and hostile ones.

mod chunks;
mod containment;
mod docx;
mod limits;
mod markup;
mod mutants;
mod mutator;
mod producers;
mod refusals;
mod rtf;
mod thumbnails;
mod variants;
