"""Holonomic sequences and their closure operations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Self

from prover.algebra.field import Poly
from prover.toolkit.arguments import as_name, as_text, whole
from prover.toolkit.deriving import Derived, derive, starting
from prover.toolkit.evaluation import terms_at
from prover.toolkit.formulas import formula_of
from prover.toolkit.holonomic import Holonomic, definitions_of
from prover.toolkit.operators import Operator
from prover.toolkit.polynomials import mirrored, open_indices
from prover.toolkit.quotients import Term

if TYPE_CHECKING:
    from prover.toolkit.series import Series


class Sequence(Holonomic):
    """A recurrence that holds from `start` on, and the terms that it leaves open.

    The source is an expression, as text or from SymPy, or a `sequence` definition. `where` gives
    names to sequences and series that the source uses.
    """

    _NAME = "a"

    def __init__(
        self,
        source: object,
        /,
        variable: object = None,
        *,
        start: int | None = None,
        where: Mapping[str, Holonomic] | None = None,
    ) -> None:
        formula = formula_of(as_text(source), "sequence", variable, definitions_of(where))
        self.__dict__["_derived"] = derive(starting(formula, start))

    @property
    def start(self) -> int:
        assert self._derived.start is not None
        return self._derived.start

    def _terms(self, indices: range) -> list[Term]:
        return terms_at(self._derived, indices)

    def _reciprocal(self) -> Self | None:
        polys = self.operator._polynomials[::-1]
        if len(polys) != 2 or not polys[-1]:
            return None
        # A first zero is a given value, or follows a root of the lower coefficient.
        terms = {i: self[i] for i in sorted({*self.values, *open_indices(polys, self.start)})}
        if zeros := [i for i, term in terms.items() if term == 0]:
            raise ValueError(f"division by 0 at {self.variable} = {zeros[0]}")
        values = {i: f"1/({as_text(term)})" for i, term in terms.items()}
        found = self._with(polys, values, self.start)
        self._formula("{0}({x})*{1}({x})", found, start=self.start).proof("1")
        return found

    def _with(self, polys: Iterable[Poly], values: Mapping[int, str], start: int) -> Self:
        derived = Derived(Operator(polys, self.variable), values, start)
        return type(self)(derived.definition(self._title()))

    def shift(self, offset: int = 1) -> Sequence:
        """`a(n + offset)`."""
        return self.subsequence(1, offset)

    def subsequence(self, step: int, offset: int = 0) -> Sequence:
        """`a(step*n + offset)`."""
        step, offset = whole(step, "the step", 1), whole(offset, "the offset")
        start = max(-((offset - self.start) // step), min(self.start, 0))
        return self._of(self._formula("{0}({1}*{x} + {2})", step, offset, start=start))

    def shadow(self) -> Sequence:
        """`a(-n)` from 0 on, where the recurrence runs backwards without end."""
        polys = mirrored(self.operator._polynomials)
        if not polys[-1]:
            raise ValueError("there is no shadow: the recurrence does not run backwards")
        try:
            values = {i: as_text(self[-i]) for i in open_indices(polys, 0)}
        except ValueError as error:
            raise ValueError(f"there is no shadow: {error}") from None
        return self._with(polys, values, 0)

    def difference(self) -> Sequence:
        """`a(n + 1) - a(n)`."""
        return self._of(self._formula("{0}({x} + 1) - {0}({x})", start=self.start))

    def partial_sums(self) -> Sequence:
        """`a(start) + ... + a(n)`."""
        return self._of(
            self._formula("sum({0}({k}), {k} = {1}..{x})", self.start, start=self.start)
        )

    def interlace(self, *others: Sequence) -> Sequence:
        """`a(0), b(0), ..., a(1), b(1), ...`"""
        parts = [self, *map(_sequence, others)]
        m = len(parts)
        template = " + ".join(
            f"(floor(({{x}} - {r})/{m}) - floor(({{x}} - {r + 1})/{m}))*{{{r}}}(floor({{x}}/{m}))"
            for r in range(m)
        )
        return self._of(self._formula(template, *others, start=m * max(p.start for p in parts)))

    def cauchy(self, other: Sequence, /) -> Sequence:
        """The coefficients of the product of the generating functions."""
        x = self._formula("", _sequence(other)).unused("x")
        product = self.generating_function(x) * other.generating_function(x)
        return product._coefficients(self.variable)

    def binomial_transform(self) -> Sequence:
        """`sum(binomial(n, k)*a(k), k = 0..n)`, where terms before the start count as 0."""
        template = "sum(binomial({x}, {k})*{0}({k}), {k} = {1}..{x})"
        return self._of(self._formula(template, max(self.start, 0), start=0))

    def generating_function(self, variable: object = "x") -> Series:
        """`sum(a(n)*x^n)` from the start on."""
        from prover.toolkit.series import Series  # which imports this module

        variable = as_name(variable)
        if self.start < 0:
            raise ValueError(f"a sequence that starts at {self.start} has no power series")
        if variable != self.variable and self._mentions(variable):
            raise ValueError(f"{variable} is a parameter of the sequence: give another variable")
        formula = self._formula("sum({0}({k})*{1}^{k}, {k} = {2}..inf)", variable, self.start)
        return Series._of(replace(formula, variable=variable))


def _sequence(operand: object) -> Sequence:
    if not isinstance(operand, Sequence):
        raise ValueError(f"expected a Sequence, not {operand!r}")
    return operand
