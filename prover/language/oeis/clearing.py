"""Clear an equation of roots of its unknown and divisions by it, which a definition cannot have.

The result follows from the equation. So if it has one solution with the listed first terms, that
is the solution of the equation.
"""

from dataclasses import replace

from prover.language import tree
from prover.language.linear import integer, rational
from prover.language.oeis.nodes import ONE, mentions, power, times
from prover.language.printer import show
from prover.language.tree import Expr


def cleared(left: Expr, right: Expr, unknown: str) -> str:
    match right:
        case tree.Call(name="sqrt", arguments=(radicand,)) if mentions(radicand, unknown):
            left, right = power(left, 2), radicand
        case tree.Power() if mentions(right.base, unknown) and (p := rational(right.exponent)):
            left, right = power(left, p.denominator), power(right.base, p.numerator)
    (a, b), (c, d) = _fraction(left, unknown), _fraction(right, unknown)
    return f"{show(times(a, d))} = {show(times(c, b))}"


def _fraction(node: Expr, unknown: str) -> tuple[Expr, Expr]:
    if not mentions(node, unknown):
        return node, ONE
    match node:
        case tree.Negate():
            top, bottom = _fraction(node.operand, unknown)
            return replace(node, operand=top), bottom
        case tree.Power() if exponent := integer(node.exponent):
            top, bottom = (power(part, abs(exponent)) for part in _fraction(node.base, unknown))
            return (top, bottom) if exponent > 0 else (bottom, top)
        case tree.Multiply():
            parts = [_fraction(factor, unknown) for factor in node.factors]
            parts = [(b, a) if d else (a, b) for (a, b), d in zip(parts, node.divided, strict=True)]
            return times(*(top for top, _ in parts)), times(*(bottom for _, bottom in parts))
        case tree.Add():
            parts = [_fraction(term, unknown) for term in node.terms]
            bottoms = list(dict.fromkeys(bottom for _, bottom in parts))
            tops = (times(top, *(b for b in bottoms if b != own)) for top, own in parts)
            return replace(node, terms=tuple(tops)), times(*bottoms)
    return node, ONE
