"""Solutions of operators, telescoping, closed forms and `prover solve`."""

import json
import os
from argparse import ArgumentParser
from math import comb

import pytest
import sympy
from sympy import Eq, Piecewise, Rational, Sum, factorial, harmonic, oo

import prover
from prover.cli.commands import solve
from prover.toolkit import (
    Operator,
    Series,
    closed_form,
    first_order_factors,
    formal_power_series,
    gosper,
    hypergeometric_solutions,
    polynomial_solutions,
    rational_solutions,
    zeilberger,
)
from prover.toolkit.solving.restating import Restatement

n, k, x = sympy.symbols("n k x")
QUICKSORT = "sequence a(n): (n+1)*a(n+1) = (n+2)*a(n) + 2*n, a(0) = 0"
MOTZKIN = "sequence a(n): (n+4)*a(n+2) = (2*n+5)*a(n+1) + 3*(n+1)*a(n), a(0) = 1, a(1) = 1"


def differential(*coefficients):
    return Operator(coefficients, "x", "derivative")


def test_pillwein_examples_66_and_88():
    operator = Operator(["2*n", "2 - 3*n", "n - 1"])
    assert polynomial_solutions(operator) == [n]
    assert set(hypergeometric_solutions(operator)) == {n, 2**n}
    assert closed_form(
        "sequence a(n): (n-1)*a(n+2) = (3*n-2)*a(n+1) - 2*n*a(n), a(0) = 1, a(1) = 3, a(3) = 11"
    ) == (2**n + n)


def test_polynomial_and_rational_solutions():
    assert polynomial_solutions(differential(12, "-2*x", "1 - x^2")) == [5 * x**3 - 3 * x]
    assert rational_solutions(differential("4*x", "x^2 + 1")) == [(x**2 + 1) ** -2]
    assert rational_solutions(Operator(["n", "-n - 3"])) == [1 / (n * (n + 1) * (n + 2))]
    assert rational_solutions(Operator([0, "n", "-n - 2"])) == [1 / (n * (n - 1))]
    assert rational_solutions(Operator([-2, 1])) == []


@pytest.mark.parametrize(
    "ratios",
    [
        ("2", "n + 1"),
        ("n/(n + 4)", "(2*n + 1)/(n + 3)"),
        ("(n^2 + 1)/(n + a)", "-(n + 7)^2/(n + 1)^2"),
    ],
)
def test_the_factors_of_a_common_multiple_are_found(ratios):
    first, second = (Operator([f"-({ratio})", 1]) for ratio in ratios)
    multiple = first.lclm(second)
    factors = first_order_factors(multiple)
    assert sorted(f.lclm(first).order + 2 * f.lclm(second).order for f in factors) == [4, 5]


def test_differential_factors():
    factor = differential("-1 - a*x - x^4", "x^3")
    assert first_order_factors(differential(1, "x") * factor) == [factor]
    assert first_order_factors(differential("-x", 0, 1)) == []


def test_gosper():
    assert gosper("k*k!") == factorial(k)  # Pillwein, example 78
    assert gosper("1/(k*(k + 1))", low=1) == -1 / k
    assert gosper("binomial(a, k)") is None
    assert gosper("k!") is None


def test_zeilberger():
    assert zeilberger("binomial(n, k)").operator == Operator([-2, 1])  # Pillwein, example 85
    apery = zeilberger("binomial(n, k)^2*binomial(n + k, k)^2")
    expected = ["(n + 1)^3", "-(2*n + 3)*(17*n^2 + 51*n + 39)", "(n + 2)^3"]
    assert (apery.operator, apery.right, apery.start) == (Operator(expected), 0, 0)
    assert prover.verify(apery.certificate).valid


@pytest.mark.parametrize(
    ("sequence", "expected"),
    [
        (QUICKSORT, 2 * (n + 1) * harmonic(n) - 4 * n),
        ("sum(binomial(n, k)^2, k = 0..n)", factorial(2 * n) / factorial(n) ** 2),
        ("sum(harmonic(k), k = 1..n)", (n + 1) * harmonic(n) - n),
        ("sum((-1)^k*binomial(n, k), k = 0..n)", Piecewise((1, Eq(n, 0)), (0, True))),
        ("n!*(n^2 + 1) + 2^n", factorial(n) * (n**2 + 1) + 2**n),
    ],
)
def test_closed_form(sequence, expected):
    assert sympy.expand(closed_form(sequence) - expected) == 0


@pytest.mark.parametrize(
    "function", ["1/(1 - x - x^2)^2", "1/(1 - 2*x - 4*x^2 - 8*x^3)", "1/((2 - x)*(1 + x^2))"]
)
def test_coefficients_of_a_rational_function(function):
    series = Series(function)
    formula = closed_form(series)
    for i in (0, 7):
        assert sympy.expand(formula.subs(n, i)) == Rational(series[i])


@pytest.mark.parametrize(
    ("source", "term"),
    [
        ("binomial(n, floor(n/2))", lambda i: comb(i, i // 2)),
        ("floor(n/2)! + 2^n", lambda i: factorial(i // 2) + 2**i),
    ],
)
def test_a_formula_for_each_residue_class(source, term):
    formula = closed_form(source)
    assert [formula.subs(n, i) for i in range(9)] == [term(i) for i in range(9)]


def test_a_series_of_unlike_parts():
    sums = formal_power_series("exp(x) + exp(x^2)")
    head = sums.replace(Sum, lambda term, limits: sum(term.subs(k, i) for i in range(4)))
    assert head == sum(
        x**i / factorial(i) + int(i < 4) * x ** (2 * i) / factorial(i) for i in range(8)
    )


def test_long_coefficients():
    assert set(hypergeometric_solutions(Operator([2**40, -(2**40) - 1, 1]))) == {1, (2**40) ** n}


def test_none_is_said_only_when_certain():
    assert closed_form(MOTZKIN) is None
    assert closed_form("sum(binomial(n, k)^5, k = 0..n)") is None
    with pytest.raises(ValueError, match="undecided"):
        closed_form("rf(I, n) + rf(-I, n)")


def test_formal_power_series():
    expected = Sum((-1) ** k * x ** (2 * k + 1) / (2 * k + 1), (k, 0, oo))
    assert formal_power_series("atan(x)") == expected
    assert formal_power_series("1 + x^3") == 1 + x**3
    assert formal_power_series("-log(1 - x)/(1 - x)") == Sum(harmonic(k) * x**k, (k, 0, oo))


def test_the_symbols_are_the_callers():
    index = sympy.Symbol("n", integer=True, nonnegative=True)
    assert closed_form(Sum(k, (k, 0, index))) == index * (index + 1) / 2


@pytest.mark.parametrize(
    "call",
    [
        lambda: polynomial_solutions("n"),
        lambda: rational_solutions(Operator([0])),
        lambda: polynomial_solutions(Operator(["-n - 10^9", "n"])),
        lambda: hypergeometric_solutions(differential(1, 1)),
        lambda: gosper("2^(k^2)"),
        lambda: gosper("1/(k*(k + 1))"),
        lambda: gosper("binomial(5, k)"),  # 0 is its antidifference only from 6 on
        lambda: formal_power_series("exp(t)"),
        lambda: closed_form("sum(k, k = 0..m)"),
        lambda: zeilberger("k +"),
        lambda: formal_power_series("tan(x)"),
    ],
)
def test_bad_input(call):
    with pytest.raises(ValueError, match=r"\w"):
        call()


def command(*arguments):
    parser = ArgumentParser()
    solve.configure(parser)
    return solve.run(parser.parse_args(arguments))


def test_the_command_prints_an_identity_file(capsys, workspace):
    assert command("1/(1 - x - x^2 - x^3)") == 0
    assert workspace.run("prove", "-", stdin=capsys.readouterr().out).status == 0


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("sum(harmonic(k),k=1..n)", "sum(harmonic(k), k = 1..n)"),
        ("let c = 3\nsum(c^k, k = 0..n)", "sum(c^k, k = 0..n)"),
        ("q(n+1) = 2*q(n) + 1, q(0) = 0", "q(n)"),
        ("1/(1 - 2*x)", "coeff(1/(1 - 2*x), x, n)"),
        ("let n = 3\nexp(n*x)", "coeff(exp(n*x), x, n1)"),
    ],
)
def test_the_claim_is_about_the_input(text, left, capsys):
    assert command(text) == 0
    printed = capsys.readouterr().out
    checked = prover.verify(prover.prove(printed).certificate)
    assert (checked.verdict, checked.statement.partition(") = ")[0] + ")") == ("proved", left)
    assert "derived" not in printed
    assert "there is no" not in printed


def test_the_claim_falls_back_on_the_recurrence(capsys, monkeypatch):
    monkeypatch.setattr(Restatement, "proved", lambda _: os._exit(1))
    assert command("sum(2^k, k = 0..n)") == 0
    printed = capsys.readouterr().out
    assert "# proved; the claim is about the derived recurrence" in printed
    assert prover.prove(printed).status == "proved"


def test_no_closed_form_is_a_comment(capsys, workspace):
    assert command(MOTZKIN) == 0
    assert "no claims found" in workspace.run("prove", "-", stdin=capsys.readouterr().out).err


@pytest.mark.parametrize(
    ("arguments", "status", "code"),
    [
        ([QUICKSORT], "proved", 0),
        ([MOTZKIN], "none", 0),
        (["sum(binomial(n, k)^9, k = 0..n)", "--timeout", "0.01"], "unknown", 1),
        (["floor(k/2)!", "--for", "k"], "proved", 0),
        (["n^n"], "unknown", 1),
        (["n +"], "error", 2),
    ],
)
def test_the_command_as_json(arguments, status, code, capsys):
    assert command(*arguments, "--format", "json") == code
    assert json.loads(capsys.readouterr().out)["status"] == status


def test_a_right_side_keeps_to_factorials():
    found = zeilberger("binomial(2*n, k)")
    assert not found.right.has(sympy.gamma)
    half = [sum(comb(2 * i, j) for j in range(i + 1)) for i in (3, 4)]
    assert found.right.subs(n, 3) == half[1] - 4 * half[0]


def test_a_sum_whose_factor_vanishes_where_its_range_runs_backwards():
    found = closed_form("a(n) + 3*n*a(n+1) = 1, a(0) = 0, a(1) = -3")
    terms = [found.subs(n, i).doit() for i in range(4)]
    assert terms == [0, -3, Rational(4, 3), Rational(-1, 18)]
