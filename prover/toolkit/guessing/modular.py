"""Solving an ansatz: modulo a prime to see whether it has a solution, and only then exactly."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, compress, count
from math import isqrt, lcm
from random import Random

from flint import fmpz, nmod, nmod_mat

from prover.algebra.field import Poly, lcm_of
from prover.algebra.vectors import Vector, content, first_dependence
from prover.toolkit.guessing.ansatz import Ansatz, Column, Relation
from prover.toolkit.guessing.scalars import Terms

# Bounds the lifting of a solution that exists only modulo the first prime.
_MOST_PRIMES = 400


class Solver:
    def __init__(self, terms: Terms, spare: int) -> None:
        self.terms, self.spare = terms, spare
        self.image = next(_images(terms, len(terms.values)))

    def capacity(self, ansatz: Ansatz) -> int:
        """The most unknowns that leave enough spare equations; one of them is only a scale."""
        return ansatz.equations(len(self.image)) - self.spare + 1

    def relations(self, ansatz: Ansatz, unknowns: int, least: int = 1) -> Iterator[Relation]:
        """Independent relations that all terms satisfy, lowest degree first, if `least` exist."""
        unknowns = min(unknowns, self.capacity(ansatz))
        if unknowns < ansatz.width:
            return
        equations, offset = ansatz.equations(len(self.image)), self.terms.offset
        rows = min(equations, unknowns + 8)
        reduced, pivots = _echelon(ansatz.columns(self.image, offset, rows, unknowns))
        # A later free unknown of the same part only gives a multiple of the first one's relation.
        free = sorted(set(range(unknowns)) - set(pivots), reverse=True)
        firsts = sorted({last % ansatz.width: last for last in free}.values())
        for last in firsts if len(firsts) >= least else ():
            solution = _solution(reduced, pivots, last)
            if any(ansatz.residues(self.image, offset, equations, solution)):
                continue
            support = [i for i, value in enumerate(solution) if value]
            spare = self._spare(ansatz, support, rows)
            if spare >= self.spare and (polys := self._exact(ansatz, support, rows)):
                relation = Relation(ansatz, polys, spare)
                if not any(relation.residues(self.terms, equations)):
                    yield relation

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
        used = (
            len(_echelon([[column[row] for row in kept] for column in columns])[1]) if kept else 0
        )
        return len(active) - used

    def _exact(self, ansatz: Ansatz, support: list[int], rows: int) -> list[Poly] | None:
        solve = self._eliminated if self.terms.parameters else self._lifted
        if (values := solve(ansatz, support, rows)) is None:
            return None
        field = self.terms.field
        polys = [field.zero] * ansatz.width
        for unknown, value in zip(support, values, strict=False):
            power, part = divmod(unknown, ansatz.width)
            polys[part] = polys[part] + value * field.main**power
        sign = next(poly for poly in reversed(polys) if poly).leading_coefficient() > 0
        return polys if sign else [-poly for poly in polys]

    def _lifted(self, ansatz: Ansatz, support: list[int], rows: int) -> list[Poly] | None:
        """By the Chinese remainder theorem and rational reconstruction."""
        residues, modulus, last = [0] * len(support), 1, len(support) - 1
        images = _images(self.terms, rows + ansatz.steps[-1])
        for _, image in zip(range(_MOST_PRIMES), images, strict=False):
            columns = ansatz.columns(image, self.terms.offset, rows, support[-1] + 1)
            reduced, pivots = _echelon([columns[unknown] for unknown in support])
            if len(pivots) > last:
                return None
            if pivots != list(range(last)):
                continue
            prime = image[0].modulus()
            inverse = pow(modulus, -1, prime)
            residues = [
                old + modulus * ((int(new) - old) * inverse % prime)
                for old, new in zip(residues, _solution(reduced, pivots, last), strict=True)
            ]
            modulus *= prime
            if integers := _reconstructed(residues, modulus):
                return [self.terms.field.one * value for value in integers]
        return None

    def _eliminated(self, ansatz: Ansatz, support: list[int], rows: int) -> list[Poly] | None:
        """With parameters: fraction-free, on only the unknowns and equations that matter."""
        terms, unknowns = self.terms, support[-1] + 1
        images = ansatz.columns(self.image, terms.offset, rows, unknowns)
        _, chosen = _echelon([[images[i][row] for i in support] for row in range(rows)])
        columns = ansatz.columns(terms.values, terms.offset, max(chosen, default=0) + 1, unknowns)
        vectors = []
        for column in (columns[i] for i in support):
            entries = {row: column[row] for row in chosen if column[row]}
            below = lcm_of(terms.field.one, [entry.q for entry in entries.values()])
            vectors.append(Vector({k: e.p * (below / e.q) for k, e in entries.items()}, below))
        if (values := first_dependence(terms.field, vectors)) is None:
            return None
        common = content(values[-1], values)
        return [value / common for value in values]


def _images(terms: Terms, length: int) -> Iterator[Column]:
    """The first terms modulo one prime after another, with arbitrary values for the parameters."""
    random = Random(0)
    for prime in (p for p in count(2**60 - 93, -2) if fmpz(p).is_probable_prime()):
        point = [random.randrange(prime) for _ in terms.field.variables]
        pairs = [(value.p, value.q) for value in terms.values[:length]]
        if terms.parameters:
            pairs = [(p(*point), q(*point)) for p, q in pairs]
        if all(q % prime and (p % prime or not p) for p, q in pairs):
            yield [nmod(p, prime) / nmod(q, prime) for p, q in pairs]


def _echelon(columns: list[Column]) -> tuple[nmod_mat, list[int]]:
    """The reduced row echelon form, and the columns that are independent of those before."""
    entries = list(chain.from_iterable(columns))
    matrix = nmod_mat(len(columns), len(columns[0]), entries, entries[0].modulus())
    reduced, rank = matrix.transpose().rref()
    pivots: list[int] = []
    for column in range(len(columns)):
        if len(pivots) < rank and reduced[len(pivots), column]:
            pivots.append(column)
    return reduced, pivots


def _solution(reduced: nmod_mat, pivots: list[int], last: int) -> Column:
    solution = [nmod(0, reduced.modulus())] * last + [nmod(1, reduced.modulus())]
    for row, pivot in enumerate(pivots):
        if pivot < last:
            solution[pivot] = -reduced[row, last]
    return solution


def _reconstructed(residues: list[int], modulus: int) -> list[int] | None:
    """Coprime integers in the proportions of the residues, if the modulus amply shows them."""
    bound, scale = isqrt(modulus >> 24), 1
    for residue in residues:
        a, b, u, v = modulus, residue % modulus, 0, 1
        while b > bound:
            quotient = a // b
            a, b, u, v = b, a - quotient * b, v, u - quotient * v
        if (scale := lcm(scale, v)) > bound:
            return None
    half = modulus // 2
    return [(residue * scale + half) % modulus - half for residue in residues]
