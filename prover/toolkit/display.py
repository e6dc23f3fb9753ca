"""A definition as LaTeX, for notebooks."""

import sympy

from prover.algebra.field import joined, show
from prover.toolkit.deriving import Derived
from prover.toolkit.sympy_bridge import to_sympy


def latex(derived: Derived, title: str) -> str:
    x, is_series = _tex(derived.operator.variable), derived.start is None

    def derivative(order: int) -> str:
        return title + ("'" * order if order < 4 else f"^{{({order})}}")

    terms = []
    for i, poly in reversed(list(enumerate(derived.operator.polynomials))):
        unknown = f"{derivative(i)}({x})" if is_series else f"{title}({x}{f' + {i}' * bool(i)})"
        if poly:
            negative = poly.leading_coefficient() < 0
            size = -poly if negative else poly
            weight = "" if size.is_one() else _tex(show(size))
            if weight and to_sympy(show(size)).is_Add:
                weight = rf"\left({weight}\right)"
            terms.append("-" * negative + f"{weight} {unknown}".strip())
    given = [
        (f"{derivative(i)}(0)" if is_series else f"{title}({i})") + f" = {_tex(value)}"
        for i, value in derived.values.items()
    ]
    return "$" + r",\quad ".join([f"{joined(terms)} = 0", *given]) + "$"


def _tex(text: str) -> str:
    return str(sympy.latex(to_sympy(text)))
