"""Advances that the measured tables lack, in thousandths of an em."""

import unicodedata

# Arial and Times New Roman share their Arabic. Letters that differ only in their dots share their advances:
# isolated, final, initial and medial.
ARABIC_SHAPES = {
    "ء": (413,),
    "اآأإ": (207, 229),
    "بتثپ": (713, 713, 244, 244),
    "ة": (282, 375),
    "جحخچ": (563, 526, 530, 530),
    "دذ": (337, 337),
    "رزژ": (489, 489),
    "سش": (821, 821, 531, 531),
    "صض": (1098, 1098, 846, 846),
    "طظ": (582, 582, 582, 582),
    "عغ": (544, 450, 526, 394),
    "ف": (789, 789, 268, 263),
    "ق": (582, 582, 268, 263),
    "ك": (601, 601, 394, 394),
    "ل": (506, 506, 207, 207),
    "م": (338, 338, 394, 394),
    "ن": (526, 526, 244, 244),
    "ه": (282, 375, 450, 394),
    "وؤ": (432, 432),
    "ىيئی": (638, 588, 244, 244),
}
LAM_ALEF = (544, 601)
TATWEEL = 207
FORMS = ("<isolated>", "<final>", "<initial>", "<medial>")


def arabic() -> dict[str, int]:
    """By letter, and by the presentation form of each of its shapes."""
    shapes = {letter: advances for letters, advances in ARABIC_SHAPES.items() for letter in letters}
    shapes |= {"ل" + alef: LAM_ALEF for alef in "اآأإ"}
    advances = {letter: forms[0] for letter, forms in shapes.items() if len(letter) == 1} | {"ـ": TATWEEL}
    for form in map(chr, (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD))):
        position, *codes = unicodedata.decomposition(form).split() or [""]
        if forms := shapes.get("".join(chr(int(code, 16)) for code in codes)):
            advances[form] = forms[FORMS.index(position)]
    return advances


# As in the PDF that Word exported from a Korean document.
GULIM_WIDTHS = {
    "l": 231, "ij": 241, "I": 270, "t": 313, " r": 333, ",.:;": 334, "f": 342, "\"()": 375, "/": 417, "kvxy": 500,
    "s": 525, "L": 543, "a": 562, "e": 567, "u": 570, "h": 571, "c": 572, "012345689": 574, "n": 580, "F": 596,
    "bdgopq": 605, "-EXY": 625, "S": 633, "P": 637, "A": 646, "B": 677, "N": 699, "C": 718, "D": 722, "w": 750,
    "O": 770, "Q": 773, "M": 813, "m": 861, "%": 875,
}  # fmt: skip
GULIM = {c: advance for characters, advance in GULIM_WIDTHS.items() for c in characters}

SUPPLEMENTS = {"arial": arabic(), "timesnewroman": arabic(), "gulim": GULIM}
