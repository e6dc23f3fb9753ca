"""Closure steps for sums, products, integrals, coefficients and derivatives."""

from prover.language import tree
from prover.language.linear import integer, linear
from prover.language.printer import show
from prover.planner.context import Context
from prover.planner.shapes import Kind, Order, Shape, derive, plus, symmetric, times

_QUOTIENT = "it is taken of a quotient of series, whose denominator cannot be cleared"


def ranged(context: Context, node: tree.Ranged, body: Shape, ends: list[Shape]) -> Shape:
    if node.kind == "integral":
        return _integral(context, node, body, ends[-1])
    lower, upper = integer(node.lower), integer(node.upper) if node.upper else None
    if lower is not None and upper is not None:
        return _finite(node, body, max(upper - lower + 1, 1))
    shape = _bind(node, body, ends)
    if node.upper is None:
        shape.rule, shape.order = "infinite sum", None
        if not context.has_series(shape):
            shape.blame(
                "an infinite sum must be a formal series in a variable of `near` or `coeff`, "
                "or have finitely many terms that are not 0"
            )
    elif node.kind == "sum":
        shape.rule, shape.order = _sum(node, body, ends)
    else:
        shape.rule = "partial product"
        if body.kind > Kind.ALGEBRAIC:
            shape.blame("the factors of the product are not rational functions")
        elif body.kind == Kind.ALGEBRAIC or body.variables - {node.variable.name}:
            shape.order = None
    if body.below != 1 and not shape.outside:
        shape.blame(_QUOTIENT)
    for end in ends:
        context.require_linear(shape, end, "a bound", integer=True)
        form = linear(end.node)
        if form and not form.is_integral and form.coefficients.keys() <= context.indices:
            rounded, bound = "floor" if end.node is node.upper else "ceiling", show(end.node)
            shape.blame(f"the bound {bound} is not always an integer; write {rounded}({bound})")
    if node.kind == "product":
        shape.period *= body.period
    if not shape.variables:
        shape.order = None
    return shape


def coefficient(context: Context, node: tree.Coeff, body: Shape, power: Shape) -> Shape:
    shape = _bind(node, body, [power])
    shape.rule, shape.order = "coefficient", None
    if not power.variables:
        _forgive(shape, node)
        return shape
    if body.below != 1:
        shape.blame(_QUOTIENT)
    context.require_linear(shape, power, "the power", integer=False)
    return shape


def derivative(context: Context, node: tree.Diff, body: Shape, order: Shape | None) -> Shape:
    shape = derive("derivative", node, (body, order) if order else (body,), body.order)
    count = integer(order.node) if order else 1
    if count is None or count < 0:
        shape.order = None
        if order:
            context.require_linear(shape, order, "the order of the derivative", integer=True)
        return shape
    shape.children = (body,)
    if body.kind <= Kind.ALGEBRAIC or body.kind == Kind.UNKNOWN:
        shape.kind, shape.radicals, shape.degree = body.kind, body.radicals, body.degree
    if node.variable.name in context.series:
        shape.order = times(body.order, symmetric(body.below, count))
        shape.below = symmetric(body.below, count + 1)
    elif body.kind > Kind.RATIONAL:
        # Differentiating the annihilator by a parameter brings in every lower derivative.
        shape.rule = "derivative by a parameter"
        shape.order = times(body.order, count + 1) if body.below == 1 else None
        shape.below = 1 if body.below == 1 else None
    return shape


def _bind(node: tree.Ranged | tree.Coeff, body: Shape, ends: list[Shape]) -> Shape:
    shape = derive("", node, ends)
    shape.variables |= body.variables - {node.variable.name}
    if shape.variables:
        shape.kind, shape.degree = Kind.GENERAL, None
    if body.order is None:
        shape.order = None
    shape.outside = body.outside or shape.outside
    shape.children = (body,)
    return shape


def _forgive(shape: Shape, node: tree.Ranged | tree.Coeff) -> None:
    """Finitely many terms or coefficients need not be holonomic in the bound variable."""
    if shape.outside and node.variable.name in tree.free_names(shape.outside.node):
        shape.outside = None


def _finite(node: tree.Ranged, body: Shape, count: int) -> Shape:
    shape = _bind(node, body, [])
    shape.rule = f"finite {node.kind}"
    _forgive(shape, node)
    if not shape.variables:
        return shape
    shape.period = body.period
    if body.kind <= Kind.RATIONAL:
        shape.kind = Kind.RATIONAL
    elif body.below != 1:
        shape.order = shape.below = None
    elif node.kind == "sum":
        shape.order = times(body.order, count)
    elif not body.is_term:
        shape.order = times(*[body.order] * count) if count < 64 else None
    return shape


def _sum(node: tree.Ranged, body: Shape, ends: list[Shape]) -> tuple[str, Order]:
    own = {node.variable.name}
    moving = max(sum(bool(end.variables) for end in ends), 1)
    if body.variables <= own:
        return "partial sum", times(plus(body.bound, 1), moving)
    if not _splits(body, own):
        return "definite sum", None
    # Of A(k)*B(n), B is pulled out: the order is (a + 1)*b, at most twice that of the summand.
    return "partial sum", times(2, body.bound, body.period, moving)


def _splits(shape: Shape, own: set[str]) -> bool:
    """Whether it is a factor in the variables `own` alone times a factor free of them."""
    if shape.variables <= own or own.isdisjoint(shape.variables):
        return True
    if isinstance(shape.node, tree.Ranged) and shape.rule == "partial sum":
        ends = set().union(*map(tree.free_names, tree.children(shape.node)[1:]))
        if not (ends <= own or ends.isdisjoint(own)):
            return False
    elif shape.rule not in ("product", "reciprocal", "negation", "power"):
        return False
    return all(_splits(child, own) for child in shape.children)


def _integral(context: Context, node: tree.Ranged, body: Shape, upper: Shape) -> Shape:
    shape = _bind(node, body, [upper])
    shape.rule = "integral"
    if integer(node.lower) != 0 or not (context.has_series(upper) or integer(upper.node) == 0):
        return shape.blame("an integral must run from 0 to a series that vanishes at 0")
    if body.below != 1:
        return shape.blame(_QUOTIENT)
    if upper.kind > Kind.ALGEBRAIC:
        return shape.blame("the upper bound is not an algebraic function")
    if body.variables - {node.variable.name} or context.has_index(upper):
        shape.order = None
        return shape
    shape.order = times(shape.order, plus(body.order, 1), upper.field_degree)
    if body.kind <= Kind.ALGEBRAIC and upper.variables and (degree := body.field_degree):
        shape.kind, shape.radicals = Kind.LOGARITHMIC, upper.radicals | {(node, degree)}
    return shape
