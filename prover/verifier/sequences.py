"""Terms of sequences, and rewriting by a recurrence."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import floor, lcm
from operator import attrgetter
from typing import TYPE_CHECKING

from . import expansion
from .algebra import ZERO, Value, total
from .definitions import Named, Relation, Shift
from .failures import MAX_SHIFT, MAX_TERMS, IllDefined, Unable, Undefined, limit
from .series import Series
from .sums import Suspect, pieces
from .symbols import Symbol
from .syntax import Node, added, number

if TYPE_CHECKING:
    from .context import Context, Names


class Term(Symbol):
    def __init__(self, named: Named, *args: Value) -> None:
        super().__init__(*args)
        self.named = named

    def text(self, show: Callable[[Value], str]) -> str:
        return f"{self.named}({', '.join(map(show, self.args[: self.named.arity]))})"

    def derivative(self, context: Context, by: Symbol) -> Value:
        if self.named.slope is None or context.ring.support(*self.args[:-1]) & by.field:
            return super().derivative(context, by)
        if not context.nonzero(inner := context.diff(self.args[-1], by)):
            return ZERO
        names = dict(zip(self.named.parameters, self.args, strict=True))
        return context.ring.reduce(context.value(self.named.slope, names) * inner)

    def higher(self, context: Context, by: tuple[Symbol, ...]) -> Value:
        ring = context.ring  # a term may hold x^a, whose derivative by `a` is no series
        if self.support & ring.near and any(variable.field & ring.parameters for variable in by):
            raise Unable(f"the derivative of {self.named} by a parameter may be no series")
        return super().higher(context, by)

    def series(self, context: Context, x: Symbol) -> Series:
        """Only the constant term, and only of a polynomial in the parameters."""
        if self.named.slope is None:
            return super().series(context, x)
        for argument in self.args:
            expansion.origin(context, argument)
        parts = [context.series(argument, x) for argument in self.args]

        def rule(i: int) -> Value:
            if i:
                raise Unable(f"only the constant term of {self.named} is known")
            return context.call(self.named, 0, [part.at(0) for part in parts])

        return Series(context.ring, 0, lcm(*[part.whole_grid() for part in parts]), rule)


def in_domain(context: Context, relation: Relation, names: Names) -> bool:
    return all(context.holds(context.value(form, names)) for form in relation.domain)


def applies(context: Context, relation: Relation, shift: Shift, names: Names) -> bool:
    """Whether this instance of the relation holds, and determines its term with this shift."""
    inside = in_domain(context, relation, names)
    return inside and context.nonzero(context.value(relation.terms[shift], names))


def solve(
    context: Context,
    relation: Relation,
    shift: Shift,
    point: Sequence[Value],
    at: Callable[[list[Value]], Value],
) -> Value | None:
    """The term at `point` by the instance in which it has this shift, if that one applies."""
    base = [coordinate - step for coordinate, step in zip(point, shift, strict=False)]
    names = dict(zip(relation.variables, base, strict=True))
    if not applies(context, relation, shift, names):
        return None
    lead = context.value(relation.terms[shift], names)
    others = [context.value(relation.rest, names)]
    for other, coefficient in relation.terms.items():
        if other != shift:
            place = [coordinate + step for coordinate, step in zip(base, other, strict=False)]
            others.append(context.value(coefficient, names) * at(place))
    return context.ring.reduce(-total(others) * context.invert(lead))


def rewrite(
    context: Context,
    relations: Sequence[Relation],
    point: Sequence[Value],
    at: Callable[[list[Value]], Value],
) -> Value | None:
    """One step towards the terms whose arguments have constant parts `0..order - 1`."""
    for relation in sorted(relations, key=attrgetter("axis"), reverse=True):
        axis = relation.axis
        steps = [shift[axis] for shift in relation.terms]
        offset = floor(point[axis].along())
        edge = max(steps) if offset >= 0 else min(steps)
        if 0 <= offset < max(steps) - min(steps) or steps.count(edge) > 1:
            continue
        limit(abs(offset), MAX_SHIFT, "the shift of an argument")
        shift = list(relation.terms)[steps.index(edge)]
        if (value := solve(context, relation, shift, point, at)) is not None:
            return value
    return None


def term(context: Context, named: Named, args: Sequence[Value]) -> Value:
    assert named.equation is not None
    index, parameters = context.integer(args[0]), tuple(args[1:])
    if not named.given:
        raise IllDefined(f"{named} has no initial value")
    start = min(named.given)
    if named.kind != "twosided" and not context.holds(index - start):
        raise Undefined(f"{named} starts at {start}")
    if not index.factors:
        return unrolled(context, named, int(index.number), parameters)
    if named.trusted and not named.slope and context.ring.support(*args) & context.ring.near:
        raise Unable(f"a parameter of {named} is a series")
    if not named.trusted:
        context.remember((named, parameters), require_determined, context, named, parameters)
    # Shifting a parameter that is a number relates nothing, and only makes formulas longer.
    relations = [named.recurrence, *[rule for rule in named.rules if args[rule.axis].factors]]
    value = rewrite(context, relations, args, lambda place: context.call(named, 0, place))
    if value is None:
        return context.ring.generator((named, *args), lambda: Term(named, *args)).value
    return value


def unrolled(context: Context, named: Named, index: int, parameters: tuple[Value, ...]) -> Value:
    assert named.equation is not None
    start = min(named.given)
    most = MAX_SHIFT if any(value.factors for value in parameters) else MAX_TERMS
    limit(index - start, most, f"the index of a term of {named}")
    known: dict[int, Value | None] = context.remember((named, parameters, "terms"), dict)

    def earlier(place: list[Value]) -> Value:
        value = known.get(int(place[0].number))
        if value is None:
            raise Undefined(f"{named}({place[0].number}) is not determined")
        return value

    names = dict(zip(named.parameters[1:], parameters, strict=True))
    for i in range(start + len(known), index + 1):
        try:
            if i in named.given:
                known[i] = context.value(named.given[i], names)
            else:
                point = [Value(i), *parameters]
                known[i] = solve(context, named.equation, max(named.equation.terms), point, earlier)
        except Undefined:
            known[i] = None
    return earlier([Value(index)])


def require_determined(context: Context, named: Named, parameters: tuple[Value, ...]) -> None:
    """Every term from the start on has a value."""
    assert named.equation is not None
    terms, given = named.equation.terms, sorted(named.given)
    names = dict(zip(named.parameters[1:], parameters, strict=True))
    low, high = min(terms)[0], max(terms)[0]
    for index in range(given[0], given[0] + high - low):
        if index not in given:
            raise IllDefined(f"{named}({index}) needs a value")
    for index in given:
        context.value(named.given[index], names)
    needs = added([named.equation.rest, *terms.values(), number(1) / terms[max(terms)]])
    body = Node("series", named.parameters[0], needs)
    for before, after in zip(given, [*given[1:], None], strict=True):
        end = None if after is None else Value(after - 1 - high)
        try:
            pieces(context, body, names, Value(before + 1 - high), end)
        except Suspect as failure:
            first = failure.first
            assert first is not None  # the range has a fixed start
            raise IllDefined(f"{named}({first + high}) is not determined") from None
