"""Closure steps for `base^exponent`."""

from fractions import Fraction

from prover.language import tree
from prover.language.linear import Rational, integer, linear, rational
from prover.language.tree import Expr
from prover.planner.context import Context, denominator
from prover.planner.shapes import Kind, Shape, derive, invert, raise_to, reciprocal, times

_ONE_HALF = Fraction(1, 2)


def power(context: Context, node: Expr, base: Shape, exponent: Shape) -> Shape:
    if context.has_series(exponent):
        return _series_exponent(context, node, base, exponent)
    if exponent.variables:
        return _index_exponent(context, node, base, exponent)
    if (value := rational(exponent.node)) is not None:
        return _rational_exponent(context, node, base, value)
    shape = derive("symbolic power", node, (base, exponent))
    if not base.variables:
        context.adjoin(base.node, denominator(exponent.node))
    elif not tree.free_names(exponent.node):
        shape.order = None  # an exponent such as 3! may well be an integer
    else:
        _fractional(context, shape, base)
    return shape


def square_root(context: Context, node: Expr, base: Shape) -> Shape:
    return _rational_exponent(context, node, base, _ONE_HALF)


def _rational_exponent(context: Context, node: Expr, base: Shape, value: Rational) -> Shape:
    if value.denominator == 1:
        if value >= 0:
            return raise_to(node, base, int(value))
        if value == -1:
            return invert(node, base, context.has_series(base))
        inverse = invert(reciprocal(base.node), base, context.has_series(base))
        return raise_to(node, inverse, -int(value))
    shape = derive("radical", node, (base,))
    if not base.variables:
        context.adjoin(base.node, value.denominator)
        return shape
    if base.kind <= Kind.ALGEBRAIC:
        shape.kind = Kind.ALGEBRAIC
        shape.radicals = base.radicals | {(base.node, value.denominator)}
    _fractional(context, shape, base)
    return shape


def _fractional(context: Context, shape: Shape, base: Shape) -> None:
    """`y = u^a` satisfies `y' = a*(u'/u)*y`, which is of order one over the field of `u'/u`."""
    if not context.has_series(base):
        shape.blame("a sequence is raised to a power that is not an integer")
    elif isinstance(base.node, tree.Call) and base.node.name == "exp":
        shape.order = base.order
    elif not (base.is_term or base.kind <= Kind.ALGEBRAIC):
        shape.blame("a series that is not algebraic is raised to a power that is not an integer")
    elif context.has_index(base):
        shape.order = None
    elif not base.is_term:
        shape.order = times(shape.order, base.field_degree)


def _index_exponent(context: Context, node: Expr, base: Shape, exponent: Shape) -> Shape:
    shape = derive("geometric term", node, (base, exponent))
    is_sign = integer(base.node) == -1
    if context.has_index(base):
        return shape.blame("both the base and the exponent depend on an index")
    if exponent.degree is None or exponent.degree > 1:
        if not (is_sign and exponent.degree):
            return shape.blame("the exponent is not linear in the indices")
        shape.order = None  # -1 to a polynomial is periodic
    roots = denominator(exponent.node)
    form = linear(exponent.node)
    if not base.variables:
        context.adjoin(base.node, roots)
        shape.children = ()
        if is_sign and form and form.is_integral and context.indices >= form.coefficients.keys():
            # Its square is 1, so that a sum with it can be inverted.
            shape.kind, shape.radicals = Kind.ALGEBRAIC, frozenset({(node, 2)})
    elif base.kind <= Kind.ALGEBRAIC:
        shape.order = times(shape.order, base.field_degree, roots) if form else None
    elif base.is_term:
        shape.order = None
    else:
        shape.blame("a series that is not algebraic is raised to a power that depends on an index")
    return shape


def _series_exponent(context: Context, node: Expr, base: Shape, exponent: Shape) -> Shape:
    shape = derive("composition", node, (base, exponent))
    if context.has_series(base):
        return shape.blame("both the base and the exponent depend on a series variable")
    if exponent.kind > Kind.LOGARITHMIC:
        return shape.blame("the exponent is not an algebraic function")
    shape.order = None if context.has_index(shape) else times(shape.order, exponent.field_degree)
    return shape
