"""The claim that a SymPy equation makes on a domain, with SymPy's meaning of a backward range."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, TypeAlias

import sympy

from prover.language import printer, tree
from prover.language.parser import parse
from prover.language.problems import LanguageError
from prover.toolkit.sympy_bridge import to_sympy, to_text

# Variables from the outermost on, each with a lower bound and an upper one or None.
_Ranges: TypeAlias = tuple[tuple[Any, Any, Any], ...]


def claim_text(equation: Any, domain: Sequence[Any]) -> str:
    if equation is sympy.true or equation is sympy.false:
        raise ValueError(f"SymPy has made the claim {equation}: write Eq(..., evaluate=False)")
    if not isinstance(equation, sympy.Equality):
        raise ValueError(f"a claim is an Eq(left, right), not `{equation}`")
    symbols = sorted(equation.free_symbols, key=str)
    bounds, near = _domain(domain)
    assumed = {s.name: _least(s) for s in symbols if s.is_integer and s.name not in bounds}
    if not assumed and any(part is sympy.true for part in domain):
        raise ValueError('SymPy has made a bound True: give it as text, such as "for n >= 0"')
    bounds = assumed | bounds
    ranges = tuple((to_sympy(n, symbols), to_sympy(b, symbols), None) for n, b in bounds.items())
    sides = (_forwards(side, ranges) for side in equation.args)
    text = to_text(sympy.Eq(*sides, evaluate=False))
    # Every range is now meant to be empty where it runs backwards.
    text = re.sub(r"\b(Sum|Product)\(", lambda match: match[0].lower(), text)
    if bounds:
        text += " for " + ", ".join(f"{name} >= {bound}" for name, bound in bounds.items())
    return text + " near " * bool(near) + ", ".join(f"{name} = 0" for name in near)


def _least(symbol: Any) -> str:
    if not symbol.is_nonnegative:
        raise ValueError(f"the integer `{symbol}` needs a lower bound, such as {symbol} >= 0")
    return "1" if symbol.is_positive else "0"


def _domain(parts: Sequence[Any]) -> tuple[dict[str, str], list[str]]:
    """The lower bound of each index, and the series variables."""
    bounds: dict[str, str] = {}
    near: list[str] = []
    for part in parts:
        if part is sympy.true:  # a bound that the symbol's assumptions imply
            continue
        if getattr(getattr(part, "gts", None), "is_Symbol", False):
            part = f"for {to_text(part.gts)} {'>=' if '=' in part.rel_op else '>'} " + to_text(
                part.lts
            )
        if not (isinstance(part, str) and re.match(r"\s*(for|near)\b", part)):
            raise ValueError(f'a domain is a lower bound like n >= 0 or "near x = 0", not `{part}`')
        try:
            claim = parse(f"0 = 0 {part}", 1, {}, "claim")
        except LanguageError as error:
            raise ValueError(f"cannot read the domain `{part}`: {error.message}") from None
        assert isinstance(claim, tree.ClaimStatement)
        for index in claim.indices:
            if index.name in bounds:
                raise ValueError(f"`{index.name}` has two lower bounds")
            bounds[index.name] = printer.show(index.lower)
        near += [variable.name for variable in claim.near]
    return bounds, near


def _forwards(expr: Any, ranges: _Ranges) -> Any:
    """With a second sum or product for each range that may run backwards."""
    if not expr.has(sympy.Sum, sympy.Product):
        return expr
    if not isinstance(expr, sympy.Sum | sympy.Product):
        arguments = tuple(_forwards(argument, ranges) for argument in expr.args)
        return expr if arguments == expr.args else expr.func(*arguments)
    *inner, (variable, lower, upper) = expr.limits
    body = expr.func(expr.function, *inner) if inner else expr.function

    def over(low: Any, high: Any) -> Any:
        inside = (*ranges, (variable, low, None if high == sympy.oo else high))
        return expr.func(_forwards(body, inside), (variable, low, high))

    if upper == sympy.oo or _is_nonnegative(upper - lower + 1, ranges):
        return over(lower, upper)
    ahead, back = over(lower, upper), over(upper + 1, lower - 1)
    return ahead - back if isinstance(expr, sympy.Sum) else ahead / back


def _is_nonnegative(length: Any, ranges: _Ranges) -> bool:
    """True only if it is so throughout the ranges."""
    if not ranges:
        unknown = {s: sympy.Dummy() for s in length.free_symbols if not s.is_Dummy}
        return bool(length.xreplace(unknown).expand().is_nonnegative)
    variable, lower, upper = ranges[-1]
    step = sympy.Dummy(integer=True, nonnegative=True)
    points = [lower + step] if upper is None else [lower + step, upper - step]
    lengths = {length.subs(variable, point) for point in points}
    return any(_is_nonnegative(each, ranges[:-1]) for each in lengths)
