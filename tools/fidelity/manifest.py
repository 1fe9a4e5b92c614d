"""Records which pairs belong to which round, and lays a round out again from clones.

  manifest.py add ROUND INDEX               records the pairs of an index.tsv that find_pairs.py wrote
  manifest.py lay-out ROUND CLONES OUT      writes the round's pairs and index to OUT, ready for score.py

CLONES holds one repository in each OWNER+NAME/repo. Those that it lacks are cloned.
"""

import argparse
import os
import re
import subprocess
import sys
from pathlib import Path

from clones import clone_of, write_corpus
from corpus import Row, read_table, write_table

MANIFEST = Path(__file__).with_name("manifest.tsv")
COLUMNS = ("round", "repo", "path", "docx", "pdf", "word", "pages", "tags")
# These become paths and arguments of git.
FORMS = {"repo": r"\w[\w.-]*/[\w.-]+", "docx": "[0-9a-f]{40}", "pdf": "[0-9a-f]{40}"}


def checked_rows(table: Path) -> list[Row]:
    rows = read_table(table)
    for number, row in enumerate(rows, start=2):
        for column, form in FORMS.items():
            if not re.fullmatch(form, row.get(column) or ""):
                sys.exit(f"{table}, line {number}: {column} is missing or malformed")
    return rows


def add(manifest: Path, round_name: str, index: Path) -> None:
    """A document stays in the round that first recorded it."""
    rows = checked_rows(manifest) if manifest.exists() else []
    known = {row["docx"] for row in rows}
    new = [row | {"round": round_name} for row in checked_rows(index) if row["docx"] not in known]
    write_table(manifest, COLUMNS, rows + sorted(new, key=lambda row: (row["repo"].lower(), row["path"])))
    print(f"{len(new)} pairs added to round {round_name}")


def clone_if_missing(clones: Path, host: str, repository: str) -> None:
    if not (clone := clone_of(clones, repository)).exists():
        command = ["git", "clone", "--quiet", "--bare", "--", f"{host}/{repository}", str(clone)]
        subprocess.run(command, env=os.environ | {"GIT_TERMINAL_PROMPT": "0"}, check=False)


def lay_out(manifest: Path, round_name: str, clones: Path, out: Path, host: str) -> None:
    rows = [row | {"name": row["docx"][:12]} for row in checked_rows(manifest) if row["round"] == round_name]
    if not rows:
        sys.exit(f"{manifest} has no round {round_name}")
    for repository in sorted({row["repo"] for row in rows}):
        clone_if_missing(clones, host, repository)
    missing = write_corpus(clones, rows, out)
    print(f"{len(rows) - len(missing)} of {len(rows)} pairs are in {out}")
    if missing:
        sys.exit("\n".join(f"not found: {row['repo']}: {row['path']}" for row in missing))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--manifest", type=Path, default=MANIFEST)
    commands = parser.add_subparsers(dest="command", required=True)
    adding, laying_out = commands.add_parser("add"), commands.add_parser("lay-out")
    adding.add_argument("round")
    adding.add_argument("index", type=Path)
    laying_out.add_argument("round")
    laying_out.add_argument("clones", type=Path)
    laying_out.add_argument("out", type=Path)
    laying_out.add_argument("--host", default="https://github.com", help="an address or a folder (%(default)s)")
    arguments = parser.parse_args()
    if arguments.command == "add":
        add(arguments.manifest, arguments.round, arguments.index)
    else:
        lay_out(arguments.manifest, arguments.round, arguments.clones, arguments.out, arguments.host)


if __name__ == "__main__":
    main()
