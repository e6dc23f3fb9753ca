import re
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from prover.cli import ci_github
from prover.collection.gate_findings import Finding

ODD = 'a,b:%0A<i>&"`|*x*\x1b\n::error::##[error]'
SHOWN = "identities/" + ODD.replace("\x1b", "\\x1b") + ".id"


@pytest.fixture
def mixed(repository):
    repository.add_open_claim()
    repository.write("open.txt", "open/hard\nsums/gauss\n")
    repository.write(f"identities/{ODD}.id", "\nidentity odd: x = x\n")
    repository.write("identities/typo.id", "identity typo: fibonaci(1) = 1\n")
    return repository


def test_junit(mixed):
    assert mixed.check("--baseline", "open.txt", "--junit", "out/junit.xml").returncode == 2
    assert mixed.files("out") == ["junit.xml"]
    root = ElementTree.parse(mixed.root / "out/junit.xml").getroot()
    assert root.tag == "testsuites"
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["7", "1", "1"]
    for suite in root:
        tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
        for key, tag in tags.items():
            assert suite.get(key) == str(len(list(suite.iter(tag))))
    cases = {case.get("name"): case for case in root.iter("testcase")}
    assert cases["odd"].get("classname") == SHOWN
    assert cases["odd"].find("failure").get("type") == "missing"
    assert cases["hard"].find("skipped") is not None
    assert len(cases["gauss"]) == 0


def test_github(mixed):
    summary = mixed.write("summary.md", "Earlier.\n")
    run = mixed.check(
        *("--baseline", "open.txt", "--format", "github"),
        GITHUB_STEP_SUMMARY=str(summary),
        GITHUB_WORKSPACE=str(mixed.root.parent),
    )
    assert (run.returncode, run.stderr) == (2, "")
    *commands, _, _, last = run.stdout.splitlines()
    assert last.startswith("4 valid, 1 open, 1 obsolete, 1 missing, 1 error: failed")
    parsed = [re.fullmatch(r"::(\w+) ([^:]*)::(.*)", line).groups() for line in commands]
    assert [level for level, _, _ in parsed] == ["error", "error", "warning"]
    properties = {k: unquote(v) for k, v in (pair.split("=") for pair in parsed[0][1].split(","))}
    file = f"{mixed.root.name}/{SHOWN}"
    assert properties == {"file": file, "line": "2", "col": "1", "title": "missing: odd"}

    tokens = MarkdownIt().enable("table").parse(summary.read_text())
    inline = [child for token in tokens for child in token.children or []]
    assert {child.type for child in inline} == {"text", "code_inline"}
    texts = [child.content for child in inline]
    assert texts[:2] == ["Earlier.", "prover check: failed"]
    assert SHOWN.replace("\n", " ") + ":2" in texts


def test_github_format_outside_github(repository):
    run = repository.check("--format", "github")
    assert run.returncode == 0
    assert run.stdout.startswith("4 valid: passed")


def test_a_long_summary_stays_within_githubs_limit_and_puts_failures_first():
    findings = [Finding(file="f", status="open", message="é" * 600)] * 2000
    text = ci_github.step_summary([*findings, Finding(file="last", status="stale")], [])
    assert len(text.encode()) < 1 << 20
    assert "` last `" in text
    assert "more are not shown" in text
