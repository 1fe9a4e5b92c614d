"""Bar code fields, read back from the PDF by ZXing."""

import re
from xml.sax.saxutils import quoteattr

import docx2pdf
import pymupdf
import pytest
import zxingcpp
from PIL import Image

PACKAGE = """<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">
<pkg:part pkg:name="/word/document.xml"><pkg:xmlData>
<document xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><body><p>
<fldSimple instr={}/></p></body></document></pkg:xmlData></pkg:part></pkg:package>"""


def page_of(code):
    pdf = docx2pdf.to_pdf(PACKAGE.format(quoteattr(code)).encode(), system_fonts=False, strict=True)
    return pymupdf.open(stream=pdf)[0]


@pytest.mark.parametrize(
    ("code", "kind", "text"),
    [
        (r'DISPLAYBARCODE "ORDER-1042" QR \q 3', "QRCode", "ORDER-1042"),
        (r'DISPLAYBARCODE "Grüße, 世界" qr \s 200 \f 0x000080 \b 0xFFFFC0', "QRCode", "Grüße, 世界"),
        ("MERGEBARCODE Order QR", "QRCode", "Order"),
        (r'DISPLAYBARCODE "ORDER-1042" CODE128 \t', "Code128", "ORDER-1042"),
        (r'DISPLAYBARCODE "a1234567 z~" CODE128 \r 1 \h 720', "Code128", "a1234567 z~"),
        (r'DISPLAYBARCODE "AB-12" CODE39 \d', "Code39", "AB-12"),
        ("DISPLAYBARCODE 400638133393 EAN13", "EAN13", "4006381333931"),
        (r"DISPLAYBARCODE 4006381333930 JAN13 \x", "EAN13", "4006381333931"),
        ("DISPLAYBARCODE 96385074 EAN8", "EAN8", "96385074"),
        ("DISPLAYBARCODE 03600029145 UPCA", "(UPCA|EAN13)", "0?036000291452"),
        ("DISPLAYBARCODE 0425261 UPCE", "UPCE", "04252614|0042100005264"),
        ("DISPLAYBARCODE 1540014128876 ITF14", "ITF", "15400141288763"),
        ("DISPLAYBARCODE 123456 NW7", "Codabar", "A123456A"),
    ],
)
def test_a_reader_finds_the_data(code, kind, text):
    page = page_of(code)
    pixels = page.get_pixmap(dpi=200, clip=(0, 0, 400, 400))
    (found,) = zxingcpp.read_barcodes(Image.frombytes("RGB", (pixels.width, pixels.height), pixels.samples))
    assert re.fullmatch(kind, found.format.name)
    assert re.fullmatch(text, found.text)
    assert page.get_images() == []
    assert page.get_text().strip() == (text if r"\t" in code else "")


def test_a_japan_post_code_has_67_bars():
    assert (
        len(
            max((drawing["items"] for drawing in page_of("DISPLAYBARCODE 10000131-3-2 JPPOST").get_drawings()), key=len)
        )
        == 67
    )
