"""Solving an ansatz: modulo a prime to see whether it has a solution, and only then exactly."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain, compress, count
from random import Random
from typing import Any

from flint import fmpz, nmod, nmod_mat

from prover.algebra.field import Poly, lcm_of
from prover.algebra.vectors import Vector, first_dependence
from prover.toolkit.guessing.ansatz import Ansatz, Column, Relation
from prover.toolkit.guessing.basis import Basis
from prover.toolkit.guessing.scalars import Terms

# Bounds the lifting of a solution that exists only modulo the first prime.
_MOST_PRIMES = 512
# By how many bits a number must be shorter than the modulus to be taken for no accident.
_MARGIN = 24

Values = dict[int, Any]  # integers or polynomials in the parameters, by unknown


class Solver:
    def __init__(self, terms: Terms, spare: int) -> None:
        self.terms, self.spare = terms, spare
        self._bases: dict[Ansatz, Basis] = {}

    @cached_property
    def image(self) -> Column:
        return next(_images(self.terms, len(self.terms.values)))

    def capacity(self, ansatz: Ansatz) -> int:
        """The most unknowns that leave enough spare equations; one of them is only a scale."""
        return ansatz.equations(len(self.image)) - self.spare + 1

    def relations(self, ansatz: Ansatz, unknowns: int, least: int = 1) -> Iterator[Relation]:
        """Independent relations that all terms satisfy, lowest degree first, if `least` exist."""
        unknowns = min(unknowns, self.capacity(ansatz))
        if unknowns < ansatz.width:
            return
        equations, offset = ansatz.equations(len(self.image)), self.terms.offset
        basis = self._bases.get(ansatz)
        if basis is None or basis.unknowns < unknowns:
            rows = min(equations, unknowns + 8)
            basis = self._bases[ansatz] = Basis(ansatz, self.image, offset, rows, unknowns)
        lasts = [last for last in basis.lasts if last < unknowns]
        for last in lasts if len(lasts) >= least else ():
            solution = basis.solution(last)
            if any(ansatz.residues(self.image, offset, equations, solution)):
                continue
            support = [i for i, value in enumerate(solution) if value]
            if (spare := self._spare(ansatz, support, basis.rows)) < self.spare:
                continue
            if self.terms.parameters:
                candidates = self._eliminated(ansatz, support, basis.rows)
            else:
                candidates = self._lifted(ansatz, basis, solution)
            for values in candidates:
                relation = Relation(ansatz, self._polynomials(ansatz, values), spare)
                if not any(relation.residues(self.terms, equations)):
                    yield relation
                    break

    def _spare(self, ansatz: Ansatz, support: list[int], rows: int) -> int:
        """An equation `0 = 0`, as zeros among the terms give, confirms nothing."""
        equations = ansatz.equations(len(self.image))
        parts = ansatz.parts(self.image, equations)
        active: set[int] = set()
        for power, part in (divmod(unknown, ansatz.width) for unknown in support):
            delay = 0 if ansatz.action == "shift" else power
            active.update(compress(range(delay, equations), parts[part]))
            if len(active) == equations:
                break
        if len(active) == equations or not active:
            return len(active) - support[-1]
        columns = ansatz.columns(self.image, self.terms.offset, rows, support[-1] + 1)
        kept = [row for row in range(rows) if row in active]
        return len(active) - len(_pivots([[column[row] for row in kept] for column in columns]))

    def _polynomials(self, ansatz: Ansatz, values: Values) -> list[Poly]:
        field = self.terms.field
        polys = [field.zero] * ansatz.width
        for unknown, value in values.items():
            power, part = divmod(unknown, ansatz.width)
            polys[part] = polys[part] + value * field.main**power
        sign = next(poly for poly in reversed(polys) if poly).leading_coefficient() > 0
        return polys if sign else [-poly for poly in polys]

    def _lifted(self, ansatz: Ansatz, first: Basis, solution: Column) -> Iterator[Values]:
        """By the Chinese remainder theorem and rational reconstruction, until that is stable."""
        residues, modulus, last = list(map(int, solution)), first.prime, len(solution) - 1
        images, previous = _images(self.terms, first.rows + ansatz.steps[-1], first.prime), None
        for primes in range(_MOST_PRIMES + 1):
            # A reconstruction costs far more than a prime, once the modulus is long.
            is_due = primes < 8 or primes.bit_count() <= 2
            if is_due and (integers := _reconstructed(residues, modulus)):
                if integers == previous:
                    return
                yield dict(enumerate(previous := integers))
            basis = Basis(ansatz, next(images), self.terms.offset, first.rows, last + 1)
            if basis.lasts != [other for other in first.lasts if other <= last]:
                return
            inverse = pow(modulus, -1, basis.prime)
            residues = [
                old + modulus * ((int(new) - old) * inverse % basis.prime)
                for old, new in zip(residues, basis.solution(last), strict=True)
            ]
            modulus *= basis.prime

    def _eliminated(self, ansatz: Ansatz, support: list[int], rows: int) -> Iterator[Values]:
        """With parameters: fraction-free, on only the unknowns and equations that matter."""
        terms, unknowns = self.terms, support[-1] + 1
        images = ansatz.columns(self.image, terms.offset, rows, unknowns)
        chosen = _pivots([[images[i][row] for i in support] for row in range(rows)])
        columns = ansatz.columns(terms.values, terms.offset, max(chosen, default=0) + 1, unknowns)
        vectors = []
        for column in (columns[i] for i in support):
            entries = {row: column[row] for row in chosen if column[row]}
            below = lcm_of(terms.field.one, [entry.q for entry in entries.values()])
            vectors.append(Vector({k: e.p * (below / e.q) for k, e in entries.items()}, below))
        if values := first_dependence(terms.field, vectors):
            yield dict(zip(support, values, strict=False))


def _images(terms: Terms, length: int, above: int = 2**60) -> Iterator[Column]:
    """The first terms modulo one prime after another, with arbitrary values for the parameters."""
    random = Random(0)
    for prime in (p for p in count(above + 1) if fmpz(p).is_probable_prime()):
        pairs = [(value.p, value.q) for value in terms.values[:length]]
        if terms.parameters:
            point = [random.randrange(prime) for _ in terms.field.variables]
            pairs = [(p(*point), q(*point)) for p, q in pairs]
        with suppress(ZeroDivisionError):
            image = [nmod(p, prime) if q == 1 else nmod(p, prime) / q for p, q in pairs]
            if all(residue or not p for residue, (p, _) in zip(image, pairs, strict=True)):
                yield image


def _pivots(columns: list[Column]) -> list[int]:
    """The columns that are independent of those before."""
    if not (entries := list(chain.from_iterable(columns))):
        return []
    matrix = nmod_mat(len(columns), len(columns[0]), entries, entries[0].modulus())
    reduced, rank = matrix.transpose().rref()
    pivots: list[int] = []
    for column in range(len(columns)):
        if len(pivots) < rank and reduced[len(pivots), column]:
            pivots.append(column)
    return pivots


def _reconstructed(residues: list[int], modulus: int) -> list[int] | None:
    """Coprime integers in the proportions of the residues, if the modulus amply shows them.

    The last residue is 1. The highest coefficients are the shortest, so they give the denominator.
    """
    bound, half, scale = modulus >> _MARGIN, modulus // 2, 1
    for residue in reversed(residues):
        a, b, u, v = modulus, residue * scale % modulus, 0, 1
        while b * abs(v) > bound:
            quotient = a // b
            a, b, u, v = b, a - quotient * b, v, u - quotient * v
        if (scale := scale * abs(v)) > bound:
            return None
    integers = [(residue * scale + half) % modulus - half for residue in residues]
    return integers if max(map(abs, integers)) <= bound else None
