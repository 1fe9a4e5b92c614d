"""Our PDFs as other programs read them: qpdf (through pikepdf), Poppler, MuPDF and PDFBox."""

import io
import re
import subprocess
from pathlib import Path

import pikepdf
import pymupdf
import pytest
from pdfs import CASES, by_role, convert, elements, kids, mupdf_text, parent_tree, poppler_text, read
from PIL import ImageCms

JARS = ["preflight", "pdfbox2", "fontbox2", "xmpbox", "commons-logging", "javax.activation", "jaxb-api"]
PAINTING = {"TJ", "Tj", "f", "f*", "S", "B", "Do", "sh"}

pytestmark = pytest.mark.filterwarnings("ignore::docx2pdf.ConversionWarning")


def preflight(paths):
    jars = ":".join(f"/usr/share/java/{name}.jar" for name in JARS)
    checker = Path(__file__).with_name("Preflight.java")
    return subprocess.run(["java", "-cp", jars, checker, *paths], capture_output=True, text=True, check=False)


# Poppler orders a vowel point by where it is drawn, which can put it before its letter.
@pytest.mark.parametrize(("extract", "hebrew"), [(poppler_text, "לוֹם עולם"), (mupdf_text, "שָׁלוֹם עולם")])
def test_copied_text_is_the_documents_text(case, extract, hebrew):
    text = extract(convert(case("scripts")))
    for line in [
        "office affluent fjord",
        "Zürich, Ελλάδα, Москва",
        hebrew,
        "السلام عليكم",
        "किताब हिन्दी",
        "日本語の文書",
    ]:
        assert line in text


def test_links_outline_and_metadata(case):
    pdf = pymupdf.open(stream=convert(case("structure")))
    assert pdf.metadata["title"] == "Tags & <links> (é)"
    assert pdf.get_toc() == [[1, "Overview", 1], [2, "Figures", 2]]
    web, inner = pdf[0].get_links()[:2]
    assert (web["uri"], inner["page"]) == ("https://example.org/a?b=1&c=2", 1)
    assert "the site" in pdf[0].get_textbox(web["from"])
    assert pdf.resolve_names()["figures"]["page"] == 1


def test_a_link_to_a_page_that_is_left_out_is_dropped(case):
    pdf = read(case("structure"), pages="1")
    assert pdf.check_pdf_syntax() == []
    assert all(link.Dest[0].objgen == pdf.pages[0].objgen for link in pdf.pages[0].Annots if "/Dest" in link)


@pytest.mark.parametrize("name", CASES)
def test_all_content_is_tagged_or_an_artifact(case, name):
    """ISO 14289-1, 7.1, and the two-way references of ISO 32000-1, 14.7.4."""
    pdf = read(case(name))
    assert pdf.check_pdf_syntax() == []
    owners = {}
    for element in elements(pdf.Root.StructTreeRoot):
        for kid in kids(element):
            if isinstance(kid, int):
                owners[element.Pg.objgen, kid] = element.objgen
            elif "/MCID" in kid:
                owners[kid.Pg.objgen, kid.MCID] = element.objgen
    for page in pdf.pages:
        opened = []
        for operands, operator in pikepdf.parse_content_stream(page):
            operator = str(operator)
            if operator in ("q", "BT", "BMC", "BDC"):
                is_mark = operator in ("BMC", "BDC") and (operands[0] == "/Artifact" or "/MCID" in operands[1])
                assert not (is_mark and "mark" in opened)
                opened.append("mark" if is_mark else operator)
                if is_mark and operands[0] != "/Artifact":
                    identifier = operands[1].MCID
                    assert (
                        owners.pop((page.objgen, identifier)) == parent_tree(pdf)[page.StructParents][identifier].objgen
                    )
            elif operator in ("Q", "ET", "EMC"):
                assert opened.pop() in {"Q": ["q"], "ET": ["BT"], "EMC": ["mark", "BDC"]}[operator]
            assert operator not in PAINTING or "mark" in opened
        assert opened == []
    assert owners == {}


def test_the_clauses_of_pdf_ua(case):
    pdf = read(case("structure"), pdf_standard="a-2b,ua-1")
    xmp = pdf.open_metadata()
    assert (xmp["pdfuaid:part"], xmp["dc:title"]) == ("1", "Tags & <links> (é)")
    assert b"pdfaSchema:prefix>pdfuaid<" in pdf.Root.Metadata.read_bytes()
    assert pdf.Root.ViewerPreferences.DisplayDocTitle and pdf.Root.MarkInfo.Marked and pdf.Root.Lang == "en-GB"

    found = by_role(pdf)
    roles = "Document H1 H2 P Link Note L LI Lbl LBody Table TR TH TD Figure"
    assert set(found) == set(roles.split())
    for role, parent in {"LI": "/L", "Lbl": "/LI", "LBody": "/LI", "TR": "/Table", "TH": "/TR", "TD": "/TR"}.items():
        assert all(element.P.S == parent for element in found[role])
    assert [(cell.A.Scope, cell.A.get("/ColSpan", 1)) for cell in found["TH"]] == [("/Column", 2), ("/Column", 1)]
    assert [cell.A.RowSpan for cell in found["TD"] if "/A" in cell] == [2]
    assert [figure.Alt for figure in found["Figure"]] == ["Four coloured squares"]
    assert all("/ID" in note for note in found["Note"])

    page = pdf.pages[0]
    assert page.Tabs == "/S" and len(page.Annots) >= 2
    for link in page.Annots:
        owner = parent_tree(pdf)[link.StructParent]
        assert owner.S == "/Link" and str(link.Contents)
        assert link.objgen in [kid.Obj.objgen for kid in kids(owner) if not isinstance(kid, int) and "/Obj" in kid]


@pytest.mark.parametrize("part", "123")
def test_the_clauses_of_pdf_a(sample, case, part):
    for docx in (sample, case("structure")):
        data = convert(docx, pdf_standard=f"a-{part}b", timestamp=86400)
        assert re.match(rb"%PDF-1\.[47]\n%[\x80-\xff]{4}\n", data) and data.endswith(b"%%EOF\n")
        pdf = pikepdf.open(io.BytesIO(data), attempt_recovery=False)
        assert "/ID" in pdf.trailer and "/Filter" not in pdf.Root.Metadata
        xmp = pdf.open_metadata()
        assert xmp.pdfa_status == f"{part}B"
        assert (xmp["dc:title"], xmp["pdf:Producer"]) == (str(pdf.docinfo.Title), str(pdf.docinfo.Producer))
        assert (xmp["xmp:CreateDate"], pdf.docinfo.CreationDate) == ("1970-01-02T00:00:00Z", "D:19700102000000Z")

        (intent,) = pdf.Root.OutputIntents
        assert intent.S == "/GTS_PDFA1" and intent.DestOutputProfile.N == 3
        assert_is_srgb(intent.DestOutputProfile.read_bytes())
        for page in pdf.pages:
            assert all(link.F == 4 for link in page.get("/Annots", []))
            for font in page.Resources.Font.values():
                (glyphs,) = font.DescendantFonts
                assert "/ToUnicode" in font and re.match(r"/[A-Z]{6}\+", str(font.BaseFont))
                assert "/FontFile2" in glyphs.FontDescriptor and glyphs.CIDToGIDMap == "/Identity"


def assert_is_srgb(profile):
    colours = bytes(range(0, 255, 17)) + bytes([255, 0, 0, 0, 255, 0, 0, 0, 255])
    picture = ImageCms.Image.frombytes("RGB", (len(colours) // 3, 1), colours)
    mapped = ImageCms.profileToProfile(picture, io.BytesIO(profile), ImageCms.createProfile("sRGB"))
    assert max(abs(before - after) for before, after in zip(colours, mapped.tobytes(), strict=True)) <= 1


def test_pdfbox_preflight_accepts_pdf_a_1b(tmp_path, sample, case):
    for name, docx in {"sample": sample, **{name: case(name) for name in CASES}}.items():
        (tmp_path / f"{name}.pdf").write_bytes(convert(docx, pdf_standard="a-1b", timestamp=86400))
    run = preflight(tmp_path.iterdir())
    assert run.returncode == 0, run.stdout + run.stderr

    (tmp_path / "plain.pdf").write_bytes(convert(sample))
    assert "plain.pdf: " in preflight([tmp_path / "plain.pdf"]).stdout
