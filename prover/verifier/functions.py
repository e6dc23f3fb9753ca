"""Power series given by an equation, at an argument: generators, derivatives and expansions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from math import perm
from typing import TYPE_CHECKING

from . import expansion, sequences, sums, taylor
from .algebra import Value, total
from .definitions import Named, Relation
from .factorials import is_pole
from .failures import Unable, Undefined
from .logarithms import is_generic
from .series import Series
from .symbols import Symbol
from .syntax import Node, fresh, name, number, substitute

if TYPE_CHECKING:
    from .context import Context, Names


class Function(Symbol):
    """A derivative, of an order below that of the equation, at `args[0]`."""

    def __init__(self, named: Named, order: int, *args: Value) -> None:
        super().__init__(*args)
        self.named, self.order = named, order

    def text(self, show: Callable[[Value], str]) -> str:
        args = [name(show(arg)) for arg in self.args]
        if self.named.title == "hyper":
            upper = sum(parameter[0] == "a" for parameter in self.named.parameters)
            return str(Node("hyper", (upper, self.order), *args[1:], args[0]))
        return str(Node("call", (self.named, self.order), *args))

    def derivative(self, context: Context, by: Symbol) -> Value:
        if self.named.polynomial:
            parts = taylor.polynomial_at(context, self.named, self.args).items()
            above = total([context.diff(c, by) * self.value**j for j, c in parts])
            below = total([c * j * self.value ** (j - 1) for j, c in parts if j])
            return context.ring.reduce(-above * context.invert(context.ring.reduce(below)))
        if context.ring.support(*self.args[1:]) & by.field:
            return super().derivative(context, by)
        outer = context.call(self.named, self.order + 1, self.args)
        return context.ring.reduce(outer * context.diff(self.args[0], by))

    def grid(self, context: Context, x: Symbol) -> int:
        return expansion.grid(context, self.args[0], x)

    def series(self, context: Context, x: Symbol) -> Series:
        argument, *parameters = self.args
        inner = context.series(argument, x)
        if first := inner.at(0):
            start = context.call(self.named, self.order, [first, *parameters])
            outer = context.call(self.named, self.order + 1, self.args)
            return inner.solving(start, lambda _: inner.scaled() * context.series(outer, x))
        known, order = taylor.coefficients(context, self.named, tuple(parameters)), self.order
        return inner.positive_part().compose(lambda j: known(j + order) * perm(j + order, order))


def apply(context: Context, named: Named, order: int, args: Sequence[Value]) -> Value:
    ring, (argument, *parameters) = context.ring, args
    if ring.support(*parameters) & ring.near or ring.support(argument) & ring.indices:
        raise Unable("a parameter depends on a series variable, or the argument on an index")
    known = taylor.coefficients(context, named, tuple(parameters))
    if not context.nonzero(argument):
        return known(order) * perm(order)
    first = expansion.origin(context, argument)
    if first and named.kind != "entire" and not (named.trusted and is_generic(context, first)):
        raise Unable(f"{named} is known only as a series at 0")
    # Shifting a parameter towards 0 relates functions of neighbouring orders.
    shifted = sequences.rewrite(context, named.rules, args, lambda p: context.call(named, 0, p))
    if not order and shifted is not None:
        return shifted
    if named.equation is None and not order:
        return algebraic(context, named, args)
    top = max(named.equation.terms)[-1] if named.equation else 0
    if order < top:
        return ring.generator((named, order, *args), lambda: Function(named, order, *args)).value
    if named.equation and order == top:
        return from_equation(context, named, named.equation, args)
    return by_chain_rule(context, named, order, args)


def by_chain_rule(context: Context, named: Named, order: int, args: Sequence[Value]) -> Value:
    """A derivative from the one before it, through a variable that moves the argument alone."""
    ring, (argument, *parameters) = context.ring, args
    for by in ring.within(ring.support(argument) & ring.variables & ~ring.support(*parameters)):
        if context.nonzero(speed := context.diff(argument, by)):
            lower = context.diff(context.call(named, order - 1, args), by)
            return ring.reduce(lower * context.invert(speed))
    raise Unable(f"a high derivative of {named} at a constant")


def from_equation(
    context: Context, named: Named, equation: Relation, args: Sequence[Value]
) -> Value:
    names = dict(zip(named.parameters, args, strict=True))
    *lower, (_, lead) = [(s[-1], context.value(c, names)) for s, c in equation.terms.items()]
    if not context.nonzero(lead):
        raise Unable(f"the equation of {named} degenerates")
    terms = [c * context.call(named, order, args) for order, c in lower]
    rest = total([context.value(equation.rest, names), *terms])
    return context.ring.reduce(-rest * context.invert(lead))


def algebraic(context: Context, named: Named, args: Sequence[Value]) -> Value:
    ring, parts = context.ring, taylor.polynomial_at(context, named, args)
    degree = max(parts)  # positive, as the equation has been shown to have a simple root
    if not context.nonzero(parts[degree]):
        raise Unable(f"the equation of {named} degenerates")
    if ring.support(*args) & ring.indices:  # its relation has to be the same in every region
        raise Unable(f"a parameter of {named} depends on an index")
    if context is not context.everywhere:  # an empty region would allow any relation
        return context.everywhere.call(named, 0, args)
    # `Ring.reduce` needs a relation in earlier symbols, and gamma does not read alike everywhere.
    root = ring.generator((named, 0, *args, *parts.items()), lambda: Function(named, 0, *args))
    lower = total([c * root.value**j for j, c in parts.items() if j < degree])
    root.relation = degree, ring.reduce(-lower * context.invert(parts[degree]))
    ring.algebraic |= root.field
    return ring.reduce(root.value)


def hyper(context: Context, node: Node, names: Names, args: Sequence[Value]) -> Value:
    (count, primes), (*parameters, argument) = node.head, args
    named = hypergeometric(count, len(parameters) - count)
    ends = [i for i in range(count) if is_pole(context, parameters[i])]
    if not ends and any(is_pole(context, lower) for lower in parameters[count:]):
        raise Undefined("a lower parameter is an integer <= 0")
    if not ends and not context.ring.support(*parameters) & context.ring.indices:
        return context.call(named, primes, [argument, *parameters])
    if primes:
        raise Unable("this hyper takes no primes")
    assert named.taylor is not None
    k = name(fresh("k", node.free))
    term = substitute(named.taylor, dict(zip(named.parameters, [k, *node.args[:-1]], strict=True)))
    body = term * node.args[-1] ** k
    if not ends:
        return sums.read(context, Node("series", k.head, body, number(0)), names)
    end = ends[0]
    for other in ends[1:]:
        if not context.holds(parameters[end] - parameters[other]):
            end = other
    return sums.read(context, Node("sum", k.head, body, number(0), -node.args[end]), names)


@cache
def hypergeometric(p: int, q: int) -> Named:
    """With `T = z*D`: `T * product(T + b - 1) f = z * product(T + a) f`."""
    z = name("z")
    upper, lower = [name(f"a{i}") for i in range(p)], [name(f"b{i}") for i in range(q)]
    parameters = tuple(node.head for node in (z, *upper, *lower))
    terms: dict[int, Node] = {}
    for sign, constants in ((number(1), [number(0), *[b - 1 for b in lower]]), (-z, upper)):
        weights = [sign]  # of z^j D^j
        for c in constants:
            kept = [(c + j) * w for j, w in enumerate(weights)]
            weights = [kept[0], *map(Node.__add__, kept[1:], weights), weights[-1]]
        for j, weight in enumerate(weights):
            terms[j] = terms.get(j, number(0)) + weight * z ** number(j)
    shifts = {(0,) * len(parameters) + (j,): terms[j] for j in sorted(terms)}
    below = [Node("factorial", None, z), *[Node("rf", None, b, z) for b in lower]]
    factors = [Node("rf", None, a, z) for a in upper] + [Node("inv", None, b) for b in below]
    named = Named(
        "hyper", parameters, len(parameters), p <= q + 1, "function" if p > q else "entire"
    )
    named.equation = Relation(parameters, shifts, number(0))
    named.taylor = Node("*", None, number(1), *factors)
    return named
