//! What could not be drawn as Word draws it.

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Warning {
    pub kind: WarningKind,
    pub message: String,
    /// Counted from 1, where the warning concerns one page.
    pub page: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum WarningKind {
    /// A font is absent and its metrics are unknown, so lines may break elsewhere than in Word.
    FontSubstituted,
    /// No face at hand has a character.
    MissingGlyph,
    /// An object is unknown, linked or damaged. It keeps its room.
    NotDrawn,
    /// A part of the package could not be read.
    DamagedPart,
    /// A setting or value is unknown, and is ignored.
    Unsupported,
}

impl Warning {
    pub fn new(kind: WarningKind, message: impl Into<String>) -> Warning {
        Warning { kind, message: message.into(), page: None }
    }
}
