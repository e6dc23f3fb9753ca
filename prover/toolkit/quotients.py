"""Rational functions: their arithmetic, and reading one from a formula."""

from __future__ import annotations

from fractions import Fraction
from math import comb, prod
from typing import Any, TypeAlias

from flint import fmpq

from prover.algebra.field import Field, Poly, bare, show
from prover.language import printer, tree
from prover.language.names import CONSTANTS
from prover.verifier.failures import room

# An `fmpq`, a `Ratio`, or the image of one as an `nmod`: all have the four operations.
Scalar: TypeAlias = Any
Term: TypeAlias = int | Fraction | str  # a formula, unless it is rational

_LARGEST_POWER = 10**7  # in bits, about


class Ratio:
    """A quotient of polynomials in lowest terms, with the attribute names of `fmpq`."""

    def __init__(self, p: Poly, q: Poly) -> None:
        if not q:
            raise ZeroDivisionError
        common = p.gcd(q) if q.leading_coefficient() > 0 else -p.gcd(q)
        self.p, self.q = p / common, q / common

    def __bool__(self) -> bool:
        return bool(self.p)

    def __neg__(self) -> Ratio:
        return Ratio(-self.p, self.q)

    def __add__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            return Ratio(self.p + other * self.q, self.q)
        return Ratio(self.p * other.q + other.p * self.q, self.q * other.q)

    def __sub__(self, other: Ratio) -> Ratio:
        return self + -other

    def __mul__(self, other: Ratio | Poly | int) -> Ratio:
        if isinstance(other, Ratio):
            return Ratio(self.p * other.p, self.q * other.q)
        return Ratio(self.p * other, self.q)

    def __truediv__(self, other: Ratio | Poly | int) -> Ratio:
        if isinstance(other, Ratio):
            return Ratio(self.p * other.q, self.q * other.p)
        return Ratio(self.p, self.q * other)

    def __pow__(self, exponent: int) -> Ratio:
        p, q = (self.p, self.q) if exponent >= 0 else (self.q, self.p)
        return Ratio(p ** abs(exponent), q ** abs(exponent))

    def number(self) -> fmpq | None:
        if self.p.is_constant() and self.q.is_constant():
            return fmpq(self.p.leading_coefficient(), self.q.leading_coefficient())
        return None

    def __str__(self) -> str:
        if (number := self.number()) is not None:
            return str(number)
        with room():  # for integers of thousands of digits
            return bare(show(self.p, self.q))


def scalar(value: Ratio, field: Field) -> Scalar:
    """Of a value that is free of the variable: an `fmpq`, if the field has no parameters."""
    return value if len(field.variables) > 1 else value.number()


def as_term(value: Scalar) -> Term:
    number = value.number() if isinstance(value, Ratio) else value
    if number is None:
        return str(value)
    return int(number.p) if number.q == 1 else Fraction(int(number.p), int(number.q))


def quotient(node: tree.Expr, field: Field) -> Ratio:
    """The field has all the names of the formula."""
    try:
        return _quotient(node, field)
    except ZeroDivisionError:
        raise ValueError(f"`{printer.show(node)}` divides by zero") from None


def _quotient(node: tree.Expr, field: Field) -> Ratio:
    match node:
        case tree.Number():
            return Ratio(field.one * node.value, field.one)
        case tree.Name() if node.name not in CONSTANTS:
            return Ratio(field.variables[field.context.variable_to_index(node.name)], field.one)
        case tree.Negate():
            return -_quotient(node.operand, field)
        case tree.Add():
            total = Ratio(field.zero, field.one)
            for term, subtracted in zip(node.terms, node.subtracted, strict=True):
                part = _quotient(term, field)
                total = total - part if subtracted else total + part
            return total
        case tree.Multiply():
            total = Ratio(field.one, field.one)
            for factor, divided in zip(node.factors, node.divided, strict=True):
                part = _quotient(factor, field)
                total = total / part if divided else total * part
            return total
        case tree.Power():
            exponent = _quotient(node.exponent, field).number()
            if exponent is not None and exponent.q == 1:
                base, power = _quotient(node.base, field), int(exponent.p)
                if max(_size(base.p, abs(power)), _size(base.q, abs(power))) > _LARGEST_POWER:
                    raise ValueError(f"`{printer.show(node)}` is too large a power")
                return base**power
    raise ValueError(f"`{printer.show(node)}` is not a rational function over the rationals")


def _size(poly: Poly, power: int) -> int:
    bits = power * sum(abs(int(c)) for c in poly.coeffs()).bit_length()
    if len(poly) < 2 or bits > _LARGEST_POWER:
        return bits
    dense = prod(power * int(degree) + 1 for degree in poly.degrees())
    return bits * min(dense, comb(power + len(poly) - 1, power))
