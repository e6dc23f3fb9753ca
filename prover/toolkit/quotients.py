"""Read a formula as a quotient of polynomials."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, TypeAlias

from flint import fmpq, fmpz

from prover.algebra.field import Field, Poly, bare, show
from prover.language import printer, tree
from prover.language.names import CONSTANTS, KEYWORDS
from prover.language.parser import parse
from prover.language.problems import LanguageError

Quotient: TypeAlias = tuple[Poly, Poly]


def check_name(name: object) -> None:
    if not (isinstance(name, str) and re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII)):
        raise ValueError(f"{name!r} is no name: use ASCII letters, digits and _, a letter first")
    if name in KEYWORDS or name in CONSTANTS:
        raise ValueError(f"`{name}` is reserved in the identity language: use another name")


def formula(value: Any) -> tree.Expr:
    """The syntax tree of a text, an exact number or a SymPy expression."""
    if isinstance(value, int | Fraction | fmpz | fmpq):
        # FLINT prints integers of any length, which Python refuses to.
        value = str(fmpq(int(value.numerator), int(value.denominator)))
    elif hasattr(value, "free_symbols"):
        from prover.toolkit.sympy_bridge import to_text

        value = to_text(value)
    if not isinstance(value, str):
        raise ValueError(f"expected a formula, an exact number or a SymPy expression: {value!r}")
    try:
        statement = parse(f"let formula = {value}", 1, {})
    except LanguageError as error:
        raise ValueError(f"cannot read `{value[:80]}`: {error.message}") from None
    assert isinstance(statement, tree.LetStatement)
    if not tree.is_shallow(statement.body):
        raise ValueError(f"`{value[:80]}` is nested too deeply")
    return statement.body


def field_of(variable: str, names: Iterable[str]) -> Field:
    return Field([variable, *sorted(set(names) - {variable})])


def moved(poly: Poly, field: Field) -> Poly:
    """The same polynomial in a field that has all the names that it uses."""
    return poly if poly.context() is field.context else poly.project_to_context(field.context)


def reduced(numerator: Poly, denominator: Poly) -> Quotient:
    common = numerator.gcd(denominator)
    if denominator.leading_coefficient() < 0:
        common = -common
    return numerator / common, denominator / common


def text_of(numerator: Poly, denominator: Poly) -> str:
    if numerator.is_constant() and denominator.is_constant():
        return str(fmpq(numerator.leading_coefficient(), denominator.leading_coefficient()))
    return bare(show(*reduced(numerator, denominator)))


def quotient(node: tree.Expr, field: Field) -> Quotient:
    """In lowest terms. The field has all the names of the formula."""
    top, bottom = field.one, field.one
    match node:
        case tree.Number():
            return top * node.value, bottom
        case tree.Name() if node.name not in CONSTANTS:
            return field.variables[field.context.variable_to_index(node.name)], bottom
        case tree.Negate():
            top, bottom = quotient(node.operand, field)
            return -top, bottom
        case tree.Add():
            top = field.zero
            for term, subtracted in zip(node.terms, node.subtracted, strict=True):
                a, b = quotient(term, field)
                top, bottom = reduced(top * b + (-a if subtracted else a) * bottom, bottom * b)
            return top, bottom
        case tree.Multiply():
            for factor, divided in zip(node.factors, node.divided, strict=True):
                a, b = quotient(factor, field)
                top, bottom = (top * b, bottom * a) if divided else (top * a, bottom * b)
                _check_divisor(bottom, node)
            return reduced(top, bottom)
        case tree.Power():
            a, b = quotient(node.exponent, field)
            if a.is_constant() and b.is_one():
                power = int(a.leading_coefficient())
                top, bottom = quotient(node.base, field)[:: -1 if power < 0 else 1]
                _check_divisor(bottom, node)
                return reduced(top ** abs(power), bottom ** abs(power))
    raise ValueError(f"`{printer.show(node)}` is not a rational function over the rationals")


def _check_divisor(divisor: Poly, node: tree.Expr) -> None:
    if not divisor:
        raise ValueError(f"`{printer.show(node)}` divides by zero")
