"""Expressions that are linear in their names, with rational coefficients."""

from dataclasses import dataclass
from fractions import Fraction

from prover.language import tree

Rational = int | Fraction

# Powers are folded only while they stay small, so that 9^9^9 costs nothing.
_POWER_BITS = 100_000


@dataclass(slots=True)
class Linear:
    """`constant + sum(coefficient * name)`, with no zero coefficient."""

    constant: Rational
    coefficients: dict[str, Rational]

    def scaled(self, factor: Rational) -> "Linear":
        terms = {name: c * factor for name, c in self.coefficients.items()} if factor else {}
        return Linear(self.constant * factor, terms)

    @property
    def is_integral(self) -> bool:
        return all(c.denominator == 1 for c in (self.constant, *self.coefficients.values()))


def linear(node: tree.Expr) -> Linear | None:
    """`node` as a linear form, or None if it is not written as one."""
    match node:
        case tree.Number():
            return Linear(node.value, {})
        case tree.Name():
            return Linear(0, {node.name: 1})
        case tree.Add():
            return _sum(node)
        case tree.Multiply():
            return _product(node)
        case tree.Negate():
            operand = linear(node.operand)
            return operand and operand.scaled(-1)
        case tree.Power():
            return _power(node)
    return None


def rational(node: tree.Expr) -> Rational | None:
    """The value of `node` if it is arithmetic on numbers."""
    form = linear(node)
    return None if form is None or form.coefficients else form.constant


def integer(node: tree.Expr) -> int | None:
    """The value of `node` if it is arithmetic on numbers and comes to an integer."""
    value = rational(node)
    return None if value is None or value.denominator != 1 else int(value)


def _sum(node: tree.Add) -> Linear | None:
    constant: Rational = 0
    terms: dict[str, Rational] = {}
    for term, subtracted in zip(node.terms, node.subtracted, strict=True):
        if (form := linear(term)) is None:
            return None
        sign = -1 if subtracted else 1
        constant += sign * form.constant
        for name, coefficient in form.coefficients.items():
            terms[name] = terms.get(name, 0) + sign * coefficient
    return Linear(constant, {name: c for name, c in terms.items() if c})


def _product(node: tree.Multiply) -> Linear | None:
    result = Linear(1, {})
    for factor, divided in zip(node.factors, node.divided, strict=True):
        if (form := linear(factor)) is None:
            return None
        if form.coefficients:
            if divided or result.coefficients:
                return None
            result = form.scaled(result.constant)
        elif divided and not form.constant:
            return None
        else:
            result = result.scaled(1 / Fraction(form.constant) if divided else form.constant)
    return result


def _power(node: tree.Power) -> Linear | None:
    base = rational(node.base)
    exponent = None if base is None else integer(node.exponent)
    if base is None or exponent is None or (base == 0 and exponent < 0):
        return None
    if abs(exponent) * (base.numerator * base.denominator).bit_length() > _POWER_BITS:
        return None
    return Linear(Fraction(base) ** exponent, {})
