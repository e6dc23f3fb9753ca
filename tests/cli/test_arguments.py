import subprocess
import sys
from pathlib import Path

import pytest

import prover


def test_the_installed_command_prints_its_version():
    command = Path(sys.executable).with_name("prover")
    done = subprocess.run([command, "--version"], capture_output=True, text=True, check=True)
    assert done.stdout == f"prover {prover.__version__}\n"


@pytest.mark.parametrize("command", [[], ["prove"], ["verify"], ["plan"]])
def test_help_has_examples(workspace, command):
    run = workspace.run(*command, "--help")
    assert run.status == 0
    assert f"examples:\n  {' '.join(['prover', *command])} " in run.out
    assert "exit status:" in run.out


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ([], "commands"),
        (["proof", "a.id"], "'proof' is not a command"),
        (["prove"], "give a PATH, or a claim with -e"),
        (["verify"], "give a PATH"),
        (["prove", "-e"], "expected one argument"),
        (["prove", "-", "-"], "only once"),
        (["prove", ""], "a path is empty"),
        (["prove", "a.id", "--out", ""], "a path is empty"),
        (["prove", "a.id", "--jobs", "0"], "whole number"),
        (["prove", "a.id", "--jobs", "two"], "whole number"),
        (["prove", "a.id", "--timeout", "0"], "positive number"),
        (["prove", "a.id", "--timeout", "nan"], "positive number"),
        (["prove", "a.id", "--format", "xml"], "invalid choice"),
        (["verify", "a.yaml", "--out", "x"], "unrecognized"),
        (["prove", "a.id", "--\x1b[2J"], "--\\x1b[2J"),
    ],
)
def test_a_wrong_call(workspace, arguments, complaint):
    run = workspace.run(*arguments)
    assert (run.status, run.out) == (2, "")
    assert complaint in run.err
