"""A seeded sample of `python -m trust.random_claims`, and checks that it sees wrong verdicts."""

import re
import subprocess
import sys
from dataclasses import replace

import pytest

from prover.engine.settling import Outcome
from trust.random_claims import Oracle, drawn, settled
from trust.random_claims_families import Case

PATIENCE = 120


def over_n(sides):
    return Case("given", sides, (("n", "0"),), (), ())


def test_a_sample_agrees_with_direct_evaluation():
    verdicts = set()
    for case in drawn(25, seed=0):
        oracle = Oracle(case)
        for sampling in (True, False):
            outcome = settled(case, sampling, PATIENCE)
            assert oracle.objection(outcome) is None, (case.text(), outcome.message)
            verdicts.add(outcome.status)
    assert verdicts >= {"proved", "refuted", "undefined"}


@pytest.mark.parametrize(
    ("sides", "outcome", "objection"),
    [
        ("floor(n/12) = 0", Outcome("proved", ""), "FALSE PROOF: refuted at {'n': 12}"),
        ("0*(9 - n)! = 0", Outcome("proved", ""), "FALSE PROOF: undefined at {'n': 10}"),
        ("n = n", Outcome("refuted", ""), "equal wherever evaluated"),
        ("n = n", Outcome("unknown", "internal fault: rejected"), "a fault"),
    ],
)
def test_a_wrong_verdict_is_noticed(sides, outcome, objection):
    assert Oracle(over_n(sides)).objection(outcome) == objection


@pytest.mark.parametrize(
    ("example", "objection"),
    [
        ("{at: {n: 2}, left: 0, right: 0}", "wrong verdict"),
        ("{at: {n: 4}, left: 1, right: 0}", "not the first point"),
        ("{at: {n: 3}, left: 2, right: 0}", "wrong value"),
    ],
)
def test_a_wrong_counterexample_is_noticed(example, objection):
    case = over_n("floor(n/3) = 0")
    honest = settled(case, True, PATIENCE)
    assert Oracle(case).objection(honest) is None
    forged = replace(honest, certificate=f"counterexample: {example}")
    assert Oracle(case).objection(forged).startswith(objection)


def test_the_reference_shares_no_code_with_the_product(project):
    for part in ("syntax", "values", "reference", "families"):
        text = (project / "trust" / f"random_claims_{part}.py").read_text()
        assert not re.search(r"(from|import) prover", text)


def test_the_command_prints_its_counts(project):
    command = [sys.executable, "-m", "trust.random_claims", "--claims", "2"]
    run = subprocess.run(command, cwd=project, capture_output=True, text=True, check=True)
    assert run.stdout.endswith("2 claims, 0 disagreements\n")
