"""Derivatives that the language gives no value, and those that a lemma gives."""

import pytest

POWERS = "sequence s(n, x, a): s(n + 1, x, a) = s(n, x, a) + x^a, s(0, x, a) = 0"


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("cannot differentiate by n", "0*diff(n^2, n, m) = 0 for n >= 0, m >= 0"),
        ("cannot differentiate by sqrt", "diff(x, sqrt(x^2)) = 1 near x = 0"),
    ],
)
def test_only_a_variable_can_be_differentiated_by(rejects, reason, statement):
    rejects(reason, statement, "normal form")


def test_a_term_may_hide_a_power_of_the_series_variable(rejects):
    statement = "0*diff(s(n, x, a), a) = 0 for n >= 0 near x = 0"
    rejects("may be no series", statement, "normal form", definitions=[POWERS])


def test_an_empty_sum_does_not_excuse_its_derivative(rejects):
    proof = {"rule": "telescope", "index": "j", "pieces": [], "boundary": "normal form"}
    rejects("cannot differentiate by n", "diff(sum(k, k = 1..0), n) = 0 for n >= 0", proof)


@pytest.mark.parametrize(
    "formula",
    [
        "hyper([a], [], x^(a + 1))",
        "polylog(a, x^(a + 1))",
        "rf(x^a, n)",
        "integral(a*t, t = 0..x^(a + 1))",
        "diff(hyper([b], [], x^(a + 1)), b)",
    ],
)
def test_an_argument_may_hold_a_power_of_the_series_variable(rejects, formula):
    statement = f"0*diff({formula}, a) = 0 for n >= 1 near x = 0"
    rejects("the logarithm of a series variable is no series", statement)


def test_a_lemma_with_a_recurrence_and_a_differential_equation(accepts, rejects):
    piece = {"range": "j = 0..n", "antidifference": "-j*x^(j - 1)/j!", "step": "normal form"}
    relations = [
        {
            "statement": "S(n + 1, x) - S(n, x) = x^(n + 1)/(n + 1)! for n >= 0 near x = 0",
            "proof": "normal form",
        },
        {
            "statement": "S'(n, x) - S(n, x) = -x^n/n! for n >= 1 near x = 0",
            "proof": {"rule": "telescope", "index": "j", "pieces": [piece]}
            | {"boundary": "normal form"},
        },
    ]
    keys = {
        "lemmas": [{"let": "S(n, x) = sum(x^k/k!, k = 0..n)", "relations": relations}],
        "proof": {"rule": "normal form", "using": ["S"]},
    }

    def nested(by, start):
        body = f"diff(sum(x^k/k!, k = 0..n + 1), {by}) - sum(x^k/k!, k = 0..n)"
        return f"coeff(coeff(({body})*exp(t), t, m), x, m) = 0 for n >= {start}, m >= 0"

    accepts(nested("x", 1), **keys)
    rejects("the left side is", nested("t", 1), **keys)
    rejects("a sign is not the same", nested("x", 0), **keys)
