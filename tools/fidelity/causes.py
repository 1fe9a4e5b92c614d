"""Walks down Word's lines, notes where ours depart from them, and charges each misplaced letter to one of those places."""

from collections import defaultdict
from dataclasses import dataclass, field

from letters import TOLERANCE_PT
from matching import Match
from paragraphs import Document, Paragraph

# Word's PDFs round positions, so smaller differences than these say nothing.
LEAST_STEP = 0.3
LEAST_WIDTH = 1.0
# Shorter lines are mostly raised or lowered letters and pieces of equations: they do not carry the offset on.
STEADY_LETTERS = 4
# How many paragraphs after its anchor a float is suspected of moving a line sideways.
FLOAT_REACH = 3


@dataclass
class Departure:
    # width, break, line height, gap, page foot, table, float, or text for letters that are not found
    kind: str
    match: Match
    paragraph: int | None
    # The paragraph of the line before.
    above: int | None
    # How much the vertical offset changes here.
    step: float = 0.0
    # How many of Word's letters are misplaced because of it.
    cost: int = 0


@dataclass
class Flow:
    """What is known so far of the lines of one story: the body, the margins, the notes or the floats."""

    last: Match | None = None
    paragraph: int | None = None
    # The changes of the offset since the lines were last level with Word's.
    steps: list[Departure] = field(default_factory=list)
    # The departure that took the lines out of tolerance, while they are.
    displaced_by: Departure | None = None
    # A different break, until a line is whole again.
    broken_by: Departure | None = None


class Walk:
    def __init__(self, document: Document) -> None:
        self.paragraphs: list[Paragraph] = document.paragraphs
        self.flows: dict[str, Flow] = defaultdict(Flow)
        self.departures: list[Departure] = []

    def note(self, kind: str, flow: Flow, match: Match, index: int | None, step: float = 0.0) -> Departure:
        departure = Departure(self.kind_in_context(kind, match, index, flow.paragraph), match, index, flow.paragraph)
        departure.step = step
        self.departures.append(departure)
        return departure

    def kind_in_context(self, kind: str, match: Match, index: int | None, above: int | None) -> str:
        if index is None or kind in ("page foot", "line height", "text"):
            return kind
        here, is_shifted = self.paragraphs[index], abs(match.dx) > TOLERANCE_PT and abs(match.dwidth) <= LEAST_WIDTH
        if kind == "gap":
            between = self.paragraphs[index if above is None else min(above, index) : index + 1]
        else:
            between = self.paragraphs[max(0, index - FLOAT_REACH) : index + 1] if is_shifted else []
        if (here.story == "float" and between) or any(paragraph.anchors_float for paragraph in between):
            return "float"
        return (
            "table" if any(paragraph.in_table for paragraph in (between if kind == "gap" else between[-1:])) else kind
        )

    def follow_offset(self, flow: Flow, match: Match, index: int | None) -> None:
        last = flow.last
        starts_page = last is None or last.word.page != match.word.page
        if match.dpage != (last.dpage if last else 0) and not (starts_page and match.dpage == 0 == round(match.dy)):
            departure = self.note("page foot", flow, match, index)
            rebroken = flow.broken_by if flow.broken_by and flow.broken_by.kind != "text" else None
            flow.displaced_by = flow.displaced_by or rebroken or departure
        else:
            step = match.dy - (0.0 if starts_page or last is None else last.dy)
            if abs(step) >= LEAST_STEP and not (starts_page and flow.displaced_by and abs(step) > TOLERANCE_PT):
                is_new_line = flow.broken_by is not None and abs(step) >= 0.8 * match.word.chars[0].size
                kind = "line height" if index == flow.paragraph and not starts_page else "gap"
                if flow.broken_by and is_new_line:
                    flow.broken_by.step += step
                    flow.steps.append(flow.broken_by)
                else:
                    flow.steps.append(self.note(kind, flow, match, index, step))
        if match.dpage == 0 and abs(match.dy) <= TOLERANCE_PT:
            flow.displaced_by = None
            if abs(match.dy) < LEAST_STEP:
                flow.steps.clear()
        elif flow.displaced_by is None:
            flow.displaced_by = self.main_step(flow, match, index)
        flow.last = match

    def main_step(self, flow: Flow, match: Match, index: int | None) -> Departure:
        """The largest step towards the present offset. If there was none, the lines have drifted."""
        towards = [departure for departure in flow.steps if departure.step * match.dy > 0]
        if sum(abs(departure.step) for departure in towards) < abs(match.dy) / 2:
            return self.note("line height", flow, match, index, match.dy)
        return max(towards, key=lambda departure: abs(departure.step), default=None) or self.note(
            "page foot", flow, match, index
        )

    def within_line(self, flow: Flow, match: Match, index: int | None) -> Departure | None:
        """What is wrong along the line, if anything is."""
        is_wider = abs(match.dwidth) > LEAST_WIDTH
        if match.is_whole:
            flow.broken_by = None
            is_off = max(abs(match.dx), abs(match.dx + match.dwidth)) > TOLERANCE_PT
            return self.note("width", flow, match, index) if is_off else None
        if match.misplaced and flow.broken_by is None:
            kind = "text" if match.ours is None else "width" if is_wider else "break"
            flow.broken_by = self.note(kind, flow, match, index)
        return flow.broken_by

    def take(self, match: Match, index: int | None) -> None:
        flow = self.flows["margin" if index is None else self.paragraphs[index].story]
        is_steady = len(match.word.text) >= STEADY_LETTERS
        if match.ours and is_steady:
            self.follow_offset(flow, match, index)
        sideways = self.within_line(flow, match, index) if is_steady else flow.broken_by
        if match.misplaced:
            cause = flow.displaced_by or sideways or self.lone_cause(flow, match, index)
            cause.cost += match.misplaced
        if is_steady:
            flow.paragraph = index

    def lone_cause(self, flow: Flow, match: Match, index: int | None) -> Departure:
        kind = "text" if match.ours is None else "line height" if abs(match.dy) > TOLERANCE_PT else "width"
        return self.note(kind, flow, match, index)


def find_departures(document: Document, matches: list[Match], paragraphs: list[int | None]) -> list[Departure]:
    walk = Walk(document)
    for match, index in zip(matches, paragraphs):
        walk.take(match, index)
    return walk.departures
