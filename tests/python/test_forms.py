"""Fillable fields, as pypdf, MuPDF and Poppler read and fill them."""

import io

import pymupdf
import pypdf
import pytest
from pdfs import convert, difference, document, mupdf_text, picture, poppler_text, read, run

pytestmark = pytest.mark.filterwarnings("ignore::docx2pdf.ConversionWarning")

READ_ONLY, MULTILINE = 1, 1 << 12


def fields(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf)).get_fields()


def filled(pdf, values):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf))
    writer.update_page_form_field_values(writer.pages[0], values, auto_regenerate=False)
    writer.write(out := io.BytesIO())
    return out.getvalue()


def control(content):
    return f'<sdt><sdtPr><tag val="it"/><text/></sdtPr><sdtContent>{content}</sdtContent></sdt>'


def test_each_field_has_its_name_kind_and_value(case):
    assert fields(convert(case("form"))) is None
    found = fields(convert(case("form"), pdf_forms=True))
    assert {name: (field["/FT"], field["/V"]) for name, field in found.items()} == {
        "name": ("/Tx", "Zoë Example"),
        "address_town": ("/Tx", ""),
        "size": ("/Ch", "L"),
        "Since": ("/Tx", "1 May 2020"),
        "post": ("/Btn", "/Yes"),
        "mail": ("/Btn", "/Off"),
        "code": ("/Tx", ""),
        "agreed": ("/Btn", "/Yes"),
        "day": ("/Ch", "Friday"),
        "Remarks": ("/Tx", "Two lines\nof remarks"),
        "name_2": ("/Tx", ""),
        "sum": ("/Tx", "12.50"),
    }
    assert (found["size"]["/Opt"], found["day"]["/Opt"]) == ([["S", "Small"], ["L", "Large"]], ["Monday", "Friday"])
    assert (found["name"]["/TU"], found["code"]["/TU"]) == ("Full name", "Six digits")
    assert [found[name]["/Ff"] for name in ["name", "Since", "Remarks"]] == [0, READ_ONLY, MULTILINE]


def test_a_field_takes_the_room_that_is_free_and_no_more(case):
    page = pymupdf.open(stream=convert(case("form"), pdf_forms=True))[0]
    widgets = {widget.field_name: widget for widget in page.widgets()}
    assert widgets["name"].rect.x1 == pytest.approx(285, abs=1.5)
    assert widgets["code"].rect.x1 <= page.search_for("Agreed")[0].x0 + 1.5 and widgets["code"].text_maxlen == 6
    assert widgets["name_2"].rect.width > 110 and widgets["sum"].rect.width > 110
    assert widgets["name_2"].rect.x1 <= widgets["sum"].rect.x0 + 2.5


@pytest.mark.parametrize("reader", ["mupdf", "poppler"])
def test_the_page_looks_as_it_does_without_the_flag(case, reader):
    plain, form = (picture(convert(case("form"), pdf_forms=forms), reader) for forms in (False, True))
    assert difference(plain, form) <= 24 and fields(convert(case("form"), pdf_forms=True))


def test_another_library_fills_the_form_and_the_old_text_is_gone(case):
    before = convert(case("form"), pdf_forms=True)
    after = filled(before, {"name": "Someone Else", "address_town": "Ghent", "day": "Monday"})
    for text in (poppler_text(after), mupdf_text(after)):
        assert all(new in text for new in ["Someone Else", "Ghent", "Monday", "Name:"])
        assert not any(old in text for old in ["Example", "Enter a town", "Friday"])


@pytest.mark.parametrize(("name", "state"), [("post", "/Off"), ("mail", "/Yes"), ("agreed", "/Off")])
def test_a_check_box_keeps_its_square_and_gains_or_loses_its_cross(case, name, state):
    before = convert(case("form"), pdf_forms=True)
    page = pymupdf.open(stream=before)[0]
    area = next(tuple(widget.rect * 2) for widget in page.widgets() if widget.field_name == name)
    shown = [picture(pdf).crop(area).convert("L") for pdf in (before, filled(before, {name: state}))]
    old, new = (each.crop(each.point(lambda shade: shade < 200).getbbox()) for each in shown)
    assert new.size == pytest.approx(old.size, abs=2)
    assert [each.getpixel((each.width // 2, each.height // 2)) < 200 for each in (old, new)] == [
        state == "/Off",
        state == "/Yes",
    ]


def test_a_field_that_goes_on_over_a_page_becomes_one_on_each():
    second = f"<p><pPr><pageBreakBefore/></pPr>{run('second')}</p>"
    found = fields(convert(document(control(f"<p>{run('first')}</p>{second}")), pdf_forms=True))
    assert {name: field["/V"] for name, field in found.items()} == {"it": "first", "it_2": "second"}


def test_a_repeated_row_has_its_field_once_and_its_text_on_every_page():
    head = f"<tr><trPr><tblHeader/></trPr><tc><p>{control(run('Head'))}</p></tc></tr>"
    docx = document(f"<tbl>{head}{'<tr><tc><p/></tc></tr>' * 50}</tbl>")
    pdf = read(docx, pdf_forms=True)
    assert len(pdf.Root.AcroForm.Fields) == 1
    assert poppler_text(convert(docx, pdf_forms=True)).count("Head") == len(pdf.pages) > 1
