from fractions import Fraction
from math import comb, factorial, isqrt

import pytest
import sympy

import prover
from prover.toolkit import Operator, Sequence, Series, guess, least_operator
from prover.toolkit.guessing.reading import read_terms

CATALAN = [comb(2 * n, n) // (n + 1) for n in range(20)]


def proves(found, claim):
    proof = prover.prove(f"{found}\nidentity claim: {claim}")
    return proof.status == "proved"


def only(*arguments, **options):
    (found,) = guess(*arguments, **options)
    return found


def test_every_kind_defines_the_catalan_numbers():
    found = guess(CATALAN)
    assert [g.kind for g in found] == ["hypergeometric", "recurrence", "algebraic", "differential"]
    for g in found:
        assert str(g).startswith("# guess, not proved")
        if g.definition.startswith("sequence"):
            assert proves(g, "a(n) = catalan(n) for n >= 0")
        else:
            assert proves(g, "f(x) = (1 - sqrt(1 - 4*x))/(2*x) near x = 0")


def test_rook_walks():
    paths = {}
    for i in range(12):
        for j in range(12):
            before = [paths[i, k] for k in range(j)] + [paths[k, j] for k in range(i)]
            paths[i, j] = sum(before) or 1
    found = only([paths[n, n] for n in range(12)], "recurrence")
    assert found.operator == Operator(["9*n", "-(10*n + 14)", "n + 2"])
    assert found.definition.endswith("a(0) = 1, a(1) = 2")
    assert found.spare == 5


def test_monthly_problem_10356():
    x = [0, 1, 0, 1]
    for n in range(1, 18):
        c = n * n + n + 1
        x.append((c * (n + 1) * x[n + 2] + c * n * x[n + 1] - (n + 1) * x[n]) // n)
    found = only([isqrt(term) for term in x], "recurrence")
    assert found.operator == Operator([-1, "-n", 1])
    squares = Sequence(
        "sequence X(n): n*X(n+3) = (n^2+n+1)*(n+1)*X(n+2) + n*(n^2+n+1)*X(n+1) - (n+1)*X(n),"
        " X(0) = 0, X(1) = 1, X(2) = 0, X(3) = 1"
    )
    assert Sequence(found.definition) ** 2 == squares


def test_a_large_recurrence():
    terms = [sum(comb(n, k) ** 8 for k in range(n + 1)) for n in range(150)]
    found = only(terms, "recurrence")
    assert (found.order, found.degree) == (4, 21)


def test_order_is_traded_for_degree():
    terms = [(n**12 + n + 1) * factorial(n) for n in range(27)]
    assert guess(terms, "hypergeometric") == []
    assert only(terms, "recurrence").order == 1


@pytest.mark.parametrize("count", [*range(5, 16), 25])
def test_nothing_in_the_primes(count):
    assert guess(list(sympy.primerange(300))[:count], transform="all") == []


def test_zeros_confirm_nothing():
    assert guess([2, 0, 0, 0, 3, 0, 0, 0, 7, 0, 0, 0, 19, 0, 0, 0]) == []


@pytest.mark.parametrize(
    ("terms", "options", "claim"),
    [
        ([Fraction(n, n + 2) for n in range(9)], {"kind": "rational"}, "a(n) = n/(n+2) for n >= 0"),
        ([1, 1, 2, 3, 5, 8, 13, 21], {"kind": "rational"}, "f(x) = 1/(1-x-x^2) near x = 0"),
        ([1, 2, 1, 0, 0, 0], {"kind": "rational"}, "f(x) = (1+x)^2 near x = 0"),
        (
            [comb(n, n // 2) * (1 - n % 2) for n in range(16)],
            {"kind": "hypergeometric"},
            "a(2*n) = binomial(2*n, n) for n >= 0",
        ),
        ([comb(n, 3) for n in range(12)], {"kind": "hypergeometric"}, "a(9) = 84"),
        (CATALAN[3:], {"kind": "recurrence", "offset": 3}, "a(n) = catalan(n) for n >= 3"),
        ([2**n for n in range(6)], {"kind": "recurrence", "offset": -2}, "a(9) = 2^11"),
        (
            [sum(Fraction(1, k + 1) for k in range(n)) for n in range(12)],
            {"kind": "recurrence", "inhomogeneous": True},
            "a(n) = harmonic(n) for n >= 0",
        ),
        (
            [0] + [Fraction(comb(2 * n, n), 4**n) for n in range(20)],
            {"kind": "algebraic"},
            "f(x) = x/sqrt(1-x) near x = 0",
        ),
        (
            [0, 1, 0, -1] * 4,
            {"kind": "differential", "transform": "egf"},
            "f(x) = sin(x) near x = 0",
        ),
        (
            [1, 0, 1, 2, 9, 44, 265, 1854, 14833],
            {"kind": "rational", "transform": "lgdegf"},
            "f(x) = x/(1-x) near x = 0",
        ),
        (
            CATALAN[:9],
            {"kind": "rational", "transform": "revogf"},
            "f(x) = x - x^2 near x = 0",
        ),
        (
            [n ** (n - 1) for n in range(1, 14)],
            {"kind": "differential", "transform": "revegf", "offset": 1},
            "f(x) = x*exp(-x) near x = 0",
        ),
        (
            [Fraction(1, 2**n + 1) for n in range(9)],
            {"kind": "recurrence", "transform": lambda terms: [1 / t for t in terms]},
            "a(n) = 2^n + 1 for n >= 0",
        ),
    ],
)
def test_definitions_are_usable(terms, options, claim):
    assert proves(only(terms, **options), claim)


def test_parameters():
    terms = [sympy.legendre(n, sympy.Symbol("x")) for n in range(14)]
    recurrence, algebraic = guess(terms, ["recurrence", "algebraic"])
    assert proves(recurrence, "a(n, x) = legendre(n, x) for n >= 0")
    assert proves(algebraic, "f(z, x) = 1/sqrt(1 - 2*x*z + z^2) near z = 0")


def test_a_late_term_that_does_not_fit_is_noticed():
    assert guess([*CATALAN, 1]) == []


@pytest.mark.parametrize(
    ("terms", "options", "message"),
    [
        ([1, 2, 3], {}, "too few terms"),
        ([1, 2.5], {}, "not exact"),
        (["1/0"], {}, "divides by zero"),
        (["sqrt(2)"], {}, "not a rational"),
        (["1 +"], {}, "not a number"),
        (b"1,2,4,8,16", {}, "finite list"),
        (["2^10^9"], {}, "too large"),
        (CATALAN, {"inhomogeneous": "no"}, "True, False or None"),
        (CATALAN, {"transform": lambda terms: None}, "must return a list"),
        (7, {}, "finite list"),
        (CATALAN, {"kind": "magic"}, "no kind"),
        (CATALAN, {"transform": "magic"}, "no transform"),
        (CATALAN, {"spare": 0}, "from 1 on"),
        ("0 1\n1 1\n3 5\n4 14", {}, "index 3 follows 1"),
        ("0,1\n1,\n2,2\n3,5", {}, "not an index and one term"),
        ("1, 2, NaN, 4, 5", {}, "every term is needed"),
        ("1; (2); 4; (8); 16", {}, "may be negative"),
        ("1\n30\n1,430\n", {}, "thousands"),
    ],
)
def test_bad_input(terms, options, message):
    with pytest.raises(ValueError, match=message):
        guess(terms, **options)


@pytest.mark.parametrize(
    ("text", "offset"),
    [
        ("1,-2,3/4", None),
        ("[1, -2, 3/4, ...]", None),
        ("L := {1; −2; 3/4};", None),
        ("(1 -2 3/4)", None),
        ('term\r\n"1"\r\n"-2"\r\n\r\n"3/4"\r\n', None),
        ("# a b-file\n5 1\n6 -2\n7 3/4\n", 5),
        ("Some numbers\nn,a(n)\n1,1\n2,-2\n3,3/4\n", 1),
        ("a(1) = 1\na(2) = -2\na(3) = 3/4\n", 1),
        ("%S A000001 1,-2,\n%T A000001 3/4\n%O A000001 2,1\n", 2),
    ],
)
def test_forms_of_a_list(text, offset):
    assert read_terms(text) == (["1", "-2", "3/4"], offset)


def test_an_index_before_three_digits_is_no_thousands_separator():
    assert read_terms("5,42\n6,132\n7,429") == (["42", "132", "429"], 5)


def test_least_operator():
    powers = Sequence("sequence a(k): a(k+2) = 5*a(k+1) - 6*a(k), a(0) = 1, a(1) = 2")
    assert least_operator(powers) == Operator([-2, 1], "k")
    exponential = Series("function f(x): f''(x) = f(x), f(0) = 1, f'(0) = 1")
    assert least_operator(exponential) == Operator([-1, 1], "x", "derivative")
    assert least_operator(Sequence("fibonacci(n)")).order == 2
    assert least_operator(powers * 0) == Operator([1], "k")
    assert least_operator(Sequence("pi*fibonacci(n)")).order == 2


def test_long_coefficients_are_lifted():
    ratio = Fraction(3**200, 2**60 + 34)
    found = only([ratio**n for n in range(6)], "recurrence")
    assert found.operator == Operator([-ratio.numerator, ratio.denominator])


def test_a_coefficient_of_thousands_of_digits():
    found = only([10 ** (4400 * i) for i in range(5)], "recurrence")
    assert found.operator == Operator([-(10**4400), 1])


def test_a_complex_number_is_not_read_as_a_parameter():
    with pytest.raises(ValueError, match="not exact"):
        guess([1j] * 6)


def test_all_transforms_are_those_that_apply():
    found = only([1, 2, 4, 8, 16, 32], "recurrence", offset=-1, transform=["all"])
    assert (found.transform, found.operator) == ("ogf", Operator([-2, 1]))
