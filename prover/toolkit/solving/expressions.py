"""Polynomials and hypergeometric terms as SymPy expressions."""

from __future__ import annotations

from typing import Any, TypeAlias

import sympy

from prover.algebra.field import Field, Poly, degree
from prover.toolkit import arguments
from prover.toolkit.formulas import Unsettled
from prover.toolkit.solving.hypergeometric import Term
from prover.toolkit.sympy_bridge import to_sympy

Expr: TypeAlias = Any  # SymPy has no type hints
ROOT = sympy.Dummy("w")


def expression(poly: Poly) -> Expr:
    names = poly.context().names()
    symbols = [ROOT if i == 1 else to_sympy(name) for i, name in enumerate(names)]
    return sympy.Add(
        *[
            sympy.Mul(int(c), *[s ** int(e) for s, e in zip(symbols, powers, strict=True)])
            for powers, c in poly.terms()
        ]
    )


def quotient(top: Poly, bottom: Poly) -> Expr:
    return sympy.factor(expression(top) / expression(bottom))


def unused(name: str, *expressions: Expr) -> Expr:
    """A symbol that does not occur, either free or bound."""
    return to_sympy(arguments.unused(name + "jim", *expressions))


def roots(term: Term) -> list[Expr]:
    modulus = expression(term.modulus)
    found = list(sympy.roots(modulus, ROOT, cubics=False, quartics=False))
    if len(found) < term.conjugates:
        shown = modulus.subs(ROOT, unused("z", modulus))
        if len(shown.free_symbols) > 1:
            raise Unsettled(f"the solutions need the roots of {shown}, which SymPy cannot name")
        return [sympy.CRootOf(shown, i) for i in range(term.conjugates)]
    return found


def growth(field: Field, term: Term, root: Expr) -> Expr:
    """The term without its rational factor. It is 1 at 0, and has no zero or pole from there on."""
    n, base, result = expression(field.main), root / expression(term.scale), sympy.Integer(1)
    for factor, power in term.kernel:
        if degree(factor) > 1:
            k = unused("k", n, expression(factor))
            result *= sympy.Product(expression(factor).subs(n, k), (k, 0, n - 1)) ** power
            continue
        slope, offset = (expression(field.coefficient(factor, i)) for i in (1, 0))
        base *= slope**power
        if offset == slope:
            result *= sympy.factorial(n) ** power
        elif 2 * offset == slope:
            base /= sympy.Integer(4) ** power
            result *= (sympy.factorial(2 * n) / sympy.factorial(n)) ** power
        else:
            result *= sympy.rf(sympy.expand(offset / slope), n) ** power
    return result * sympy.cancel(base) ** n


def in_symbols_of(given: Expr, result: Expr) -> Expr:
    """With the caller's own symbols, whose assumptions make them differ from plain ones."""
    symbols = given.free_symbols if isinstance(given, sympy.Basic) else ()
    return result.xreplace({to_sympy(symbol.name): symbol for symbol in symbols})
