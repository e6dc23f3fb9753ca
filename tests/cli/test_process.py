"""Signals, failing output, and what each command loads."""

import os
import signal
import subprocess
import sys

import pytest

# Their results fill a pipe several times over, so the run cannot end before the test lets it.
MANY = "\n".join(f"identity c{i}_{'x' * 200}: {i} = {i}" for i in range(1500))


def assert_no_process_is_left(process):
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_only_whole_certificates(workspace, number):
    workspace.write("a.id", MANY)

    def as_in_a_terminal():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background job inherits it ignored

    with workspace.start("prove", "a.id", "--out", "out", preexec_fn=as_in_a_terminal) as process:
        process.stdout.readline()
        os.killpg(process.pid, number)
        _, err = process.communicate()
    assert process.returncode == 128 + number
    assert b"Traceback" not in err
    assert_no_process_is_left(process)
    assert all(name.endswith(".yaml") for name in workspace.files("out"))
    assert workspace.run("verify", "out").status == 0


def test_a_closed_pipe_ends_the_run_quietly(workspace):
    workspace.write("a.id", MANY)
    with workspace.start("prove", "a.id") as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 128 + signal.SIGPIPE
    assert_no_process_is_left(process)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_output_to_a_full_disk(workspace):
    with open("/dev/full", "wb") as full:
        run = workspace.run("prove", "-e", "1 = 1", stdout=full)
    assert (run.status, run.err) == (2, "prover: error: No space left on device\n")


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--version"], {"flint", "lark", "sympy", "yaml", "dataclasses"}),
        (["verify", "a.yaml"], {"flint", "lark", "sympy", "prover.engine", "prover.language"}),
        (["plan", "-e", "2^n = 2^n for n >= 0"], {"sympy", "prover.engine"}),
        (
            ["prove", "-e", "fibonacci(n+1) = lucas(n) - fibonacci(n-1) for n >= 0"],
            {"lark", "sympy"},
        ),
    ],
)
def test_what_is_not_loaded(workspace, certificate, arguments, unwanted):
    workspace.write("a.yaml", certificate)
    # Workers inherit the setting, so their imports are listed too.
    run = workspace.run(*arguments, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in run.err.splitlines()}
    assert run.status == 0
    assert "prover.cli" in loaded
    assert not loaded & unwanted


def test_importing_the_package_loads_nothing_else():
    script = "import sys; old = set(sys.modules); import prover; print(set(sys.modules) - old)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "{'prover'}\n"
