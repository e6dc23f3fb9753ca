import pytest


def refuted(left, right, at=None, **more):
    point = {"at": at or {}, "left": left, "right": right, **more}
    return {"verdict": "refuted", "proof": None, "counterexample": point}


def undefined(at=None, **more):
    return {"verdict": "undefined", "proof": None, "counterexample": {"at": at or {}, **more}}


HIDDEN = "hyper([1], [], x)*(1 - x) - 1"
VANISHES = {
    "rule": "differential equation",
    "annihilator": [0, 1],
    "step": "normal form",
    "exponents": [0],
}


@pytest.mark.parametrize(
    ("statement", "keys"),
    [
        ("n^2 = n for n >= 0", refuted(4, 2, {"n": 2})),
        ("m = n for n >= -3, m >= n", refuted(0, -1, {"n": -1, "m": 0})),
        ("(a + 1)^2 = a^2 + 1", refuted("a^2 + 2*a + 1", "a^2 + 1")),
        ("pi = 355/113", refuted("pi", "355/113")),
        ("sin(x) = x near x = 0", refuted("-1/6", 0, exponents=[3])),
        ("sqrt(x) = 0 near x = 0", refuted(1, 0, exponents=["1/2"])),
        ("exp(x*y) = 1 near x = 0, y = 0", refuted(1, 0, exponents=[1, 1])),
        ("(n - 2)/(n - 2) = 1 for n >= 0", undefined({"n": 2})),
        ("n*(n - 1)! = n! for n >= 0", undefined({"n": 0})),
        ("log(x) = log(x) near x = 0", undefined()),
        ("integral(1/t, t = 0..x) = 0 near x = 0", undefined()),
        (f"1/({HIDDEN}) = 1 near x = 0", undefined(divisor=HIDDEN, proof=VANISHES)),
    ],
)
def test_counterexample(accepts, statement, keys):
    accepts(statement, **keys)


@pytest.mark.parametrize(
    ("reason", "statement", "keys"),
    [
        ("the point is outside the domain", "0^n = 0 for n >= 1", refuted(1, 0, {"n": 0})),
        ("the point is outside the domain", "n/n = 1 for n >= 1", undefined({"n": 0})),
        ("the key 'n' is missing", "(-1)^(2*n) = 1 for n >= 0", refuted(-1, 1)),
        ("n is no integer", "(-1)^(2*n) = 1 for n >= 0", refuted(-1, 1, {"n": "1/2"})),
        ("unknown key 'a'", "a/a = 1", undefined({"a": 0})),
        ("the left side is 1", "1 = 2", refuted(3, 2)),
        ("the right side is 2", "1 = 2", refuted(1, 3)),
        ("the sides are equal", "1 = 1", refuted(1, 1)),
        (
            "is not 0",
            "sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)",
            refuted("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"),
        ),
        ("the key 'exponents' is missing", f"{HIDDEN} = 0 near x = 0", refuted(HIDDEN, 0)),
        (
            "each series variable needs an exponent",
            f"{HIDDEN} = 0 near x = 0",
            refuted(HIDDEN, 0, exponents=[]),
        ),
        ("division by 0", "1/0 = 1", refuted(0, 1)),
        ("both sides are defined", "1/(-1)! = 0", undefined()),
        ("is not 0", f"1/({HIDDEN}) = 1 near x = 0", undefined()),
        ("an infinite sum needs a series variable", "sum(1/2^k, k = 0..inf) = 2", undefined()),
        (
            "counterexample: normal form: the left side is x + 1",
            "1/(1 + x) = 1/(1 + x) near x = 0",
            undefined(divisor="1 + x", proof="normal form"),
        ),
        (
            "the divisor is not a single factor",
            "1/(1 + x) = 1/(1 + x) near x = 0",
            undefined(
                divisor=f"(1 + x)*({HIDDEN})", proof=VANISHES | {"annihilator": [-1, "1 + x"]}
            ),
        ),
        ("unknown key 'proof'", "1 = 2", refuted(1, 2) | {"proof": "normal form"}),
        ("unknown key 'note'", "1 = 2", refuted(1, 2, note="")),
    ],
)
def test_counterexample_rejects(rejects, reason, statement, keys):
    rejects(reason, statement, **keys)
