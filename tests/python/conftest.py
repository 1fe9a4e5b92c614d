"""These tests run against the installed wheel."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def case():
    return lambda name: (ROOT / "tests" / "cases" / f"{name}.xml").read_bytes()


@pytest.fixture
def sample():
    return (ROOT / "examples" / "sample.docx").read_bytes()
