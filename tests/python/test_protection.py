"""Encrypted PDFs, as qpdf, Poppler and MuPDF open them."""

import io

import docx2pdf
import pikepdf
import pymupdf
import pytest
from pdfs import DESCRIBED, convert, document, mupdf_text, poppler_text, run

pytestmark = pytest.mark.filterwarnings("ignore::docx2pdf.ConversionWarning")

PASSWORDS = {"pdf_password": "pässwörd 密", "pdf_owner_password": "Owner"}


@pytest.mark.parametrize("password", PASSWORDS.values())
def test_three_readers_open_a_protected_and_combined_file_and_find_its_text(case, password):
    options = {"append": [case("form"), case("text-effects")], "pdf_forms": True, "attach": [("a.txt", b"Enclosed")]}
    plain = convert(case("structure"), timestamp=0, **options)
    locked = convert(case("structure"), timestamp=0, **options, **PASSWORDS)

    pdf = pikepdf.open(io.BytesIO(locked), password=password, attempt_recovery=False)
    assert pdf.check_pdf_syntax() == [] and pdf.owner_password_matched == (password == "Owner")
    assert (pdf.encryption.R, pdf.encryption.bits, pdf.encryption.stream_method.name) == (6, 256, "aesv3")
    enclosed = pdf.attachments["a.txt"].get_file()
    assert (enclosed.read_bytes(), enclosed.mod_date.year) == (b"Enclosed", 1970)
    pdf.save(decrypted := io.BytesIO())
    assert mupdf_text(decrypted.getvalue()) == mupdf_text(plain)

    # Poppler's command takes bytes for Latin-1, so it is given the password that is ASCII.
    assert poppler_text(locked, "-opw", "Owner") == poppler_text(plain)
    opened = pymupdf.open(stream=locked)
    assert opened.authenticate(password) and opened.metadata["title"] == "Tags & <links> (é)"
    for page, expected in zip(opened, pymupdf.open(stream=plain), strict=True):
        assert (page.get_text(), page.get_pixmap().samples) == (expected.get_text(), expected.get_pixmap().samples)
    assert "Overview" in mupdf_text(plain) and "By e-mail" in poppler_text(plain)


def test_nothing_can_be_read_without_the_password(case):
    locked = convert(case("structure"), pdf_password="a", pdf_standard="ua-1", timestamp=0, attach=[("Enclosed", b"")])
    assert not any(words in locked for words in [b"Tags &", b"example.org", b"Enclosed", b"D:1970", b"Overview"])
    for wrong in ["", "A"]:
        with pytest.raises(pikepdf.PasswordError):
            pikepdf.open(io.BytesIO(locked), password=wrong)
    assert locked != convert(case("structure"), pdf_password="a", pdf_standard="ua-1", timestamp=0)


@pytest.mark.parametrize(
    ("deny", "withheld"),
    [
        ("print", {"print_lowres", "print_highres"}),
        ("print-sharply", {"print_highres"}),
        (["copy", "modify"], {"extract", "modify_other"}),
        ("annotate", {"modify_annotation"}),
        ("fill,assemble", {"modify_form", "modify_annotation", "modify_assembly", "modify_other"}),
    ],
)
def test_what_is_denied_is_withheld_from_a_file_that_anyone_opens(deny, withheld):
    pdf = pikepdf.open(io.BytesIO(convert(document(f"<p>{run('a')}</p>"), pdf_deny=deny)))
    assert {name for name, allowed in pdf.allow._asdict().items() if not allowed} == withheld
    assert pdf.user_password_matched and not pdf.owner_password_matched


def test_a_protected_file_can_be_pdf_ua(faults, case):
    assert faults(convert(case("structure"), pdf_standard="ua-1", pdf_deny="copy", **DESCRIBED), "ua-1") == []


def test_a_password_is_normalised_as_readers_do():
    locked = convert(document("<p/>"), pdf_password="e\N{COMBINING ACUTE ACCENT}")
    assert pikepdf.open(io.BytesIO(locked), password="é").user_password_matched


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"pdf_password": "secret", "pdf_standard": "a-2b"}, "forbids encryption"),
        ({"pdf_deny": "print", "pdf_standard": "a-1b"}, "forbids encryption"),
        ({"pdf_password": ""}, "empty"),
        ({"pdf_owner_password": "secret" * 22}, "127 bytes"),
        ({"pdf_password": "secret", "pdf_owner_password": "secret", "pdf_deny": "copy"}, "must differ"),
        ({"pdf_deny": "read"}, "a permission is"),
    ],
)
def test_protection_that_would_not_hold_is_refused(options, reason):
    with pytest.raises(docx2pdf.OptionError, match=reason) as refusal:
        convert(document("<p/>"), **options)
    assert "secret" not in str(refusal.value)
