//! The fields of a form that a reader can fill in.

/// An index into [`DocumentInfo::fillables`](crate::DocumentInfo::fillables).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FillableId(pub u32);

#[derive(Clone, Debug)]
pub struct Fillable {
    /// As the document states it: it may be empty, or that of another field.
    pub name: String,
    /// What to tell a reader who asks what the field is for.
    pub description: Option<String>,
    pub kind: FillableKind,
    /// The text that is shown, unless that is only a prompt.
    pub value: String,
    pub shows_prompt: bool,
    pub read_only: bool,
    pub alignment: Alignment,
}

#[derive(Clone, Debug)]
pub enum FillableKind {
    Text { multiline: bool, max_length: Option<u16> },
    CheckBox { checked: bool },
    List { entries: Vec<ListEntry>, editable: bool },
}

#[derive(Clone, Debug)]
pub struct ListEntry {
    pub value: String,
    pub shown: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Center,
    Right,
}
