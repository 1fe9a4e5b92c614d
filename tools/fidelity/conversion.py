"""Gets our PDFs for a list of documents."""

import argparse
import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

TIMEOUT_S = 60


class Converted(NamedTuple):
    pdf: Path
    # What went wrong, if anything did.
    error: str | None


def add_conversion_arguments(parser: argparse.ArgumentParser) -> None:
    how = parser.add_mutually_exclusive_group()
    how.add_argument("--binary", type=Path, default=Path("target/release/docx2pdf"), help="default: %(default)s")
    how.add_argument("--run", metavar="COMMAND", help="any converter, run once a document: 'program {in} {out}'")
    how.add_argument("--pdfs", type=Path, metavar="DIR", help="convert nothing: take NAME.pdf from here")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="leave our PDFs here, for --pdfs")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="default: one for each core")


def convert_one(command: str, out: Path, docx: Path) -> str | None:
    pdf = out / f"{docx.stem}.pdf"
    pdf.unlink(missing_ok=True)
    words = [w.replace("{in}", str(docx)).replace("{out}", str(pdf)) for w in shlex.split(command)]
    try:
        run = subprocess.run(words, capture_output=True, timeout=TIMEOUT_S, check=False)
    except subprocess.TimeoutExpired:
        return f"no answer in {TIMEOUT_S} s"
    return f"exit {run.returncode}: {run.stderr.decode(errors='replace').strip()[-100:]!r}" if run.returncode else None


def convert_batch(binary: Path, documents: list[Path], out: Path, jobs: int) -> list[str | None]:
    """One call of our own binary, with the bundled fonts alone."""
    with tempfile.TemporaryDirectory() as folder:
        for docx in documents:
            Path(folder, docx.name).symlink_to(docx.resolve())
        # Word exports without updating unless its user agrees to.
        flags = ["--no-system-fonts", "--no-update-fields", "--quiet", "--report=-"]
        flags += [f"--timeout={TIMEOUT_S}", f"--jobs={jobs}"]
        run = subprocess.run([binary.resolve(), *flags, folder, out], capture_output=True, check=False)
    reports = {Path(report["input"]).name: report for report in map(json.loads, run.stdout.splitlines())}
    if len(reports) < len(documents):
        sys.exit(f"{binary} ended with status {run.returncode}: {run.stderr.decode(errors='replace')[-400:]}")
    return [None if reports[docx.name]["ok"] else reports[docx.name]["error"]["message"] for docx in documents]


def convert(arguments: argparse.Namespace, documents: list[Path], out: Path) -> list[str | None]:
    if any((out / docx.name).exists() for docx in documents):
        sys.exit(f"{out} holds the documents: our PDFs would replace Word's")
    out.mkdir(parents=True, exist_ok=True)
    if arguments.run:
        with ThreadPoolExecutor(arguments.jobs) as pool:
            return list(pool.map(partial(convert_one, arguments.run, out), documents))
    if not arguments.binary.is_file():
        sys.exit(f"there is no {arguments.binary}: build it, or name another with --binary")
    return convert_batch(arguments.binary, documents, out, arguments.jobs)


@contextmanager
def converted(arguments: argparse.Namespace, documents: list[Path]) -> Iterator[list[Converted]]:
    with tempfile.TemporaryDirectory() as folder:
        out = arguments.pdfs or arguments.keep or Path(folder)
        errors = [None] * len(documents) if arguments.pdfs else convert(arguments, documents, out)
        pdfs = [out / f"{docx.stem}.pdf" for docx in documents]
        yield [Converted(pdf, error or (None if pdf.exists() else "no PDF")) for pdf, error in zip(pdfs, errors)]
