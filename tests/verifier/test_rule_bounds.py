"""Conditions of the rules, and limits of the arithmetic, that ordinary proofs never meet."""

import pytest

from prover.verifier import region

SAME = "normal form"


def test_the_start_of_an_induction_moves_by_a_fixed_amount(rejects):
    # Where m is 0 the start reads as 0, and one shift further on as n.
    induction = {"rule": "induction", "shift": {"m": 1}, "from": "n*(1 - 0^m) >= 0"}
    induction |= {"annihilator": [-1, 1], "step": SAME, "initial values": SAME}
    proof = {"rule": "split", "if": "0 >= m", "then": induction, "else": SAME}
    rejects("does not lead away from the start", "n*0^m = 0 for n >= 0, m >= 0", proof)


def test_limit_on_the_order_of_an_equation(rejects):
    proof = {"rule": "differential equation", "annihilator": [0] * 1001, "step": SAME}
    rejects("the order of the annihilator is past", "x = 0 near x = 0", proof)


def test_limit_on_a_stride(rejects):
    piece = {"range": "k = 0..-1", "stride": 1001, "antidifference": 0, "step": SAME}
    proof = {"rule": "telescope", "index": "k", "pieces": [piece], "boundary": SAME}
    rejects("a stride is past", "sum(1, j = 0..0) = 1", proof)


@pytest.mark.parametrize(
    ("what", "statement"),
    [
        # The exponent would run over into the next symbol's.
        ("a degree", "a^(2^20) + 1 = b + 1"),
        ("the work of multiplying out a product", "(a + b + c + d + 1)^500 + 1 = 0"),
        ("the number of bits in a power", "2^(10^7) = 0"),
        ("the number of bits in a product", "2^(10^6)*2^(10^6)*2^(10^6) = 0"),
        ("the degree of a polynomial whose roots matter", "0/(n^1001 + 2) = 0 for n >= 0"),
    ],
)
def test_limits_of_the_arithmetic(rejects, what, statement):
    rejects(f"{what} is past", statement)


def test_limit_on_the_size_of_a_formula(rejects):
    chain = [f"let a{i + 1} = a{i} + a{i}" for i in range(30)]
    rejects("the size of a formula is past", "a30 = 0", definitions=chain)


def test_limit_on_the_number_of_inequalities(rejects, monkeypatch):
    monkeypatch.setattr("prover.verifier.region.MAX_SHIFT", 1)
    region.contradictory.cache_clear()
    rejects("the number of inequalities is past", "n = n for l >= 0, m >= 0, n >= 0")
