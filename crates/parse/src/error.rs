//! Why a file cannot be read.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the file is empty")]
    Empty,
    #[error("not a Word document: {0}")]
    NotWord(String),
    #[error("the file is damaged: {0}")]
    Damaged(String),
    #[error("the document exceeds the limit on {0}")]
    Limit(&'static str),
}
