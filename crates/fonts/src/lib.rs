//! Font choice, metrics, shaping, outlines and subsets. Internal to `docx2pdf`: this crate has no stable interface.
//!
//! Metrics come from the font that the document names, outlines from the best face at hand. Lengths are in ems.

mod catalog;
mod embedded;
mod fallback;
mod family;
mod fit;
mod font;
mod installed;
mod library;
mod listing;
mod math;
mod metrics;
mod names;
mod outline;
mod program;
mod set;
mod shape;
mod style;
mod table;
#[cfg(test)]
mod tests;
mod truetype;
mod typeface;

pub use embedded::EmbeddedFace;
pub use font::{Font, GlyphAdvance};
pub use library::{FontLibrary, FontSources};
pub use math::{Assembly, AssemblyPart, Axis, Corner, MathConstants, MathGlyph, MathTable, Variant};
pub use metrics::Metrics;
pub use set::{DeclaredFont, FontSet, FontUse};
pub use shape::{ShapeOptions, ShapedGlyph};

/// Locks a cache. Its entries are whole at every moment, so a panic elsewhere cannot have spoilt it.
fn lock<T>(cache: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    cache.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
