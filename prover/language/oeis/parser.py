"""Parse an expression into the tree of identity files, with its names still as written."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from prover.language import tree
from prover.language.oeis.clauses import Auxiliary
from prover.language.oeis.formula import NotUnderstoodError
from prover.language.oeis.spelling import FUNCTIONS, spell
from prover.language.tree import Expr

AT = tree.Position(1, 1)


def parse(text: str, auxiliaries: Mapping[str, Auxiliary]) -> Expr:
    """The tree of one side of an equation."""
    try:
        node: Any = _lark().parse(spell(text, auxiliaries))
    except UnexpectedInput:
        raise NotUnderstoodError(f"`{text.strip()[:40]}` is not an expression") from None
    if not isinstance(node, Expr) or not tree.is_shallow(node):
        raise NotUnderstoodError("the formula is nested too deeply")
    return node


@cache
def _lark() -> Lark:
    here = Path(__file__).parent
    grammar = here / "oeis.lark"
    if not grammar.exists():
        grammar = here.parents[2] / "grammar" / "oeis.lark"
    return Lark(grammar.read_text(encoding="utf-8"), parser="lalr", transformer=_Builder())


class _Span(NamedTuple):
    variable: tree.Name
    lower: Expr
    upper: Expr | None


@v_args(inline=True)
class _Builder(Transformer[Token, Expr]):
    def sum(self, *parts: Any) -> Expr:
        return tree.Add(AT, parts[::2], (False, *(sign == "-" for sign in parts[1::2])))

    def product(self, *parts: Any) -> Expr:
        signs = "".join(parts[1::2])
        if "/&" in signs:
            raise NotUnderstoodError("an implicit product after `/` can be read in two ways")
        return tree.Multiply(AT, parts[::2], (False, *(sign == "/" for sign in signs)))

    def operator(self, name: str, span: _Span, body: Expr) -> Expr:
        return _ranged(name[1:], body, span)

    def coefficient(self, mark: str, power: Expr, body: Expr) -> Expr:
        return tree.Coeff(AT, body, tree.Name(AT, mark[1]), power)

    def negate(self, _: str, operand: Expr) -> Expr:
        return tree.Negate(AT, operand)

    def positive(self, _: str, operand: Expr) -> Expr:
        return operand

    def power(self, base: Expr, exponent: Expr) -> Expr:
        return tree.Power(AT, base, exponent)

    def number(self, digits: str) -> Expr:
        return tree.Number(AT, digits.lstrip("0") or "0")

    def name(self, name: str) -> Expr:
        return tree.Name(AT, str(name))

    def factorial(self, operand: Expr) -> Expr:
        return tree.Call(AT, "factorial", (operand,), postfix=True)

    def bracketed(self, inner: Expr) -> Expr:
        if isinstance(inner, tree.Multiply) and inner.divided[-1]:
            raise NotUnderstoodError("square brackets around a quotient may mean its floor")
        return inner

    def items(self, *items: Expr) -> list[Expr]:
        return list(items)

    def span(self, variable: str, lower: Expr, upper: Expr | None = None) -> _Span:
        return _Span(tree.Name(AT, str(variable)), lower, upper)

    def call(self, marked: str, *arguments: Any) -> Expr:
        name, primes = marked[1:].rstrip("'"), marked.count("'")
        meant = None if primes else FUNCTIONS.get(name.lower())
        plain = all(isinstance(argument, Expr) for argument in arguments)
        match meant, arguments:
            case "hyper", (list(upper), list(lower), argument) if isinstance(argument, Expr):
                return tree.Hyper(AT, tuple(upper), tuple(lower), argument)
            case "sum" | "product", (_Span() as span, body) | (body, _Span() as span):
                if isinstance(body, Expr):
                    return _ranged(str(meant), body, span)
            case "sum" | "product", (body, tree.Name() as variable, low, high) if plain:
                return _ranged(str(meant), body, _Span(variable, low, high))
        if not plain or meant in ("hyper", "sum", "product"):
            raise NotUnderstoodError(f"the arguments of `{name}` are not understood")
        return tree.Call(AT, name, arguments, primes)


def _ranged(name: str, body: Expr, span: _Span) -> Expr:
    variable, lower, upper = span
    if _is_fraction(lower):
        raise NotUnderstoodError("a fractional lower bound can be rounded either way")
    if isinstance(upper, tree.Name) and upper.name in ("inf", "infinity", "oo"):
        upper = None
    if upper and _is_fraction(upper):
        upper = tree.Call(AT, "floor", (upper,))
    kind: Literal["sum", "product"] = "sum" if name == "sum" else "product"
    return tree.Ranged(AT, kind, body, variable, lower, upper)


def _is_fraction(node: Expr) -> bool:
    if isinstance(node, tree.Multiply) and any(node.divided):
        return True
    return not isinstance(node, tree.Call) and any(map(_is_fraction, tree.children(node)))
