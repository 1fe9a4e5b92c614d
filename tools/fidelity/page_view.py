"""Shows one page beside Word's, line by line and as a picture."""

import sys
import tempfile
from pathlib import Path

from ink import draw_side_by_side
from letters import read_pdf
from matching import match_lines, placed_by_page

# A page with a smaller share of its letters in place is taken to differ.
AGREES_FROM = 0.97


def show_page(word_pdf: Path, our_pdf: Path, number: int | None) -> None:
    word, ours = read_pdf(word_pdf), read_pdf(our_pdf)
    placed = placed_by_page(word, ours)
    shares = [len(hits) / len(set(page.chars)) if page.chars else 1.0 for hits, page in zip(placed, word)]
    print("placed by page:", " ".join(f"{100 * s:.0f}" for s in shares), f"(we have {len(ours)} pages)")
    index = number - 1 if number else next((i for i, share in enumerate(shares) if share < AGREES_FROM), 0)
    if not 0 <= index < len(word):
        sys.exit(f"Word's PDF has {len(word)} pages")
    print(f"page {index + 1}, Word's lines; * is misplaced; offsets are ours minus Word's, in pt")
    print(f"  {'x':>6} {'y':>6} {'dx':>7} {'dy':>7} {'dwidth':>7}  font, text")
    for match in match_lines(word, ours, placed):
        if match.word.page == index:
            first, offsets = match.word.chars[0], f"{'no such line':>23}"
            if match.ours and match.is_whole:
                offsets = f"{match.dx:7.2f} {match.dy:7.2f} {match.dwidth:7.2f}"
                offsets += f" on page {match.ours.page + 1}" if match.dpage else ""
            place = f"{'*' if match.misplaced else ' '} {first.x:6.1f} {first.y:6.1f}"
            print(f"{place} {offsets}  {first.font} {first.size:.1f}, {match.word.text[:40]}")
    picture = Path(tempfile.mkdtemp(prefix="fidelity-"), f"{word_pdf.stem}.png")
    draw_side_by_side(word_pdf, our_pdf, index, picture)
    print(f"Word | ours | overlay (red: Word only, blue: ours only): {picture}")
