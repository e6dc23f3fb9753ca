"""Canonical text: one ASCII line that parses back to the same tree."""

from collections.abc import Iterable

from prover.language import tree
from prover.language.tree import Expr

_SUM, _PRODUCT, _UNARY, _POWER, _POSTFIX, _ATOM = range(6)


def show(node: Expr) -> str:
    """The text of an expression."""
    match node:
        case tree.Number():
            return node.digits
        case tree.Name():
            return show_name(node.name)
        case tree.Add():
            return _chain(node.terms, node.subtracted, (" + ", " - "), _PRODUCT)
        case tree.Multiply():
            return _chain(node.factors, node.divided, ("*", "/"), _UNARY)
        case tree.Power():
            return f"{_operand(node.base, _POSTFIX)}^{_operand(node.exponent, _ATOM)}"
        case tree.Negate():
            return f"-{_operand(node.operand, _POWER)}"
        case tree.Call(postfix=True):
            return f"{_operand(node.arguments[0], _ATOM)}!"
        case tree.Call():
            return node.name + "'" * node.primes + f"({_list(node.arguments)})"
        case tree.Ranged():
            span = f"{show(node.lower)}..{show(node.upper) if node.upper else 'inf'}"
            return f"{node.kind}({show(node.body)}, {show(node.variable)} = {span})"
        case tree.Coeff():
            return f"coeff({_list((node.body, node.variable, node.power))})"
        case tree.Diff():
            return f"diff({_list(tree.children(node))})"
        case tree.Hyper():
            return f"hyper([{_list(node.upper)}], [{_list(node.lower)}], {show(node.argument)})"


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
    for node, inverse in zip(nodes[1:], inverted[1:], strict=True):
        text = _operand(node, level)
        parts += signs[inverse], f"({text})" if text.startswith("-") else text
    return "".join(parts)


_LEVELS = {tree.Add: _SUM, tree.Multiply: _PRODUCT, tree.Negate: _UNARY, tree.Power: _POWER}


def _operand(node: Expr, level: int) -> str:
    own = _POSTFIX if isinstance(node, tree.Call) and node.postfix else _LEVELS.get(type(node))
    return show(node) if own is None or own >= level else f"({show(node)})"
