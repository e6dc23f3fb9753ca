"""Each input past a limit is refused with its reason, under a memory cap. Nothing is timed."""

import json
import shutil
import sys

import pytest

from prover.language import limits as language
from prover.verifier import failures
from trust import limits

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")

PATIENCE = 300  # only keeps a hang from blocking the suite
CASES = limits.CASES
CLAIMS = {name: case for name, case in CASES.items() if case.prove is not None}


@pytest.fixture(scope="module")
def verifier_lines(tmp_path_factory):
    folder = tmp_path_factory.mktemp("verifier")
    shutil.copytree(limits.PACKAGE / "verifier", folder / "verifier")
    for name, case in CASES.items():
        (folder / name).write_text(case.certificate())
    answer = limits.run(["verifier", *CASES], folder, PATIENCE)
    shutil.rmtree(folder)
    assert answer.status == 1
    assert "Traceback" not in answer.message
    return dict(line.split(": ", 1) for line in answer.message.splitlines())


@pytest.fixture(scope="module")
def prover_records(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prove")
    paths = {str(folder / f"{name.replace(' ', '_')}.id"): name for name in CLAIMS}
    for path, name in paths.items():
        (folder / path).write_text(CLAIMS[name].source())
    options = ["--jobs", "1", "--format", "json", "--timeout", str(PATIENCE)]
    answer = limits.run(["prover", "prove", *paths, *options], limits.PACKAGE.parent, PATIENCE)
    shutil.rmtree(folder)
    assert "Traceback" not in answer.message
    records = [json.loads(line) for line in answer.message.splitlines() if line.startswith("{")]
    return {paths[record["file"]]: record for record in records}


@pytest.mark.parametrize("name", CASES)
def test_the_verifier_alone_refuses(verifier_lines, name):
    assert verifier_lines[name].startswith("invalid: ")
    assert CASES[name].verifier in verifier_lines[name]


@pytest.mark.parametrize("name", CLAIMS)
def test_prove_refuses(prover_records, name):
    case, record = CLAIMS[name], prover_records[name]
    assert record["status"] in (["refuted"] if case.prove == limits.BALLS else ["unknown", "error"])
    assert (case.prove or case.verifier) in record["message"]


def test_the_command_prints_times(capsys):
    assert limits.main(["alias bomb"]) == 0
    assert " s  aliases and tags are not allowed" in capsys.readouterr().out


@pytest.mark.parametrize("module", [language, failures], ids=lambda module: module.__name__)
def test_the_page_states_each_limit(project, module):
    rows = (project / "docs" / "limits.md").read_text(encoding="utf-8").splitlines()
    for name, value in vars(module).items():
        if name.isupper() and type(value) is int:
            assert any(f"| {value:,} | `{name}` |" in row for row in rows), name
