"""A goal says that two formulas are defined and equal on a domain."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from .algebra import Value
from .context import Context, shared
from .definitions import Scope
from .failures import require
from .lemmas import Lemma
from .parser import Equation, Parser, parse
from .region import Region
from .symbols import Index, Ring, SeriesVariable
from .syntax import Node, number, substitute


class Goal(NamedTuple):
    ring: Ring
    scope: Scope
    left: Node
    right: Node
    indices: tuple[str, ...]
    domain: tuple[Node, ...]  # each is >= 0
    near: tuple[str, ...]
    lemmas: tuple[Lemma, ...] = ()

    def context(self) -> Context:
        key = "goal", self.indices, self.near, self.domain, self.lemmas
        if key not in self.ring.contexts:
            indices = [self.ring.variable(Index, index) for index in self.indices]
            near = [self.ring.variable(SeriesVariable, x) for x in self.near]
            everywhere = shared(self.ring, indices, Region(), near, ())
            forms = [everywhere.linear(everywhere.value(form)) for form in self.domain]
            self.ring.contexts[key] = everywhere.on(Region(forms), self.lemmas)
        return self.ring.contexts[key]

    def formula(self, text: str, *bound: str) -> Node:
        return self.resolve(parse(text, Parser.expression), *bound)

    def resolve(self, node: Node, *bound: str) -> Node:
        return self.scope.parse(node, (*self.indices, *self.near, *bound))

    def inequality(self, text: str) -> Node:
        larger, smaller = parse(text, Parser.inequality)
        return self.resolve(larger - smaller)

    def where(self, *forms: Node) -> Goal:
        return self._replace(domain=(*self.domain, *forms))

    def vanishing(self, node: Node) -> Goal:
        return self._replace(left=node, right=number(0))

    def at(self, values: Mapping[str, Node]) -> Goal:
        """Substitutes for indices. Those that the new values do not mention are gone."""
        left, right, *domain = [
            substitute(n, values) for n in (self.left, self.right, *self.domain)
        ]
        kept = tuple(n for n in self.indices if n not in values or n in values[n].free)
        return self._replace(left=left, right=right, domain=tuple(domain), indices=kept)

    def difference(self, context: Context) -> Value:
        return self.ring.reduce(context.value(self.left) - context.value(self.right))


def stated(scope: Scope, equation: Equation) -> Goal:
    """The goal of a statement, whose domain bounds each index below by the earlier ones."""
    indices: list[str] = []
    for index, bound in equation.bounds:
        require(index.op == "name", f"{index} is no index")
        require(
            scope.parse(bound, indices).free <= set(indices), f"{bound} is no bound for {index}"
        )
        indices.append(index.head)
    ring = Ring()
    ring.joint = sum({ring.variable(SeriesVariable, x).field for x in equation.near})
    return goal_of(scope, ring, equation, tuple(indices))


def goal_of(scope: Scope, ring: Ring, equation: Equation, indices: tuple[str, ...]) -> Goal:
    variables = (*indices, *equation.near)
    require(len(set(variables)) == len(variables), "a variable of the domain is there twice")
    forms = [larger - smaller for larger, smaller in equation.bounds]
    left, right, *domain = [
        scope.parse(n, variables) for n in (equation.left, equation.right, *forms)
    ]
    return Goal(ring, scope, left, right, indices, tuple(domain), equation.near)
