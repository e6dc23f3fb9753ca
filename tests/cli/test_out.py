"""`prove --out`: where certificates go, and when they go away."""

import os
import resource

import pytest

TRUE = "sum(k, k = 0..n) = n*(n+1)/2 for n >= 0"
FALSE = "sum(k, k = 0..n) = n*(n-1)/2 for n >= 0"
OUTSIDE = "n^n*n = n^(n+1) for n >= 1"


def test_layout(workspace):
    workspace.write("one.id", f"identity a: {TRUE}\nrefute b: {FALSE}\nidentity c: {OUTSIDE}")
    workspace.write("many/deep/two.id", f"identity a: {TRUE}")
    inputs = ["one.id", "many", "-", "-e", TRUE, "-e", TRUE]
    workspace.run("prove", *inputs, "--out", "new/out", stdin=f"identity s: {TRUE}")
    assert workspace.files("new/out") == [
        "deep/two/a.yaml",
        "expression-2/claim.yaml",
        "expression/claim.yaml",
        "one/a.yaml",
        "one/b.yaml",
        "stdin/s.yaml",
    ]
    assert workspace.run("verify", "new/out").status == 0


def test_the_same_bytes_whatever_the_path_and_the_workers(workspace):
    text = "\n".join(f"identity c{i}: (x+{i})^n*(x+{i}) = (x+{i})^(n+1) for n >= 0" for i in "1234")
    workspace.write("a.id", text)
    workspace.write("elsewhere/a.id", text)
    workspace.run("prove", "a.id", "--out", "first", "--jobs", "1")
    workspace.run("prove", "elsewhere", "--out", "second", "--jobs", "3")
    assert len(workspace.files("first")) == 4
    for name in workspace.files("first"):
        first, second = (workspace.root / folder / name for folder in ("first", "second"))
        assert first.read_bytes() == second.read_bytes()


@pytest.mark.parametrize(
    "later",
    [f"identity c: {OUTSIDE}", "identity c: 1 + = 2", "identity : 1 = 1", "# gone", b"\x81\x00"],
)
def test_a_stale_certificate_is_removed(workspace, later):
    workspace.write("a.id", f"identity c: {TRUE}")
    workspace.run("prove", "a.id", "--out", "out")
    assert workspace.files("out") == ["a/c.yaml"]
    workspace.write("a.id", later)
    workspace.run("prove", "a.id", "--out", "out")
    assert workspace.files("out") == []


def test_a_changed_claim_replaces_its_certificate(workspace):
    for claim in (TRUE, FALSE):
        workspace.run("prove", "-e", claim, "--out", "out")
    assert workspace.json("verify", "out").column("verdict") == ["refuted"]


def test_an_unchanged_certificate_is_not_rewritten(workspace):
    workspace.run("prove", "-e", TRUE, "--out", "out")
    before = (workspace.root / "out/expression/claim.yaml").stat()
    workspace.run("prove", "-e", TRUE, "--out", "out")
    assert (workspace.root / "out/expression/claim.yaml").stat().st_ino == before.st_ino


def test_other_files_are_left_alone(workspace, certificate):
    workspace.write("out/a/gauss_backup.yaml", certificate)
    workspace.write("out/a/settings.yaml", "name: settings\n")
    workspace.write("out/b/gauss.yaml", certificate)
    before = workspace.files("out")
    workspace.write("a.id", f"identity settings: {OUTSIDE}")
    workspace.run("prove", "a.id", "--out", "out")
    assert workspace.files("out") == before


def test_a_second_claim_of_one_name_does_not_disturb_the_first(workspace):
    workspace.write("a.id", f"identity c: {TRUE}\nidentity c: {FALSE}")
    assert workspace.json("prove", "a.id", "--out", "out").column("status") == ["proved", "error"]
    assert workspace.json("verify", "out").column("verdict") == ["proved"]


@pytest.mark.parametrize("inputs", [("x/a.id", "y/a.id"), ("x", "y"), ("x", "x/a.id")])
def test_two_inputs_for_one_output_path(workspace, inputs):
    workspace.write("x/a.id", f"identity c: {TRUE}")
    workspace.write("y/a.id", f"identity c: {FALSE}")
    run = workspace.run("prove", *inputs, "--out", "out")
    assert (run.status, run.out) == (2, "")
    assert "out/a: both x/a.id and " in run.err
    assert not (workspace.root / "out").exists()


def test_odd_file_names_stay_visible_and_inside(workspace):
    for name in ("...id", "a\x1b\n.id"):
        workspace.write(name, f"identity c: {TRUE}")
        workspace.run("prove", name, "--out", "out")
    assert workspace.files("out") == ["%2E..id/c.yaml", "a%1B%0A/c.yaml"]


def test_out_is_a_file(workspace):
    workspace.write("out", "mine")
    run = workspace.run("prove", "-e", TRUE, "--out", "out")
    assert run.status == 2
    assert "not a folder" in run.err


def test_a_name_too_long_for_a_file_costs_one_claim(workspace):
    workspace.write("a.id", f"identity {'x' * 300}: {TRUE}\nidentity c: {TRUE}")
    run = workspace.json("prove", "a.id", "--out", "out")
    assert (run.status, run.column("status")) == (2, ["error", "proved"])
    assert workspace.files("out") == ["a/c.yaml"]


def test_a_failed_write_leaves_neither_half_a_file_nor_the_stale_one(workspace):
    workspace.run("prove", "-e", FALSE, "--out", "out")

    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))

    env = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}  # or it would cache truncated bytecode
    run = workspace.json("prove", "-e", TRUE, "--out", "out", preexec_fn=fill_the_disk, env=env)
    assert run.status == 2
    assert run.records[0]["message"].startswith("proved, but cannot write")
    assert workspace.files("out") == []
