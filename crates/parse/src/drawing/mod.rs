//! Pictures, shapes and other objects: the room that they take and where they go. What they look like stays XML, for
//! the drawing crate.

mod model;

pub use model::*;
