"""The rules `telescope` and `coefficients`."""

import pytest

SAME = "normal form"


def piece(span, antidifference, **more):
    return {"range": span, "antidifference": antidifference, "step": SAME, **more}


def telescope(*pieces, index="k"):
    return {"rule": "telescope", "index": index, "pieces": list(pieces), "boundary": SAME}


def coefficients(antiderivative, remainder="0", exponent="n", variable="x"):
    return {
        "rule": "coefficients",
        "variable": variable,
        "exponent": exponent,
        "antiderivative": antiderivative,
        "remainder": remainder,
        "step": SAME,
        "boundary": SAME,
    }


ODD = "sum(2*j + 1, j = 0..n) = (n + 1)^2 for n >= 1"


@pytest.mark.parametrize(
    ("statement", "proof"),
    [
        (ODD, telescope(piece("k = 0..n", "k^2"))),
        (ODD, telescope(piece("k = 1..n - 1", "k^2"))),
        (ODD, telescope(piece("k = 0..0", "k^2"), piece("k = 1..n", "k^2 + 7"))),
        (
            "sum((-1)^j*j, j = 0..2*n + 1) = -n - 1 for n >= 0",
            telescope(piece("k = 0..n", "-k", stride=2)),
        ),
        (
            "sum(binomial(n + 1, j), j = 0..n + 1) - 2*sum(binomial(n, j), j = 0..n) = 0"
            " for n >= 0",
            telescope(piece("k = 0..n", "-k*binomial(n + 1, k)/(n + 1)")),
        ),
        (
            "sum(x^j, j = 0..inf) = 1/(1 - x) near x = 0",
            telescope(piece("k = 0..inf", "x^k/(x - 1)")),
        ),
        (
            "diff(sum(x^j/j!, j = 0..inf), x) - sum(x^j/j!, j = 0..inf) = 0 near x = 0",
            telescope(piece("k = 0..inf", "-k*x^(k - 1)/k!")),
        ),
    ],
)
def test_telescope(accepts, statement, proof):
    accepts(statement, proof)


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        (
            "piece 1: normal form: the left side is k but",
            "sum(j, j = 0..n) = n + 1 for n >= 0",
            telescope(piece("k = 0..n", "k")),
        ),
        (
            "boundary: normal form: the left side is n + 1 but",
            "sum(1, j = 0..n) = n for n >= 0",
            telescope(piece("k = 0..n", "k")),
        ),
        (
            "k is already in use",
            "sum(k, j = 0..n) = n*(n + 1)/2 for n >= 0",
            telescope(piece("k = 0..n", "k*(k - 1)/2")),
        ),
        (
            "n is already in use",
            "sum(n, j = 0..3) = 6 for n >= 0",
            telescope(piece("n = 0..3", "n*(n - 1)/2"), index="n"),
        ),
        (
            "is not linear in its unknowns",
            "sum(1, j = 0..n)*sum(1, j = 0..n) = n + 1 for n >= 0",
            telescope(piece("k = 0..n", "k")),
        ),
        (  # the piece starts before the sum
            "may run backwards",
            "sum(1, j = 0..n) = n + 2 for n >= 0",
            telescope(piece("k = -1..n", "k")),
        ),
        (  # it ends after the sum
            "may run backwards",
            "sum(1, j = 0..n) = n + 2 for n >= 0",
            telescope(piece("k = 0..n + 1", "k")),
        ),
        (  # the pieces overlap
            "may run backwards",
            "sum(1, j = 0..n) = n + 2 for n >= 0",
            telescope(piece("k = 0..0", "k"), piece("k = 0..n", "k")),
        ),
        (  # an empty sum is 0, not negative
            "3..n may run backwards",
            "sum(1, j = 3..n) = n - 2 for n >= 0",
            telescope(piece("k = 3..n", "k")),
        ),
        (
            "not an integer-linear form",
            "sum(1, j = 0..n) = n + 1/2 for n >= 0",
            telescope(piece("k = 1/2..n", "k")),
        ),
        (
            "not an integer-linear form",
            "sum(1, j = 0..n) = n + 1/2 for n >= 0",
            telescope(piece("k = 0..n - 1/2", "k")),
        ),
        ("k depends on k", "sum(1, j = 0..n) = 0 for n >= 0", telescope(piece("k = k..n", "k"))),
        (
            "piece 1 does not continue the range of k",
            "sum(1, j = 0..n) = 0 for n >= 0",
            telescope(piece("i = 0..n", "k")),
        ),
        (
            "piece 1 does not continue the range of k",
            "sum(1, j = 0..n) = 0 for n >= 0",
            telescope(piece("k = 0..n", "0", stride=0)),
        ),
        (
            "piece 2 does not continue the range of k",
            "sum(x^j, j = 0..inf) = 2/(1 - x) near x = 0",
            telescope(*[piece("k = 0..inf", "x^k/(x - 1)")] * 2),
        ),
        (  # the terms telescope as rational functions, across poles
            "piece 1: normal form: a sign is not the same",
            "sum(1/((j - 3)*(j - 2)), j = 0..n) = -1/3 - 1/(n - 2) for n >= 5",
            telescope(piece("k = 0..n", "-1/(k - 3)")),
        ),
        (
            "a finite sum ends before inf",
            "sum(x^j, j = 0..3) = 1/(1 - x) near x = 0",
            telescope(piece("k = 0..inf", "x^k/(x - 1)")),
        ),
        (
            "an infinite sum has no infinite piece",
            "sum(x^j, j = 0..inf) = 1 near x = 0",
            telescope(piece("k = 0..0", "x^k/(x - 1)")),
        ),
        (  # the antidifference does not tend to 0
            "are not shown to grow",
            "sum(x^j, j = 0..inf) = 1/(1 - x) - 1 near x = 0",
            telescope(piece("k = 0..inf", "x^k/(x - 1) + 1")),
        ),
        (  # the difference converges, but neither sum does
            "are not shown to grow",
            "sum(x, j = 0..inf) - sum(x, j = 0..inf) = 0 near x = 0",
            telescope(piece("k = 0..inf", "0")),
        ),
        ("unknown key 'poles'", ODD, telescope(piece("k = 0..n", "k^2", poles="none"))),
    ],
)
def test_telescope_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)


@pytest.mark.parametrize(
    ("statement", "proof"),
    [
        (
            "(n + 1)*coeff(exp(t), t, n + 1) - coeff(exp(t), t, n) = 0 for n >= 0",
            coefficients("-exp(x)/x"),
        ),
        (
            "coeff(1/(1 - t), t, n + 1) - coeff(1/(1 - t), t, n) = 0 for n >= 0",
            coefficients("0", "1/x"),
        ),
        ("coeff(diff(sqrt(1 + t)/t^3, t), t, -1) = 0", coefficients("sqrt(1 + x)/x^3", exponent=0)),
    ],
)
def test_coefficients(accepts, statement, proof):
    accepts(statement, proof)


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        (
            "step: normal form: the left side is exp(x)",
            "coeff(exp(t), t, n) = 0 for n >= 0",
            coefficients("0"),
        ),
        (
            "boundary: normal form: the left side is 1 but",
            "coeff(1/(1 - t), t, 0) - coeff(1/(1 - t), t, -1) = 0",
            coefficients("0", "1", exponent=0),
        ),
        ("x is already in use", "x*coeff(1, t, 0) = 0", coefficients("x", exponent=0)),
        (
            "n is already in use",
            "coeff(n, t, 0) = 0 for n >= 1",
            coefficients("n", exponent=0, variable="n"),
        ),
        (
            "not an integer-linear form",
            "coeff(1, t, 0) = 0",
            coefficients("0", "x^a", exponent="a"),
        ),
        ("not an integer-linear form", "coeff(t^a, t, a) = 0", coefficients("0", "1", exponent=0)),
        ("depends on x", "coeff(1, t, 0) = 0", coefficients("0", "1", exponent="x - x")),
        ("the logarithm of a series", "coeff(1, t, 0) = 0", coefficients("log(x)", exponent=0)),
        ("is not linear in its unknowns", "coeff(1, t, 0)^2 = 0", coefficients("0", exponent=0)),
    ],
)
def test_coefficients_rejects(rejects, reason, statement, proof):
    rejects(reason, statement, proof)


def test_a_derivative_passes_under_a_coefficient(accepts, rejects):
    slope = "diff(coeff(exp(a*t), t, n), a)"
    accepts(f"{slope} - coeff(exp(a*t), t, n - 1) = 0 for n >= 0", coefficients("0"))
    rejects("step", f"{slope} - coeff(exp(a*t), t, n) = 0 for n >= 0", coefficients("0"))
    # The bound variable is not the one outside.
    accepts("diff(coeff(exp(a), a, n), a) = 0 for n >= 0", coefficients("0"))
    rejects(
        "step",
        "diff(coeff(exp(a), a, n), a) - coeff(exp(a), a, n) = 0 for n >= 0",
        coefficients("0"),
    )


@pytest.mark.parametrize(
    ("reason", "left"),
    [
        ("cannot differentiate by n", "diff(coeff(exp(t), t, n), n)"),
        ("x is already in use", "diff(coeff(exp(t), t, n), x)"),
        ("is not an integer-linear form", "diff(coeff(exp(t), t, n + a), a)"),
    ],
)
def test_derivatives_that_do_not_pass_under_a_coefficient(rejects, reason, left):
    rejects(reason, f"{left} = 0 for n >= 0", coefficients("0"))
