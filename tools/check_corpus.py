"""Converts a corpus, checks each PDF with qpdf, and holds the fidelity means to their recorded figures.

The corpus folder holds documents/ (all must convert, but for encrypted ones), and the folders of pairs that the
figures name.
"""

import argparse
import json
import math
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import fmean

# An encrypted document is a compound file, not a zip archive.
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
SCORER = Path(__file__).parent / "fidelity" / "score.py"

# By tag, or "all", and then by score.
Figures = dict[str, dict[str, float]]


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


def fidelity_means(binary: Path, pairs: Path, floors: Figures, scores: Path) -> Figures:
    """Pictures of pages are compared only where a figure needs them."""
    quick = [] if any({"look", "art"} & set(group) for group in floors.values()) else ["--quick"]
    subprocess.run([sys.executable, SCORER, pairs, "--binary", binary, "--save", scores, *quick], check=True)
    rows = json.loads(scores.read_text()).values()
    return {
        tag: {
            name: 100 * fmean(row[name] for row in rows if row[name] is not None and tag in ("all", *row["tags"]))
            for name in group
        }
        for tag, group in floors.items()
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("corpus", type=Path)
    parser.add_argument(
        "figures", type=Path, help="JSON: by folder of pairs, tag and score, the least that a mean may be"
    )
    parser.add_argument("--record", action="store_true", help="raise the figures to the means, rounded down")
    arguments = parser.parse_args()
    binary, figures = arguments.binary.resolve(), json.loads(arguments.figures.read_text())
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = conversion_faults(binary, arguments.corpus / "documents", Path(folder))
        faults += [fault for found in pool.map(qpdf_faults, Path(folder).glob("*.pdf")) for fault in found]
        for pairs, floors in figures.items():
            means = fidelity_means(binary, arguments.corpus / pairs, floors, Path(folder, "scores.json"))
            for tag, group in means.items():
                for name, mean in group.items():
                    if mean < floors[tag][name]:
                        faults.append(f"{pairs}, {tag}: {name} fell to {mean:.2f}, below {floors[tag][name]}")
                    floors[tag][name] = max(floors[tag][name], math.floor(mean * 10) / 10)
    if arguments.record:
        arguments.figures.write_text(json.dumps(figures, indent=2) + "\n")
    if faults:
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
