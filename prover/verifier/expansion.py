"""Ring elements as series: derivatives, expansions, leading terms and bounds on exponents.

A power `x^a` with a parameter in its exponent counts as part of a coefficient.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product as choices
from math import ceil, lcm
from typing import TYPE_CHECKING

from .algebra import ONE, Rational, Value, polynomial, ratio, total
from .binders import Bound
from .failures import Unable, Vanishing
from .polynomials import FIELD, WIDTH, Polynomial, exponents
from .region import rational_roots
from .series import Series, combined, monomial
from .symbols import Derivative, Parameter, SeriesVariable, Symbol

if TYPE_CHECKING:
    from .context import Context

LOOKAHEAD = 120  # how many coefficients are tried for a leading term


def slope(context: Context, factor: Polynomial, by: Symbol) -> Value:
    """The derivative of a factor, by the chain rule."""
    terms = []
    for symbol in context.ring.within(factor.mask):
        if symbol.support & by.field:
            degrees = [(m, c * (m >> symbol.position * WIDTH & FIELD)) for m, c in factor]
            partial = polynomial({m - symbol.key: c for m, c in degrees if c})
            inner = context.remember((symbol, by), symbol.derivative, context, by)
            terms.append(partial * inner)
    return context.ring.reduce(total(terms))


def expand(context: Context, value: Value, x: Symbol) -> Series:
    ring = context.ring
    moving = {f: e for f, e in value.factors.items() if ring.reach(f.mask) & x.field}
    if not moving:
        return monomial(ring, value, 0)
    factor, exponent = next(iter(moving.items()))
    power = Value(1, {factor: exponent})
    if value != power:
        return context.series(power, x) * context.series(value / power, x)
    single = Value(1, {factor: 1})
    if exponent < 0:
        start, first = leading(context, single, x)
        inverse = context.invert(first)
        unit = context.series(single, x).moved(start, context.series(single, x).grid)
        unit = unit.power(Value(exponent), ring.reduce(inverse**-exponent), inverse)
        return unit.termwise(start * exponent, lambda _, c: c)
    if exponent > 1:
        half = single ** (exponent // 2)
        return context.series(half, x) * context.series(power / half, x)
    if bare := ring.bare(factor):
        return bare.series(context, x)
    mask = sum([s.field for s in ring.within(factor.mask) if s.support & x.field])
    return combined(
        [context.series(ring.monomial(k) * c, x) for k, c in single.collect(mask).items()]
    )


def leading(context: Context, value: Value, x: Symbol) -> tuple[Rational, Value]:
    """The lowest exponent of `x`, and its coefficient, which is nowhere zero."""
    series = context.series(value, x)
    for i in range(series.length or LOOKAHEAD):
        if context.nonzero(series[i]):
            return series.exponent(i), series[i]
    raise Vanishing(context.ring.show(value))


def variables(context: Context, *values: Value) -> list[SeriesVariable]:
    support = context.ring.support(*values)
    return [x for x in context.near if support & x.field]


def is_joint(context: Context, value: Value) -> bool:
    """Whether it depends on several of the statement's series variables."""
    return sum(bool(x.field & context.ring.joint) for x in variables(context, value)) > 1


def require_regular(context: Context, value: Value) -> None:
    """With several variables, a quotient like `x/y` is small in no neighbourhood of 0."""
    for factor, exponent in value.factors.items() if is_joint(context, value) else []:
        if exponent < 0 and not context.nonzero(origin(context, Value(1, {factor: 1}))):
            raise Unable(f"{context.ring.show(value)} is no power series in all its variables")


def require_no_hidden_pole(context: Context, value: Value) -> None:
    """A sum or an integral can hold the `1/y` that `require_regular` would refuse."""
    for symbol in context.ring.occurring(value) if is_joint(context, value) else []:
        for x in variables(context, symbol.value) if isinstance(symbol, Bound | Derivative) else []:
            if not all(context.holds(order) for order in symbol.orders(context, x)):
                raise Unable(f"{context.ring.show(value)} is no power series in all its variables")
        for inner in context.ring.within(symbol.support):
            if isinstance(inner, Bound):
                inner.require_plain_poles(context)


class Singular(Unable):
    """A series has a pole at 0."""


def origin(context: Context, value: Value) -> Value:
    """The constant term of a series that has no other term of exponent `<= 0`."""
    try:
        value, has_pole = approached(context, value)
    except Singular as failure:  # of a part, such as a denominator: the whole may have none
        raise Unable(str(failure)) from None
    if has_pole:
        raise Singular(f"{context.ring.show(value)} has a pole at 0")
    if variables(context, value):
        raise Unable(f"the limit of {context.ring.show(value)} at 0 depends on a parameter")
    return value


def approached(context: Context, value: Value) -> tuple[Value, bool]:
    """Takes constant terms, variable by variable. Also says whether a pole stopped it."""
    require_regular(context, value)
    require_no_hidden_pole(context, value)
    for x in variables(context, value):
        series = context.series(value, x)
        if any(exponent < 0 and context.nonzero(c) for exponent, c in series.up_to(0)):
            return value, True
        value = series.at(0)
    return value, False


def small(context: Context, value: Value, x: Symbol) -> Series:
    """The series without its constant term, given that `origin` has accepted it."""
    return context.series(value, x).positive_part()


def grid(context: Context, value: Value, x: Symbol) -> int:
    """As `Symbol.grid`, for any element."""
    moving = [symbol for symbol in context.ring.occurring(value) if symbol.support & x.field]
    return lcm(*[symbol.grid(context, x) for symbol in moving])


def orders(context: Context, value: Value, x: Symbol) -> list[Value]:
    """As `Symbol.orders`, for any element."""
    ring, parts = context.ring, []
    for factor, exponent in value.factors.items():
        support, single = ring.reach(factor.mask), Value(1, {factor: 1})
        moving = [s for s in ring.within(factor.mask) if s.support & x.field]
        if not moving:
            continue
        if exponent > 0:
            keys = single.collect(sum([symbol.field for symbol in moving]))
            forms = [form for key in keys for form in monomial_orders(context, key, x)]
        elif not support & ring.indices:
            forms = [Value(leading(context, single, x)[0])]
        elif moving == [x]:  # a polynomial that is not zero vanishes to at most its degree
            forms = [Value(factor.degree_in(x.position))]
        elif moving[0].unit and len(factor) == 1 and moving[0].exact_order:
            forms = moving[0].orders(context, x)
        else:
            raise Unable(f"the order of 1/({ring.show(single)}) is not known")
        parts.append([form * exponent for form in dict.fromkeys(forms)])
    return list(dict.fromkeys(total(choice) for choice in choices(*parts)))


def monomial_orders(context: Context, key: int, x: Symbol) -> list[Value]:
    symbols = context.ring.symbols
    parts = [[form * e for form in symbols[i].orders(context, x)] for i, e in exponents(key)]
    return [total(choice) for choice in choices(*parts)]


def bounded(context: Context, symbol: Symbol, x: Symbol) -> Series:
    """A series of which only a lower bound on the exponents is known."""
    bounds = [context.region.minimum(context.linear(form)) for form in symbol.orders(context, x)]
    known = [bound for bound in bounds if bound is not None]

    def rule(_: int) -> Value:
        raise Unable(f"the coefficients of {context.ring.show(symbol.value)} depend on an index")

    if len(known) < len(bounds):
        rule(0)
    steps = symbol.grid(context, x)
    return Series(context.ring, ratio(ceil(min(known, default=0) * steps), steps), steps, rule)


def indicial(context: Context, operator: Sequence[Value], x: Symbol) -> tuple[Rational, Value]:
    """`(v, p(#s))`, where `sum(operator[i] * D^i)` takes `x^s` to `p(s) * x^(s + v) + ...`."""
    ring = context.ring
    s, terms, falling = ring.variable(Parameter, "#s"), [], ONE
    for i, coefficient in enumerate(operator):
        if coefficient:
            exponent, first = leading(context, coefficient, x)
            terms.append((exponent - i, first * falling))
        falling *= s.value - i
    if not terms:
        raise Unable("the operator is zero")
    lowest = min(exponent for exponent, _ in terms)
    result = ring.reduce(total([t for exponent, t in terms if exponent == lowest]))
    if any(f.mask & s.field and ring.reach(f.mask) & x.field for f in result.factors):
        raise Unable("the indicial polynomial holds a power with a parameter in its exponent")
    return lowest, result


def exponent_candidates(context: Context, indicial: Value) -> list[Rational]:
    """Includes each rational `e` for which `e + a` is a root, where `a` is 0 or is a polynomial
    in the parameters with no constant term.

    The terms of least degree in the parameters do not involve `a`, so they vanish at `e`.
    """
    ring, found = context.ring, set()
    s = ring.variable(Parameter, "#s")
    for factor in indicial.factors:
        if not factor.mask & s.field:
            continue
        if factor.mask & ~ring.independent:
            raise Unable("the indicial polynomial depends on an index or on an unknown constant")
        groups: dict[int, dict[int, int]] = {}
        for key, coefficient in factor:
            groups.setdefault(key & ~s.field, {})[(key & s.field) // s.key] = coefficient
        least = min((key & ring.parameters) % FIELD for key in groups)
        lowest = [
            terms for key, terms in groups.items() if (key & ring.parameters) % FIELD == least
        ]
        roots = [set(rational_roots([t.get(i, 0) for i in range(max(t) + 1)])) for t in lowest]
        found |= set.intersection(*roots)
    return sorted(found)
