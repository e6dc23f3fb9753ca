"""Proved closed forms of sequences."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import sympy

from prover.toolkit.formulas import Formula, Unsettled
from prover.toolkit.sequence import Sequence
from prover.toolkit.solving.classes import Piece, fit_of, piece, pieces, steps
from prover.toolkit.solving.expressions import Expr, in_symbols_of
from prover.toolkit.solving.fitting import Fit
from prover.toolkit.solving.hypergeometric import is_complete
from prover.toolkit.solving.spelling import spelled
from prover.toolkit.sources import sequence_of
from prover.toolkit.sympy_bridge import to_sympy


@dataclass(frozen=True)
class Solution:
    """`text` gives the terms from `start` on, as do the pieces, one for each residue class."""

    pieces: list[Piece]
    text: str
    start: int
    definitions: list[str]  # the sequence's, and then those that `text` uses
    statement: str
    not_hypergeometric: bool  # certainly no sum of hypergeometric terms


def solve(sequence: Sequence, taken: str = "") -> Solution | None:
    """None only if the sequence is certainly no sum of hypergeometric terms, however late.

    The definitions that the closed form needs avoid the names in `taken`.
    """
    fit = fit_of(sequence)
    single = piece(fit, sequence.start)
    found = [single] if single else None
    if single is None or single.formula.has(sympy.Sum):
        found = next(filter(None, (pieces(sequence, m) for m in steps(sequence))), found)
    if found is None:
        if reason := doubt(fit):
            raise Unsettled(reason)
        return None
    n, step, name = fit.n, len(found), sequence._title()
    formula, start = found[0].formula, step * max(part.start for part in found)
    if step > 1:  # the language has no cases, but a difference of floors picks a class
        weights: dict[Expr, Expr] = defaultdict(int)
        for r, part in enumerate(found):
            weights[part.formula] += sympy.floor((n - r) / step) - sympy.floor((n - r - 1) / step)
        formula = sum(w * f.subs(n, sympy.floor(n / step)) for f, w in weights.items())
    text, further = spelled(formula, f"{sequence.definition()} {taken}")
    definitions = [sequence.definition(), *further]
    Formula(f"{name}({n})", sequence.variable, start, "\n".join(definitions)).proof(text)
    excluded = fit.weights() is None and not doubt(fit)
    statement = f"{name}({n}) = {text} for {n} >= {start}"
    return Solution(found, text, start, definitions, statement, excluded)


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


def closed_form(source: object, /) -> Expr | None:
    """A proved formula for a sequence's terms, or for a series' coefficients.

    None means that no sum of hypergeometric terms is one. If that is undecided, this raises.
    """
    sequence = sequence_of(source)
    if (found := solve(sequence)) is None:
        return None
    n, step = to_sympy(sequence.variable), len(found.pieces)
    cases = [
        (to_sympy(term), sympy.Eq(n, i))
        for i, term in enumerate(sequence[: found.start], sequence.start)
        if i // step < found.pieces[i % step].start
    ]
    cases += [
        (part.formula.subs(n, (n - r) / step), r == step - 1 or sympy.Eq(n % step, r))
        for r, part in enumerate(found.pieces)
    ]
    return in_symbols_of(source, sympy.Piecewise(*cases))
