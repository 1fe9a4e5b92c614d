"""Checks from outside that no text is lost in silence: a document's letters are in its PDF, or a warning says why not.

It reads each document with a reader of its own, which leaves text out only by one of Word's rules, and each PDF with
MuPDF. It also counts the documents that get a warning other than for fonts.

    check_text.py target/debug/docx2pdf FOLDER...
"""

import argparse
import csv
import json
import posixpath
import re
import subprocess
import sys
import tempfile
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

import pymupdf

FONT_WARNINGS = {"font-substituted", "missing-glyph"}
EXPLAINING_WARNINGS = {"not-drawn", "damaged-part", "missing-glyph"}
MOST_WARNED = 0.03
# Deleted text, properties, and what only the editor shows.
LEFT_OUT = {"del", "moveFrom", "conflictDel", "pPr", "rPr", "sdtPr", "fldData", "ffData"}
# Word computes these anew, so that their saved results are not the truth.
LIVE_FIELDS = {"PAGE", "NUMPAGES", "SECTION", "SECTIONPAGES", "STYLEREF", "FORMDROPDOWN", "FORMCHECKBOX"}
# In other scripts a reader may give the letters of a word in another order.
WORD = re.compile("[a-zß-ɏͰ-ӿ]{4,}")


def name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attribute(element: Element | None, wanted: str = "val") -> str | None:
    pairs = element.attrib.items() if element is not None else ()
    return next((value for key, value in pairs if key.rpartition("}")[2] == wanted), None)


def child(element: Element | None, *path: str) -> Element | None:
    return element.find("/".join("{*}" + step for step in path)) if element is not None else None


def switch(element: Element | None) -> bool | None:
    return None if element is None else attribute(element) not in ("0", "false", "off")


def letters(text: str) -> str:
    """Without case, accents and ligatures, which capitals and fonts may change."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).upper().casefold()))


def part_name(entry: zipfile.ZipInfo) -> str:
    """An extra field can give the name in Unicode, which then counts."""
    stated = re.match(rb"(?s).*?up(..)\x01....(.*)", entry.extra)
    own = stated[2][: int.from_bytes(stated[1], "little") - 5].decode(errors="replace") if stated else entry.filename
    return own.replace("\\", "/").lower()


class Package:
    def __init__(self, path: Path) -> None:
        self.archive = zipfile.ZipFile(path)
        self.names = {part_name(entry): entry for entry in self.archive.infolist()}
        self.main = next(part for _, kind, part in self.links("") if kind == "officeDocument")

    def read(self, part: str) -> Element | None:
        entry = self.names.get(part.lower())
        return fromstring(self.archive.read(entry)) if entry else None

    def links(self, part: str) -> Iterator[tuple[str, str, str]]:
        folder, file = posixpath.split(part)
        root = self.read(posixpath.join(folder, "_rels", file + ".rels"))
        for link in root if root is not None else ():
            target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "").replace("\\", "/")))
            yield link.get("Id", ""), link.get("Type", "").rpartition("/")[2], target.lstrip("/")

    def related(self, wanted: str) -> Element | None:
        """By the relationship's id or kind."""
        return next((self.read(part) for id_, kind, part in self.links(self.main) if wanted in (id_, kind)), None)


@dataclass
class Field:
    code: str = ""
    in_result: bool = False

    def shows(self) -> bool:
        return self.in_result and (self.code.upper().split() or [""])[0].partition("\\")[0] not in LIVE_FIELDS


@dataclass
class Reader:
    """Gathers the text that Word prints. Text that Word cuts off where it does not fit is kept apart."""

    package: Package
    styles: dict[str | None, Element]
    shown: list[str] = field(default_factory=list)
    may_be_cut: list[str] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    called: set[tuple[str, str | None]] = field(default_factory=set)

    def style_hides(self, style_id: str | None) -> bool:
        for _ in self.styles:
            style = self.styles.get(style_id) if style_id else None
            if (hides := switch(child(style, "rPr", "vanish"))) is not None or style is None:
                return bool(hides)
            style_id = attribute(child(style, "basedOn"))
        return False

    def read(self, element: Element, into: list[str], hidden: bool = False) -> None:
        kind = name(element)
        if kind in LEFT_OUT or is_unprinted(element):
            return
        if kind == "p":
            hidden = self.style_hides(attribute(child(element, "pPr", "pStyle")))
        elif kind == "r":
            own = switch(child(element, "rPr", "vanish"))
            hidden = own if own is not None else hidden != self.style_hides(attribute(child(element, "rPr", "rStyle")))
        elif kind == "AlternateContent":
            return self.read_all(list(element)[:1], into, hidden)
        elif has_fixed_room(element):
            into = self.may_be_cut
        self.follow_fields(element)
        if not hidden and all(open_field.shows() for open_field in self.fields):
            self.take(element, into)
        elif kind in ("drawing", "pict", "object"):
            return
        self.read_all(list(element), into, hidden)
        if kind == "fldSimple":
            self.fields.pop()

    def read_all(self, elements: list[Element], into: list[str], hidden: bool) -> None:
        for element in elements:
            self.read(element, into, hidden)

    def follow_fields(self, element: Element) -> None:
        kind, mark = name(element), attribute(element, "fldCharType")
        if kind == "fldSimple":
            self.fields.append(Field(attribute(element, "instr") or "", in_result=True))
        elif mark == "begin":
            self.fields.append(Field())
        elif self.fields and mark == "separate":
            self.fields[-1].in_result = True
        elif self.fields and mark == "end":
            self.fields.pop()
        elif self.fields and kind == "instrText":
            self.fields[-1].code += element.text or ""

    def take(self, element: Element, into: list[str]) -> None:
        kind = name(element)
        if kind == "t":
            into += [element.text or "", *(inner.tail or "" for inner in element)]
        elif kind in ("footnoteReference", "endnoteReference"):
            notes = self.package.related(kind.replace("Reference", "s"))
            for note in notes if notes is not None else ():
                key = (kind, attribute(note, "id"))
                if key[1] == attribute(element, "id") and key not in self.called:
                    self.called.add(key)
                    self.read(note, into)


def is_unprinted(element: Element) -> bool:
    """A row or cell that is deleted, hidden or merged away, a hidden object, or a control that shows its data instead."""
    match name(element):
        case "tr":
            return child(element, "trPr", "del") is not None or bool(switch(child(element, "trPr", "hidden")))
        case "tc":
            merges = [child(element, "tcPr", merge) for merge in ("vMerge", "hMerge")]
            return any(merge is not None and attribute(merge) != "restart" for merge in merges)
        case "inline" | "anchor":
            return attribute(child(element, "docPr"), "hidden") in ("1", "true")
        case "sdt":
            return child(element, "sdtPr", "dataBinding") is not None
        case "phant":
            return switch(child(element, "phantPr", "show")) is False
        case _:
            return "visibility:hidden" in element.get("style", "")


def has_fixed_room(element: Element) -> bool:
    """A text box, a rotated cell, or a row or frame of exact height."""
    if name(element) == "tc":
        return attribute(child(element, "tcPr", "textDirection")) not in (None, "lrTb", "tb")
    heights = {"tr": ("trPr", "trHeight"), "p": ("pPr", "framePr")}
    path = heights.get(name(element))
    return name(element) == "txbxContent" or bool(path and attribute(child(element, *path), "hRule") == "exact")


def document_text(path: Path) -> tuple[list[str], list[str]]:
    """Of the headers and footers, those of the first page are certain to be printed."""
    package = Package(path)
    styles, root = package.related("styles"), package.read(package.main)
    reader = Reader(package, {attribute(style, "styleId"): style for style in (styles if styles is not None else ())})
    if root is None:
        return [], []
    reader.read(root, reader.shown)
    section = root.find(".//{*}sectPr")
    variant = "first" if switch(child(section, "titlePg")) else "default"
    starts_even = int(attribute(child(section, "pgNumType"), "start") or 1) % 2 == 0
    for reference in section if section is not None and not starts_even else ():
        if name(reference).endswith("erReference") and attribute(reference, "type") == variant:
            story = package.related(attribute(reference, "id") or "")
            reader.read_all([story] if story is not None else [], reader.shown, hidden=False)
    return reader.shown, reader.may_be_cut


def pdf_letters(path: Path) -> str:
    flags = pymupdf.TEXT_PRESERVE_WHITESPACE | pymupdf.TEXT_INHIBIT_SPACES
    with pymupdf.open(path) as pdf:
        return "\f".join(letters(page.get_text(flags=flags, clip=pymupdf.INFINITE_RECT())) for page in pdf)


def is_broken(word: str, printed: str) -> bool:
    """Whether it ends one page and goes on after the next one's header and footer."""
    return any(re.search(f"{word[:at]}\f[^\f]{{0,300}}{word[at:]}", printed) for at in range(1, len(word)))


def missing(texts: list[str], printed: str) -> list[str]:
    """Letters that are printed less often than they are written, and words that are not printed at all.

    A header repeats letters, and so could hide a loss from the count alone.
    """
    lacking = Counter(letters("".join(texts))) - Counter(printed)
    words = {word for text in texts for piece in re.split(r"[\W\d_]+", text) for word in WORD.findall(letters(piece))}
    # Line numbers stand within a word that is broken across lines.
    unnumbered = re.sub(r"\d", "", printed)
    absent = sorted(word for word in words if word not in unnumbered and not is_broken(word, unnumbered))
    return [f"{letter} x{count}" for letter, count in lacking.most_common()] + absent


def loss(document: Path, pdf: Path) -> list[str]:
    (shown, may_be_cut), printed = document_text(document), pdf_letters(pdf)
    lost, words_pdf = missing(shown, printed), document.with_suffix(".pdf")
    if words_pdf.exists() and (cut := missing(may_be_cut, printed)):
        # Word's own PDF tells how much of it fits.
        lost += sorted(set(filter(str.isalpha, cut)) - set(missing(may_be_cut, pdf_letters(words_pdf))))
    return lost


def convert(binary: Path, folder: Path, out: Path) -> dict[Path, set[str]]:
    """The codes of the warnings of each document that converts."""
    command = [str(binary), "--no-system-fonts", "--no-update-fields", "--quiet", "--report=-", str(folder), str(out)]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False).stdout.split("\n")
    reports = [report for report in map(json.loads, filter(None, lines)) if report["ok"]]
    return {Path(report["input"]): {warning["code"] for warning in report["warnings"]} for report in reports}


def real_names(folder: Path) -> set[str]:
    """Those that the folder's index tags as real, and not as made for a test."""
    index = folder / "index.tsv"
    rows = csv.DictReader(index.read_text().splitlines(), delimiter="\t") if index.exists() else ()
    return {row["name"] for row in rows if "real" in row.get("tags", "").split()}


def check_folder(binary: Path, folder: Path) -> tuple[list[str], list[bool]]:
    """The faults, and for each real document whether it is warned about."""
    with tempfile.TemporaryDirectory() as out, ProcessPoolExecutor() as pool:
        warnings = convert(binary, folder, Path(out))
        losses = list(pool.map(loss, warnings, [Path(out, path.stem + ".pdf") for path in warnings], chunksize=8))
    silent = [
        f"{path} loses, with no warning: {', '.join(lost[:12])}"
        for (path, codes), lost in zip(warnings.items(), losses, strict=True)
        if lost and not codes & EXPLAINING_WARNINGS
    ]
    print(f"{folder}: {len(warnings)} documents, {sum(map(bool, losses))} lose text, {len(silent)} in silence")
    real = real_names(folder)
    warned = [bool(codes - FONT_WARNINGS) for path, codes in warnings.items() if path.stem in real]
    return silent if warnings else [f"nothing in {folder} converts"], warned


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    arguments = parser.parse_args()
    results = [check_folder(arguments.binary.resolve(), folder) for folder in arguments.folders]
    faults = [fault for faults, _ in results for fault in faults]
    warned = [is_warned for _, real in results for is_warned in real]
    print(f"{sum(warned)} of {len(warned)} real documents get a warning other than for fonts")
    if sum(warned) > MOST_WARNED * len(warned):
        faults.append(f"that is more than {MOST_WARNED:.0%}")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
