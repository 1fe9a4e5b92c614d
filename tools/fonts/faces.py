"""Builds the bundled faces, and their licences, from the upstream fonts."""

from collections.abc import Iterable
from dataclasses import dataclass

import glyph_meanings
import licences
import sfnt
import symbols
from fontTools import subset
from fontTools.ttLib import TTFont
from sources import Sources

STYLES = ("Regular", "Bold", "Italic", "BoldItalic")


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
HEBREW = ranges("20 590-5FF 200C-200F 20AA 25CC FB1D-FB4F")
CJK_SHARED = ranges("20-17F 370-45F 2000-27BF 2E80-33FF FE10-FE6F FF00-FFEF")
JAPANESE = CJK_SHARED | repertoire("cp932", "shift_jis")
COMMON_BIG5 = frozenset(code for code in repertoire("big5") if chr(code).encode("big5") < b"\xc7")
COMMON_GB2312 = frozenset(code for code in repertoire("gb2312") if chr(code).encode("gb2312") < b"\xd8")
HANGUL = ranges("20-17F 1100-11FF 2000-206F 3000-303F 3130-318F 3200-327F AC00-D7A3 FF00-FFEF")
COMMON_HANGUL = frozenset(code for code in HANGUL if len(chr(code).encode("euc_kr", "ignore")) in (1, 2))
TEXT_FEATURES = "kern liga dlig hlig mark mkmk ccmp onum lnum pnum tnum ss01 ss02 ss03 ss04 ss05"
CJK_FEATURES = "vert hwid ccmp ljmo vjmo tjmo"
# The fonts that these stand in for are measured letter by letter, so ligatures of choice are left out.
ARABIC_FEATURES = "ccmp isol init medi fina rlig mark mkmk"


@dataclass(frozen=True)
class Family:
    name: str
    package: str
    files: tuple[str, ...]  # in the order of STYLES; the engine synthesises the styles that are left out
    characters: frozenset[int] = TEXT
    features: str = TEXT_FEATURES


def styled(pattern: str, styles: Iterable[str] = STYLES) -> tuple[str, ...]:
    return tuple(pattern.format(style) for style in styles)


def google(name: str, upstream: str, count: int, characters: frozenset[int], features: str = TEXT_FEATURES) -> Family:
    styles = ("400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic")[:count]
    files = styled(upstream.replace(" ", "") + "_{}.ttf", styles)
    return Family(name, upstream.lower().replace(" ", "-"), files, characters, features)


def gyre(name: str, upstream: str, count: int = 4, features: str = TEXT_FEATURES) -> Family:
    return Family(
        name, "tex-gyre", styled(f"texgyre{upstream}-{{}}.otf", map(str.lower, STYLES[:count])), LATIN, features
    )


def noto(name: str, upstream: str = "", count: int = 1, features: str = "*") -> Family:
    files = styled(f"Noto{upstream or 'Sans' + name}-{{}}.ttf", STYLES[:count])
    return Family(name, "noto", files, EVERYTHING, features)


PACKS = {
    "western": (
        Family("Humanist", "carlito", styled("Carlito-{}.ttf")),
        Family("Transitional", "caladea", styled("Caladea-{}.ttf"), LATIN),
        Family("Sans", "liberation", styled("LiberationSans-{}.ttf"), TEXT | ranges("590-5FF FB1D-FB4F")),
        Family("Serif", "liberation", styled("LiberationSerif-{}.ttf")),
        Family("Mono", "liberation", styled("LiberationMono-{}.ttf", STYLES[:2]), TEXT | ranges("590-5FF FB1D-FB4F")),
        gyre("Typewriter", "cursor", features="mark mkmk"),
        google("Grotesque", "Hanken Grotesk", 4, LATIN),
        google("ScreenSerif", "Gelasio", 4, LATIN),
        Family("ScreenSans", "dejavu", ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")),
        Family("Console", "dejavu", ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf"), features="mark mkmk"),
        google("Interface", "Open Sans", 4, TEXT),
        google("Code", "Inconsolata", 2, LATIN, "mark mkmk"),
        google("OldStyle", "EB Garamond", 4, TEXT - ranges("1F00-1FFF"), "kern mark mkmk onum lnum"),
        gyre("Geometric", "adventor", 2),
        gyre("Renaissance", "pagella"),
        gyre("Schoolbook", "schola"),
        gyre("Bookish", "bonum"),
        Family("Chancery", "tex-gyre", ("texgyrechorus-mediumitalic.otf",), LATIN),
        Family("Casual", "comic-neue", ("ComicNeue_700Bold.ttf",), LATIN),
        google("Black", "Archivo Black", 1, LATIN),
        google("Poster", "Anton", 1, LATIN),
        google("Slab", "Zilla Slab", 2, LATIN, "mark mkmk"),
        google("Script", "Dancing Script", 1, LATIN, "mark mkmk"),
        google("Condensed", "Barlow Condensed", 2, LATIN, "mark mkmk"),
        Family("Math", "stix-two-math", ("STIXTwoMath-Regular.otf",), EVERYTHING, "ssty dtls flac"),
        Family(
            "Signs",
            "dejavu",
            ("DejaVuSans.ttf",),
            EVERYTHING - ranges("590-7FF E80-EFF E000-FAFF FB1D-FDFF FE70-FEFE"),
            "mark",
        ),
        noto("Pictographs", "SansSymbols2"),
        noto("Enclosed", "SansSymbols"),
    ),
    "scripts": (
        google("Emoji", "Noto Emoji", 1, EVERYTHING, "*"),
        Family("ColourEmoji", "twemoji", ("twemoji.woff2",), EVERYTHING | ranges("E0020-E007F"), "*"),
        noto("Naskh", "NaskhArabic", 2, ARABIC_FEATURES),
        noto("Arabic", count=2, features=ARABIC_FEATURES + " locl"),
        google("HebrewSerif", "Frank Ruhl Libre", 2, HEBREW, "*"),
        google("HebrewBook", "David Libre", 2, HEBREW, "*"),
        noto("Thai", "SerifThai", 2),
        google("LoopedThai", "Sarabun", 2, LATIN | ranges("E00-E7F"), "ccmp locl mark mkmk"),
        noto("Devanagari", count=2),
        *map(noto, ("Bengali", "Gurmukhi", "Gujarati", "Oriya", "Tamil", "Telugu", "Kannada", "Malayalam", "Sinhala")),
        *map(noto, ("Lao", "Khmer", "Myanmar", "Ethiopic", "Thaana", "Syriac", "Mongolian")),
        noto("Tibetan", "SerifTibetan"),
    ),
    "japanese-korean": (
        google("GothicJP", "Noto Sans JP", 1, JAPANESE, CJK_FEATURES),
        google("MinchoJP", "Noto Serif JP", 1, JAPANESE, CJK_FEATURES),
        google("GothicKR", "Noto Sans KR", 1, HANGUL, CJK_FEATURES),
        google("MyeongjoKR", "Noto Serif KR", 1, COMMON_HANGUL, "vert hwid"),
    ),
    "simplified-chinese": (
        google("HeiSC", "Noto Sans SC", 1, CJK_SHARED | repertoire("gbk", "big5", "euc_kr"), CJK_FEATURES),
        google("SongSC", "Noto Serif SC", 1, CJK_SHARED | repertoire("gb2312"), CJK_FEATURES),
    ),
    "more-chinese": (
        google("HeiTC", "Noto Sans TC", 1, CJK_SHARED | COMMON_BIG5, CJK_FEATURES),
        google("MingTC", "Noto Serif TC", 1, CJK_SHARED | COMMON_BIG5, CJK_FEATURES),
        google("HeiRare", "Noto Sans SC", 1, ranges("20 3400-4DBF"), ""),
        Family("Kai", "lxgw-wenkai", ("LXGWWenKai-Regular.ttf",), CJK_SHARED | COMMON_GB2312 | COMMON_BIG5, "vert"),
    ),
}


def map_half_width_latin(font: TTFont) -> None:
    gsub = font["GSUB"].table
    features = [record.Feature for record in gsub.FeatureList.FeatureRecord if record.FeatureTag == "hwid"]
    half_width: dict[str, str] = {}
    for index in features[0].LookupListIndex if features else ():
        for table in gsub.LookupList.Lookup[index].SubTable:
            half_width |= getattr(table, "ExtSubTable", table).mapping
    glyphs = font.getBestCmap()
    full = type(font["cmap"].tables[0]).newSubtable(12)
    full.platformID, full.platEncID, full.language = 3, 10, 0
    full.cmap = glyphs | {
        glyph_meanings.HALF_WIDTH_PLANE + code: half_width.get(glyphs[code], glyphs[code]) for code in range(0x20, 0x7F)
    }
    font["cmap"].tables = [full]


def trimmed(font: TTFont, family: Family) -> TTFont:
    options = subset.Options(hinting=False, notdef_outline=True, name_IDs=sfnt.NOTICE_NAME_IDS)
    options.layout_features = family.features.split()
    options.drop_tables += ["kern", "vhea", "vmtx", "VORG", "BASE", "STAT", "gasp", "FFTM", "meta", "TTFA"]
    if family.name != "Math":
        options.drop_tables.append("MATH")
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=family.characters)
    subsetter.subset(font)
    font.flavor = None
    if "CFF " in font:
        sfnt.convert_to_truetype(font)
    if "vert" in options.layout_features:
        map_half_width_latin(font)
    return font


def write_pack_source(pack: str) -> None:
    files = sorted((sfnt.PACKS / pack / "faces").glob("*.ttf"))
    arms = "".join(f'        "{file.stem}" => include_bytes!("../faces/{file.name}"),\n' for file in files)
    (sfnt.PACKS / pack / "src/lib.rs").write_text(
        "//! A pack of faces, written by `tools/fonts/generate.py`. Internal to `docx2pdf`.\n\n"
        "pub fn face(file: &str) -> Option<&'static [u8]> {\n"
        f"    Some(match file {{\n{arms}        _ => return None,\n    }})\n}}\n"
    )


def build(sources: Sources, names: list[str]) -> None:
    """Builds the named families, or all. `symbols` names the stand-ins for the symbol fonts."""
    for pack, families in PACKS.items():
        for family in (family for family in families if not names or family.name in names):
            for style, file in zip(STYLES, family.files):
                font = trimmed(TTFont(sources.find(family.package, file), recalcTimestamp=False), family)
                sfnt.save(font, pack, f"{family.name}-{style}", glyph_meanings.of(font))
            licences.copy(sources, family.package, pack)
    if not names or "symbols" in names:
        symbols.build_all(sources)
    for pack in PACKS:
        write_pack_source(pack)
