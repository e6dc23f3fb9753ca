"""Coefficients, derivatives, integrals and infinite sums."""

from __future__ import annotations

from typing import TYPE_CHECKING

from flint import fmpq

from prover.engine.numeric import poles, scalars, series
from prover.engine.numeric.scalars import ZERO, Scalar, UnsureError
from prover.engine.numeric.series import Element, Ring, Series, with_ring
from prover.engine.numeric.special import vanishing
from prover.language import tree
from prover.language.linear import Rational, linear

if TYPE_CHECKING:
    from prover.engine.numeric.evaluator import Environment, Evaluator


def coefficient(evaluator: Evaluator, node: tree.Coeff, names: Environment) -> Scalar:
    power = evaluator.element(node.power, names)
    if not isinstance(power, fmpq):
        raise UnsureError
    variable = node.variable.name
    # Shifts of one generating function are equal nodes, and share one expansion.
    used = evaluator.depends(node.body) - {variable}
    key = evaluator.key((variable, node.body), used, names)

    def read(expansion: Series) -> Scalar:
        place = power * expansion.ring.ramification
        found = expansion[int(place.floor())]
        return found if place.q == 1 else ZERO

    def expand(ring: Ring) -> Scalar:
        expansion = ring.lift(evaluator.element(node.body, {**names, variable: ring.variable}))
        found = read(expansion)
        if key:
            evaluator.expansions[key] = expansion
        return found

    known = evaluator.expansions.get(key)
    if known and (known.end is None or power * known.ring.ramification < known.end):
        return read(known)
    return with_ring(evaluator.context, max(int(power.ceil()), 0) * 5 // 4 + 6, expand)


def derivative(evaluator: Evaluator, node: tree.Diff, names: Environment) -> Element:
    order = poles.integer(evaluator.value(node.order, names)) if node.order else 1
    if scalars.count(order) < 0:
        raise UnsureError
    variable = node.variable.name
    point = names[variable]
    if isinstance(point, Series):
        others = evaluator.depends(node.body) - {variable}
        if point is not point.ring.variable or _ring(others, names):
            raise UnsureError
        result = evaluator.element(node.body, names)
        for _ in range(order):
            evaluator.context.tick()
            result = point.ring.lift(result).derivative()
        return result

    def taylor(ring: Ring) -> Scalar:
        moved = {**names, variable: series.add(point, ring.variable)}
        expansion = ring.lift(evaluator.element(node.body, moved))
        if expansion.start < 0 or ring.ramification > 1:
            raise UnsureError
        return expansion[order] * scalars.factorial(order)

    return with_ring(evaluator.context, order + 2, taylor)


def integral(
    evaluator: Evaluator, node: tree.Ranged, lower: Element, upper: Element, names: Environment
) -> Element:
    if poles.integer(lower) != 0 or not isinstance(upper, Series):
        raise UnsureError
    end = vanishing(upper)

    def antiderivative(ring: Ring) -> Series:
        body = evaluator.element(node.body, {**names, node.variable.name: ring.variable})
        return ring.lift(ring.lift(body).integral())

    context = evaluator.context
    inner = with_ring(context, end.ring.precision, antiderivative)
    root = end.ring.lift(series.power(context, end, fmpq(1, inner.ring.ramification)))
    terms = [inner[inner.start + k] for k in range(inner.known)]
    return series.multiply(series.power(context, root, fmpq(inner.start)), root.substituted(terms))


def infinite_sum(evaluator: Evaluator, node: tree.Ranged, names: Environment) -> Element:
    """The sum up to where the form of the summand shows that the rest is of higher order."""
    index = node.variable.name
    first = poles.integer(evaluator.value(node.lower, names))
    inner = {**names, index: fmpq(first)}
    ring = _ring(evaluator.depends(node.body), inner)
    if ring is None:
        raise UnsureError
    slope, offset = _lowest_power(evaluator, node.body, index, inner, exactly=False)
    if slope <= 0:
        raise UnsureError
    length = scalars.count(int((ring.precision / slope).ceil()))
    total: Element = ring.unknown(int((offset + slope * length).floor()))
    for k in range(first, first + length):
        evaluator.context.tick()
        inner[index] = fmpq(k)
        total = series.add(total, evaluator.element(node.body, inner))
    return total


def _ring(used: frozenset[str], names: Environment) -> Ring | None:
    rings = {value.ring for name in used if isinstance(value := names[name], Series)}
    if len(rings) > 1:
        raise UnsureError
    return rings.pop() if rings else None


def _lowest_power(
    evaluator: Evaluator, node: tree.Expr, index: str, names: Environment, exactly: bool
) -> tuple[fmpq, fmpq]:
    """`(a, b)` such that, `j` steps of `index` on, `node` starts at `t^(a*j + b)` or later.

    With `exactly` it starts right there, unless it is zero, so that one can divide by it.
    """
    used = evaluator.depends(node)
    if _ring(used, names) is None:
        return ZERO, ZERO
    if index not in used:
        return ZERO, _valuation(evaluator.value(node, names))
    match node:
        case tree.Negate():
            return _lowest_power(evaluator, node.operand, index, names, exactly)
        case tree.Add() if not exactly:
            parts = [_lowest_power(evaluator, term, index, names, False) for term in node.terms]
            return min(slope for slope, _ in parts), min(offset for _, offset in parts)
        case tree.Multiply():
            slope, offset = ZERO, ZERO
            for factor, divided in zip(node.factors, node.divided, strict=True):
                a, b = _lowest_power(evaluator, factor, index, names, exactly or divided)
                slope, offset = (slope - a, offset - b) if divided else (slope + a, offset + b)
            return slope, offset
        case tree.Power() if index not in evaluator.depends(node.base):
            valuation = _valuation(evaluator.value(node.base, names))
            exponent, form = evaluator.element(node.exponent, names), linear(node.exponent)
            if form and isinstance(exponent, fmpq):
                return valuation * _exact(form.coefficients.get(index, 0)), valuation * exponent
    raise UnsureError


def _valuation(value: poles.Value) -> fmpq:
    if isinstance(value, poles.Pole):
        raise UnsureError
    return fmpq(value.valuation if isinstance(value, Series) else 0)


def _exact(value: Rational) -> fmpq:
    return fmpq(value.numerator, value.denominator)
