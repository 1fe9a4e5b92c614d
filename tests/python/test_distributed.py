"""Real worker processes, on loopback."""

import json
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import docx2pdf
import pytest
from distributed import Client, LocalCluster
from docx2pdf import distributed


@pytest.fixture(scope="module")
def client():
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        yield client


def fill(folder, documents):
    for name, content in documents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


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
    source, out = tmp_path / "in", tmp_path / "out"
    fill(source, {f"{number:02}.docx": sample for number in range(40)})
    # A worker that reaches this pipe waits in the middle of its batch, until it is killed.
    trap = source / "22.docx"
    trap.unlink()
    os.mkfifo(trap)
    urls = sorted(map(str, source.iterdir()))
    processes = client.run(os.getpid)
    with ThreadPoolExecutor() as background:
        run = background.submit(distributed.convert, urls, str(out), scheduler=client)
        pipe = wait_for(lambda: os.open(trap, os.O_WRONLY | os.O_NONBLOCK))
        victim = wait_for(lambda: next(pid for pid in processes.values() if has_open(pid, trap)))
        trap.unlink()
        trap.write_bytes(sample)
        os.kill(victim, signal.SIGKILL)
        os.close(pipe)
        summary = run.result(120)
    assert (summary.converted, summary.failures) == (40, [])
    assert [path.read_bytes() for path in out.glob("*.pdf")] == [docx2pdf.to_pdf(sample)] * 40


def has_open(pid, path):
    return any(os.path.realpath(link) == str(path) for link in os.scandir(f"/proc/{pid}/fd"))


def wait_for(attempt):
    for _ in range(1200):
        try:
            return attempt()
        except (OSError, StopIteration):
            time.sleep(0.05)
    raise TimeoutError
