"""`prover derive` and `prover terms`."""

import io
import json
from argparse import ArgumentParser

import pytest

from prover.cli import commands


@pytest.fixture
def prover(capsys):
    def run(name, *arguments):
        command, parser = commands.load(name), ArgumentParser()
        command.configure(parser)
        return command.run(parser.parse_args(arguments)), *capsys.readouterr()

    return run


def test_derive_as_json(prover):
    record = json.loads(prover("derive", "exp(2*t)", "--near", "t", "--format", "json")[1])
    assert (record["status"], record["kind"]) == ("proved", "differential")
    assert record["definition"] == "function f(t): f'(t) - 2*f(t) = 0, f(0) = 1"


def test_terms_of_a_piped_definition(prover, monkeypatch):
    text = b"sequence a(k): a(k+1) = a(k)/2, a(1) = 1\n"
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text)))
    assert prover("terms", "-", "-n", "3") == (0, "1 1\n2 1/2\n3 1/4\n", "")


def test_a_term_with_many_digits(prover):
    assert prover("terms", "10^n", "--at", "5000") == (0, f"5000 1{'0' * 5000}\n", "")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["derive", "n^n"], 1, "found no recurrence"),
        (["derive", "sum(binomial(n, k)^30, k = 0..n)", "--timeout", "0.2"], 1, "time limit"),
        (["derive", "2^k"], 2, "--for or --near"),
        (["terms", "catalan(n)", "--at", "-3"], 2, "start at 0"),
    ],
)
def test_failures(prover, arguments, status, message):
    found, output, complaint = prover(*arguments)
    assert (found, output) == (status, "")
    assert message in complaint
