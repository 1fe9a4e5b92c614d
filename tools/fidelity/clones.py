"""A folder of clones, each in OWNER+NAME/repo, and the corpus that is laid out from them."""

import os
import subprocess
from collections.abc import Iterable
from pathlib import Path

from corpus import Row, write_table

# `docx` and `pdf` are blob ids, and `word` is the kind of Word that exported the PDF.
INDEX_COLUMNS = ("name", "tags", "pages", "word", "repo", "path", "docx", "pdf")


def clone_of(clones: Path, repository: str) -> Path:
    return clones / repository.replace("/", "+") / "repo"


def repository_of(clone: Path) -> str:
    return clone.parent.name.replace("+", "/", 1)


def git(clone: Path, *words: str) -> bytes:
    """Nothing, if git fails. What a partial clone lacks is not fetched."""
    environment = os.environ | {"GIT_NO_LAZY_FETCH": "1"}
    return subprocess.run(["git", "-C", clone, *words], capture_output=True, env=environment, check=False).stdout


def blob(clone: Path, blob_id: str) -> bytes:
    return git(clone, "cat-file", "blob", blob_id)


def write_corpus(clones: Path, rows: Iterable[Row], out: Path) -> list[Row]:
    """Writes the pairs and their index, and returns the rows whose files are not in their clone."""
    out.mkdir(parents=True, exist_ok=True)
    written, missing = [], []
    for row in rows:
        files = {kind: blob(clone_of(clones, row["repo"]), row[kind]) for kind in ("docx", "pdf")}
        if all(files.values()):
            written.append(row)
            for kind, content in files.items():
                (out / f"{row['name']}.{kind}").write_bytes(content)
        else:
            missing.append(row)
    write_table(out / "index.tsv", INDEX_COLUMNS, written)
    return missing
