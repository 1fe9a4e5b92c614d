"""Converts a corpus, checks each PDF with qpdf, and holds the fidelity means to their recorded figures.

The corpus folder holds documents/ (all must convert, but for encrypted ones), word-pairs/ and tools/fidelity.
"""

import argparse
import json
import math
import os
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import fmean

# An encrypted document is a compound file, not a zip archive.
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def conversion_faults(binary: Path, documents: Path, out: Path) -> list[str]:
    command = [str(binary), "--no-system-fonts", "--quiet", "--timeout=120", "--report=-", str(documents), str(out)]
    run = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    reports = [json.loads(line) for line in run.stdout.split("\n") if line]
    if not reports:
        return [f"the conversion of {documents} ended with status {run.returncode} and no report"]
    failed = [report for report in reports if not report["ok"]]
    print(f"converted {len(reports) - len(failed)} of {len(reports)} documents")
    return [
        f"{report['input']}: {report['error']['message']}"
        for report in failed
        if report["error"]["code"] == "internal" or not Path(report["input"]).read_bytes().startswith(COMPOUND_FILE)
    ]


def qpdf_faults(pdf: Path) -> list[str]:
    run = subprocess.run(["qpdf", "--check", pdf], capture_output=True, text=True, errors="replace", check=False)
    return [f"qpdf on {pdf.name}: {run.stderr[:400]}"] if run.returncode else []


def fidelity_means(binary: Path, corpus: Path, scores: Path, names: list[str]) -> dict[str, float]:
    command = f"{shlex.quote(str(binary))} --no-system-fonts {{in}} {{out}}"
    subprocess.run([sys.executable, corpus / "tools/fidelity", "--run", command, "--save", scores], check=True)
    rows = json.loads(scores.read_text()).values()
    return {name: 100 * fmean(row[name] for row in rows if row[name] is not None) for name in names}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("figures", type=Path, help="JSON: the least that each mean may be")
    parser.add_argument("--record", action="store_true", help="raise the figures to the means, rounded down")
    arguments = parser.parse_args()
    binary, figures = arguments.binary.resolve(), json.loads(arguments.figures.read_text())
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = conversion_faults(binary, arguments.corpus / "documents", Path(folder))
        faults += [fault for found in pool.map(qpdf_faults, Path(folder).glob("*.pdf")) for fault in found]
        means = fidelity_means(binary, arguments.corpus, Path(folder, "scores.json"), list(figures))
    faults += [
        f"{name} fell to {mean:.2f}, below {figures[name]}" for name, mean in means.items() if mean < figures[name]
    ]
    if arguments.record:
        raised = {name: max(figures[name], math.floor(mean * 10) / 10) for name, mean in means.items()}
        arguments.figures.write_text(json.dumps(raised, indent=2) + "\n")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
