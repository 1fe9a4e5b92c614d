"""Measures open fonts that Word users often have and that are not bundled, in the form that build_metrics.py reads."""

import argparse
import json
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont

STYLES = {"": "400Regular", "-Bold": "700Bold", "-Italic": "400Regular_Italic", "-BoldItalic": "700Bold_Italic"}
# Latin, Greek, Cyrillic and common punctuation.
RANGES = (range(0x20, 0x180), range(0x384, 0x460), range(0x2010, 0x2030), (0x20AC, 0x2122))
USE_TYPO_METRICS = 1 << 7


def measure(path: Path) -> dict[str, Any]:
    font = TTFont(path)
    hhea, os2, post, glyphs = font["hhea"], font["OS/2"], font["post"], font.getBestCmap()
    return {
        "units_per_em": font["head"].unitsPerEm,
        "hhea": [hhea.ascent, hhea.descent, hhea.lineGap],
        "win": [os2.usWinAscent, os2.usWinDescent],
        "typo": [os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap],
        "use_typo": bool(os2.fsSelection & USE_TYPO_METRICS),
        "average_width": os2.xAvgCharWidth,
        "underline": [post.underlinePosition, post.underlineThickness],
        "strikeout": [os2.yStrikeoutPosition, os2.yStrikeoutSize],
        "advances": {f"{c:04X}": font["hmtx"][glyphs[c]][0] for codes in RANGES for c in codes if c in glyphs},
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fonts", type=Path, help="the `measured` folder that fetch.sh makes")
    parser.add_argument("output", type=Path)
    args = parser.parse_args()
    args.output.mkdir(parents=True, exist_ok=True)
    for suffix, style in STYLES.items():
        for path in args.fonts.rglob(f"*_{style}.ttf"):
            (args.output / f"{path.name.split('_')[0]}{suffix}.json").write_text(json.dumps(measure(path)))


if __name__ == "__main__":
    main()
