"""Linear recurrence and differential operators whose coefficients are rational functions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import prod
from typing import Any

from prover.algebra.field import Field, Poly
from prover.algebra.vectors import Vector, added
from prover.language.tree import free_names
from prover.toolkit import operator_text
from prover.toolkit.arguments import as_name, as_tree, finite, is_listing, whole
from prover.toolkit.ore import Ring, order
from prover.toolkit.polynomials import field_of, moved, names_of
from prover.toolkit.quotients import Ratio, quotient


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Operator:
    """`c0 + c1*S + ...`, where `S` is the shift or the derivative in the variable."""

    variable: str
    kind: str
    _field: Field
    _vector: Vector

    def __init__(
        self, coefficients: Iterable[Any], /, variable: Any = "n", kind: str = "shift"
    ) -> None:
        variable = as_name(variable)
        if kind not in ("shift", "derivative"):
            raise ValueError(f'the kind is "shift" or "derivative", not {kind!r}')
        if not is_listing(coefficients):
            raise ValueError("give the coefficients as a list, lowest order first")
        given = [c if isinstance(c, Poly) else as_tree(c) for c in finite(coefficients)]
        names = [names_of(c) if isinstance(c, Poly) else free_names(c) for c in given]
        field = field_of(variable, (name for group in names for name in group))
        ratios = [
            Ratio(moved(c, field), field.one) if isinstance(c, Poly) else quotient(c, field)
            for c in given
        ]
        vector = added(field, [Vector({i: r.p}, r.q) for i, r in enumerate(ratios)])
        self._fill(vector, variable, kind)

    def _fill(self, vector: Vector, variable: str, kind: str) -> None:
        """Equal operators get equal data: lowest terms, and no name that is not used."""
        vector = vector.cancelled()
        names = names_of(vector.denominator)
        polys = [vector.denominator, *vector.terms.values()]
        used = (name for p in polys for name, d in zip(names, p.degrees(), strict=True) if d > 0)
        field = field_of(variable, used)
        sign = 1 if vector.denominator.leading_coefficient() > 0 else -1
        terms = {i: moved(poly * sign, field) for i, poly in vector.terms.items()}
        vector = Vector(terms, moved(vector.denominator * sign, field))
        self.__dict__.update(variable=variable, kind=kind, _field=field, _vector=vector)

    @property
    def order(self) -> int:
        """-1 for the zero operator."""
        return order(self._vector)

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(self._field.context.names()[1:])

    @property
    def _polynomials(self) -> tuple[Poly, ...]:
        """The coefficients times their least common denominator."""
        return tuple(self._vector.terms.get(i, self._field.zero) for i in range(self.order + 1))

    @cached_property
    def coefficients(self) -> tuple[str, ...]:
        return tuple(str(Ratio(poly, self._vector.denominator)) for poly in self._polynomials)

    def __repr__(self) -> str:
        return f"Operator({list(self.coefficients)}, {self.variable!r}, {self.kind!r})"

    def __eq__(self, other: object) -> bool:
        return repr(self) == repr(other) if isinstance(other, Operator) else NotImplemented

    def __hash__(self) -> int:
        return hash(repr(self))

    def _lifted(self, *others: Any) -> tuple[Ring, list[Vector]]:
        """This operator and the others over one field. A scalar is an operator of order 0."""
        given = [o if isinstance(o, Operator) else self._scalar(o) for o in (self, *others)]
        for other in given:
            if (other.variable, other.kind) != (self.variable, self.kind):
                raise ValueError(
                    f"cannot combine a {self.kind} operator in {self.variable} "
                    f"with a {other.kind} operator in {other.variable}"
                )
        field = field_of(self.variable, (name for other in given for name in other.parameters))
        vectors = [
            Vector({i: moved(p, field) for i, p in v.terms.items()}, moved(v.denominator, field))
            for v in (other._vector for other in given)
        ]
        return Ring(field, self.kind == "shift"), vectors

    def _scalar(self, value: Any) -> Operator:
        return Operator([value], self.variable, self.kind)

    def _like(self, vector: Vector) -> Operator:
        operator = object.__new__(Operator)
        operator._fill(vector, self.variable, self.kind)
        return operator

    def __reduce__(self) -> tuple[Any, ...]:
        return Operator, (self.coefficients, self.variable, self.kind)

    def __bool__(self) -> bool:
        return self.order >= 0

    def __add__(self, other: Any) -> Operator:
        ring, pair = self._lifted(other)
        return self._like(ring.sum(*pair))

    __radd__ = __add__

    def __sub__(self, other: Any) -> Operator:
        ring, pair = self._lifted(other)
        return self._like(ring.difference(*pair))

    def __rsub__(self, other: Any) -> Operator:
        return self._scalar(other) - self

    def __neg__(self) -> Operator:
        return 0 - self

    def __mul__(self, other: Any) -> Operator:
        ring, pair = self._lifted(other)
        return self._like(ring.product(*pair))

    def __rmul__(self, other: Any) -> Operator:
        return self._scalar(other) * self

    def __pow__(self, exponent: int) -> Operator:
        return prod([self] * whole(exponent, "the power", 0), start=self._scalar(1))

    def __divmod__(self, other: Any) -> tuple[Operator, Operator]:
        """`q` and `r` with `self == q*other + r`, where `r` has a lower order than `other`."""
        ring, (dividend, divisor) = self._lifted(other)
        if not divisor.terms:
            raise ValueError("cannot divide by the zero operator")
        factor, rest = ring.divided(dividend, divisor)
        return self._like(factor), self._like(rest)

    def __floordiv__(self, other: Any) -> Operator:
        return self.__divmod__(other)[0]

    def __mod__(self, other: Any) -> Operator:
        return self.__divmod__(other)[1]

    def __call__(self, function: Any, /) -> Any:
        """Apply it to a SymPy expression, which gives one, or to a formula, which gives one."""
        if not hasattr(function, "free_symbols"):
            try:
                ring, pair = self._lifted(function)
            except ValueError:
                node = as_tree(function)  # not a rational function, or else this raises too
                return operator_text.applied(self.coefficients, self.variable, self.kind, node)
            return (*self._like(ring.applied(*pair)).coefficients, "0")[0]
        from prover.toolkit.sympy_bridge import to_sympy

        symbols = function.free_symbols
        x, total = to_sympy(self.variable, symbols), to_sympy("0")
        for i, text in enumerate(self.coefficients):
            image = function.subs(x, x + i) if self.kind == "shift" else function.diff(x, i)
            total += to_sympy(text, symbols) * image
        return total

    def primitive(self) -> Operator:
        """The multiple with coprime polynomial coefficients, the last with a positive lead."""
        ring, (vector,) = self._lifted()
        return self._like(ring.primitive(vector))

    def gcrd(self, other: Operator, /) -> Operator:
        """The primitive greatest common right divisor: it has the solutions that both have."""
        ring, (left, right) = self._lifted(other)
        return self._like(ring.euclid([left], [right])[0])

    def xgcrd(self, other: Operator, /) -> tuple[Operator, Operator, Operator]:
        """The gcrd `g` and cofactors `u`, `v` with `g == u*self + v*other`."""
        ring, (left, right) = self._lifted(other)
        one, zero = ring.power(0), ring.sum()
        g, u, v = map(self._like, ring.euclid([left, one, zero], [right, zero, one]))
        return g, u, v

    def lclm(self, other: Operator, /) -> Operator:
        """The primitive least common left multiple: it annihilates the sums of solutions."""
        ring, pair = self._lifted(other)
        return self._like(ring.lclm(*pair) if all(v.terms for v in pair) else ring.sum())

    def symmetric_product(self, other: Operator, /) -> Operator:
        """The primitive operator of least order that annihilates the products of solutions."""
        ring, pair = self._lifted(other)
        if not all(vector.terms for vector in pair):
            raise ValueError("the zero operator has no symmetric product")
        return self._like(ring.symmetric_product(*pair))

    def _strided(self, step: int) -> Operator:
        ring, (vector,) = self._lifted()
        return self._like(ring.strided(vector, step))

    def adjoint(self) -> Operator:
        """The sum of `(-D)^i*c_i`, or for the shift of `S^(order - i)*c_i`."""
        ring, (vector,) = self._lifted()
        return self._like(ring.adjoint(vector))

    def __str__(self) -> str:
        return operator_text.plain(self.coefficients, self.variable, self.kind)

    def _repr_latex_(self) -> str:
        from prover.toolkit.display import operator_latex  # SymPy is slow to load

        return operator_latex(self.coefficients, self.variable, self.kind)
