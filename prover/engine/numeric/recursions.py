"""The terms of a `sequence` and the Taylor coefficients of a `function`.

Only what the equation and the values force is computed. A faulty definition is not a difference,
so it ends in `UnsureError`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import perm
from typing import TYPE_CHECKING

from flint import fmpq

from prover.engine.numeric import poles, scalars
from prover.engine.numeric.scalars import ONE, ZERO, Scalar, UndefinedError, UnsureError
from prover.engine.numeric.series import (
    Element,
    Ring,
    Series,
    add,
    divide,
    multiply,
    subtract,
    with_ring,
)
from prover.engine.numeric.special import vanishing
from prover.language import Recursion, tree

if TYPE_CHECKING:
    from prover.engine.numeric.evaluator import Environment, Evaluator


def value(
    evaluator: Evaluator,
    recursion: Recursion,
    primes: int,
    arguments: Sequence[Element],
    outer: Environment,
) -> Element:
    names = {name: outer[name] for name in recursion.free}
    for name, argument in zip(recursion.parameters, arguments[1:], strict=True):
        # A copy, so that `diff` never takes a parameter for the series variable itself.
        names[name] = multiply(argument, ONE)
    definition = _Definition(evaluator, recursion, names)
    first = arguments[0]
    if recursion.kind == "sequence" and poles.integer(first) < min(recursion.values):
        raise UndefinedError
    try:
        if recursion.kind == "sequence":
            return definition.term(poles.integer(first))
        return definition.derivative(primes, first)
    except UndefinedError:
        raise UnsureError from None


class _Definition:
    def __init__(self, evaluator: Evaluator, recursion: Recursion, names: Environment) -> None:
        self._evaluator = evaluator
        self._recursion = recursion
        self._names = names

    def _residual(self, at: Element, unknown: Callable[[tree.Call, Element], Element]) -> Element:
        """LHS - RHS of the equation, with `unknown` in place of what is being defined."""
        evaluator, recursion = self._evaluator, self._recursion
        names = {**self._names, recursion.variable: at}
        evaluator.unknowns[recursion.name] = unknown
        try:
            left = evaluator.element(recursion.equation.left, names)
            return subtract(left, evaluator.element(recursion.equation.right, names))
        finally:
            del evaluator.unknowns[recursion.name]

    def term(self, index: int) -> Element:
        evaluator, recursion = self._evaluator, self._recursion
        key = evaluator.key(recursion.name, self._names, self._names)
        terms = evaluator.sequences.setdefault(key, []) if key else []
        start = min(recursion.values)
        for n in range(start + len(terms), index + 1):
            evaluator.context.tick()
            if n in recursion.values:
                terms.append(evaluator.element(recursion.values[n], self._names))
            else:
                terms.append(self._next_term(start, terms))
        return terms[index - start]

    def _next_term(self, start: int, terms: list[Element]) -> Element:
        def residual(trial: Scalar) -> Element:
            def unknown(_: tree.Call, index: Element) -> Element:
                place = poles.integer(index) - start
                if place < 0:
                    raise UnsureError
                return terms[place] if place < len(terms) else trial

            return self._residual(fmpq(start + len(terms) - self._recursion.orders[-1]), unknown)

        rest = residual(ZERO)
        return divide(rest, subtract(rest, residual(ONE)))

    def derivative(self, primes: int, argument: Element) -> Element:
        recursion = self._recursion
        for side in recursion.equation.left, recursion.equation.right:
            if any(isinstance(node, tree.Diff) for node in tree.walk(side)):
                raise UnsureError
        if isinstance(argument, Series):
            argument = vanishing(argument)
        elif not scalars.is_zero(argument):
            raise UnsureError
        given = {
            k: poles.scalar(self._evaluator.value(node, self._names)) / scalars.factorial(k)
            for k, node in recursion.values.items()
        }
        needed = primes + (argument.taylor_length() if isinstance(argument, Series) else 1)
        length = max(needed, max(given, default=0) + 1)
        solve = self._solve_linear if recursion.degree == 1 else self._solve_algebraic
        precision = length + len(given) + recursion.orders[-1] + 2
        terms = with_ring(self._evaluator.context, precision, lambda r: solve(r, given, length))
        terms = [terms[k] * perm(k, primes) for k in range(primes, needed)]
        return argument.substituted(terms) if isinstance(argument, Series) else terms[0]

    def _with_derivatives(self, ring: Ring, values: dict[int, Scalar]) -> Element:
        result = self._residual(ring.variable, lambda call, _: values.get(call.primes, ZERO))
        if ring.lift(result).ring.ramification > 1:
            raise UnsureError
        return result

    def _solve_linear(self, ring: Ring, given: dict[int, Scalar], length: int) -> list[Scalar]:
        rest = self._with_derivatives(ring, {})
        operator = {}
        for order in self._recursion.orders:
            factor = subtract(self._with_derivatives(ring, {order: ONE}), rest)
            if isinstance(factor, Series) or not scalars.is_zero(factor):
                operator[order] = ring.lift(factor)
        # The operator maps x^n to multiples of x^(n + shift) and higher powers.
        shift = min((p.valuation - order for order, p in operator.items()), default=None)
        forcing = ring.lift(rest)
        if shift is None or not all(map(scalars.is_zero, _below(forcing, shift))):
            raise UnsureError

        def entry(row: int, n: int) -> Scalar:
            total: Scalar = ZERO
            for order, p in operator.items():
                total = total + p[row + shift - n + order] * perm(n, order)
            return total

        terms: list[Scalar] = []
        for n in range(length):
            ring.context.tick()
            total = forcing[n + shift]
            for earlier, term in enumerate(terms):
                total = total + entry(n, earlier) * term
            terms.append(_forced(entry(n, n), total, given.get(n)))
        return terms

    def _solve_algebraic(self, ring: Ring, given: dict[int, Scalar], length: int) -> list[Scalar]:
        """Hensel lifting, from enough given values to single out a simple root."""
        polynomial = self._polynomial(ring)
        slope = [multiply(c, fmpq(k)) for k, c in enumerate(polynomial)][1:]
        lowest = min(ring.lift(c).start for c in polynomial)
        terms: list[Scalar] = []
        while len(terms) in given:
            terms.append(given[len(terms)])
        tangent = ring.lift(_horner(slope, ring.make(0, terms, None)))
        shift = tangent.valuation
        if len(terms) <= shift - lowest:
            raise UnsureError
        for n in range(len(terms), length):
            residual = ring.lift(_horner(polynomial, ring.make(0, terms, None)))
            if any(map(scalars.is_nonzero, _below(residual, n + shift))):
                raise UnsureError
            terms.append(_forced(tangent.lead, residual[n + shift], given.get(n)))
        return terms

    def _polynomial(self, ring: Ring) -> list[Element]:
        """The equation's coefficients in the unknown, by Newton interpolation at 0, 1, 2, ..."""
        degree = scalars.count(self._recursion.degree)
        values = [self._with_derivatives(ring, {0: fmpq(y)}) for y in range(degree + 1)]
        for level in range(1, degree + 1):
            ring.context.tick()
            for k in range(degree, level - 1, -1):
                values[k] = divide(subtract(values[k], values[k - 1]), fmpq(level))
        for level in range(degree - 1, -1, -1):
            ring.context.tick()
            for k in range(level, degree):
                values[k] = subtract(values[k], multiply(values[k + 1], fmpq(level)))
        return values


def _below(series: Series, power: int) -> list[Scalar]:
    return series.terms[: max(power - series.start, 0)]


def _horner(coefficients: Sequence[Element], point: Element) -> Element:
    total: Element = ZERO
    for coefficient in reversed(coefficients):
        total = add(multiply(total, point), coefficient)
    return total


def _forced(factor: Scalar, rest: Scalar, given: Scalar | None) -> Scalar:
    """The `c` with `factor*c + rest = 0`; a given one must not contradict that."""
    if given is None:
        return -rest * scalars.inverse(factor)
    if scalars.is_nonzero(factor * given + rest):
        raise UnsureError
    return given
