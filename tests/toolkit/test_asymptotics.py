import pytest
from sympy import EulerGamma, I, Rational, exp, log, pi, sqrt
from sympy.abc import n

from prover.toolkit import Sequence, asymptotics

HALF = Rational(1, 2)
APERY = ["(n + 1)^3", "-(2*n + 3)*(17*n^2 + 51*n + 39)", "(n + 2)^3"]


def given(row, values):
    left = " + ".join(f"({c})*u(n + {i})" for i, c in enumerate(row) if c)
    return ", ".join([f"{left} = 0", *(f"u({i}) = {value}" for i, value in enumerate(values))])


@pytest.mark.parametrize(
    ("row", "values", "shape", "constant"),
    [
        (["-4*n - 2", "n + 2"], [1], (0, 4, 0, -3 * HALF), 1 / sqrt(pi)),
        ([-1, -1, 1], [0, 1], (0, (1 + sqrt(5)) / 2, 0, 0), 1 / sqrt(5)),
        (["-n - 1", -1, 1], [1, 1], (HALF, 1, 1, -HALF / 2), (8 * pi * exp(1)) ** (-HALF / 2)),
        (["n + 1", "-2*n - 4", "n + 2"], [1, 2], (0, 1, 2, -HALF / 2), HALF / sqrt(pi * exp(1))),
        (
            APERY,
            [1, 5],
            (0, 17 + 12 * sqrt(2), 0, -3 * HALF),
            (1 + sqrt(2)) ** 2 / (2 * sqrt(2) * pi) ** (3 * HALF),
        ),
    ],
    ids=["Catalan", "Fibonacci", "involutions", "Laguerre", "Apery"],
)
def test_known_growth(row, values, shape, constant):
    sequence = Sequence(given(row, values))
    result = asymptotics(sequence, depth=4)
    (part,) = result.parts
    assert (part.s, part.rho, part.beta, part.alpha) == shape
    assert float(part.constant / constant) == pytest.approx(1, rel=1e-12)
    exact = Rational(sequence[300])
    assert float(result.expression.subs(n, 300).evalf(20) / exact) == pytest.approx(1, rel=1e-8)
    assert "numerical estimate" in str(result)


def test_quicksort_has_a_logarithm():
    quicksort = Sequence("2*(n + 1)*harmonic(n) - 4*n")
    leading = (asymptotics(quicksort).expression / n).expand()
    assert float(leading.coeff(log(n)).coeff(n, 0)) == pytest.approx(2)
    assert float(leading.as_coeff_Add()[0]) == pytest.approx(float(2 * EulerGamma - 4))


def test_a_faster_solution_that_does_not_occur_is_left_out():
    (part,) = asymptotics(given([6, -5, 1], ["pi", "2*pi"])).parts
    assert (part.rho, float(part.constant)) == (2, pytest.approx(float(pi)))


@pytest.mark.parametrize(
    ("source", "s", "rho"),
    [("10^900*2^n + 3^n", 0, 3), ("n! + 1000^n", 1, 1), ("101^n + 10^10*100^n", 0, 101)],
)
def test_a_faster_solution_that_overtakes_late(source, s, rho):
    (part,) = asymptotics(source).parts
    assert (part.s, part.rho, float(part.constant)) == (s, rho, pytest.approx(1))


def test_oscillation():
    assert {part.rho for part in asymptotics(given([4, 0, 1], [1, 0])).parts} == {2 * I, -2 * I}


@pytest.mark.parametrize(
    ("sequence", "message"),
    [
        (given(["-a", 1], [1]), "parameters"),
        (given(["n - 3", "n + 1"], [1]), "is 0 from"),
        (given(["-n - 2", "3*n + 3", "-3*n - 3", "n + 1"], [1, 2, 5]), "only e = 1/2"),
        ("1001^n + 10^30*1000^n", "not yet far apart"),
        (0.5, "expected a text"),
    ],
)
def test_refusals(sequence, message):
    with pytest.raises(ValueError, match=message):
        asymptotics(sequence)
