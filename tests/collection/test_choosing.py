"""-k, --shard, -q and --durations, through the installed command."""

import json

import pytest

from prover.collection import selection


def names(run):
    return [json.loads(line)["name"] for line in run.stdout.splitlines()]


@pytest.mark.parametrize(
    ("pattern", "taken"),
    [
        ("CASS", True),
        ("books/fib", True),
        ("fib and not cassini", False),
        ("cassini or x and y", True),
        ("(cassini or x) and y", False),
        ("cas*_?", True),
        ("ass*", False),
    ],
)
def test_patterns(pattern, taken):
    chosen = selection.Selection(selection.pattern(pattern))
    assert chosen.takes(("books", "fibonacci"), "Cassini_2") == taken


def test_k_leaves_other_claims_and_their_certificates_alone(workspace, shell, easy):
    workspace.write("a.id", easy(3))
    shell.prover("prove", "a.id", "--out", "out")
    workspace.write("a.id", easy(3) + "identity broken: 1 + = 2")
    for command in (["prove", "a.id", "--out", "out"], ["plan", "a.id"], ["verify", "out"]):
        run = shell.prover(*command, "-k", "c0 or c2", "--format", "json")
        assert (run.returncode, names(run)) == (0, ["c0", "c2"])
    assert len(workspace.files("out")) == 3


def test_selecting_nothing_is_an_error_unless_by_shard(shell):
    run = shell.prover("prove", "-e", "1 = 1", "-k", "typo")
    assert (run.returncode, run.stderr) == (2, "prover: error: nothing matches the pattern of -k\n")
    runs = [shell.prover("prove", "-e", "1 = 1", "--shard", f"{i}/2") for i in (1, 2)]
    assert [run.returncode for run in runs] == [0, 0]
    assert sum("nothing falls to shard" in run.stderr for run in runs) == 1


def test_shards_part_a_collection_and_share_a_folder(workspace, shell, easy):
    def shard(number, *command):
        return names(shell.prover(*command, "--shard", f"{number}/3", "--format", "json"))

    workspace.write("a.id", easy(12))
    parts = [shard(number, "prove", "a.id", "--out", "out") for number in (1, 2, 3)]
    assert all(parts)
    assert sorted(name for part in parts for name in part) == sorted(f"c{i}" for i in range(12))
    assert len(workspace.files("out")) == 12
    assert shard(2, "verify", "out") == sorted(parts[1])
    workspace.write("a.id", "identity new: 1 = 1\n" + easy(12))
    assert set(shard(2, "prove", "a.id")) - {"new"} == set(parts[1])


def test_quiet_and_durations(workspace, shell, easy):
    workspace.write("a.id", easy(6) + "identity wrong: 1 = 2")
    run = shell.prover("prove", "a.id", "-q", "--durations", "2")
    wrong, _, heading, first, second, summary = run.stdout.splitlines()
    assert run.returncode == 1
    assert wrong.startswith("refuted    a.id:7: wrong")
    assert heading == "slowest 2:"
    assert all("s  a.id:" in row for row in (first, second))
    assert summary.startswith("6 proved, 1 refuted: 1 not as expected")


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["-k", "a b"], "expected 'and' or 'or' before 'b'"),
        (["-k", "(" * 5000], "more than 200 words"),
        (["-k", "a and"], "expected a word"),
        (["--shard", "0/2"], "I from 1 to N"),
        (["--shard", "3"], "I from 1 to N"),
        (["--memory", "500"], "such as 500M"),
        (["--durations", "1", "--format", "json"], "is for text"),
        (["--scheduler", ""], "expected an address"),
    ],
)
def test_a_wrong_call(shell, arguments, complaint):
    run = shell.prover("prove", "-e", "1 = 1", *arguments)
    assert (run.returncode, run.stdout) == (2, "")
    assert complaint in run.stderr
