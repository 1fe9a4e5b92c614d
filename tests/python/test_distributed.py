"""Real worker processes, on loopback."""

import json
import os

import docx2pdf
import pytest
from distributed import Client, LocalCluster
from docx2pdf import distributed

# Runs in each worker, which then kills itself on reaching an output that has a .kill file beside it.
KILL_SWITCH = """
import os, pathlib, signal
from docx2pdf import distributed

def write(url, *rest, real_write=distributed._write):
    switch = pathlib.Path(url.removeprefix("file://") + ".kill")
    if switch.exists():
        if switch.read_text() == "once":
            switch.unlink()
        os.kill(os.getpid(), signal.SIGKILL)
    real_write(url, *rest)

distributed._write = write
"""


@pytest.fixture(scope="module")
def client():
    on_loopback = {"host": "127.0.0.1", "dashboard_address": None}
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, preload=[KILL_SWITCH], **on_loopback)
    with cluster, Client(cluster) as client:
        yield client


def fill(folder, documents):
    for name, content in documents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def test_an_invoice_is_not_shared_among_documents(tmp_path):
    invoice = b"""<CrossIndustryInvoice><ExchangedDocumentContext><GuidelineSpecifiedDocumentContextParameter>
        <ID>urn:factur-x.eu:1p0:basic</ID>
        </GuidelineSpecifiedDocumentContextParameter></ExchangedDocumentContext></CrossIndustryInvoice>"""
    with pytest.raises(docx2pdf.OptionError, match="belongs to one document"):
        distributed.convert(
            [str(tmp_path / "a.docx"), str(tmp_path / "b.docx")], str(tmp_path / "out"), factur_x=invoice
        )


def test_a_rerun_skips_what_is_done_and_failures_are_recorded(tmp_path, sample, client):
    source, out = tmp_path / "in", tmp_path / "out"
    fill(source, {"a.docx": sample, "sub/a.docx": sample, "bad.docx": b"", "c.docx": sample, "c.docm": sample})
    first = distributed.convert(f"{source}/**/*.doc?", str(out), scheduler=client.scheduler.address)
    assert (first.converted, first.skipped) == (2, 0)
    assert (out / "sub/a.pdf").read_bytes() == docx2pdf.to_pdf(sample)
    recorded = [json.loads(line) for line in (out / "failures.jsonl").read_text().splitlines()]
    assert [(line["input"].rsplit("/")[-1], line["code"]) for line in recorded] == [
        ("bad.docx", "empty"),
        ("c.docm", "collision"),
        ("c.docx", "collision"),
    ]

    fill(source, {"bad.docx": sample})
    urls = [f"file://{source}/{name}" for name in ("a.docx", "sub/a.docx", "bad.docx", "missing.docx")]
    second = distributed.convert(urls, str(out), scheduler=client)
    assert (second.converted, second.skipped, [failure.code for failure in second.failures]) == (1, 2, ["io"])


def test_inputs_that_name_nothing_are_refused(tmp_path):
    with pytest.raises(docx2pdf.OptionError):
        distributed.convert(f"{tmp_path}/*.docx", str(tmp_path))


def test_no_document_is_lost_when_a_worker_is_killed(tmp_path, sample, client):
    fill(tmp_path, {f"in/{number:02}.docx": sample for number in range(40)} | {"out/22.pdf.kill": b"once"})
    before = set(client.run(os.getpid).values())
    summary = distributed.convert(f"{tmp_path}/in/*.docx", f"{tmp_path}/out", scheduler=client)
    assert before - set(client.run(os.getpid).values()), "no worker was killed"
    assert (summary.converted, summary.failures) == (40, [])
    assert [path.read_bytes() for path in tmp_path.glob("out/*.pdf")] == [docx2pdf.to_pdf(sample)] * 40


def test_a_document_that_kills_every_worker_fails_alone(tmp_path, sample, client):
    fill(tmp_path, {f"in/{number:02}.docx": sample for number in range(24)} | {"out/04.pdf.kill": b"always"})
    summary = distributed.convert(f"{tmp_path}/in/*.docx", f"{tmp_path}/out", scheduler=client)
    assert [(failure.input[-7:], failure.code) for failure in summary.failures] == [("04.docx", "worker-lost")]
    assert summary.converted == len(list(tmp_path.glob("out/*.pdf"))) == 23
