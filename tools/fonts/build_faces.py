"""Builds fonts/faces and fonts/licenses from the upstream fonts that fetch.sh unpacked."""

import argparse
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import sfnt
import symbols
from fontTools import subset
from fontTools.ttLib import TTFont

STYLES = ("Regular", "Bold", "Italic", "BoldItalic")
# Half-width Latin is kept at this offset from ASCII, for the East Asian fonts of fixed pitch.
HALF_WIDTH_PLANE = 0xF0000


def ranges(text: str) -> frozenset[int]:
    return frozenset(subset.parse_unicodes(text))


def repertoire(*encodings: str) -> frozenset[int]:
    return frozenset(code for code in range(0x10000) if any(chr(code).encode(name, "ignore") for name in encodings))


EVERYTHING = ranges("0-1FFFF")
# Text faces carry the symbols of WGL4 and no others, like the fonts that they stand in for.
TEXT = ranges(
    "20-52F 1E00-1FFF 2000-20CF 2105 2113 2116 2122 2126 212E 2153-215E 2190-2195 21A8 2202 2206 220F 2211 2212 2215"
    " 2219 221A 221E 221F 2229 222B 2248 2260 2261 2264 2265 2500-25AC 25B2 25BA 25BC 25C4 25CA-25CC 25CF 25D8 25D9"
    " 25E6 263A-263C 2640 2642 2660 2663 2665 2666 266A 266B FB00-FB04"
)
# A face with only a few Greek letters gives them up, so that a Greek word is drawn in one face.
LATIN = TEXT - ranges("370-52F 1F00-1FFF")
CJK_SHARED = ranges("20-17F 370-45F 2000-27BF 2E80-33FF FE10-FE6F FF00-FFEF")
JAPANESE = CJK_SHARED | repertoire("cp932", "shift_jis")
COMMON_BIG5 = frozenset(code for code in repertoire("big5") if chr(code).encode("big5") < b"\xc7")
HANGUL = ranges("20-17F 1100-11FF 2000-206F 3000-303F 3130-318F 3200-327F AC00-D7A3 FF00-FFEF")
COMMON_HANGUL = frozenset(code for code in HANGUL if len(chr(code).encode("euc_kr", "ignore")) in (1, 2))
TEXT_FEATURES = "kern liga dlig hlig mark mkmk ccmp onum lnum pnum tnum ss01 ss02 ss03 ss04 ss05"
CJK_FEATURES = "vert hwid ccmp ljmo vjmo tjmo"


@dataclass(frozen=True)
class Family:
    name: str
    files: tuple[str, ...]  # in the order of STYLES; the engine synthesises the styles that are left out
    characters: frozenset[int] = TEXT
    features: str = TEXT_FEATURES


def styled(pattern: str, styles: Iterable[str] = STYLES) -> tuple[str, ...]:
    return tuple(pattern.format(style) for style in styles)


def google(name: str, count: int = 4) -> tuple[str, ...]:
    return styled(name + "_{}.ttf", ("400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic")[:count])


def gyre(name: str, count: int = 4) -> tuple[str, ...]:
    return styled(f"texgyre{name}-{{}}.otf", map(str.lower, STYLES[:count]))


def script(name: str, upstream: str = "", count: int = 1) -> Family:
    return Family(name, styled(f"Noto{upstream or 'Sans' + name}-{{}}.ttf", STYLES[:count]), EVERYTHING, "*")


FAMILIES = (
    Family("Humanist", styled("Carlito-{}.ttf")),
    Family("Transitional", styled("Caladea-{}.ttf"), LATIN),
    Family("Sans", styled("LiberationSans-{}.ttf"), TEXT | ranges("590-5FF FB1D-FB4F")),
    Family("Serif", styled("LiberationSerif-{}.ttf"), TEXT | ranges("590-5FF FB1D-FB4F")),
    Family("Mono", styled("LiberationMono-{}.ttf", STYLES[:2]), TEXT | ranges("590-5FF FB1D-FB4F")),
    Family("Typewriter", gyre("cursor"), LATIN, "mark mkmk"),
    Family("Grotesque", google("HankenGrotesk"), LATIN),
    Family("ScreenSerif", google("Gelasio"), LATIN),
    Family("ScreenSans", ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")),
    Family("Console", ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf"), features="mark mkmk"),
    Family("Interface", google("OpenSans")),
    Family("Code", google("Inconsolata", 2), LATIN, "mark mkmk"),
    Family("OldStyle", google("EBGaramond"), TEXT - ranges("1F00-1FFF"), "kern mark mkmk onum lnum"),
    Family("Geometric", gyre("adventor", 2), LATIN),
    Family("Renaissance", gyre("pagella"), LATIN),
    Family("Schoolbook", gyre("schola"), LATIN),
    Family("Bookish", gyre("bonum"), LATIN),
    Family("Chancery", ("texgyrechorus-mediumitalic.otf",), LATIN),
    Family("Casual", ("ComicNeue_700Bold.ttf",), LATIN),
    Family("Black", google("ArchivoBlack", 1), LATIN),
    Family("Poster", google("Anton", 1), LATIN),
    Family("Math", ("STIXTwoMath-Regular.otf",), EVERYTHING, "ssty dtls flac"),
    Family("Signs", ("DejaVuSans.ttf",), EVERYTHING - ranges("590-7FF E80-EFF E000-FAFF FB1D-FDFF FE70-FEFE"), "mark"),
    script("Pictographs", "SansSymbols2"),
    script("Enclosed", "SansSymbols"),
    Family("Emoji", google("NotoEmoji", 1), EVERYTHING, "*"),
    script("Naskh", "NaskhArabic", 2),
    script("Arabic"),
    script("Thai", "SerifThai"),
    script("Devanagari", count=2),
    *map(script, ("Bengali", "Gurmukhi", "Gujarati", "Oriya", "Tamil", "Telugu", "Kannada", "Malayalam", "Sinhala")),
    *map(script, ("Lao", "Khmer", "Myanmar", "Ethiopic", "Thaana", "Syriac")),
    Family("GothicJP", google("NotoSansJP", 1), JAPANESE, CJK_FEATURES),
    Family("MinchoJP", google("NotoSerifJP", 1), JAPANESE, CJK_FEATURES),
    Family("HeiSC", google("NotoSansSC", 1), CJK_SHARED | repertoire("gbk", "big5", "euc_kr"), CJK_FEATURES),
    Family("SongSC", google("NotoSerifSC", 1), CJK_SHARED | repertoire("gb2312") | COMMON_BIG5, CJK_FEATURES),
    Family("GothicKR", google("NotoSansKR", 1), HANGUL, CJK_FEATURES),
    Family("MyeongjoKR", google("NotoSerifKR", 1), COMMON_HANGUL, "vert hwid"),
)
DEBIAN_LICENSES = {
    "Carlito": "crosextra-carlito",
    "Liberation": "liberation2",
    "DejaVu": "dejavu-core",
    "Noto": "noto-core",
    "Symbola": "symbola",
    "TeX-Gyre": "texgyre",
}


def map_half_width_latin(font: TTFont) -> None:
    gsub = font["GSUB"].table
    features = [record.Feature for record in gsub.FeatureList.FeatureRecord if record.FeatureTag == "hwid"]
    half_width: dict[str, str] = {}
    for index in features[0].LookupListIndex:
        for table in gsub.LookupList.Lookup[index].SubTable:
            half_width |= getattr(table, "ExtSubTable", table).mapping
    glyphs = font.getBestCmap()
    full = type(font["cmap"].tables[0]).newSubtable(12)
    full.platformID, full.platEncID, full.language = 3, 10, 0
    full.cmap = glyphs | {
        HALF_WIDTH_PLANE + code: half_width.get(glyphs[code], glyphs[code]) for code in range(0x20, 0x7F)
    }
    font["cmap"].tables = [full]


def build(source: Path, name: str, family: Family) -> None:
    font = TTFont(source, recalcTimestamp=False)
    options = subset.Options(hinting=False, notdef_outline=True, name_IDs=sfnt.NOTICE_NAME_IDS)
    options.layout_features = family.features.split()
    options.drop_tables += ["kern", "vhea", "vmtx", "VORG", "BASE", "STAT", "gasp", "FFTM", "meta", "TTFA"]
    if family.name != "Math":
        options.drop_tables.append("MATH")
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=family.characters)
    subsetter.subset(font)
    if "CFF " in font:
        sfnt.convert_to_truetype(font)
    if "hwid" in options.layout_features:
        map_half_width_latin(font)
    sfnt.save(font, name, {glyph: code % HALF_WIDTH_PLANE for code, glyph in by_precedence(font.getBestCmap())})


def by_precedence(glyphs: dict[int, str]) -> list[tuple[int, str]]:
    """Of the characters that share a glyph the lowest comes last, but a radical never follows its ideograph."""
    return sorted(glyphs.items(), key=lambda entry: (0x2E80 <= entry[0] < 0x2FE0, entry[0]), reverse=True)


def copy_licenses(sources: Path) -> None:
    texts = {
        name: (sources / f"deb/usr/share/doc/fonts-{package}/copyright").read_text()
        for name, package in DEBIAN_LICENSES.items()
    }
    for path in sources.glob("npm/*/package/LICENSE_FONT"):
        texts[path.parents[1].name] = path.read_text()
    texts["dingbat-to-unicode"] = (sources / "npm/dingbat-to-unicode/package/LICENSE").read_text()
    open_font_license = texts["gelasio"].split("\n", 1)[1]
    apache_license = Path("/usr/share/common-licenses/Apache-2.0").read_text()
    for name, file, terms in (
        ("STIX-Two-Math", "STIXTwoMath-Regular.otf", open_font_license),
        ("Caladea", "Caladea-Regular.ttf", apache_license),
    ):
        texts[name] = TTFont(sfnt.find(sources, file))["name"].getDebugName(0) + "\n" + terms
    (sfnt.PACKAGE / "licenses").mkdir(exist_ok=True)
    for name, text in texts.items():
        (sfnt.PACKAGE / "licenses" / f"{name.lower()}.txt").write_text(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", type=Path, help="the folder that fetch.sh filled")
    parser.add_argument("metrics", type=Path, help="the folder of measured metrics, one JSON file a face")
    parser.add_argument("families", nargs="*", help="build only these")
    args = parser.parse_args()
    for family in FAMILIES:
        if not args.families or family.name in args.families:
            for style, file in zip(STYLES, family.files):
                build(sfnt.find(args.sources, file), f"{family.name}-{style}", family)
    if not args.families or "symbols" in args.families:
        symbols.build_all(args.sources, args.metrics)
    copy_licenses(args.sources)


if __name__ == "__main__":
    main()
