"""Near, far and earlier terms, against direct computation."""

from fractions import Fraction
from math import comb, factorial

import pytest
import sympy

from prover.toolkit import Sequence, Unsettled, to_sympy


@pytest.mark.parametrize(
    ("source", "index", "term"),
    [
        (
            "(n+4)*m(n+2) = (2*n+5)*m(n+1) + 3*(n+1)*m(n), m(0) = 1, m(1) = 1",
            1001,
            lambda n: sum(comb(n, 2 * k) * comb(2 * k, k) // (k + 1) for k in range(n // 2 + 1)),
        ),
        ("fibonacci(n)", 50_000, lambda n: int(sympy.fibonacci(n))),
        ("1/n!", 3000, lambda n: Fraction(1, factorial(n))),
        ("(n - 100)*2^n", 300, lambda n: (n - 100) * 2**n),
        ("10^5000*2^n", 2, lambda n: 10**5000 * 2**n),
    ],
)
def test_far_terms(source, index, term):
    assert Sequence(source)[index : index + 2] == [term(index), term(index + 1)]


def test_far_terms_in_both_directions():
    sequence = Sequence("(n^2 + 1)*a(n+2) + n*a(n+1) + (2*n + 1)*a(n) = 0, a(2) = 1/2, a(3) = -1")
    a = {2: Fraction(1, 2), 3: Fraction(-1)}
    for n in range(2, 200):
        a[n + 2] = -(n * a[n + 1] + (2 * n + 1) * a[n]) / (n * n + 1)
    for n in range(1, -201, -1):
        a[n] = -((n * n + 1) * a[n + 2] + n * a[n + 1]) / (2 * n + 1)
    for stride in (1, 99):
        assert sequence[-200:200:stride] == [a[n] for n in range(-200, 200, stride)]


def test_the_way_back_ends_at_a_singular_index():
    sequence = Sequence("a(n+1) = (n + 90)*a(n), a(0) = 1")
    assert sequence[-89] == Fraction(1, factorial(89))
    for index in (-90, -500):
        with pytest.raises(ValueError, match="term at -90"):
            sequence[index]


def test_parameters_and_constants():
    term = to_sympy(Sequence("legendre(n, x)")[7])
    assert term.expand() == sympy.legendre(7, sympy.Symbol("x"))
    term = to_sympy(Sequence("pi*2^n + sqrt(2)*n")[5000])
    assert term == 2**5000 * sympy.pi + 5000 * sympy.sqrt(2)


def test_what_would_never_end_is_refused():
    powers = Sequence("2^n")
    for index in (10**12, -(10**30), slice(10**12)):
        with pytest.raises(Unsettled, match="too far"):
            powers[index]
    with pytest.raises(TypeError):
        assert 3 not in powers
