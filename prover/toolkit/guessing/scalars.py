"""The terms as exact field elements: rational numbers, or rational functions of parameters."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, count
from numbers import Rational
from typing import Any, TypeAlias

from flint import fmpq, fmpz

from prover.algebra.field import Field, Poly, bare, show
from prover.language import names, parser, tree
from prover.language.problems import LanguageError

# An `fmpq`, a `Ratio`, or the image of one as an `nmod`: all have the four operations.
Scalar: TypeAlias = Any

_FRACTION = re.compile(r"\s*(?:\+|(-))?([0-9]+)(?:/([0-9]+))?\s*")
_LARGEST_POWER = 10_000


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

    def __mul__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            return Ratio(self.p * other, self.q)
        return Ratio(self.p * other.p, self.q * other.q)

    def __truediv__(self, other: Ratio | int) -> Ratio:
        if isinstance(other, int):
            return Ratio(self.p, self.q * other)
        return Ratio(self.p * other.q, self.q * other.p)

    def __pow__(self, exponent: int) -> Ratio:
        p, q = (self.p, self.q) if exponent >= 0 else (self.q, self.p)
        return Ratio(p ** abs(exponent), q ** abs(exponent))

    def __str__(self) -> str:
        return bare(show(self.p, self.q))


@dataclass(frozen=True)
class Terms:
    """`values[0]` has the index `offset`. The field's names are the index and the parameters."""

    values: list[Scalar]
    offset: int
    field: Field

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(self.field.context.names()[1:])

    def scalar(self, poly: Poly) -> Scalar:
        """A polynomial that is free of the index, as a value like the terms."""
        if self.parameters:
            return Ratio(poly, self.field.one)
        return fmpq(poly.leading_coefficient() if poly else 0)


def unused(choices: str, taken: Iterable[str]) -> str:
    """The first of these letters that is no parameter."""
    numbered = (f"{choices[0]}{i}" for i in count(1))
    return next(name for name in chain(choices, numbered) if name not in taken)


def exact(given: Iterable[object], offset: int) -> Terms:
    parsed = [_parsed(term) for term in given]
    formulas = [term for term in parsed if isinstance(term, tuple)]
    parameters = sorted({name for _, node in formulas for name in tree.free_names(node)})
    field = Field([unused("nmk", parameters), *parameters])
    values: list[Scalar] = []
    for term in parsed:
        if isinstance(term, tuple):
            value = _value(*term, field)
            values.append(value if parameters else _number(value))
        else:
            values.append(Ratio(field.one * term.p, field.one * term.q) if parameters else term)
    return Terms(values, offset, field)


def _number(value: Ratio) -> fmpq:
    return fmpq(value.p.leading_coefficient() if value else 0, value.q.leading_coefficient())


def _refusal(text: str, reason: str) -> ValueError:
    return ValueError(f"the term '{text if len(text) < 50 else text[:47] + '...'}' {reason}")


def _parsed(term: object) -> fmpq | tuple[str, tree.Expr]:
    if isinstance(term, int | fmpz | fmpq):
        return fmpq(term)
    if isinstance(term, Rational):
        return fmpq(int(term.numerator), int(term.denominator))
    text = str(term).replace("**", "^")
    if (match := _FRACTION.fullmatch(text)) and (below := fmpz(match[3] or "1")):
        return fmpq(fmpz(match[2]) * (-1 if match[1] else 1), below)
    if isinstance(term, float) or re.search(r"\d\.|\.\d|\b\d+[eE][-+]?\d", text):
        raise _refusal(text, "is not exact: write it as an integer or a fraction, in full")
    if term is None or "#" in text:
        raise _refusal(text, "is not a number or a formula")
    try:
        statement = parser.parse(f"let term = {text}", 1, {})
    except LanguageError:
        raise _refusal(text, "is not a number or a formula") from None
    assert isinstance(statement, tree.LetStatement)
    if not tree.is_shallow(statement.body):
        raise _refusal(text, "is nested too deeply")
    return text, statement.body


def _value(text: str, formula: tree.Expr, field: Field) -> Ratio:
    variables = dict(zip(field.context.names(), field.variables, strict=True))

    def value(node: tree.Expr) -> Ratio:
        match node:
            case tree.Number():
                return Ratio(field.one * node.value, field.one)
            case tree.Name() if node.name not in names.CONSTANTS | names.BUILT_IN:
                return Ratio(variables[node.name], field.one)
            case tree.Negate():
                return -value(node.operand)
            case tree.Add():
                total = Ratio(field.zero, field.one)
                for term, minus in zip(node.terms, node.subtracted, strict=True):
                    total = total - value(term) if minus else total + value(term)
                return total
            case tree.Multiply():
                total = Ratio(field.one, field.one)
                for factor, below in zip(node.factors, node.divided, strict=True):
                    total = total / value(factor) if below else total * value(factor)
                return total
            case tree.Power() if (power := value(node.exponent)).p.is_constant():
                if power.q.is_one():
                    base, exponent = value(node.base), int(_number(power).p)
                    size = len(str(base.p)) + len(str(base.q))
                    if abs(exponent) * size > 10 * _LARGEST_POWER or abs(exponent) > _LARGEST_POWER:
                        raise _refusal(text, "has too large a power")
                    return base**exponent
        raise _refusal(text, "is not a rational number or a rational function of parameters")

    try:
        return value(formula)
    except ZeroDivisionError:
        raise _refusal(text, "divides by zero") from None
