"""Gamma values, rising factorials and binomials: poles, disguised integers and limits."""

import pytest
import sympy

NOT_LINEAR = "is not linear in the indices and the parameters"


def one_less(v):
    """`v - 1`, as a quotient whose constant part looks like -1/2."""
    formula = f"(2*{v}^3 - {v}^2 - 1)/(2*{v}^2 + {v} + 1)"
    assert sympy.cancel(f"{formula} - {v}") == -1
    return formula


def test_a_shift_is_exact_in_an_unreduced_quotient(accepts, rejects):
    rejects("the left side is gamma(a)*", f"gamma({one_less('a')}) = gamma(a)")
    accepts(f"gamma({one_less('a')}) = gamma(a - 1)")


@pytest.mark.parametrize(
    "call", ["gamma({})", "rf(1, {})", "rf({}, n)", "binomial(a, {})", "hyper([1], [{}], x)"]
)
def test_an_unreduced_quotient_cannot_hide_an_integer(rejects, call):
    rejects(NOT_LINEAR, f"0*{call.format(one_less('n'))} = 0 for n >= 0 near x = 0")


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("rf(1, 1/2)", "sqrt(pi)/2"),
        ("rf(-2, 1/2)", "0"),
        ("binomial(1, 1/2)", "4/pi"),
        ("gamma(-3/2)", "4*sqrt(pi)/3"),
        ("gamma(1/3)*gamma(2/3)", "2*pi/sqrt(3)"),
        ("gamma(1/6)", "2^(2/3)*sqrt(pi)*gamma(1/3)/gamma(2/3)"),
    ],
)
def test_value(accepts, left, right):
    assert abs(sympy.N(f"{left} - ({right})")) < 1e-12
    accepts(f"{left} = {right}")


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("gamma of a series", "0*gamma(x) = 0 near x = 0"),
        (NOT_LINEAR, "0*gamma(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)) = 0"),
        (
            NOT_LINEAR,
            "0*gamma((a^2 - 1)/(a - 1) - a - 1 - n*(a^2 - 1)/(a - 1)/(a + 1)) = 0 for n >= 0",
        ),
        ("division by 0", "0*rf(1, -n) = 0 for n >= 1"),
        ("a factorial has a pole", "binomial(-1, 1/2) = 0"),
        ("floor needs a rational-linear form", "floor(1/(n + 2)) = 1/(n + 2) for n >= 0"),
        ("floor needs a rational-linear form", "floor(a) = a"),
        ("n is not split modulo 2", "floor(n/2) = n/2 for n >= 0"),
        ("a factorial's argument is past the limit", "0*100001! = 0"),
        ("the length of a rising factorial is past the limit", "0*rf(0, 100001) = 0"),
        ("the lower entry of a binomial is past the limit", "0*binomial(200002, 100001) = 0"),
    ],
)
def test_refused(rejects, reason, statement):
    rejects(reason, statement)


def test_a_disguised_integer_length_is_no_quotient_of_gammas(rejects):
    """At n = 0 the quotient is a pole, and one over it is 0; but rf(1, -1) is undefined."""
    proof = {"rule": "split", "if": "0 >= n", "then": "normal form", "else": "normal form"}
    rejects(NOT_LINEAR, f"1/rf(1, {one_less('n')}) = 1/gamma(n) for n >= 0", proof)


@pytest.mark.parametrize("argument", ["n/2", "n/2 + 1/2", "-n/2", "(a + n)/2 - a/2"])
def test_a_fractional_slope_needs_residues(rejects, argument):
    rejects("n is not split modulo 2", f"0*gamma({argument}) = 0 for n >= 3")
