"""Runs that are cut short, and the second run with the same --out."""

import json
import os
import resource
import signal

import pytest

PROVE = ("prove", "a.id", "--out", "out", "--format", "json")


def column(run, key):
    return [json.loads(line)[key] for line in run.stdout.splitlines()]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_run_goes_on(workspace, shell, easy, hard, number):
    # The hard claim holds up the output, but not the certificates of those after it.
    workspace.write("a.id", hard + easy(3))
    process = shell.start("prover", *PROVE, "--jobs", "2", "--timeout", "inf")
    shell.until((workspace.root / "out/a/c2.yaml").exists)
    process.send_signal(number)
    assert shell.finish(process).returncode in (128 + signal.SIGINT, -signal.SIGKILL)
    shell.until(lambda: not shell.forks(process))
    assert workspace.files("out") == ["a/c0.yaml", "a/c1.yaml", "a/c2.yaml"]
    workspace.write("a.id", easy(4))
    assert column(shell.prover(*PROVE), "replayed") == [True, True, True, False]


def test_a_killed_worker_costs_one_claim(workspace, shell, easy, hard):
    workspace.write("a.id", "identity first: 1 = 1\n" + hard + easy(1))
    process = shell.start("prover", *PROVE, "--jobs", "1", "--timeout", "inf")
    shell.until((workspace.root / "out/a/first.yaml").exists)
    os.kill(*shell.until(lambda: shell.forks(process)), signal.SIGKILL)
    run = shell.finish(process)
    assert column(run, "status") == ["proved", "unknown", "proved"]
    assert workspace.files("out") == ["a/c0.yaml", "a/first.yaml"]
    assert not shell.forks(process)


def test_the_memory_limit_costs_one_claim(workspace, shell, easy, hard):
    workspace.write("a.id", hard + easy(1))
    run = shell.prover(*PROVE, "--jobs", "1", "--memory", "4M", "--timeout", "inf")
    assert column(run, "status") == ["unknown", "proved"]
    message = column(run, "message")[0]
    assert "4 MiB" in message or "too large" in message


def test_a_full_disk_loses_nothing(workspace, shell, easy):
    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))

    workspace.write("a.id", easy(1))
    shell.prover(*PROVE)
    workspace.write("a.id", easy(2))
    env = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}  # or it would cache truncated bytecode
    run = shell.prover(*PROVE, preexec_fn=fill_the_disk, env=env)
    assert (run.returncode, column(run, "status")) == (2, ["proved", "error"])
    assert workspace.files("out") == ["a/c0.yaml"]
    assert column(shell.prover(*PROVE), "replayed") == [True, False]


def test_only_what_still_matches_is_replayed(workspace, shell):
    text = (
        "let f(x) = 2*x\nlet g(x) = 3*x\n"
        "identity same: sum(f(k), k = 0..n) = n*(n+1) for n >= 0\n"
        "refute false: sum(k, k = 0..n) = n for n >= 0\n"
        "identity restated: 5 = 5\n"
        "identity redefined: g(1) = 3\n"
        "refute now_defined: a = 2\n"
        "identity forged: 1 = 2\n"
        "identity cut: 1 = 1\n"
    )
    workspace.write("a.id", text)
    first = shell.prover(*PROVE)
    workspace.write("a.id", "let a = 2\n" + text.replace("3*x", "4*x").replace("5", "6"))
    cut = (workspace.root / "out/a/cut.yaml").read_text()
    workspace.write("out/a/forged.yaml", cut.replace("cut", "forged").replace("1 = 1", "1 = 2"))
    workspace.write("out/a/cut.yaml", cut[:-9])
    second = shell.prover(*PROVE)
    assert column(second, "replayed") == [True, True] + [False] * 5
    assert column(second, "message")[:2] == column(first, "message")[:2]
    assert column(second, "status")[2:] == ["proved", "refuted", "proved", "refuted", "proved"]
    assert not any(column(shell.prover(*PROVE, "--fresh"), "replayed"))


def test_a_replay_that_is_cut_short_keeps_only_a_matching_certificate(workspace, shell, easy):
    workspace.write("a.id", easy(2))
    shell.prover(*PROVE)
    workspace.write("a.id", easy(2).replace("k + 1", "1 + k"))
    assert column(shell.prover(*PROVE, "--timeout", "0.00001"), "status") == ["unknown"] * 2
    assert workspace.files("out") == ["a/c0.yaml"]


def test_an_abandoned_partial_file_is_removed(workspace, shell, easy):
    workspace.write("a.id", easy(1))
    for name in (f".{'0' * 16}.tmp", ".mine.tmp"):
        os.utime(workspace.write(f"out/a/{name}", "form"), (0, 0))
    shell.prover(*PROVE)
    assert workspace.files("out") == ["a/.mine.tmp", "a/c0.yaml"]
