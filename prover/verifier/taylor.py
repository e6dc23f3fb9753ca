"""The coefficients of a defined power series, once it is shown that there is exactly one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from math import comb, lcm, perm
from typing import TYPE_CHECKING

from . import expansion
from .algebra import ZERO, Value, ratio, total
from .definitions import Named, Relation
from .failures import MAX_SHIFT, IllDefined, Unable, limit
from .region import rational_roots
from .series import Series
from .symbols import Parameter, SeriesVariable
from .syntax import Node, occurs

if TYPE_CHECKING:
    from .context import Context, Names

Plane = dict[tuple[int, int], Value]  # the coefficient of x^i y^j under (i, j)
Branch = tuple[list[Value], Plane]  # the first coefficients of a root, and the equation of the rest
MAX_CONTACT = 60  # two roots of a polynomial equation have to differ before this power


def coefficients(
    context: Context, named: Named, parameters: tuple[Value, ...]
) -> Callable[[int], Value]:
    def make() -> Callable[[int], Value]:
        names = dict(zip(named.parameters[1:], parameters, strict=True))
        if (formula := named.taylor) is not None:
            return cache(lambda j: context.value(formula, {**names, named.parameters[0]: Value(j)}))
        given = {j: context.value(v, names) * ratio(1, perm(j)) for j, v in named.given.items()}
        inner, inside = context.inside(f"{named}#", names)
        x = inner.near[0]
        if named.equation is None:
            return root_of(inner, named, [x.value, *parameters], given)
        inside = {**inside, named.parameters[0]: x.value}
        return solution_of(inner, named, named.equation, inside, given).__getitem__

    return context.remember((named, parameters, "taylor"), make)


def label(named: Named, order: int) -> str:
    return f"{named}{chr(39) * order}(0)"


def solution_of(
    context: Context, named: Named, equation: Relation, names: Names, given: dict[int, Value]
) -> Series:
    """The coefficient of `x^(m + v)` holds `f[m]` times the indicial polynomial at `m`."""
    x, operator = context.near[0], [ZERO] * (max(equation.terms)[-1] + 1)
    for shift, coefficient in equation.terms.items():
        operator[shift[-1]] = context.value(coefficient, names)
    rest = context.series(context.value(equation.rest, names), x)
    parts = [context.series(coefficient, x) for coefficient in operator]
    require_two_sided(x, named, rest, *parts)
    v, indicial = expansion.indicial(context, operator, x)
    if any(context.nonzero(c) for _, c in rest.up_to(v - 1)):
        raise IllDefined(f"no power series satisfies the equation of {named}")

    def weight(m: int, j: int) -> Value:
        terms = [part.at(m + v - j + i) * perm(j, i) for i, part in enumerate(parts) if i <= j]
        return context.ring.reduce(total(terms))

    def rule(m: int) -> Value:
        lower = [weight(m, j) * series[j] for j in range(m) if series[j]]
        known, lead = total([rest.at(m + v), *lower]), weight(m, m)
        if m in given:
            if context.nonzero(context.ring.reduce(known + lead * given[m])):
                raise IllDefined(
                    f"{label(named, m)} contradicts the equation or the values before it"
                )
            return given[m]
        if context.nonzero(lead):
            return -known * context.invert(lead)
        if context.nonzero(context.ring.reduce(known)):
            raise IllDefined(
                f"no value of {label(named, m)} fits the equation and the values before it"
            )
        raise IllDefined(f"{label(named, m)} needs a value")

    series = Series(context.ring, 0, 1, rule)
    last = max([0, *given, *map(int, expansion.exponent_candidates(context, indicial))])
    limit(last, MAX_SHIFT, "the order of an initial value")
    series[last]  # past it, each coefficient is determined and nothing can contradict it
    return series


def require_two_sided(x: SeriesVariable, named: Named, *parts: Series) -> None:
    if x.one_sided or any(part.whole_grid() > 1 for part in parts):
        raise Unable(f"the equation of {named} has a branch point at 0")


def polynomial_at(context: Context, named: Named, args: Sequence[Value]) -> dict[int, Value]:
    """The coefficients of the polynomial equation, by the power of the unknown."""
    assert named.polynomial is not None
    y = context.ring.variable(Parameter, "#value")
    names = dict(zip(named.parameters, args, strict=True)) | {"#value": y.value}

    def is_other_power(node: Node) -> bool:
        """The unknown is read as generic, so `y^2*y^-1` would pass for `y`, even at `y = 0`."""
        if node.op != "^" or "#value" not in node.free:
            return False
        exponent = context.value(node.args[1], names).rational()
        return not isinstance(exponent, int) or exponent < 0

    if occurs(named.polynomial, is_other_power):
        raise Unable(f"the equation of {named} is not polynomial")
    parts = context.value(named.polynomial, names).collect(y.field)
    return {key // y.key: part for key, part in parts.items()}


def plane_of(context: Context, named: Named, args: Sequence[Value]) -> Plane:
    """The polynomial equation, with its denominators cleared."""
    ring, x, parts = context.ring, context.near[0], polynomial_at(context, named, args)
    require_two_sided(x, named)
    y = ring.variable(Parameter, "#value").value
    scale = total([part * y**j for j, part in parts.items()]).part(-1)
    plane = {
        (key // x.key, j): coefficient
        for j, part in parts.items()
        for key, coefficient in (part * scale).collect(x.field).items()
    }
    if not plane or ring.support(*plane.values()) & x.field:
        raise Unable(f"the equation of {named} is not polynomial in its variable")
    return plane


def simple_roots(
    context: Context, named: Named, plane: Plane, given: dict[int, Value]
) -> list[Branch]:
    """All roots that fit the given values, each followed until it continues in exactly one way."""
    branches: list[Branch] = [([], plane)]
    last = max(given, default=0)
    limit(last, MAX_SHIFT, "the order of an initial value")
    for m in range(MAX_CONTACT + last):
        branches = [
            ([*known, c], stepped(context, rest, c))
            for known, rest in branches
            for c in next_values(context, rest, given.get(m), label(named, m))
        ]
        if not branches:
            raise IllDefined(
                f"no root of the equation of {named} has these values up to {label(named, m)}"
            )
        if m >= last and all(max(edge(context, rest)) == 1 for _, rest in branches):
            return branches
    raise Unable(f"the equation of {named} has a multiple root")


def root_of(
    context: Context, named: Named, args: Sequence[Value], given: dict[int, Value]
) -> Callable[[int], Value]:
    (known, plane), *others = simple_roots(context, named, plane_of(context, named, args), given)
    if others:
        differ = next(m for m, c in enumerate(known) if c != others[0][0][m])
        raise IllDefined(f"{label(named, differ)} needs a value")

    def coefficient(m: int) -> Value:
        nonlocal plane
        while len(known) <= m:
            (value,) = next_values(context, plane, None, label(named, len(known)))
            plane = stepped(context, plane, value)  # if this fails, neither has moved on
            known.append(value)
        return known[m]

    return coefficient


def edge(context: Context, plane: Plane) -> dict[int, Value]:
    """The coefficient of the lowest power of `x`: a polynomial in `y`, truly of its degree."""
    lowest = min(i for i, _ in plane)
    terms = {j: c for (i, j), c in plane.items() if i == lowest}
    if not context.nonzero(terms[max(terms)]):
        raise Unable("the equation degenerates")
    return terms


def next_values(context: Context, plane: Plane, given: Value | None, title: str) -> list[Value]:
    """The possible constant terms of a root `y(x)`."""
    terms = edge(context, plane)
    degree = max(terms)
    if given is not None:
        residue = context.ring.reduce(total([c * given**j for j, c in terms.items()]))
        return [] if context.nonzero(residue) else [given]
    inverse = context.invert(terms[degree])
    monic = [context.ring.reduce(terms.get(j, ZERO) * inverse) for j in range(degree + 1)]
    if degree < 2:
        return [-monic[0]] * degree
    if not any(c.factors for c in monic):
        scale = lcm(*[c.number.denominator for c in monic])
        roots = [Value(r) for r in rational_roots([int(c.number * scale) for c in monic])]
        if sum(multiplicity(monic, root) for root in roots) == degree:
            return roots
    raise IllDefined(f"{title} needs a value")


def multiplicity(polynomial: list[Value], root: Value) -> int:
    shifted = [
        total([c * root ** (j - i) * comb(j, i) for j, c in enumerate(polynomial) if j >= i])
        for i in range(len(polynomial))
    ]
    return next(i for i, c in enumerate(shifted) if c)


def stepped(context: Context, plane: Plane, first: Value) -> Plane:
    """The equation for `y` when the root is `first + x*y`."""
    terms: dict[tuple[int, int], list[Value]] = {}
    for (i, j), coefficient in plane.items():
        for k in range(j + 1):
            terms.setdefault((i + k, k), []).append(coefficient * first ** (j - k) * comb(j, k))
    reduced = {key: context.ring.reduce(total(parts)) for key, parts in terms.items()}
    return {key: value for key, value in reduced.items() if value}
