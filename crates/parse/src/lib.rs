//! Reads a .docx package into a typed document. Internal to `docx2pdf`: this crate has no stable interface.

pub mod drawing;
mod error;
mod limits;
pub mod package;
pub mod theme;
pub mod xml;

pub use error::Error;
pub use limits::Limits;
