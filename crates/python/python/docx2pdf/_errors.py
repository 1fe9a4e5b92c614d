"""Exceptions and warnings."""


class Error(Exception):
    """A document was not converted. `code` names the cause, as in the command's report."""

    code = "internal"


class InputError(Error):
    """The file is empty, damaged, or not a Word document."""


class PasswordError(InputError):
    """The file is encrypted, and `password` is missing or wrong."""


class LimitError(Error):
    """The document costs more than the limits allow, or took longer than `timeout`."""


class ConformanceError(Error):
    """The PDF would break the standard that was asked for."""


class StrictError(Error):
    """The document gave a warning, and `strict` is set."""


class OptionError(Error, ValueError):
    """An option or argument makes no sense, or names a page that is not there."""

    code = "invalid-option"


class ConversionWarning(UserWarning):
    """Something is not drawn as Word draws it."""

    def __init__(self, message: str, code: str = "", page: int | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.page = page


_BY_CODE: dict[str, type[Error]] = {
    "empty": InputError,
    "not-word": InputError,
    "damaged": InputError,
    "password-needed": PasswordError,
    "wrong-password": PasswordError,
    "unsupported-encryption": InputError,
    "limit": LimitError,
    "timed-out": LimitError,
    "nonconforming": ConformanceError,
    "strict": StrictError,
    "invalid-option": OptionError,
    "no-such-page": OptionError,
}


def from_code(code: str, message: str) -> Error:
    error = _BY_CODE.get(code, Error)(message)
    error.code = code
    return error
