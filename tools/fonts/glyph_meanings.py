"""What each glyph of a bundled face stands for, so that the engine can fit it to the named font's advance.

A meaning is a character in the low 24 bits. The high 8 give an Arabic letter's form: 0 to 3 for isolated, initial,
medial and final; 4 and 5 for the isolated and final ligature of lam with this alef; 6 and 7 for a half of those.
"""

import io
import unicodedata

import uharfbuzz
from fontTools.ttLib import TTFont

# Half-width Latin is kept at this offset from ASCII, for the East Asian fonts of fixed pitch.
HALF_WIDTH_PLANE = 0xF0000
JOINER = "\u200d"
FORMS = ("{}", "{}" + JOINER, JOINER + "{}" + JOINER, JOINER + "{}")
LAM_ALEF, LAM_ALEF_HALF = 4, 6


def by_precedence(glyphs: dict[int, str]) -> list[tuple[int, str]]:
    """Of the characters that share a glyph the lowest comes last, but a radical never follows its ideograph."""
    return sorted(glyphs.items(), key=lambda entry: (0x2E80 <= entry[0] < 0x2FE0, entry[0]), reverse=True)


def joined_forms(font: TTFont, letters: list[int]) -> dict[str, int]:
    file = io.BytesIO()
    font.save(file)
    shaper, order = uharfbuzz.Font(uharfbuzz.Face(file.getvalue())), font.getGlyphOrder()

    def glyphs(text: str) -> list[str]:
        buffer = uharfbuzz.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        uharfbuzz.shape(shaper, buffer)
        placed = zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)
        return [order[info.codepoint] for info, position in placed if position.x_advance]

    meanings: dict[str, int] = {}
    for letter in letters:
        for form, pattern in enumerate(FORMS):
            for glyph in glyphs(pattern.format(chr(letter))):
                meanings.setdefault(glyph, form << 24 | letter)
    for alef in "اأإآ":
        for final, text in enumerate(("ل" + alef, JOINER + "ل" + alef)):
            parts = glyphs(text)
            for glyph in parts:
                meanings.setdefault(glyph, (final + (LAM_ALEF if len(parts) == 1 else LAM_ALEF_HALF)) << 24 | ord(alef))
    return meanings


def of(font: TTFont) -> dict[str, int]:
    glyphs = font.getBestCmap()
    meanings = {glyph: code % HALF_WIDTH_PLANE for code, glyph in by_precedence(glyphs)}
    letters = [code for code in range(0x621, 0x6D6) if code in glyphs and unicodedata.category(chr(code)) == "Lo"]
    return meanings | joined_forms(font, letters) if letters else meanings
