"""Collects the documents in git repositories that lie beside the PDF that Word exported from them.

CLONES holds one repository in each OWNER+NAME/repo. OUT receives the pairs and an index.tsv, ready for score.py and
manifest.py. The owners in --reserved and --known are passed over, so that the result is a blind test.

A pair is judged without our engine: by the PDF's producer, its text, its date, and the page starts that Word saved.
One that was not saved and exported in one sitting must agree more closely, and is tagged `apart`.
"""

import argparse
import hashlib
import zipfile
import zlib
from collections import defaultdict
from itertools import islice
from pathlib import Path, PurePosixPath

import pymupdf
from clones import blob, git, repository_of, write_corpus
from corpus import Row, owner_of, read_table
from letters import UNREADABLE
from pairing import exporter, judge

MOST_PER_REPOSITORY = 10
MOST_PAGES = 150
# How much of a repository is tried: file names, and versions of each PDF and of each document.
NAMES_TRIED, PDFS_TRIED, DOCUMENTS_TRIED = 40, 4, 8
# What files that are damaged, encrypted or oddly dated raise.
UNUSABLE = (*UNREADABLE, zipfile.BadZipFile, zlib.error, EOFError, ValueError, TypeError, LookupError)

# By extension, then by blob id: the path.
Versions = dict[str, dict[str, str]]


def versions_by_name(clone: Path) -> dict[str, Versions]:
    """Every stored version of each document and PDF, newest first."""
    log = git(clone, "log", "-n400", "--format=", "--raw", "--no-abbrev", "--no-renames", "-z", "HEAD").split(b"\0")
    entries = [(e.split()[2], e.split(b"\t", 1)[1]) for e in git(clone, "ls-tree", "-rz", "HEAD").split(b"\0") if e]
    entries += [(change.split()[3], path) for change, path in zip(log[::2], log[1::2]) if len(change.split()) == 5]
    files: dict[str, Versions] = defaultdict(lambda: defaultdict(dict))
    for blob_id, name in entries:
        if name.lower().endswith((b".docx", b".pdf")) and blob_id.strip(b"0"):
            path = PurePosixPath(name.decode(errors="replace"))
            files[path.stem.lower()][path.suffix.lower()].setdefault(blob_id.decode(), str(path))
    return files


def pair_with_pdf(clone: Path, pdf_id: str, documents: dict[str, str]) -> Row | None:
    pdf = pymupdf.open(stream=blob(clone, pdf_id))
    if not (word := exporter(pdf)) or len(pdf) > MOST_PAGES:
        return None
    for docx_id, path in islice(documents.items(), DOCUMENTS_TRIED):
        if (docx := blob(clone, docx_id)) and (row := judge(docx, pdf)):
            source = {"repo": repository_of(clone), "path": path, "docx": docx_id, "pdf": pdf_id}
            return row | source | {"name": docx_id[:12], "word": word}
    return None


def pair_of(clone: Path, versions: Versions) -> Row | None:
    for pdf_id in islice(versions[".pdf"], PDFS_TRIED):
        try:
            if row := pair_with_pdf(clone, pdf_id, versions[".docx"]):
                return row
        except UNUSABLE:
            continue
    return None


def pairs_in(clone: Path) -> list[Row]:
    names = [versions for versions in versions_by_name(clone).values() if versions[".docx"] and versions[".pdf"]]
    names.sort(key=lambda versions: min(versions[".docx"]))
    pairs = filter(None, (pair_of(clone, versions) for versions in names[:NAMES_TRIED]))
    return list(islice(pairs, MOST_PER_REPOSITORY))


def fingerprint(owner: str) -> str:
    return hashlib.sha1(owner.lower().encode()).hexdigest()[:12]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("clones", type=Path, metavar="CLONES")
    parser.add_argument("out", type=Path, metavar="OUT")
    parser.add_argument("--reserved", type=Path, help="owners, each as 12 digits of the SHA-1 of its lower-case name")
    parser.add_argument("--known", type=Path, nargs="*", default=[], metavar="INDEX", help="indexes or manifests")
    arguments = parser.parse_args()
    used = set(arguments.reserved.read_text().split()) if arguments.reserved else set()
    used |= {fingerprint(owner_of(row)) for index in arguments.known for row in read_table(index)}
    clones = sorted(arguments.clones.glob("*/repo"))
    clones = [clone for clone in clones if fingerprint(repository_of(clone).split("/")[0]) not in used]
    rows = {row["text"]: row for clone in clones for row in pairs_in(clone)}
    write_corpus(arguments.clones, rows.values(), arguments.out)
    print(f"{len(rows)} pairs from {len(clones)} new repositories")


if __name__ == "__main__":
    main()
