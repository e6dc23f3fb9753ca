"""Expressions that are linear in their names, with rational coefficients."""

from collections.abc import Callable
from fractions import Fraction

from prover.language import tree
from prover.records import record

Rational = int | Fraction
Atom = Callable[[tree.Expr], str | None]

# Powers are folded only while they stay small, so that 9^9^9 costs nothing.
_POWER_BITS = 100_000


@record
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


def linear(node: tree.Expr, atom: Atom | None = None) -> Linear | None:
    """`node` as a linear form, or None if it is not written as one.

    `atom` may give a name to a part that is not linear, which then counts as a variable.
    """
    form = None
    match node:
        case tree.Number():
            return Linear(node.value, {})
        case tree.Name():
            return Linear(0, {node.name: 1})
        case tree.Add():
            form = _sum(node, atom)
        case tree.Multiply():
            form = _product(node, atom)
        case tree.Negate():
            form = linear(node.operand, atom)
            form = form and form.scaled(-1)
        case tree.Power():
            form = _power(node)
    if form is None and atom and (name := atom(node)):
        return Linear(0, {name: 1})
    return form


def rational(node: tree.Expr) -> Rational | None:
    """The value of `node` if it is arithmetic on numbers."""
    form = linear(node)
    return None if form is None or form.coefficients else form.constant


def integer(node: tree.Expr) -> int | None:
    """The value of `node` if it is arithmetic on numbers and comes to an integer."""
    value = rational(node)
    return None if value is None or value.denominator != 1 else int(value)


def _sum(node: tree.Add, atom: Atom | None) -> Linear | None:
    constant: Rational = 0
    terms: dict[str, Rational] = {}
    for term, subtracted in zip(node.terms, node.subtracted, strict=True):
        if (form := linear(term, atom)) is None:
            return None
        sign = -1 if subtracted else 1
        constant += sign * form.constant
        for name, coefficient in form.coefficients.items():
            terms[name] = terms.get(name, 0) + sign * coefficient
    return Linear(constant, {name: c for name, c in terms.items() if c})


def _product(node: tree.Multiply, atom: Atom | None) -> Linear | None:
    result = Linear(1, {})
    for factor, divided in zip(node.factors, node.divided, strict=True):
        if (form := linear(factor, atom)) is None:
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
