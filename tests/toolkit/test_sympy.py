import subprocess
import sys

import pytest
import sympy
from sympy import Eq, Product, Rational, Sum, Symbol, binomial, factorial, sqrt
from sympy.abc import a, j, k, n, x

import prover
from prover.toolkit import to_sympy, to_text
from prover.toolkit.sympy_claims import claim_text


@pytest.mark.parametrize(
    "expr",
    [
        -(x**2) / (3 * (a + 1)) - 1 / sqrt(1 - x),
        (-1) ** n * Rational(2, 3) ** (n + 1) / x**a,
        (x**a) ** n + x ** (a**n) + (a * x) ** Rational(-2, 3),
        sympy.I * sympy.pi * sympy.E + sympy.exp(-x),
        sympy.rf(a, n) * sympy.jacobi(n, a, 2, x) / factorial(n) ** 2,
        sympy.hyper([a, 1], [], x) + sympy.Function("f")(n + 1),
        Sum(binomial(n, k) * j, (j, 0, k), (k, 0, n)) + Product(k, (k, 1, 3)),
        sympy.Integral(sympy.sin(a), (a, 0, x)) + sympy.Derivative(sympy.erf(x), x, 2),
    ],
    ids=str,
)
def test_round_trip(expr):
    assert to_sympy(to_text(expr)) == expr


def test_our_backward_range_stays_empty():
    assert to_sympy("sum(k, k = 1..n)").subs(n, -4).doit() == 0


def test_names_are_only_names():
    assert to_sympy("N + S + lambda").free_symbols == set(sympy.symbols("N S lambda"))


@pytest.mark.parametrize(
    ("claim", "domain", "status"),
    [
        (Eq(Sum(binomial(n, k), (k, 0, n)), 2**n), [n >= 0], "proved"),
        (Eq(Sum(binomial(n, k), (k, 0, n)), 2 * n), [n > 0], "refuted"),
        (Eq(Sum(1, (k, 0, 5 - n)), 6 - n), ["for n >= 0"], "proved"),
        (Eq(Product(2, (k, 1, n)), 2**n), [n >= -3], "proved"),
        (Eq(binomial(n, k), binomial(n, n - k)), [k >= 0, k <= n], "proved"),
    ],
)
def test_prove(claim, domain, status):
    assert prover.prove(claim, *domain).status == status


def test_ranges_that_run_forwards_stay_single():
    claim = Eq(Sum(j, (j, k, n), (k, 0, n)), a)
    assert claim_text(claim, [n >= 0]) == "sum(sum(j, j = k..n), k = 0..n) = a for n >= 0"


def test_assumptions_give_a_domain():
    m = Symbol("m", integer=True, positive=True)
    assert claim_text(Eq(Sum(1, (k, 1, m)), m), [m >= 1]) == "sum(1, k = 1..m) = m for m >= 1"


@pytest.mark.parametrize(
    ("claim", "domain", "message"),
    [
        (Eq(x, 0.5), [], "not exact"),
        (Eq(x, sympy.zeta(a)), [], "nothing for"),
        (Eq(x, sympy.fibonacci(n, x)), [], "nothing for"),
        (Eq(x, sympy.Integral(x, x)), [], "both of its bounds"),
        (Eq(x, Symbol("x", positive=True)), [], "both named"),
        (Eq(x, Symbol("pi")), [], "reserved"),
        (Eq(x, Symbol("a + b")), [], "no name"),
        (Eq(x, sympy.Function("sin")(x)), [], "built-in name"),
        (Eq(x, Symbol("m", integer=True)), [], "needs a lower bound"),
        (Eq(x, x), [], "evaluate=False"),
        (x + 1, [], "is an Eq"),
        (Eq(n, 1), [n <= 3], "lower bound"),
        (Eq(n, 1), [n >= 0, n >= 1], "two lower bounds"),
    ],
)
def test_refusals(claim, domain, message):
    with pytest.raises(ValueError, match=message):
        prover.prove(claim, *domain)


def test_text_does_not_load_sympy():
    script = "import prover, sys; assert prover.prove('1 = 1') and 'sympy' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_matrix_is_refused():
    with pytest.raises(ValueError, match="no matrices"):
        to_text(sympy.Matrix([1]))
