"""Enclosures, zero tests, powers and logarithms: what has to be refused, and the true values."""

import mpmath
import pytest

HIDDEN = "(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))"  # it is 0
DIFFERENT, VANISHING = "the left side is", "is not 0"
NO_POLYNOMIAL = "an exponent of a series variable is no polynomial in the parameters"
NOT_LINEAR = "an exponent is not linear in the indices"

with mpmath.workdps(200):
    NEAR_ZERO = f"(10^150*pi - {int(mpmath.pi * 10**150)})"


def numeric(formula):
    names = vars(mpmath) | {"I": mpmath.j}
    return mpmath.mpmathify(eval(formula.replace("^", "**"), names))


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("log(-exp(1)*pi)", "1 + log(pi) + I*pi"),
        ("log(1 - pi)", "log(pi - 1) + I*pi"),
        ("log(sqrt(1 + 2*I))", "log(1 + 2*I)/2"),
        ("log((-1)^(1/5))", "I*pi/5"),
        ("log(-1 - I)", "log(2)/2 - 3*I*pi/4"),
        ("log(I - sqrt(3))", "log(2) + 5*I*pi/6"),
        ("log(2 + 4*I)", "log(2) + log(1 + 2*I)"),
        ("log(2*pi + 2*I)", "log(2) + log(pi + I)"),
        ("exp(log(2)*log(3))", "2^log(3)"),
        ("sqrt(10007*10009)^2", "10007*10009"),
        ("exp(2*I*pi/3)", "(I*sqrt(3) - 1)/2"),
    ],
)
def test_value(accepts, rejects, left, right):
    assert mpmath.almosteq(numeric(left), numeric(right), 1e-12)
    accepts(f"{left} = {right}")
    rejects(DIFFERENT, f"{left} = {right} + 2*I*pi")


@pytest.mark.parametrize(
    "statement",
    [
        "0/(n*a + 1) = 0 for n >= 0",
        "0/(n + a) = 0 for n >= 0",
        "0/(a*(n - 3) + b*exp(1)) = 0 for n >= 0",
        "0/(1 + sqrt(1 + a)) = 0",
        "0/(m^2 + k^2 + 1) = 0 for m >= 0, n >= 0, k >= 0",
        "0/(m*n - 3) = 0 for m >= 2, n >= m",
        "0/(y + log(1 + y)) = 0 near x = 0, y = 0",
        "0/((1 + x)^n + 1) = 0 for n >= 0 near x = 0",
        "sqrt(2)^(2*n) = 2^n for n >= 0",
        "exp(2*I*pi*n^2) = 1 for n >= 0",
        "(a^n)^2 = a^(2*n) for m >= 0, n >= 0",
        "1/((-1)!)^2 = 0",
        "1/(-(-1)!) = 0",
        "coeff(log(a + x), x, 1) = 1/a",
        "coeff(log(I + x), x, 1) = -I",
        "coeff(log(x - 1), x, 0) = I*pi",
        "coeff(log(x - pi), x, 0) = log(pi) + I*pi",
        "log(exp(I*x)) = I*x near x = 0",
        "diff(a^n, a) = n*a^(n - 1) for n >= 0",
    ],
)
def test_true(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        # Zero divisors.
        (VANISHING, "0/((2^(1/100160063))^10009 - 2^(1/10007)) = 0"),
        (VANISHING, "0/(exp(a/100160063)^10009 - exp(a/10007)) = 0"),
        (VANISHING, "0/(sqrt(10007*10009) - sqrt(10007)*sqrt(10009)) = 0"),
        (VANISHING, "0/(sqrt(a^2) - a) = 0"),
        (VANISHING, "0/(sqrt(1 + a)*sqrt(1 - a) - sqrt(1 - a^2)) = 0"),
        (VANISHING, f"0/(a*{HIDDEN} + {HIDDEN}) = 0"),
        (VANISHING, f"0/(n + {HIDDEN}) = 0 for n >= 0"),
        (VANISHING, "0/(sum(x^k, k = 0..inf)*(1 - x) - 1) = 0 near x = 0"),
        ("a sign is not the same", "0/((n - 3)*a + n^2 - 9) = 0 for n >= 0"),
        ("no enclosure of gamma(1/3) is known", "0/(gamma(1/3) - 1) = 0"),
        ("no series of gamma(", "0/(rf(x, n) - 1) = 0 for n >= 0 near x = 0"),
        # Branches.
        ("too close to the branch cut", f"0*log(I*{HIDDEN} - 1 + x) = 0 near x = 0"),
        ("a constant is too close to 0", f"0*log(1/{NEAR_ZERO}) = 0"),
        ("not known closely enough", f"0*log(2^390*{HIDDEN} + 1 + I + x) = 0 near x = 0"),
        ("is not decided", f"0*log({NEAR_ZERO}) = 0"),
        ("is not decided", f"coeff(log(-1 + I*{HIDDEN}*x - I*x^2), x, 0) = I*pi"),
        ("stays on the branch cut", "coeff(log(-1 - I*x^40), x, 0) = I*pi"),
        ("stays on the branch cut", "0*log(-1 + I*x - I*y) = 0 near x = 0, y = 0"),
        (DIFFERENT, "coeff(log(-exp(I*x)), x, 0) = I*pi"),
        (DIFFERENT, "log(exp(4*I)) = 4*I"),
        ("the branch depends on a power", "log(x^a)/log(x^a) = 1 near x = 0"),
        ("the logarithm of 0", "0*log(0) = 0"),
        ("a logarithm or radical depends on an index", "0*log(n + 1) = 0 for n >= 0"),
        # Exponents.
        ("an exponent is a pole", "1^((-1)!) = 1"),
        ("only positive integer powers of a pole", "1/((-1)!)^0 = 0"),
        ("only positive integer powers of a pole", "1/((-1)!)^(3/2) = 0"),
        ("the base depends on an index", "n^n = n*n^(n - 1) for n >= 1"),
        ("a is not linear in the indices", "0^a = 0"),
        (NO_POLYNOMIAL, "0*x^x = 0 near x = 0"),
        (NO_POLYNOMIAL, "0/(x^sqrt(a^2) - x^a) = 0 near x = 0"),
        (NO_POLYNOMIAL, "0*x^I = 0 near x = 0"),
        (NOT_LINEAR, "exp(2*I*pi/(n + 1)) = 1 for n >= 0"),
        ("n is not split modulo 2", "(-1)^(n^2) = 1 for n >= 0"),
        ("depends on a parameter", "0*exp(x^a) = 0 near x = 0"),
        # Limits.
        ("a power of a constant is past the limit", "0*log((1 - pi)^100001) = 0"),
        ("bits in an exponent is past the limit", "0/(exp(pi^10) - 1) = 0"),
    ],
)
def test_refused(rejects, reason, statement):
    rejects(reason, statement)


def test_all_coefficients_may_vanish(rejects):
    proof = {"rule": "split", "if": "3 >= n", "then": "normal form", "else": "normal form"}
    rejects("division by 0", "0/((n - 3)*a + n^2 - 9) = 0 for n >= 3", proof)
    rejects(VANISHING, "0/((n - 3)*sqrt(1 + a) + n^2 - 9) = 0 for n >= 3", proof)


def test_poles_that_cancel_do_not_make_an_exponential_undefined(rejects):
    statement = "exp(sum(x^k, k = -1..inf) - sum(x^(k - 1), k = 0..inf)) = 1 near x = 0"
    rejects("has a pole at 0", statement, None, verdict="undefined", counterexample={"at": {}})
