"""What is known about a subexpression, and the closure theorems for `+ - * /` and integer powers.

An order is the dimension of a space over the rational functions that holds the subexpression and
is closed under every shift and derivative in play. It bounds the annihilator in each variable.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from math import comb, lcm, prod

from prover.language import tree
from prover.language.tree import Expr
from prover.planner.steps import Outside, Step

Order = int | None
# The generators of an algebraic function field, each with its degree.
Radicals = frozenset[tuple[object, int]]

# No search gets this far, so a larger bound is as good as none.
_LARGEST = 10**12


class Kind(IntEnum):
    """Nested classes; up to ALGEBRAIC they are fields."""

    CONSTANT = 0
    RATIONAL = 1
    ALGEBRAIC = 2
    LOGARITHMIC = 3  # its derivative is algebraic
    GENERAL = 4
    UNKNOWN = 5  # it contains the sequence or function that is being defined


@dataclass(slots=True)
class Shape:
    """A subexpression: on each residue class modulo `period`, a quotient of two holonomic objects.

    These have at most the orders `order` and `below`. `degree` is the degree as a polynomial in
    the variables, if it is one.
    """

    rule: str
    node: Expr
    kind: Kind
    order: Order
    variables: frozenset[str] = frozenset()
    children: Sequence[Shape] = ()
    period: int = 1
    below: Order = 1
    degree: int | None = None
    radicals: Radicals = frozenset()
    outside: Outside | None = None

    @property
    def bound(self) -> Order:
        return None if self.outside else times(self.order, self.period)

    @property
    def field_degree(self) -> Order:
        return times(*(degree for _, degree in self.radicals))

    @property
    def is_term(self) -> bool:
        """Whether it is hypergeometric or hyperexponential, so that its inverse is too."""
        return self.order == 1 and self.below == 1

    def blame(self, reason: str) -> Shape:
        """Mark it as outside the class, unless a smaller part already is."""
        self.rule, self.kind, self.order = "outside", Kind.GENERAL, None
        self.outside = self.outside or Outside(self.node, reason)
        return self

    def step(self) -> Step:
        bound = self.bound
        if self.kind <= Kind.RATIONAL and bound is not None:
            rule = "rational function" if self.variables else "constant"
            return Step(rule if self.period == 1 else "residue classes", self.node, bound, ())
        children = tuple([child.step() for child in self.children])
        return Step(self.rule, self.node, bound, children)


def plus(*orders: Order) -> Order:
    total = 0
    for order in orders:
        if order is None:
            return None
        total += order
    return total


def times(*orders: Order) -> Order:
    total = 1
    for order in orders:
        if order is None or (total := total * order) > _LARGEST:
            return None
    return total


def symmetric(order: Order, exponent: int) -> Order:
    """The number of monomials of degree `exponent` in `order` generators."""
    if order is None or order <= 1:
        return order
    if min(order - 1, exponent) > 100 or exponent > _LARGEST:
        return None
    return times(comb(order + exponent - 1, exponent))


def derive(rule: str, node: Expr, parts: Sequence[Shape], order: Order = 1) -> Shape:
    """A shape made from `parts`: it inherits their variables, periods and faults."""
    shape = Shape(rule, node, Kind.GENERAL, order, children=parts)
    for part in parts:
        if part.variables:
            shape.variables = shape.variables | part.variables
        if part.period != 1:
            shape.period = lcm(shape.period, part.period)
        if part.order is None:
            shape.order = None
        if part.outside and not shape.outside:
            shape.outside = part.outside
    if not shape.variables:
        shape.kind, shape.degree = Kind.CONSTANT, 0
    return shape


def add(node: Expr, terms: Sequence[Shape]) -> Shape:
    shape = derive("sum", node, terms)
    shape.kind = max([term.kind for term in terms])
    if shape.kind <= Kind.RATIONAL:
        degrees = [term.degree for term in terms if term.degree is not None]
        shape.degree = max(degrees) if len(degrees) == len(terms) else None
        return shape
    # All the rational terms together span one dimension.
    order: Order = int(any(term.kind <= Kind.RATIONAL for term in terms))
    for term in terms:
        if term.kind > Kind.RATIONAL:
            order = plus(times(order, term.below), times(term.order, shape.below))
            shape.below = times(shape.below, term.below)
    if shape.order is not None:
        shape.order = order
    return _within_field(shape, terms)


def multiply(node: Expr, factors: Sequence[Shape]) -> Shape:
    shape = derive("product", node, factors)
    shape.kind = max([factor.kind for factor in factors])
    if shape.kind <= Kind.RATIONAL:
        shape.degree = plus(*[factor.degree for factor in factors])
        return shape
    shape.order = times(*[factor.order for factor in factors])
    shape.below = times(*[factor.below for factor in factors])
    return _within_field(shape, factors)


def invert(node: Expr, divisor: Shape, is_series: bool) -> Shape:
    shape = derive("reciprocal", node, (divisor,))
    if divisor.kind <= Kind.ALGEBRAIC:
        shape.kind, shape.radicals = divisor.kind, divisor.radicals
        if divisor.order is not None and not divisor.is_term:
            shape.order = divisor.field_degree
    elif is_series and not divisor.is_term:
        shape.rule, shape.order, shape.below = "quotient", divisor.below, divisor.order
    elif not divisor.is_term:
        shape.blame("the divisor is a sequence that is not written as one hypergeometric term")
    return shape


def raise_to(node: Expr, base: Shape, exponent: int) -> Shape:
    """A power whose exponent is an integer that is not negative."""
    shape = derive("power", node, (base,), symmetric(base.order, exponent))
    shape.below = symmetric(base.below, exponent)
    shape.kind = Kind.GENERAL if base.kind == Kind.LOGARITHMIC else base.kind
    shape.degree = times(base.degree, exponent)
    return _within_field(shape, (base,))


def reciprocal(node: Expr) -> Expr:
    return tree.Multiply(node.at, (tree.Number(node.at, "1"), node), (False, True))


def join(radicals: Iterable[Radicals]) -> Radicals:
    return frozenset().union(*radicals)


def _within_field(shape: Shape, parts: Sequence[Shape]) -> Shape:
    """An algebraic function has at most the degree of its field as its order."""
    if Kind.ALGEBRAIC <= shape.kind <= Kind.LOGARITHMIC:
        shape.radicals = join(part.radicals for part in parts)
    if shape.kind == Kind.ALGEBRAIC and shape.order is not None:
        shape.order = min(shape.order, prod(degree for _, degree in shape.radicals))
    return shape
