"""Write an operator, or its application to a formula, from the texts of its coefficients."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from typing import Any

from prover.algebra.field import joined
from prover.language import printer, tree
from prover.toolkit.arguments import as_tree


def plain(coefficients: Sequence[str], variable: str, kind: str) -> str:
    generator = kind[0].upper() + variable
    return _combination(coefficients, lambda i: generator + f"^{i}" * (i > 1) if i else "")


def applied(coefficients: Sequence[str], variable: str, kind: str, function: tree.Expr) -> str:
    def image(i: int) -> str:
        if kind == "derivative" and i:
            return f"diff({printer.show(function)}, {variable}, {i})"
        node = _replaced(function, variable, as_tree(f"{variable} + {i}")) if i else function
        return f"({printer.show(node)})" if _is_loose(node) else printer.show(node)

    return _combination(coefficients, image)


def _is_loose(node: tree.Expr) -> bool:
    return isinstance(node, tree.Add) or printer.show(node).startswith("-")


def _combination(coefficients: Sequence[str], image: Callable[[int], str]) -> str:
    terms = []
    for i, text in reversed(list(enumerate(coefficients))):
        if text == "0" or not (factor := image(i)):
            terms.append(text)
        elif text in ("1", "-1"):
            terms.append(text[:-1] + factor)
        else:
            is_sum = isinstance(as_tree(text), tree.Add)
            terms.append(f"({text})*{factor}" if is_sum else f"{text}*{factor}")
    return joined(terms)


def _replaced(node: Any, name: str, value: tree.Expr) -> Any:
    """With the value for each free occurrence of the name, in a node or a tuple of them."""
    if isinstance(node, tuple):
        return tuple(_replaced(part, name, value) for part in node)
    if not isinstance(node, tree.Node):
        return node
    if isinstance(node, tree.Name):
        return value if node.name == name else node
    kept = {"at"}
    if isinstance(node, tree.Diff) and node.variable.name == name:
        raise ValueError(f"cannot shift `{name}` in a derivative by it")
    if isinstance(node, tree.Ranged | tree.Coeff) and node.variable.name == name:
        kept |= {"variable", "body"}
    names = [field.name for field in fields(node) if field.name not in kept]
    return replace(node, **{key: _replaced(getattr(node, key), name, value) for key in names})
