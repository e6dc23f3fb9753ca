"""Run the examples in README.md and docs/, by the language of their fenced block.

identity  a complete identity file, whose claims come out as expected
pycon     a doctest; the blocks of one page share their variables
console   `$ prover ...` lines, each with its output; timings are masked, and `...` matches anything
yaml      a valid certificate, if it starts with `format:`
text, sh  not run
"""

import doctest
import re
import shlex
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

import prover

ROOT = Path(__file__).parent.parent
FENCE = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
TIMING = re.compile(r'\b\d+(\.\d+)? m?s(?=\))|(?<="seconds": )[\d.e-]+')


class Block(NamedTuple):
    page: str
    line: int
    language: str
    text: str


def read_blocks():
    for page in [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]:
        text = page.read_text(encoding="utf-8")
        for match in FENCE.finditer(text):
            line = text.count("\n", 0, match.start()) + 1
            yield Block(str(page.relative_to(ROOT)), line, match[2], textwrap.dedent(match[3]))


BLOCKS = list(read_blocks())


def each(language, start=""):
    chosen = [b for b in BLOCKS if b.language == language and b.text.startswith(start)]
    return pytest.mark.parametrize("block", chosen, ids=lambda b: f"{b.page}:{b.line}")


def test_no_block_escapes_by_a_mistyped_language():
    known = {"identity", "pycon", "console", "yaml", "text", "sh"}
    assert [f"{b.page}:{b.line}" for b in BLOCKS if b.language not in known] == []


@each("identity")
def test_identity_file(block, workspace):
    run = workspace.run("prove", "-", stdin=block.text)
    assert run.status == 0, run.out + run.err


@each("yaml", start="format:")
def test_certificate(block):
    result = prover.verify(block.text)
    assert result.valid, result.message


@pytest.mark.parametrize("page", sorted({b.page for b in BLOCKS if b.language == "pycon"}))
def test_python_session(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    variables = {}
    for block in BLOCKS:
        if (block.page, block.language) == (page, "pycon"):
            test = doctest.DocTestParser().get_doctest(
                block.text, variables, page, page, block.line
            )
            assert runner.run(test, clear_globs=False).failed == 0
            variables = test.globs


@each("console")
def test_console_session(block, tmp_path):
    for folder in ("identities", "certificates"):
        if (ROOT / folder).exists():
            shutil.copytree(ROOT / folder, tmp_path / folder)
    before, *steps = re.split(r"^\$ ", block.text.replace("\\\n", ""), flags=re.MULTILINE)
    assert not before
    for step in steps:
        line, _, shown = step.partition("\n")
        command = shlex.split(line, comments=True)
        assert command[0] == "prover"
        printed = subprocess.run(
            [sys.executable, "-m", *command],
            cwd=tmp_path,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            check=False,
        ).stdout
        shown, printed = (TIMING.sub("TIME", text).rstrip() for text in (shown, printed))
        if not doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS):
            assert printed == shown, line
