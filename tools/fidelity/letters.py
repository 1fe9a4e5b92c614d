"""The letters of a PDF, with their places, and the lines that they form."""

import unicodedata
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pymupdf

TOLERANCE_PT = 2.0
UNREADABLE = (RuntimeError, pymupdf.mupdf.FzErrorBase)
pymupdf.TOOLS.mupdf_display_errors(False)


class Char(NamedTuple):
    text: str
    x: float
    y: float
    size: float
    font: str


class Page(NamedTuple):
    # In the order in which they are drawn.
    chars: list[Char]
    text_boxes: list[tuple[float, float, float, float]]


def letters(raw: str) -> str:
    """Only letters and digits count: bullets, leaders and spaces are spelled many ways."""
    return "".join(c for c in unicodedata.normalize("NFKC", raw) if c.isalnum())


letters_of_glyph = cache(letters)


def read_page(page: pymupdf.Page) -> Page:
    chars, boxes = [], []
    for block in page.get_text("rawdict", flags=pymupdf.TEXT_MEDIABOX_CLIP)["blocks"]:
        for line in block.get("lines", ()):
            for span in line["spans"]:
                if any(not c["c"].isspace() for c in span["chars"]):
                    boxes.append(span["bbox"])
                size, font = span["size"], span["font"]
                chars += [
                    Char(letter, c["origin"][0], c["origin"][1], size, font)
                    for c in span["chars"]
                    for letter in letters_of_glyph(c["c"])
                ]
    return Page(chars, boxes)


def read_pdf(pdf: Path) -> list[Page]:
    with pymupdf.open(pdf) as document:
        return [read_page(page) for page in document.pages()]


def find_placed(word: list[Char], ours: list[Char]) -> set[Char]:
    """Word's characters that have a twin of ours nearby; each of ours is used once."""
    rows = defaultdict(list)
    for c in ours:
        rows[c.text, c.y // TOLERANCE_PT].append(c)
    placed = set()
    for c in word:
        band = c.y // TOLERANCE_PT
        for row in (rows[c.text, band], rows[c.text, band - 1], rows[c.text, band + 1]):
            twin = next((o for o in row if abs(o.x - c.x) <= TOLERANCE_PT and abs(o.y - c.y) <= TOLERANCE_PT), None)
            if twin:
                row.remove(twin)
                placed.add(c)
                break
    return placed


def split_lines(chars: list[Char]) -> list[list[Char]]:
    """Characters that share a baseline, left to right, cut at gaps as wide as a column gutter."""
    rows: list[list[Char]] = []
    for c in sorted(chars, key=lambda c: c.y):
        if not rows or c.y - rows[-1][0].y > 1.0:
            rows.append([])
        rows[-1].append(c)
    lines: list[list[Char]] = []
    for row in rows:
        row.sort(key=lambda c: c.x)
        for i, c in enumerate(row):
            if i == 0 or c.x - row[i - 1].x > 3.5 * c.size:
                lines.append([])
            lines[-1].append(c)
    return lines


def spell(line: list[Char]) -> str:
    return "".join(c.text for c in line)
