"""Sums and products in the normal form. Each rejected statement is false or has no value."""

import pytest

UNDEFINED = {"verdict": "undefined", "counterexample": {"at": {}}}


@pytest.mark.parametrize(
    "statement",
    [
        "0*sum(1/((-1)^k + 2), k = 0..n) = 0 for n >= 0",
        "0*sum(binomial(k, 2*n)/k, k = 1..n) = 0 for n >= 1",
        "product(k^2 + 1, k = 0..n)/product(j^2 + 1, j = 0..n + 1) = 1/(n^2 + 2*n + 2) for n >= 0",
        "product(k^2 + 1, k = 0..n + 1) = (n^2 + 2*n + 2)*product(k^2 + 1, k = 0..n) for n >= 0",
        "product(2*a*k, k = 1..n) = 2^n*a^n*n! for n >= 0",
        "sum(binomial(k, n), k = 0..n) = 1 for n >= 0",
        "coeff(sum(x^floor(k/2), k = 0..inf), x, 3) = 2",
        "coeff(sum(binomial(2, k)*x^k, k = 0..inf), x, 1) = 2",
        "0*diff(sum((a*x)^k, k = 0..n), a) = 0 for n >= 0 near x = 0",
        "0*diff(coeff((1 + t)^a, t, n), a) = 0 for n >= 0",
    ],
)
def test_reads(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("a term may be undefined", "0*sum(1/(k - 50), k = 0..n) = 0 for n >= 60"),
        ("a term may be undefined", "0*sum(1/((-1)^k + 1), k = 0..n) = 0 for n >= 1"),
        ("a term may be undefined", "0*sum(1/(floor(k/3) - 7), k = 0..n) = 0 for n >= 30"),
        ("a term may be undefined", "0*sum(x^k/(k - n), k = 0..inf) = 0 for n >= 0 near x = 0"),
        ("division by 0", "0*sum(x^k/(k - 50), k = 0..inf) = 0 near x = 0"),
        ("a term may be undefined", "0/product(k^2 - 2500, k = 0..n) = 0 for n >= 60"),
        ("n is not split modulo 2", "0*sum(1/((-1)^n + 1), k = 0..n) = 0 for n >= 0"),
        ("needs a series variable", "0*sum(1, k = 0..inf) = 0"),
        ("are not shown to grow", "0*sum(x, k = 0..inf) = 0 near x = 0"),
        ("are not shown to grow", "0*sum(x^(-k), k = 0..inf) = 0 near x = 0"),
        ("are not shown to grow", "0*sum(x^(k*(k - 2*floor(k/2))), k = 0..inf) = 0 near x = 0"),
        # At n = 0 both ends are one term, which would count twice.
        ("a sign is not the same", "sum(0^k + 0^(n - k), k = 0..n) = 2 + 0^n for n >= 0"),
        ("a sign is not the same", "sum(binomial(5, k), k = 0..n) = 32 for n >= 0"),
        ("the left side is sum(", "sum(binomial(50, k), k = 0..n) = 2^50 for n >= 40"),
        ("the left side is product(", "product(k^2 + 1, k = 1..n) = n! for n >= 0"),
        ("the left side is product(", "product(2^k, k = 1..n) = 2^n for n >= 0"),
        ("the left side is product(", "product(n*k + 1, k = 1..n) = n! for n >= 0"),
        ("the left side is product(", "product(k + gamma(a), k = 1..n) = n! for n >= 0"),
        ("the left side is product(", "product(k - k, k = 1..n) = 0 for n >= 0"),
    ],
)
def test_false(rejects, reason, statement):
    rejects(reason, statement)


def test_a_pole_in_an_infinite_sum_is_found(accepts):
    accepts("sum(x^k/(k - 50), k = 0..inf) = 0 near x = 0", None, **UNDEFINED)


def test_a_pole_between_the_integers_is_none(rejects):
    statement = "sum(x^k/(2*k - 5), k = 0..inf) = 0 near x = 0"
    rejects("both sides are defined", statement, None, **UNDEFINED)


def test_exponents_that_fall_on_a_finite_part_give_no_bound(rejects):
    statement = "coeff(sum(binomial(2, k)/x^k, k = 0..inf), x, -2) = 0"
    rejects("the terms have ever lower exponents", statement)


@pytest.mark.parametrize(
    "derivative",
    [
        "diff(sum(x^(a + k), k = 0..n), a)",
        "diff(diff(sum(x^(a + k), k = 0..n), x), a)",
        "diff(product(1 + x^(a + k), k = 0..n), a)",
        "diff(coeff(x^a*exp(t), t, n), a)",
    ],
)
def test_a_derivative_by_an_exponent_is_no_series(rejects, derivative):
    rejects("is no series", f"0*{derivative} = 0 for n >= 0 near x = 0")


@pytest.mark.parametrize(
    ("what", "statement"),
    [
        ("residue classes in a sum", "sum(floor(k/10^15), k = 0..n) = 0 for n >= 0"),
        ("the number of terms is", "sum(1/k, k = 0..10^6) = 0"),
        ("in nested sums", "sum(sum(1/j, j = 0..10^4), k = 0..10^4) = 0"),
        (
            "the number of terms is",
            "sum(a, k = 0..n) = sum(a, k = 0..n + 10^9) for n >= 0",
        ),
    ],
)
def test_limits(rejects, what, statement):
    rejects(what, statement)


def test_limit_on_the_cases(rejects, monkeypatch):
    monkeypatch.setattr("prover.verifier.sums.MAX_PIECES", 4)
    rejects("cases in a sum", "0*sum(floor(k/3) + floor(k/4), k = 0..n) = 0 for n >= 0")


def test_limit_on_the_terms_behind_a_coefficient(rejects, monkeypatch):
    monkeypatch.setattr("prover.verifier.sums.MAX_TERMS", 20)
    rejects("the number of terms is", "coeff(sum(x^(k/2 + k/2), k = 0..inf), x, 30) = 1")


def test_the_two_ends_of_a_short_sum_do_not_overlap(rejects):
    # The even terms lie within 3 of the start and the odd ones of the end; 9 counts two twice.
    proof = {"rule": "split", "if": "3 >= n", "then": "normal form", "else": "normal form"}
    statement = "sum(floor(k/2) + 1, k = 0..n) = 9 for n >= 3"
    rejects("3 >= n: normal form: the left side is sum(", statement, proof)


@pytest.mark.parametrize(
    ("whole", "value"),
    [
        ("sum(binomial(5, k), k = -3..inf)", "32"),
        ("sum(binomial(5, k), k = 5..inf)", "1"),
        ("sum(binomial(5, k), k = 6..inf)", "0"),
        ("sum(binomial(5, 2*k + 1), k = 0..inf)", "16"),
        ("sum(binomial(5, k)*floor(k/3), k = 0..inf)", "16"),
        ("sum(binomial(2, k - n)*k, k = n..inf)", "4*n + 4"),
        ("sum(a^k/(2 - k)!, k = 0..inf)", "1/2 + a + a^2"),
    ],
)
def test_an_infinite_range_with_finitely_many_terms(accepts, rejects, whole, value):
    accepts(f"{whole} = {value} for n >= 0")
    rejects("the left side is", f"{whole} = {value} + 1 for n >= 0")


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("needs a series variable", "sum(binomial(-1, k), k = 0..inf) = 1"),
        ("needs a series variable", "sum(binomial(2, k) + floor(k/50), k = 0..inf) = 4"),
        ("division by 0", "sum(binomial(2, k)/(k - 9), k = 0..inf) = -1/9 - 1/4 - 1/7"),
        ("the left side is", "sum(binomial(n, k), k = 0..inf) = 1 for n >= 0"),
    ],
)
def test_an_infinite_range_is_not_cut_short(rejects, reason, statement):
    rejects(reason, statement)


def test_a_fixed_factor_in_another_variable_leaves_an_infinite_sum(accepts, rejects):
    near, geometric = "for n >= 0 near x = 0, y = 0", "sum(1*y^k, k = 0..inf)"
    accepts(f"sum(x^n*y^k, k = 0..inf) = x^n*{geometric} {near}")
    rejects("the left side is", f"sum(x^n*y^k, k = 0..inf) = x*{geometric} {near}")
    rejects("division by 0", f"0*sum(y^k/(x - x), k = 0..inf) = 0 {near}")
    rejects("are not shown to grow", f"0*sum(x*(1 + y)^k, k = 0..inf) = 0 {near}")
    rejects("are not shown to grow", f"0*sum(x*k, k = 0..inf) = 0 {near}")
    rejects("which is expanded first", f"0*sum((1 + k*x)*y^k, k = 0..inf) = 0 {near}")
