"""The scores of one document, from 0 to 1. A score is None where the document has nothing for it to count."""

from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any

from cache import Cache, modules
from conversion import Converted
from ink import compare_ink
from letters import UNREADABLE, Page, find_placed, read_pdf, spell, split_lines

SCORES = ("placed", "lines", "text", "look", "art", "pages", "exact")
EXACT_FROM = 0.95

# Beside the scores, either `page_counts` and `bytes`, or `error`.
Scores = dict[str, Any]


def share(word: Counter[str], ours: Counter[str]) -> float | None:
    return (word & ours).total() / word.total() if word else None


def placed_share(word: list[Page], ours: list[Page], hits: int) -> float | None:
    total = sum(len(set(page.chars)) for page in word + ours)
    return 2 * hits / total if any(page.chars for page in word) else None


def compare_text(word: list[Page], ours: list[Page]) -> Scores:
    placed = placed_share(word, ours, sum(len(find_placed(w.chars, o.chars)) for w, o in zip(word, ours)))
    same_pages = len(word) == len(ours)
    return {
        "placed": placed,
        "lines": share(*(Counter(spell(ln) for p in text for ln in split_lines(p.chars)) for text in (word, ours))),
        "text": share(*(Counter(c.text for p in text for c in p.chars) for text in (word, ours))),
        "pages": float(same_pages),
        "exact": None if placed is None else float(same_pages and placed >= EXACT_FROM),
        "page_counts": f"{len(ours)}/{len(word)}",
    }


def compare(cache: Cache, quick: bool, word_pdf: Path, our_pdf: Path) -> Scores:
    word, ours = cache.pages(word_pdf), read_pdf(our_pdf)
    ink = dict.fromkeys(("look", "art")) if quick else compare_ink(word_pdf, our_pdf, [word, ours])
    return compare_text(word, ours) | ink | {"bytes": our_pdf.stat().st_size}


def score_document(cache: Cache, quick: bool, word_pdf: Path, ours: Converted) -> Scores:
    """A failed conversion scores 0."""
    error = ours.error
    if not error:
        sources = [word_pdf, ours.pdf, *modules("letters", "ink", "measures")]
        try:
            return cache.get("quick" if quick else "full", sources, partial(compare, cache, quick, word_pdf, ours.pdf))
        except UNREADABLE as fault:
            error = f"unreadable PDF: {fault}"
    return {k: None if quick and k in ("look", "art") else 0.0 for k in SCORES} | {"error": error}


def means(rows: list[Scores]) -> dict[str, float]:
    """Those scores that count in at least one of the documents."""
    columns = {k: [row[k] for row in rows if row[k] is not None] for k in SCORES}
    return {k: sum(values) / len(values) for k, values in columns.items() if values}
