//! XML as a compact tree, with namespaces and markup compatibility resolved.

mod abridge;
mod attributes;
mod child_index;
mod namespace;
mod read;
mod tree;
pub mod value;

pub(crate) use abridge::{GAP, abridge};
pub use namespace::Ns;
pub(crate) use read::decode_checked;
pub use read::{decode, parse, parse_streaming};
pub use tree::{Node, Tree};
