"""Scores a converter's PDFs against the PDFs that Microsoft Word exported from the same files.

  score.py CORPUS                      the worst documents, then the means by tag and in all
  score.py CORPUS --per-owner 3        the figure of a blind round
  score.py CORPUS --tag table --quick  only documents with that tag; text scores only
  score.py CORPUS --save a.json        keep the scores ...
  score.py CORPUS --against a.json     ... and later list what moved; exit 1 if a mean fell
  score.py CORPUS --show NAME          the lines of the first page that differs, and a picture of it

Scores, 0 to 100, each a mean over documents (a failed conversion scores 0):
  placed  letters and digits on Word's page, within 2 pt of Word's position (F1). The headline.
  lines   Word's lines that come out with the same text, on any page
  text    Word's letters and digits that come out at all
  look    inked pixels that have a like colour within 1.5 pt in the other PDF (F1)
  art     the same, outside the text: pictures, shapes, borders, shading
  pages   documents with Word's page count
  exact   documents with Word's page count and placed >= 95
"""

import argparse
import json
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from cache import Cache
from conversion import add_conversion_arguments, converted
from corpus import add_corpus_arguments, chosen_pairs
from measures import SCORES, Scores, means, score_document
from page_view import show_page

# The least change that is listed for a document, and the least fall of a mean that fails.
NOTABLE_CHANGE = 0.03
NOTABLE_FALL = 0.003


def cells(row: Scores) -> str:
    return " ".join(f"{'-':>6}" if row.get(k) is None else f"{100 * row[k]:6.1f}" for k in SCORES)


def report(results: dict[str, Scores], worst: int) -> None:
    print(f"{'':34}", " ".join(f"{k:>6}" for k in SCORES))
    ranked = sorted(results, key=lambda name: 2 if results[name]["placed"] is None else results[name]["placed"])
    for name in ranked[:worst]:
        print(f"{name:34.34}", cells(results[name]), results[name].get("error") or results[name]["page_counts"])
    for tag in sorted({tag for row in results.values() for tag in row["tags"]}):
        rows = [row for row in results.values() if tag in row["tags"]]
        print(f"{f'[{tag}] {len(rows)}':34}", cells(means(rows)))
    failed = sum("error" in row for row in results.values())
    print(f"{f'all {len(results)}, {failed} failed':34}", cells(means(list(results.values()))))


def fell_against(before: dict[str, Scores], now: dict[str, Scores]) -> bool:
    names = [name for name in now if name in before]
    if not names:
        sys.exit("the saved scores share no document with this run")
    for name in names:
        for k in ("placed", "look"):
            old, new = before[name][k], now[name][k]
            if old is not None and new is not None and abs(new - old) >= NOTABLE_CHANGE:
                print(f"{'better' if new > old else 'WORSE '} {name}: {k} {100 * old:.1f} -> {100 * new:.1f}")
    old, new = (means([scores[name] for name in names]) for scores in (before, now))
    fallen = [k for k in SCORES[:5] if k in old and k in new and new[k] < old[k] - NOTABLE_FALL]
    print("means that fell:", ", ".join(fallen) or "none")
    return bool(fallen)


def show(arguments: argparse.Namespace) -> None:
    arguments.only = arguments.show
    pair = chosen_pairs(arguments)[0]
    with converted(arguments, [pair.docx]) as (ours,):
        if ours.error:
            sys.exit(ours.error)
        show_page(pair.pdf, ours.pdf, arguments.page)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add_corpus_arguments(parser)
    add_conversion_arguments(parser)
    parser.add_argument("--quick", action="store_true", help="skip look and art")
    parser.add_argument("--worst", type=int, default=25, help="how many documents to list")
    parser.add_argument("--save", type=Path)
    parser.add_argument("--against", type=Path)
    parser.add_argument("--show", metavar="NAME")
    parser.add_argument("--page", type=int, help="with --show: this page, not the first that differs")
    arguments = parser.parse_args()
    if arguments.show:
        return show(arguments)
    pairs = chosen_pairs(arguments)
    score = partial(score_document, Cache(arguments.cache), arguments.quick)
    with converted(arguments, [pair.docx for pair in pairs]) as ours, ProcessPoolExecutor(arguments.jobs) as pool:
        rows = pool.map(score, (pair.pdf for pair in pairs), ours)
        results = {pair.name: row | {"tags": pair.tags} for pair, row in zip(pairs, rows)}
    report(results, arguments.worst)
    fell = arguments.against and fell_against(json.loads(arguments.against.read_text()), results)
    if arguments.save:
        arguments.save.write_text(json.dumps(results, indent=0))
    sys.exit(1 if fell else 0)


if __name__ == "__main__":
    main()
