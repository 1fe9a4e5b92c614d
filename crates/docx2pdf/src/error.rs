//! Why a document was not converted.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::Warning;

/// Why a document was not converted. Each displays as one line that names the cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input has no bytes.
    #[error("the file is empty")]
    Empty,
    /// The input is some other kind of file.
    #[error("not a Word document: {0}")]
    NotWord(String),
    /// The input cannot be read as far as its text.
    #[error("the file is damaged: {0}")]
    Damaged(String),
    /// The input is encrypted, and [`Options::password`](crate::Options::password) is not set.
    #[error("the document is encrypted; give its password")]
    PasswordNeeded,
    /// The password does not open the input.
    #[error("the password is wrong")]
    WrongPassword,
    /// The input is encrypted by the means named, which a password alone does not undo.
    #[error("the document is encrypted with {0}; open it in Word and save it without that")]
    UnsupportedEncryption(String),
    /// The document needs more than [`Limits`](crate::Limits) allow of the thing named.
    #[error("the document exceeds the limit on {0}; raise it if you trust the file")]
    Limit(String),
    /// [`Options::timeout`](crate::Options::timeout) has passed.
    #[error("the conversion timed out")]
    TimedOut,
    /// [`Cancel::cancel`](crate::Cancel::cancel) was called.
    #[error("the conversion was cancelled")]
    Cancelled,
    /// The pages asked for lie beyond the last one, whose number this is.
    #[error("no such page: the last is page {0}")]
    NoSuchPage(usize),
    /// The PDF would break the standard that was asked for.
    #[error("the PDF would not conform to {0}")]
    Nonconforming(String),
    /// The first warning, under [`Options::strict`](crate::Options::strict).
    #[error("refused in strict mode: {0}")]
    Strict(Warning),
    /// A document of [`Options::append`](crate::Options::append) was not converted. The code is that of the cause.
    #[error("cannot append {name}: {cause}")]
    Appended {
        /// The document's name.
        name: String,
        /// What is wrong with it.
        cause: Box<Error>,
    },
    /// An option or argument makes no sense.
    #[error("{0}")]
    InvalidOption(String),
    /// The output could not be written.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// A bug in docx2pdf. The converter can still be used.
    #[error("internal error, please report it: {0}")]
    Internal(String),
}

impl Error {
    /// A name for the kind of error that will not change, such as `not-word`.
    pub fn code(&self) -> &'static str {
        match self {
            Error::Empty => "empty",
            Error::NotWord(_) => "not-word",
            Error::Damaged(_) => "damaged",
            Error::PasswordNeeded => "password-needed",
            Error::WrongPassword => "wrong-password",
            Error::UnsupportedEncryption(_) => "unsupported-encryption",
            Error::Limit(_) => "limit",
            Error::TimedOut => "timed-out",
            Error::Cancelled => "cancelled",
            Error::NoSuchPage(_) => "no-such-page",
            Error::Nonconforming(_) => "nonconforming",
            Error::Strict(_) => "strict",
            Error::Appended { cause, .. } => cause.code(),
            Error::InvalidOption(_) => "invalid-option",
            Error::Io(_) => "io",
            Error::Internal(_) => "internal",
        }
    }

    // Not `From`, which would make the internal crates' types part of the public interface.
    pub(crate) fn from_parse(error: docx2pdf_parse::Error) -> Error {
        use docx2pdf_parse::Error as Parse;
        match error {
            Parse::Empty => Error::Empty,
            Parse::NotWord(what) => Error::NotWord(what),
            Parse::Damaged(how) => Error::Damaged(how),
            Parse::PasswordNeeded => Error::PasswordNeeded,
            Parse::WrongPassword => Error::WrongPassword,
            Parse::UnsupportedEncryption(means) => Error::UnsupportedEncryption(means),
            Parse::Limit(what) => Error::Limit(what.into()),
        }
    }

    /// Names the appended document that the error is about, unless it is about the whole conversion.
    pub(crate) fn in_appended(self, name: &str) -> Error {
        match self {
            Error::Io(_) | Error::TimedOut | Error::Cancelled => self,
            _ => Error::Appended { name: name.into(), cause: Box::new(self) },
        }
    }

    pub(crate) fn from_pdf(error: docx2pdf_pdf::Error) -> Error {
        match error {
            docx2pdf_pdf::Error::Io(error) => Error::Io(error),
            docx2pdf_pdf::Error::Nonconforming(reason) => Error::Nonconforming(reason),
        }
    }
}

/// Turns a panic into an error, so that one document cannot take others down with it.
pub(crate) fn contained<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Error::Internal(message.unwrap_or("unknown").to_owned()))
    })
}
