"""The fidelity tools, on PDFs, documents and repositories that are made here."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import cache
import pymupdf
import pytest
from causes import find_departures
from conversion import Converted
from corpus import read_table
from letters import read_pdf
from matching import match_lines, placed_by_page
from measures import score_document
from page_starts import compare, saved_marks
from paragraphs import Document, Paragraph, Section, locate
from switches import settings_without

TOOLS = Path(__file__).parents[2] / "tools" / "fidelity"
# Each has 40 letters.
LINES = [" ".join(f"{letter * 4}{n}" for n in range(8)) for letter in "abcdefgh"]


def column(texts, top=100):
    return [(72, top + 14 * n, text) for n, text in enumerate(texts)]


def write_pdf(path, *pages, **metadata):
    with pymupdf.open() as pdf:
        for lines in pages:
            page = pdf.new_page()
            for x, y, text in lines:
                page.insert_text((x, y), text)
        pdf.set_metadata(metadata)
        pdf.save(path)
    return path


def write_docx(path, runs):
    with zipfile.ZipFile(path, "w") as docx:
        docx.writestr("word/document.xml", f'<w:document xmlns:w="w"><w:p><w:r>{runs}</w:r></w:p></w:document>')
        docx.writestr("docProps/app.xml", "<Application>Microsoft Office Word</Application>")
        docx.writestr("docProps/core.xml", "<dcterms:modified>2024-05-01T10:00:00Z</dcterms:modified>")
    return path


def run(tool, *arguments):
    return subprocess.run([sys.executable, TOOLS / tool, *arguments], capture_output=True, text=True, check=False)


def test_letters_count_as_placed_within_two_points(tmp_path):
    word = write_pdf(tmp_path / "word.pdf", column(LINES))
    ours = write_pdf(tmp_path / "ours.pdf", column(LINES[:6], 101.9) + column(LINES[6:], 100 + 6 * 14 + 2.1))
    scores = score_document(cache.Cache(), False, word, Converted(ours, None))
    assert [scores[name] for name in ("placed", "lines", "text", "pages", "exact")] == [0.75, 1, 1, 1, 0]
    assert score_document(cache.Cache(), False, word, Converted(word, None))["look"] == 1
    assert score_document(cache.Cache(), False, word, Converted(ours, "failed"))["placed"] == 0


def test_the_cache_serves_only_unchanged_files(tmp_path, monkeypatch):
    word, ours = (write_pdf(tmp_path / name, column(LINES)) for name in ("word.pdf", "ours.pdf"))

    def placed():
        return score_document(cache.Cache(tmp_path / "cache"), True, word, Converted(ours, None))["placed"]

    assert placed() == 1
    monkeypatch.setattr(cache, "read_pdf", lambda _: pytest.fail("Word's PDF was read again"))
    write_pdf(ours, column(LINES, 105))
    assert placed() == 0
    monkeypatch.setattr("measures.read_pdf", lambda _: pytest.fail("our PDF was read again"))
    assert placed() == 0


def test_a_round_counts_each_owners_first_pairs(tmp_path):
    owners = {"d": "Ann/x", "a": "ann/x", "c": "ann/y", "b": "ann/y", "e": "bo/x"}
    (tmp_path / "index.tsv").write_text("name\ttags\trepo\n" + "".join(f"{n}\treal\t{r}\n" for n, r in owners.items()))
    for name in owners:
        write_pdf(tmp_path / f"{name}.pdf", column(LINES))
    run("score.py", tmp_path, "--pdfs", tmp_path, "--quick", "--per-owner", "3", "--save", tmp_path / "scores.json")
    assert sorted(json.loads((tmp_path / "scores.json").read_text())) == ["a", "b", "c", "e"]


def test_our_pdfs_never_replace_words(tmp_path):
    (tmp_path / "index.tsv").write_text("name\ttags\na\treal\n")
    write_docx(tmp_path / "a.docx", "")
    before = write_pdf(tmp_path / "a.pdf", column(LINES)).read_bytes()
    assert "would replace" in run("score.py", tmp_path, "--keep", tmp_path, "--run", "cp {in} {out}").stderr
    assert (tmp_path / "a.pdf").read_bytes() == before


@pytest.mark.parametrize(
    ("pages", "in_table", "kind", "line"),
    [
        ([column(LINES[:4]) + column(LINES[4:], 161)], False, "gap", 4),
        ([column(LINES[:4]) + column(LINES[4:], 161)], True, "table", 4),
        ([column(LINES[:2]) + column(LINES[2:], 131)], False, "line height", 2),
        ([column(LINES[:7]), column(LINES[7:])], False, "page foot", 7),
        ([column([LINES[0][:-6], LINES[0][-5:], *LINES[1:]])], False, "break", 0),
        ([[(272, 100, LINES[0]), *column(LINES[1:], 114)]], False, "width", 0),
    ],
)
def test_a_departure_has_its_kind_place_and_cost(tmp_path, pages, in_table, kind, line):
    word, ours = read_pdf(write_pdf(tmp_path / "w.pdf", column(LINES))), read_pdf(write_pdf(tmp_path / "o.pdf", *pages))
    paragraphs = [Paragraph("body", 0, in_table, False, " ".join(lines), []) for lines in (LINES[:4], LINES[4:])]
    document = Document("", [Section(842, 72, 72, "")], paragraphs)
    matches = match_lines(word, ours, placed_by_page(word, ours))
    first = find_departures(document, matches, locate(document, [match.word for match in matches]))[0]
    assert (first.kind, first.match, first.paragraph) == (kind, matches[line], line // 4)
    assert first.cost == sum(match.misplaced for match in matches) > 0


@pytest.mark.parametrize(("first_page", "agreeing"), [(3, 0), (4, 1), (5, 0)])
def test_a_saved_page_start_agrees_only_at_the_same_line(tmp_path, first_page, agreeing):
    halves = [f"<w:t>{' '.join(lines)}</w:t>" for lines in (LINES[:4], LINES[4:])]
    docx = write_docx(tmp_path / "a.docx", "<w:lastRenderedPageBreak/>".join(halves))
    pdf = write_pdf(tmp_path / "a.pdf", column(LINES[:first_page]), column(LINES[first_page:]))
    assert compare(docx, saved_marks(docx), Converted(pdf, None))[1:3] == (agreeing, 1)


def make_repository(folder, producer):
    folder.mkdir(parents=True)
    write_docx(folder / "report.docx", f"<w:t>{folder.parent.name} {' '.join(LINES)}</w:t>")
    lines = column([folder.parent.name, *LINES])
    write_pdf(folder / "report.pdf", lines, producer=producer, creationDate="D:20240501100100")
    for words in (["init"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Add"]):
        subprocess.run(["git", "-C", folder, *words], check=True, capture_output=True)


def test_pairs_are_found_recorded_and_laid_out_again(tmp_path):
    for owner, producer in (("new", "Microsoft® Word"), ("used", "Microsoft® Word"), ("other", "LibreOffice")):
        make_repository(tmp_path / "host" / owner / "docs", producer)
        (tmp_path / "clones" / f"{owner}+docs").mkdir(parents=True)
        (tmp_path / "clones" / f"{owner}+docs" / "repo").symlink_to(tmp_path / "host" / owner / "docs")
    (tmp_path / "known.tsv").write_text("source\ngithub.com/Used/else: a.docx\n")
    found, again, manifest = tmp_path / "found", tmp_path / "again", ("--manifest", tmp_path / "manifest.tsv")
    run("find_pairs.py", tmp_path / "clones", found, "--known", tmp_path / "known.tsv")
    assert [(row["repo"], row["path"]) for row in read_table(found / "index.tsv")] == [("new/docs", "report.docx")]

    for round_name in "12":
        run("manifest.py", *manifest, "add", round_name, found / "index.tsv")
    assert [row["round"] for row in read_table(manifest[1])] == ["1"]
    run("manifest.py", *manifest, "lay-out", "1", tmp_path / "fresh", again, "--host", tmp_path / "host")
    assert {f.name: f.read_bytes() for f in again.iterdir()} == {f.name: f.read_bytes() for f in found.iterdir()}

    gone = run("manifest.py", *manifest, "lay-out", "1", tmp_path / "none", again, "--host", tmp_path / "empty")
    assert gone.returncode == 1 and "not found: new/docs" in gone.stderr


def test_each_setting_that_is_on_is_turned_off_alone():
    stated = '<w:compatSetting w:name="compatibilityMode" w:val="15"/><w:compatSetting w:name="a" w:val="0"/>'
    xml = f'<w:mirrorMargins/><w:compat><w:noLeading/><w:compatSetting w:name="b" w:val="1"/>{stated}</w:compat>'
    assert settings_without(xml) == {
        "noLeading": xml.replace("<w:noLeading/>", '<w:compatSetting w:name="noLeading" w:val="0"/>'),
        "b": xml.replace('"b" w:val="1"', '"b" w:val="0"'),
    }
