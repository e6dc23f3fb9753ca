"""The terms and the series of another entry, as definitions."""

import re

from prover.language.oeis.formula import Definition, NotUnderstoodError, References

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


def define(
    number: str, name: str, kind: str, references: References
) -> tuple[list[str], str | None]:
    """Statements that make `name` the terms (`kind` is `term`) or a series of an entry.

    With them comes the line of that entry that they assume, unless it is a classic.
    """
    terms, series = CLASSICS.get(number, (None, None))
    if kind == "term" and terms:
        return [f"let {name}(n) = {terms}"], None
    if kind == "gf" and series:
        return [f"let {name}(x) = {series}"], None
    if terms:
        found = Definition("", (f"let a(n) = {terms}",), 0, "term")
    elif known := references(number):
        found = known
    else:
        raise NotUnderstoodError(f"it refers to {number}, whose definition is not known")
    statements = list(found.statements)
    if kind not in ("term", found.kind):
        statements.append(_series(kind, found.first))
    wanted = "a" if kind == "term" else "A" if kind == found.kind else "S"
    # The other entry chose its names without regard to this one.
    names = {re.split(r"\W+", statement)[1] for statement in statements}
    renamed = {own: name if own == wanted else f"{name}_{own}" for own in names}
    statements = [re.sub(r"\w+", lambda w: renamed.get(w[0], w[0]), s) for s in statements]
    return statements, f"{number}: {found.line}" if found.line else None


def _series(kind: str, first: int) -> str:
    return f"let S(x) = sum(a(n)*x^n{'/n!' * (kind == 'egf')}, n = {first}..inf)"
