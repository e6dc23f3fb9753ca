"""The rules `induction` and `differential equation`."""

import pytest

SAME = "normal form"


def values(span):
    return {"rule": "values", "range": span}


def induction(annihilator, initial=SAME, start="n >= 0", shift=None):
    return {
        "rule": "induction",
        "shift": {"n": 1} if shift is None else shift,
        "from": start,
        "annihilator": annihilator,
        "step": SAME,
        "initial values": initial,
    }


def equation(annihilator, exponents, initial=None):
    step = {"rule": "differential equation", "annihilator": annihilator, "step": SAME}
    return (
        step | {"exponents": exponents} | ({} if initial is None else {"initial values": initial})
    )


@pytest.mark.parametrize(
    ("statement", "proof"),
    [
        ("sum(2*k + 1, k = 0..n) = (n + 1)^2 for n >= 0", induction([-1, 1], values("n = 0..0"))),
        (
            "sum(k, k = 0..n) = n*(n + 1)/2 for n >= 0",
            induction([-1, 1], values("n = 0..4"), "n >= 4"),
        ),
        (
            "lucas(n) = fibonacci(n - 1) + fibonacci(n + 1) for n >= 0",
            induction([-1, -1, 1], values("n = 0..1")),
        ),
        (
            "sum((-1)^k, k = 0..n) = (1 + (-1)^n)/2 for n >= 0",
            induction([-1, 1], values("n = 0..1"), shift={"n": 2}),
        ),
        (
            "sum(2^k, k = m..n) = 2^(n + 1) - 2^m for m >= 0, n >= m",
            induction([-1, 1], values("n = m..m"), "n >= m"),
        ),
        ("n = n for n >= 0", induction(["n + 1"])),
    ],
)
def test_induction(accepts, statement, proof):
    accepts(statement, proof)


POWER = "2^n = 0 for n >= 0"
CUBIC = "n*(n - 1)*(n - 2) = 0 for n >= 0"


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        ("the annihilator is empty", POWER, induction([])),
        ("does not lead away from the start", POWER, induction([-1, 1], shift={"n": 0})),
        ("does not lead away from the start", POWER, induction([-1, 1], shift={})),
        ("does not lead away from the start", POWER, induction([-1, 2], shift={"n": -1})),
        ("not an integer-linear form", POWER, induction([-2, 1], start="n >= -1/2")),
        ("starts outside the domain", POWER, induction([-2, 1], start="n >= -1")),
        ("the leading coefficient vanishes", POWER, induction([0])),
        (
            "induction: a sign is not the same",
            CUBIC,
            induction(["-n - 1", "n - 2"], values("n = 0..0")),
        ),
        (
            "induction: a sign is not the same",
            CUBIC,
            induction(["-(n + 1)*(n^2 + 1)", "n^3 - 2*n^2 + n - 2"], values("n = 0..0")),
        ),
        (
            "is not 0",
            CUBIC,
            induction(
                ["-n - 1", "n + 1 - log(8)/log(2) + sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)"],
                values("n = 0..0"),
            ),
        ),
        (
            "step: normal form: the left side is 1",
            "n = 0 for n >= 0",
            induction([-1, 1], values("n = 0..0")),
        ),
        ("initial values: values: at n = 0", POWER, induction([-2, 1], values("n = 0..0"))),
        (
            "initial values: values: the domain has points outside",
            "fibonacci(n) = 0 for n >= 0",
            induction([-1, -1, 1], values("n = 0..0")),
        ),
        (
            "initial values: values: the domain has points outside",
            "(-1)^n = 1 for n >= 0",
            induction([-1, 1], values("n = 0..0"), shift={"n": 2}),
        ),
        (
            "step: normal form: a sign is not the same",
            "(n - 5)/(n - 5) = 1 for n >= 0",
            induction([-1, 1], values("n = 0..0")),
        ),
        ("unknown key 'a'", POWER, induction([-2, 1], shift={"n": 1, "a": 1})),
        ("n is no integer", POWER, induction([-2, 1], shift={"n": "1/2"})),
    ],
)
def test_induction_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)


SINE = ["function s(x): s''(x) = -s(x), s(0) = 0, s'(0) = 1"]


def test_differential_equation(accepts):
    claim = "s(x) = sin(x) near x = 0"
    accepts(claim, equation([1, 0, 1], [0, 1]), definitions=SINE)
    accepts(claim, equation([1, 0, 1], [0, "1/2", 1, 7]), definitions=SINE)
    accepts(claim, equation([1, 0, 1], [0, 1], [SAME, SAME]), definitions=SINE)


def test_differential_equation_with_a_parameter(accepts):
    accepts("hyper([a], [], x) = (1 - x)^-a near x = 0", equation(["-a", "1 - x"], [0]))


def test_differential_equation_in_two_variables(accepts):
    claim = "log(1 + x + y + x*y) = log(1 + x) + log(1 + y) near x = 0, y = 0"
    accepts(claim, equation([0, 1], [0], [SAME]))


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        ("the goal has no series variable", "a = 0", equation([0, 1], [0])),
        ("step: normal form: the left side is 1", "x = 0 near x = 0", equation([0, 1], [0])),
        ("the operator is zero", "x = 0 near x = 0", equation([0, 0], [])),
        ("the operator is zero", "x = 0 near x = 0", equation([], [])),
        ("the indicial root 1 is not among", "sin(x) = 0 near x = 0", equation([1, 0, 1], [0])),
        ("the indicial root 40 is not among", "x^40 = 0 near x = 0", equation([-40, "x"], [0])),
        ("the indicial root -2 is not among", "1/x^2 = 0 near x = 0", equation([2, "x"], [0])),
        (
            "the indicial root 1/2 is not among",
            "sqrt(x) = 0 near x = 0",
            equation([-1, "2*x"], [0, 1]),
        ),
        (
            "the indicial root 3 is not among",
            "x^(a + 3) = 0 near x = 0",
            equation(["-a - 3", "x"], [0]),
        ),
        (
            "at x^(0), the coefficients are x^a and 0",
            "x^a = 0 near x = 0",
            equation(["-a", "x"], [0]),
        ),
        (
            "the indicial polynomial depends on an index",
            "x^n = 0 for n >= 1 near x = 0",
            equation(["-n", "x"], [0]),
        ),
        (
            "at x^(1), the coefficients are 1 and 2",
            "sin(x) = 2*sin(x) near x = 0",
            equation([1, 0, 1], [0, 1]),
        ),
        (
            "2 initial values are needed",
            "sin(x) = 0 near x = 0",
            equation([1, 0, 1], [0, 1], [SAME]),
        ),
        ("x^(1): normal form", "sin(x) = 0 near x = 0", equation([1, 0, 1], [0, 1], [SAME, SAME])),
        ("x^(0): normal form", "y = 0 near x = 0, y = 0", equation([0, 1], [0], [SAME])),
        ("a is not a number", "x^a = 0 near x = 0", equation(["-a", "x"], ["a"])),
    ],
)
def test_differential_equation_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)
