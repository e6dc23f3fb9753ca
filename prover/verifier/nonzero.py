"""Deciding that a polynomial in the ring's symbols has no zero on a region.

Non-zero as a polynomial shows nothing by itself: generators may be related in ways that the
ring does not know, and an index takes integer values.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import gcd
from typing import TYPE_CHECKING

from . import expansion
from .algebra import ONE, Value, polynomial, total
from .enclosure import UNIT, Disc, disc, quarter_turn
from .failures import Failure, Residues, Unable, Vanishing, brief
from .polynomials import Polynomial, exponents
from .region import Form, eliminate, integer_roots
from .symbols import Constant, Index, Symbol

if TYPE_CHECKING:
    from .context import Context

MARGINS = (0, 1, 2, 4, 8, 16, 32)


def decide(context: Context, factor: Polynomial) -> bool:
    """Whether a reduced factor is non-zero at every point, or zero at every point."""
    ring, value = context.ring, Value(1, {factor: 1})
    bare = ring.bare(factor)
    if bare and (bare.unit or bare.is_nonzero(context)):
        return True
    if factor in ring.zeros:
        return False
    dependent = ring.within(factor.mask & ~ring.independent & ~ring.indices)
    if any(symbol.support & (ring.variables | ring.indices) for symbol in dependent):
        require_nonzero(context, value, dependent)
        return True
    # Beside dependent constants, only the symbols that depend on a variable stay independent.
    free = ring.within(factor.mask & ring.independent)
    if mask := sum([s.field for s in free if s.support & ring.variables or not dependent]):
        return any_nonzero(context, value.collect(mask).values())
    if not dependent:
        return in_indices(context, value)
    if factor.mask & ring.indices or not enclose(context, value).excludes_zero():
        raise Vanishing(ring.show(value))
    return True


def require_nonzero(context: Context, value: Value, dependent: Sequence[Symbol]) -> None:
    """For a polynomial in generators that vary, and that may be related in unknown ways."""
    if near := expansion.variables(context, *[symbol.value for symbol in dependent]):
        expansion.leading(context, value, near[0])
        return
    for symbol in dependent:
        if symbol.relation == (2, ONE):  # (-1)^n
            raise Residues(context.ring.show(symbol.args[-1]), 2)
    pair = conjugated(context, value)
    if pair is None or not context.nonzero(pair[1]):
        raise Vanishing(context.ring.show(value))


def any_nonzero(context: Context, coefficients: Iterable[Value]) -> bool:
    """One coefficient without a zero is enough, even if others are not decided."""
    failures: list[Failure] = []
    for coefficient in coefficients:
        try:
            if context.nonzero(coefficient):
                return True
        except Failure as failure:
            failures.append(failure)
    if failures:
        raise failures[0]
    return False


def in_indices(context: Context, value: Value) -> bool:
    indices = context.ring.occurring(value)
    if context.form(value) is not None:
        if value.along() % gcd(*[int(c) for k, c in value.terms().items() if k]):
            return True  # the slopes' common divisor does not divide the constant
        region, form = context.region, context.linear(value - 1)
        return region.entails(form) or not context.holds(value) or context.holds(value - 1)
    if len(indices) == 1:
        terms = {key // indices[0].key: int(c) for key, c in value.terms().items()}
        roots = integer_roots([terms.get(i, 0) for i in range(max(terms) + 1)])
        return all(context.nonzero(indices[0].value - root) for root in reversed(roots))
    for margin in MARGINS:
        used = one_sign(context, value, context.indices, context.region.forms, margin)
        if used is not None and all(context.holds(form) for form in used):
            return True
    raise Unable(f"cannot show that {brief(context.ring.show(value))} has no integer zero")


def one_sign(
    context: Context, value: Value, indices: Sequence[Index], forms: list[Form], margin: int
) -> list[Value] | None:
    """Forms, one for each index, in which the polynomial's coefficients have one sign.

    It has no zero where they are all `>= 0`. Each form takes its index's place, last one first.
    """
    if not indices:
        terms = value.terms()
        return [] if all(c * terms.get(0, 0) > 0 for c in terms.values()) and terms else None
    *earlier, index = indices
    projected = eliminate(forms, index.key)
    parts = value.collect(index.field)
    if list(parts) == [0]:
        return one_sign(context, value, earlier, projected, margin)
    for form in forms:
        if slope := form.get(index.key):
            bound = polynomial(form) - margin
            place = index.value + (index.value - bound) / Value(slope)
            moved = total([part * place ** (key // index.key) for key, part in parts.items()])
            used = one_sign(context, moved, earlier, projected, margin)
            if used is not None:
                return [bound, *used]
    return None


def conjugated(context: Context, value: Value) -> tuple[Value, Value] | None:
    """For `a + b*r` with `r` its latest symbol, a square root: `a - b*r` and their product."""
    root = context.ring.occurring(value)[-1]
    if root.relation is None or root.relation[0] != 2:
        return None
    parts = value.collect(root.field).items()
    conjugate = total([-part * root.value if key else part for key, part in parts])
    norm = context.ring.reduce(value * conjugate)
    return (conjugate, norm) if norm and not norm.mask & root.field else None


def rationalised(context: Context, value: Value) -> Value:
    """`1/value`, without the square roots that are known to be independent constants."""
    ring, result = context.ring, value**-1
    for factor, exponent in value.factors.items():
        if (
            exponent > 0
            and len(factor) > 1
            and not factor.mask & ~(ring.algebraic & ring.independent)
        ):
            single = Value(1, {factor: 1})
            if pair := conjugated(context, single):
                result *= (single * pair[0] * context.invert(pair[1])) ** exponent
    return ring.reduce(result)


def enclose(context: Context, value: Value) -> Disc:
    result = disc(value.number)
    for factor, exponent in value.factors.items():
        whole = Disc(0)
        for key, coefficient in factor:
            term = disc(coefficient)
            for position, power in exponents(key):
                term *= enclose_symbol(context, context.ring.symbols[position]) ** power
            whole += term
        result *= whole**exponent
    return result


def enclose_symbol(context: Context, symbol: Symbol) -> Disc:
    if isinstance(symbol, Constant):
        return quarter_turn() * Disc(0, -2 * UNIT) if symbol.real else Disc(0, UNIT)
    if symbol.enclosed is None:
        raise Unable(f"no enclosure of {context.ring.show(symbol.value)} is known")
    function = symbol.enclosed
    return context.remember((symbol, "disc"), lambda: function(enclose(context, symbol.args[0])))
