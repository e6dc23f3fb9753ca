"""Formulas for the terms in one residue class, and the one formula that such cases make."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from prover.language import tree
from prover.language.linear import Linear, linear
from prover.language.oeis import nodes
from prover.language.oeis.formula import Formula
from prover.language.printer import show
from prover.language.tree import Expr


class Case(NamedTuple):
    """`formula` gives `a(modulus*n + remainder)` outright."""

    modulus: int
    remainder: int
    formula: Formula


def case_of(left: Expr, right: Expr, formula: Formula) -> Case | None:
    if not isinstance(left, tree.Call) or left.name != "a" or nodes.mentions(right, "a"):
        return None
    index = linear(left.arguments[0])
    if index and index.is_integral and index.coefficients.get("n", 0) > 1:
        return Case(int(index.coefficients["n"]), int(index.constant), formula)
    return None


def joined(cases: Sequence[Case], tags: Iterator[int]) -> Formula | None:
    """The formula for all terms, if there is one case for each residue."""
    modulus = len(cases)
    covered = {case.remainder % modulus for case in cases if case.modulus == modulus}
    if not cases or len(covered) != modulus:
        return None
    definitions, terms, starts = [], [], []
    for _, remainder, formula in cases:
        name = f"case_{next(tags)}"
        definitions += [*formula.definitions, f"let {name}(n) = {formula.right}"]
        # The range has one member in this class and none in the others, where the case may have
        # no value.
        shifted = nodes.from_linear(Linear(-remainder, {"n": 1}))
        low, high = (show(nodes.rounded(way, shifted, modulus)) for way in ("ceiling", "floor"))
        terms.append(f"sum({name}(k), k = {low}..{high})")
        if formula.start is not None:
            starts.append(modulus * (formula.start - 1) + remainder + 1)
    return replace(
        cases[0].formula,
        kind="term",
        left="a(n)",
        right=" + ".join(terms),
        start=max(starts, default=None),
        definitions=tuple(definitions),
        assumptions=tuple(line for case in cases for line in case.formula.assumptions),
        cleared=None,
        narrowed=None,
    )
