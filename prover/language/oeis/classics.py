"""Entries that may be referred to without being among the inputs. All start at n = 0."""

# The terms in `n`, and the ordinary generating function in `x` or an equation for it in `A(x)`.
CLASSICS: dict[str, tuple[str, str | None]] = {
    "A000007": ("0^n", "1"),
    "A000032": ("lucas(n)", "(2 - x)/(1 - x - x^2)"),
    "A000035": ("(1 - (-1)^n)/2", "x/(1 - x^2)"),
    "A000045": ("fibonacci(n)", "x/(1 - x - x^2)"),
    "A000079": ("2^n", "1/(1 - 2*x)"),
    "A000085": ("n!*coeff(exp(x + x^2/2), x, n)", None),
    # Unlike `catalan`, this has a value at half an odd number, where a factor 0 often cancels it.
    "A000108": ("binomial(2*n, n)/(n + 1)", "(1 - sqrt(1 - 4*x))/(2*x)"),
    "A000129": ("coeff(x/(1 - 2*x - x^2), x, n)", "x/(1 - 2*x - x^2)"),
    "A000142": ("n!", None),
    "A000165": ("2^n*n!", None),
    "A000166": ("subfactorial(n)", None),
    "A000172": ("sum(binomial(n, k)^3, k = 0..n)", None),
    "A000217": ("n*(n + 1)/2", "x/(1 - x)^3"),
    "A000225": ("2^n - 1", "x/((1 - x)*(1 - 2*x))"),
    "A000244": ("3^n", "1/(1 - 3*x)"),
    "A000254": ("n!*harmonic(n)", None),
    "A000290": ("n^2", "x*(1 + x)/(1 - x)^3"),
    "A000302": ("4^n", "1/(1 - 4*x)"),
    "A000522": ("n!*sum(1/k!, k = 0..n)", None),
    "A000984": ("binomial(2*n, n)", "1/sqrt(1 - 4*x)"),
    "A001003": (
        "coeff((1 + x - sqrt(1 - 6*x + x^2))/(4*x), x, n)",
        "(1 + x - sqrt(1 - 6*x + x^2))/(4*x)",
    ),
    "A001006": (
        "sum(binomial(n, 2*k)*catalan(k), k = 0..floor(n/2))",
        "(1 - x - sqrt(1 - 2*x - 3*x^2))/(2*x^2)",
    ),
    "A001045": ("(2^n - (-1)^n)/3", "x/(1 - x - 2*x^2)"),
    "A001147": ("factorial2(2*n - 1)", None),
    "A001405": ("binomial(n, floor(n/2))", "((1 + 2*x)/sqrt(1 - 4*x^2) - 1)/(2*x)"),
    "A001700": ("binomial(2*n + 1, n)", "(1/sqrt(1 - 4*x) - 1)/(2*x)"),
    "A001764": ("binomial(3*n, n)/(2*n + 1)", "A(x) = 1 + x*A(x)^3"),
    "A001791": ("binomial(2*n, n - 1)", "((1 - 2*x)/sqrt(1 - 4*x) - 1)/(2*x)"),
    "A001850": ("sum(binomial(n, k)*binomial(n + k, k), k = 0..n)", "1/sqrt(1 - 6*x + x^2)"),
    "A002293": ("binomial(4*n, n)/(3*n + 1)", "A(x) = 1 + x*A(x)^4"),
    "A002294": ("binomial(5*n, n)/(4*n + 1)", "A(x) = 1 + x*A(x)^5"),
    "A002426": (
        "sum(binomial(n, 2*k)*binomial(2*k, k), k = 0..floor(n/2))",
        "1/sqrt(1 - 2*x - 3*x^2)",
    ),
    "A005043": (
        "sum((-1)^(n - k)*binomial(n, k)*catalan(k), k = 0..n)",
        "(1 + x - sqrt(1 - 2*x - 3*x^2))/(2*x*(1 + x))",
    ),
    "A005259": ("sum(binomial(n, k)^2*binomial(n + k, k)^2, k = 0..n)", None),
    "A006013": ("binomial(3*n + 1, n)/(n + 1)", "A(x)*(1 - x*A(x))^2 = 1"),
    "A006318": (
        "sum(binomial(n + k, 2*k)*catalan(k), k = 0..n)",
        "(1 - x - sqrt(1 - 6*x + x^2))/(2*x)",
    ),
    "A059841": ("(1 + (-1)^n)/2", "1/(1 - x^2)"),
}

NAMED = {
    "catalan": "A000108",
    "derangement": "A000166",
    "fibonacci": "A000045",
    "jacobsthal": "A001045",
    "large schr": "A006318",
    "little schr": "A001003",
    "lucas": "A000032",
    "motzkin": "A001006",
    "pell": "A000129",
}
