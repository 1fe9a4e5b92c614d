"""Finds the pairs in which a compatibility setting is on and matters, and holds its rule to Word's PDF.

Each document that has a setting on is converted again with it off. Where that changes our PDF, both are scored. A
positive gain means that Word's PDF agrees better with the rule than without it.
"""

import argparse
import re
import tempfile
import zipfile
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from functools import partial
from pathlib import Path
from typing import NamedTuple

from cache import Cache
from conversion import Converted, add_conversion_arguments, converted
from corpus import Pair, add_corpus_arguments, chosen_pairs
from measures import score_document

SETTINGS_PART = "word/settings.xml"


class Trial(NamedTuple):
    setting: str
    pair: Pair
    # The document with the setting off.
    docx: Path


def settings_without(xml: str) -> dict[str, str]:
    """For each setting that is on, the settings part with that one off."""
    compat = re.search(r"<w:compat>(.*?)</w:compat>", xml, re.DOTALL)
    variants = {}
    for element in re.finditer(r"<w:(\w+)([^>]*)/>", compat[1] if compat else ""):
        named = re.search(r'w:name="(\w+)"', element[2])
        name = named[1] if named else element[1]
        if name != "compatibilityMode" and not re.search(r'w:val="(0|false|off)"', element[2]):
            variants[name] = xml.replace(element[0], f'<w:compatSetting w:name="{name}" w:val="0"/>')
    return variants


def write_trials(pair: Pair, glob: str, folder: Path) -> list[Trial]:
    trials = []
    with zipfile.ZipFile(pair.docx) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    for setting, xml in settings_without(parts.get(SETTINGS_PART, b"").decode(errors="replace")).items():
        if any(fnmatch(setting, pattern) for pattern in glob.split(",")):
            trials.append(Trial(setting, pair, folder / f"{pair.name}-{setting}.docx"))
            with zipfile.ZipFile(trials[-1].docx, "w") as copy:
                for name, content in (parts | {SETTINGS_PART: xml.encode()}).items():
                    copy.writestr(name, content)
    return trials


def gain(arguments: argparse.Namespace, word_pdf: Path, on: Converted, off: Converted) -> float | None:
    """None if the setting changes nothing."""
    if not on.error and not off.error and on.pdf.read_bytes() == off.pdf.read_bytes():
        return None
    cache, is_quick = Cache(arguments.cache), arguments.score != "look"
    with_it, without = (score_document(cache, is_quick, word_pdf, ours)[arguments.score] or 0.0 for ours in (on, off))
    return 100 * (with_it - without)


def report(trials: list[Trial], gains: list[float | None]) -> None:
    print(f"{'setting':44} {'on':>4} {'acts':>4}  gains")
    for setting in sorted({trial.setting for trial in trials}):
        own = {trial.pair.name: found for trial, found in zip(trials, gains) if trial.setting == setting}
        acting = sorted(((found, name) for name, found in own.items() if found is not None), reverse=True)
        listed = ", ".join(f"{name} {found:+.2f}" for found, name in acting if abs(found) >= 0.005)
        print(f"{setting:44} {len(own):4} {len(acting):4}  {listed}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add_corpus_arguments(parser)
    add_conversion_arguments(parser)
    parser.add_argument("--setting", default="*", metavar="GLOB,...", help="settings by name")
    parser.add_argument("--score", choices=("placed", "lines", "look"), default="placed")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(arguments.jobs) as pool:
        trials = [t for pair in chosen_pairs(arguments) for t in write_trials(pair, arguments.setting, Path(folder))]
        if not trials:
            raise SystemExit("no document has such a setting on")
        documents = sorted({docx for trial in trials for docx in (trial.pair.docx, trial.docx)})
        with converted(arguments, documents) as results:
            ours = dict(zip(documents, results))
            on, off = [ours[trial.pair.docx] for trial in trials], [ours[trial.docx] for trial in trials]
            report(trials, list(pool.map(partial(gain, arguments), (trial.pair.pdf for trial in trials), on, off)))


if __name__ == "__main__":
    main()
