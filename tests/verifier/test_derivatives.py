"""Derivatives that the language gives no value."""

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
