import pytest

from prover.verifier import Report
from trust import forgery
from trust.forgery_mutations import MUTATIONS
from trust.forgery_oracle import RIGHT, UNREADABLE, WRONG, judge


@pytest.fixture(scope="module")
def originals(project):
    return forgery.certificates([project / "certificates"])


def test_no_mutant_of_a_seeded_sample_is_wrongly_accepted(originals):
    tally = forgery.Tally(seconds=0.1)
    for original in originals:
        tally.attack(original, originals, 2, seed=0)
    assert tally.faults == []
    assert {kind for kind, _ in tally.counts} == set(MUTATIONS)
    assert {forgery.REJECTED, RIGHT} <= {outcome for _, outcome in tally.counts}


@pytest.fixture
def attack(tmp_path, certificate):
    (tmp_path / "gauss.yaml").write_text(certificate)
    return lambda: forgery.main([str(tmp_path), "--mutants", "30", "--evenly", "--seconds", "0.02"])


def test_a_credulous_verifier_is_caught(attack, monkeypatch, capsys):
    def credulous(text):
        complete = all(f'"{key}"' in text for key in ("proved", "statement", "definitions"))
        return Report(complete, None, None, None, "")

    monkeypatch.setattr(forgery, "verify", credulous)
    assert attack() == 1
    assert "WRONG (" in capsys.readouterr().err


def test_a_crash_is_a_fault():
    tally = forgery.Tally()
    assert tally.outcome({}, None) == forgery.CRASH


def test_a_mutant_has_a_time_limit(monkeypatch):
    def forever(_):
        while True:
            pass

    monkeypatch.setattr(forgery, "verify", forever)
    assert forgery.Tally(seconds=0.01).outcome({}, "") == forgery.SLOW


@pytest.mark.parametrize(
    ("expected", "verdict", "statement", "counterexample"),
    [
        (RIGHT, "proved", "sum(k, k = 0..n) = n*(n + 1)/2 for n >= 0", None),
        (WRONG, "proved", "binomial(n, 31) = 0 for n >= 0", None),
        (WRONG, "proved", "0/(n - 31) = 0 for n >= 0", None),
        (WRONG, "proved", "exp(x) + x^31 = exp(x) near x = 0", None),
        (RIGHT, "proved", "exp(x + y) = exp(x)*exp(y) near x = 0, y = 0", None),
        (WRONG, "proved", "exp(x + y) = exp(2*x) near x = 0, y = 0", None),
        (WRONG, "proved", "diff(sin(x), x) = sin(x) near x = 0", None),
        (UNREADABLE, "proved", "1 = ", None),
        (RIGHT, "refuted", "n = 1 for n >= 0", {"at": {"n": "0"}}),
        (WRONG, "refuted", "n = 1 for n >= 0", {"at": {"n": "1"}}),
        (WRONG, "refuted", "n = 1 for n >= 0", {"at": {"n": "-1"}}),
        (RIGHT, "refuted", "sin(x) = x near x = 0", {"at": {}, "exponents": ["3"]}),
        (WRONG, "refuted", "sin(x) = x near x = 0", {"at": {}, "exponents": ["2"]}),
        (RIGHT, "undefined", "1/n = 1 for n >= 0", {"at": {"n": "0"}}),
        (WRONG, "undefined", "1/n = 1 for n >= 0", {"at": {"n": "2"}}),
    ],
)
def test_the_independent_evaluation(expected, verdict, statement, counterexample):
    document = {"verdict": verdict, "statement": statement, "definitions": []}
    assert judge(document | {"counterexample": counterexample}) == expected
