"""These tests run against the installed wheel."""

from pathlib import Path

import pytest
from check_standards import vera_pdf

ROOT = Path(__file__).parents[2]


@pytest.fixture
def case():
    return lambda name: (ROOT / "tests" / "cases" / f"{name}.xml").read_bytes()


@pytest.fixture
def sample():
    return (ROOT / "examples" / "sample.docx").read_bytes()


@pytest.fixture(scope="session")
def faults(tmp_path_factory):
    """What veraPDF finds in a PDF against some standards, which are joined by commas."""
    path = tmp_path_factory.mktemp("vera") / "judged.pdf"
    with vera_pdf() as validator:

        def judge(pdf, standards):
            path.write_bytes(pdf)
            return validator.faults(path, standards)

        yield judge
