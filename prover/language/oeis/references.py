"""The terms and the series of another entry, as definitions."""

import re

from prover.language.oeis.formula import Formula, NotUnderstoodError, References

# The terms in `n`, and the ordinary generating function in `x` where it has a closed form.
CLASSICS: dict[str, tuple[str, str | None]] = {
    "A000032": ("lucas(n)", "(2 - x)/(1 - x - x^2)"),
    "A000045": ("fibonacci(n)", "x/(1 - x - x^2)"),
    "A000079": ("2^n", "1/(1 - 2*x)"),
    "A000108": ("catalan(n)", "(1 - sqrt(1 - 4*x))/(2*x)"),
    "A000142": ("n!", None),
    "A000166": ("subfactorial(n)", None),
    "A000254": ("n!*harmonic(n)", None),
    "A000984": ("binomial(2*n, n)", "1/sqrt(1 - 4*x)"),
    "A001006": (
        "sum(binomial(n, 2*k)*catalan(k), k = 0..floor(n/2))",
        "(1 - x - sqrt(1 - 2*x - 3*x^2))/(2*x^2)",
    ),
    "A001045": ("(2^n - (-1)^n)/3", "x/(1 - x - 2*x^2)"),
    "A001147": ("factorial2(2*n - 1)", None),
    "A001764": ("binomial(3*n, n)/(2*n + 1)", "hyper([1/3, 2/3], [3/2], 27*x/4)"),
    "A001850": ("sum(binomial(n, k)*binomial(n + k, k), k = 0..n)", "1/sqrt(1 - 6*x + x^2)"),
    "A002426": (
        "sum(binomial(n, 2*k)*binomial(2*k, k), k = 0..floor(n/2))",
        "1/sqrt(1 - 2*x - 3*x^2)",
    ),
    "A006318": (
        "sum(binomial(n + k, 2*k)*catalan(k), k = 0..n)",
        "(1 - x - sqrt(1 - 6*x + x^2))/(2*x)",
    ),
}


def define(number: str, name: str, series: bool, references: References) -> list[str]:
    """Statements that make `name` the terms of an entry, or its ordinary generating function."""
    head = f"let {name}({'x' if series else 'n'}) = "
    if number in CLASSICS and (classic := CLASSICS[number][series]):
        return [head + classic]
    formula = references(number)
    if formula is None:
        raise NotUnderstoodError(f"it refers to {number}, whose definition is not known")
    # The other entry chose its names without regard to this one.
    own = {re.split(r"\W+", statement)[1] for statement in formula.definitions}

    def renamed(text: str) -> str:
        return re.sub(r"\w+", lambda word: f"{name}_{word[0]}" if word[0] in own else word[0], text)

    return [*map(renamed, formula.definitions), head + renamed(_body(number, formula, series))]


def _body(number: str, formula: Formula, series: bool) -> str:
    if not formula.conjecture and formula.start is None and not formula.values:
        match formula.kind, series:
            case ("term", False) | ("gf", True):
                return formula.right
            case "gf", False:
                return f"coeff({formula.right}, x, n)"
            case "egf", False:
                return f"n!*coeff({formula.right}, x, n)"
    wanted = "generating function" if series else "terms"
    raise NotUnderstoodError(f"it refers to {number}, with no explicit formula for its {wanted}")
