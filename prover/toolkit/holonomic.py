"""What sequences and series share: a definition, terms, arithmetic, and equality by proof."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction
from types import MappingProxyType
from typing import ClassVar, NoReturn, Self, overload

from prover.toolkit.arguments import as_name, as_text, names_in, unused, whole
from prover.toolkit.deriving import Derived, derive
from prover.toolkit.evaluation import term_of
from prover.toolkit.formulas import Formula, Unsettled
from prover.toolkit.operators import Operator
from prover.toolkit.quotients import Term
from prover.verifier.definitions import built_in
from prover.verifier.failures import room


class Holonomic:
    _NAME: ClassVar[str]
    _derived: Derived

    @property
    def operator(self) -> Operator:
        """Homogeneous, with polynomial coefficients, and valid on the whole domain."""
        return self._derived.operator

    @property
    def variable(self) -> str:
        return self.operator.variable

    @property
    def values(self) -> Mapping[int, Term]:
        """The terms, or the derivatives at 0, that the operator leaves open."""
        return MappingProxyType({i: term_of(text) for i, text in self._derived.values.items()})

    @property
    def certificate(self) -> str:
        """The proof that the definition equals what this was made from."""
        return self._derived.certificate

    def definition(self, name: str | None = None) -> str:
        """A statement of the identity language."""
        if name is not None:
            name = as_name(name)
            if built_in(name) or name == self.variable or self._mentions(name):
                raise ValueError(f"{name!r} cannot be the name of this definition: it is in use")
        with room():
            return self._derived.definition(name or self._title())

    @overload
    def __getitem__(self, index: int) -> Term: ...
    @overload
    def __getitem__(self, index: slice) -> list[Term]: ...
    def __getitem__(self, index: int | slice) -> Term | list[Term]:
        """Of a sequence, by the value of its variable; of a series, the coefficient of a power."""
        if not isinstance(index, slice):
            return self[whole(index, "an index") : index + 1][0]
        first = self._first if index.start is None else whole(index.start, "an index")
        step = 1 if index.step is None else whole(index.step, "the step")
        if not step:
            raise ValueError("the step of a slice cannot be 0")
        if index.stop is None:
            raise ValueError("the terms have no end, so a slice needs one, as in `a[:10]`")
        return self._terms(range(first, whole(index.stop, "the end of a slice"), step))

    def __iter__(self) -> Iterator[Term]:
        first, length = self._first, 16
        while True:
            yield from self[first : first + length]
            first, length = first + length, 2 * length

    @property
    def _first(self) -> int:
        return self._derived.start or 0

    def _terms(self, indices: range) -> list[Term]:
        raise NotImplementedError

    def _title(self) -> str:
        return unused(self._NAME, self._derived.definition(""))

    @classmethod
    def _of(cls, formula: Formula) -> Self:
        made = cls.__new__(cls)
        made.__dict__["_derived"] = derive(formula)
        return made

    def _formula(self, template: str, *others: object, start: int | None = None) -> Formula:
        """In the template, `{0}` is this object's name, `{1}`... are the others' names or
        formulas, `{x}` is the variable and `{k}` a new name.
        """
        operands = [o if isinstance(o, Holonomic) else as_text(o) for o in (self, *others)]
        taken = [o if isinstance(o, str) else o.definition() for o in operands]
        parts, definitions = [], []
        for operand in operands:
            if isinstance(operand, str):
                Formula(operand, self.variable, self._derived.start).claim()  # whole by itself
                parts.append(f"({operand})")
                continue
            if operand.variable != self.variable and operand._mentions(self.variable):
                raise ValueError(f"{self.variable} is a variable here and a parameter there")
            parts.append(unused("u", *taken, *parts))
            definitions.append(operand.definition(parts[-1]))
        text = template.format(*parts, x=self.variable, k=unused("k", *taken))
        return Formula(text, self.variable, start, "\n".join(definitions))

    def _mentions(self, name: str) -> bool:
        return name in names_in(*self.operator.coefficients, *self._derived.values.values())

    def _combined(self, template: str, other: object) -> Self:
        starts = [self._derived.start]
        if isinstance(other, type(self)):
            starts.append(other._derived.start)
        elif isinstance(other, Holonomic):
            raise ValueError("a sequence and a series cannot be combined")
        start = max((s for s in starts if s is not None), default=None)
        right = "{1}({x})" if isinstance(other, Holonomic) else "{1}"
        return self._of(self._formula(template.format("{0}({x})", right), other, start=start))

    def __add__(self, other: object) -> Self:
        return self._combined("{0} + {1}", other)

    def __sub__(self, other: object) -> Self:
        return self._combined("{0} - {1}", other)

    def __rsub__(self, other: object) -> Self:
        return self._combined("{1} - {0}", other)

    def __mul__(self, other: object) -> Self:
        return self._combined("{0}*{1}", other)

    def __truediv__(self, other: object) -> Self:
        if isinstance(other, type(self)) and (reciprocal := other._reciprocal()) is not None:
            return self * reciprocal
        return self._combined("{0}/{1}", other)

    def __rtruediv__(self, other: object) -> Self:
        if (reciprocal := self._reciprocal()) is not None:
            return reciprocal * other
        return self._combined("{1}/{0}", other)

    def _reciprocal(self) -> Self | None:
        """Where the engine cannot divide by this object, but it has a holonomic reciprocal."""
        return None

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Self:
        return self * -1

    def __pow__(self, exponent: int) -> Self:
        exponent = whole(exponent, "the exponent")
        if exponent < 0 and (reciprocal := self._reciprocal()) is not None:
            return reciprocal**-exponent
        return self._combined("{0}^{1}", exponent)

    def __eq__(self, other: object) -> bool:
        """True by a certificate, false by a counterexample; otherwise a `ValueError`."""
        if isinstance(other, Holonomic):
            if other._derived.start != self._derived.start:
                return False
        elif not (isinstance(other, str | int | Fraction) or hasattr(other, "free_symbols")):
            return NotImplemented
        template = "{0}({x}) - {1}" + "({x})" * isinstance(other, Holonomic)
        outcome = self._formula(template, other, start=self._derived.start).equals("0")
        if outcome.status not in ("proved", "refuted", "undefined"):
            raise Unsettled(f"equality is not decided: {outcome.message}")
        return outcome.status == "proved"

    __hash__ = None  # type: ignore[assignment]  # equal objects may have different operators

    __contains__ = None  # a search among the terms might never end

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} is immutable")

    def __reduce__(self) -> tuple[type[Self], tuple[str]]:
        return type(self), (self.definition(),)  # FLINT's polynomials cannot be pickled

    def __str__(self) -> str:
        return self.definition()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.definition()!r})"

    def _repr_latex_(self) -> str:
        from prover.toolkit.display import definition_latex  # SymPy is slow to load

        coefficients, kind = self.operator.coefficients, self.operator.kind
        with room():
            return definition_latex(
                coefficients, self.variable, kind, self._derived.values, self._title()
            )


def definitions_of(named: Mapping[str, Holonomic] | None) -> str:
    named = {} if named is None else named
    if not isinstance(named, Mapping) or not all(isinstance(v, Holonomic) for v in named.values()):
        raise ValueError("`where` maps names to sequences and series")
    return "\n".join(value.definition(name) for name, value in named.items())
