"""Input that the readers refuse before any mathematics is done."""

import pytest

from prover.verifier import verify
from prover.verifier.failures import MAX_BITS, MAX_ENTRIES, MAX_NODES, MAX_SHIFT, Invalid
from prover.verifier.parser import Parser

HEAD = "format: 1\nname: test\nverdict: proved\ndefinitions: []\nproof: normal form\n"


def refusal(text):
    report = verify(text)
    assert not report.valid
    return report.message


def test_an_integer_of_too_many_digits():
    digits = "1" * (MAX_BITS // 3)
    assert "bits in an integer" in refusal(f"{HEAD}statement: {digits} = {digits}\n")


def test_too_many_tokens():
    # Past the limit, the brackets are not even looked at.
    assert "size of a formula" in refusal(f"{HEAD}statement: 1{')' * MAX_NODES}\n")


def test_too_many_entries():
    assert "number of entries" in refusal("[" + "a," * MAX_ENTRIES + "a]")


def test_a_formula_too_deep_to_name_in_the_message(rejects):
    # Each abbreviation is read from the one before it, so only printing goes all the way down.
    lets = ["let t0 = a", *[f"let t{i + 1} = {'-' * 300}t{i}" for i in range(40)]]
    divisor = " + ".join(f"t{i}" for i in range(41))
    rejects("too deep or too large", f"1/(0*({divisor})) = 1", definitions=lets)


def test_a_parameter_twice(rejects):
    rejects("a parameter twice", "f(1, 2) = 2", definitions=["let f(a, a) = a"])


def test_primes_that_single_quotes_would_halve():
    # YAML reads one prime here, and the statement as a person reads it is false.
    text = f"{HEAD}statement: 'erf''(x) = diff(erf(x), x) near x = 0'\n"
    assert "needs double quotes" in refusal(text)


def test_the_parser_does_not_rely_on_the_reader_for_ascii():
    with pytest.raises(Invalid, match="plain ASCII"):
        Parser("\N{ARABIC-INDIC DIGIT ONE}")


def test_a_long_rising_factorial(rejects):
    rejects("length of a rising factorial", "0*rf(a, 10001) = 0")


def test_a_long_annihilator(rejects):
    proof = {
        "rule": "induction",
        "shift": {"n": 1},
        "from": "n >= 0",
        "annihilator": ["0"] * (MAX_SHIFT + 1) + ["1"],
        "step": "normal form",
        "initial values": "normal form",
    }
    rejects("order of the annihilator", "n = n for n >= 0", proof)
