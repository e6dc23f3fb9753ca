"""The bounds of a sum or product, from the ways in which its range is written."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from prover.language import tree
from prover.language.linear import Linear, linear
from prover.language.oeis.formula import NotUnderstoodError
from prover.language.oeis.nodes import AT, ONE, call, from_linear, minus, solved, without
from prover.language.tree import Expr

_INFINITE = ("inf", "infinity", "oo")


class Span(NamedTuple):
    """`sides` joined by `relations`, as in `0 <= k <= n` or, with `..` for one, `k = 0..n`."""

    sides: tuple[Expr, ...]
    relations: tuple[str, ...]


class _Range(NamedTuple):
    variable: tree.Name
    lower: Expr
    upper: Expr | None = None


def ranged(name: str, body: Expr, spans: Sequence[Span | Expr]) -> Expr:
    """A `sum` or `product` for each variable of the spans, the first outermost."""
    kind: Literal["sum", "product"] = "sum" if name == "sum" else "product"
    for variable, lower, upper in reversed(_ranges(spans)):
        if _is_fraction(lower):
            lower = call("floor", lower)
        if isinstance(upper, tree.Name) and upper.name.lower() in _INFINITE:
            upper = None
        if upper and _is_fraction(upper):
            upper = call("floor", upper)
        body = tree.Ranged(AT, kind, body, variable, lower, upper)
    return body


def _ranges(spans: Sequence[Span | Expr]) -> list[_Range]:
    ranges: list[_Range] = []
    limits: list[Span] = []
    listed: list[tree.Name] = []  # as `i` in `i, j >= 0`
    for span in spans:
        match span:
            case tree.Name():
                listed.append(span)
            case Span((tree.Name() as variable, low, high), ("=", "..")):
                ranges.append(_Range(variable, low, high))
            case Span((_, _, _, *_), relations) if set(relations) <= {"<", "<="}:
                ranges += _chained(span)
            case Span((tree.Name() as variable, low), (">=" | ">" as relation,)):
                shared = [*(name for name in listed if name != variable), variable]
                ranges += [_Range(name, _moved(low, relation)) for name in shared]
                listed = []
            case Span(_, ("<=" | "<" | "=",)):
                limits.append(span)
            case _:
                raise NotUnderstoodError("the range of a sum or product is not understood")
    variables = [each.variable for each in ranges]
    if not ranges or len(limits) > 1 or len({*variables, *listed}) != len(variables):
        raise NotUnderstoodError("the range of a sum or product is not understood")
    return _limited(ranges, limits[0]) if limits else ranges


def _chained(span: Span) -> Iterator[_Range]:
    """As in `0 <= i < j <= n`: each variable runs from the one before it to the last side."""
    *lower, high = span.sides
    high = _moved(high, span.relations[-1], down=True)
    for low, relation, variable in zip(lower, span.relations, lower[1:], strict=False):
        if not isinstance(variable, tree.Name):
            raise NotUnderstoodError("the range of a sum or product is not understood")
        yield _Range(variable, _moved(low, relation), high)


def _limited(ranges: list[_Range], limit: Span) -> list[_Range]:
    """Under one linear condition such as `i + 2*j <= n`, on variables with lower bounds only."""
    (left, right), (relation,) = limit
    slack = linear(minus(_moved(right, relation, down=True), left))
    steps = [-slack.coefficients.get(each.variable.name, 0) if slack else 0 for each in ranges]
    lowest = [each.lower.value for each in ranges if isinstance(each.lower, tree.Number)]
    is_plain = len(lowest) == len(ranges) and not any(each.upper for each in ranges)
    if not slack or not slack.is_integral or min(steps) <= 0 or not is_plain:
        raise NotUnderstoodError("the condition of a sum or product is not understood")
    found: list[_Range] = []
    # The innermost variable is one with the least step, which keeps its bounds simple.
    for step, each, low in sorted(zip(steps, ranges, lowest, strict=True), key=lambda s: s[0]):
        name = each.variable.name
        each = each._replace(upper=solved(slack, name))
        if relation == "=" and not found:
            each = each._replace(lower=solved(slack, name, "ceiling"))
        found.append(each)
        slack = Linear(slack.constant - step * low, without(slack, name))
    return found[::-1]


def _moved(bound: Expr, relation: str, down: bool = False) -> Expr:
    """The integer bound that says the same with `<=` or `>=`. An upper one is moved `down`."""
    if _is_fraction(bound):
        bound = call("floor" if down == ("=" in relation) else "ceiling", bound)
    if "=" in relation or (isinstance(bound, tree.Name) and bound.name.lower() in _INFINITE):
        return bound
    moved = tree.Add(AT, (bound, ONE), (False, down))
    return from_linear(form) if (form := linear(moved)) and form.is_integral else moved


def _is_fraction(node: Expr) -> bool:
    if isinstance(node, tree.Multiply) and any(node.divided):
        return True
    return not isinstance(node, tree.Call) and any(map(_is_fraction, tree.children(node)))
