"""`python -m verifier`, run in this process."""

import runpy
import sys

import pytest


@pytest.mark.parametrize(
    ("paths", "status", "output"),
    [
        (["true.yaml"], 0, "true.yaml: valid"),
        (["false.yaml", "true.yaml"], 1, "false.yaml: invalid"),
        (["absent.yaml", "false.yaml"], 2, "absent.yaml: "),
        ([], 2, "usage:"),
    ],
)
def test_exit_status(tmp_path, monkeypatch, capsys, written, paths, status, output):
    (tmp_path / "true.yaml").write_text(written("1 = 1"))
    (tmp_path / "false.yaml").write_text(written("1 = 2"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["verifier", *paths])
    with pytest.raises(SystemExit) as stop:
        runpy.run_module("prover.verifier", run_name="__main__")
    assert stop.value.code == status
    assert output in "".join(capsys.readouterr())


def test_importing_runs_nothing():
    assert "main" in runpy.run_module("prover.verifier.__main__")
