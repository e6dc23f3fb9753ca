"""Polynomials over the integers whose quotients form a field of coefficients."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypeAlias

from flint import fmpq_mpoly_ctx, fmpz_mpoly, fmpz_mpoly_ctx

Poly: TypeAlias = fmpz_mpoly
LONG = 12  # terms


class Field:
    """The first name is the main variable. Names are formulas, so that text is one too."""

    def __init__(self, names: Sequence[str]) -> None:
        self.context = fmpz_mpoly_ctx.get(tuple(names), "lex")
        self.variables = self.context.gens()
        self.main = self.variables[0]
        self.zero, self.one = self.context.constant(0), self.context.constant(1)

    def shifted(self, poly: Poly, steps: Sequence[int]) -> Poly:
        """Adds the steps to the first variables."""
        if poly.is_constant() or not any(steps):
            return poly
        moved = [variable + step for variable, step in zip(self.variables, steps, strict=False)]
        return poly.compose(*moved, *self.variables[len(moved) :])

    def coefficient(self, poly: Poly, power: int) -> Poly:
        """Of a power of the main variable."""
        quotient = poly // self.main**power
        return quotient if degree(quotient) < 1 else quotient.subs({0: 0})


def degree(poly: Poly) -> int:
    """In the main variable; -1 for zero."""
    return int(poly.monomial(0)[0]) if poly else -1


def gcd_of(first: Poly, others: Iterable[Poly]) -> Poly:
    for other in others:
        if first.is_one():
            break
        first = first.gcd(other)
    return first


def lcm_of(first: Poly, others: Iterable[Poly]) -> Poly:
    for other in others:
        if not other.is_one() and other != first:
            first = first * (other / first.gcd(other))
    return first


def factors(poly: Poly) -> list[tuple[Poly, int]]:
    """The irreducible factors that are not numbers, with their powers."""
    if poly.is_constant():
        return []
    try:
        return [(factor, int(power)) for factor, power in poly.factor()[1]]
    except OverflowError:  # python-flint 0.9 cannot sort integer factors with long coefficients
        rational = fmpq_mpoly_ctx.get(poly.context().names(), "lex").from_dict(poly.to_dict())
        return [
            (poly.context().from_dict({m: c.p for m, c in factor.terms()}), int(power))
            for factor, power in rational.factor()[1]
        ]


def constant_part(numerator: Poly, denominator: Poly) -> Fraction:
    """A number that grows by 1 when the quotient does, and equals it if that is a number."""
    lead = denominator.monomial(0)
    return Fraction(int(numerator[lead]), int(denominator.leading_coefficient()))


def collected(poly: Poly) -> str:
    """A long polynomial by powers of the main variable, so that a shift leaves most of it alone."""
    if len(poly) <= max(LONG, 2 * degree(poly)) or degree(poly) < 1:
        return str(poly)
    main, terms = poly.context().gen(0), []
    while poly:
        power = main ** degree(poly)
        part, poly = divmod(poly, power)
        sign = "-" * (part.leading_coefficient() < 0)
        text = f"({-part if sign else part})" + f"*{power}" * (not power.is_one())
        terms.append(str(part * power) if len(part) == 1 else sign + text)
    return joined(terms)


def factor_texts(poly: Poly) -> tuple[int, list[str]]:
    content, texts = int(poly.leading_coefficient()), []
    for factor, exponent in factors(poly):
        content //= int(factor.leading_coefficient()) ** exponent
        text = str(factor) if len(factor) == 1 else f"({collected(factor)})"
        texts.append((len(factor), len(text), text if exponent == 1 else f"{text}^{exponent}"))
    return content, [text for *_, text in sorted(texts)]


def show(numerator: Poly, denominator: Poly | None = None, *extra: str) -> str:
    """The quotient, factored, times further factors."""
    if not numerator:
        return "0"
    top, above = factor_texts(numerator)
    bottom, below = factor_texts(denominator) if denominator is not None else (1, [])
    number = Fraction(top, bottom)
    above = [str(abs(number.numerator))] * (abs(number.numerator) != 1) + above + list(extra)
    below = [str(number.denominator)] * (number.denominator != 1) + below
    return "-" * (number < 0) + "/".join(["*".join(above) or "1", *below])


def bare(text: str) -> str:
    """Without brackets around the whole."""
    return text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text


def joined(terms: Iterable[str]) -> str:
    """The sum of products, each of which may start with a minus sign."""
    first, *rest = [term for term in terms if term != "0"] or ["0"]
    return first + "".join(f" - {t[1:]}" if t[0] == "-" else f" + {t}" for t in rest)
