"""Holonomic power series and their closure operations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from math import factorial

from prover.toolkit.arguments import as_text, unused, whole
from prover.toolkit.deriving import Derived, derive
from prover.toolkit.evaluation import terms_at
from prover.toolkit.formulas import formula_of
from prover.toolkit.holonomic import Holonomic, definitions_of
from prover.toolkit.operators import Operator
from prover.toolkit.polynomials import coefficient_recurrence
from prover.toolkit.quotients import Term
from prover.toolkit.sequence import Sequence


class Series(Holonomic):
    """A linear differential equation, and the derivatives at 0 that it leaves open.

    The source is an expression, as text or from SymPy, or a `function` definition by a differential
    or a polynomial equation. `where` gives names to sequences and series that the source uses.
    """

    _NAME = "f"

    def __init__(
        self,
        source: object,
        /,
        variable: object = None,
        *,
        where: Mapping[str, Holonomic] | None = None,
    ) -> None:
        formula = formula_of(as_text(source), "function", variable, definitions_of(where))
        self.__dict__["_derived"] = derive(formula)

    @cached_property
    def coefficients(self) -> Sequence:
        return self._coefficients(unused("n", self.definition()))

    def _coefficients(self, index: str) -> Sequence:
        formula = self._formula("coeff({0}({x}), {x}, {1})", index)
        return Sequence._of(replace(formula, variable=index, start=0))

    def _terms(self, indices: range) -> list[Term]:
        for power in (*indices[:1], *indices[-1:]):
            whole(power, "a power", 0)
        return terms_at(self._recurrence, indices)

    @cached_property
    def _recurrence(self) -> Derived:
        """Read off the equation, which is far faster than proving `coefficients`."""
        polys = coefficient_recurrence(self.operator._polynomials)
        values = dict.fromkeys(range(1 - len(polys), 0), "0")
        values |= {i: f"({v})/{as_text(factorial(i))}" for i, v in self._derived.values.items()}
        return Derived(Operator(polys, self.variable), values, min(values))

    def derivative(self, order: int = 1) -> Series:
        return self._of(self._formula("diff({0}({x}), {x}, {1})", whole(order, "the order", 0)))

    def integral(self) -> Series:
        """From 0."""
        return self._of(self._formula("integral({0}({k}), {k} = 0..{x})"))

    def compose(self, inner: object, /) -> Series:
        """`f(inner)`, for an algebraic expression that vanishes at 0."""
        return self._of(self._formula("{0}({1})", as_text(inner)))

    def hadamard(self, other: Series, /) -> Series:
        """The product coefficient by coefficient."""
        if not isinstance(other, Series):
            raise ValueError(f"expected a Series, not {other!r}")
        n = unused("n", self.definition(), other.definition())
        return (self._coefficients(n) * other._coefficients(n)).generating_function(self.variable)

    def borel(self) -> Series:
        """Divides the coefficient of `x^n` by `n!`."""
        terms = self.coefficients
        return (terms / f"{terms.variable}!").generating_function(self.variable)

    def laplace(self) -> Series:
        """Multiplies the coefficient of `x^n` by `n!`."""
        terms = self.coefficients
        return (terms * f"{terms.variable}!").generating_function(self.variable)
