"""Build and rewrite the small trees that a translation needs."""

from collections.abc import Callable
from dataclasses import replace

from prover.language import tree
from prover.language.linear import Linear, Rational
from prover.language.tree import Expr

AT = tree.Position(1, 1)
X, N, ONE = tree.Name(AT, "x"), tree.Name(AT, "n"), tree.Number(AT, "1")


def call(name: str, *arguments: Expr) -> tree.Call:
    return tree.Call(AT, name, arguments)


def number(value: int) -> Expr:
    digits = tree.Number(AT, str(abs(value)))
    return tree.Negate(AT, digits) if value < 0 else digits


def minus(left: Expr, right: Expr) -> Expr:
    return tree.Add(AT, (left, right), (False, True))


def times(*factors: Expr) -> Expr:
    kept = tuple(factor for factor in factors if factor != ONE) or (ONE,)
    return kept[0] if len(kept) == 1 else tree.Multiply(AT, kept, (False,) * len(kept))


def power(base: Expr, exponent: int) -> Expr:
    return base if exponent == 1 or base == ONE else tree.Power(AT, base, number(exponent))


def from_linear(form: Linear) -> Expr:
    """For integer coefficients."""
    terms: list[tuple[Expr, Rational]] = [
        (tree.Name(AT, name), factor) for name, factor in form.coefficients.items()
    ]
    terms.sort(key=lambda term: term[1] < 0)
    if form.constant or not terms:
        terms.append((ONE, form.constant))
    first, *rest = (times(number(abs(int(factor))), node) for node, factor in terms)
    first = tree.Negate(AT, first) if terms[0][1] < 0 else first
    signs = (False, *(factor < 0 for _, factor in terms[1:]))
    return tree.Add(AT, (first, *rest), signs) if rest else first


def rounded(function: str, node: Expr, divisor: int) -> Expr:
    """The `floor` or `ceiling` of a quotient."""
    if divisor == 1:
        return node
    return call(function, tree.Multiply(AT, (node, number(divisor)), (False, True)))


def solved(form: Linear, name: str, rounding: str = "floor") -> Expr:
    """The value of `name` at which a form that falls with it reaches 0."""
    rest = from_linear(Linear(form.constant, without(form, name)))
    return rounded(rounding, rest, int(-form.coefficients[name]))


def without(form: Linear, name: str) -> dict[str, Rational]:
    return {other: factor for other, factor in form.coefficients.items() if other != name}


def mentions(node: Expr, name: str) -> bool:
    return any(isinstance(part, tree.Call) and part.name == name for part in tree.walk(node))


def mapped(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """With each operand changed. A node that names a variable is left as it is."""

    def each(nodes: tuple[Expr, ...]) -> tuple[Expr, ...]:
        return tuple(map(change, nodes))

    match node:
        case tree.Call():
            return replace(node, arguments=each(node.arguments))
        case tree.Add():
            return replace(node, terms=each(node.terms))
        case tree.Multiply():
            return replace(node, factors=each(node.factors))
        case tree.Negate():
            return replace(node, operand=change(node.operand))
        case tree.Power():
            return tree.Power(AT, change(node.base), change(node.exponent))
        case tree.Hyper():
            return tree.Hyper(AT, each(node.upper), each(node.lower), change(node.argument))
    return node
