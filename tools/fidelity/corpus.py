"""Chooses documents from a corpus: a folder of NAME.docx, NAME.pdf and an index.tsv."""

import argparse
import csv
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

Row = dict[str, str]


class Pair(NamedTuple):
    name: str
    tags: list[str]
    owner: str
    docx: Path
    pdf: Path


def read_table(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))


def write_table(path: Path, columns: Sequence[str], rows: Iterable[Row]) -> None:
    draft = path.with_name(f".{path.name}.draft")
    with draft.open("w", encoding="utf-8", newline="") as table:
        writer = csv.DictWriter(table, columns, delimiter="\t", extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    draft.replace(path)


def owner_of(row: Row) -> str:
    """An index has either `repo`, OWNER/NAME, or `source`, github.com/OWNER/NAME: PATH."""
    return (row.get("repo") or row.get("source", "").removeprefix("github.com/")).split("/")[0].lower()


def read_corpus(folder: Path) -> list[Pair]:
    if not (folder / "index.tsv").is_file():
        sys.exit(f"{folder} is not a corpus: it has no index.tsv")
    return [
        Pair(name := row["name"], row["tags"].split(), owner_of(row), folder / f"{name}.docx", folder / f"{name}.pdf")
        for row in read_table(folder / "index.tsv")
    ]


def at_most_per_owner(pairs: list[Pair], most: int) -> list[Pair]:
    """Each owner's first pairs, in the order of their names."""
    seen: Counter[str] = Counter()
    kept = []
    for pair in sorted(pairs, key=lambda pair: pair.name):
        seen[pair.owner] += 1
        if seen[pair.owner] <= most:
            kept.append(pair)
    return kept


def add_corpus_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("corpus", type=Path, help="a folder of pairs, with its index.tsv")
    parser.add_argument("--only", default="*", metavar="GLOB,...", help="documents by name")
    parser.add_argument("--tag", help="documents by a tag of the index")
    parser.add_argument("--per-owner", type=int, metavar="N", help="count only each owner's first N pairs, by name")
    parser.add_argument(
        "--cache", type=Path, metavar="DIR", help="keep results here, and reuse them for unchanged PDFs"
    )


def chosen_pairs(arguments: argparse.Namespace) -> list[Pair]:
    pairs = read_corpus(arguments.corpus)
    if arguments.per_owner is not None:
        pairs = at_most_per_owner(pairs, arguments.per_owner)
    pairs = [pair for pair in pairs if any(fnmatch(pair.name, glob) for glob in arguments.only.split(","))]
    pairs = [pair for pair in pairs if not arguments.tag or arguments.tag in pair.tags]
    if not pairs:
        sys.exit("no document matches")
    return pairs
