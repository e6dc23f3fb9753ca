"""The terms of a recurrence: near ones by unrolling, far ones by a product of matrices."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from flint import fmpz_poly

from prover.algebra.field import Poly, degree
from prover.language.tree import free_names
from prover.toolkit.arguments import as_tree
from prover.toolkit.formulas import Unsettled
from prover.toolkit.polynomials import field_of, integer_roots, mirrored, moved, names_of
from prover.toolkit.quotients import Ratio, Scalar, quotient, scalar
from prover.toolkit.splitting import advanced

_NEAR = 64  # steps, up to which unrolling is the faster way
_MOST_BITS = 2**32


def terms(polys: Sequence[Poly], values: Mapping[int, str], indices: range) -> list[Scalar]:
    """The values are rational in the parameters, and are all that the recurrence leaves open.

    Below the first of them the recurrence runs backwards.
    """
    nodes = {index: as_tree(value) for index, value in values.items()}
    variable, *parameters = names_of(polys[0])
    field = field_of(variable, [*parameters, *(x for n in nodes.values() for x in free_names(n))])
    polys = [moved(poly, field) for poly in polys]
    given = {index: scalar(quotient(node, field), field) for index, node in nodes.items()}
    first = min(given)
    for index in (*indices[:1], *indices[-1:]):
        _require_reach(polys, first, index)
    found = _Walk(polys, given, 1).visit(i for i in indices if i >= first)
    if earlier := [-i for i in indices if i < first]:
        window = {-i: given[i] for i in range(first, first + len(polys) - 1)}
        found |= {-i: term for i, term in _Walk(mirrored(polys), window, -1).visit(earlier).items()}
    return [found[index] for index in indices]


def _require_reach(polys: Sequence[Poly], first: int, index: int) -> None:
    """FLINT ends the process if a number does not fit into memory."""
    height = max(abs(c) for poly in polys for c in poly.coeffs()).bit_length()
    growth = height + max(map(degree, polys)) * max(abs(first), abs(index)).bit_length()
    if abs(index - first) * growth > _MOST_BITS:
        raise Unsettled("the index is too far: the way to it takes numbers of a billion digits")


class _Walk:
    """Moves a window of terms upwards. Times `sign`, an index is the one that the caller knows."""

    def __init__(self, polys: Sequence[Poly], given: Mapping[int, Scalar], sign: int) -> None:
        self.polys, self.given, self.sign, self.order = polys, given, sign, len(polys) - 1
        self.next = min(given) + self.order
        self.window = [given[i] for i in range(min(given), self.next)]
        self.is_symbolic = isinstance(self.window[0], Ratio)

    @cached_property
    def dense(self) -> list[fmpz_poly]:
        return [fmpz_poly([poly[(i,)] for i in range(degree(poly) + 1)]) for poly in self.polys]

    def visit(self, indices: Iterable[int]) -> dict[int, Scalar]:
        wanted, found = set(indices), {}
        last = max(wanted, default=min(self.given))
        for index in sorted(wanted | {i for i in self.given if i < last}):
            if index - self.next > _NEAR and not self.is_symbolic:
                self._jump(index)
            while self.next <= index:
                self._step()
            found[index] = self.window[index - self.next]
        return found

    def _step(self) -> None:
        if (term := self.given.get(self.next)) is None:
            *weights, lead = self._row(self.next - self.order)
            if not lead:
                raise self._undetermined(self.next)
            first, *rest = (a * weight for a, weight in zip(self.window, weights, strict=True))
            term = sum(rest, first) / -lead
        self.window, self.next = [*self.window[1:], term], self.next + 1

    def _row(self, n: int) -> list[Scalar]:
        if self.is_symbolic:
            return [poly.subs({0: n}) for poly in self.polys]
        return [poly(n) for poly in self.dense]

    def _jump(self, index: int) -> None:
        steps = range(self.next - self.order, index - self.order)
        for root in integer_roots(self.polys[-1]) if self.polys[-1] else steps:
            if root in steps:
                raise self._undetermined(root + self.order)
        self.window, self.next = advanced(self.dense, self.window, steps), index

    def _undetermined(self, index: int) -> ValueError:
        return ValueError(f"the recurrence does not determine the term at {self.sign * index}")
