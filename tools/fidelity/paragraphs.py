"""A document's resolved paragraphs, from the program in tools/paragraphs, and which of them a line belongs to."""

import json
import re
import subprocess
from bisect import bisect_right
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from letters import letters
from matching import Line

# A line is looked for by this many of its letters. Fewer than `SURE` count only within `NEAR` letters of the last line.
KEY = 14
SURE = 8
NEAR = 400
# The share of a page's height, at its top and at its foot, that a header or footer may reach.
MARGIN_BAND = 0.25


@dataclass(frozen=True)
class Paragraph:
    # body, margin, note or float
    story: str
    section: int
    in_table: bool
    # It anchors something that text wraps around.
    anchors_float: bool
    text: str
    # Lines that describe it.
    properties: list[str]


@dataclass(frozen=True)
class Section:
    height: float
    top: float
    bottom: float
    properties: str


@dataclass(frozen=True)
class Document:
    settings: str
    sections: list[Section]
    paragraphs: list[Paragraph]


def read_document(program: Path, docx: Path) -> Document:
    found = json.loads(subprocess.run([program.resolve(), docx], stdout=subprocess.PIPE, check=True).stdout)
    sections = [Section(**section) for section in found["sections"]]
    return Document(found["settings"], sections, [Paragraph(**paragraph) for paragraph in found["paragraphs"]])


class Story:
    """Some of the paragraphs as one string of letters, which is searched from where the last line was found."""

    def __init__(self, texts: dict[int, str]) -> None:
        self.indexes = list(texts)
        self.text = "".join(texts.values())
        self.ends = list(accumulate(map(len, texts.values())))
        self.cursor = 0

    def find(self, text: str) -> int | None:
        middle = len(text) // 2
        for start, key in ((0, text), (0, text[:KEY]), (middle, text[middle : middle + KEY]), (0, text[:SURE])):
            at = self.text.find(key, self.cursor, self.cursor + NEAR + len(key)) if key else -1
            if at < 0 and len(key) >= SURE:
                at = self.text.find(key, self.cursor)
                at = at if at >= 0 else self.text.rfind(key)
            if at >= 0:
                if len(key) >= SURE:
                    self.cursor = max(at + 1, at - start + len(text) - KEY)
                return self.indexes[bisect_right(self.ends, at)]
        return None


def without_digits(text: str) -> str:
    return re.sub(r"\d", "", text)


def locate(document: Document, lines: list[Line]) -> list[int | None]:
    """The index of each line's paragraph. None is a header or footer that was not found, such as a page number."""
    texts = {i: letters(paragraph.text).lower() for i, paragraph in enumerate(document.paragraphs)}
    margins = Story({i: without_digits(t) for i, t in texts.items() if document.paragraphs[i].story == "margin"})
    body = Story({i: t for i, t in texts.items() if document.paragraphs[i].story != "margin"})
    found: list[int | None] = []
    last = 0
    for line in lines:
        section, y, text = document.sections[document.paragraphs[last].section], line.chars[0].y, line.text.lower()
        words = without_digits(text)
        is_outside = not section.top < y < section.height - section.bottom
        is_near_edge = not MARGIN_BAND < y / section.height < 1 - MARGIN_BAND
        if margins.indexes and words in margins.text and (is_outside or (is_near_edge and len(words) >= SURE)):
            margins.cursor = 0
            found.append(margins.find(words))
        else:
            index = body.find(text)
            found.append(last := last if index is None else index)
    return found
