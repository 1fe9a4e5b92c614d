"""Checks that the list of what becomes of each name and value leaves out nothing that the schemas have.

    check_schema.py SPEC

SPEC is a folder with ISO/IEC 29500-4 and [MS-DOCX] as text.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
LIST = ROOT / "crates/layout/tests/layout/schema/list.txt"
# A test of its own covers each compatibility setting that is named there.
COMPATIBILITY = ROOT / "crates/parse/src/compat.rs"
# The text was read from page images.
MISPRINTS = {
    "t12br": "tl2br",
    "pageNum": "pgNum",
    "subsetting": "subsetted",
    "ST_MailMergeOdssoFMDFieldType": "ST_MailMergeOdsoFMDFieldType",
}


def wordprocessing_schema(standard: str) -> str:
    start = standard.rindex("#### A.1 WordprocessingML")
    return standard[start : standard.index("</xsd:schema>", start)]


def names(schema: str) -> set[str]:
    return set(re.findall(r'<xsd:(?:element|attribute)\s+(?:name|ref)="(?:\w+:)?(\w+)"', schema))


def values(schema: str) -> dict[str, set[str]]:
    """By simple type."""
    types = re.findall(r'<xsd:simpleType\s+name="ST.(\w+)"(.*?)</xsd:simpleType>', schema, re.DOTALL)
    return {f"ST_{name}": set(re.findall(r'enumeration\s+value="([^"]+)"', body)) for name, body in types}


def main() -> None:
    (folder,) = map(Path, sys.argv[1:])
    standard = wordprocessing_schema((folder / "iso-29500-4-transitional.txt").read_text())
    entries = [line for line in LIST.read_text().splitlines() if not line.startswith(("#", "in "))]
    listed = set(re.findall(r"\w+", re.sub(r"tested \S+", "", " ".join(entries))))
    listed |= set(re.findall(r': "(\w+)",', COMPATIBILITY.read_text()))
    listed |= {misprint for misprint, name in MISPRINTS.items() if name in listed}
    wanted = names(standard) | names((folder / "ms-docx-2025.txt").read_text())
    wanted |= {value for name, group in values(standard).items() if name not in listed for value in group}
    if missing := sorted(wanted - listed):
        sys.exit(f"{LIST.relative_to(ROOT)} lacks: {' '.join(missing)}")
    print(f"all {len(wanted)} names and values are listed")


if __name__ == "__main__":
    main()
