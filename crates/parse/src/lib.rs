//! Reads a .docx package into a typed document. Internal to `docx2pdf`: this crate has no stable interface.

mod background;
pub mod body;
mod chunk;
pub mod compat;
mod departures;
pub mod divisions;
mod document;
pub mod drawing;
mod error;
pub mod font_table;
mod limits;
pub mod math;
pub mod numbering;
pub mod package;
mod properties;
pub mod props;
pub mod settings;
pub mod styles;
pub mod theme;
pub mod xml;

pub use background::Background;
pub use document::{Comment, Document, Note, NoteRole};
pub use error::Error;
pub use limits::Limits;
pub use properties::Properties;
