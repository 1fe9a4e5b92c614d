"""PDF/A and PDF/UA as veraPDF judges them, and the tags that it cannot judge."""

import re

import docx2pdf
import pikepdf
import pytest
from pdfs import CASES, DESCRIBED, artifacts, by_role, convert, difference, document, kids, picture, read, run
from pdfs import poppler_text as text_of

pytestmark = pytest.mark.filterwarnings("ignore::docx2pdf.ConversionWarning")

DECORATIVE = """<a:extLst><a:ext uri="{C183D7F6-B498-43B3-948B-1728B52AA6E4}">
    <decorative xmlns="http://schemas.microsoft.com/office/drawing/2017/decorative" val="1"/></a:ext></a:extLst>"""


def described(docx):
    return re.sub(rb"<wp:docPr(?![^>]*descr=)", b'<wp:docPr descr="A drawing"', docx)


def shape(attributes, inside=""):
    """An inch by half an inch."""
    return f"""<r><drawing><wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
        xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
        xmlns:s="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
        <wp:extent cx="914400" cy="457200"/><wp:docPr {attributes}>{inside}</wp:docPr>
        <a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
        <s:wsp><s:spPr><a:prstGeom prst="rect"/><a:solidFill><a:srgbClr val="FF0000"/></a:solidFill></s:spPr></s:wsp>
        </a:graphicData></a:graphic></wp:inline></drawing></r>"""


def test_vera_pdf_fails_a_file_that_claims_nothing(faults, sample):
    assert len(faults(convert(sample), "a-1b,a-2b,a-3b,ua-1")) == 4


@pytest.mark.parametrize("standards", ["a-1b,ua-1", "a-2b,ua-1", "a-3b"])
@pytest.mark.parametrize("name", CASES)
def test_every_case_conforms(faults, case, name, standards):
    assert faults(convert(described(case(name)), pdf_standard=standards, **DESCRIBED), standards) == []


@pytest.mark.parametrize("standards", ["a-1b,ua-1", "a-3b,ua-1"])
def test_all_the_options_together_conform(faults, case, standards):
    options = {
        "pdf_forms": True,
        "watermark": "مسودة 草稿 🙂",
        "append": [case("structure"), case("form")],
        **DESCRIBED,
    }
    options["attach"] = [("résumé.csv", b"1,2")] if "a-3b" in standards else []
    assert faults(convert(case("structure"), pdf_standard=standards, **options), standards) == []


@pytest.mark.parametrize("name", ["shapes", "text-effects"])
def test_a_flattened_page_keeps_its_look_and_its_text(case, name):
    plain, flat = (convert(case(name), pdf_standard=standard, watermark="Draft") for standard in (None, "a-1b"))
    assert difference(picture(plain), picture(flat)) <= 56
    assert text_of(plain) == text_of(flat)


def test_pdf_a_1_takes_more_paragraphs_than_one_array_holds(faults):
    paragraph = f'<p><pPr><spacing after="0" line="20" lineRule="exact"/></pPr>{run("a")}</p>'
    pdf = convert(document(paragraph * 8200), pdf_standard="a-1b")
    assert faults(pdf, "a-1b") == []


def test_pdf_a_1_takes_more_glyphs_of_one_font_than_one_array_holds(faults):
    syllables = "".join(map(chr, range(0xAC00, 0xAC00 + 8300)))
    pdf = convert(document(f"<p>{run(syllables)}</p>"), pdf_standard="a-1b", strict=True)
    assert faults(pdf, "a-1b") == []


def test_pdf_a_1_takes_more_pages_than_one_array_holds():
    pdf = read(document("<p><pPr><pageBreakBefore/></pPr></p>" * 8200), pdf_standard="a-1b")
    assert len(pdf.pages) == pdf.Root.Pages.Count == len(pikepdf.NumberTree(pdf.Root.StructTreeRoot.ParentTree)) == 8200
    assert max(len(branch.Kids) for branch in pdf.Root.Pages.Kids) <= 8191


def test_text_carries_its_language():
    english = '<lang val="en-GB" bidi="he-IL" eastAsia="ja-JP"/>'
    mixed = run("Say ", english) + run("merci", '<lang val="fr-FR"/>') + run(" or שלום or 日本語 2", english)
    body = f"<p>{mixed}</p><p><pPr><bidi/></pPr>{run('שלום 2', '<rtl/>' + english)}</p><p>{run('Ja')}</p>"
    pdf = read(document(body), lang="de")
    assert pdf.Root.Lang == "de"
    assert [paragraph.get("/Lang") for paragraph in by_role(pdf)["P"]] == ["en-GB", "he-IL", None]
    assert [span.Lang for span in by_role(pdf)["Span"]] == ["fr-FR", "he-IL", "ja-JP"]


def test_lang_yields_to_the_documents_own_and_must_be_a_tag(case):
    assert read(case("structure"), lang="de").Root.Lang == "en-GB"
    with pytest.raises(docx2pdf.ConformanceError, match=r"no title.*no language.*--lang"):
        convert(document("<p/>"), pdf_standard="ua-1")
    with pytest.raises(docx2pdf.OptionError):
        convert(case("structure"), lang="German")


def test_a_malformed_language_is_mended_or_left_out(faults):
    body = "".join(f"<p>{run('a', f'<lang val={tag!r}/>')}</p>" for tag in ["x-none", "fr_CA", "a1-US"])
    pdf = read(document(body))
    assert [paragraph.get("/Lang") for paragraph in by_role(pdf)["P"]] == [None, "fr-CA", None]
    assert faults(convert(document(body), pdf_standard="ua-1", **DESCRIBED), "ua-1") == []


def test_lists_headers_and_figures_say_what_they_are(case):
    pdf = read(case("lists"))
    assert {"/Decimal", "/Disc"} <= {str(each.A.ListNumbering) for each in by_role(pdf)["L"]}
    pdf = read(case("header-footer"))
    assert artifacts(pdf.pages[2]) == ["/Header", "/Footer"]

    page = '<sectPr><pgSz w="4000" h="4000"/><pgMar top="400" left="600" right="0" bottom="0"/></sectPr>'
    line = '<pPr><spacing line="240" lineRule="auto"/></pPr>'
    pdf = read(document(f"<p>{line}{shape('descr=' + repr('Red'))}</p>{page}"))
    (figure,) = by_role(pdf)["Figure"]
    assert [float(side) for side in figure.A.BBox] == pytest.approx([30, 144, 102, 180], abs=0.5)


CELLS = {"a": "", "W": '<gridSpan val="2"/>', "v": '<vMerge val="restart"/>', "^": "<vMerge/>"}


@pytest.mark.parametrize(
    ("rows", "spans"),
    [
        (["vv", "^^"], [["1x1", "1x1"]]),
        (["vv", "^^", "^a"], [["1x2", "1x1"], ["1x1"]]),
        (["aaa", "a", "Wa"], [["1x1", "1x1", "1x1"], ["1x1", "2x1"], ["2x1", "1x1"]]),
        (["avaa", " ^a"], [["1x1", "1x2", "1x1", "1x1"], ["1x1", "1x1", "1x1"]]),
    ],
)
def test_ragged_and_wholly_merged_rows_get_regular_tags(faults, rows, spans):
    def row(cells):
        props = f'<trPr><gridBefore val="{cells.count(" ")}"/>{"<tblHeader/>" * (cells == rows[0])}</trPr>'
        return (
            f"<tr>{props}{''.join(f'<tc><tcPr>{CELLS[it]}</tcPr><p>{run(it)}</p></tc>' for it in cells.strip())}</tr>"
        )

    def span(cell):
        return "x".join(str(cell.get("/A", {}).get(key, 1)) for key in ("/ColSpan", "/RowSpan"))

    docx = document(f"<tbl>{''.join(map(row, rows))}</tbl>")
    pdf = read(docx)
    assert [[span(cell) for cell in kids(each)] for each in by_role(pdf)["TR"]] == spans
    assert faults(convert(docx, pdf_standard="ua-1", **DESCRIBED), "ua-1") == []


def test_one_refusal_lists_every_picture_that_is_neither_described_nor_decorative(faults):
    fine = shape('name="Told" descr="Red"') + shape('name="Trim"', DECORATIVE)
    later = f"<p><pPr><pageBreakBefore/></pPr>{shape('name=' + repr('Map'))}{shape('')}</p>"
    with pytest.raises(docx2pdf.ConformanceError) as refusal:
        convert(document(f"<p>{fine}{shape('name=' + repr('Logo'))}</p>{later}"), pdf_standard="ua-1", **DESCRIBED)
    assert str(refusal.value).endswith(": 'Logo' on page 1, 'Map' on page 2, one with no name on page 2")

    assert len(by_role(read(document(f"<p>{fine}</p>")))["Figure"]) == 1
    assert faults(convert(document(f"<p>{fine}</p>"), pdf_standard="ua-1", **DESCRIBED), "ua-1") == []
