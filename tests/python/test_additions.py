"""Attachments, invoices, watermarks, metadata and appended documents, as other programs read them."""

import io

import docx2pdf
import facturx
import pikepdf
import pymupdf
import pytest
from pdfs import DESCRIBED, artifacts, by_role, convert, document, mupdf_text, picture, poppler_text, read, run
from PIL import Image, ImageChops

pytestmark = pytest.mark.filterwarnings("ignore::docx2pdf.ConversionWarning")

INVOICE = """<?xml version="1.0" encoding="UTF-8"?>
<rsm:CrossIndustryInvoice xmlns:rsm="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"
  xmlns="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100"
  xmlns:udt="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100">
<rsm:ExchangedDocumentContext>
  <GuidelineSpecifiedDocumentContextParameter><ID>{}</ID></GuidelineSpecifiedDocumentContextParameter>
</rsm:ExchangedDocumentContext>
<rsm:ExchangedDocument><ID>7</ID><TypeCode>380</TypeCode>
  <IssueDateTime><udt:DateTimeString format="102">20260102</udt:DateTimeString></IssueDateTime>
</rsm:ExchangedDocument>
<rsm:SupplyChainTradeTransaction>
  <ApplicableHeaderTradeAgreement>
    <SellerTradeParty><Name>Seller</Name></SellerTradeParty><BuyerTradeParty><Name>Buyer</Name></BuyerTradeParty>
  </ApplicableHeaderTradeAgreement>
  <ApplicableHeaderTradeDelivery/>
  <ApplicableHeaderTradeSettlement><InvoiceCurrencyCode>EUR</InvoiceCurrencyCode>
    <SpecifiedTradeSettlementHeaderMonetarySummation><TaxBasisTotalAmount>10.00</TaxBasisTotalAmount>
      <GrandTotalAmount>12.00</GrandTotalAmount><DuePayableAmount>12.00</DuePayableAmount>
    </SpecifiedTradeSettlementHeaderMonetarySummation>
  </ApplicableHeaderTradeSettlement>
</rsm:SupplyChainTradeTransaction>
</rsm:CrossIndustryInvoice>"""
MINIMUM = INVOICE.format("urn:factur-x.eu:1p0:minimum").encode()
EN = "urn:cen.eu:en16931:2017"
FX = "{urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#}"


def test_attachments_come_back_whole(tmp_path, sample):
    (tmp_path / "data.CSV").write_bytes(b"1,2\n")
    files = [tmp_path / "data.CSV", ("(übrig) 付録", bytes(range(256)))]
    pdf = read(sample, attach=files)
    found = {name: (it.get_file().read_bytes(), it.get_file().mime_type) for name, it in pdf.attachments.items()}
    assert found == {"data.CSV": (b"1,2\n", "text/csv"), files[1][0]: (files[1][1], "application/octet-stream")}
    assert pymupdf.open(stream=convert(sample, attach=files)).embfile_get("data.CSV") == b"1,2\n"


def test_the_factur_x_package_reads_the_invoice_back(faults, case):
    options = {"factur_x": MINIMUM, "attach": [("a.txt", b"a")], "pdf_standard": "ua-1", **DESCRIBED}
    pdf = convert(case("structure"), **options)
    assert facturx.get_xml_from_pdf(pdf, check_xsd=True) == ("factur-x.xml", MINIMUM)
    assert faults(pdf, "a-3b,ua-1") == []


@pytest.mark.parametrize(
    ("guideline", "name", "level", "relationship"),
    [
        ("urn:factur-x.eu:1p0:minimum", "factur-x.xml", "MINIMUM", "/Data"),
        ("urn:factur-x.eu:1p0:basicwl", "factur-x.xml", "BASIC WL", "/Data"),
        (f"{EN}#compliant#urn:factur-x.eu:1p0:basic", "factur-x.xml", "BASIC", "/Alternative"),
        (EN, "factur-x.xml", "EN 16931", "/Alternative"),
        (f"{EN}#conformant#urn:factur-x.eu:1p0:extended", "factur-x.xml", "EXTENDED", "/Alternative"),
        (f"{EN}#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0", "xrechnung.xml", "XRECHNUNG", "/Alternative"),
    ],
)
def test_an_invoice_is_declared_by_its_own_profile(guideline, name, level, relationship):
    pdf = read(document("<p/>"), factur_x=INVOICE.format(guideline).encode())
    xmp, (file,) = pdf.open_metadata(), pdf.Root.AF
    assert (xmp.pdfa_status, xmp[f"{FX}DocumentFileName"], xmp[f"{FX}ConformanceLevel"]) == ("3B", name, level)
    assert (file.UF, file.AFRelationship, file.EF.F.Subtype) == (name, relationship, "/text/xml")


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"attach": [("a", b"")], "pdf_standard": "a-2b"}, "only PDF/A-3b"),
        ({"attach": [("a", b""), ("a", b"")]}, "two attachments"),
        ({"attach": [("../a", b"")]}, "plain name"),
        ({"attach": [("factur-x.xml", b"")], "factur_x": MINIMUM}, "two attachments"),
        ({"factur_x": MINIMUM, "pdf_standard": "a-1b"}, "PDF/A-3b"),
        ({"factur_x": MINIMUM, "pdf_password": "a"}, "forbids encryption"),
        ({"factur_x": MINIMUM[:-30]}, "not sound XML"),
        ({"factur_x": b"<Invoice/>"}, "CrossIndustryInvoice"),
        ({"factur_x": INVOICE.format("other").encode()}, "no profile"),
        ({"watermark": " "}, "no text"),
    ],
)
def test_wrong_combinations_are_refused(options, reason):
    with pytest.raises(docx2pdf.OptionError, match=reason):
        convert(document("<p/>"), **options)


def test_a_file_that_is_missing_is_named(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"gone\.txt"):
        convert(document("<p/>"), attach=[tmp_path / "gone.txt"])


def test_metadata_can_be_set(faults, case):
    given = {"author": "A & <B>", "subject": "Späße (1)", "keywords": "one, two"}
    pdf = convert(case("structure"), pdf_standard="a-1b", **{f"pdf_{key}": text for key, text in given.items()})
    assert given.items() <= pymupdf.open(stream=pdf).metadata.items()
    assert faults(pdf, "a-1b") == []


@pytest.mark.parametrize("text", ["DRAFT", "</t>&(", "Черновик", "טיוטה", "مسودة", "मसौदा", "草稿"])
def test_a_watermark_crosses_every_page_as_an_artifact_and_moves_nothing(case, text):
    plain, marked = convert(case("header-footer")), convert(case("header-footer"), watermark=text, strict=True)
    for before, after in zip(pymupdf.open(stream=plain), pymupdf.open(stream=marked), strict=True):
        *own, mark = after.get_texttrace()
        assert [span["chars"] for span in before.get_texttrace()] == [
            span["chars"] for span in own if span["dir"][1] == 0
        ]
        assert mark["dir"][1] < 0 and mark["opacity"] < 0.5
    letters = pymupdf.open(stream=marked)[0].get_texttrace()
    assert sorted(chr(char[0]) for span in letters if span["dir"][1] for char in span["chars"]) == sorted(text)
    pdf = pikepdf.open(io.BytesIO(marked))
    assert all(artifacts(page)[-1] == "/Watermark" for page in pdf.pages)


def test_a_watermark_is_in_the_middle_in_every_format():
    blank = document('<sectPr><pgSz w="6000" h="4000"/></sectPr>')
    pages = docx2pdf.layout(blank, watermark="HIDE IT", system_fonts=False)
    files = [pages.png(1, 144), docx2pdf.thumbnail(blank, 600, watermark="HIDE IT")]
    for shown in [picture(pages.pdf()), *(Image.open(io.BytesIO(file)) for file in files)]:
        left, top, right, bottom = ImageChops.invert(shown).getbbox()
        assert (left + right, top + bottom) == pytest.approx((600, 400), abs=30) and right - left > 300
    assert ">HIDE IT</text>" in pages.svg(1)


def test_appended_documents_keep_their_own_pages(case):
    parts = [case("header-footer"), case("structure"), case("header-footer")]
    whole = convert(parts[0], append=parts[1:])
    assert pikepdf.open(io.BytesIO(whole), attempt_recovery=False).check_pdf_syntax() == []
    for text_of in (poppler_text, mupdf_text):
        assert text_of(whole) == "".join(text_of(convert(part)) for part in parts)
    alone = [page.get_pixmap().samples for part in parts for page in pymupdf.open(stream=convert(part))]
    assert [page.get_pixmap().samples for page in pymupdf.open(stream=whole)] == alone
    assert docx2pdf.layout(parts[0], append=parts[1:], system_fonts=False).pdf() == whole
    some = pymupdf.open(stream=convert(parts[0], append=parts[1:], pages="3-4"))
    assert [page.get_pixmap().samples for page in some] == alone[2:4]


def test_appended_documents_share_fonts_and_pictures_and_keep_their_links(case):
    def stored(pdf):
        is_file = [each for each in pdf.objects if isinstance(each, pikepdf.Stream)]
        return sorted(each.read_raw_bytes() for each in is_file if "/Length1" in each or "/Width" in each)

    docx = case("structure")
    assert stored(read(docx, append=[docx])) == stored(read(docx)) != []
    pdf = pymupdf.open(stream=convert(docx, append=[docx]))
    assert pdf.get_toc() == [[1, "Overview", 1], [2, "Figures", 2], [1, "Overview", 3], [2, "Figures", 4]]
    assert [pdf[page].get_links()[1]["page"] for page in (0, 2)] == [1, 3]
    assert {name: found["page"] for name, found in pdf.resolve_names().items()} == {"figures": 1, "figures_2": 3}


def test_appended_documents_keep_their_tags_and_fields_apart(case):
    deep = document(f'<p><pPr><outlineLvl val="2"/></pPr>{run("Deep")}</p>')
    options = {"append": [case("form"), deep, case("form"), case("structure")], "pdf_forms": True, "lang": "fr"}
    pdf = read(case("structure"), **options)
    assert [part.get("/Lang") for part in by_role(pdf)["Part"]] == [None, "fr", "fr", "fr", None]
    assert len({str(note.ID) for note in by_role(pdf)["Note"]}) == 2
    assert len({str(field.T) for field in pdf.Root.AcroForm.Fields}) == 24
    assert [1, "Deep", 4] in pymupdf.open(stream=convert(case("structure"), **options)).get_toc()


def test_the_appended_document_that_fails_or_warns_is_named(sample):
    with pytest.raises(docx2pdf.InputError, match=r"cannot append b\.docx: not a Word"):
        convert(sample, append=[sample, ("b.docx", b"junk")], pages="1")
    odd = document(f"<p>{run('a', '<rFonts ascii=' + repr('No Such Face') + '/>')}</p>")
    with pytest.warns(docx2pdf.ConversionWarning, match=r"in c\.docx, .*No Such Face"):
        convert(sample, append=[("c.docx", odd)])
