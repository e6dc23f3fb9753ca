"""The built-in functions whose arguments are more than values: ranges, lists and variables."""

from typing import Any, Literal

from prover.language import tree
from prover.language.linear import linear
from prover.language.names import FORMS
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name, Node, Position
from prover.records import record

# What the parser passes on: tokens, expressions and the forms below.
Parts = list[Any]


@record
class Infinity(Node):
    pass


@record
class Range(Node):
    variable: Name
    lower: Expr
    upper: Expr | None


@record
class Items(Node):
    """A list. Its opening `bracket` tells SymPy's tuples from Mathematica's lists."""

    bracket: str
    items: tuple[Any, ...]


_MISPLACED = {
    Infinity: "`inf` can only be the upper bound of a sum",
    Range: "only `sum`, `product` and `integral` take a range",
    Items: "a list can only be a range, or the parameters of `hyper`",
}


def value(part: Any) -> Expr:
    """`part`, unless it is one of the forms that only some arguments may have."""
    if type(part) in _MISPLACED:
        raise LanguageError("misplaced", part.at, _MISPLACED[type(part)])
    expression: Expr = part
    return expression


def values(parts: Parts | tuple[Any, ...]) -> tuple[Expr, ...]:
    for part in parts:
        if type(part) in _MISPLACED:
            value(part)
    return tuple(parts)


def span(variable: Name, lower: Any, upper: Any) -> Range:
    end = None if isinstance(upper, Infinity) else value(upper)
    return Range(variable.at, variable, value(lower), end)


def call(at: Position, name: str, arguments: Parts, reversible: bool = False) -> Expr:
    """`name(arguments)`; `reversible` says that a range is meant as in Maple."""
    if name not in FORMS:
        if name == "log" and len(arguments) == 2:
            logarithms = tuple(tree.Call(at, name, (part,)) for part in values(arguments))
            return tree.Multiply(at, logarithms, (False, True))
        return tree.Call(at, name, values(arguments))
    match name, arguments:
        case ("sum" | "product" | "integral") as kind, [body, Range() as only]:
            return _ranged(at, kind, value(body), only, reversible)
        case ("sum" | "product" | "integral") as kind, [body, Items() as first, *more] if all(
            isinstance(other, Items) and other.bracket == first.bracket for other in more
        ):
            # SymPy lists the innermost range first, Mathematica the outermost.
            lists, is_sympy = [first, *more], first.bracket == "("
            for items in lists if is_sympy else reversed(lists):
                body = _ranged(at, kind, value(body), _listed(kind, items), is_sympy)
            return value(body)
        case "coeff", [body, Name() as variable, power]:
            return tree.Coeff(at, value(body), variable, value(power))
        case "diff", [body, Name() as variable]:
            return tree.Diff(at, value(body), variable, None)
        case "diff", [body, Items(items=[Name() as variable, order])]:
            return tree.Diff(at, value(body), variable, value(order))
        case "diff", [body, Name() as variable, order]:
            return tree.Diff(at, value(body), variable, value(order))
        case "hyper", [Items() as upper, Items() as lower, argument] if "$" not in (
            upper.bracket,
            lower.bracket,
        ):
            return tree.Hyper(at, values(upper.items), values(lower.items), value(argument))
    raise LanguageError("arguments", at, f"`{name}` is written {FORMS[name]}")


def _ranged(
    at: Position,
    kind: Literal["sum", "product", "integral"],
    body: Expr,
    over: Range,
    reversible: bool,
) -> Expr:
    if over.upper is None and kind != "sum":
        raise LanguageError("misplaced", over.at, _MISPLACED[Infinity])
    reversible = reversible and kind != "integral"
    return tree.Ranged(at, kind, body, over.variable, over.lower, over.upper, reversible)


def _listed(kind: str, items: Items) -> Range:
    is_iterator = items.bracket == "{" and kind != "integral"
    match items.items:
        case [Name() as variable, lower, upper]:
            pass
        case [Name() as variable, upper] if is_iterator:
            lower = tree.Number(items.at, "1")
        case [Name() as variable, lower, upper, step] if is_iterator:
            if step != tree.Number(items.at, "1"):
                message = f"a range has no step; let `{variable.name}` count the terms instead"
                raise LanguageError("arguments", step.at, message)
        case _:
            raise LanguageError("arguments", items.at, f"`{kind}` is written {FORMS[kind]}")
    # Mathematica stops at the last integer below a bound such as n/2.
    if is_iterator and _is_fractional(upper):
        upper = tree.Call(upper.at, "floor", (upper,))
    return span(variable, lower, upper)


def _is_fractional(bound: Any) -> bool:
    if type(bound) in _MISPLACED or not tree.is_shallow(bound):
        return False
    form = linear(bound)
    return form is not None and not form.is_integral
