"""Functions given by an equation: exactly one power series, read only where it is known."""

import pytest
import sympy

HIDDEN = "(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))"  # it is 0
NO_POLYNOMIAL = "the equation of f is not polynomial in f(x)"
IN_VARIABLE = "is not polynomial in its variable"
EXPONENTIAL = ["function f(x): f'(x) = f(x), f(0) = 1"]
ROOT = ["function f(x, a): f(x, a)^2 = 1 + a*x, f(0, a) = 1"]
MISPLACED = "a parameter depends on a series variable, or the argument on an index"


@pytest.mark.parametrize(
    ("definition", "closed"),
    [
        ("f(x)^2 = 1 + x, f(0) = -1", "-sqrt(1 + x)"),
        ("f(x)^2 = x^2*(1 + x), f'(0) = 1", "x*sqrt(1 + x)"),
        ("f(x)^2 = 1/(1 - x), f(0) = 1", "1/sqrt(1 - x)"),
        ("x*f(x)^2 + 1 = f(x)", "1 + x + 2*x^2 + 5*x^3"),
        ("x*f'(x) = 2*f(x), f''(0) = 6", "3*x^2"),
        ("f'(x) = 2*f(x) + 1, f(0) = 0", "(exp(2*x) - 1)/2"),
    ],
)
def test_derivatives_at_zero(accepts, definition, closed):
    x, definitions = sympy.Symbol("x"), [f"function f(x): {definition}"]
    for j in range(4):
        value, call = sympy.sympify(closed).diff(x, j).subs(x, 0), "f" + "'" * j
        accepts(f"{call}(0) = {value}", definitions=definitions)
        accepts(f"coeff({call}(x), x, 0) = {value}", definitions=definitions)


@pytest.mark.parametrize(
    ("reason", "definition"),
    [
        ("has a branch point at 0", "f'(x) = sum(x^(k/2), k = 0..inf)*f(x), f(0) = 1"),
        ("no power series satisfies the equation", "x*f'(x) + x*f(x) = 1/x, f(0) = 1"),
        ("f'(0) contradicts the equation", "f'(x) = f(x), f(0) = 1, f'(0) = 2"),
        ("no value of f'(0) fits", "x*f'(x) - f(x) = x"),
        ("f''(0) needs a value", "x*f'(x) = 2*f(x)"),
        ("the order of an initial value is past the limit", "x*f'(x) = 1001*f(x)"),
        ("has a branch point at 0", "f'(x) = sqrt(x^2), f(0) = 1"),
        ("has a branch point at 0", "f(x)^2 = 1 + sqrt(x^2), f(0) = 1"),
        (NO_POLYNOMIAL, "f(x)^2*f(x)^(-1) = 0, f(0) = 0"),
        (NO_POLYNOMIAL, "(f(x)^(1/2))^2 = x, f(0) = 0"),
        (IN_VARIABLE, "f(x)^2 = exp(x), f(0) = 1"),
        (IN_VARIABLE, "f(x)^2 = f(x)^2, f(0) = 1"),
        ("no root of the equation", "f(x)^2 = x, f(0) = 0"),
        ("no root of the equation", "f(x)^2 = 1 + x, f(0) = 2"),
        ("has a multiple root", "(f(x) - x)^2 = 0"),
        ("f(0) needs a value", "f(x)^2 = 1 + x"),
        ("f(0) needs a value", "f(x)^3 = 1 + x"),
        ("f(0) needs a value", "f(x)^2 = a + x"),
        ("f'(0) needs a value", "f(x)^2 = x^2 + x^3, f(0) = 0"),
        # The root looks simple, but the equation is f(x)^2 = x.
        ("is not 0", f"f(x)^2 - {HIDDEN}*f(x) = x, f(0) = 0"),
    ],
)
def test_no_single_power_series(rejects, reason, definition):
    rejects(reason, "0*f(x) = 0 near x = 0", definitions=[f"function f(x): {definition}"])


def test_a_late_given_value_of_a_root_is_limited(rejects):
    definitions = ["function f(x): f(x)^2 = 1, f(0) = 1, f" + "'" * 1001 + "(0) = 0"]
    rejects("the order of an initial value is past the limit", "f(0) = 1", definitions=definitions)


@pytest.mark.parametrize(
    ("statement", "definitions"),
    [
        ("diff(f(x, a), a) = x/(2*f(x, a)) near x = 0", ROOT),
        ("f'''(x^2) = f(x^2) near x = 0", EXPONENTIAL),
        ("0*a + coeff(f''(t*(a^2 - 1)/(a - 1)/(a + 1)), t, 0) = 1", EXPONENTIAL),
        ("coeff(sum(x^k*f(x), k = 0..inf), x, 2) = 5/2", EXPONENTIAL),
        ("besselj(0, x) + besselj(2, x) = 2*besselj(1, x)/x near x = 0", []),
        ("hyper([-3, -2], [-2], a) = 1 - 3*a + 3*a^2", []),
        ("0*hyper([n + 1], [], x) = 0 for n >= 0 near x = 0", []),
    ],
)
def test_true(accepts, statement, definitions):
    accepts(statement, definitions=definitions)


def test_an_idle_parameter_does_not_make_a_derivative_undefined(rejects):
    statement = "0*a + coeff(f''(t*(a^2 - 1)/(a - 1)/(a + 1)), t, 0) = 1"
    keys = {"definitions": EXPONENTIAL, "verdict": "undefined", "counterexample": {"at": {}}}
    rejects("both sides are defined", statement, None, **keys)


@pytest.mark.parametrize(
    ("reason", "statement", "definitions"),
    [
        (MISPLACED, "0*f(x, 1/x) = 0 near x = 0", ROOT),
        (MISPLACED, "0*f(n*x, 1) = 0 for n >= 0 near x = 0", ROOT),
        ("known only as a series at 0", "f(a, 1)^2 = 1 + a", ROOT),
        ("a parameter of f depends on an index", "0*f(x, n) = 0 for n >= 1 near x = 0", ROOT),
        ("the left side is f(x, a) but", "f(x, a) = -f(x, a) near x = 0", ROOT),
        ("the left side is hyper'([a], [b], x)", "hyper'([a], [b], x) = 0 near x = 0", []),
        ("a high derivative of erf at a constant", "0*erf''(1) = 0", []),
        ("this hyper takes no primes", "hyper'([-1], [], a) = 1 - a", []),
    ],
)
def test_refused(rejects, reason, statement, definitions):
    rejects(reason, statement, definitions=definitions)


@pytest.mark.parametrize(
    ("reason", "statement", "definition"),
    [
        (
            "the equation of f degenerates",
            "0*f''(x, 0) = 0 for n >= 0 near x = 0",
            "a*f''(x, a) + f'(x, a) = f(x, a), f(0, a) = 1",
        ),
        (
            "the equation of f degenerates",
            "0*f(x, n) = 0 for n >= 0 near x = 0",
            "a*x*f(x, a)^2 + f(x, a) = x, f(0, a) = 0",
        ),
        (
            "the equation degenerates",
            "0*f(x, n) = 0 for n >= 0 near x = 0",
            "a*f(x, a)^2 + f(x, a) = x, f(0, a) = 0",
        ),
    ],
)
def test_a_leading_coefficient_has_to_be_non_zero(rejects, reason, statement, definition):
    proof = {"rule": "split", "if": "0 >= n", "then": "normal form", "else": "normal form"}
    rejects(reason, statement, proof, definitions=[f"function f(x, a): {definition}"])
