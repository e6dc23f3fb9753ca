import json
import os
import shutil

import pytest

SUMS = "identities/sums.id"
GAUSS = "certificates/sums/gauss.yaml"


@pytest.mark.parametrize("options", [(), ("--update",)])
def test_current_certificates_pass_without_the_engine(repository, options):
    before = repository.snapshot()
    run = repository.check(*options, PYTHONPROFILEIMPORTTIME="1")
    assert run.returncode == 0
    assert run.stdout.startswith("4 valid: passed (")
    assert "prover.verifier" in run.stderr
    assert not [name for name in ("prover.engine", "flint", "sympy") if name in run.stderr]
    assert repository.snapshot() == before


def test_layout_comments_and_unused_definitions_are_no_change(repository):
    repository.edit(SUMS, "n*(n+1)/2", "n * (n + 1)\n  / 2  # Gauss\n ")
    repository.edit(SUMS, "unused = 5", "unused = 6")
    assert repository.notable() == (0, {})


def test_each_fault_is_named_and_update_mends_just_those(repository):
    repository.edit(SUMS, "n^2 = n", "n^3 = n")
    repository.edit(SUMS, "c = 2", "c = 1 + 1")
    repository.edit(GAUSS, "verdict: proved", "verdict: refuted")
    repository.write("identities/new.id", "identity fresh: x + 0 = x")
    shutil.copytree(repository.root / "certificates/more", repository.root / "certificates/gone")
    bystanders = ["certificates/README.md", "certificates/sums/x.yaml", "certificates/.a/b.yaml"]
    for name in bystanders:
        repository.write(name, "format: 1\nname: x\n")
    before, orphan = repository.snapshot(), "certificates/gone/powers/square.yaml"
    faults = {"fresh": "missing", "gauss": "invalid", "double": "stale", "slip": "stale"}
    assert repository.notable() == (1, faults | {orphan: "orphaned"})
    text = repository.check().stdout
    assert "stale      identities/sums.id:4: double [generic: x]\n" in text
    assert "was: let c = 2\n" in text
    assert "now: n^3 = n for n >= 0\n" in text
    assert repository.snapshot() == before

    mended = dict.fromkeys(faults, "updated") | {orphan: "removed"}
    assert repository.notable("--update") == (0, mended)
    after = repository.snapshot()
    for name in [*bystanders, "certificates/more/powers/square.yaml"]:
        assert after[name] == before[name]
    assert not (repository.root / "certificates/gone").exists()
    assert repository.notable() == (0, {})


def test_a_valid_certificate_of_something_else_is_stale(repository):
    shutil.copy(repository.root / "certificates/sums/double.yaml", repository.root / GAUSS)
    # The stored proof takes x for a parameter.
    repository.edit("identities/more/powers.id", "identity", "let x = 3\nidentity")
    assert repository.notable() == (1, {"gauss": "stale", "square": "stale"})


def test_the_order_of_definitions_counts(repository):
    repository.write("identities/two.id", "let a = 1\nlet b = 2\nidentity three: a + b = 3\n")
    assert repository.notable("--update") == (0, {"three": "updated"})
    repository.edit("identities/two.id", "let a = 1\nlet b = 2", "let b = 2\nlet a = 1")
    assert repository.notable() == (1, {"three": "stale"})


def test_the_statement_is_read_as_the_verifier_reads_it(repository):
    name = "certificates/more/powers/square.yaml"
    text = (repository.root / name).read_text()
    repository.write(name, "\ufeff" + text.replace("x*x = ", "x*x\n  = ").replace("\n", "\r\n"))
    repository.edit("certificates/sums/double.yaml", "statement:", "statement: 1 = 1\nstatement:")
    repository.edit("certificates/sums/slip.yaml", "statement:", "statement: n = 0\n# statement:")
    assert repository.notable() == (1, {"double": "invalid", "slip": "stale"})


@pytest.mark.parametrize("options", [(), ("--update",)])
def test_the_verdict_must_be_the_expected_one(repository, options):
    repository.edit(SUMS, "refute slip", "identity slip")
    repository.edit(SUMS, "identity gauss", "refute gauss")
    assert repository.notable(*options) == (1, {"gauss": "unexpected", "slip": "unexpected"})


def test_update_does_not_pass_a_claim_that_became_false(repository):
    repository.edit(SUMS, "c = 2", "c = 3")
    assert repository.notable("--update") == (1, {"double": "unexpected"})
    assert repository.notable() == (1, {"double": "unexpected"})


def test_damaged_files_are_invalid_and_are_replaced(repository):
    repository.write(GAUSS, b"\xff\xfe")
    repository.write("certificates/sums/slip.yaml", "")
    assert repository.notable() == (1, {"gauss": "invalid", "slip": "invalid"})
    assert repository.notable("--update") == (0, {"gauss": "updated", "slip": "updated"})


def test_a_pipe_in_place_of_a_certificate_is_an_error(repository):
    os.unlink(repository.root / GAUSS)
    os.mkfifo(repository.root / GAUSS)
    assert repository.notable("--update") == (2, {"gauss": "error"})


def test_a_time_limit_costs_no_certificate_but_a_stale_one(repository):
    repository.edit(SUMS, "n^2 = n", "n^3 = n")
    limit = ("--update", "--prove-timeout", "0.00001")
    before = repository.snapshot()
    assert repository.notable(*limit, "--timeout", "0.00001")[1]["gauss"] == "invalid"
    assert repository.snapshot()[GAUSS] == before[GAUSS]
    assert repository.notable(*limit) == (1, {"slip": "missing"})
    assert "sums/slip.yaml" not in repository.files("certificates")


def test_one_file_says_nothing_about_the_others(repository):
    repository.edit(SUMS, "refute slip", "# refute slip")
    assert repository.notable("--update", path=SUMS) == (
        0,
        {"certificates/sums/slip.yaml": "removed"},
    )
    assert "more/powers/square.yaml" in repository.files("certificates")


def test_a_mistake_in_the_input_orphans_nothing(repository):
    repository.edit(SUMS, "identity gauss:", "identity gauss")
    repository.write("empty/notes.txt", "")
    before = repository.snapshot()
    for path in ("identities", "identites", "empty"):
        assert repository.check("--update", path=path).returncode == 2
    assert repository.snapshot() == before


def test_json_record(repository):
    record = json.loads(repository.check("--format", "json").stdout.splitlines()[-1])
    assert record.pop("seconds") >= 0
    assert record == {
        "file": SUMS,
        "name": "slip",
        "status": "valid",
        "ok": True,
        "message": "",
        "line": 5,
        "column": 1,
        "entry": "sums/slip",
        "certificate": "certificates/sums/slip.yaml",
        "verdict": "refuted",
        "code": None,
    }


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--update-baseline"], "needs --baseline"),
        (["--certificates", SUMS], "not a folder"),
        (["--junit", "identities"], "identities: cannot write"),
        (["--baseline", "absent.txt"], "absent.txt: cannot read"),
    ],
)
def test_wrong_call(repository, options, message):
    run = repository.check(*options)
    assert run.returncode == 2
    assert message in run.stderr
