"""A lemma names a sum, a coefficient or an integral, and holds relations that it satisfies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from operator import itemgetter
from typing import TYPE_CHECKING

from . import sequences
from .algebra import Value, total
from .binders import Bound, Instance, instance, lifted
from .definitions import Relation
from .failures import Invalid
from .symbols import Symbol
from .syntax import Node, added, constant, linear, name

if TYPE_CHECKING:
    from .context import Context


@dataclass(frozen=True, eq=False)
class Lemma:
    """Its relations' variables are `indices`, then `near`. Only the indices are shifted."""

    pattern: Node
    indices: tuple[str, ...]
    near: tuple[str, ...]
    relations: tuple[Relation, ...]

    def match(self, context: Context, whole: Instance) -> list[Value] | None:
        """Values of the variables at which the pattern is `whole`."""
        if lifted(self.pattern)[0] != whole.template:
            return None
        return context.remember((self, whole), lambda: self.solve(context, whole))

    def solve(self, context: Context, whole: Instance) -> list[Value] | None:
        near = [x for x in context.near if x.name in self.near]
        if tuple(x.name for x in near) != self.near:
            return None
        names = {x.name: x.value for x in near}
        for _ in self.indices:  # only a guess so far: the comparison below decides
            for argument, value in zip(lifted(self.pattern)[1], whole.args, strict=True):
                unknown = argument.free.intersection(self.indices).difference(names)
                if len(unknown) == 1:
                    names |= solved(context, argument, value, min(unknown), names)
        for index in self.indices:
            form = context.form(names.setdefault(index, context.value(name(index))))
            if form is None or any(c.denominator != 1 for c in form.values()):
                return None
        if instance(context, self.pattern, names) != whole:
            return None
        return [names[variable] for variable in (*self.indices, *self.near)]

    def at(self, context: Context, point: list[Value]) -> Value:
        return context.value(self.pattern, dict(zip(self.indices + self.near, point, strict=True)))

    def rewrite(self, context: Context, point: list[Value]) -> Value | None:
        recurrences = [r for r in self.relations if not any(shift[-1] for shift in r.terms)]
        return sequences.rewrite(context, recurrences, point, partial(self.at, context))

    def defines(self, context: Context, whole: Instance) -> bool:
        """Whether `whole` is the lowest term of an instance of the first relation."""
        if (point := self.match(context, whole)) is None:
            return False
        relation = self.relations[0]
        base = [place - step for place, step in zip(point, min(relation.terms), strict=False)]
        names = dict(zip(relation.variables, base, strict=True))
        return sequences.in_domain(context, relation, names)

    def derivative(self, context: Context, symbol: Bound, by: tuple[Symbol, ...]) -> Value | None:
        """The highest derivative in a relation, in terms of lower ones and of shifts."""
        point = self.match(context, symbol.instance)
        if point is None or not self.near or {x.value for x in by} != {point[len(self.indices)]}:
            return None
        for relation in self.relations:
            *lower, top = sorted(relation.terms, key=itemgetter(-1))
            names = dict(zip(relation.variables, point, strict=True))
            if top[-1] != len(by) or not sequences.applies(context, relation, top, names):
                continue
            terms = [context.value(relation.rest, names)]
            for shift in lower:
                if any(shift[:-1]):
                    known = self.at(context, list(map(Value.__add__, point, shift)))
                else:
                    known = symbol.higher(context, by[: shift[-1]]) if shift[-1] else symbol.value
                terms.append(context.value(relation.terms[shift], names) * known)
            lead = context.value(relation.terms[top], names)
            return context.ring.reduce(-total(terms) * context.invert(lead))
        return None


def solved(
    context: Context, argument: Node, value: Value, unknown: str, names: dict[str, Value]
) -> dict[str, Value]:
    """The unknown's value at which `argument` is `value`, if it has a fixed slope there."""
    try:
        pairs, rest = linear(argument, lambda node: node == name(unknown))
        slope = constant(added(c for c, _ in pairs))
    except Invalid:
        return {}
    return {unknown: (value - context.value(rest, names)) / Value(slope)} if slope else {}
