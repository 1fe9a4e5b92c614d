"""Makes small documents, converts them, and reads the PDFs with qpdf (through pikepdf), Poppler and MuPDF."""

import io
import subprocess
import unicodedata
from pathlib import Path

import docx2pdf
import pikepdf
import pymupdf
from PIL import Image, ImageChops

CASES = sorted(path.stem for path in (Path(__file__).parents[1] / "cases").glob("*.xml"))
# What PDF/UA needs beside alternative text.
DESCRIBED = {"pdf_title": "A test", "lang": "en"}


def document(body):
    return f"""<package xmlns="http://schemas.microsoft.com/office/2006/xmlPackage">
        <part name="/word/document.xml"><xmlData>
        <document xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><body>{body}</body></document>
        </xmlData></part></package>""".encode()


def run(text, props=""):
    return f'<r><rPr>{props}</rPr><t xml:space="preserve">{text}</t></r>'


def convert(docx, **options):
    return docx2pdf.to_pdf(docx, system_fonts=False, **options)


def read(docx, **options):
    return pikepdf.open(io.BytesIO(convert(docx, **options)), attempt_recovery=False)


def poppler_text(pdf, *flags):
    text = subprocess.run(["pdftotext", *flags, "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    return "".join(letter for letter in text if unicodedata.category(letter) != "Cf")


def mupdf_text(pdf):
    return "".join(page.get_text() for page in pymupdf.open(stream=pdf))


def kids(element):
    found = element.get("/K", [])
    return list(found) if isinstance(found, pikepdf.Array | list) else [found]


def elements(element):
    for kid in kids(element):
        if isinstance(kid, pikepdf.Dictionary) and "/S" in kid:
            assert kid.P.objgen == element.objgen
            yield kid
            yield from elements(kid)


def parent_tree(pdf):
    return pikepdf.NumberTree(pdf.Root.StructTreeRoot.ParentTree)


def by_role(pdf):
    found = {}
    for element in elements(pdf.Root.StructTreeRoot):
        found.setdefault(str(element.S)[1:], []).append(element)
    return found


def artifacts(page):
    """The subtypes of a page's artifacts of pagination."""
    marks = [operands for operands, _ in pikepdf.parse_content_stream(page, "BDC")]
    return [str(props.Subtype) for tag, props in marks if tag == "/Artifact" and props.Type == "/Pagination"]


def picture(pdf, reader="mupdf", page=0):
    """At 144 pixels to the inch."""
    if reader == "mupdf":
        return pymupdf.open(stream=pdf)[page].get_pixmap(dpi=144).pil_image()
    command = ["pdftoppm", "-r", "144", "-f", str(page + 1), "-singlefile", "-"]
    return Image.open(io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout))


def difference(one, other):
    """The same measure as in suite/render.rs, where up to 56 is the same look."""
    return max(high for _, high in ImageChops.difference(one.reduce(4), other.reduce(4)).getextrema())
