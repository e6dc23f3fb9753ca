"""The folder of the verifier, copied out beside PyYAML and run without site-packages."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import prover.verifier


@pytest.fixture
def run(tmp_path, written):
    for package in (prover.verifier, yaml):
        source = Path(package.__file__).parent
        shutil.copytree(source, tmp_path / source.name)
    (tmp_path / "true.yaml").write_text(written("legendre(2, sin(a)) = 1 - 3*cos(a)^2/2"))
    (tmp_path / "false.yaml").write_text(written("1 = 2"))

    def command(*paths):
        call = [sys.executable, "-E", "-S", "-m", "verifier", *paths]
        return subprocess.run(call, cwd=tmp_path, capture_output=True, text=True, check=False)

    return command


def test_valid(run):
    done = run("true.yaml")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("true.yaml: valid: proved: legendre(2, sin(a))")


def test_one_invalid_file_fails_the_run(run):
    done = run("false.yaml", "true.yaml")
    assert done.returncode == 1
    assert "false.yaml: invalid: normal form: the left side is 1" in done.stdout


@pytest.mark.parametrize(("paths", "reason"), [((), "usage:"), (("absent.yaml",), "absent.yaml: ")])
def test_wrong_call(run, paths, reason):
    done = run(*paths)
    assert done.returncode == 2
    assert done.stderr.startswith(reason)
