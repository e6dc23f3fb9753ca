"""Closure steps for named sequences and functions."""

from collections.abc import Sequence

from prover.language import tree
from prover.language.linear import integer, linear
from prover.language.tree import Call, Name
from prover.planner.context import Context, denominator
from prover.planner.powers import square_root
from prover.planner.shapes import Kind, Order, Shape, derive, plus, raise_to, symmetric, times

_TERMS = frozenset({"factorial", "gamma", "binomial", "rf", "ff"})
_SEQUENCES = {"fibonacci": 2, "lucas": 2, "catalan": 1, "subfactorial": 2, "factorial2": 1}
_POLYNOMIALS = frozenset(
    {"legendre", "chebyshevt", "chebyshevu", "hermite", "laguerre"}
    | {"assoc_laguerre", "gegenbauer", "jacobi"}
)
# The orders of the numerator and the denominator.
_EXPONENTIAL = {
    "exp": (1, 1),
    **dict.fromkeys(("sin", "cos", "sinh", "cosh"), (2, 1)),
    **dict.fromkeys(("tan", "cot", "tanh"), (2, 2)),
    **dict.fromkeys(("sec", "csc"), (1, 2)),
}
# The degree of the derivative, an algebraic function.
_LOGARITHMIC = {"log": 1, "atan": 1, "atanh": 1, "asin": 2, "acos": 2, "asinh": 2}
_SPECIAL = {
    **dict.fromkeys(("erf", "erfi", "airyai", "airybi", "elliptic_k", "elliptic_e"), 2),
    "Si": 3,
}


def built_in(context: Context, node: Call, arguments: Sequence[Shape]) -> Shape:
    name, last = node.name, arguments[-1]
    if name in _TERMS:
        return _term(context, node, arguments)
    if name in _SEQUENCES:
        shape = sequence(context, node, arguments, _SEQUENCES[name])
        if name == "factorial2" and shape.variables:
            shape.period *= 2
        return shape
    if name in _POLYNOMIALS:
        return _polynomial(context, node, arguments)
    if name in _EXPONENTIAL:
        return _exponential(context, node, last)
    if name in _LOGARITHMIC:
        return _logarithmic(context, node, last)
    if name in _SPECIAL:
        return series(context, node, arguments, _SPECIAL[name])
    if name == "sqrt":
        return square_root(context, node, last)
    if name == "harmonic":
        return _harmonic(context, node, arguments)
    if name == "polylog":
        return _polylog(context, node, arguments)
    if name in ("floor", "ceiling"):
        return _rounded(context, node, last)
    return _contiguous(context, series(context, node, arguments, 2), arguments[:1])  # Bessel


def hyper(context: Context, node: tree.Hyper, arguments: Sequence[Shape]) -> Shape:
    parameters, last = arguments[:-1], arguments[-1]
    if any(map(context.has_index, parameters)) and not context.has_series(last):
        shape = derive("definite sum", node, arguments, None)
        return _contiguous(context, shape, parameters)
    if context.has_index(last) and any((integer(a) or 1) < 0 for a in node.upper):
        return derive("finite sum", node, arguments, None)
    shape = series(context, node, arguments, max(len(node.upper), len(node.lower) + 1))
    if any(parameter.variables for parameter in parameters):
        shape.order = None
    return _contiguous(context, shape, parameters)


def sequence(context: Context, node: Call, arguments: Sequence[Shape], order: Order) -> Shape:
    """A sequence in its first argument: the primitive itself, a shift or a subsequence."""
    index = arguments[0]
    shape = derive("sequence", node, arguments, order if index.variables else 1)
    context.require_linear(shape, index, "the index", integer=True)
    if shape.outside:
        return shape
    shape.children = ()
    if index.variables and not isinstance(index.node, Name):
        variable = Name(node.at, min(index.variables))
        primitive = Call(node.at, node.name, (variable, *node.arguments[1:]))
        shape.children = (Shape("sequence", primitive, Kind.GENERAL, order),)
        terms = index.node.terms if isinstance(index.node, tree.Add) else ()
        is_shift = [t for t in terms if not isinstance(t, tree.Number)] == [variable]
        shape.rule = "shift" if is_shift else "subsequence"
    return shape


def series(
    context: Context,
    node: Call | tree.Hyper,
    arguments: Sequence[Shape],
    order: Order,
    place: int = -1,
    inner_kind: Kind = Kind.ALGEBRAIC,
) -> Shape:
    """A series in the argument at `place`: the primitive itself or a composition."""
    inner = arguments[place]
    shape = derive("series", node, arguments, order)
    if not shape.variables:
        shape.order = shape.order and 1
    elif context.has_index(inner) and not context.has_series(inner):
        shape.blame("a function that has no recurrence in this argument is applied to an index")
    elif inner.kind > inner_kind:
        shape.blame("the inner function is not algebraic")
    elif not shape.outside:
        shape.children = ()
        shape.order = None if context.has_index(inner) else times(shape.order, inner.field_degree)
        if inner.variables and not isinstance(inner.node, Name):
            variable = Name(node.at, min(inner.variables & context.series))
            primitive = Shape("series", _with_argument(node, place, variable), Kind.GENERAL, order)
            shape.rule, shape.children = "composition", (primitive, inner)
    return shape


def _with_argument(node: Call | tree.Hyper, place: int, variable: Name) -> tree.Expr:
    if isinstance(node, tree.Hyper):
        return tree.Hyper(node.at, node.upper, node.lower, variable)
    arguments = list(node.arguments)
    arguments[place] = variable
    return Call(node.at, node.name, tuple(arguments), node.primes)


def _contiguous(context: Context, shape: Shape, parameters: Sequence[Shape]) -> Shape:
    """Integer shifts of a hypergeometric function's parameters stay in one space."""
    for parameter in parameters:
        if context.has_series(parameter):
            shape.blame("a parameter of the function depends on a series variable")
        elif parameter.variables:
            context.require_linear(shape, parameter, "a parameter", integer=False)
    return shape


def _rounded(context: Context, node: Call, argument: Shape) -> Shape:
    shape = derive("residue classes", node, (argument,))
    shape.kind, shape.degree = min(argument.kind, Kind.RATIONAL), argument.degree
    context.require_linear(shape, argument, "the argument", integer=True)
    return shape


def _term(context: Context, node: Call, arguments: Sequence[Shape]) -> Shape:
    top = arguments[0]
    length = integer(node.arguments[1]) if len(arguments) == 2 else None
    if length is not None and length >= 0 and top.variables:
        shape = raise_to(node, top, length)
        if top.kind > Kind.RATIONAL:  # a polynomial in `top`, with its lower powers
            shape.order = symmetric(plus(top.order, top.below), length)
        return shape
    shape = derive("hypergeometric term", node, arguments)
    if context.has_series(arguments[-1]):
        return shape.blame("the gamma function of a series variable is not holonomic")
    if context.has_series(top):
        shape.order = None  # a polynomial whose degree grows with an index
    for argument in arguments:
        if argument.variables and not context.has_series(argument):
            context.require_linear(shape, argument, "an argument", integer=False)
    if not shape.outside:
        shape.children = ()
    return shape


def _harmonic(context: Context, node: Call, arguments: Sequence[Shape]) -> Shape:
    shape = sequence(context, node, arguments, 2)
    if len(arguments) == 2 and integer(node.arguments[1]) is None:
        if arguments[0].variables and tree.free_names(node.arguments[1]):
            return shape.blame("the order of a harmonic number is not a fixed integer")
        if arguments[0].variables and denominator(node.arguments[1]) > 1:
            return shape.blame("the order of a harmonic number is not an integer")
        shape.order = None
    return shape


def _polynomial(context: Context, node: Call, arguments: Sequence[Shape]) -> Shape:
    index, *parameters, point = arguments
    shape = sequence(context, node, arguments, 2)
    if shape.outside or not shape.variables:
        return shape
    if not index.variables:
        if all(argument.kind <= Kind.RATIONAL for argument in arguments):
            shape.kind = Kind.RATIONAL
        else:
            shape.order = None
        return shape
    if context.has_index(point):
        return shape.blame("both the degree and the argument depend on an index")
    if point.kind > Kind.ALGEBRAIC or any(map(context.has_series, parameters)):
        shape.order = None  # the recurrence in the degree still holds
        return shape
    shape.order = times(shape.order, point.field_degree)
    return _contiguous(context, shape, parameters)


def _polylog(context: Context, node: Call, arguments: Sequence[Shape]) -> Shape:
    weight = integer(node.arguments[0])
    shape = series(context, node, arguments, None if weight is None else max(weight, 0) + 1)
    if weight is None and shape.variables:
        shape.blame("the order of a polylogarithm is not a fixed integer")
    return shape


def _exponential(context: Context, node: Call, inner: Shape) -> Shape:
    order, below = _EXPONENTIAL[node.name]
    if context.has_series(inner):
        shape = series(context, node, (inner,), order, inner_kind=Kind.LOGARITHMIC)
        if below != 1 and not shape.outside:
            shape.rule, shape.below = "quotient", times(below, inner.field_degree)
        elif inner.kind == Kind.LOGARITHMIC and not shape.outside and (degree := _undone(node)):
            shape.kind, shape.radicals = Kind.ALGEBRAIC, inner.radicals | {(node, degree)}
        return shape
    # At a multiple of pi or of a logarithm the value is a root; sine and cosine add a square root.
    is_plain = node.name == "exp" and "pi" not in tree.free_names(inner.node)
    context.adjoin(("angle", inner.node), denominator(inner.node) * (1 if is_plain else 2))
    if not inner.variables:
        return derive("constant", node, (inner,))
    shape = derive("sequence", node, (inner,), order)
    if inner.degree is None or inner.degree > 1:
        return shape.blame("the argument is not linear in the indices")
    if below != 1:
        return shape.blame("it is a quotient of two sequences that are not hypergeometric")
    shape.children = ()
    return shape


def _undone(node: Call) -> Order:
    """The degree of an algebraic function such as `sin(asin(u)/3)` over its inner functions."""
    circular = node.name in ("sin", "cos")
    inverses = ("asin", "acos", "atan") if circular else ("asinh", "atanh", "log")

    def atom(part: tree.Expr) -> str | None:
        if not (isinstance(part, Call) and part.name in inverses):
            return None
        calls = (below for below in tree.walk(part.arguments[0]) if isinstance(below, Call))
        return f":{id(part)}" if all(call.name == "sqrt" for call in calls) else None

    form = linear(node.arguments[0], atom)
    if not form or form.constant or not all(name.startswith(":") for name in form.coefficients):
        return None
    return times(*[4 * slope.denominator for slope in form.coefficients.values()])


def _logarithmic(context: Context, node: Call, inner: Shape) -> Shape:
    is_log_of_term = node.name == "log" and inner.is_term
    inner_kind = Kind.GENERAL if is_log_of_term else Kind.ALGEBRAIC
    shape = series(context, node, (inner,), 2, inner_kind=inner_kind)
    if shape.variables and not shape.outside:
        shape.kind, shape.radicals = Kind.LOGARITHMIC, inner.radicals
        if _LOGARITHMIC[node.name] > 1:
            shape.radicals |= {(node, _LOGARITHMIC[node.name])}
    return shape
