"""Gosper's and Zeilberger's problems, put to the engine's telescoper."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from math import ceil
from typing import Any

import sympy

from prover.engine.lemmas import relations
from prover.engine.relations import Found, Subject
from prover.engine.search import Search
from prover.engine.settling import goal_of
from prover.engine.summation import for_sum
from prover.toolkit.operators import Operator
from prover.toolkit.quotients import check_name
from prover.toolkit.solving.equations import rational_solutions
from prover.toolkit.solving.formulas import Expr, in_symbols_of, unused
from prover.toolkit.solving.proofs import certificate, claim_of, free_name
from prover.toolkit.sympy_bridge import to_sympy, to_text
from prover.verifier.failures import Failure, room


@dataclass(frozen=True)
class Recurrence:
    """`operator` applied to the sum is `right`, for `n >= start`."""

    operator: Operator
    right: Expr
    start: int
    certificate: str = field(repr=False)


def telescoped(whole: str, n: str, start: int, indefinite: bool) -> Found | None:
    claim = claim_of(f"{whole} = 0 for {n} >= {start}")
    try:
        with room():
            goal = goal_of(claim, claim.statement)[0]
            forms = goal.context().region.forms
            subject = Subject(Search().lemmas, replace(goal, domain=()), forms, goal.left)
            return for_sum(subject, [(0, 0)]) if indefinite else next(relations(subject, (n,)))
    except Failure as failure:
        raise ValueError(f"cannot telescope this sum: {failure.describe()}") from None


def gosper(term: Expr, k: Expr = "k", start: int = 0) -> Expr | None:
    """A proved `G` with `G(k + 1) - G(k) = term`; None if no hypergeometric one exists."""
    check_name(str(k))
    text, index = to_text(term), to_sympy(str(k))
    summand = to_sympy(text)
    n = unused("n", summand, index)
    found = telescoped(f"sum({text}, {k} = {start}..{n})", str(n), start, indefinite=True)
    if found is None:
        require_unsummable(summand, index)
        return None
    step: Any = found.proof
    if len(step.get("pieces", [])) != 1 or "stride" in step["pieces"][0]:
        raise ValueError(f"{text} has no single antidifference for all {k} >= {start}")
    (piece,) = step["pieces"]
    inner, ends = piece["range"].split(" = ")
    result = sympy.factor(to_sympy(piece["antidifference"]).subs(to_sympy(inner), index))
    if not summand.has(sympy.gamma):
        result = result.replace(sympy.gamma, lambda z: sympy.factorial(z - 1))
    after = to_text(result.subs(index, index + 1))
    certificate(f"{after} - ({to_text(result)}) = {text} for {k} >= {ends.split('..')[0]}")
    return in_symbols_of(term, result)


def require_unsummable(summand: Expr, k: Expr) -> None:
    """The telescoper's ansatz may be too small, so its failure alone shows nothing."""
    ratio = sympy.hypersimp(summand, k)
    if ratio is None:
        raise ValueError(f"found no antidifference of {summand}, which is not hypergeometric")
    # y*summand is an antidifference if ratio*y(k + 1) - y(k) = 1; this is that, made homogeneous.
    parts = [sympy.Integer(1), -1 - ratio, ratio.subs(k, k + 1)]
    common = sympy.denom(ratio) * sympy.denom(parts[2])
    operator = Operator([to_text(sympy.cancel(part * common)) for part in parts], str(k))
    if any(sympy.cancel(ratio * y.subs(k, k + 1) - y) != 0 for y in rational_solutions(operator)):
        raise ValueError(f"{summand} has an antidifference, but the telescoper missed it")


def zeilberger(
    term: Expr, n: Expr = "n", k: Expr = "k", low: Expr = 0, high: Expr | None = None
) -> Recurrence:
    """A proved recurrence in `n` for the sum over `k` from `low` to `high`, by default `n`."""
    check_name(str(n))
    check_name(str(k))
    ends = f"{to_text(low)}..{n if high is None else to_text(high)}"
    whole = f"sum({to_text(term)}, {k} = {ends})"
    if str(n) == str(k):
        raise ValueError("the recurrence and the sum need different indices")
    found = telescoped(whole, str(n), 0, indefinite=False)
    assert found is not None
    start = max(
        [0] + [ceil(-form.get(0, 0) / c) for form in found.domain for key, c in form.items() if key]
    )
    name = free_name("S", whole)
    left = " + ".join(f"({c})*{name}({n} + {i})" for i, c in enumerate(found.coefficients))
    proof = certificate(
        f"{left} = {found.right} for {n} >= {start}", [f"let {name}({n}) = {whole}"]
    )
    return Recurrence(
        Operator(list(found.coefficients), str(n)), to_sympy(found.right), start, proof
    )
