"""What every bundled face has in common: TrueType outlines, a name of its own and a table of characters."""

import struct
from pathlib import Path

from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables.DefaultTable import DefaultTable

PACKS = Path(__file__).resolve().parents[2] / "fonts/packs"
NOTICE_NAME_IDS = (0, 13, 14)


def convert_to_truetype(font: TTFont) -> None:
    outlines = font.getGlyphSet()
    glyf = newTable("glyf")
    glyf.glyphOrder = font.getGlyphOrder()
    glyf.glyphs = {}
    for name in glyf.glyphOrder:
        pen = TTGlyphPen(None)
        outlines[name].draw(Cu2QuPen(pen, max_err=0.7, reverse_direction=True))
        glyph = glyf.glyphs[name] = pen.glyph(dropImpliedOnCurves=True)
        glyph.recalcBounds(glyf)
        font["hmtx"][name] = (font["hmtx"][name][0], glyph.xMin)
    del font["CFF "]
    font["glyf"], font["loca"] = glyf, newTable("loca")
    font.sfntVersion = "\0\1\0\0"
    maxp = font["maxp"]
    maxp.tableVersion, maxp.maxZones = 0x10000, 1
    for field in (
        "TwilightPoints",
        "Storage",
        "FunctionDefs",
        "InstructionDefs",
        "StackElements",
        "SizeOfInstructions",
    ):
        setattr(maxp, f"max{field}", 0)


def save(font: TTFont, pack: str, name: str, meanings: dict[str, int]) -> None:
    """Writes NAME.ttf into a pack. `meanings` gives what each glyph stands for."""
    # Several licences reserve the upstream name for the unmodified font.
    names = font["name"]
    names.names = [record for record in names.names if record.nameID in NOTICE_NAME_IDS and record.platformID == 3]
    family, style = name.split("-")
    for name_id, text in ((1, f"Docx {family}"), (2, style), (4, f"Docx {family} {style}"), (6, f"Docx{name}")):
        names.setName(text, name_id, 3, 1, 0x409)
    table = font["Uchr"] = DefaultTable("Uchr")
    table.data = b"".join(struct.pack(">I", meanings.get(glyph, 0)) for glyph in font.getGlyphOrder())
    font["post"].formatType = 3.0
    font.recalcTimestamp = False
    (PACKS / pack / "faces").mkdir(parents=True, exist_ok=True)
    font.save(PACKS / pack / "faces" / f"{name}.ttf")
