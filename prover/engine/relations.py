"""What the searches for a lemma's relations share: their subject and their result."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from prover.algebra.field import joined
from prover.engine.actions import shifted
from prover.engine.domains import Step, moved, text_of
from prover.records import record
from prover.verifier.goals import Goal
from prover.verifier.region import Form, strongest
from prover.verifier.syntax import Node, added, name, number

if TYPE_CHECKING:
    from prover.engine.lemmas import Lemmas

# A shift of each index, then the order of a derivative; or another sum of the same shape.
Term = tuple[int, ...] | Node
Terms = Sequence[Term]


@record
class Subject:
    """A sum, coefficient or integral that is defined where the forms are `>= 0`."""

    lemmas: Lemmas
    goal: Goal  # gives the variables; it has no domain
    forms: list[Form]
    pattern: Node

    def steps(self, term: Term) -> dict[str, int]:
        return {} if isinstance(term, Node) else dict(zip(self.goal.indices, term, strict=False))

    def shifts(self, terms: Terms) -> list[dict[str, int]]:
        """A step in each index in which the terms differ."""
        return [{n: 1} for n in self.goal.indices if any(self.steps(t).get(n) for t in terms)]

    def node(self, term: Term) -> Node:
        if isinstance(term, Node):
            return term
        node = shifted(self.pattern, self.steps(term))
        return (
            Node("diff", None, node, name(self.goal.near[0]), number(term[-1]))
            if term[-1]
            else node
        )

    def domain(self, terms: Terms) -> list[Form]:
        """Where all the terms are defined."""
        return strongest(moved(self.goal.ring, f, self.steps(t)) for t in terms for f in self.forms)

    def combination(self, terms: Terms, coefficients: Sequence[str]) -> Node:
        pairs = zip(terms, coefficients, strict=False)
        return added(self.goal.formula(c) * self.node(term) for term, c in pairs if c != "0")


@record
class Found:
    terms: Terms
    coefficients: Sequence[str]
    right: str
    domain: list[Form]
    proof: Step

    def statement(self, subject: Subject, title: str) -> str:
        goal, parts = subject.goal, []
        for term, coefficient in zip(self.terms, self.coefficients, strict=True):
            places = [f"{n} + {d}" if d else n for n, d in subject.steps(term).items()]
            if isinstance(term, Node):
                call = str(term)
            else:
                call = title + "'" * term[-1] + f"({', '.join([*places, *goal.near])})"
            factor = {"1": "", "-1": "-"}.get(coefficient, f"{coefficient}*")
            parts.append("0" if coefficient == "0" else factor + call)
        bounds = ", ".join(text_of(goal.ring, form) for form in self.domain)
        near = ", ".join(f"{x} = 0" for x in goal.near)
        domain = f" for {bounds}" * bool(bounds) + f" near {near}" * bool(near)
        return f"{joined(reversed(parts))} = {self.right}{domain}"
