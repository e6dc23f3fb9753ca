"""Operators and definitions as LaTeX, for notebooks."""

from collections.abc import Callable, Mapping, Sequence

import sympy

from prover.algebra.field import joined
from prover.toolkit.sympy_bridge import to_sympy


def operator_latex(coefficients: Sequence[str], variable: str, kind: str) -> str:
    generator = f"{kind[0].upper()}_{{{_tex(variable)}}}"
    return (
        f"${_combination(coefficients, lambda i: (generator + f'^{{{i}}}' * (i > 1)) * (i > 0))}$"
    )


def definition_latex(
    coefficients: Sequence[str], variable: str, kind: str, values: Mapping[int, str], title: str
) -> str:
    x = _tex(variable)

    def derivative(order: int) -> str:
        return title + ("'" * order if order < 4 else f"^{{({order})}}")

    def unknown(i: int) -> str:
        return f"{title}({x}{f' + {i}' * bool(i)})" if kind == "shift" else f"{derivative(i)}({x})"

    given = [
        (f"{title}({i})" if kind == "shift" else f"{derivative(i)}(0)") + f" = {_tex(value)}"
        for i, value in values.items()
    ]
    return "$" + r",\quad ".join([f"{_combination(coefficients, unknown)} = 0", *given]) + "$"


def _combination(coefficients: Sequence[str], image: Callable[[int], str]) -> str:
    terms = []
    for i, text in reversed(list(enumerate(coefficients))):
        if coefficient := to_sympy(text):
            sign = "-" * coefficient.could_extract_minus_sign()
            size = -coefficient if sign else coefficient
            factor = rf"\left({sympy.latex(size)}\right)" if size.is_Add else sympy.latex(size)
            terms.append(sign + f"{factor * (size != 1 or not image(i))} {image(i)}".strip())
    return joined(terms)


def _tex(text: str) -> str:
    return str(sympy.latex(to_sympy(text)))
