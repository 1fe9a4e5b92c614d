"""Compares our page starts with those that Word saved in documents. It needs no PDF of Word's.

Word marks where each page began when it last laid the document out (w:lastRenderedPageBreak). We agree with a mark if the
letters before it end one of our pages and those after it are on a later one. A mark is counted only if the letters on
both sides occur once in the document and are found in our PDF. A mark beside a forced break tests nothing, and is left out.

Marks can be stale, or come from a machine that lacked a font. `--pdfs CORPUS` on a corpus of pairs shows how well they
agree with Word's own PDFs.
"""

import argparse
import sys
import zipfile
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from pathlib import Path
from statistics import fmean
from typing import NamedTuple
from xml.etree import ElementTree

import pymupdf
from conversion import Converted, add_conversion_arguments, converted
from letters import letters

CONTEXT = 20
# What is not part of the body's flow.
APART = ("txbxContent", "Fallback", "del", "moveFrom", "rt")


class Mark(NamedTuple):
    before: str
    after: str


class Agreement(NamedTuple):
    name: str
    agreeing: int
    counted: int
    first_miss: str


class Body:
    """The letters of the body, and the offsets among them of saved page starts and of forced breaks."""

    def __init__(self, root: ElementTree.Element) -> None:
        self.pieces: list[str] = []
        self.length = 0
        self.marks: list[int] = []
        self.forced: set[int] = set()
        self.read(root)

    def read(self, element: ElementTree.Element) -> None:
        name, marks_before = element.tag.rpartition("}")[2], len(self.marks)
        if name == "t":
            self.pieces.append(letters(element.text or "").lower())
            self.length += len(self.pieces[-1])
        elif name == "lastRenderedPageBreak":
            self.marks.append(self.length)
        elif name == "pageBreakBefore" or (name == "br" and "page" in element.attrib.values()):
            self.forced.add(self.length)
        elif name not in APART:
            for child in element:
                self.read(child)
        if name == "p" and element.find("{*}pPr/{*}sectPr") is not None:
            self.forced.add(self.length)
        if name == "tr":
            # Each cell of a row that is split has a mark of its own.
            del self.marks[marks_before + 1 :]


def saved_marks(docx: Path) -> list[Mark]:
    try:
        with zipfile.ZipFile(docx) as archive:
            xml = archive.read("word/document.xml")
        if b"lastRenderedPageBreak" not in xml:
            return []
        body = Body(ElementTree.fromstring(xml))
    except (zipfile.BadZipFile, KeyError, ElementTree.ParseError, RecursionError):
        return []
    text = "".join(body.pieces)
    offsets = [at for at in sorted(set(body.marks) - body.forced) if CONTEXT <= at <= len(text) - CONTEXT]
    marks = [Mark(text[at - CONTEXT : at], text[at : at + CONTEXT]) for at in offsets]
    return [mark for mark in marks if text.count(mark.before) == text.count(mark.after) == 1]


def pages_around(mark: Mark, pages: list[str]) -> tuple[int, int] | None:
    """The pages that hold the letters just before and just after the mark, if they are found."""
    for length in (CONTEXT, CONTEXT // 2):
        before = [n for n, page in enumerate(pages) if mark.before[-length:] in page]
        after = [n for n, page in enumerate(pages) if mark.after[:length] in page]
        if len(before) == len(after) == 1:
            return before[0], after[0]
    return None


def compare(docx: Path, marks: list[Mark], ours: Converted) -> Agreement:
    if ours.error:
        return Agreement(docx.stem, 0, len(marks), ours.error)
    with pymupdf.open(ours.pdf) as document:
        pages = [letters(page.get_text()).lower() for page in document.pages()]
    found = [(mark, around) for mark in marks if (around := pages_around(mark, pages))]
    misses = [
        f"{mark.after!r} is {pages[after].find(mark.after[: CONTEXT // 2])} of {len(pages[after])} letters "
        f"into our page {after + 1}"
        for mark, (before, after) in found
        if before >= after
    ]
    return Agreement(docx.stem, len(found) - len(misses), len(found), misses[0] if misses else "")


def report(results: list[Agreement], worst: int) -> None:
    missing = [result for result in results if result.agreeing < result.counted]
    for result in sorted(missing, key=lambda result: (result.agreeing / result.counted, -result.counted))[:worst]:
        print(f"{result.name:40.40} {result.agreeing:3}/{result.counted:<3} {result.first_miss}")
    print(f"{len(results)} documents with {sum(result.counted for result in results)} page starts that count")
    print(f"starts that agree, mean over documents: {100 * fmean(r.agreeing / r.counted for r in results):.1f}")
    print(f"documents in which all agree: {100 * (1 - len(missing) / len(results)):.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="a folder of .docx files")
    parser.add_argument("--only", default="*", metavar="GLOB", help="documents by name")
    parser.add_argument("--worst", type=int, default=25, help="how many documents to list")
    add_conversion_arguments(parser)
    arguments = parser.parse_args()
    documents = [docx for docx in sorted(arguments.folder.glob("*.docx")) if fnmatch(docx.stem, arguments.only)]
    with ProcessPoolExecutor(arguments.jobs) as pool:
        marks = {docx: found for docx, found in zip(documents, pool.map(saved_marks, documents)) if found}
        if not marks:
            sys.exit("no document has a saved page start that counts")
        with converted(arguments, list(marks)) as ours:
            results = [result for result in pool.map(compare, marks, marks.values(), ours) if result.counted]
    if not results:
        sys.exit("the text around the saved page starts was not found in any PDF")
    report(results, arguments.worst)


if __name__ == "__main__":
    main()
