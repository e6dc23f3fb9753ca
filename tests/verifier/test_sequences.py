"""Sequences in the normal form. Each rejected statement is false or has no value."""

import pytest

LATE = "(n - 40)*s(n + 1) = s(n), s(0) = 1"


def sequence(text):
    return {"definitions": [f"sequence s(n): {text}"]}


@pytest.mark.parametrize(
    ("reason", "statement", "definition"),
    [
        ("s has no initial value", "s(1) = s(0)", "s(n + 1) = s(n)"),
        ("s(1) needs a value", "0*s(n) = 0 for n >= 0", "s(n + 2) = s(n), s(0) = 1"),
        ("s(1) is not determined", "0*s(1) = 0", "s(n + 2) = s(n), s(0) = 1"),
        ("s(41) is not determined", "0*s(n) = 0 for n >= 0", LATE),
        ("s(45) is not determined", "0*s(45) = 0", LATE),
        ("s(41) is not determined", "0*s(n) = 0 for n >= 0", "s(n + 1) = s(n)/(n - 40), s(0) = 1"),
        ("division by 0", "0*s(n) = 0 for n >= 0", "s(n + 1) = s(n), s(0) = 1/0"),
        # A given value overrides the recurrence.
        ("a sign is not", "s(n + 1) = s(n) for n >= 0", "s(n + 1) = s(n), s(0) = 1, s(40) = 2"),
        ("the index of a term of s", "s(10^9) = 0", "s(n + 1) = s(n), s(0) = 1"),
        ("the shift of an argument", "s(n + 2000) = 0 for n >= 0", "s(n + 1) = s(n), s(0) = 1"),
    ],
)
def test_false(rejects, reason, statement, definition):
    rejects(reason, statement, **sequence(definition))


def test_no_term_before_the_start(rejects):
    doubling = sequence("s(n + 1) = 2*s(n), s(0) = 1")
    rejects("s starts at 0", "s(-1 - n) = 2*s(-2 - n) for n >= 0", **doubling)


def test_the_recurrence_holds_past_the_given_values(accepts):
    accepts("s(n + 1) = s(n) for n >= 40", **sequence("s(n + 1) = s(n), s(0) = 1, s(40) = 2"))


def test_a_vanishing_coefficient_is_not_divided_by(rejects):
    # The sequence is 1, 0, 0, ...: the recurrence cannot be run backwards.
    rejects(
        "the left side is s(", "s(n - 1) = 0 for n >= 1", **sequence("s(n + 1) = 0*s(n), s(0) = 1")
    )


def test_a_term_has_a_derivative_by_a_parameter(accepts, rejects):
    powers = sequence("s(n + 1) = a*s(n), s(0) = 1")
    accepts("diff(s(n + 1), a) = s(n) + a*diff(s(n), a) for n >= 0", **powers)
    rejects("the left side is diff(", "diff(s(n), a) = 0 for n >= 0", **powers)


@pytest.mark.parametrize(
    "statement",
    [
        "diff(hermite(n, sin(a)^2 + cos(a)^2 + x), x) = diff(hermite(n, 1 + x), x) for n >= 0",
        "diff(hermite(n, (a^2 - 1)/(a - 1)/(a + 1)), a) = 0 for n >= 0",
        "coeff(hermite(n, a + x), x, 0) = hermite(n, a) for n >= 0",
    ],
)
def test_polynomial_sequences(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("only the constant term", "0/(hermite(n, x) - hermite(n, 0)) = 0 for n >= 0 near x = 0"),
        ("has a pole at 0", "0/hermite(n, 1/x) = 0 for n >= 0 near x = 0"),
        ("the left side is diff(", "diff(gegenbauer(n, a, x), a) = 0 for n >= 0"),
        ("a parameter of harmonic is a series", "0*harmonic(n, 1/x) = 0 for n >= 0 near x = 0"),
    ],
)
def test_false_of_the_prelude(rejects, reason, statement):
    rejects(reason, statement)


def test_a_defined_sequence_has_no_known_series(rejects):
    powers = sequence("s(n + 1) = s(n)/x, s(0) = 1")
    rejects("no series of", "s(n)/s(n) = 1 for n >= 0 near x = 0", **powers)


def test_a_root_is_harmless_where_the_value_is_given(accepts):
    accepts("0*s(n) = 0 for n >= 0", **sequence("n*s(n + 1) = s(n), s(0) = 0, s(1) = 1"))
