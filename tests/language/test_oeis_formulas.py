"""Reading formulas as the contributors to the OEIS write them."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from prover.language import Claim, read
from prover.language.oeis import Definition, Formula, Unread, read_formulas
from prover.language.oeis.classics import CLASSICS

SIGNED = " - _Ann Other_, Jan 02 2020"


def results(*lines, name="A test.", known=None):
    return read_formulas(name, lines, (known or {}).get)


def only(*lines, **options):
    (formula,) = results(*lines, **options)
    assert isinstance(formula, Formula), formula
    return formula


@pytest.mark.parametrize(
    ("line", "kind", "equation"),
    [
        ("G.f.: 1/(1-2z)." + SIGNED, "gf", "A(x) = 1/(1 - 2*x)"),
        ("G.f.: F(t) = 1/(1-t) = 1 + t + t^2 + ....", "gf", "A(x) = 1/(1 - x)"),
        ("Expansion of e.g.f. e^(3x).", "egf", "A(x) = exp(3*x)"),
        ("G.f. satisfies: F(x) = 1 + x*F(x)^4.", "gf equation", "A(x) = 1 + x*A(x)^4"),
        ("E.g.f. A(x) satisfies A'(x) = 2A(x).", "egf equation", "diff(A(x), x) = 2*A(x)"),
        ("0 = y' - 2y, where y is the g.f.", "gf equation", "0 = diff(A(x), x) - 2*A(x)"),
        ("a(n) = Sum_{k=0..n} k C(n,k) + 1.", "term", "a(n) = sum(k*binomial(n, k), k = 0..n) + 1"),
        ("a(n) = 2*Product_{k=1..n} (2k+1).", "term", "a(n) = 2*product(2*k + 1, k = 1..n)"),
        (
            "a(n) = sum{k=0..n/2, C(n,2k)}",
            "term",
            "a(n) = sum(binomial(n, 2*k), k = 0..floor(n/2))",
        ),
        ("a(n) = sum{k=0..n/2, k}", "term", "a(n) = sum(k, k = 0..floor(n/2))"),
        ("a(n) = sum(k, k, 0, n);", "term", "a(n) = sum(k, k = 0..n)"),
        ("a(n) = sum(k=0, n, k)", "term", "a(n) = sum(k, k = 0..n)"),
        ("a(n) = Sum[k,{k,0,n}]", "term", "a(n) = sum(k, k = 0..n)"),
        ("a(n) = 2F1(-n,1; 2; 3).", "term", "a(n) = hyper([-n, 1], [2], 3)"),
        ("a(n) = hypergeom([-n], [], 3).", "term", "a(n) = hyper([-n], [], 3)"),
        ("a(n) = [x^n] (1+x)^(3n).", "term", "a(n) = coeff((1 + x)^(3*n), x, n)"),
        ("a(n) = n if n is odd.", "relation", "a(2*n + 1) = 2*n + 1"),
        (
            "a(n) = Sum_{k>=0} C(n-k,k).",
            "term",
            "a(n) = sum(binomial(n - k, k), k = 0..floor(n/2))",
        ),
        ("a(n) = Sum_{0<k<n} 1 + k.", "term", "a(n) = sum(1 + k, k = 1..n - 1)"),
        ("a(n) = n. [Ann] - _Ann Other_, Jan 02 2020", "term", "a(n) = n"),
        ("a(n) = n _Ann Other_, Jan 02 2020", "term", "a(n) = n"),
        ("a(n) = Sum_{n/2<=k<n} k.", "term", "a(n) = sum(k, k = ceiling(n/2)..n - 1)"),
        ("a(n) = n (conjectured).", "term", "a(n) = n"),
        ("a(2n+1) = n(n+1)a(n).", "relation", "a(2*n + 1) = n*(n + 1)*a(n)"),
    ],
)
def test_spellings(line, kind, equation):
    formula = only(line)
    assert (formula.kind, f"{formula.left} = {formula.right}") == (kind, equation)
    assert pickle.loads(pickle.dumps(formula)) == formula


def test_range_and_values():
    formula = only("a(n) = a(n-1) + 3*a(n-2) for n > 1, with a(0) = a(1) = 2.")
    assert (formula.start, formula.values) == (2, ((0, "2"), (1, "2")))


def test_each_formula_of_a_line_has_its_own_range():
    first, second = results("a(n) = n for n > 1; for n > 2, a(n) = a(n-1) + 1. This is easy.")
    assert (first.start, second.start, first.is_part, first.has_remark) == (2, 3, True, True)


def test_a_heading_says_which_series_a_bare_equation_is_about():
    found = results("E.g.f. F(x) satisfies:", "(1) F(x) = exp(x),", "(2) F'(x) = F(x).")
    assert [formula.kind for formula in found] == ["egf", "egf equation"]


def test_name():
    assert only(name="Expansion of 1/(1-5x).").kind == "gf"
    assert results(name="Number of ways to do it.") == []


def test_chain_keeps_the_sides_that_are_understood():
    first, second, rest = results("a(n) = 4^n = A999999(n) = 2^(2n).")
    assert (first.right, second.right) == ("4^n", "2^(2*n)")
    assert "A999999" in rest.reason


def test_conjecture_covers_its_block_only():
    found = results(
        "Conjectures from _Ann Other_, Jan 02 2020: (Start)",
        "a(n) = n.",
        "G.f.: x/(1-x)^2. (End)",
        "a(n) = a(n-1) + 1.",
        "Conjecture: D-finite with recurrence (n-1)*a(n) -n*a(n-1)=0." + SIGNED,
    )
    assert [(type(f), f.conjecture) for f in found] == [
        (Formula, marked) for marked in (True, True, False, True)
    ]


def test_split_line():
    assert only("a(n) = (n + 12", "34)*a(n-1)", "+ 1.").right == "(n + 1234)*a(n - 1) + 1"


@pytest.mark.parametrize(
    "line",
    [
        "G.f.: z*g(g-1), where g = 1 + zg^3.",
        "G.f.: c(x^2)/Q, where c(x) is the g.f. of A000108 and Q = sqrt(1-x).",
        "a(n) = h(n) + C(n), where h(n) = Sum_{k=1..n} 1/k^2, C() is a Catalan number.",
        "a(n) = A999999(n+1).",
        *(f"a(n) = {number}(n)." for number in CLASSICS),
    ],
)
def test_definitions_make_an_identity_file(line):
    formula = only(line, known={"A999999": Definition("a(n) = n.", ("let a(n) = n",), 0, "term")})
    domain = "near x = 0" if formula.kind == "gf" else "for n >= 0"
    text = "\n".join([*formula.definitions, f"identity t: 0 = {formula.right} {domain}"])
    assert [type(result) for result in read(text, "t.id")] == [Claim]


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("a(n) ~ 2^n.", "asymptotic"),
        ("a(n) = 1/2n.", "two ways"),
        ("a(n) = 2^2n.", "two ways"),
        ("a(n) = [n/2].", "floor"),
        ("a(n) = n if n is prime.", "clause"),
        ("a(n) = n + 1 mod 2.", "not an expression"),
        ("a(n) = n!!!.", "two ways"),
        ("a(n) = n for n < 3.", "first indices"),
        ("Shift the terms. a(n) = n.", "words"),
        ("G.f.: Sum_{n>=0} a(n)*x^n/n!^2 = 1/(1-x).", "series of its own"),
        ("G.f.: c(x), where c(x) is the g.f. of A000108 shifted right.", "clause"),
        ("a(2m) = Sum_{n=0..m} n.", "two ways"),
        ("a(n) = Sum_{i+j=n} i.", "range"),
        ("a(n) = Sum_{d|n} d.", "not an expression"),
        ("a(n) = 1 + 2 + ... + n.", "ellipsis"),
        ("a(n) = Sum_{k=0..n} 1 + k + 1.", "`k` is not defined"),
        ("a(n) = (n.", "brackets"),
        ("G.f.: 1/(1-x-z).", "`z` is not defined"),
        ("a(n) = " + "-" * 3000 + "n", "deeply"),
        ("a(n) = " + "n+" * 6000 + "n", "longer"),
    ],
    ids=lambda text: text[:30],
)
def test_nothing_is_guessed(line, reason):
    (result,) = results(line)
    assert isinstance(result, Unread)
    assert reason in result.reason


PIECES = "a(n) = ( ) [ ] { } , .. n k x 2 ² - / ^ ! ' sum( Sum_{ k=0..n hypergeom( [x^n] where g"
PIECES += " < >= mod if even otherwise ; . reversion( d/dx A(x) A000108 a(2n) a(0) !! satisfies"


@settings(deadline=None, max_examples=300)
@given(st.sampled_from(["", "a(n) = ", "G.f.: "]), st.lists(st.sampled_from(PIECES.split())))
def test_no_line_raises(head, pieces):
    results(head + " ".join(pieces), head + "".join(pieces))
