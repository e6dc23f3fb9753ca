"""Linear recurrence and differential operators whose coefficients are rational functions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from prover.algebra.field import Field, Poly
from prover.algebra.vectors import Vector, added
from prover.language.tree import free_names
from prover.toolkit.quotients import check_name, field_of, formula, moved, quotient, text_of


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Operator:
    """`c0 + c1*S + ...`, where `S` is the shift or the derivative in the variable."""

    variable: str
    kind: str
    field: Field
    _vector: Vector

    def __init__(
        self, coefficients: Iterable[Any], variable: str = "n", kind: str = "shift"
    ) -> None:
        check_name(variable)
        if kind not in ("shift", "derivative"):
            raise ValueError(f'the kind is "shift" or "derivative", not {kind!r}')
        if isinstance(coefficients, str) or not isinstance(coefficients, Iterable):
            raise ValueError("give the coefficients as a list, lowest order first")
        given = [c if isinstance(c, Poly) else formula(c) for c in coefficients]
        names = [c.context().names() if isinstance(c, Poly) else free_names(c) for c in given]
        field = field_of(variable, (name for group in names for name in group))
        pairs = [
            (moved(c, field), field.one) if isinstance(c, Poly) else quotient(c, field)
            for c in given
        ]
        vector = added(field, [Vector({i: a}, b) for i, (a, b) in enumerate(pairs)])
        self._fill(vector, variable, kind)

    def _fill(self, vector: Vector, variable: str, kind: str) -> None:
        """Equal operators get equal data: lowest terms, and no name that is not used."""
        vector = vector.cancelled()
        names = vector.denominator.context().names()
        polys = [vector.denominator, *vector.terms.values()]
        used = (name for p in polys for name, d in zip(names, p.degrees(), strict=True) if d > 0)
        field = field_of(variable, used)
        sign = 1 if vector.denominator.leading_coefficient() > 0 else -1
        terms = {i: moved(poly * sign, field) for i, poly in vector.terms.items()}
        vector = Vector(terms, moved(vector.denominator * sign, field))
        self.__dict__.update(variable=variable, kind=kind, field=field, _vector=vector)

    @property
    def order(self) -> int:
        """-1 for the zero operator."""
        return int(max(self._vector.terms, default=-1))

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(self.field.context.names()[1:])

    @property
    def polynomials(self) -> tuple[Poly, ...]:
        """The coefficients times their least common denominator."""
        return tuple(self._vector.terms.get(i, self.field.zero) for i in range(self.order + 1))

    @cached_property
    def coefficients(self) -> tuple[str, ...]:
        return tuple(text_of(poly, self._vector.denominator) for poly in self.polynomials)

    def __repr__(self) -> str:
        return f"Operator({list(self.coefficients)}, {self.variable!r}, {self.kind!r})"

    def __eq__(self, other: object) -> bool:
        return repr(self) == repr(other) if isinstance(other, Operator) else NotImplemented

    def __hash__(self) -> int:
        return hash(repr(self))
