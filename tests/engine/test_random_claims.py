"""Seeded claims that are true by construction, and the same claims spoilt from one point on.

Each is also evaluated here with fractions, by code that shares nothing with the prover.
"""

import random
from fractions import Fraction
from math import comb, factorial

import pytest

import prover


def fibonacci(n):
    return sum(comb(n - 1 - k, k) for k in range(n))


def factor(rng):
    """A sequence on the integers from 0: its text, with `{0}` for the index, and its values."""
    a, b = rng.randint(1, 3), rng.randint(1, 4)
    return rng.choice(
        [
            (f"({a}*{{0}} - {b})", lambda n: a * n - b),
            (f"(1/({a}*{{0}} + {b}))", lambda n: Fraction(1, a * n + b)),
            (f"(-{a}/{b})^{{0}}", lambda n: Fraction(-a, b) ** n),
            (f"({{0}} + {b})!", lambda n: factorial(n + b)),
            (f"binomial({{0}} + {a}, {b})", lambda n: comb(n + a, b)),
            (f"fibonacci({a}*{{0}} + {b})", lambda n: fibonacci(a * n + b)),
            ("harmonic({0})", lambda n: sum(Fraction(1, k) for k in range(1, n + 1))),
            (f"floor(({{0}} + {b})/2)", lambda n: (n + b) // 2),
        ]
    )


def telescoping(rng):
    (first, f), (second, g) = factor(rng), factor(rng)
    at = f"{first}*{second}".format
    return (
        f"sum({at('(k + 1)')} - {at('k')}, k = 0..n) = {at('(n + 1)')} - {at('0')}",
        lambda n: sum(f(k + 1) * g(k + 1) - f(k) * g(k) for k in range(n + 1)),
        lambda n: f(n + 1) * g(n + 1) - f(0) * g(0),
    )


def binomial_theorem(rng):
    a, b, past = rng.randint(1, 5), rng.randint(2, 5), rng.randint(0, 3)
    ratio = Fraction(a, b)
    return (
        f"sum(binomial(n, k)*({ratio})^k, k = 0..n + {past}) = ({1 + ratio})^n",
        lambda n: sum(comb(n, k) * ratio**k for k in range(n + past + 1)),
        lambda n: (1 + ratio) ** n,
    )


def vandermonde(rng):
    a, b = rng.randint(0, 3), rng.randint(0, 3)
    return (
        f"sum(binomial(n + {a}, k)*binomial(n + {b}, n - k), k = 0..n)"
        f" = binomial(2*n + {a + b}, n)",
        lambda n: sum(comb(n + a, k) * comb(n + b, n - k) for k in range(n + 1)),
        lambda n: comb(2 * n + a + b, n),
    )


@pytest.mark.parametrize(
    ("family", "seed"),
    [
        (family, seed)
        for family, count in ((telescoping, 16), (binomial_theorem, 4), (vandermonde, 4))
        for seed in range(count)
    ],
)
def test_a_true_claim_is_proved_and_a_spoilt_one_refuted(family, seed):
    rng = random.Random(seed)
    sides, left, right = family(rng)
    assert all(left(n) == right(n) for n in range(12)), sides

    proof = prover.prove(f"{sides} for n >= 0")
    assert proof.status == "proved", (sides, proof.message)

    n = rng.randint(0, 11)
    spoilt = prover.prove(f"{sides} + binomial(n, {n}) for n >= 0")
    assert spoilt.status == "refuted", (sides, spoilt.message)
    values = f"the left side is {left(n)} and the right side is {right(n) + 1}"
    assert spoilt.message == f"at n = {n}, {values}", sides
