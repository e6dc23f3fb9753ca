"""The rules that move a linear combination under a sum or under a coefficient."""

from __future__ import annotations

from .context import Context
from .document import Fields
from .failures import MAX_SHIFT, Invalid, limit, require
from .goals import Goal
from .parser import Parser, parse
from .rules import Subgoals
from .syntax import Node, added, linear, name, number, substitute


def new_variable(goal: Goal, text: str) -> str:
    variable = parse(text, Parser.word)
    taken = added([goal.left, goal.right, *goal.domain]).free | {*goal.indices, *goal.near}
    require(variable not in taken, f"{variable} is already in use")
    return variable


def under_derivatives(node: Node) -> Node:
    return under_derivatives(node.args[0]) if node.op == "diff" else node


def summand(node: Node, place: Node) -> Node:
    """The body of a sum or coefficient at `place`, under the derivatives that the node has."""
    if node.op == "diff":
        return Node("diff", None, summand(node.args[0], place), *node.args[1:])
    return substitute(node.args[0], {node.head: place})


def require_derivatives(context: Context, node: Node) -> None:
    """They have to make sense even if the sum has no term to show it."""
    if node.op == "diff":
        context.value(Node("diff", None, number(1), *node.args[1:]))
        require_derivatives(context, node.args[0])


def require_range(context: Context, low: Node, high: Node) -> None:
    length = context.integer(context.value(high)) - context.integer(context.value(low)) + 1
    require(context.region.entails(context.linear(length)), f"{low}..{high} may run backwards")


def telescope(goal: Goal, step: Fields) -> Subgoals:
    """Cuts the ranges of the sums on the left into pieces that telescope, and gaps that stay."""
    pairs, rest = linear(goal.left, lambda node: under_derivatives(node).op in ("sum", "series"))
    context, variable = goal.context(), new_variable(goal, step.text("index"))
    k, boundary = name(variable), [rest]
    sums = [under_derivatives(node) for _, node in pairs]
    for _, node in pairs:
        require_derivatives(context, node)
    starts: list[Node] | None = [node.args[1] for node in sums]

    def keep_gaps(starts: list[Node], ends: list[Node]) -> None:
        for (c, node), low, high in zip(pairs, starts, ends, strict=True):
            require_range(context, low, high)
            boundary.append(c * Node("sum", variable, summand(node, k), low, high))

    for i, data in enumerate(step.items("pieces"), 1):
        piece = Fields(data)
        index, first, last = parse(piece.text("range"), Parser.range)
        stride = piece.integer("stride") if "stride" in piece.data else 1
        limit(stride, MAX_SHIFT, "a stride")
        if starts is None or index != variable or stride < 1:
            raise Invalid(f"piece {i} does not continue the range of {variable}")
        low = goal.resolve(first)
        antidifference = goal.formula(piece.text("antidifference"), variable)
        domain, q = [k - low], number(stride)
        require(variable not in low.free, f"{low} depends on {variable}")
        context.integer(context.value(low))
        keep_gaps(starts, [q * low - 1] * len(pairs))
        boundary.append(-substitute(antidifference, {variable: low}))
        if last is None:
            require(all(node.op == "series" for node in sums), "a finite sum ends before inf")
            context.value(goal.left)
            context.value(Node("series", variable, antidifference, low))  # so it tends to 0
            starts = None
        else:
            high = goal.resolve(last)
            require(variable not in high.free, f"{high} depends on {variable}")
            require_range(context, low, high)
            boundary.append(substitute(antidifference, {variable: high + 1}))
            domain.append(high - k)
            starts = [q * (high + 1)] * len(pairs)
        places = [k] if stride == 1 else [q * k + r for r in range(stride)]
        terms = added(c * summand(node, place) for c, node in pairs for place in places)
        difference = substitute(antidifference, {variable: k + 1}) - antidifference
        inner = goal.where(*domain)._replace(
            left=terms, right=difference, indices=(*goal.indices, variable)
        )
        yield f"piece {i}", inner, piece.take("step")
        piece.finish()
    if starts is not None:
        require(all(node.op == "sum" for node in sums), "an infinite sum has no infinite piece")
        keep_gaps(starts, [node.args[2] for node in sums])
    yield "boundary", goal._replace(left=added(boundary)), step.take("boundary")


def coefficients(goal: Goal, step: Fields) -> Subgoals:
    """The coefficient of `x^N` in `x*G' - N*G` is 0."""
    pairs, rest = linear(goal.left, lambda node: under_derivatives(node).op == "coeff")
    context, variable = goal.context(), new_variable(goal, step.text("variable"))
    x, power = name(variable), goal.formula(step.text("exponent"))
    primitive, terms = goal.formula(step.text("antiderivative"), variable), []
    for c, node in pairs:
        require_derivatives(context, node)
        own = under_derivatives(node).args[1]
        for exponent in (power, own):
            context.integer(context.value(exponent))
        terms.append(c * x ** (power - own) * summand(node, x))
    require(variable not in power.free, f"{power} depends on {variable}")
    remainder = goal.formula(step.text("remainder"), variable)
    exact = x * Node("diff", None, primitive, x, number(1)) - power * primitive + remainder
    inner = goal._replace(left=added(terms), right=exact, near=(variable, *goal.near))
    yield "step", inner, step.take("step")
    left = rest + Node("coeff", variable, remainder, power)
    yield "boundary", goal._replace(left=left), step.take("boundary")
