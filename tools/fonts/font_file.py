"""Measures a font file: its names, line metrics, advances, joined forms, ligatures and kerning."""

import string
import unicodedata
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import uharfbuzz
from figures import STYLES, Figures
from fontTools.ttLib import TTFont

USE_TYPO_METRICS = 1 << 7
EAST_ASIAN_CODE_PAGES = 0b11111 << 17
PANOSE_DIGITS = (
    *("bFamilyType", "bSerifStyle", "bWeight", "bProportion", "bContrast"),
    *("bStrokeVariation", "bArmStyle", "bLetterForm", "bMidline", "bXHeight"),
)
KERNED = (
    string.ascii_letters + string.digits + string.punctuation + " ‘’“”–—",
    "".join(map(chr, range(0x410, 0x450))) + "Ёё .,",
)
LIGATURES = ("ff", "fi", "fl", "ffi", "ffl", "fj", "ft", "fb", "fh", "fk", "tf", "ti", "tt", "tti", "ttf", "fft", "Th")
JOINER = "\u200d"
PLAIN = {"liga": False, "clig": False, "calt": False, "kern": False}
WEIGHT_NAMES = {
    100: "Thin",
    200: "ExtraLight",
    300: "Light",
    500: "Medium",
    600: "SemiBold",
    800: "ExtraBold",
    900: "Black",
}


class Shaper:
    def __init__(self, path: Path, index: int) -> None:
        self.font = uharfbuzz.Font(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(path)), index))

    def positions(self, text: str, features: dict[str, bool]) -> list[Any]:
        buffer = uharfbuzz.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        uharfbuzz.shape(self.font, buffer, features)
        return list(buffer.glyph_positions)

    def width(self, text: str) -> int:
        return sum(position.x_advance for position in self.positions(text, {"kern": False}))

    def ligature(self, letters: str) -> int | None:
        glyphs = self.positions(letters, PLAIN | {"liga": True, "clig": True})
        return int(glyphs[0].x_advance) if len(glyphs) == 1 else None

    def kerning(self, first: str, seconds: str, advance: int) -> dict[str, int]:
        glyphs = self.positions("".join(first + second for second in seconds), PLAIN | {"kern": True})
        if len(glyphs) != 2 * len(seconds):
            return {}
        steps = (a.x_advance - a.x_offset + b.x_offset for a, b in zip(glyphs[::2], glyphs[1::2], strict=True))
        return {second: step - advance for second, step in zip(seconds, steps, strict=True) if step != advance}


def names_of(font: TTFont) -> list[str]:
    """The family's in every language, English first; then the full name and the PostScript name."""
    table = font["name"]
    families = (record.toUnicode(errors="ignore") for record in table.names if record.nameID == 1)
    names = (table.getDebugName(1), *families, table.getDebugName(4), table.getDebugName(6))
    return list(dict.fromkeys(name for name in names if name))


def head_of(font: TTFont, advances: dict[int, int]) -> dict[str, Iterable[int | str]]:
    hhea, os2, post = font["hhea"], font["OS/2"], font["post"]
    head: dict[str, Iterable[int | str]] = {
        "source": ["font"],
        "em": [font["head"].unitsPerEm],
        "hhea": [hhea.ascent, hhea.descent, hhea.lineGap],
        "win": [os2.usWinAscent, os2.usWinDescent],
        "weight": [os2.usWeightClass],
        "panose": ["".join(f"{getattr(os2.panose, digit):02X}" for digit in PANOSE_DIGITS)],
        "average-width": [os2.xAvgCharWidth],
        "underline": [post.underlinePosition, post.underlineThickness],
        "strikeout": [os2.yStrikeoutPosition, os2.yStrikeoutSize],
    }
    if os2.fsSelection & USE_TYPO_METRICS:
        head["typo"] = [os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap]
    if x_height := getattr(os2, "sxHeight", 0):
        head["x-height"] = [x_height]
    if getattr(os2, "ulCodePageRange1", 0) & EAST_ASIAN_CODE_PAGES:
        wide = Counter(advance for code, advance in advances.items() if 0x4E00 <= code <= 0xD7A3).most_common(1)
        head["east-asian"] = [wide[0][0] if wide else font["head"].unitsPerEm]
    if post.isFixedPitch:
        head["fixed"] = []
    return head


def measure(path: Path, index: int = 0) -> Figures:
    font, shaper = TTFont(path, fontNumber=index, lazy=True), Shaper(path, index)
    glyphs = font.getBestCmap() or font["cmap"].getcmap(3, 0).cmap
    advances = {code: font["hmtx"][glyph][0] for code, glyph in glyphs.items() if code >= 0x20}
    face = Figures(names_of(font), STYLES[font["head"].macStyle & 3], head_of(font, advances), dict(advances))
    for letters in LIGATURES:
        if all(ord(c) in advances for c in letters) and (advance := shaper.ligature(letters)):
            face.ligatures[letters] = [advance]
    for code in (code for code in range(0x620, 0x6D6) if code in advances and unicodedata.category(chr(code)) == "Lo"):
        forms = ("{}", "{}" + JOINER, JOINER + "{}" + JOINER, JOINER + "{}")
        face.joined[code] = [shaper.width(form.format(chr(code))) for form in forms]
    for alef in (alef for alef in "آأإا" if ord(alef) in face.joined):
        face.ligatures["ل" + alef] = [shaper.width("ل" + alef), shaper.width(JOINER + "ل" + alef)]
    for group in KERNED:
        present = "".join(c for c in group if ord(c) in advances)
        for first in present:
            face.kerning.setdefault(first, {}).update(shaper.kerning(first, present, advances[ord(first)]))
    return face


def measure_open_face(path: Path, family: str, genre: str) -> Figures:
    """A file such as Lato_300Light_Italic.ttf, under the names that its static release has in Word."""
    weight, face = int(path.stem.split("_")[1][:3]), measure(path)
    face.style = STYLES[(weight == 700) + 2 * path.stem.endswith("_Italic")]
    face.names = [f"{family} {WEIGHT_NAMES.get(weight, '')}".strip()]
    face.head |= {"weight": [weight], "genre": [genre]}
    return face
