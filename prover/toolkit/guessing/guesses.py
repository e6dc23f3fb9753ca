"""`guess`, and the guesses that it returns."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Set
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from prover.toolkit.arguments import finite, is_listing, whole
from prover.toolkit.guessing.modular import Solver
from prover.toolkit.guessing.reading import read_terms
from prover.toolkit.guessing.scalars import Terms, exact
from prover.toolkit.guessing.search import KINDS, Found, Search
from prover.toolkit.guessing.transforms import TRANSFORMS
from prover.toolkit.operators import Operator
from prover.toolkit.quotients import Term, as_term

Transform = str | Callable[[list[Any]], Iterable[Any]]

# A series is padded with zeros up to the offset.
_LARGEST_SERIES_OFFSET = 200


@dataclass(frozen=True)
class Guess:
    """A definition that fits the given terms. Nothing is proved about later ones."""

    kind: str
    definition: str
    spare: int
    transform: str
    offset: int
    order: int
    degree: int
    operator: Operator | None = field(repr=False)

    @property
    def _label(self) -> str:
        under = "" if self.transform == "ogf" else f" for the {self.transform}"
        terms = "term" if self.spare == 1 else "terms"
        return f"guess, not proved: {self.kind}{under}, confirmed by {self.spare} spare {terms}"

    def __str__(self) -> str:
        return f"# {self._label}\n{self.definition}"


def guess(
    terms: str | Iterable[object],
    /,
    kind: str | Iterable[str] | None = None,
    *,
    offset: int | None = None,
    transform: Transform | Iterable[Transform] = "ogf",
    order: int | tuple[int, int] = 12,
    degree: int | tuple[int, int] | None = None,
    inhomogeneous: bool | None = None,
    spare: int = 3,
) -> list[Guess]:
    """The equations that the terms satisfy, with `spare` terms more than it takes to find them.

    `order` and `degree` are upper bounds, or pairs of a lower and an upper one. An inhomogeneous
    equation is by default tried where there is no homogeneous one. Raises `ValueError` for bad or
    too few terms.
    """
    kinds = KINDS if kind is None else _listed(kind)
    if unknown := [k for k in kinds if k not in KINDS]:
        raise ValueError(f"{unknown[0]!r} is no kind of guess: choose from {', '.join(KINDS)}")
    least_order, order = _bounds("order", order, 1)
    spare = whole(spare, "spare", 1)
    least_degree, degree = (0, None) if degree is None else _bounds("degree", degree, 0)
    if not isinstance(inhomogeneous, bool | None):
        raise ValueError(f"inhomogeneous must be True, False or None, not {inhomogeneous!r}")
    given = _given(terms, offset)
    if (count := len(given.values)) < spare + 2:
        raise ValueError(
            f"too few terms: {count} given, but the simplest guess takes 2, "
            f"and {spare} more to confirm it"
        )
    limits = order, degree, inhomogeneous, least_order, least_degree
    guesses = []
    if "all" in (transforms := _listed(transform)):
        named = TRANSFORMS if _series(given) else ["ogf"]
        transforms = [*named, *(how for how in transforms if how not in ("all", *named))]
    for how in transforms:
        name = how if isinstance(how, str) else getattr(how, "__name__", "transform")
        sequence = given if how == "ogf" else _transformed(given, how)
        searches = [
            (Search(Solver(view, spare), *limits), series)
            for view, series in ((sequence, False), (_series(sequence), True))
            if view and view.values
        ]
        guesses += [
            _guess(k, name, found, search.solver.terms.offset)
            for k in kinds
            for search, series in searches
            if (found := search.find(k, series))
        ]
    return guesses


def transformed(terms: str | Iterable[object], /, transform: str) -> list[Term]:
    """The coefficients, from that of `x^0` on, of a named transform of the terms' series."""
    if (series := _series(_given(terms, None))) is None:
        raise ValueError(f"a transform needs terms, from an index 0 to {_LARGEST_SERIES_OFFSET} on")
    if not (values := _transformed(series, transform).values):
        raise ValueError(f"these terms determine no coefficient of the {transform}")
    return [as_term(value) for value in values]


def _bounds(name: str, given: int | tuple[int, int], least: int) -> tuple[int, int]:
    low, high = given if isinstance(given, tuple) and len(given) == 2 else (least, given)
    return whole(low, name, least), whole(high, name, whole(low, name))


def _listed(choice: Any) -> list[Any]:
    return finite(choice) if is_listing(choice) or isinstance(choice, Set) else [choice]


def _given(terms: str | Iterable[object], offset: int | None) -> Terms:
    if isinstance(terms, str):
        terms, first = read_terms(terms)
        offset = first if offset is None else offset
    if not is_listing(terms):
        raise ValueError("give the terms as a finite list, or as text")
    return exact(finite(terms), 0 if offset is None else whole(offset, "the offset"))


def _series(terms: Terms) -> Terms | None:
    if not terms.values or not 0 <= terms.offset <= _LARGEST_SERIES_OFFSET:
        return None
    return replace(terms, values=[terms.values[0] * 0] * terms.offset + terms.values, offset=0)


def _transformed(terms: Terms, how: Transform) -> Terms:
    if callable(how):
        if terms.parameters:
            from prover.toolkit.sympy_bridge import to_sympy  # slow to load

            result = how([to_sympy(str(value)) for value in terms.values])
        else:
            result = how([Fraction(as_term(value)) for value in terms.values])
        if not is_listing(result):
            raise ValueError(f"a transform must return a list of terms, not {result!r}")
        return exact(finite(result), terms.offset)
    if not isinstance(how, str) or how not in TRANSFORMS:
        raise ValueError(f"{how!r} is no transform: choose from {', '.join(TRANSFORMS)}")
    if (series := _series(terms)) is None:
        raise ValueError(f"the transform {how} needs an offset from 0 to {_LARGEST_SERIES_OFFSET}")
    values = TRANSFORMS[how](series.values)
    if how == "egf":  # the padding is no data
        return replace(terms, values=values[terms.offset :])
    return replace(series, values=values)


def _guess(kind: str, transform: str, found: Found, offset: int) -> Guess:
    relation, written = found
    ansatz, operator = relation.ansatz, None
    if ansatz.action != "power" and not ansatz.inhomogeneous:
        parts = dict(zip(ansatz.steps, written.polynomials, strict=True))
        coefficients = [parts.get(i, 0) for i in range(ansatz.steps[-1] + 1)]
        operator = Operator(coefficients, written.variable, ansatz.action)
    order, degree = ansatz.steps[-1], relation.degree
    return Guess(kind, written.text, written.spare, transform, offset, order, degree, operator)
