"""Puts an upstream package's licence into the pack that holds faces made from it."""

from pathlib import Path

import sfnt
from fontTools.ttLib import TTFont
from sources import PINS, Sources

TWEMOJI_ARTWORK = """The emoji are the graphics of Twemoji, copyright Twitter, Inc. and other contributors, licensed under
CC BY 4.0: https://creativecommons.org/licenses/by/4.0/
They were converted to a font by twemoji-colr-font, whose licence follows, and subset and renamed for docx2pdf.

"""


def notice(sources: Sources, package: str, file: str) -> str:
    return f"{TTFont(sources.find(package, file))['name'].getDebugName(0)}\n"


def text_of(sources: Sources, package: str) -> str:
    if package == "stix-two-math":
        open_font_licence = sources.find("gelasio", "LICENSE_FONT").read_text().split("\n", 1)[1]
        return notice(sources, package, "STIXTwoMath-Regular.otf") + open_font_licence
    if package == "caladea":
        apache_licence = Path("/usr/share/common-licenses/Apache-2.0").read_text()
        return notice(sources, package, "Caladea-Regular.ttf") + apache_licence
    file = "copyright" if PINS[package].startswith("deb:") else "LICENSE_FONT" if "expo" in PINS[package] else "LICENSE"
    return TWEMOJI_ARTWORK * (package == "twemoji") + sources.find(package, file).read_text()


def copy(sources: Sources, package: str, pack: str) -> None:
    (sfnt.PACKS / pack / "licenses").mkdir(parents=True, exist_ok=True)
    (sfnt.PACKS / pack / "licenses" / f"{package}.txt").write_text(text_of(sources, package))
