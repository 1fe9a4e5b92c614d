//! Why a file cannot be read.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the file is empty")]
    Empty,
    #[error("not a Word document: {0}")]
    NotWord(String),
    #[error("the file is damaged: {0}")]
    Damaged(String),
    #[error("the document needs a password")]
    PasswordNeeded,
    #[error("the password is wrong")]
    WrongPassword,
    #[error("the document is encrypted with {0}")]
    UnsupportedEncryption(String),
    #[error("the document exceeds the limit on {0}")]
    Limit(&'static str),
}

pub(crate) fn damaged(how: impl std::fmt::Display) -> Error {
    Error::Damaged(how.to_string())
}
