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
    ("text", "terms"),
    [
        ("a(0) = 1, a(1) = 1, a(n) = a(n-1) + a(n-2)", "1 1 2"),
        ("a(k+1) = x*a(k)\n + 1\na(0) = 0", "0 1 x + 1"),
        ("y(0) = 1; y'(t) = n*y(t)", "1 n n^2/2"),
        ("c(x) = 1 + n*x*c(x)^2, c(0) = 1", "1 n 2*n^2"),
        ("let f(x) = exp(x)", "1 1 1/2"),
    ],
)
def test_a_definition_says_what_it_defines(prover, text, terms):
    _, output, _ = prover("terms", text, "-n", "3", "--format", "json")
    assert " ".join(json.loads(output)["terms"]) == terms


@pytest.mark.parametrize(
    ("arguments", "start", "terms"),
    [
        (["tan(x)", "-n", "6"], 0, "0 1 0 1/3 0 2/15"),
        (["x/(exp(x) - 1)", "--at", "4"], 4, "-1/720"),
        (["n^n", "-n", "4"], 0, "1 1 4 27"),
        (["1/(n - 50)", "-n", "3"], 0, "-1/50 -1/49 -1/48"),
        (["1/(n - 20)", "--at", "22"], 22, "1/2"),
        (["1/fibonacci(n)", "-n", "4"], 1, "1 1 1/2 1/3"),
        (["pi^n", "-n", "3"], 0, "1 pi pi^2"),
        (["(a + k)^k", "--for", "k", "--start", "1", "-n", "1"], 1, "a + 1"),
    ],
)
def test_terms_without_an_equation(prover, arguments, start, terms):
    record = json.loads(prover("terms", *arguments, "--format", "json")[1])
    assert (record["status"], record["start"]) == ("evaluated", start)
    assert " ".join(record["terms"]) == terms


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["derive", "n^n"], 1, "found no recurrence"),
        (["derive", "sum(binomial(n, k)^30, k = 0..n)", "--timeout", "0.2"], 1, "time limit"),
        (["derive", "2^k"], 2, "--for or --near"),
        (["derive", "n = n for n >= 0"], 2, "not a claim"),
        (["derive", "a(n) = n^2"], 2, "initial values"),
        (["terms", "n!", "--at", "1" + "0" * 30], 1, "too far"),
        (["terms", "1/(n - 50)", "-n", "60"], 2, "no value at n = 50"),
        (["terms", "n^n*(5 - n)!"], 2, "no value at n = 6"),
        (["terms", "cot(x)"], 2, "not a power series"),
        (["terms", "x^a*tan(x)"], 2, "not a power series"),
        (["terms", "catalan(n)", "--at", "-3"], 2, "start at 0"),
    ],
)
def test_failures(prover, arguments, status, message):
    found, output, complaint = prover(*arguments)
    assert (found, output) == (status, "")
    assert message in complaint
