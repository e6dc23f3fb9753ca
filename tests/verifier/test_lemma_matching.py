"""A true lemma, offered for an expression or at a point of which it says nothing."""

import pytest

SAME = "normal form"
USE = {"rule": SAME, "using": ["S"]}


def telescope(span, antidifference):
    piece = {"range": span, "antidifference": antidifference, "step": SAME}
    return {"rule": "telescope", "index": "k", "pieces": [piece], "boundary": SAME}


def lemma(let, statement, proof):
    return [{"let": let, "relations": [{"statement": statement, "proof": proof}]}]


def halves(term):
    proof = {"rule": "residues", "index": "n", "cases": [telescope("k = 0..n", "0")] * 2}
    relation = f"S(n + 2, x) - S(n, x) = {term} for n >= 0 near x = 0"
    return lemma(f"S(n, x) = sum({term}, k = 0..floor(n/2))", relation, proof)


SQUARE = lemma("S(n) = sum(n*n, k = 1..n)", "S(n) = n^3 for n >= 0", telescope("k = 1..n", "k*n^2"))
DOUBLED = lemma(
    "S(n) = sum(1, k = 1..2*n)", "S(n) = 2*n*(-1)^(2*n) for n >= 0", telescope("k = 1..2*n", "k")
)
HIDDEN = lemma(
    "S(m, n) = sum(m*m, k = 1..n)", "S(m, n) = m^2*n for n >= 0", telescope("k = 1..n", "k*m^2")
)
GEOMETRIC = lemma(
    "S(x) = sum(x^k, k = 0..inf)",
    "S(x) = 1/(1 - x) near x = 0",
    telescope("k = 0..inf", "x^k/(x - 1)"),
)
LATE = lemma(
    "S(n, x) = sum(x, k = 1..n)", "S'(n, x) = n for n >= 5 near x = 0", telescope("k = 1..n", "k")
)
EMPTY = lemma("S(x) = sum(x^k, k = 0..inf)", "0*S'(x) = 0 near x = 0", SAME)


@pytest.mark.parametrize(
    ("reason", "statement", "lemmas"),
    [
        ("the left side is sum(", "sum(k, k = 1..n) = n^3 for n >= 0", SQUARE),
        ("the left side is sum(", "sum(1, k = 1..n) = n*(-1)^n for n >= 0", DOUBLED),
        ("the left side is sum(", "sum(a, k = 1..n) = m^2*n for n >= 0, m >= 0", HIDDEN),
        ("needs a series variable", "sum(x^k, k = 0..inf) = 1/(1 - x)", GEOMETRIC),
        ("the left side is diff(", "diff(sum(x^k, k = 0..inf), x) = 0 near x = 0", EMPTY),
        ("a sign is not", "diff(sum(x, k = 1..n), x) = n for n >= 0 near x = 0", LATE),
        ("the left side is diff(", "diff(sum(y, k = 1..n), y) = 0 for n >= 5 near y = 0", LATE),
        ("is not split", "0*sum(1/k, k = 0..floor(n/2)) = 0 for n >= 0 near x = 0", halves("x")),
        (
            "may have no derivative by a parameter",
            "0*diff(sum(x^a, k = 0..floor(n/2)), a) = 0 for n >= 0 near x = 0",
            halves("x^a"),
        ),
    ],
)
def test_a_lemma_says_no_more_than_it_proved(rejects, reason, statement, lemmas):
    rejects(reason, statement, USE, lemmas=lemmas)


@pytest.mark.parametrize(
    ("statement", "lemmas"),
    [
        ("sum(n*n, k = 1..n) = n^3 for n >= 0", SQUARE),
        ("sum(m*m, k = 1..n) = m^2*n for n >= 0, m >= 0", HIDDEN),
        ("sum(x^k, k = 0..inf) = 1/(1 - x) near x = 0", GEOMETRIC),
        ("diff(sum(x, k = 1..n), x) = n for n >= 5 near x = 0", LATE),
        ("sum(x, k = 0..floor(5/2)) = 3*x near x = 0", GEOMETRIC),
    ],
)
def test_a_lemma_applies(accepts, statement, lemmas):
    accepts(statement, USE, lemmas=lemmas)


def test_a_sum_of_numbers_with_a_floor_bound_has_derivatives(accepts):
    proof = {"rule": "residues", "index": "n", "cases": [telescope("k = 0..n", "0")] * 2}
    known = lemma("S(n) = sum(a, k = 0..floor(n/2))", "S(n + 2) - S(n) = a for n >= 0", proof)
    step = "sum(a, k = 0..floor((n + 2)/2)) - sum(a, k = 0..floor(n/2))"
    accepts(
        f"diff({step}, a) = 1 + 0*diff(sum(a, k = 0..floor(n/2)), a) for n >= 0", USE, lemmas=known
    )
