"""Writes the bundled faces and the measured figures under fonts/. Needs fonttools, brotli and uharfbuzz."""

import argparse
from pathlib import Path

import faces
import figures
from font_file import measure, measure_open_face
from sources import OPEN_FAMILIES, Sources

# Open fonts that are not among Google's: the package, its files and their genre.
OTHER_OPEN_FONTS = (
    ("carlito", "Carlito-*.ttf", "sans"),
    ("caladea", "Caladea-*.ttf", "serif"),
    ("liberation", "LiberationSans-*.ttf", "sans"),
    ("liberation", "LiberationSerif-*.ttf", "serif"),
    ("liberation", "LiberationMono-*.ttf", "mono"),
    ("dejavu", "DejaVuSansMono*.ttf", "mono"),
    ("dejavu", "DejaVuSans.ttf", "sans"),
    ("dejavu", "DejaVuSans-*.ttf", "sans"),
    ("dejavu", "DejaVuSerif*.ttf", "serif"),
)


def measure_open_fonts(sources: Sources, names: list[str]) -> None:
    for family in (family for family in OPEN_FAMILIES if not names or family.family in names):
        for file in sorted(sources.package(family.package).rglob("*_[1-9]00*.ttf")):
            figures.save(measure_open_face(file, family.family, family.genre))
    for package, pattern, genre in (font for font in OTHER_OPEN_FONTS if not names or font[0] in names):
        for file in sorted(sources.package(package).rglob(pattern)):
            face = measure(file)
            face.head["genre"] = [genre]
            figures.save(face)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sources", type=Path, default=Path("target/font-sources"), help="keeps the downloads")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("faces", help="build the bundled faces").add_argument("names", nargs="*")
    commands.add_parser("open", help="measure the open families").add_argument("names", nargs="*")
    one = commands.add_parser("measure", help="add the figures of font files")
    one.add_argument("files", type=Path, nargs="+")
    one.add_argument("--index", type=int, default=0, help="the face of a collection")
    args = parser.parse_args()
    if args.command == "faces":
        faces.build(Sources(args.sources), args.names)
    elif args.command == "open":
        measure_open_fonts(Sources(args.sources), args.names)
    else:
        for file in args.files:
            print(figures.save(measure(file, args.index)))


if __name__ == "__main__":
    main()
