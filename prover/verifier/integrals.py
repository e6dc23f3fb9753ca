"""The two binders of a series variable: `coeff` and `integral`."""

from __future__ import annotations

from itertools import product
from typing import TYPE_CHECKING

from . import expansion
from .algebra import ZERO, Rational, Value, ratio
from .binders import Bound, Instance, instance
from .failures import Unable, Undefined
from .logarithms import logged_variable
from .powers import Exp, power
from .series import Series
from .sums import require_plain_poles
from .symbols import Symbol
from .syntax import Node, occurs

if TYPE_CHECKING:
    from .context import Context, Names


class Coefficient(Bound):
    """At an exponent that depends on an index."""


class Integral(Bound):
    def derivative(self, context: Context, by: Symbol) -> Value:
        (end, *leaves), template, ring = self.args, self.instance.template, context.ring
        if ring.support(*leaves) & by.field or is_captured(context, self.instance):
            inner, names = context.inside(template.head, self.instance.names())
            inner.diff(inner.value(template.args[0], names), by)  # it has to be a series
            return super().derivative(context, by)
        at_end = context.value(template.args[0], {**self.instance.names(), template.head: end})
        return ring.reduce(at_end * context.diff(end, by))

    def integrand(self, context: Context, x: Symbol) -> tuple[Context, Value, Value]:
        if context.ring.support(*self.args[1:]) & x.field:
            raise Unable("an integral is expanded only in the variable of its upper end")
        return integrand(context, self.instance)

    def grid(self, context: Context, x: Symbol) -> int:
        inner, value, _ = self.integrand(context, x)
        return expansion.grid(inner, value, inner.near[0]) * expansion.grid(
            context, self.args[0], x
        )

    def orders(self, context: Context, x: Symbol) -> list[Value]:
        inner, value, _ = self.integrand(context, x)
        size = expansion.leading(context, self.args[0], x)[0]
        if size <= 0:
            raise Unable("the upper end does not vanish with the variable of the expansion")
        return [(form + 1) * size for form in expansion.orders(inner, value, inner.near[0])]

    def series(self, context: Context, x: Symbol) -> Series:
        """`t^(a + s) * sum(c[j] * t^(j/grid))` is integrated term by term."""
        end, (inner, value, a) = self.args[0], self.integrand(context, x)
        if self.support & context.ring.indices or context.series(end, x).at(0):
            return expansion.bounded(context, self, x)
        series = inner.series(value, inner.near[0])

        def coefficient(j: int) -> Value:
            if context.ring.support(series[j]) & inner.near[0].field:
                raise Unable("the integrand mixes powers with different parameters")
            raised = a + series.exponent(j) + 1  # if it is 0, `integral` has shown the term to be 0
            return raised and series[j] * context.invert(raised)

        step = power(context, end, Value(ratio(1, series.grid)))
        scale = power(context, end, a + series.start + 1)
        return context.series(scale, x) * expansion.small(context, step, x).compose(coefficient)


def is_captured(context: Context, whole: Instance) -> bool:
    """Under a diff, the end cannot stand for the variable if they share a symbol."""
    shared = context.ring.support(whole.args[0]) & context.ring.support(*whole.args[1:])
    return bool(shared) and occurs(whole.template, lambda node: node.op == "diff")


def integrand(context: Context, whole: Instance) -> tuple[Context, Value, Value]:
    """The context under the integral, and the integrand as `value * t^a`."""
    inner, names = context.inside(whole.template.head, whole.names())
    value, t, a = inner.value(whole.template.args[0], names), inner.near[0], ZERO
    for factor, exponent in list(value.factors.items()):
        symbol = context.ring.bare(factor)
        if isinstance(symbol, Exp) and logged_variable(inner, symbol.args[0]):
            slope = inner.diff(symbol.args[0], t) * t.value
            if slope.factors:
                value, a = value / symbol.value**exponent, a + slope * exponent
    return inner, value, a


def integral(context: Context, whole: Instance) -> Value:
    end, *leaves = whole.args
    inner, value, a = integrand(context, whole)
    t, ring = inner.near[0], context.ring
    if not expansion.variables(context, end) or expansion.origin(context, end):
        raise Unable("an integral has to end at a series that vanishes at 0")
    if ring.support(end) & ring.support(*leaves) & ring.near or ring.support(end) & ring.indices:
        raise Unable("the integrand depends on the variable of the upper end")
    if not context.nonzero(end):
        raise Unable("an integral ends at 0")
    if t.one_sided:  # then only a positive end may stand for t
        first = end
        for x in expansion.variables(context, end):
            first, x.one_sided = expansion.leading(context, first, x)[1], True
        if not ring.is_real(end) or first.factors or first.number < 0:
            raise Unable("the integrand has a branch point at 0 and the upper end is not positive")
    for exponent, coefficient in inner.series(value, t).up_to(-1):
        if ring.support(coefficient) & t.field:  # then `a` may cancel
            raise Unable("the integrand mixes powers with different parameters")
        if not a and inner.nonzero(coefficient):
            failure = Undefined if exponent.denominator == 1 else Unable
            raise failure(f"the integrand has a term {t.name}^({exponent})")
    require_small_end(context, whole)
    return whole.generator(context, Integral)


def require_small_end(context: Context, whole: Instance) -> None:
    """The integrand was read with its variable smaller than all others, and the end may not be."""
    (end, *leaves), template, near = whole.args, whole.template, context.near
    pairs = product(expansion.variables(context, end), expansion.variables(context, *leaves))
    for x, other in pairs:
        if x.field & context.ring.joint and other.field & context.ring.joint:
            if is_captured(context, whole):
                raise Unable("the integrand is not known at the upper end")
            at_end = context.value(template.args[0], {**whole.names(), template.head: end})
            require_plain_poles(context, at_end)
        elif near.index(other) < near.index(x):
            raise Unable("an integral is expanded only in the variable of its upper end")


def coefficient_at(context: Context, value: Value, x: Symbol, exponent: Rational) -> Value:
    result = context.series(value, x).at(exponent)
    if context.ring.support(result) & x.field:
        raise Unable("the series has a parameter in its exponents")
    return result


def degree(context: Context, value: Value) -> int | None:
    """Of a Laurent polynomial in the first series variable."""
    ring, x, result = context.ring, context.near[0], 0
    for factor, exponent in value.factors.items():
        if ring.reach(factor.mask & ~x.field) & x.field:
            return None
        if exponent < 0 and len(factor) > 1 and factor.mask & x.field:
            return None
        result += exponent * factor.degree_in(x.position)
    return result


def read(context: Context, node: Node, names: Names) -> Value:
    if node.op == "coeff":
        inner, inside = context.inside(node.head, names)
        place, value = context.value(node.args[1], names), inner.value(node.args[0], inside)
        if (exponent := place.rational()) is not None:
            try:
                return coefficient_at(inner, value, inner.near[0], exponent)
            except Unable:
                if not context.ring.support(value) & context.ring.indices:
                    raise
        context.integer(place)
        top = degree(inner, value) if place.factors else None
        if top is not None and (not value or context.holds(place - top - 1)):
            return ZERO
    whole = instance(context, node, names)

    def compute() -> Value:
        if (rewritten := whole.by_lemma(context)) is not None:
            return rewritten
        return (
            whole.generator(context, Coefficient)
            if node.op == "coeff"
            else integral(context, whole)
        )

    return context.remember(whole, compute)
