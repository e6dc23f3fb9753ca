"""Where a sum runs out, since a binomial or a reciprocal factorial in it becomes 0."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from prover.language import tree
from prover.language.linear import Linear, linear
from prover.language.oeis.nodes import mapped, minus, solved
from prover.language.tree import Expr


def bounded(node: tree.Ranged) -> Expr:
    """For a sum with no upper bound."""
    return replace(node, upper=solved(end, node.variable.name)) if (end := _end(node)) else node


def narrowed(node: Expr) -> Expr:
    """With each sum ended where it runs out, if for large `n` that is before its bound."""
    if not isinstance(node, tree.Ranged):
        return mapped(node, narrowed)
    node = replace(node, body=narrowed(node.body))
    if node.kind == "sum" and node.upper and (upper := linear(node.upper)) and (end := _end(node)):
        slope = Fraction(end.coefficients.get("n", 0), -end.coefficients[node.variable.name])
        if 0 < slope < upper.coefficients.get("n", 0):
            return bounded(node)
    return node


def _end(node: tree.Ranged) -> Linear | None:
    """Of the forms that must not be negative, the one that falls fastest."""
    name = node.variable.name
    forms = [form for part in _non_negative(node.body) if (form := linear(part))]
    falling = [form for form in forms if form.is_integral and form.coefficients.get(name, 0) < 0]
    return min(falling, key=lambda form: form.coefficients[name], default=None)


def _non_negative(node: Expr, divided: bool = False) -> Iterator[Expr]:
    match node:
        case tree.Multiply():
            for factor, below in zip(node.factors, node.divided, strict=True):
                yield from _non_negative(factor, divided != below)
        case tree.Power(exponent=tree.Number()):
            yield from _non_negative(node.base, divided)
        case tree.Call(name="binomial", arguments=(top, bottom)) if not divided:
            yield from (bottom, minus(top, bottom))
        case tree.Call(name="factorial") if divided:
            yield from node.arguments
