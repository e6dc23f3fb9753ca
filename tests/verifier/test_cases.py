"""The rules `split`, `residues`, `values` and `multiply`."""

import pytest

SAME = "normal form"
SPIKE = "0^n = 0 for n >= 0"  # false at n = 0 only


def split(condition, then=SAME, otherwise=SAME):
    return {"rule": "split", "if": condition, "then": then, "else": otherwise}


def residues(index, *cases):
    return {"rule": "residues", "index": index, "cases": list(cases)}


def values(span, **more):
    return {"rule": "values", "range": span, **more}


def multiply(factor, then=SAME):
    return {"rule": "multiply", "by": factor, "then": then}


def test_split(accepts):
    accepts("n*0^n = 0 for n >= 0", split("n >= 1", otherwise=values("n = 0..0")))
    accepts("binomial(n, k) = binomial(n, n - k) for n >= 0, k >= 0", split("n >= k"))
    accepts("n = n for n >= 0", split("n >= -4"))


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        ("not an integer-linear form", SPIKE, split("n >= 1/2")),
        ("n is not split modulo 2", "0^(n - 1) = 0 for n >= 1", split("n/2 >= 1")),
        ("not an integer-linear form", SPIKE, split("a >= 0")),
        ("split: not n >= 1: normal form: the left side is 1", SPIKE, split("n >= 1")),
        ("split: n >= 1: normal form: the left side is 0", "0^n = 1 for n >= 0", split("n >= 1")),
    ],
)
def test_split_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)


def test_residues(accepts):
    accepts("floor(n/2) + ceiling(n/2) = n for n >= 0", residues("n", SAME, SAME))
    thirds = "floor(n/3) + floor((n + 1)/3) + floor((n + 2)/3) = n for n >= -5"
    accepts(thirds, residues("n", SAME, SAME, SAME))
    accepts("(-1)^(n*(n + 1)) = 1 for n >= 0", residues("n", SAME, SAME))


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        ("there is no residue class", SPIKE, residues("n")),
        ("a is no index", "(-1)^(2*a) = 1", residues("a", SAME)),
        ("n -> 2*n + 1: normal form", "(-1)^n = 1 for n >= 0", residues("n", SAME, SAME)),
        ("n -> 2*n: normal form", "(-1)^n = -1 for n >= 0", residues("n", SAME, SAME)),
        ("n is not split modulo 2", "floor(n/2) = n/2 for n >= 0", residues("n", SAME)),
    ],
)
def test_residues_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)


def test_values(accepts):
    claim = "binomial(2, n)*n*(n - 1)*(n - 2) = 0 for n >= 0"
    accepts(claim, split("n >= 3", otherwise=values("n = 0..2")))
    accepts(claim, split("n >= 3", otherwise=values("n = -2..5")))
    accepts(claim, split("n >= 3", otherwise=values("n = 0..2", cases=[SAME] * 3)))


def test_values_along_another_index(accepts):
    diagonal = split("m >= n + 1", otherwise=values("m = n..n"))
    accepts("(m - n)*binomial(n, m) = 0 for n >= 0, m >= n", diagonal)


@pytest.mark.parametrize(
    ("reason", "step"),
    [
        ("at n = 0, the left side is 1 but the right side is 0", values("n = 0..0")),
        ("normal form: the left side is 1", values("n = 0..0", cases=[SAME])),
        ("points outside n = 1..1", values("n = 1..1")),
        ("points outside n = -1..-1", values("n = -1..-1")),
        ("not an integer-linear form", values("n = -1/2..1/2")),
        ("has no fixed length", values("n = -1..1/2")),
        ("has no fixed length", values("n = -1..n")),
        ("2*n depends on n", values("n = 2*n..2*n")),
        ("not a finite one of an index", values("n = 0..inf")),
        ("not a finite one of an index", values("a = 0..0")),
        ("2 cases are needed", values("n = -1..0", cases=[SAME])),
        ("past the limit", values("n = -1000000..0")),
    ],
)
def test_values_rejects(rejects, reason, step):
    rejects(reason, SPIKE, split("n >= 1", otherwise=step))


def test_values_needs_a_bounded_domain(rejects):
    rejects("points outside n = 0..1", "n^2 = n for n >= 0", values("n = 0..1"))


def test_multiply(accepts):
    accepts("1/(1 + sqrt(1 - x)) = (1 - sqrt(1 - x))/x near x = 0", multiply("x"))
    accepts("n = n for n >= 0", multiply("n + 1"))


def test_multiply_removes_a_spurious_root(accepts):
    definitions = ["function f(x): f(x)^2 = (1 + x)^2, f(0) = 1"]
    accepts("f(x) = 1 + x near x = 0", multiply("f(x) + 1 + x"), definitions=definitions)


def test_multiply_rejects_a_zero_divisor(rejects):
    definitions = ["function f(x): f(x)^2 = (1 + x)^2, f(0) = 1"]
    claim, proof = "f(x) = -1 - x near x = 0", multiply("f(x) - 1 - x")
    rejects("is not 0", claim, proof, definitions=definitions)


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        ("the factor is 0", "1 = 2", multiply("0")),
        ("the factor is 0", "1 = 2", multiply("sqrt(2)*sqrt(3) - sqrt(6)")),
        ("is not 0", "sqrt(a^2) = a", multiply("sqrt(a^2) + a")),
        (
            "multiply: a sign is not the same",
            SPIKE,
            multiply("n", split("n >= 1", otherwise=values("n = 0..0"))),
        ),
        ("product: normal form: the left side is -3", "1 = 2", multiply("3")),
    ],
)
def test_multiply_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)
