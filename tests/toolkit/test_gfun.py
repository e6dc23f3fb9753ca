"""Shadows, transforms, lower bounds and guessed generating functions."""

from fractions import Fraction
from math import comb, factorial

import pytest
import sympy

from prover.toolkit import Sequence, Series, guess, guess_function, to_sympy, transformed

FIBONACCI = [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233]


@pytest.mark.parametrize(
    "source",
    [
        "fibonacci(n)",
        "t^n + n",
        "sqrt(2)*3^n",
        "a(n) + (n+1)*a(n+1) - (2*n+1)*a(n+2) = 0, a(0) = 1, a(1) = 1",
        "a(n+1) = 2*a(n), a(3) = 1",
    ],
)
def test_a_shadow_has_the_terms_before_0(source):
    sequence = Sequence(source)
    assert sequence.shadow()[:8] == sequence[0:-8:-1]


@pytest.mark.parametrize("source", ["n!", "a(n+1) = (n+40)*a(n), a(0) = 1"])
def test_no_shadow_past_a_singular_index(source):
    with pytest.raises(ValueError, match="no shadow"):
        Sequence(source).shadow()


def test_transformed():
    assert transformed(range(5), "egf") == [0, 1, 1, Fraction(1, 2), Fraction(1, 6)]
    assert transformed("0, 1, t, t^2", "revogf") == [0, 1, "-t", "t^2"]
    assert transformed("1 5\n2 6\n3 7", "ogf") == [0, 5, 6, 7]
    for terms, name in [([1, 2], "magic"), ([], "egf"), ([0, 0, 1], "revogf")]:
        with pytest.raises(ValueError, match=r"transform|no coefficient"):
            transformed(terms, name)


def test_lower_bounds():
    (found,) = guess(FIBONACCI, "recurrence", order=(3, 4))
    assert found.order == 3
    assert Sequence(found.definition) == "fibonacci(n)"
    factorials = [factorial(n) for n in range(12)]
    assert guess(factorials, "recurrence", degree=(1, 2))[0].degree == 1
    assert guess(FIBONACCI, "recurrence", order=2, degree=(1, 2)) == []
    for bounds in [(3, 2), (0, 2), (1, 2, 3)]:
        with pytest.raises(ValueError, match="must be an integer"):
            guess(FIBONACCI, order=bounds)


@pytest.mark.parametrize(
    ("formula", "kind"),
    [
        ("x/(1 - x - x^2)", "rational"),
        ("1/(1 - 2*t*x + x^2)", "rational"),
        ("1/sqrt(1 - 2*t*x + x^2)", "algebraic"),
        ("x + sqrt(4 - x)", "algebraic"),
        ("3*x^2*exp(x/(1 - x))", "differential"),
        ("exp(x)*(1 - 2*x)^(1/3)", "differential"),
        ("sin(x)", "hypergeometric"),
        ("log(1 - x)", "hypergeometric"),
        ("hyper([1/2, 1/2], [1], 16*x)", "hypergeometric"),
    ],
)
def test_a_function_is_found_again(formula, kind):
    series = Series(formula)
    found = guess_function(series[:20], transform="ogf")
    assert found.guess.kind == kind
    assert series == found.expression
    assert found.certificate
    assert str(found).startswith("# guess, not proved")


def test_a_divergent_series_gives_way_to_the_egf():
    found = guess_function([factorial(n) for n in range(10)])
    assert found.guess.transform == "egf"
    assert sympy.cancel(found.expression - to_sympy("1/(1 - x)")) == 0


def test_no_function():
    assert guess_function([2, 3, 5, 7, 11, 13, 17, 19, 23, 29]) is None
    assert guess_function([sum(comb(n, k) ** 3 for k in range(n + 1)) for n in range(20)]) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("n,a,note\n0,1,ok\n1,2,ok\n2,4,ok\n3,8,ok\n4,16,ok", "3 columns"),
        ("0,1,7\n1,2,7\n2,4,7\n3,8,7\n4,16,7", "3 columns"),
        ("n,a(n)\nzero,1\n1,2\n2,4\n3,8\n4,16\n5,32", "'zero' is no index"),
    ],
)
def test_a_table_with_a_flaw(text, message):
    with pytest.raises(ValueError, match=message):
        guess(text)
