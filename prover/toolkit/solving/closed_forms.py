"""Proved closed forms of sequences."""

from __future__ import annotations

from dataclasses import dataclass

import sympy

from prover.toolkit.sequence import Sequence
from prover.toolkit.series import Series
from prover.toolkit.solving.equations import equation
from prover.toolkit.solving.fitting import Fit, reach
from prover.toolkit.solving.formulas import Expr, in_symbols_of, text_of
from prover.toolkit.solving.hypergeometric import is_complete
from prover.toolkit.solving.proofs import certificate, free_name, spelled
from prover.toolkit.sympy_bridge import to_sympy


@dataclass(frozen=True)
class Solution:
    """`formula` gives the terms from `start` on, and `before` has the earlier ones by index."""

    formula: Expr
    text: str
    start: int
    before: dict[int, Expr]
    definitions: list[str]
    statement: str
    certificate: str
    not_hypergeometric: bool  # certainly no sum of hypergeometric terms


def term_of(sequence: Sequence, index: int) -> Expr:
    return to_sympy(text_of(sequence[index]))


def regular_from(sequence: Sequence) -> int:
    """From here on, no given value overrides the recurrence."""
    last = max(sequence.values, default=sequence.start - 1)
    return max(sequence.start, last + 1 - sequence.operator.order)


def solve(sequence: Sequence) -> Solution | None:
    """None only if the sequence is certainly no sum of hypergeometric terms, however late."""
    field, polys = equation(sequence.operator)
    fit = Fit(field, polys, lambda i: term_of(sequence, i), regular_from(sequence))
    if (formula := fit.formula()) is None:
        if reason := doubt(fit):
            raise ValueError(reason)
        return None
    start = reach(formula, fit.n, fit.values, fit.start, sequence.start)
    name = free_name("a", sequence.definition())
    text, further = spelled(formula, sequence.definition(name))
    definitions = [sequence.definition(name), *further]
    statement = f"{name}({fit.n}) = {text} for {fit.n} >= {start}"
    before = {i: fit.values(i) for i in range(sequence.start, start)}
    proof = certificate(statement, definitions)
    excluded = fit.weights() is None and not doubt(fit)
    return Solution(formula, text, start, before, definitions, statement, proof, excluded)


def doubt(fit: Fit) -> str | None:
    """Why a sequence that the terms found do not fit may still be a sum of hypergeometric ones."""
    parts = [part for i in fit.window for part in sympy.preorder_traversal(fit.values(i))]
    if not all(
        p.is_Rational or p.is_Symbol or p.is_Add or p.is_Mul or (p.is_Pow and p.exp.is_Integer)
        for p in parts
    ):
        return "found no closed form, but the irrational values may hide one"
    if not is_complete(fit.field, fit.polys, fit.terms):
        return (
            "this is no hypergeometric term; whether it is a sum of several is undecided, "
            "since an outer coefficient of its recurrence has irrational roots"
        )
    return None


def closed_form(obj: Expr) -> Expr | None:
    """A proved formula for a sequence's terms, or for a series' coefficients.

    None means that no sum of hypergeometric terms is one. If that is undecided, this raises.
    """
    if isinstance(obj, Series):
        obj = obj.coefficients
    sequence = obj if isinstance(obj, Sequence) else Sequence(text_of(obj))
    if (found := solve(sequence)) is None:
        return None
    n = to_sympy(sequence.operator.variable)
    first = [(value, sympy.Eq(n, i)) for i, value in found.before.items()]
    return in_symbols_of(obj, sympy.Piecewise(*first, (found.formula, True)))
