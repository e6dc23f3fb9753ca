from math import comb, factorial

import pytest
import sympy
from flint import nmod_mat
from sympy import Rational, fibonacci, harmonic

from prover.language import read_expression
from prover.planner import plan

DEFINITIONS = """
sequence s(n): s(n+2) = n*s(n+1) + s(n) + n!, s(0) = 1, s(1) = 0
sequence root(n, p): root(n+1, p) = (1 + sqrt(p))*root(n, p), root(0, p) = 1
sequence wild(n): wild(n+1) = wild(n) + n^n, wild(0) = 0
function t(x): t(x) = 1 + x*t(x)^3, t(0) = 1
function e(x): e'(x) = exp(x)*e(x), e(0) = 1
"""


def planned(statement):
    [claim] = read_expression(f"{DEFINITIONS}identity a: {statement}")
    return plan(claim)


@pytest.mark.parametrize(
    ("statement", "rule", "bound"),
    [
        ("(n^2 + a)/(n + 1) = 1 for n >= 0", "rational function", 1),
        ("fibonacci(n + 3) = 0 for n >= 0", "shift", 3),
        ("fibonacci(3*n)^4 = 0 for n >= 0", "subsequence", 6),
        ("sum(harmonic(k), k = 1..n) = 0 for n >= 0", "partial sum", 4),
        ("sum(n!/k!, k = 0..n) = 0 for n >= 0", "partial sum", 3),
        ("product(k + a, k = 1..n) = 0 for n >= 0", "partial product", 2),
        ("sum(binomial(n, k), k = 0..4) = 0 for n >= 0", "finite sum", 6),
        ("s(n) = 0 for n >= 0", "sequence", 4),
        ("(sqrt(5) + I)^n = 0 for n >= 0", "geometric term", 8),
        ("root(n, 2)*root(n, 3)*root(n, 5) = 0 for n >= 0", "product", 16),
        ("diff(legendre(n, a), a) = 0 for n >= 0", "derivative by a parameter", 5),
        ("fibonacci(m + n) = 2^m for m >= 0, n >= 0", "subsequence", 3),
        ("diff(sin(x), x, 5) = 0 near x = 0", "derivative", 3),
        ("exp(sqrt(1 + x)) = 0 near x = 0", "composition", 3),
        ("1/t(x)^7 = 0 near x = 0", "reciprocal", 3),
        ("integral(sin(y), y = 0..x) = 0 near x = 0", "integral", 4),
        ("1/cos(x) = 1 near x = 0", "cleared denominators", 3),
        ("sum(binomial(n, k), k = 0..n) = 0 for n >= 0", "definite sum", None),
        ("hyper([-n, a], [b], 1) = 0 for n >= 0", "definite sum", None),
        ("coeff(t(x), x, n) = 0 for n >= 0", "coefficient", None),
        ("sum(x^k/k!, k = 0..inf) = 0 near x = 0", "infinite sum", None),
        ("sum(k^k, k = 1..3) = 32", "finite sum", None),
    ],
)
def test_steps_and_bounds(statement, rule, bound):
    result = planned(statement)
    assert result.outside is None
    assert rule in {step.rule for step in result.root.walk()}
    assert result.bound == bound


@pytest.mark.parametrize(
    ("statement", "blamed", "words"),
    [
        ("1 + 2*n^n = 0 for n >= 0", "n^n", "base and the exponent"),
        ("n!/fibonacci(n) = 0 for n >= 1", "1/fibonacci(n)", "divisor"),
        ("sum(2^(k^2), k = 0..n) = 0 for n >= 0", "2^(k^2)", "not linear"),
        ("fibonacci(n + a) = 0 for n >= 0", "fibonacci(n + a)", "`a`, which is not an integer"),
        ("(n^2)! = 0 for n >= 0", "(n^2)!", "not linear"),
        ("gamma(a*n) = 0 for n >= 1", "gamma(a*n)", "not a rational number"),
        ("floor(n^2/4) = 0 for n >= 0", "floor(n^2/4)", "argument is not linear in the indices"),
        ("exp(sqrt(n)) = 0 for n >= 0", "sqrt(n)", "not an integer"),
        ("log(n) = 0 for n >= 1", "log(n)", "no recurrence"),
        ("product(k!, k = 0..n) = 0 for n >= 0", "product(k!, k = 0..n)", "not rational"),
        ("wild(n) = 0 for n >= 0", "n^n", "base and the exponent"),
        ("x*exp(exp(x)) = 0 near x = 0", "exp(exp(x))", "not algebraic"),
        ("e(x) = 0 near x = 0", "exp(x)", "coefficient"),
        ("coeff(tan(x), x, n) = 0 for n >= 0", "coeff(tan(x), x, n)", "quotient"),
        ("sum(1/2^k, k = 0..inf) = 2", "sum(1/2^k, k = 0..inf)", "formal series"),
    ],
)
def test_outside(statement, blamed, words):
    result = planned(statement)
    assert (result.outside.expression, result.bound) == (blamed, None)
    assert words in result.outside.reason
    assert result.render().endswith(str(result.outside))


def has_recurrence(term, order, degree=12, prime=2**61 - 1):
    """Whether an overdetermined ansatz has a solution, modulo a prime."""
    rows = range(5, (order + 1) * (degree + 1) + 25)
    values = [Rational(term(n)) for n in range(rows.stop + order)]
    values = [value.p * pow(value.q, -1, prime) for value in values]
    shifts, powers = range(order + 1), range(degree + 1)
    matrix = [[values[n + i] * n**j % prime for i in shifts for j in powers] for n in rows]
    return nmod_mat(matrix, prime).rank() < len(matrix[0])


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("fibonacci(n)^3 + 2^n", lambda n: fibonacci(n) ** 3 + 2**n),
        ("fibonacci(floor(n/3))", lambda n: fibonacci(n // 3)),
        ("floor(floor(n/2)/2)!", lambda n: factorial(n // 4)),
        ("factorial2(n) + 3^n", lambda n: sympy.factorial2(n) + 3**n),
        ("n!/(n + (-1)^n + 2)", lambda n: Rational(factorial(n), n + (-1) ** n + 2)),
        ("harmonic(n)^2", lambda n: harmonic(n) ** 2),
        ("sum(k!, k = n..2*n)", lambda n: sum(map(factorial, range(n, 2 * n + 1)))),
        ("binomial(fibonacci(n), 2)", lambda n: comb(int(fibonacci(n)), 2)),
        ("sin(pi*n/2)*n!", lambda n: sympy.sin(sympy.pi * n / 2) * factorial(n)),
    ],
)
def test_a_recurrence_exists_within_the_bound(text, term):
    assert has_recurrence(term, planned(f"{text} = 0 for n >= 0").root.children[0].bound)


def test_the_ansatz_can_fail():
    assert not has_recurrence(lambda n: fibonacci(n // 3), 2)


def test_rendering_and_primitives():
    result = planned("sum(fibonacci(k + 1), k = 0..n) = sqrt(2)^n for n >= 0")
    assert result.primitives == ("fibonacci(k)", "sqrt(2)^n")
    assert result.render().split("\n") == [
        "sum(fibonacci(k + 1), k = 0..n) - sqrt(2)^n  [difference, order <= 4]",
        "|- sum(fibonacci(k + 1), k = 0..n)  [partial sum, order <= 3]",
        "|  `- fibonacci(k + 1)  [shift, order <= 2]",
        "|     `- fibonacci(k)  [sequence, order <= 2]",
        "`- sqrt(2)^n  [geometric term, order <= 1]",
        "primitives: fibonacci(k), sqrt(2)^n",
        "order bound: 8 (4 times 2 for algebraic constants)",
    ]


@pytest.mark.parametrize(
    "text",
    [
        "s(n)^(10^5000)",
        "s(n)^(9^9^9)",
        "s(floor(n/10^5000))",
        "product(s(n), k = 1..10^50)",
        "2^(n/10^5000)",
    ],
)
def test_huge_numbers_give_no_bound(text):
    result = planned(f"{text} = 0 for n >= 0")
    assert result.bound is None
    assert result.render()
