"""Assembles stand-ins for the symbol fonts: open glyphs, each moved into the box that it has in the named font."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import figures
import licences
import sfnt
from fontTools.afmLib import AFM
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.boundsPen import BoundsPen
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from sources import Sources

EM = 2048
PRIVATE_USE = 0xF000
Box = tuple[float, float, float, float]

# Wingdings and its kin keep these side bearings, and centre their glyphs in a band that stands on the baseline.
BEARING, BAND, USUAL_ADVANCE = 173, 1480, 1826
# Ink boxes read from Word's PDFs, where they depart from the rule.
MEASURED_BOXES: dict[tuple[str, int], Box] = {
    ("Symbol", 0xB7): (106, 211, 837, 942),
    ("Wingdings", 0x21): (74, -37, 2036, 1517),
    ("Wingdings", 0x22): (148, 0, 2196, 1480),
    ("Wingdings", 0xD7): (173, 0, 1454, 1480),  # by the rule, at full height
    ("Wingdings", 0xD8): (173, 0, 1454, 1480),
    ("Wingdings", 0xDF): (173, 0, 1834, 1480),
    ("Wingdings", 0xE0): (173, 0, 1834, 1480),
    ("Wingdings", 0xFC): (148, 251, 1535, 1568),
    ("Wingdings", 0xFE): (173, 0, 1768, 1561),
    ("Wingdings2", 0x50): (148, 268, 1494, 1568),
}
# What these codes are commonly read as, where Unicode has a closer but rarely supported character.
SPELLINGS = {
    "Symbol": {0x27: 0x220B, 0xB7: 0x2022, 0xD7: 0x22C5},
    "Wingdings": {
        0x6C: 0x25CF,
        0x6E: 0x25A0,
        0x6F: 0x25A1,
        0x9F: 0x2022,
        0xA7: 0x25AA,
        0xA8: 0x25FB,
        0xD8: 0x27A2,
        0xFB: 0x2717,
        0xFE: 0x2611,
    },
}
MT_EXTRA = dict(zip(b" <>CDIKLMNOQUabcfhlmop", map(ord, " ⊲⊳∐ƛ∩…⋯⋮⋰⋱∵∪↦↕⇕≻ℏℓ∓∘≺")))
SYMBOLA = ("symbola", "Symbola_hint.ttf")
SERIF_DONORS = (("liberation", "LiberationSerif-Regular.ttf"), ("stix-two-math", "STIXTwoMath-Regular.otf"), SYMBOLA)
PICTURE_DONORS = (("noto", "NotoSansSymbols2-Regular.ttf"), ("dejavu", "DejaVuSans.ttf"), SYMBOLA)
PACK = "western"


@dataclass
class Drawing:
    outline: DecomposingRecordingPen
    box: Box
    advance: float
    scale: float  # from the donor's units to ours
    clockwise: bool


Placement = Callable[[int, Drawing], tuple[int, Box]]


def draw(donors: list[TTFont], character: int) -> Drawing | None:
    for donor in donors:
        if name := donor.getBestCmap().get(character):
            glyphs = donor.getGlyphSet()
            outline, bounds = DecomposingRecordingPen(glyphs), BoundsPen(glyphs)
            glyphs[name].draw(outline)
            outline.replay(bounds)
            scale = EM / donor["head"].unitsPerEm
            return Drawing(outline, bounds.bounds or (0, 0, 1, 1), glyphs[name].width, scale, "glyf" in donor)
    return None


def glyph_in_box(drawing: Drawing, box: Box) -> Any:
    left, bottom, right, top = drawing.box
    x_scale, y_scale = (box[2] - box[0]) / (right - left), (box[3] - box[1]) / (top - bottom)
    transform = (x_scale, 0, 0, y_scale, box[0] - left * x_scale, box[1] - bottom * y_scale)
    pen = TTGlyphPen(None)
    drawing.outline.replay(TransformPen(Cu2QuPen(pen, 1, reverse_direction=not drawing.clockwise), transform))
    return pen.glyph(dropImpliedOnCurves=True)


def as_picture(advances: dict[int, int], usual_advance: int) -> Placement:
    def place(code: int, drawing: Drawing) -> tuple[int, Box]:
        advance = advances.get(code, usual_advance)
        width, height = drawing.box[2] - drawing.box[0], drawing.box[3] - drawing.box[1]
        scale = min(max(advance - 2 * BEARING, advance / 2) / width, BAND / height)
        x, y = width * scale / 2, height * scale / 2
        return advance, (advance / 2 - x, BAND / 2 - y, advance / 2 + x, BAND / 2 + y)

    return place


def as_postscript_symbol(advances: dict[int, int], afm: AFM) -> Placement:
    """Symbol has the advances and ink boxes of the PostScript font of that name."""
    standard = {code: (width, box) for code, width, box in (afm[name] for name in afm.chars())}

    def place(code: int, drawing: Drawing) -> tuple[int, Box]:
        width, (left, bottom, right, top) = standard.get(code, (500, (50, 0, 450, 670)))
        scale = EM / 1000
        return advances.get(code, round(width * scale)), (left * scale, bottom * scale, right * scale, top * scale)

    return place


def as_drawn(advances: dict[int, int]) -> Placement:
    def place(code: int, drawing: Drawing) -> tuple[int, Box]:
        advance = advances.get(code, round(drawing.advance * drawing.scale))
        left, bottom, right, top = (edge * drawing.scale for edge in drawing.box)
        half = min(right - left, advance) / 2
        return advance, (advance / 2 - half, bottom, advance / 2 + half, top)

    return place


def build(name: str, characters: dict[int, int], donors: list[TTFont], place: Placement) -> None:
    glyphs = {".notdef": TTGlyphPen(None).glyph()}
    advances, cmap, spelled = {".notdef": EM // 2}, {}, {}
    for code, character in (characters | SPELLINGS.get(name, {})).items():
        if drawing := draw(donors, character):
            glyph = f"code{code:02X}"
            advances[glyph], box = place(code, drawing)
            glyphs[glyph] = glyph_in_box(drawing, MEASURED_BOXES.get((name, code), box))
            cmap[PRIVATE_USE + code], spelled[glyph] = glyph, character
            if character > 0xFF:
                cmap[character] = glyph
    builder = FontBuilder(EM)
    builder.updateHead(created=0, modified=0)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap(cmap)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({glyph: (advances[glyph], glyphs[glyph].xMin) for glyph in glyphs})
    builder.setupHorizontalHeader(ascent=1841, descent=-432)
    notices = (donor["name"].getDebugName(0) for donor in donors)
    builder.setupNameTable({"copyright": "\n".join(notices)}, mac=False)
    builder.setupOS2(usWinAscent=1841, usWinDescent=432)
    builder.setupPost()
    sfnt.save(builder.font, PACK, f"{OWN_NAMES[name]}-Regular", spelled)


OWN_NAMES = {
    "Symbol": "Greek",
    "Wingdings": "Dingbats1",
    "Wingdings2": "Dingbats2",
    "Wingdings3": "Dingbats3",
    "Webdings": "Icons",
    "MTExtra": "Operators",
}


def read_encodings(sources: Sources) -> dict[str, dict[int, int]]:
    script = (sources.package("dingbat-to-unicode") / "package/dist/dingbats.js").read_text()
    return {
        name.title().replace(" ", ""): {int(code): int(value) for code, value in re.findall(r"(\d+): (\d+)", body)}
        for name, body in re.findall(r'"([A-Z0-9 ]+)": \{([^}]*)', script)
    }


def read_advances(name: str) -> dict[int, int]:
    return {code - PRIVATE_USE: advance for code, advance in figures.read_advances(name).items() if code > PRIVATE_USE}


def build_all(sources: Sources) -> None:
    encodings = read_encodings(sources)
    serif, pictures = ([TTFont(sources.find(*donor)) for donor in donors] for donors in (SERIF_DONORS, PICTURE_DONORS))
    afm = AFM(str(sources.find("urw", "StandardSymbolsPS.afm")))
    build("Symbol", encodings["Symbol"], serif, as_postscript_symbol(read_advances("Symbol"), afm))
    build("MTExtra", MT_EXTRA, serif, as_drawn(read_advances("MTExtra")))
    for name in ("Wingdings", "Wingdings2", "Wingdings3", "Webdings"):
        place = as_picture({0x20: EM} | read_advances(name), EM if name == "Webdings" else USUAL_ADVANCE)
        build(name, encodings[name], pictures, place)
    for package in ("symbola", "dingbat-to-unicode"):
        licences.copy(sources, package, PACK)
