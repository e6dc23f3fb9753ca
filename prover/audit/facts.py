"""Ask the verifier's normal form for the values and domains that a proof mentions."""

from collections.abc import Sequence

from prover.audit.model import Math, math
from prover.audit.tidy import linear_form, tidy
from prover.verifier.algebra import Value
from prover.verifier.failures import Failure
from prover.verifier.goals import Goal
from prover.verifier.parser import Equation, Parser
from prover.verifier.syntax import Node, constant, name, number

_LONGEST_VALUE = 4000  # characters; nobody reads more


def parsed(text: str) -> Node:
    return Parser(text).all(Parser.expression)


def call(title: str, *args: Node, primes: int = 0) -> Node:
    return Node("call", (title, primes), *args) if args else name(title)


def written(equation: Equation) -> Math:
    """An equation and its domain, exactly as they were written."""
    parts: list[Node | str] = [equation.left, "=", equation.right]
    for i, (larger, smaller) in enumerate(equation.bounds):
        parts += ["," if i else "for", larger, ">=", smaller]
    for i, variable in enumerate(equation.near):
        parts += ["," if i else "near", name(variable), "=", number(0)]
    return Math(parts)


def formula(goal: Goal, value: Value, unknown: str = "s") -> Node | None:
    """The value as a formula, unless it is too long. `unknown` names an indicial variable."""
    text = goal.ring.show(goal.ring.reduce(value)).replace("#s", unknown)
    try:
        return tidy(parsed(text), goal.indices) if len(text) <= _LONGEST_VALUE else None
    except Failure:
        return None


def value(goal: Goal, node: Node, exponents: Sequence[Node] = ()) -> Node | None:
    """The normal form of `node` or of a coefficient, if it has one on the goal's whole domain."""
    try:
        context = goal.context()
        result = context.value(node)
        for variable, exponent in zip(context.near, exponents, strict=False):
            result = context.series(result, variable).at(constant(exponent))
        return formula(goal, result)
    except Failure:
        return None


def is_empty(goal: Goal) -> bool:
    return goal.context().region.is_empty()


def domain(goal: Goal) -> Math:
    """The strongest inequalities of a domain with points, each solved for its last index."""
    context = goal.context()
    bounds: dict[tuple[int, int], tuple[list[Node], list[Node]]] = {}
    for form in context.region.forms:
        slopes = {index.name: form[index.key] for index in context.indices if index.key in form}
        last, slope = slopes.popitem()
        sign = -1 if slope > 0 else 1
        bound = linear_form({key: sign * c for key, c in (slopes | {"": form[0]}).items()})
        key = goal.indices.index(last), abs(slope)
        bounds.setdefault(key, ([], []))[slope < 0].append(bound)
    parts: list[Node | str] = []
    for (position, slope), (lows, highs) in sorted(bounds.items()):
        index = linear_form({goal.indices[position]: slope})
        if lows and highs:
            low, high = lows.pop(), highs.pop()
            parts += [",", index, "=", low] if low == high else [",", low, "<=", index, "<=", high]
        for relation, ends in ((">=", lows), ("<=", highs)):
            parts += [part for end in ends for part in (",", index, relation, end)]
    return Math(parts[1:])


def on_domain(goal: Goal, left: Node, right: Node) -> Math:
    """`left = right`, for the points of the goal."""
    where = () if is_empty(goal) else domain(goal)
    return math(left, "=", right, *(("for", *where) if where else ()))


def stated(goal: Goal) -> Math:
    return on_domain(goal, tidy(goal.left), tidy(goal.right))
