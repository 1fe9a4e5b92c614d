"""Compiles measured font metrics, one JSON file a face, into fonts/metrics.bin.

The file is big-endian. It starts with the number of faces (u32) and their records, sorted by key and style:

    key [30 bytes: the family in lower case, letters and digits only], style (u8: 1 bold, 2 italic),
    flags (u8: 1 USE_TYPO_METRICS, 2 East Asian, 4 most letters were measured), 12 x i16 (see `line_metrics`),
    offset and count of the face's runs (2 x u32)

A run is a first character (u32), a count (u16) and their advance (u16). Runs are sorted.
"""

import argparse
import json
import string
import struct
import unicodedata
from pathlib import Path
from typing import Any

from sfnt import PACKAGE
from supplements import SUPPLEMENTS

Face = dict[str, Any]
RECORD = struct.Struct(">30sBB12hII")
BOLD, ITALIC = 1, 2
STYLES = {"": 0, "Bold": BOLD, "Italic": ITALIC, "BoldItalic": BOLD | ITALIC}
# Their stand-ins have the same advances, which beat any estimate from a sibling.
HAVE_TWINS = {"arial", "calibri", "cambria", "georgia", "timesnewroman"}
ENOUGH_SMALL_LETTERS = 18
INVISIBLE = {"Cc", "Cf", "Cs", "Mn", "Me"}


def read_faces(folder: Path) -> dict[tuple[str, int], Face]:
    faces = {}
    for path in sorted(folder.glob("*.json")):
        family, _, style = path.stem.partition("-")
        face = json.loads(path.read_text())
        advances = {chr(int(code, 16)): advance for code, advance in face["advances"].items()}
        if not style:
            extra = SUPPLEMENTS.get(family.lower(), {})
            advances |= {c: round(advance * face["units_per_em"] / 1000) for c, advance in extra.items()}
        # Exporters map invisible characters and marks to whichever glyph stood beside them.
        face["advances"] = {c: a for c, a in advances.items() if a > 0 and unicodedata.category(c) not in INVISIBLE}
        face["measured"] = sum(c in advances for c in string.ascii_lowercase) >= ENOUGH_SMALL_LETTERS
        faces[family.lower(), STYLES[style]] = face
    return faces


def fill_from_relatives(advances: dict[str, int]) -> None:
    """Digits share a width where those that were seen do, brackets come in pairs, and accents take no room."""
    digits = [advances[digit] for digit in string.digits if digit in advances]
    if len(digits) > 1 and len(set(digits)) == 1:
        advances |= dict.fromkeys(string.digits, digits[0])
    for group in ("()", "[]", "{}", "<>", "‘’", "“”", "«»", " \xa0", "/\\"):
        for known in (c for c in group if c in advances):
            advances |= {c: advances.get(c, advances[known]) for c in group}
    for code in (*range(0xC0, 0x250), *range(0x386, 0x460), *range(0x1E00, 0x1F00)):
        base = unicodedata.normalize("NFD", chr(code))[0]
        if base in advances:
            advances.setdefault(chr(code), advances[base])


def fill_from_sibling(advances: dict[str, int], sibling: dict[str, int]) -> None:
    def ratio(characters: str) -> float | None:
        shared = [c for c in characters if c in advances and c in sibling]
        return sum(advances[c] for c in shared) / sum(sibling[c] for c in shared) if len(shared) > 3 else None

    if overall := ratio(string.ascii_letters):
        capitals = ratio(string.ascii_uppercase) or overall
        for c, advance in sibling.items():
            if c < "\u2070":
                advances.setdefault(c, round(advance * (capitals if c.isupper() else overall)))


def line_metrics(face: Face) -> list[int]:
    """Units per em; the hhea line; win and typo extents with descents positive; average width; underline; strikeout."""
    em = face["units_per_em"]
    ascent, descent, gap = face["hhea"]
    typo_ascent, typo_descent, typo_gap = face.get("typo") or face["hhea"]
    return [
        *(em, ascent + abs(descent) + gap),
        *face.get("win", (ascent, abs(descent))),
        *(typo_ascent, abs(typo_descent), typo_gap),
        face.get("average_width", 0),
        *face.get("underline", (0, 0)),
        *face.get("strikeout", (0, 0)),
    ]


def pack_runs(advances: dict[str, int]) -> bytes:
    runs: list[list[int]] = []
    for c, advance in sorted(advances.items()):
        if runs and runs[-1][0] + runs[-1][1] == ord(c) and runs[-1][2] == advance:
            runs[-1][1] += 1
        else:
            runs.append([ord(c), 1, advance])
    return b"".join(struct.pack(">IHH", *run) for run in runs)


def compile_faces(faces: dict[tuple[str, int], Face]) -> bytes:
    for face in faces.values():
        fill_from_relatives(face["advances"])
    for (family, style), face in faces.items():
        if family not in HAVE_TWINS and (sibling := faces.get((family, style ^ BOLD))):
            fill_from_sibling(face["advances"], sibling["advances"])
    records, runs = struct.pack(">I", len(faces)), b""
    for (family, style), face in sorted(faces.items()):
        flags = face.get("use_typo", False) | face.get("east_asian", False) << 1 | face["measured"] << 2
        # A full-width ideograph is the default in an East Asian face.
        default = face["units_per_em"] if face.get("east_asian") else None
        packed = pack_runs({c: a for c, a in face["advances"].items() if a != default or not "\u3400" <= c < "\ud7b0"})
        offset = 4 + len(faces) * RECORD.size + len(runs)
        records += RECORD.pack(family.encode(), style, flags, *line_metrics(face), offset, len(packed) // 8)
        runs += packed
    return records + runs


def main() -> None:
    parser = argparse.ArgumentParser(description="Compiles measured font metrics into fonts/metrics.bin.")
    parser.add_argument("metrics", type=Path, nargs="+", help="folders of one JSON file a face; the last one wins")
    faces = {key: face for folder in parser.parse_args().metrics for key, face in read_faces(folder).items()}
    (PACKAGE / "metrics.bin").write_bytes(compile_faces(faces))


if __name__ == "__main__":
    main()
