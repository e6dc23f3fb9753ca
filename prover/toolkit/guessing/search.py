"""Which shapes are tried for each kind of guess, and in which order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from math import prod

from prover.algebra.field import gcd_of
from prover.toolkit.guessing.ansatz import Ansatz, Relation
from prover.toolkit.guessing.modular import Solver
from prover.toolkit.guessing.statements import Statement, statement
from prover.toolkit.guessing.transforms import valuation
from prover.toolkit.operators import Operator
from prover.toolkit.polynomials import moved

KINDS = ("rational", "hypergeometric", "recurrence", "algebraic", "differential")

# Small systems come first, so that a small equation is found at once among many terms.
_BUDGETS = (32, 128, 256, 512)

Found = tuple[Relation, Statement]


@dataclass(frozen=True)
class Search:
    solver: Solver
    order: int
    degree: int | None
    inhomogeneous: bool | None
    least_order: int
    least_degree: int

    def find(self, kind: str, series: bool) -> Found | None:
        """An equation of that kind for the terms, or for the series that they are."""
        if kind == "rational":
            ansatz = Ansatz("derivative" if series else "shift", (0,), inhomogeneous=True)
            return self._first([ansatz], rational=True) or (self._polynomial() if series else None)
        if series != (kind in ("algebraic", "differential")):
            return None
        orders = range(self.least_order, min(self.order, len(self.solver.image)) + 1)
        if kind == "hypergeometric":
            return self._first([Ansatz("shift", (0, m)) for m in orders])
        if kind == "algebraic":
            return self._first([Ansatz("power", tuple(range(r + 1))) for r in orders])
        for constant in (False, True) if self.inhomogeneous is None else (self.inhomogeneous,):
            shapes = [
                Ansatz("derivative" if series else "shift", tuple(range(r + 1)), constant)
                for r in orders
            ]
            if found := self._first(shapes):
                return found if constant else self._lowered(found[0]) or found
        return None

    def _first(self, shapes: list[Ansatz], rational: bool = False) -> Found | None:
        for ansatz, unknowns in self._sizes(shapes):
            for relation in self.solver.relations(ansatz, unknowns):
                if relation.degree < self.least_degree:
                    continue
                if written := statement(relation, self.solver.terms, rational):
                    return relation, written
        return None

    def _sizes(self, shapes: list[Ansatz]) -> Iterator[tuple[Ansatz, int]]:
        """Each shape with a growing number of unknowns; a given degree lifts the last budget."""
        tried = dict.fromkeys(shapes, 0)
        for budget in _BUDGETS if self.degree is None else (*_BUDGETS, len(self.solver.image)):
            for ansatz in shapes:
                if (unknowns := self._bounded(ansatz, budget)) > tried[ansatz]:
                    tried[ansatz] = unknowns
                    yield ansatz, unknowns

    def _bounded(self, ansatz: Ansatz, unknowns: int) -> int:
        allowed = unknowns if self.degree is None else ansatz.width * (self.degree + 1)
        return min(unknowns, allowed, self.solver.capacity(ansatz))

    def _lowered(self, relation: Relation) -> Found | None:
        """Equations of high order and low degree need the fewest terms. Their gcrd has low order.

        With `k` more shifts or derivatives, one operator explains `k + 1` independent relations.
        """
        action, order = relation.ansatz.action, relation.ansatz.steps[-1]
        for extra in range(3 if order > 1 else 0):
            ansatz = Ansatz(action, tuple(range(order + extra + 1)))
            unknowns = ansatz.width * (relation.degree + 3)
            others = list(self.solver.relations(ansatz, unknowns, least=extra + 2))
            if others and (found := self._common_factor([relation, *others])):
                return found
            if unknowns <= self.solver.capacity(ansatz):
                break
        return None

    def _common_factor(self, relations: list[Relation]) -> Found | None:
        terms, first = self.solver.terms, relations[0].ansatz
        field, action = terms.field, first.action
        operators = [Operator(r.polynomials, str(field.main), action) for r in relations]
        common = reduce(Operator.gcrd, operators)
        if not self.least_order <= common.order < first.steps[-1]:
            return None
        polys = [moved(poly, field) for poly in common._polynomials]
        content = gcd_of(polys[-1], polys)
        ansatz = Ansatz(action, tuple(range(common.order + 1)))
        relation = Relation(ansatz, [p / content for p in polys], min(r.spare for r in relations))
        residues = relation.residues(terms, ansatz.equations(len(terms.values)))
        if failing := [n for n, residue in enumerate(residues, terms.offset) if residue]:
            if action != "shift":
                return None
            # A right factor of a recurrence may fail at singular indices.
            factor = prod((field.main - n for n in failing), start=field.one)
            relation = Relation(ansatz, [p * factor for p in relation.polynomials], relation.spare)
        if self.degree is not None and relation.degree > self.degree:
            return None
        if relation.degree < self.least_degree:
            return None
        written = statement(relation, terms, rational=False)
        return (relation, written) if written else None

    def _polynomial(self) -> Found | None:
        """Trailing zeros confirm a polynomial once they outlast every earlier run of zeros."""
        terms = self.solver.terms
        zeros = valuation(terms.values[::-1])
        head = terms.values[: len(terms.values) - zeros]
        marks = "".join("x" if value else "0" for value in head)
        spare = zeros - max(map(len, marks.split("x")))
        if spare < self.solver.spare or (self.degree is not None and len(head) > self.degree + 1):
            return None
        field = terms.field
        below = field.one * prod(value.q for value in head)
        above = sum((below / v.q * v.p * field.main**k for k, v in enumerate(head)), field.zero)
        common = below.gcd(above)
        ansatz = Ansatz("derivative", (0,), inhomogeneous=True)
        relation = Relation(ansatz, [-above / common, below / common], spare)
        if relation.degree < self.least_degree:
            return None
        written = statement(relation, terms, rational=True)
        return (relation, written) if written else None
