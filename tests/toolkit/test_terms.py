from fractions import Fraction
from math import factorial

import pytest
import sympy

from prover.toolkit.operators import Operator
from prover.toolkit.sympy_bridge import to_sympy
from prover.toolkit.terms import far_term, unroll

FIBONACCI = Operator([-1, -1, 1]), {0: 0, 1: 1}


def test_the_hundredth_motzkin_number():
    motzkin = Operator(["-3*(n + 1)", "-(2*n + 5)", "n + 4"])
    expected = sum(sympy.binomial(100, 2 * k) * sympy.catalan(k) for k in range(51))
    assert far_term(motzkin, {0: 1, 1: 1}, 100) == expected


def test_far_terms():
    assert far_term(*FIBONACCI, 50_000) == int(sympy.fibonacci(50_000))
    assert far_term(Operator([-1, "n + 1"]), {0: 1}, 3000) == Fraction(1, factorial(3000))
    assert far_term(Operator([-2, 1]), {0: 10**5000}, 2) == 4 * 10**5000


@pytest.mark.parametrize("row", [[-1, -1, 2], ["2*n + 1", "n", "n^2 + 1"], ["3*n - 1", 0, 5]])
def test_both_methods_agree_in_both_directions(row):
    given = Operator(row), {2: Fraction(1, 2), 3: -1, 6: 7}
    assert unroll(*given, -9, 14) == [far_term(*given, index) for index in range(-9, 14)]


def test_backwards():
    assert unroll(*FIBONACCI, -6, 2) == [sympy.fibonacci(i) for i in range(-6, 2)]


@pytest.mark.parametrize("term", [far_term, lambda op, values, i: unroll(op, values, i, i + 1)[0]])
def test_a_singular_index_needs_its_value(term):
    operator = Operator(["-2*(n - 3)", "n - 3"])
    assert term(operator, {0: 1, 4: 5}, 6) == 20
    with pytest.raises(ValueError, match="term at 4"):
        term(operator, {0: 1}, 9)
    with pytest.raises(ValueError, match="term at 3"):
        term(operator, {6: 1}, 0)


def test_parameters():
    legendre = Operator(["n + 1", "-(2*n + 3)*x", "n + 2"])
    term = to_sympy(far_term(legendre, {0: 1, 1: "x"}, 7))
    assert term.expand() == sympy.legendre(7, sympy.Symbol("x"))


@pytest.mark.parametrize(
    ("operator", "values", "message"),
    [
        (Operator([1, 1], "x", "derivative"), {0: 1}, "shift operator"),
        (FIBONACCI[0], [0, 1], "mapping"),
        (FIBONACCI[0], {0: 1}, "term at 1"),
        (FIBONACCI[0], {0: 1, 1: "n"}, "depend on the index"),
    ],
)
def test_bad_input(operator, values, message):
    with pytest.raises(ValueError, match=message):
        far_term(operator, values, 5)
