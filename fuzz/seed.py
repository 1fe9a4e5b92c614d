"""Fills fuzz/corpus with fuzz/seeds, and with pieces of the test cases and of the documents in any folders named."""

import base64
import hashlib
import html
import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

FUZZ = Path(__file__).resolve().parent
LARGEST = 20_000
MOST_SEEDS = 150
FLAT_PART = re.compile(rb'pkg:name="([^"]+)"[^>]*>\s*<pkg:(xml|binary)Data>(.*?)</pkg:\2Data>', re.DOTALL)


def parts(path: Path) -> dict[str, bytes]:
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}
    found = FLAT_PART.findall(path.read_bytes())
    return {name.decode(): data if kind == b"xml" else base64.b64decode(data) for name, kind, data in found}


def flat(content: dict[str, bytes]) -> bytes:
    """The stories and lists alone, which keeps a seed small."""
    wanted = (name for name in content if re.search(r"word/(_rels/)?(document|numb|foot|head|comm|endn)", name))
    bare = {name: re.sub(rb"<\?xml.*?>| w:rsid\w+=\"\w+\"", b"", content[name]) for name in wanted}
    inner = (b'<part name="%s"><xmlData>%s</xmlData></part>' % (name.encode(), xml) for name, xml in bare.items())
    return b"<package>%s</package>" % b"".join(inner)


def seeds(path: Path) -> Iterator[tuple[str, bytes]]:
    content = parts(path)
    for target in ("document", "pipeline"):
        yield target, path.read_bytes() if path.is_relative_to(FUZZ.parent) else flat(content)
    for name, data in content.items():
        if name.endswith((".wmf", ".emf")):
            yield "metafile", data
        elif b"chartSpace" in data[:200]:
            yield "chart", data
        else:
            yield from (("vml", pict) for pict in re.findall(rb"<w:pict\b.*?</w:pict>", data, re.DOTALL)[:2])
            for code in re.findall(rb'(?:<w:instrText[^>]*>|w:instr=")([^<>]+?)(?:<|"/?>)', data)[:3]:
                yield "fields", html.unescape(code.decode(errors="replace")).encode()


def main() -> None:
    found: dict[str, dict[bytes, None]] = {}
    for path in sorted(FUZZ.glob("seeds/*/*")):
        found.setdefault(path.parent.name, {})[path.read_bytes()] = None
    for folder in [FUZZ.parent / "tests/cases", FUZZ.parent / "tests/files", *map(Path, sys.argv[1:])]:
        for path in sorted([*folder.glob("*.xml"), *folder.glob("*.docx")]):
            for target, seed in seeds(path):
                if len(seed) <= LARGEST:
                    found.setdefault(target, {})[seed] = None
    for target, distinct in found.items():
        folder = FUZZ / "corpus" / target
        folder.mkdir(parents=True, exist_ok=True)
        for seed in list(distinct)[:MOST_SEEDS]:
            (folder / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
        print(f"{target}: {min(len(distinct), MOST_SEEDS)} seeds")


if __name__ == "__main__":
    main()
