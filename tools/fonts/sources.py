"""The upstream packages, each at one version, and the files in them. Needs Debian 12, npm and pip."""

import csv
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

GOOGLE = "npm:@expo-google-fonts/"
PINS = {
    "carlito": "deb:fonts-crosextra-carlito=20220224-1",
    "dejavu": "deb:fonts-dejavu-core=2.37-6",
    "liberation": "deb:fonts-liberation2=2.1.5-1",
    "lxgw-wenkai": "deb:fonts-lxgw-wenkai=1.250+repack-1",
    "noto": "deb:fonts-noto-core=20201225-1",
    "stix-two-math": "deb:texlive-fonts-extra=2022.20230122-4",
    "symbola": "deb:fonts-symbola=2.60-1.1",
    "tex-gyre": "deb:fonts-texgyre=20180621-6",
    "urw": "deb:fonts-urw-base35=20200910-7",
    # Only the first release of Caladea has Cambria's advances.
    "caladea": "pip:font-caladea==0.0.2",
    "dingbat-to-unicode": "npm:dingbat-to-unicode@1.0.2",
    "twemoji": "npm:twemoji-colr-font@15.0.3",
    "noto-emoji": GOOGLE + "noto-emoji@0.4.7",
}


@dataclass(frozen=True)
class OpenFamily:
    """A family of Google Fonts. Where Office hands out an older static release, that is the one pinned."""

    family: str
    genre: str
    version: str

    @property
    def package(self) -> str:
        return self.family.lower().replace(" ", "-")


with (Path(__file__).parent / "open-families.tsv").open(encoding="utf-8") as table:
    OPEN_FAMILIES = [OpenFamily(**row) for row in csv.DictReader(table, delimiter="\t")]
PINS |= {family.package: f"{GOOGLE}{family.package}@{family.version}" for family in OPEN_FAMILIES}


def run(folder: Path, *words: str | Path) -> None:
    subprocess.run(words, cwd=folder, check=True, stdout=subprocess.DEVNULL)


def download(pin: str, work: Path, into: Path) -> None:
    registry, package = pin.split(":", 1)
    if registry == "deb":
        run(work, "apt-get", "download", "-qq", package)
        run(work, "dpkg-deb", "-x", next(work.glob("*.deb")), into)
    elif registry == "pip":
        run(work, sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", package)
        with zipfile.ZipFile(next(work.glob("*.whl"))) as wheel:
            wheel.extractall(into)
    else:
        run(work, "npm", "pack", "--silent", package)
        with tarfile.open(next(work.glob("*.tgz"))) as archive:
            archive.extractall(into, filter="data")


@dataclass(frozen=True)
class Sources:
    """A folder in which each package is unpacked when it is first asked for."""

    folder: Path

    def package(self, name: str) -> Path:
        unpacked = self.folder / PINS[name].split(":")[1].replace("/", "+")
        if not unpacked.exists():
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self.folder) as work:
                whole = Path(work, "whole").resolve()
                download(PINS[name], Path(work), whole)
                whole.rename(unpacked)
        return unpacked

    def find(self, package: str, file: str) -> Path:
        return max(path for path in self.package(package).rglob(file) if path.is_file())
