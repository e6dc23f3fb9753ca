"""Input that would keep a call from returning."""

from itertools import count

import pytest

from prover.toolkit import Operator, Sequence, guess, to_sympy


@pytest.mark.parametrize(
    "call",
    [lambda: guess(count()), lambda: guess(iter(Sequence("2^n"))), lambda: Operator(count())],
)
def test_an_endless_iterator(call):
    with pytest.raises(ValueError, match="has not ended"):
        call()


def test_an_iterator_that_ends():
    assert guess(2**i for i in range(12)) == guess([2**i for i in range(12)])


@pytest.mark.parametrize(
    "text", ["9^9^9", "(x/2)^(9^9)", "sqrt(2)^(-9^9)", "(10^9)!", "legendre(10^6, x)"]
)
def test_a_number_too_large_for_sympy(text):
    with pytest.raises(ValueError, match="too large"):
        to_sympy(text)


@pytest.mark.parametrize(
    ("text", "value"),
    [("(-1)^9^9", "-1"), ("x^9^9", "x**387420489"), ("binomial(10^9, 10^9 - 1)", "1000000000")],
)
def test_a_large_argument_with_a_small_value(text, value):
    assert str(to_sympy(text)) == value
