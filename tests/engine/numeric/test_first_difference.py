from fractions import Fraction

import mpmath
import pytest
import sympy
from flint import ctx

from prover.engine.numeric import first_difference
from prover.language import read_expression

DEFINITIONS = """
sequence jump(n): (n - 4)*jump(n+1) = (n - 4)*3*jump(n), jump(1) = 3, jump(5) = 0
sequence stuck(n): (n - 2)*stuck(n+1) = stuck(n), stuck(0) = 0
sequence lin(n, p): lin(n+1, p) = lin(n, p) + p*r, lin(0, p) = 0
function wave(x, w): wave''(x, w) + w^2*wave(x, w) = 0, wave(0, w) = 0, wave'(0, w) = w
function loose(x): loose''(x) = loose(x), loose(0) = 1
function cubic(x): cubic(x) = 1 + x*cubic(x)^3, cubic(0) = 1
function node(x): node(x)^2 = x^2*(1 + x), node(0) = 0, node'(0) = -1
function either(x): either(x)^2 = x^2*(1 + x), either(0) = 0
"""


def difference(statement, points=8, terms=6, seconds=100):
    [claim] = read_expression(f"{DEFINITIONS}identity a: {statement}")
    return first_difference(claim, points, terms, seconds)


def value(text):
    """The evaluator's value, which shows when it is compared with something far away."""
    found = difference(f"{text} = 10^30 + 1/7")
    assert found, text
    return found.left


def reference(text):
    return sympy.sympify(text.replace("^", "**"))


@pytest.mark.parametrize(
    "pattern",
    [
        *("fibonacci(N - 3)", "lucas(N - 3)", "catalan(N)", "harmonic(N)", "harmonic(N, -2)"),
        *("subfactorial(N)", "factorial2(N - 1)", "binomial(-3, N - 1)", "binomial(2/3, N)"),
        *("binomial(3, N)", "rf(1/3, N - 3)", "ff(1/3, N - 3)", "floor((N - 4)/3)"),
        *("ceiling((N - 4)/3)", "legendre(N, 2/7)", "chebyshevt(N, 2/7)", "chebyshevu(N, 2/7)"),
        *("hermite(N, 2/7)", "laguerre(N, 2/7)", "assoc_laguerre(N, 5/3, 2/7)"),
        *("gegenbauer(N, 5/3, 2/7)", "jacobi(N, 5/3, 1/5, 2/7)", "(8/27)^((N - 2)/3)"),
    ],
)
def test_exact_values_agree_with_sympy(pattern):
    for n in range(6):
        text = pattern.replace("N", str(n))
        assert value(text) == str(reference(text)), text


UNARY = "exp sin cos tan sec sinh cosh tanh asin acos atan asinh atanh erf erfi Si airyai airybi"
AT_ZERO = [
    *("elliptic_k(x)", "elliptic_e(x)", "polylog(3, x)", "besselj(-3, x)", "besseli(2, x)"),
    *("hyper([1/3, 2], [3/4], x)", "(2 + x)^(1/3)", "log(3 + x)", "2^x", "cot(1 + x)"),
]


@pytest.mark.parametrize("text", [*AT_ZERO, *(f"{f}(1/3 + x)" for f in UNARY.split())])
def test_values_and_taylor_coefficients_agree_with_mpmath(text):
    x = sympy.Symbol("x")
    special = {"Si": mpmath.si, "elliptic_k": mpmath.ellipk, "elliptic_e": mpmath.ellipe}
    function = sympy.lambdify(x, reference(text).subs(x, x + 2 * x**2), [special, "mpmath"])
    text = text.replace("exp", "EXP").replace("x", "(x + 2*x^2)").replace("EXP", "exp")
    with mpmath.workdps(30):
        expected = [*mpmath.taylor(function, 0, 4), function(mpmath.mpf(1) / 5)]
    texts = [f"coeff({text}, x, {k})" for k in range(5)]
    texts.append(text.replace("(x + 2*x^2)", "(7/25)"))
    for text, wanted in zip(texts, expected, strict=True):
        found = Fraction(value(text).lstrip("[").split()[0])
        assert float(found) == pytest.approx(float(mpmath.re(wanted)), rel=1e-12, abs=1e-20), text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("5/(-2)!", "0"),
        ("1/(2*(-1)!^2*gamma(0))", "0"),
        ("(-1)!", "undefined"),
        ("1/(0*(-1)!)", "undefined"),
        ("(-1)!/(-2)!", "undefined"),
        ("1/(1 + (-1)!)", "undefined"),
        ("0^0", "1"),
        ("0^-1", "undefined"),
        ("0*(1/0)", "undefined"),
        ("binomial(-1, -1)", "0"),
        ("binomial(1/2, 3/2)", "0"),
        ("rf(1, -1)", "undefined"),
        ("catalan(-1)", "undefined"),
        ("sum(1/0, k = 3..2) + product(0, k = 3..0)", "1"),
        ("hyper([-1, -5], [-2], 2)", "-4"),
        ("hyper([-3], [-1], 1)", "undefined"),
        ("jacobi(2, -1, -1, 3)", "2"),
        ("jump(4) + jump(6)", "81"),
        ("jump(0)", "undefined"),
        ("coeff(1/(x^2 - x^3), x, -2)", "1"),
        ("coeff(sqrt(x + x^2), x, 3/2)", "1/2"),
        ("coeff(1/(x - x), x, 0)", "undefined"),
        ("coeff(integral(1/t, t = 0..x), x, 0)", "undefined"),
        ("coeff(cubic(x), x, 5)", "273"),
    ],
)
def test_special_cases(text, expected):
    assert value(text) == expected


IDENTITIES = [
    "sum(binomial(n, k)*a^k, k = 0..n) = (1 + a)^n for n >= 0",
    "sum(lin(n, r), r = 1..2) = 3*n*r for n >= 0",
    "diff(lin(n, 2)^2, r, 2) = 8*n^2 for n >= 0",
    "(1 + I)^(4*n) = (-4)^n for n >= -2",
    "gamma(n + 1/2) = sqrt(pi)*rf(1/2, n) for n >= -2",
    "wave'(2*x, a) = a*cos(2*a*x) near x = 0",
    "node(x) = -x*sqrt(1 + x) near x = 0",
    "sum(k*x^k/(1 + x)^k, k = 0..inf) = x*(1 + x) near x = 0",
    "integral(sqrt(t), t = 0..sin(x)) = 2/3*sin(x)^(3/2) near x = 0",
    "besselj(-1/2, x) = sqrt(2/(pi*x))*cos(x) near x = 0",
    "(sin(x) - x + x^3/6)/x^5 = sum((-x^2)^k/(2*k + 5)!, k = 0..inf) near x = 0",
    "diff(x^n, x, n) = n! for n >= 0 near x = 0",
    "sqrt(x - 1) = I*sqrt(1 - x) near x = 0",
]


@pytest.mark.parametrize("statement", IDENTITIES)
def test_identities_pass_and_their_perturbations_do_not(statement):
    assert difference(statement) is None
    error = "x^3/10^40" if "near" in statement else "1/10^40"
    found = difference(f"{error} + {statement}")
    assert (found.undefined, found.power) == (False, 3 if "near" in statement else None)


def test_the_first_point_and_power():
    found = difference("jump(n) = 3^n for n >= 1")
    assert (found.point, found.left, found.right) == ({"n": 5}, "0", "243")
    assert difference("jump(n) = 3^n for n >= 1", points=4) is None
    found = difference("binomial(0, m - 2)*(n - 2*m) = 0 for m >= 1, n >= 2*m")
    assert found.point == {"m": 2, "n": 5}
    found = difference("(n - 2)/(n - 2) = 1 for n >= 0")
    assert (found.point, found.undefined, found.right) == ({"n": 2}, True, "1")
    found = difference("n*sqrt(x)/x^2 = 0 for n >= 0 near x = 0")
    assert (found.point, found.power) == ({"n": 1}, Fraction(-3, 2))
    assert difference("x^6 = 0 near x = 0") is None


def test_parameters_are_reproducible_and_the_precision_is_restored():
    before = ctx.prec
    found = difference("a = b")
    assert found == difference("a = b")
    assert found.parameters == {"a": found.left, "b": found.right}
    assert ctx.prec == before


@pytest.mark.parametrize(
    "statement",
    [
        "1/(sqrt(2)^2 - 2) = 1",
        "1/(exp(x)*exp(-x) - 1 + x^500) = x^-500 near x = 0",
        "log(-1 - I*x^50) = log(1 + I*x^50) - pi*I near x = 0",
        "log(-cos(x) - I*x^50) = log(cos(x) + I*x^50) - pi*I near x = 0",
        "sqrt(a - 9)*sqrt(a - 8) = sqrt((a - 9)*(a - 8))",
        "x^a = 0 near x = 0",
        "x = y near x = 0, y = 0",
        "fibonacci(a) = floor(a) + 5",
        "floor(a) = 7",
        "stuck(4) = 1",
        "loose(x) = 1 near x = 0",
        "either(x) = 0 near x = 0",
        "sum(x^(30 - k), k = 0..inf) = 1 near x = 0",
        "sum(x*k, k = 0..inf) = 1 near x = 0",
        "hyper([1, 1], [], 1/2) = 0",
        "9^9^9 = 0",
        "(10^12)! = 0",
        "coeff(exp(x), x, 10^9) = 0",
    ],
)
def test_what_is_in_doubt_is_not_reported(statement):
    assert difference(statement) is None


def test_the_deadline_ends_a_hopeless_sum():
    assert difference("sum(k, k = 0..10^30) = 0", seconds=0.01) is None
