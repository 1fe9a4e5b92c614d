"""Finds, for each of Word's lines, the line of ours that corresponds to it."""

import os
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from letters import Char, Page, find_placed, spell, split_lines

# Lines that break differently correspond if they start with the same letters, this many.
OPENING = 5
# How far from its expected place a line is looked for, in points for each letter that identifies it.
REACH_PER_LETTER = 12.0
# A line of this many letters is looked for on any page, and one of `OPENING` letters on the pages nearby.
DISTINCTIVE = 12
# What one page counts as, in points.
PAGE_DISTANCE = 300.0


class Line(NamedTuple):
    page: int
    # In reading order.
    chars: list[Char]
    text: str


@dataclass
class Match:
    """Offsets are ours minus Word's, in points."""

    word: Line
    # How many of its letters do not count as placed.
    misplaced: int
    ours: Line | None = None
    dpage: int = 0
    dx: float = 0.0
    dy: float = 0.0
    # Over the letters with which both lines start.
    dwidth: float = 0.0

    @property
    def is_whole(self) -> bool:
        return self.ours is not None and self.ours.text == self.word.text

    def pair_with(self, ours: Line) -> None:
        word, last = self.word, len(os.path.commonprefix([self.word.text, ours.text])) - 1
        self.ours, self.dpage = ours, ours.page - word.page
        self.dx, self.dy = ours.chars[0].x - word.chars[0].x, ours.chars[0].y - word.chars[0].y
        self.dwidth = abs(ours.chars[last].x - ours.chars[0].x) - abs(word.chars[last].x - word.chars[0].x)


def is_right_to_left(chars: list[Char]) -> bool:
    return 2 * sum(unicodedata.bidirectional(c.text) in ("R", "AL") for c in chars) > len(chars)


def lines_of(pages: list[Page]) -> list[Line]:
    """In the order in which they are drawn, which keeps a column or a cell together."""
    lines = []
    for number, page in enumerate(pages):
        order = {c: i for i, c in enumerate(page.chars)}
        for chars in sorted(split_lines(page.chars), key=lambda chars: min(order[chars[0]], order[chars[-1]])):
            read = chars[::-1] if is_right_to_left(chars) else chars
            lines.append(Line(number, read, spell(read)))
    return lines


def placed_by_page(word: list[Page], ours: list[Page]) -> list[set[Char]]:
    return [find_placed(page.chars, ours[n].chars if n < len(ours) else []) for n, page in enumerate(word)]


def distance(word: Line, ours: Line, last: Match | None) -> float:
    """From where the line would be if it were in place, or as far off as the last that was matched."""
    a, b = word.chars[0], ours.chars[0]
    expected = [(0, 0.0), (last.dpage, last.dy)] if last else [(0, 0.0)]
    down = min(PAGE_DISTANCE * abs(ours.page - word.page - dpage) + abs(b.y - a.y - dy) for dpage, dy in expected)
    return down + abs(b.x - a.x) / 2


def match_lines(word: list[Page], ours: list[Page], placed: list[set[Char]]) -> list[Match]:
    by_opening = defaultdict(list)
    for line in lines_of(ours):
        by_opening[line.text[:OPENING]].append(line)
    matches: list[Match] = []
    last = None
    for line in lines_of(word):
        matches.append(match := Match(line, len(set(line.chars) - placed[line.page])))
        candidates = by_opening[line.text[:OPENING]]
        ranked = []
        for index, candidate in enumerate(candidates):
            shared, away = len(os.path.commonprefix([line.text, candidate.text])), distance(line, candidate, last)
            is_cut_differently = shared == min(len(line.text), len(candidate.text))
            is_distinctive = shared >= DISTINCTIVE or (shared >= OPENING and away <= 4 * PAGE_DISTANCE)
            if away <= REACH_PER_LETTER * shared or (is_distinctive and is_cut_differently):
                ranked.append((away - 2 * shared, index))
        if ranked:
            match.pair_with(candidates.pop(min(ranked)[1]))
            last = match if len(line.text) >= DISTINCTIVE else last
    return matches
