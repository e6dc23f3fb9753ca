"""Canonical text: one ASCII line that parses back to the same tree."""

from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Any

from prover.language import tree
from prover.language.tree import Expr

_SUM, _PRODUCT, _UNARY, _POWER, _POSTFIX, _ATOM = range(6)


def show(node: Expr) -> str:
    """The text of an expression."""
    return _SHOWN[type(node)](node)


def show_name(name: str) -> str:
    """A name for reading: of the renamed variables, `k#0` is `k` and `k#1` is `k_1`."""
    stem, _, number = name.partition("#")
    return stem if number in ("", "0") else f"{stem}_{number}"


def show_claim(claim: tree.ClaimStatement) -> str:
    """`L = R DOMAIN`."""
    text = _equation(claim.equation)
    if claim.indices:
        text += " for " + ", ".join(f"{i.name} >= {show(i.lower)}" for i in claim.indices)
    if claim.near:
        text += " near " + ", ".join(f"{variable.name} = 0" for variable in claim.near)
    return text


def show_definition(definition: tree.DefinitionStatement) -> str:
    """The whole statement, keyword included."""
    head = definition.name.name
    if definition.parameters:
        head += f"({_list(definition.parameters)})"
    if isinstance(definition, tree.LetStatement):
        return f"let {head} = {show(definition.body)}"
    equations = map(_equation, (definition.equation, *definition.values))
    return f"{definition.keyword} {head}: {', '.join(equations)}"


def _equation(equation: tree.Equation) -> str:
    return f"{show(equation.left)} = {show(equation.right)}"


def _list(nodes: Iterable[Expr]) -> str:
    return ", ".join(map(show, nodes))


def _chain(
    nodes: tuple[Expr, ...], inverted: tuple[bool, ...], signs: tuple[str, str], level: int
) -> str:
    parts = [_operand(nodes[0], level)]
    for i in range(1, len(nodes)):
        text = _operand(nodes[i], level)
        parts += signs[inverted[i]], f"({text})" if text[0] == "-" else text
    return "".join(parts)


def _operand(node: Expr, level: int) -> str:
    kind = type(node)
    text = _SHOWN[kind](node)
    own = _POSTFIX if type(node) is tree.Call and node.postfix else _LEVELS.get(kind, _ATOM)
    return text if own >= level else f"({text})"


def _call(node: tree.Call) -> str:
    if node.postfix:
        return f"{_operand(node.arguments[0], _ATOM)}!"
    return node.name + "'" * node.primes + f"({_list(node.arguments)})"


def _ranged(node: tree.Ranged) -> str:
    span = f"{show(node.lower)}..{show(node.upper) if node.upper else 'inf'}"
    return f"{node.kind}({show(node.body)}, {show(node.variable)} = {span})"


_LEVELS = {tree.Add: _SUM, tree.Multiply: _PRODUCT, tree.Negate: _UNARY, tree.Power: _POWER}
_SHOWN: dict[type, Callable[[Any], str]] = {
    tree.Number: attrgetter("digits"),
    tree.Name: lambda node: show_name(node.name) if "#" in node.name else node.name,
    tree.Add: lambda node: _chain(node.terms, node.subtracted, (" + ", " - "), _PRODUCT),
    tree.Multiply: lambda node: _chain(node.factors, node.divided, ("*", "/"), _UNARY),
    tree.Power: lambda node: f"{_operand(node.base, _POSTFIX)}^{_operand(node.exponent, _ATOM)}",
    tree.Negate: lambda node: f"-{_operand(node.operand, _POWER)}",
    tree.Call: _call,
    tree.Ranged: _ranged,
    tree.Coeff: lambda node: f"coeff({_list((node.body, node.variable, node.power))})",
    tree.Diff: lambda node: f"diff({_list(tree.children(node))})",
    tree.Hyper: lambda node: (
        f"hyper([{_list(node.upper)}], [{_list(node.lower)}], {show(node.argument)})"
    ),
}
