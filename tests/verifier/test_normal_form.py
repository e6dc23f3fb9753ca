"""The rule `normal form`: each rewriting holds in its region, and is refused outside it."""

import pytest

DIFFERENT, SIGN = "the left side is", "a sign is not the same"


@pytest.mark.parametrize(
    "statement",
    [
        "(a^2 - b^2)/(a - b) = a + b",
        "(n^2 - 2)/(n^2 - 2) = 1 for n >= 0",
        "(2*n - 1)/(2*n - 1) = 1 for n >= 0",
        "(n - a)/(n - a) = 1 for n >= 0",
        "(m*n + 1)/(m*n + 1) = 1 for m >= 0, n >= 0",
        "12^n = 4^n*3^n for n >= -3",
        "I^(2*n) = (-1)^n for n >= 0",
        "0^0 = 1",
        "sqrt(2)*sqrt(3) = sqrt(6)",
        "1/(1 + sqrt(2)) = sqrt(2) - 1",
        "(-8)^(1/3) = 1 + I*sqrt(3)",
        "log(8)/log(2) = 3",
        "log(-1) = I*pi",
        "atan(1) = pi/4",
        "sin(a + b) = sin(a)*cos(b) + cos(a)*sin(b)",
        "sin(n*pi) = 0 for n >= 0",
        "exp(log(1 + x)) = 1 + x near x = 0",
        "sqrt(x^2) = x near x = 0",
        "coeff(log(-1 - I*x), x, 0) = -I*pi",
        "coeff(log(-1 + I*x), x, 0) = I*pi",
        "(n + 1)! = (n + 1)*n! for n >= 0",
        "1/(-n)! = 0 for n >= 1",
        "gamma(1/2)^2 = pi",
        "gamma(a)*gamma(1 - a) = pi/sin(pi*a)",
        "gamma(a)*gamma(a + 1/2) = 2^(1 - 2*a)*sqrt(pi)*gamma(2*a)",
        "binomial(-1, -1) = 0",
        "binomial(-1, n) = (-1)^n for n >= 0",
        "rf(-n, n) = (-1)^n*n! for n >= 0",
        "rf(a, -2) = 1/((a - 1)*(a - 2))",
        "floor(n + 1/2) = n for n >= 0",
        "sum(1/k, k = 1..n + 1) = sum(1/j, j = 1..n) + 1/(n + 1) for n >= 0",
        "sum(1/0, k = 1..-n) = 0 for n >= 0",
        "product(2*k, k = 1..n) = 2^n*n! for n >= 0",
        "coeff(sum(k!*x^k, k = 0..inf), x, 4) = 24",
        "coeff(1 + x, x, n) = 0 for n >= 2",
        "diff(integral(exp(t^2), t = 0..x^2), x) = 2*x*exp(x^4) near x = 0",
        "hyper([-2, -3], [-2], a) = 1 - 3*a + 3*a^2",
        "diff(hyper([a, b], [c], x), x) = hyper'([a, b], [c], x) near x = 0",
    ],
)
def test_equal(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("the left side is 1 but the right side is 2", "1 = 2"),
        ("division by 0", "0/0 = 0"),
        (SIGN, "(n - 7)/(n - 7) = 1 for n >= 0"),
        (SIGN, "(n^2 - 10^12)/(n^2 - 10^12) = 1 for n >= 0"),
        ("has no integer zero", "(m^2 - 2*n^2 - 1)/(m^2 - 2*n^2 - 1) = 1 for m >= 2, n >= 0"),
        ("is not split modulo 2", "(1 + (-1)^n)/(1 + (-1)^n) = 1 for n >= 0"),
        ("is not 0", "(2^n - 8)/(2^n - 8) = 1 for n >= 0"),
        ("is not 0", "fibonacci(n)/fibonacci(n) = 1 for n >= 0"),
        ("is not 0", "0/(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)) = 0"),
        (SIGN, "0^n = 0 for n >= 0"),
        ("a negative power of 0", "0^(-1/2) = 0"),
        (DIFFERENT, "sqrt(a^2) = a"),
        (DIFFERENT, "sqrt(a*b) = sqrt(a)*sqrt(b)"),
        (DIFFERENT, "sqrt(-1)*sqrt(-1) = 1"),
        (DIFFERENT, "log(exp(a)) = a"),
        (DIFFERENT, "log(exp(2*pi*I)) = 2*pi*I"),
        (DIFFERENT, "(-1)^(2*a) = 1"),
        (DIFFERENT, "sqrt((x - 1)^2) = x - 1 near x = 0"),
        ("the logarithm of a series", "log(x) - log(x) = 0 near x = 0"),
        ("has a pole at 0", "exp(1/x)*exp(-1/x) = 1 near x = 0"),
        (SIGN, "n*(n - 1)! = n! for n >= 0"),
        ("a factorial has a pole", "(-1)! = (-1)!"),
        ("multiplied by 0 or divided by a pole", "(-1)!/(-1)! = 1"),
        ("multiplied by 0 or divided by a pole", "0*(-1)! = 0"),
        (SIGN, "binomial(n, n) = 1 for n >= -1"),
        (SIGN, "sum(1, k = 1..n + 1) = sum(1, k = 1..n) + 1 for n >= -1"),
        ("a term may be undefined", "0*sum(1/(k - 5), k = 0..n) = 0 for n >= 10"),
        ("is not 0", "0/sum(k - 1, k = 0..n) = 0 for n >= 0"),
        ("are not shown to grow", "0*sum(x, k = 0..inf) = 0 near x = 0"),
        ("needs a series variable", "0*sum(a^k, k = 0..inf) = 0"),
        ("not an integer-linear form", "fibonacci(a + 2) = fibonacci(a + 1) + fibonacci(a)"),
        ("the integrand has a term", "0*integral(1/t, t = 0..x) = 0 near x = 0"),
        ("the upper end is not positive", "diff(integral(sqrt(t^2), t = 0..-x), x) = x near x = 0"),
        ("a lower parameter is an integer <= 0", "0*hyper([1], [-2], x) = 0 near x = 0"),
        ("known only as a series at 0", "0*hyper([1, 1], [], a) = 0"),
        ("known only as a series at 0", "0*elliptic_k(1) = 0"),
        ("cannot differentiate by n", "diff(n, n) = 0 for n >= 0"),
    ],
)
def test_not_equal(rejects, reason, statement):
    rejects(reason, statement)
