"""The text form of a face's measured figures. `fonts/metrics/README.md` gives the format."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "fonts/metrics/families"
STYLES = ("regular", "bold", "italic", "bold-italic")
# Each line of advances lies within one such block of characters, so that the engine can read a block alone.
BLOCK = 256
LACKING, UNMEASURED = "-", "?"


@dataclass
class Figures:
    names: list[str]
    style: str
    # Lines of a word and its values, such as "win": (1950, 550).
    head: dict[str, Iterable[int | str]]
    # None for a character that the face has, but whose advance is not known.
    advances: dict[int, int | None]
    joined: dict[int, list[int]] = field(default_factory=dict)
    ligatures: dict[str, list[int]] = field(default_factory=dict)
    kerning: dict[str, dict[str, int]] = field(default_factory=dict)

    def text(self) -> str:
        lines: list[tuple[int | str, ...]] = [("face", self.style), ("names", " | ".join(self.names))]
        lines += [(word, *values) for word, values in self.head.items()]
        lines += [("ligature", letters, *advances) for letters, advances in self.ligatures.items()]
        lines += advance_lines(self.advances)
        lines += [("joined", f"{letter:X}", *forms) for letter, forms in sorted(self.joined.items())]
        lines += kerning_lines(self.kerning)
        return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def advance_lines(advances: dict[int, int | None]) -> Iterator[tuple[str, ...]]:
    for _, block in groupby(sorted(advances), lambda code: code // BLOCK):
        codes = list(block)
        known = (advances.get(code, LACKING) for code in range(codes[0], codes[-1] + 1))
        runs = [(UNMEASURED if advance is None else advance, len(list(run))) for advance, run in groupby(known)]
        yield ("advances", f"{codes[0]:X}", *(f"{advance}*{n}" if n > 1 else str(advance) for advance, n in runs))


def spelled(characters: Iterable[str]) -> str:
    return "".join(sorted(characters)).replace(" ", "␣")


def kerning_lines(kerning: dict[str, dict[str, int]]) -> Iterator[tuple[str, ...]]:
    firsts = defaultdict(list)
    for first, row in sorted(kerning.items()):
        seconds = defaultdict(list)
        for second, adjustment in row.items():
            seconds[adjustment].append(second)
        firsts[" ".join(f"{adjustment} {spelled(seconds[adjustment])}" for adjustment in sorted(seconds))].append(first)
    return (("kern", spelled(characters), pairs) for pairs, characters in firsts.items() if pairs)


def file_of(family: str) -> Path:
    return FOLDER / ("".join(c for c in family.lower() if c.isalnum()) + ".txt")


def read_faces(family: str) -> dict[str, str]:
    """The text of each style that has figures."""
    file = file_of(family)
    faces = file.read_text(encoding="utf-8").split("\n\n") if file.exists() else []
    return {face.split(maxsplit=2)[1]: face.rstrip("\n") + "\n" for face in faces}


def save(face: Figures) -> Path:
    """Adds a face to its family's file, in place of the one of its style."""
    faces, file = read_faces(face.names[0]) | {face.style: face.text()}, file_of(face.names[0])
    file.write_text("\n".join(faces[style] for style in STYLES if style in faces), encoding="utf-8")
    return file


def read_advances(family: str) -> dict[int, int]:
    """The regular face's measured advances, in 2048ths of an em."""
    lines = [line.split() for line in read_faces(family)["regular"].splitlines()]
    em = next(int(line[1]) for line in lines if line[0] == "em")
    advances = {}
    for _, first, *words in (line for line in lines if line[0] == "advances"):
        runs = (word.partition("*") for word in words)
        for code, advance in enumerate((a for a, _, n in runs for _ in range(int(n or 1))), int(first, 16)):
            if advance.isdigit():
                advances[code] = round(int(advance) * 2048 / em)
    return advances
