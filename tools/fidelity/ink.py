"""Compares the pictures of pages."""

from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import pymupdf
from letters import Page
from numpy.typing import NDArray

PIXEL_DPI = 48
COLOUR_TOLERANCE = 56
# With fewer inked pixels than this, there is nothing to score.
LEAST_INK = 500

Array = NDArray[Any]
Shape = tuple[int, int, int]


def pixels(document: pymupdf.Document, index: int, shape: Shape, dpi: int) -> Array:
    """A page that the document lacks is white."""
    canvas = np.full(shape, 255, np.int16)
    if index < len(document):
        pix = document[index].get_pixmap(dpi=dpi, annots=False)
        image = np.frombuffer(pix.samples, np.uint8).reshape(pix.h, pix.w, 3)[: shape[0], : shape[1]]
        canvas[: image.shape[0], : image.shape[1]] = image
    return canvas


def canvas_shape(page: pymupdf.Page, dpi: int) -> Shape:
    return int(page.rect.height * dpi / 72), int(page.rect.width * dpi / 72), 3


def darkest(colours: Array) -> Array:
    channel: Array = np.minimum(np.minimum(colours[..., 0], colours[..., 1]), colours[..., 2])
    return channel


def ink_matches(a: Array, b: Array) -> tuple[Array, Array, Array]:
    """The inked pixels of a, and for each whether b has like-coloured ink within one pixel."""
    ys, xs = np.nonzero(darkest(a) < 245)
    colours, padded = a[ys, xs], np.pad(b, ((1, 1), (1, 1), (0, 0)), constant_values=255)
    found = np.zeros(len(ys), bool)
    for dy, dx in sorted(np.ndindex(3, 3), key=lambda offset: offset != (1, 1)):
        left = np.flatnonzero(~found)
        other = padded[ys[left] + dy, xs[left] + dx]
        found[left] = (darkest(other) < 250) & (darkest(-np.abs(other - colours[left])) >= -COLOUR_TOLERANCE)
    return ys, xs, found


def outside_text(texts: list[list[Page]], index: int, shape: Shape) -> Array:
    outside = np.ones(shape[:2], bool)
    for box in (box for text in texts if index < len(text) for box in text[index].text_boxes):
        x0, y0, x1, y1 = (max(0, int(v * PIXEL_DPI / 72)) for v in box)
        outside[max(0, y0 - 1) : y1 + 2, max(0, x0 - 1) : x1 + 2] = False
    return outside


def compare_ink(word_pdf: Path, our_pdf: Path, texts: list[list[Page]]) -> dict[str, float | None]:
    """The scores `look` and `art`."""
    found: Counter[str] = Counter()
    inked: Counter[str] = Counter()
    with pymupdf.open(word_pdf) as word, pymupdf.open(our_pdf) as ours:
        for n in range(max(len(word), len(ours))):
            shape = canvas_shape(word[n if n < len(word) else 0], PIXEL_DPI)
            images = [pixels(document, n, shape, PIXEL_DPI) for document in (word, ours)]
            outside = outside_text(texts, n, shape)
            for a, b in (images, images[::-1]):
                ys, xs, hit = ink_matches(a, b)
                art = outside[ys, xs]
                found.update(look=int(hit.sum()), art=int(hit[art].sum()))
                inked.update(look=len(hit), art=int(art.sum()))
    return {k: found[k] / inked[k] if inked[k] >= LEAST_INK else None for k in ("look", "art")}


def draw_side_by_side(word_pdf: Path, our_pdf: Path, index: int, picture: Path) -> None:
    """Word's page, ours, and both together: what only Word has is red, and what only we have is blue."""
    with pymupdf.open(word_pdf) as word, pymupdf.open(our_pdf) as ours:
        shape = canvas_shape(word[index], 72)
        a, b = (pixels(document, index, shape, 72) for document in (word, ours))
    overlay = np.dstack([b.mean(axis=2), np.minimum(a, b).mean(axis=2), a.mean(axis=2)])
    sheet = np.hstack([a, b, overlay]).astype(np.uint8)
    pymupdf.Pixmap(pymupdf.csRGB, sheet.shape[1], sheet.shape[0], sheet.tobytes(), False).save(picture)
