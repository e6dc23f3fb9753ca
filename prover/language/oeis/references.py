"""The terms and the series of another entry, as definitions."""

import re

from prover.language.oeis.classics import CLASSICS
from prover.language.oeis.formula import Definition, NotUnderstoodError, References


def define(
    number: str, name: str, kind: str, references: References
) -> tuple[list[str], str | None]:
    """Statements that make `name` the terms (`kind` is `term`) or a series of an entry.

    With them comes the line of that entry that they assume, unless it is a classic.
    """
    found = _classic(number, kind) or references(number)
    if found is None:
        raise NotUnderstoodError(f"it refers to {number}, whose definition is not known")
    statements = list(found.statements)
    if kind not in ("term", found.kind):
        weight = "/n!" * (kind == "egf")
        statements.append(f"let series(x) = sum(a(n)*x^n{weight}, n = {found.first}..inf)")
    wanted = "a" if kind == "term" else "A" if kind == found.kind else "series"
    # The other entry chose its names without regard to this one.
    names = {re.split(r"\W+", statement)[1] for statement in statements}
    renamed = {own: name if own == wanted else f"{name}_{own}" for own in names}
    statements = [re.sub(r"\w+", lambda w: renamed.get(w[0], w[0]), s) for s in statements]
    return statements, f"{number}: {found.line}" if found.line else None


def _classic(number: str, kind: str) -> Definition | None:
    if number not in CLASSICS:
        return None
    terms, series = CLASSICS[number]
    if kind != "gf" or not series:
        return Definition("", (f"let a(n) = {terms}",), 0, "term")
    statement = f"function A(x): {series}, A(0) = 1" if "=" in series else f"let A(x) = {series}"
    return Definition("", (statement,), 0, "gf")
