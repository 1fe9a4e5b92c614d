"""Keeps what was computed from PDFs, under a hash of their bytes and of the code that computed it."""

import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import pymupdf
from letters import Char, Page, read_pdf

T = TypeVar("T")


def modules(*names: str) -> list[Path]:
    return [Path(__file__).with_name(f"{name}.py") for name in names]


@dataclass(frozen=True)
class Cache:
    # Without a folder, nothing is kept.
    folder: Path | None = None

    def get(self, kind: str, sources: list[Path], compute: Callable[[], T]) -> T:
        """The value must survive JSON. It is computed again whenever the bytes of one of `sources` change."""
        if self.folder is None:
            return compute()
        digest = hashlib.sha1(pymupdf.__version__.encode())
        for source in sources:
            digest.update(hashlib.sha1(source.read_bytes()).digest())
        entry = self.folder / kind / f"{digest.hexdigest()}.json"
        try:
            value: T = json.loads(entry.read_bytes())
        except (OSError, ValueError):
            value = compute()
            entry.parent.mkdir(parents=True, exist_ok=True)
            draft = entry.with_suffix(f".{os.getpid()}")
            draft.write_text(json.dumps(value))
            draft.replace(entry)
        return value

    def pages(self, pdf: Path) -> list[Page]:
        def in_columns() -> list[tuple[list[Any], list[Any]]]:
            return [(list(zip(*page.chars)), page.text_boxes) for page in read_pdf(pdf)]

        stored = self.get("letters", [pdf, *modules("letters", "cache")], in_columns)
        return [Page(list(map(Char._make, zip(*columns))), boxes) for columns, boxes in stored]
