import pytest

from prover.language import Claim, Problem, read, read_expression


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("n = r for n >= r, r >= 0", "list `r` first"),
        ("n = k for 0 <= k <= 2*n", "bound the other index"),
        ("C(n,k) = 1", "`binomial`"),
        ("fib(n) = 1", "`fibonacci`"),
        ("stirling(n, k) = 1", "define it above"),
        ("sum(k, k=1,...,n) = 1", "`k = 1..n`"),
        ("x = x for |x| < 1", "`near x = 0`"),
        ("x = x for -1 < x < 1", "`near x = 0`"),
        ("x = x for all x", "`near x = 0`"),
    ],
)
def test_advice(text, advice):
    (problem,) = read_expression(text)
    assert advice in problem.message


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
