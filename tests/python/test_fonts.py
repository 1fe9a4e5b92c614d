"""Fonts that documents carry and callers supply, and colour emoji, in the finished files."""

import io
import warnings
import zipfile
from pathlib import Path

import docx2pdf
import pymupdf
import pytest
from fontTools import varLib
from fontTools.designspaceLib import DesignSpaceDocument
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from PIL import Image

FILES = Path(__file__).parents[1] / "files" / "fonts"
RARE = "𠮷"


def convert(docx, **options):
    """The first page, and the warnings."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        pdf = docx2pdf.to_pdf(docx, system_fonts=False, **options)
    return pymupdf.open(stream=pdf)[0], [str(warning.message) for warning in caught]


def stored(name):
    return (FILES / f"{name}.docx").read_bytes()


def document(*runs):
    """A paragraph for each font, run properties and text, at 100 pt."""
    body = "".join(
        f'<w:p><w:r><w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}"/>{more}<w:sz w:val="200"/></w:rPr>'
        f"<w:t>{text}</w:t></w:r></w:p>"
        for font, more, text in runs
    )
    file = io.BytesIO()
    with zipfile.ZipFile(FILES / "emoji-colour.docx") as model, zipfile.ZipFile(file, "w") as out:
        for name in model.namelist():
            text = model.read(name).decode()
            out.writestr(
                name,
                text.split("<w:body>")[0] + f"<w:body>{body}</w:body></w:document>" if "<w:body>" in text else text,
            )
    return file.getvalue()


def spans(page):
    return [span for block in page.get_text("dict")["blocks"] for line in block["lines"] for span in line["spans"]]


def widths(page):
    return [round(span["bbox"][2] - span["bbox"][0]) for span in spans(page)]


def box_font(advance, family, style="Regular", typographic=None, weight=400):
    """Its A and its one ideograph are boxes of this advance, in 1000ths of an em."""
    pen = TTGlyphPen(None)
    pen.moveTo((50, 0))
    for corner in ((50, 700), (advance - 50, 700), (advance - 50, 0)):
        pen.lineTo(corner)
    pen.closePath()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder([".notdef", "space", "box"])
    builder.setupCharacterMap({0x20: "space", 0x41: "box", ord(RARE): "box"})
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "space": TTGlyphPen(None).glyph(), "box": pen.glyph()})
    builder.setupHorizontalMetrics({".notdef": (500, 0), "space": (250, 0), "box": (advance, 50)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    names = {"familyName": family, "styleName": style, "psName": f"{family}-{style}".replace(" ", "")}
    builder.setupNameTable(names | ({"typographicFamily": typographic} if typographic else {}), mac=False)
    builder.setupOS2(usWinAscent=800, usWinDescent=200, usWeightClass=weight, fsType=0, fsSelection=style == "Italic")
    builder.setupPost()
    builder.updateHead(macStyle=2 * (style == "Italic"))
    return builder.font


def test_a_name_means_name_id_1(tmp_path):
    box_font(300, "Open Sans Light", typographic="Open Sans", weight=300).save(tmp_path / "light.ttf")
    page, _ = convert(document(("Open Sans Light", "", "A"), ("Open Sans", "", "A")), font_dirs=[tmp_path])
    assert widths(page) == [30, 63]


def test_a_semibold_has_its_real_italic(tmp_path):
    for advance, style in ((400, "Regular"), (350, "Italic")):
        box_font(advance, "House Semibold", style, "House", 600).save(tmp_path / f"{style}.ttf")
    page, _ = convert(document(("House Semibold", "", "A"), ("House Semibold", "<w:i/>", "A")), font_dirs=[tmp_path])
    assert widths(page) == [40, 35]


def test_a_variable_font_has_its_named_instances(tmp_path):
    space = DesignSpaceDocument()
    space.addAxisDescriptor(name="Weight", tag="wght", minimum=100, default=100, maximum=900)
    for weight in (100, 900):
        space.addSourceDescriptor(
            font=box_font(200 + weight, "House Thin", typographic="House"), location={"Weight": weight}
        )
    for name, weight in (("Thin", 100), ("Regular", 400), ("Bold", 700), ("Black", 900)):
        space.addInstanceDescriptor(styleName=name, location={"Weight": weight})
    varLib.build(space)[0].save(tmp_path / "variable.ttf")
    runs = (("House Thin", "", "A"), ("House", "", "A"), ("House", "<w:b/>", "A"), ("House Black", "", "A"))
    page, said = convert(document(*runs), font_dirs=[tmp_path])
    assert (widths(page), said) == ([30, 60, 90, 110], [])


@pytest.mark.parametrize("flavor", ["woff", "woff2"])
def test_web_fonts_are_read(tmp_path, flavor):
    font = box_font(450, "House")
    font.flavor = flavor
    font.save(tmp_path / f"house.{flavor}")
    assert widths(convert(document(("House", "", "A")), font_dirs=[tmp_path])[0]) == [45]


def test_an_ideograph_beyond_the_bundle_comes_from_a_supplied_font(tmp_path):
    assert ["U+20BB7" in message for message in convert(stored("rare-scripts"))[1]].count(True) == 1
    box_font(1000, "House").save(tmp_path / "house.ttf")
    page, said = convert(stored("rare-scripts"), font_dirs=[tmp_path])
    assert RARE in page.get_text() and not any("no font has" in message for message in said)


def test_an_embedded_subset_is_completed_by_its_own_font():
    page, said = convert(stored("embedded-subset"))
    fonts = [font[3] for font in page.get_fonts()]
    assert said == [] and any("CourierNew" in font for font in fonts)
    assert not any("Arial" in font for font in fonts)


def test_a_symbol_map_may_start_at_the_space():
    page, said = convert(stored("font-symbol-cmap"))
    assert said == [] and len(page.get_fonts()) == 1 and "Docx" not in page.get_fonts()[0][3]


def test_a_restricted_font_is_drawn_but_not_embedded():
    page, said = convert(stored("fstype-restricted"))
    program = TTFont(io.BytesIO(page.parent.extract_font(page.get_fonts()[0][0])[3]))
    assert len(program.reader["glyf"]) <= 2
    assert len(page.get_drawings()) == 3 and page.get_text().strip() == "abc"
    assert len(said) == 1 and "may not be embedded" in said[0]


def test_vietnamese_takes_the_themes_own_faces():
    page, _ = convert(stored("theme-font-lang"))
    # A span has only the start of its font's name.
    whole = {font[3].split("+")[-1] for font in page.get_fonts()}
    fonts = [name.split("-as-")[1] for span in spans(page) for name in whole if name.startswith(span["font"])]
    assert fonts[0].startswith("TimesNewRoman") and fonts[-1].startswith("Arial")


def test_emoji_are_in_colour_in_every_format_and_copy_as_text():
    docx = document(("Segoe UI Emoji", "", "🔴🟡🟢"))
    page, pages = convert(docx)[0], docx2pdf.layout(docx, system_fonts=False)
    assert page.get_text().strip() == "🔴🟡🟢"
    in_svg = pymupdf.open(stream=pages.svg(1).encode(), filetype="svg")[0]
    for png in (page.get_pixmap().tobytes(), in_svg.get_pixmap().tobytes(), pages.png(1)):
        colours = [
            colour for count, colour in Image.open(io.BytesIO(png)).convert("RGB").getcolors(1 << 20) if count > 2000
        ]
        assert any(r > 200 and g < 80 for r, g, _ in colours)
        assert any(r > 200 and g > 180 > b for r, g, b in colours)
        assert any(g > 160 > r for r, g, _ in colours)


def test_a_key_cap_holds_its_digit_and_clears_the_next_letter():
    page, _ = convert(stored("emoji-keycap"))
    cap, digit = (drawing["rect"] for drawing in page.get_drawings()[:2])
    assert cap.contains(digit) and cap.x1 <= page.search_for("Start")[0].x0
    assert page.get_text().startswith("1")
