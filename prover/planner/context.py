"""The variables in play, the algebraic constants met so far, and linear arguments."""

from math import lcm

from prover.language import tree
from prover.language.linear import linear, rational
from prover.language.printer import show_name
from prover.language.tree import Expr
from prover.planner.shapes import Order, Shape, times

# The name of the part of a linear form that is constant but not a rational number.
_CLOSED_FORM = "a closed form"


class Context:
    def __init__(self, indices: set[str], series: set[str]) -> None:
        self.indices = indices
        self.series = series
        self._algebraic: dict[object, int] = {}

    def has_index(self, shape: Shape) -> bool:
        return not self.indices.isdisjoint(shape.variables)

    def has_series(self, shape: Shape) -> bool:
        return not self.series.isdisjoint(shape.variables)

    def adjoin(self, key: object, degree: int) -> None:
        """Record an algebraic constant; roots under one key lie in one radical extension."""
        if degree > 1:
            self._algebraic[key] = lcm(self._algebraic.get(key, 1), degree)

    @property
    def degree(self) -> Order:
        return times(*self._algebraic.values())

    def require_linear(self, shape: Shape, argument: Shape, what: str, integer: bool) -> None:
        """Blame `shape` unless `argument` has rational slopes; else account for its residues.

        An `integer` argument must also be free of parameters.
        """
        form = linear(argument.node, self._atom)
        if form is None or (argument.degree or 0) > 1:
            if argument.degree == 1:
                shape.blame(f"in {what}, the factor of an index is not a rational number")
            else:
                shape.blame(f"{what} is not linear in the indices")
            return
        slopes = 1
        for name, coefficient in form.coefficients.items():
            if name in self.indices or name.startswith("floor "):
                slopes = lcm(slopes, coefficient.denominator)
            elif integer and (name := name.partition(":")[0]) != _CLOSED_FORM:
                hint = "" if name in self.series else "; an index belongs in the `for` clause"
                shape.blame(f"{what} depends on `{show_name(name)}`, which is not an integer{hint}")
                return
        shape.period = lcm(shape.period, argument.period * slopes)

    def _atom(self, node: Expr) -> str | None:
        """A name of its own for a constant or a floor, so that no two of them cancel."""
        names = tree.free_names(node)
        if self.indices.isdisjoint(names):
            return f"{min(names, default=_CLOSED_FORM)}:{id(node)}"
        if isinstance(node, tree.Call) and node.name in ("floor", "ceiling"):
            return f"floor {id(node)}"
        return None


def denominator(node: Expr) -> int:
    """A common denominator of the rational coefficients written in `node`."""
    match node:
        case tree.Add() | tree.Negate():
            return lcm(*map(denominator, tree.children(node)))
        case tree.Multiply():
            result = 1
            for factor, divided in zip(node.factors, node.divided, strict=True):
                result *= _content(factor) if divided else denominator(factor)
            return result
        case tree.Power():
            return (rational(node) or 1).denominator
    return 1


def _content(divisor: Expr) -> int:
    if isinstance(divisor, tree.Multiply) and rational(divisor) is None:
        result = 1
        for factor in divisor.factors:
            result *= _content(factor)
        return result
    return abs((rational(divisor) or 1).numerator)
