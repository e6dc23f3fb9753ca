"""Each example in the table of docs/scope.md comes out as its row says."""

import re
from pathlib import Path

import pytest

import prover

PAGE = (Path(__file__).parent.parent / "docs" / "scope.md").read_text(encoding="utf-8")
ROWS = re.findall(r"^\|[^|]*\| (.+?) \| (yes|no) \| `(.+)` \|$", PAGE, re.MULTILINE)


def test_no_row_escapes_by_its_layout():
    assert len(ROWS) == len(re.findall(r"^\|", PAGE, re.MULTILINE)) - 2


@pytest.mark.parametrize(("kind", "decided", "example"), ROWS, ids=[row[0] for row in ROWS])
def test_row(kind, decided, example):
    proof = prover.prove(example)
    assert proof.status == ("proved" if decided == "yes" else "unknown"), proof.message
