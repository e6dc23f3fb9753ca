import re

import pytest

import prover
from prover.language import Claim, Problem, read, read_expression


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("n = r for n >= r, r >= 0", "list `r` first"),
        ("n = k for 0 <= k <= 2*n", "bound the other index"),
        ("C(n,k) = 1", "`binomial`"),
        ("fib(n) = 1", "`fibonacci`"),
        ("weight(n, k) = 1", "define it above"),
        ("beta(n + 1) = 1", "`beta*(...)`"),
        ("sum(k, k = 0..min(m, n)) = 1", "no `min`: as a bound of a sum, either argument"),
        ("Abs[n] = n", "no `Abs`: restrict the domain"),
        ("stirling(n, k) = 1", "no `stirling`: it is not holonomic"),
        ("zeta(2) = pi^2/6", "no `zeta`"),
        ("n mod 2 = 1", "`n - 2*floor(n/2)`"),
        ("n % 2 = 1", "`n - 2*floor(n/2)`"),
        ("(n choose 2) = 1", "`binomial(n, k)`"),
        ("sum(binomial(n, k), k = -inf..inf) = 2^n", "finite bounds"),
        ("Sum(binomial(n, k), (k, -oo, oo)) = 2^n", "finite bounds"),
        ("sum(k, k=1,...,n) = 1", "`k = 1..n`"),
        ("x = x for |x| < 1", "`near x = 0`"),
        ("x = x for -1 < x < 1", "`near x = 0`"),
        ("x = x for all x", "`near x = 0`"),
    ],
)
def test_advice(text, advice):
    (problem,) = read_expression(text)
    assert advice in problem.message


@pytest.mark.parametrize(
    ("call", "given", "rest"),
    [
        ("mod(n, 2)", "", "(1 - (-1)^n)/2 for n >= 0"),
        ("stirling2(n, k)", "let k = 2", "2^(n - 1) - 1 for n >= 1"),
        ("bernoulli(n)", "let n = 4", "-1/30"),
        ("bell(n)", "let n = 4", "15"),
        ("beta(a, b)", "let a = 2\nlet b = 3", "1/12"),
        ("KroneckerDelta(m, n)", "let m = -1", "0 for n >= 0"),
    ],
)
def test_what_is_advised_instead_has_the_right_value(call, given, rest):
    (problem,) = read_expression(f"{call} = 0")
    assert problem.code == "unknown-function"
    instead = re.findall("`(.*?)`", problem.message)[-1]
    assert prover.prove(f"{given}\nidentity a: {instead} = {rest}").status == "proved"


def test_a_lacking_function_can_be_defined():
    assert prover.prove("let max(a, b) = b\nidentity a: max(1, 2) = 2").status == "proved"


@pytest.mark.parametrize("domain", ["1 <= k <= n-1", "0 < k < n", "k >= 1, k < n"])
def test_an_offset_moves_to_the_bound(domain):
    (claim,) = read_expression(f"n = k for {domain}")
    assert claim.statement == "n = k for k >= 1, n >= k + 1"


@pytest.mark.parametrize("bare", ["c + c = 4", "(c + 1)^2 = 9", "c*n = 2n for n >= 0\nc = 2"])
def test_a_bare_claim_spares_the_statement_above(bare):
    problem, claim = read(f"let c = 2\n{bare}\nidentity a: c = 2", "a.id")
    assert (problem.line, isinstance(claim, Claim)) == (2, True)
    assert "start a claim with `identity NAME:`" in problem.message


@pytest.mark.parametrize(
    "text", ["let c(n) = 2\n- 1 = 1", "sequence c(n): c(n+1) = c(n), c(0) = 1\nc(1) = 2"]
)
def test_a_possible_continuation_is_not_cut_off(text):
    found = read(f"{text}\nidentity a: c(1) = 1", "a.id")
    assert [type(result) for result in found] == [Problem, Problem]
