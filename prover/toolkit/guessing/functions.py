"""From a guessed equation to a generating function in closed form."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import sympy
from sympy.integrals.rationaltools import ratint

from prover.toolkit.arguments import unused
from prover.toolkit.formulas import Formula
from prover.toolkit.guessing.guesses import Guess, Transform, guess
from prover.toolkit.sequence import Sequence
from prover.toolkit.series import Series
from prover.toolkit.solving.expressions import Expr
from prover.toolkit.sympy_bridge import to_sympy, to_text

# Those with the plainest solutions come first.
_KINDS = ("rational", "algebraic", "differential", "hypergeometric")


@dataclass(frozen=True)
class GuessedFunction:
    """The certificate proves that the expression solves the guess, and nothing about the guess."""

    expression: Expr
    variable: Expr
    guess: Guess
    certificate: str

    def __str__(self) -> str:
        return f"# {self.guess._label}\n{to_text(self.expression)}"

    def __repr__(self) -> str:
        return f"<{self.expression}: {self.guess._label}>"


def guess_function(
    terms: str | Iterable[object],
    /,
    *,
    offset: int | None = None,
    transform: Transform | Iterable[Transform] = ("ogf", "egf"),
    spare: int = 3,
) -> GuessedFunction | None:
    """A closed form for the series of the first transform that has one, or None."""
    for found in guess(terms, _KINDS, offset=offset, transform=transform, spare=spare):
        with suppress(ValueError):  # an equation beyond the prover leaves the others to try
            if solved := _solved(found):
                return solved
    return None


def _solved(found: Guess) -> GuessedFunction | None:
    head = re.match(r"\w+ ((\w+)\((.*?)\))(?::| =) (.*)", found.definition)
    assert head is not None
    call, name, (variable, *parameters), body = head[1], head[2], head[3].split(", "), head[4]
    x = to_sympy(unused("xzt", *parameters))
    formula = Formula(call, x.name, None, found.definition)
    candidates: Iterable[Expr]
    if found.kind == "hypergeometric" and found.offset >= 0:
        k = formula.unused("k")
        term = f"{name}({', '.join([k, *parameters])})"
        series = f"sum({term}*{x}^{k}, {k} = {found.offset}..inf)"
        formula = Formula(series, x.name, None, found.definition)
        candidates = _hypergeometric(found, x)
    elif variable != x.name:
        return None
    elif found.kind == "rational":
        candidates = [to_sympy(body)]
    elif found.kind == "algebraic":
        candidates = _quadratic(sympy.Poly(to_sympy(body.split(" = ")[0]), to_sympy(call)), x)
    else:
        candidates = _hyperexponential(found, x)
    for candidate in candidates:
        with suppress(ValueError):  # a wrong root, or a function that the language lacks
            return GuessedFunction(candidate, x, found, formula.proof(to_text(candidate)))
    return None


def _quadratic(equation: Any, x: Expr) -> Iterator[Expr]:
    """Both roots, with a radicand that is 1 at 0."""
    if equation.degree() != 2:
        return
    a, b, c = equation.all_coeffs()
    discriminant = sympy.expand(b**2 - 4 * a * c)
    (power,), lowest = sympy.Poly(discriminant, x).terms()[-1]
    number, factors = sympy.factor_list(lowest * x**power)
    outside = sympy.sqrt(number) * sympy.Mul(*(f ** sympy.Rational(e, 2) for f, e in factors))
    root = outside * sympy.sqrt(sympy.expand(discriminant / (lowest * x**power)))
    for sign in (-1, 1):
        yield sympy.factor_terms((-b + sign * root) / sympy.factor(2 * a))


def _hyperexponential(found: Guess, x: Expr) -> Iterator[Expr]:
    """The first term of the series, times the exponential of an integral from 0."""
    if found.operator is None or found.order != 1:
        return
    low, high = map(to_sympy, found.operator.coefficients)
    power = sympy.cancel(-x * low / high).subs(x, 0)
    if not power.is_Integer or power < 0:
        return
    result, exponent = to_sympy(str(Series(found.definition)[int(power)])) * x**power, 0
    integral = ratint(sympy.cancel(-low / high - power / x), x)
    for term in sympy.Add.make_args(sympy.expand_mul(integral, deep=False)):
        weight, part = term.as_independent(x, as_Add=False)
        if isinstance(part, sympy.log):
            result *= sympy.expand(part.args[0] / part.args[0].subs(x, 0)) ** sympy.factor(weight)
        else:
            exponent += term - term.subs(x, 0)
    yield result * sympy.exp(sympy.factor(exponent))


def _hypergeometric(found: Guess, x: Expr) -> Iterator[Expr]:
    """The terms up to the last singular index, and a series for each residue class after it."""
    assert found.operator is not None
    n, step = to_sympy(found.operator.variable), found.order
    low, *_, high = map(to_sympy, found.operator.coefficients)
    start = max([found.offset, *(int(r) + 1 for r in sympy.roots(high, n) if r.is_Integer)])
    values = Sequence(found.definition)[found.offset : start + step]
    parts = []
    for index, value in enumerate(values, found.offset):
        part = to_sympy(str(value)) * x**index
        if index >= start and part != 0 and low != 0:
            top, bottom = (sympy.Poly(p.subs(n, index + step * n), n) for p in (-low, high))
            upper, lower = (
                [-r for r in sympy.roots(p, multiple=True, cubics=False, quartics=False)]
                for p in (top, bottom)
            )
            diverges = top.degree() > bottom.degree()
            if diverges or (len(upper), len(lower)) != (top.degree(), bottom.degree()):
                return
            part *= sympy.hyper([*upper, 1], lower, top.LC() / bottom.LC() * x**step)
        parts.append(part)
    total = sympy.Add(*parts)
    if (elementary := sympy.hyperexpand(total)) != total:
        yield elementary
    yield total
