"""Sparse vectors of rational functions, and the first linear dependence among them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from prover.algebra.field import Field, Poly, gcd_of, lcm_of

Entries = dict[Any, Poly]


@dataclass(slots=True)
class Vector:
    """Non-zero numerators over one denominator."""

    terms: Entries
    denominator: Poly

    def scaled(self, numerator: Poly, denominator: Poly) -> Vector:
        terms = {key: poly * numerator for key, poly in self.terms.items() if numerator}
        return Vector(terms, self.denominator * denominator)

    def cancelled(self) -> Vector:
        common = gcd_of(self.denominator, self.terms.values())
        if common.is_one():
            return self
        return Vector({k: p / common for k, p in self.terms.items()}, self.denominator / common)

    def fractions(self) -> dict[Any, tuple[Poly, Poly]]:
        """Each entry in lowest terms."""
        commons = {key: self.denominator.gcd(poly) for key, poly in self.terms.items()}
        return {k: (self.terms[k] / g, self.denominator / g) for k, g in commons.items()}


def added(field: Field, vectors: Sequence[Vector]) -> Vector:
    denominator = lcm_of(field.one, [vector.denominator for vector in vectors])
    terms: Entries = {}
    for vector in vectors:
        scale = denominator / vector.denominator
        for key, poly in vector.terms.items():
            terms[key] = terms[key] + poly * scale if key in terms else poly * scale
    return Vector({key: poly for key, poly in terms.items() if poly}, denominator).cancelled()


def combination(a: Poly, first: Entries, b: Poly, second: Entries) -> Entries:
    """`a*first - b*second`."""
    result = dict(first) if a.is_one() else {key: poly * a for key, poly in first.items()}
    for key, poly in second.items():
        if difference := (result[key] - poly * b if key in result else poly * -b):
            result[key] = difference
        else:
            del result[key]
    return result


class Echelon:
    """Fraction-free elimination. Each row carries the combination of the inputs that it is."""

    def __init__(self, lead: Callable[[Entries], tuple[Any, Poly]]) -> None:
        self.lead = lead  # the first place in a fixed order where a row is not 0, and its entry
        self.rows: dict[Hashable, tuple[Poly, Entries, Entries]] = {}

    def add(self, entries: Entries, history: Entries) -> Entries | None:
        """The combination that vanishes, if the row depends on the earlier ones."""
        swollen = False
        while entries:
            place, lead = self.lead(entries)
            if swollen:
                common = gcd_of(lead, [*history.values(), *entries.values()])
                if not common.is_one():
                    entries = {key: poly / common for key, poly in entries.items()}
                    history = {key: poly / common for key, poly in history.items()}
                    lead /= common
            if place not in self.rows:
                self.rows[place] = lead, entries, history
                return None
            pivot, pivot_entries, pivot_history = self.rows[place]
            common = pivot.gcd(lead)
            a, b = pivot / common, lead / common
            entries = combination(a, entries, b, pivot_entries)
            history = combination(a, history, b, pivot_history)
            swollen = not a.is_one()
        return history


def first_dependence(field: Field, vectors: Iterable[Vector]) -> list[Poly] | None:
    """Coprime coefficients of the shortest prefix that is dependent; the last one is positive."""
    ranks: dict[Hashable, int] = {}

    def lead(entries: Entries) -> tuple[Hashable, Poly]:
        key = max(entries, key=ranks.__getitem__)
        return key, entries[key]

    echelon = Echelon(lead)
    for i, vector in enumerate(vectors):
        for key in sorted(vector.terms, key=lambda key: -len(vector.terms[key])):
            ranks.setdefault(key, len(ranks))
        if (history := echelon.add(vector.terms, {i: vector.denominator})) is not None:
            common = content(history[i], history.values())
            return [history.get(j, field.zero) / common for j in range(i + 1)]
    return None


def content(last: Poly, polys: Iterable[Poly]) -> Poly:
    """Their gcd, with the sign that makes `last` positive when divided by it."""
    common = gcd_of(last.gcd(last), polys)
    return common if last.leading_coefficient() > 0 else -common
