"""Series and their closure operations, against coefficients computed directly."""

from fractions import Fraction
from math import comb, factorial

import pytest
import sympy

from prover.toolkit import Sequence, Series, to_sympy

N = 10
CAT = [comb(2 * n, n) // (n + 1) for n in range(N + 2)]


@pytest.fixture(scope="module")
def trees():
    return Series("function c(x): c(x) = 1 + x*c(x)^2, c(0) = 1")


@pytest.mark.parametrize(
    ("operation", "term"),
    [
        (lambda c: c, lambda n: CAT[n]),
        (lambda c: c**2, lambda n: CAT[n + 1]),
        (lambda c: c + "exp(x)", lambda n: CAT[n] + Fraction(1, factorial(n))),
        (lambda c: c.derivative(), lambda n: (n + 1) * CAT[n + 1]),
        (lambda c: c.integral(), lambda n: n and Fraction(CAT[n - 1], n)),
        (lambda c: c.compose("x*(1 - x)"), lambda n: 1),
        (lambda c: c.hadamard(c), lambda n: CAT[n] ** 2),
        (lambda c: c.borel(), lambda n: Fraction(CAT[n], factorial(n))),
        (lambda c: c.laplace(), lambda n: CAT[n] * factorial(n)),
        (lambda c: Series("x^7"), lambda n: int(n == 7)),
        (
            lambda c: Series("y'(t) = y(t) + 1, y(0) = 0"),
            lambda n: n and Fraction(1, factorial(n)),
        ),
        (lambda c: Sequence("1/n").generating_function(), lambda n: n and Fraction(1, n)),
    ],
)
def test_closure(trees, operation, term):
    assert operation(trees)[:N] == [term(n) for n in range(N)]


def test_the_100th_motzkin_number():
    motzkin = Series("m(x) = 1 + x*m(x) + x^2*m(x)^2, m(0) = 1")
    assert motzkin[100] == 737415571391164350797051905752637361193303669


def test_equality(trees):
    assert Series("sin(x)") ** 2 + Series("cos(x)") ** 2 == 1
    assert trees == "(1 - sqrt(1 - 4*x))/(2*x)"
    assert trees != trees + "x^20"
    assert Sequence("legendre(n, x)").generating_function("t") == "1/sqrt(1 - 2*x*t + t^2)"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Series("1/x"), "not a power series"),
        (lambda: Series("1 + x^(9/2)"), "not a power series"),
        (lambda: Series("x^a"), "not a power series"),
        (lambda: Series("tan(x)"), "found no differential equation"),
        (lambda: Series("x")[-1], "from 0 on"),
        (lambda: Series("x") + Sequence("n"), "cannot be combined"),
        (lambda: Sequence("x^n").generating_function(), "is a parameter"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("text", ["x^3", "x^2*exp(x) + 1", "(1 - x)^p + cos(x^2)", "erf(x) + 2"])
def test_coefficients_by_index(text):
    x = sympy.Symbol("x")
    expected = sympy.series(to_sympy(text), x, 0, 6).removeO().expand()
    found = [to_sympy(term).expand() for term in Series(text)[5:-1:-1]]
    assert found == [expected.coeff(x, i) for i in range(5, -1, -1)]
