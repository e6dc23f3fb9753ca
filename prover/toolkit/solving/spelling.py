"""A formula as the prover can read it."""

from __future__ import annotations

import sympy

from prover.toolkit.solving.expressions import Expr, unused
from prover.toolkit.sympy_bridge import to_text


def spelled(formula: Expr, context: str) -> tuple[str, list[str]]:
    """The formula's text, and the definitions that it needs beside those in `context`.

    The language cannot name the roots of a polynomial. The sums of their powers are the sequence
    that has it as its characteristic polynomial and starts with Newton's sums.
    """
    names: dict[Expr, Expr] = {}
    definitions, calls = [], {}
    for whole in sorted(formula.atoms(sympy.RootSum), key=str):
        poly, (base, exponent) = whole.poly, whole.fun.expr.as_base_exp()
        scale = base / whole.fun.variables[0]  # SymPy divides the roots by a common factor
        if scale.has(*whole.fun.variables):
            raise ValueError(f"the identity language has nothing for {whole}")
        if poly not in names:
            name = f"power_sum{len(names) + 1}"
            while name in context:
                name += "_"
            p = names[poly] = sympy.Function(name)
            n, monic = unused("n", poly.as_expr()), poly.monic().all_coeffs()
            sums = [sympy.Integer(poly.degree())]
            for i in range(1, poly.degree()):
                sums.append(-i * monic[i] - sum(monic[j] * sums[i - j] for j in range(1, i)))
            left = sum(c * p(n + i) for (i,), c in poly.terms())
            values = ", ".join(f"{name}({i}) = {to_text(s)}" for i, s in enumerate(sums))
            definitions.append(f"sequence {name}({n}): {to_text(left)} = 0, {values}")
        calls[whole] = scale**exponent * names[poly](exponent)
    return to_text(formula.xreplace(calls)), definitions
