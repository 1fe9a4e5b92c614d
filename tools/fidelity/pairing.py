"""Judges, without our engine, whether Word exported a PDF from a document, and tags the pair."""

import hashlib
import io
import re
import unicodedata
import zipfile
from collections import Counter
from datetime import datetime, timedelta, timezone
from functools import cached_property
from html import unescape

import pymupdf
from corpus import Row

EXPORTERS = {"windows": "Microsoft® (Office )?Word", "mac": "^(Microsoft )?Word.*Quartz", "online": "^Microsoft Word$"}
MARKUP_TAGS = {
    "table": "<w:tbl>",
    "picture": "<pic:pic|<v:imagedata",
    "list": "<w:numPr>",
    "float": "<wp:anchor|<w:tblpPr",
    "shape": "<wps:wsp",
    "notes": "<w:(foot|end)noteReference",
    "textbox": "<w:txbxContent",
    "frame": "<w:framePr",
    "math": "<m:oMath",
    "chart": "<c:chart",
    "columns": r'<w:cols [^>]*w:num="[2-9]',
    "smartart": "<dgm:relIds",
    "grid": '<w:docGrid w:type="(lines|snap)',
    "ole": "<o:OLEObject",
    "revisions": "<w:(ins|del) ",
    "effects": "<w14:(glow|shadow|reflection|props3d)",
}
SCRIPT_TAGS = {
    "cjk": "[\u3040-\u9fff\uac00-\ud7af]",
    "rtl": "[\u0590-\u06ff]",
    "indic": "[\u0900-\u0dff]",
    "thai": "[\u0e00-\u0e7f]",
    "cyrillic": "[\u0400-\u04ff]",
}
# Text in these scripts does not come out of a PDF as it was typed.
REORDERED = {"rtl", "indic", "thai"}


def folded_letters(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKC", text).casefold() if c.isalnum())


def text_of(xml: str) -> str:
    return folded_letters(unescape("".join(re.findall(r"<w:t(?: [^>]*)?>([^<]*)", xml))))


def metadata(pdf: pymupdf.Document, key: str) -> str:
    return str((pdf.metadata or {}).get(key, ""))


def exporter(pdf: pymupdf.Document) -> str | None:
    made_by = f"{metadata(pdf, 'creator')} {metadata(pdf, 'producer')}".strip()
    return next((word for word, pattern in EXPORTERS.items() if re.search(pattern, made_by)), None)


def exported_at(pdf: pymupdf.Document) -> datetime | None:
    if not (m := re.match(r"D:(\d{14})(?:([+-])(\d\d)'?(\d\d))?", metadata(pdf, "creationDate"))):
        return None
    offset = timedelta(hours=int(m[3] or 0), minutes=int(m[4] or 0)) * (-1 if m[2] == "-" else 1)
    return datetime.strptime(m[1], "%Y%m%d%H%M%S").replace(tzinfo=timezone(offset))


class Candidate:
    def __init__(self, docx: bytes, pdf: pymupdf.Document) -> None:
        self.archive, self.pdf = zipfile.ZipFile(io.BytesIO(docx)), pdf
        self.application = self.part("docProps/app.xml")
        self.has_page_count = f"<Pages>{len(pdf)}<" in self.application

    def part(self, name: str) -> str:
        return self.archive.read(name).decode(errors="replace") if name in self.archive.namelist() else ""

    @cached_property
    def xml(self) -> str:
        return re.sub(r"<mc:Fallback>.*?</mc:Fallback>", "", self.part("word/document.xml"), flags=re.DOTALL)

    @cached_property
    def body(self) -> str:
        return text_of(self.xml)

    @cached_property
    def pages(self) -> list[str]:
        return [folded_letters(page.get_text()) for page in self.pdf.pages()]

    @cached_property
    def scripts(self) -> list[str]:
        return [tag for tag, pattern in SCRIPT_TAGS.items() if len(re.findall(pattern, self.body)) > 50]

    @cached_property
    def saved_starts(self) -> list[bool]:
        """For each page start that Word saved, whether a page of the PDF opens with it."""
        starts = [text_of(piece)[:10] for piece in self.xml.split("<w:lastRenderedPageBreak/>")[1:]]
        return [any(start in page[:260] for page in self.pages[1:]) for start in starts if len(start) == 10]

    def seconds_after_export(self) -> float | None:
        saved = re.search(r"<dcterms:modified[^>]*>([^<]+)", self.part("docProps/core.xml"))
        exported = exported_at(self.pdf)
        if not saved or not exported:
            return None
        return (datetime.fromisoformat(saved[1].replace("Z", "+00:00")) - exported).total_seconds()

    def agrees(self) -> bool:
        if len(self.body) < 300 or "Microsoft" not in self.application or "WPS" in self.application:
            return False
        printed = "".join(self.pages)
        unprinted = (Counter(self.body) - Counter(printed)).total()
        if len(self.saved_starts) > 3 * len(self.pdf):
            return False
        if REORDERED.intersection(self.scripts):
            return unprinted <= 0.12 * len(self.body) and self.has_page_count
        paragraphs = [p for p in map(text_of, self.xml.split("</w:p>")) if len(p) >= 12]
        return (
            unprinted <= 0.002 * len(self.body)
            and sum(p[:12] in printed and p[-12:] in printed for p in paragraphs) >= 0.96 * len(paragraphs)
            and sum(self.saved_starts) >= 0.8 * len(self.saved_starts)
        )

    def agrees_closely(self, is_saved_later: bool) -> bool:
        """The PDF has no more text than the document accounts for, and every saved page start holds."""
        others = sum(
            len(text_of(self.part(name))) * (len(self.pdf) if re.search("header|footer", name) else 1)
            for name in self.archive.namelist()
            if re.fullmatch(r"word/(header|footer|footnotes|endnotes)\d*\.xml", name)
        )
        numbers = 2 * self.xml.count("<w:numPr>") + 3 * len(self.pdf)
        surplus = sum(map(len, self.pages)) - len(self.body) - others - numbers
        return (
            not REORDERED.intersection(self.scripts)
            and surplus <= 0.004 * len(self.body)
            and all(self.saved_starts)
            and not (is_saved_later and len(self.saved_starts) < 2)
        )

    def tags(self) -> list[str]:
        fonts = self.pdf.get_page_fonts(0) + self.pdf.get_page_fonts(len(self.pdf) - 1)
        tags = ["real", *self.scripts, *(tag for tag, pattern in MARKUP_TAGS.items() if re.search(pattern, self.xml))]
        tags += ["legacy"] * (not re.search(r'"compatibilityMode"[^>]*w:val="15"', self.part("word/settings.xml")))
        tags += ["vml"] * ("<w:pict" in self.xml)
        tags += ["metafile"] * any(name.endswith((".emf", ".wmf")) for name in self.archive.namelist())
        return tags + ["aptos"] * any("Aptos" in font[3] for font in fonts)


def judge(docx: bytes, pdf: pymupdf.Document) -> Row | None:
    """A pair's `tags` and `pages`, and as `text` a hash of its opening, by which copies are known."""
    candidate = Candidate(docx, pdf)
    if (delay := candidate.seconds_after_export()) is None:
        return None
    is_apart = not -3600 < delay < 600
    if (is_apart and not candidate.has_page_count) or not candidate.agrees():
        return None
    if is_apart and not candidate.agrees_closely(is_saved_later=delay > 0):
        return None
    return {
        "tags": " ".join(candidate.tags() + ["apart"] * is_apart),
        "pages": str(len(pdf)),
        "text": hashlib.sha1(candidate.body[:1500].encode()).hexdigest()[:12],
    }
