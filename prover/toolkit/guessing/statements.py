"""A relation as a definition in the identity language, with every value that it needs."""

from math import factorial
from typing import NamedTuple

from prover.algebra.field import Poly, bare, degree, joined, show
from prover.toolkit.arguments import unused
from prover.toolkit.guessing.ansatz import Ansatz, Relation
from prover.toolkit.guessing.scalars import Terms
from prover.toolkit.guessing.transforms import valuation
from prover.toolkit.polynomials import falling, integer_roots, open_indices, renamed
from prover.verifier.failures import room


class Statement(NamedTuple):
    text: str
    variable: str
    polynomials: list[Poly]  # in that variable
    spare: int


def statement(relation: Relation, terms: Terms, rational: bool) -> Statement | None:
    """None unless the relation and the known terms define one object, which has those terms."""
    if not relation.polynomials[-1]:
        return None
    writer = _Writer(relation, terms)
    action = relation.ansatz.action
    with room():  # for coefficients of thousands of digits
        if rational:
            return writer.quotient()
        if action == "shift":
            return writer.recurrence()
        return writer.differential() if action == "derivative" else writer.algebraic()


class _Writer:
    def __init__(self, relation: Relation, terms: Terms) -> None:
        self.relation, self.terms, self.steps = relation, terms, relation.ansatz.steps
        sequence, parameters = relation.ansatz.action == "shift", terms.parameters
        self.name = unused("abu" if sequence else "fgh", *parameters)
        self.variable = unused("nmk" if sequence else "xzt", *parameters)
        self.polynomials = [renamed(poly, self.variable) for poly in relation.polynomials]

    def call(self, argument: object, primes: int = 0) -> str:
        return self.name + "'" * primes + f"({', '.join([str(argument), *self.terms.parameters])})"

    def quotient(self) -> Statement | None:
        terms, below = self.terms, self.relation.polynomials[1]
        if self.relation.ansatz.action == "shift":
            if any(root >= terms.offset for root in integer_roots(below)):
                return None
        elif not terms.field.coefficient(below, 0):
            return None
        formula = bare(show(-self.polynomials[0], self.polynomials[1]))
        text = f"let {self.call(self.variable)} = {formula}"
        return Statement(text, self.variable, self.polynomials, self.relation.spare)

    def recurrence(self) -> Statement | None:
        terms = self.terms
        polys = dict(zip(self.steps, self.relation.homogeneous_part, strict=True))
        dense = [polys.get(i, terms.field.zero) for i in range(self.steps[-1] + 1)]
        needed = [index - terms.offset for index in open_indices(dense, terms.offset)]
        # Only the terms after the last given one were predicted.
        predicted = len(terms.values) - 1 - max(needed)
        if predicted <= 0:
            return None
        parts = [self.call(f"{self.variable} + {i}" if i else self.variable) for i in self.steps]
        values = [f"{self.call(terms.offset + i)} = {terms.values[i]}" for i in needed]
        return self.written("sequence", parts, values, predicted)

    def differential(self) -> Statement | None:
        field, known = self.terms.field, len(self.terms.values)
        lows = {
            i: (low := min(int(m[0]) for m in poly.monoms()), field.coefficient(poly, low))
            for i, poly in zip(self.steps, self.relation.homogeneous_part, strict=True)
            if poly
        }
        # The equation's coefficient of x^(k - lead) is the first that has the series' of x^k.
        lead = max(i - low for i, (low, _) in lows.items())
        leading = (c * falling(field, field.main, i) for i, (j, c) in lows.items() if i - j == lead)
        indicial = sum(leading, field.zero)
        needed = [root for root in integer_roots(indicial) if root >= 0]
        predicted = known - 1 - max(needed, default=-1)
        if predicted <= 0 or any(self.relation.residues(self.terms, known - lead)):
            return None
        parts = [self.call(self.variable, i) for i in self.steps]
        return self.written("function", parts, self.derivatives(needed or [0]), predicted)

    def algebraic(self) -> Statement | None:
        known, polys = len(self.terms.values), self.relation.polynomials
        slopes = [poly * i for i, poly in enumerate(polys)][1:]
        slope = Relation(Ansatz("power", self.steps[:-1]), slopes, 0)
        # By Hensel's lemma, the coefficients up to this one tell the root from the others.
        last = valuation(slope.residues(self.terms, known))
        if 2 * last >= known or (last and any(self.relation.residues(self.terms, known + last))):
            return None
        f = self.call(self.variable)
        parts = ["", f, *(f"{f}^{i}" for i in self.steps[2:])]
        values = self.derivatives(list(range(last + 1)))
        return self.written("function", parts, values, known - 1 - last)

    def derivatives(self, orders: list[int]) -> list[str]:
        return [f"{self.call(0, k)} = {self.terms.values[k] * factorial(k)}" for k in orders]

    def written(self, word: str, parts: list[str], values: list[str], predicted: int) -> Statement:
        inhomogeneous, polys = self.relation.ansatz.inhomogeneous, self.polynomials
        pairs = reversed(list(zip(polys[inhomogeneous:], parts, strict=True)))
        left = joined(show(poly, None, part) if part else show(poly) for poly, part in pairs)
        right = bare(show(-polys[0])) if inhomogeneous and degree(polys[0]) >= 0 else "0"
        text = ", ".join([f"{word} {self.call(self.variable)}: {left} = {right}", *values])
        return Statement(text, self.variable, polys, min(self.relation.spare, predicted))
