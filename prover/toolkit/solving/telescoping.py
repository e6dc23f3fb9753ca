"""Gosper's and Zeilberger's problems, put to the engine's telescoper."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import ceil
from typing import Any

import sympy

from prover.engine.recurrences import relations
from prover.engine.relations import Found, Subject
from prover.engine.search import Search
from prover.engine.summation import for_sum
from prover.toolkit.arguments import as_name, unused, whole
from prover.toolkit.deriving import starting
from prover.toolkit.formulas import Formula, Unsettled, explained
from prover.toolkit.operators import Operator
from prover.toolkit.solving.equations import rational_solutions
from prover.toolkit.solving.expressions import Expr, in_symbols_of
from prover.toolkit.sympy_bridge import to_sympy, to_text


@dataclass(frozen=True)
class Recurrence:
    """`operator` applied to the sum is `right`, for `n >= start`."""

    operator: Operator
    right: Expr
    start: int
    certificate: str = field(repr=False)


def telescoped(total: str, n: str, start: int, indefinite: bool) -> Found | None:
    with explained("cannot telescope this sum: "):
        goal = Formula(total, n, start).goal()
        forms = goal.context().region.forms
        subject = Subject(Search().lemmas, goal._replace(domain=()), forms, goal.left)
        if indefinite:
            return for_sum(subject, [(0, 0)])
        return next(relations(subject, (n,)))


def gosper(term: Expr, /, k: Expr = "k", *, low: int = 0) -> Expr | None:
    """A proved `G` with `G(k + 1) - G(k) = term` from `low` on.

    None if no hypergeometric one exists.
    """
    k, low, text = as_name(k), whole(low, "low"), to_text(term)
    summand, index, n = to_sympy(text), to_sympy(k), unused("n", text, k)
    if (first := starting(Formula(text, k, low)).start) != low:
        raise ValueError(f"{text} lacks a value at some {k} >= {low}: give low={first}")
    found = telescoped(f"sum({text}, {k} = {low}..{n})", n, low, indefinite=True)
    if found is None:
        require_unsummable(summand, index)
        return None
    step: Any = found.proof
    if len(step.get("pieces", [])) != 1 or "stride" in step["pieces"][0]:
        raise Unsettled(f"found no single antidifference of {text} for all {k} >= {low}")
    (piece,) = step["pieces"]
    inner, _ = piece["range"].split(" = ")
    result = sympy.factor(to_sympy(piece["antidifference"]).subs(to_sympy(inner), index))
    result = spelled_like(summand, result)
    after = to_text(result.subs(index, index + 1))
    outcome = Formula(text, k, low).equals(f"{after} - ({to_text(result)})")
    if outcome.status != "proved":
        raise Unsettled(
            f"found the antidifference {to_text(result)}, but no proof for all {k} >= {low}: "
            f"{outcome.message}; try a larger `low`"
        )
    return in_symbols_of(term, result)


def spelled_like(given: Expr, result: Expr) -> Expr:
    """The engine writes every factorial as `gamma`."""
    if given.has(sympy.gamma):
        return result
    return result.replace(sympy.gamma, lambda z: sympy.factorial(z - 1))


def require_unsummable(summand: Expr, k: Expr) -> None:
    """The telescoper's ansatz may be too small, so its failure alone shows nothing."""
    ratio = sympy.hypersimp(summand, k)
    if ratio is None:
        raise Unsettled(f"found no antidifference of {summand}, which is not hypergeometric")
    # y*summand is an antidifference if ratio*y(k + 1) - y(k) = 1; this is that, made homogeneous.
    parts = [sympy.Integer(1), -1 - ratio, ratio.subs(k, k + 1)]
    common = sympy.denom(ratio) * sympy.denom(parts[2])
    operator = Operator([to_text(sympy.cancel(part * common)) for part in parts], str(k))
    if any(sympy.cancel(ratio * y.subs(k, k + 1) - y) != 0 for y in rational_solutions(operator)):
        raise Unsettled(f"{summand} has an antidifference, but the telescoper missed it")


def zeilberger(
    term: Expr, /, n: Expr = "n", k: Expr = "k", *, low: Expr = 0, high: Expr | None = None
) -> Recurrence:
    """A proved recurrence in `n` for the sum over `k` from `low` to `high`, by default `n`."""
    n, k = as_name(n), as_name(k)
    ends = f"{to_text(low)}..{n if high is None else to_text(high)}"
    total = f"sum({to_text(term)}, {k} = {ends})"
    if n == k:
        raise ValueError("the recurrence and the sum need different indices")
    found = telescoped(total, n, 0, indefinite=False)
    assert found is not None
    start = max(
        [0] + [ceil(-form.get(0, 0) / c) for form in found.domain for key, c in form.items() if key]
    )
    name = unused("S", total, n)
    left = " + ".join(f"({c})*{name}({n} + {i})" for i, c in enumerate(found.coefficients))
    proof = Formula(left, n, start, f"let {name}({n}) = {total}").proof(found.right)
    right = in_symbols_of(term, spelled_like(to_sympy(total), to_sympy(found.right)))
    return Recurrence(Operator(found.coefficients, n), right, start, proof)
