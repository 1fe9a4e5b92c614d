"""Runs docx2pdf on hostile and on huge documents, under caps on processor time and memory. Fails if one is passed."""

import argparse
import io
import resource
import struct
import subprocess
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path

from measure import RELEASE
from scaling import NAMESPACES, OPENXML, SENTENCE, Document, footnotes, paragraph, pictures, png, png_file, save

MEMORY_KIB = 1_000_000
REFUSAL_SECONDS = 5
CONVERSION_SECONDS = 30
VML = 'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:w10="urn:schemas-microsoft-com:office:word"'
TEXT = paragraph(SENTENCE)
FLOATING = '<w:tblpPr w:vertAnchor="page" w:tblpY="200"/>'


def runs(content: str) -> str:
    return f"<w:p><w:r>{content}</w:r></w:p>"


def table(rows: str, properties: str = "") -> str:
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr>{rows}</w:tbl><w:p/>"


def row(*cells: str) -> str:
    return "<w:tr>" + "".join(f"<w:tc>{cell}</w:tc>" for cell in cells) + "</w:tr>"


def floating(content: str = "", top: int = -10) -> str:
    box = content and f'<v:textbox style="mso-fit-shape-to-text:t"><w:txbxContent>{content}</w:txbxContent></v:textbox>'
    style = f"position:absolute;margin-top:{top}pt;width:{200 if content else 20}pt;height:20pt;mso-wrap-style:none"
    return f'<w:pict {VML}><v:rect style="{style}">{box}<w10:wrap type="square"/></v:rect></w:pict>'


def nested(depth: int, wrap: Callable[[str], str], inner: str = TEXT) -> str:
    return nested(depth - 1, wrap, wrap(inner)) if depth else inner


def field(mark: str, code: str = "") -> str:
    return f'<w:fldChar w:fldCharType="{mark}"/><w:instrText>{code}</w:instrText>'


def bookmark(id: int) -> str:
    return f'<w:bookmarkStart w:id="{id}" w:name="b{id}"/><w:r><w:t>a</w:t></w:r><w:bookmarkEnd w:id="{id}"/>'


def each(count: int, make: Callable[[int], str]) -> str:
    return "".join(map(make, range(count)))


def styles(count: int) -> Document:
    chain = each(count, lambda id: f'<w:style w:styleId="{id}"><w:basedOn w:val="{(id + 1) % count}"/></w:style>')
    body = each(count, lambda id: f'<w:p><w:pPr><w:pStyle w:val="{id}"/></w:pPr><w:r><w:t>a</w:t></w:r></w:p>')
    return body, {("styles.xml", "styles"): f"<w:styles {NAMESPACES}>{chain}</w:styles>"}


def long_labels() -> Document:
    level = f'<w:abstractNum><w:lvl w:ilvl="0"><w:lvlText w:val="{"%1" * 100_000}"/></w:lvl></w:abstractNum>'
    numbering = f'<w:numbering {NAMESPACES}>{level}<w:num w:numId="1"/></w:numbering>'
    item = '<w:p><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:p>'
    return item * 5000, {("numbering.xml", "numbering"): numbering}


def chunks(count: int, content: str | bytes) -> Document:
    return '<w:altChunk r:id="chunk"/>' * count, {("chunk", "aFChunk"): content}


def chart(kind: str, count: int) -> Document:
    """Each point has its own look, label and legend entry."""

    def own(name: str) -> str:
        return each(count, lambda at: f'<{name}><idx val="{at}"/><showVal val="1"/></{name}>')

    values = each(count, lambda at: f'<pt idx="{at}"><v>{at % 9 - 2}</v></pt>')
    series = f"<ser>{own('dPt')}<dLbls>{own('dLbl')}</dLbls><val><numLit>{values}</numLit></val></ser>"
    content = f"<plotArea><{kind}Chart>{series}</{kind}Chart></plotArea><legend>{own('legendEntry')}</legend>"
    uri = f"{OPENXML}/drawingml/2006/chart"
    frame = f'<a:graphic><a:graphicData uri="{uri}"><chart xmlns="{uri}" r:id="chart"/></a:graphicData></a:graphic>'
    body = runs(f'<w:drawing><wp:inline><wp:extent cx="4000000" cy="3000000"/>{frame}</wp:inline></w:drawing>')
    return body, {("chart", "chart"): f'<chartSpace xmlns="{uri}"><chart>{content}</chart></chartSpace>'}


def slow_pictures(count: int) -> Document:
    """On one page. Each takes little room in the file, and long to decode."""
    file = png_file(6000, 6, bytes(6000 * (1 + 6000 * 4)))
    body = pictures(count)[0].replace("</w:p><w:p>", "").replace("400000", "40000")
    return body, {(f"p{number}.png", "image"): file + bytes(number) for number in range(count)}


def zipped(document: Document) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        return save(Path(folder) / "a.docx", document).read_bytes()


def bomb() -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in ["document", *range(32)]:
            archive.writestr(f"word/{name}.xml", b" " * (16 << 20))
    return file.getvalue()


def huge_picture() -> Document:
    header = b"IHDR" + struct.pack(">IIBBBBB", 60_000, 60_000, 8, 6, 0, 0, 0)
    return pictures(1)[0], {("p0.png", "image"): png(0)[:12] + header + zlib.crc32(header).to_bytes(4) + png(0)[33:]}


def many_rounds() -> bytes:
    encrypted = Path(__file__).resolve().parent.parent / "tests/files/agile.docx"
    return encrypted.read_bytes().replace(b'spinCount="100000"', b'spinCount="4.00e9"')


Maker = Callable[[], Document | str | bytes]

# What the refusal must say, the arguments, and the document.
REFUSED: dict[str, tuple[str, str, Maker]] = {
    "528 MiB of spaces": ("unzipped bytes", "", bomb),
    "60,000 entries": ("entries", "", lambda: ("", {(str(name), "image"): "" for name in range(60_000)})),
    "11,000,000 paragraphs": ("XML elements", "", lambda: "<w:p/>" * 11_000_000),
    "11,000,000 tabs": ("XML elements", "", lambda: runs("<w:tab/>" * 11_000_000)),
    "1,000,000 nested elements": ("XML depth", "", lambda: "<w:sdt>" * 1_000_000),
    "60 nested tables": ("table depth", "", lambda: nested(60, lambda inner: table(row(inner)))),
    "30,000 full pages": ("pages", "", lambda: paragraph(SENTENCE * 50) * 30_000),
    "450 MB of text": ("XML elements", "", lambda: paragraph(SENTENCE * 50) * 89_000),
    "200,000 pages": ("pages", "", lambda: runs('<w:br w:type="page"/>') * 200_000),
    "1,000 chunks of 1,000 chunks": ("entries", "", lambda: chunks(1000, zipped(chunks(1000, "a")))),
    "a picture of 3.6 billion pixels": ("picture pixels", "--strict", huge_picture),
    "a PNG page of 9 billion pixels": ("output pixels", "--format=png --ppi=10000", lambda: TEXT),
    "4 billion key rounds": ("key rounds", "--password=a", many_rounds),
    "a timeout of 0.2 s": ("timed out", "--timeout=0.2", lambda: paragraph(SENTENCE * 10) * 30_000),
    "a timeout among 300 large pictures": ("timed out", "--timeout=1", lambda: slow_pictures(300)),
    "likewise, as PNG": ("timed out", "--timeout=1 --format=png", lambda: slow_pictures(300)),
}

CONVERTED: dict[str, Maker] = {
    "a word of 1,000,000 letters": lambda: paragraph("a" * 1_000_000),
    "an Arabic word of 100,000 letters": lambda: paragraph("ب" * 100_000),
    "a letter with 100,000 accents": lambda: paragraph("a" + "\u0301" * 100_000),
    "1,000,000 spaces": lambda: paragraph("a" + " " * 1_000_000 + "a"),
    "100,000 tabs": lambda: runs("<w:tab/>" * 100_000),
    "100,000 bookmarks in a paragraph": lambda: f"<w:p>{each(100_000, bookmark)}</w:p>",
    "100,000 nested fields": lambda: runs(field("begin", "IF a") * 100_000 + field("end") * 100_000),
    "a link of 1,000,000 letters on 5,000 lines": lambda: runs(
        field("begin", "HYPERLINK http://a.example/" + "a" * 1_000_000)
        + field("separate")
        + "<w:t>a</w:t><w:br/>" * 5000
    ),
    "5,000 labels of 100,000 numbers": long_labels,
    "100,000 rows": lambda: table(row(paragraph("a"), paragraph("b")) * 100_000),
    "a cell merged over 20,000 rows": lambda: table(
        row(f'<w:tcPr><w:vMerge w:val="restart"/></w:tcPr>{TEXT}', TEXT)
        + row("<w:tcPr><w:vMerge/></w:tcPr><w:p/>", paragraph("a")) * 20_000
    ),
    "20,000 cells in a row": lambda: table(row(*[paragraph("a")] * 20_000) * 2),
    "20,000 paragraphs in a cell": lambda: table(row(TEXT * 20_000)),
    "50,000 paragraphs kept together": lambda: (
        "<w:p><w:pPr><w:keepNext/></w:pPr><w:r><w:t>a</w:t></w:r></w:p>" * 50_000
    ),
    "100,000 paragraphs of no height": lambda: (
        '<w:p><w:pPr><w:spacing w:after="0" w:line="1" w:lineRule="exact"/></w:pPr></w:p>' * 100_000
    ),
    "20,000 sections": lambda: '<w:p><w:pPr><w:sectPr><w:type w:val="continuous"/></w:sectPr></w:pPr></w:p>' * 20_000,
    "10,000 footnotes": lambda: footnotes(10_000),
    "10,000 footnotes in a paragraph": lambda: (
        runs(each(10_000, lambda id: f'<w:footnoteReference w:id="{id + 1}"/>')),
        footnotes(10_000)[1],
    ),
    "10,000 floats": lambda: (TEXT + runs(floating())) * 10_000,
    "10,000 floats in a paragraph": lambda: TEXT + runs(each(10_000, lambda at: floating(top=at % 600))) + TEXT * 50,
    "a cycle of 30,000 styles": lambda: styles(30_000),
    "a chart of 30,000 bars, each with its own settings": lambda: chart("bar", 30_000),
    "a line chart, likewise": lambda: chart("line", 30_000),
    "a pie chart, likewise": lambda: chart("pie", 30_000),
    "1,000 HTML chunks": lambda: chunks(1000, f"<p>{SENTENCE}"),
    "100,000 unclosed HTML tags": lambda: chunks(1, "<div><b>a" * 50_000),
    "32 nested tables": lambda: nested(32, lambda inner: table(row(TEXT + inner, TEXT) + row(TEXT)), TEXT * 100),
    "32 nested floating tables": lambda: nested(32, lambda inner: TEXT + table(row(inner), FLOATING) + TEXT),
    "32 nested tables with floats": lambda: nested(32, lambda inner: table(row(TEXT + inner + runs(floating())))),
    "32 nested tables of turned text": lambda: nested(
        32, lambda inner: table(row(f'<w:tcPr><w:textDirection w:val="btLr"/></w:tcPr>{inner}'))
    ),
    "40 nested text boxes": lambda: nested(40, lambda inner: TEXT + runs(floating(inner))),
    "60 nested fractions": lambda: (
        '<w:p><m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">'
        + nested(
            60, lambda inner: f"<m:d><m:e><m:f><m:num>{inner}</m:num></m:f></m:e></m:d>", "<m:r><m:t>a</m:t></m:r>"
        )
        + "</m:oMath></w:p>"
    ),
}


def passes(binary: Path, name: str, refusal: str, arguments: str, make: Maker) -> bool:
    seconds = REFUSAL_SECONDS if refusal else CONVERSION_SECONDS
    # The cap on the clock is slack, so that a busy machine fails nothing.
    capped = f'ulimit -t {seconds} -v {MEMORY_KIB} -c 0; exec timeout {seconds * 20} "$@"'
    document = make()
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "a.docx"
        file.write_bytes(
            document
            if isinstance(document, bytes)
            else zipped((document, {}) if isinstance(document, str) else document)
        )
        command = [binary, "--no-system-fonts", "--quiet", "--jobs=1", *arguments.split(), file]
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        run = subprocess.run(
            ["bash", "-c", capped, "-", *map(str, command)], capture_output=True, text=True, check=False
        )
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        outcome = (run.returncode, len(list(Path(folder).iterdir())))
    passed = outcome == (1, 1) and refusal in run.stderr if refusal else outcome == (0, 2)
    verdict = (
        (refusal or "converted") if passed else f"FAILED with status {run.returncode}: {run.stderr[-200:].strip()}"
    )
    print(f"| {name} | {verdict} | {sum(after[:2]) - sum(before[:2]):.2f} s |", flush=True)
    return passed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", type=Path, default=RELEASE / "docx2pdf")
    parser.add_argument("only", nargs="*", help="run the cases whose name holds one of these")
    parser.add_argument("--skip", action="append", default=[], metavar="CASE")
    arguments = parser.parse_args()
    cases = REFUSED | {name: ("", "", make) for name, make in CONVERTED.items()}
    chosen = [name for name in cases if any(word in name for word in arguments.only or [""])]
    print("| Document | Outcome | Processor time |\n|---|---|---|")
    results = [passes(arguments.binary.resolve(), name, *cases[name]) for name in chosen if name not in arguments.skip]
    sys.exit(0 if results and all(results) else 1)


if __name__ == "__main__":
    main()
