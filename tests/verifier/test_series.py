"""Expansions, derivatives, `coeff` and `integral`."""

import pytest
import sympy

FACTORIALS = "sum(k!*x^k, k = 0..inf)"
MIXED = "the integrand mixes powers with different parameters"
AT_ZERO = "an integral has to end at a series that vanishes at 0"
SHARED = "the integrand depends on the variable of the upper end"
NOT_POSITIVE = "the upper end is not positive"
NO_ORDER = "the order of a derivative is no natural number"
MOVING = "depend on an index"


@pytest.mark.parametrize(
    ("formula", "closed"),
    [
        ("integral(exp(t), t = 0..x + x^2)", "exp(x + x^2) - 1"),
        ("integral(sqrt(t), t = 0..x^2)", "2*x^3/3"),
        ("integral(t^a, t = 0..x)/x^a", "x/(a + 1)"),
        ("integral((exp(t) - 1)/t, t = 0..x)", "x + x^2/4 + x^3/18"),
        ("sum(integral(t^k, t = 0..x), k = 0..inf)", "-log(1 - x)"),
        ("sum(x^k*integral(exp(t), t = 0..x), k = 0..inf)", "(exp(x) - 1)/(1 - x)"),
        (f"diff({FACTORIALS}, x)", "1 + 4*x + 18*x^2 + 96*x^3"),
        (f"sum(x^j*diff({FACTORIALS}, x), j = 0..inf)", "1 + 5*x + 23*x^2 + 119*x^3"),
        ("diff(hyper([a], [], x), a)", "-log(1 - x)/(1 - x)^a"),
        ("exp(1/(1 - x))/exp(1)", "exp(x/(1 - x))"),
        (f"diff({FACTORIALS}, x, 2)", "4 + 36*x + 288*x^2 + 2400*x^3"),
        ("sum(x^k/(1 - x), k = 0..inf)", "1/(1 - x)^2"),
        ("sum(x^(2*k)/(1 - k*x), k = 0..inf)", "1 + x^2 + x^3"),
        ("sum(x^k/(1 + x)^k, k = 0..inf)", "1 + x"),
    ],
)
def test_first_coefficients(accepts, formula, closed):
    x = sympy.Symbol("x")
    for j in range(4):
        value = sympy.sympify(closed).diff(x, j).subs(x, 0) / sympy.factorial(j)
        accepts(f"coeff({formula}, x, {j}) = {str(value).replace('**', '^')}")


@pytest.mark.parametrize(
    "statement",
    [
        "coeff((2 + x)^n, x, 2) = n*(n - 1)*2^(n - 3) for n >= 0",
        "coeff(1 + x^n, x, 0) = 1 for n >= 1",
        "coeff(integral(t^n, t = 0..x), x, 0) = 0 for n >= 0",
        "coeff(0, x, n) = 0 for n >= 0",
        "0*coeff(exp(x), x, n) = 0 for n >= 0",
        "0*coeff(1/(1 - x), x, n) = 0 for n >= 0",
        "0*coeff(x^n, x, 2) = 0 for n >= 0",
        "0*integral((exp(t) - 1)/t, t = 0..x) = 0 near x = 0",
        "0*integral(t^(a - 2), t = 0..x) = 0 near x = 0",
        "coeff(diff(integral(exp(a*t), t = 0..x), a), x, 2) = 1/2",
    ],
)
def test_true(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("the left side is coeff(", "coeff(exp(x), x, n) = 0 for n >= 2"),
        ("the left side is coeff(", "coeff(1/(1 - x), x, n) = 0 for n >= 2"),
        ("the series has a parameter in its exponents", "coeff(x^a, x, 0) = x^a"),
        (NO_ORDER, "diff(x, x, -1) = x near x = 0"),
        (NO_ORDER, "diff(x, x, 1/2) = x near x = 0"),
        ("is no series", "0*diff(x^a, a) = 0 near x = 0"),
        ("fibonacci takes no primes", "fibonacci'(3) = 2"),
        (MOVING, "0/(x^n - 1) = 0 for n >= 0 near x = 0"),
        (MOVING, "0*integral(t^n, t = 0..x) = 0 for m >= 0, n >= -m near x = 0"),
        ("the order of 1/(", "0*sum(x^k/(1 + x^(k + 1)), k = 0..inf) = 0 near x = 0"),
        (AT_ZERO, "0*integral(1/(1 - t), t = 0..1) = 0"),
        (AT_ZERO, "0*integral(t, t = 0..0) = 0"),
        (AT_ZERO, "0*integral(1/(1 - t), t = 0..1 + x) = 0 near x = 0"),
        (SHARED, "0*integral(1/(x - 2*t), t = 0..x) = 0 near x = 0"),
        (SHARED, "0*integral(t^(a - 1), t = 0..n*x) = 0 for n >= 0 near x = 0"),
        (NOT_POSITIVE, "diff(integral(sqrt(t^2), t = 0..x + I*x^2), x) = 0 near x = 0"),
        (NOT_POSITIVE, "0*integral(sqrt(t^2), t = 0..(pi - 4)*x) = 0 near x = 0"),
        ("the integrand has a term t^(-3/2)", "0*integral(t^(-3/2), t = 0..x) = 0 near x = 0"),
        (MIXED, "coeff(integral(1 + t^a, t = 0..x), x, 1) = 1"),
        (
            "the upper end does not vanish with the variable",
            "0*sum((x*y)^k*integral(t, t = 0..x + y), k = 0..inf) = 0 near x = 0, y = 0",
        ),
        ("the order of a derivative is past the limit", "diff(x, x, 1001) = 0 near x = 0"),
        ("the ramification of a series is past the limit", "coeff(1 + x^(1/1009), x, 0) = 1"),
        ("the number of coefficients is past the limit", "coeff(1/(1 - x), x, 100001) = 1"),
    ],
)
def test_refused(rejects, reason, statement):
    rejects(reason, statement)


def test_an_indicial_root_cannot_move(rejects):
    proof = {"rule": "differential equation", "annihilator": ["-n", "x"], "step": "normal form"}
    statement = "x^n = 0 for n >= 1 near x = 0"
    rejects("the indicial polynomial depends on an index", statement, proof | {"exponents": []})


ZERO = "(hyper([1], [], y)*(1 - y) - 1)"
VANISHES = {
    "at": {},
    "divisor": ZERO,
    "proof": {
        "rule": "differential equation",
        "annihilator": [0, 1],
        "step": "normal form",
        "exponents": [0],
    },
}


@pytest.mark.parametrize(
    ("reason", "formula"),
    [
        ("both sides are defined", f"coeff(integral({ZERO}/t, t = 0..x), x, 1)"),
        ("both sides are defined", f"coeff(exp({ZERO}/x), x, 1)"),
        ("an integral ends at 0", f"integral(1, t = 0..{ZERO})"),
    ],
)
def test_a_vanishing_term_does_not_make_a_side_undefined(rejects, reason, formula):
    rejects(reason, f"{formula} = 0 near y = 0", None, verdict="undefined", counterexample=VANISHES)


def test_a_lemma_gives_an_integral(accepts, rejects):
    relation = {"statement": "S(x) = exp(x) - 1 near x = 0", "proof": VANISHES["proof"]}
    lemmas = [{"let": "S(x) = integral(exp(t), t = 0..x)", "relations": [relation]}]
    proof = {"rule": "normal form", "using": ["S"]}
    accepts("integral(exp(t), t = 0..x) = exp(x) - 1 near x = 0", proof, lemmas=lemmas)
    rejects(
        "the left side is", "integral(exp(t), t = 0..x) = exp(x) near x = 0", proof, lemmas=lemmas
    )


def test_an_indicial_polynomial_may_have_a_constant_factor(accepts):
    accepts(
        "integral(exp(t), t = 0..x) = exp(x) - 1 near x = 0",
        VANISHES["proof"] | {"annihilator": [0, "a"]},
    )
