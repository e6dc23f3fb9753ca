import os

import pytest

TRUE = "sum(k, k = 0..n) = n*(n+1)/2 for n >= 0"
FALSE = "sum(k, k = 0..n) = n*(n-1)/2 for n >= 0"
UNDEFINED = "(n-3)/(n-3) = 1 for n >= 0"
OUTSIDE = "n^n*n = n^(n+1) for n >= 1"
BROKEN = "1 + = 2"
SLOW = "sum(fibonacci(k)^12*harmonic(k)^3, k = 0..n+1) - fibonacci(n+1)^12*harmonic(n+1)^3 \
= sum(fibonacci(k)^12*harmonic(k)^3, k = 0..n) for n >= 0"


@pytest.mark.parametrize(
    ("keyword", "claim", "verdict", "status"),
    [
        ("identity", TRUE, "proved", 0),
        ("identity", FALSE, "refuted", 1),
        ("identity", UNDEFINED, "undefined", 1),
        ("identity", OUTSIDE, "unknown", 1),
        ("identity", BROKEN, "error", 2),
        ("refute", TRUE, "proved", 1),
        ("refute", FALSE, "refuted", 0),
        ("refute", UNDEFINED, "undefined", 0),
        ("refute", OUTSIDE, "unknown", 1),
    ],
)
def test_verdict_and_exit_status(workspace, keyword, claim, verdict, status):
    workspace.write("a.id", f"\n{keyword} c: {claim}")
    run = workspace.json("prove", "a.id")
    [record] = run.records
    assert (run.status, record["status"], record["ok"]) == (status, verdict, status == 0)
    assert (record["file"], record["name"], record["line"]) == ("a.id", "c", 2)
    assert record["seconds"] >= 0
    assert isinstance(record["message"], str)
    assert workspace.files() == ["a.id"]


def test_claims_on_the_command_line(workspace):
    run = workspace.json("prove", "-e", TRUE, "-e", "-x=-x", "-e", "-harmonic(2) = 1")
    assert run.column("status") == ["proved", "proved", "refuted"]


def test_standard_input(workspace):
    run = workspace.json("prove", "-", stdin=f"identity c: {TRUE}")
    assert (run.status, run.column("file")) == (0, ["<stdin>"])


def test_options_between_paths_and_a_path_that_looks_like_one(workspace):
    for name in ("a.id", "b.id", "-e"):
        workspace.write(name, f"identity c: {TRUE}")
    run = workspace.run("prove", "b.id", "--format", "json", "a.id", "--", "-e")
    assert run.column("file") == ["b.id", "a.id", "-e"]


def test_the_result_line_names_the_generic_parameters(workspace):
    run = workspace.run("prove", "-e", "sum(k, k = 0..n) = m*(n+1)/2 for n >= 0")
    assert run.out.startswith("refuted    claim [generic: m] (")


def test_warnings(workspace):
    workspace.write(
        "a.id",
        "sequence a(n): a(n+1) = a(n), a(0) = 1, a(3) = 2\nidentity c: a(n) = 2 for n >= 3",
    )
    run = workspace.run("prove", "a.id")
    assert run.status == 0
    assert "warning: " in run.out
    assert workspace.json("prove", "a.id").records[0]["warnings"]


@pytest.mark.parametrize("jobs", ["1", "3"])
def test_results_are_in_file_order(workspace, jobs):
    claims = [TRUE, BROKEN, "1 = 1", FALSE] * 5
    for name in ("c/z.id", "c/sub/m.id", "c/a.id"):
        workspace.write(name, "\n".join(f"identity c{i}: {c}" for i, c in enumerate(claims)))
    run = workspace.json("prove", "c", "--jobs", jobs)
    assert run.column("file") == [f for f in ("c/a.id", "c/sub/m.id", "c/z.id") for _ in claims]
    assert run.column("status") == ["proved", "error", "proved", "refuted"] * 15


def test_an_error_shows_its_place_and_stops_nothing(workspace):
    workspace.write("a.id", f"identity bad: {BROKEN}\nidentity good: {TRUE}")
    run = workspace.run("prove", "a.id")
    head, source, caret, *_, summary = run.out.splitlines()
    assert head.startswith("error      a.id:1:19: ")
    assert source[caret.index("^")] == "="
    assert summary.startswith("1 proved, 1 error: 1 not as expected")


def test_a_broken_definition_is_not_taken_for_the_claim_of_its_name(workspace):
    workspace.write("a.id", f"identity c: {TRUE}\nlet c(n) = (")
    run = workspace.json("prove", "a.id")
    assert (run.status, run.column("name")) == (2, ["c", None])


def test_the_time_limit(workspace):
    run = workspace.json("prove", "-e", SLOW, "--timeout", "0.0001")
    assert (run.status, run.column("status")) == (1, ["unknown"])
    assert "time limit of 0.0001 s" in run.records[0]["message"]


@pytest.mark.parametrize(
    ("path", "complaint"),
    [
        ("missing.id", "cannot read: No such file"),
        ("empty.id", "no claims found"),
        ("definitions.id", "no claims found"),
        ("folder", "no claims found"),
        ("-", "no claims found"),
        ("binary.id", "not UTF-8"),
        ("/dev/zero", "larger than the limit"),
        ("links", "links/dangling.id: cannot read"),
    ],
)
def test_an_unusable_path_stops_nothing(workspace, path, complaint):
    workspace.write("good.id", f"identity c: {TRUE}")
    workspace.write("empty.id", "# nothing\n")
    workspace.write("definitions.id", "let c = 1\n")
    workspace.write("folder/notes.txt", f"identity c: {TRUE}")
    workspace.write("folder/.hidden/a.id", f"identity c: {TRUE}")
    workspace.write("binary.id", b"\x89PNG\x00\x81\x8d")
    (workspace.root / "links").mkdir()
    (workspace.root / "links/dangling.id").symlink_to("nowhere")
    run = workspace.json("prove", path, "good.id")
    assert (run.status, run.column("status")) == (2, ["proved"])
    assert complaint in run.err


def test_a_folder_may_hold_a_file_without_claims(workspace):
    workspace.write("c/a.id", f"identity c: {TRUE}")
    workspace.write("c/later.id", "# to do\n")
    (workspace.root / "c/loop").symlink_to(".")
    run = workspace.json("prove", "c")
    assert (run.status, run.column("file")) == (0, ["c/a.id"])


@pytest.mark.parametrize("form", ["text", "json"])
def test_control_characters_do_not_reach_the_terminal(workspace, form):
    workspace.write("c/\x1b[2J\nproved .id", f"identity c: {FALSE}\nidentity d: 1 = \x1b\x9b\u202e")
    run = workspace.run("prove", "c", "\x1b[31m.id", "--format", form)
    assert (run.out + run.err).replace("\n", "").isprintable()
    assert "\nproved" not in run.out


def test_a_terminal_that_knows_only_ascii(workspace):
    workspace.write("é.id", f"identity c: {TRUE}")
    run = workspace.run("prove", "é.id", env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert run.status == 0
    assert "\\xe9.id" in run.out
