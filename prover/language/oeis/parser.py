"""Parse an expression into the tree of identity files, with its names still as written."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from prover.language import tree
from prover.language.oeis import nodes
from prover.language.oeis.auxiliaries import Auxiliary
from prover.language.oeis.formula import NotUnderstoodError
from prover.language.oeis.nodes import AT
from prover.language.oeis.ranges import Span, ranged
from prover.language.oeis.spelling import FUNCTIONS, spell
from prover.language.tree import Expr

_FORMS = ("hyper", "sum", "product", "diff", "integral")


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
    path = here / "oeis.lark"
    if not path.exists():
        path = here.parents[2] / "grammar" / "oeis.lark"
    return Lark(path.read_text(encoding="utf-8"), parser="lalr", transformer=_Builder())


@v_args(inline=True)
class _Builder(Transformer[Token, Expr]):
    def sum(self, *parts: Any) -> Expr:
        terms, signs = parts[::2], (False, *(sign == "-" for sign in parts[1::2]))
        for place, term in enumerate(terms[:-1]):
            if whole := _continued(term, terms[place + 1 :], signs[place + 1 :]):
                terms, signs = (*terms[:place], whole), signs[: place + 1]
                break
        return tree.Add(AT, terms, signs) if len(terms) > 1 else terms[0]

    def product(self, *parts: Any) -> Expr:
        signs = "".join(parts[1::2])
        if "/&" in signs:
            raise NotUnderstoodError("an implicit product after `/` can be read in two ways")
        return tree.Multiply(AT, parts[::2], (False, *(sign == "/" for sign in signs)))

    def operator(self, name: str, *parts: Any) -> Expr:
        return ranged(name[1:], parts[-1], _spans(parts[:-1]))

    def coefficient(self, mark: str, power: Expr, body: Expr) -> Expr:
        return tree.Coeff(AT, body, tree.Name(AT, mark[1]), power)

    def derivative(self, mark: str, body: Expr) -> Expr:
        return tree.Diff(AT, body, tree.Name(AT, mark[-1]), None)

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

    def double_factorial(self, operand: Expr) -> Expr:
        return nodes.call("factorial2", operand)

    def remainder(self, operand: Expr, modulus: str) -> Expr:
        divisor = self.number(modulus)
        quotient = nodes.call("floor", tree.Multiply(AT, (operand, divisor), (False, True)))
        return nodes.minus(operand, nodes.times(divisor, quotient))

    def bracketed(self, inner: Expr) -> Expr:
        is_quotient = isinstance(inner, tree.Multiply) and inner.divided[-1]
        if is_quotient and not tree.free_names(inner) & set("xzt"):
            raise NotUnderstoodError("square brackets around a quotient may mean its floor")
        return inner

    def items(self, *items: Expr) -> list[Expr]:
        return list(items)

    def span(self, *parts: Any) -> Span:
        return Span(parts[::2], tuple(map(str, parts[1::2])))

    def call(self, marked: str, *arguments: Any) -> Expr:
        name, primes = marked[1:].rstrip("'"), marked.count("'")
        meant = None if primes else FUNCTIONS.get(name.lower())
        plain = all(isinstance(argument, Expr) for argument in arguments)
        match meant, arguments:
            case "hyper", (list(upper), list(lower), argument) if isinstance(argument, Expr):
                return tree.Hyper(AT, tuple(upper), tuple(lower), argument)
            case "hyper", _ if plain and name[-3:].lower() in ("0f1", "1f1", "2f1"):
                if len(arguments) == int(name[-3]) + 2:
                    return tree.Hyper(AT, arguments[:-2], arguments[-2:-1], arguments[-1])
            case "integral", (body, Span((tree.Name() as variable, low, high), ("=", ".."))):
                if isinstance(body, Expr):
                    return tree.Ranged(AT, "integral", body, variable, low, high)
            case "diff", (body, tree.Name() as variable) if plain:
                return tree.Diff(AT, body, variable, None)
            case "sum" | "product", (body, tree.Name() as variable, low, high) if plain:
                return ranged(str(meant), body, [Span((variable, low, high), ("=", ".."))])
            case "sum" | "product", (Span(), *_, body) if isinstance(body, Expr):
                return ranged(str(meant), body, _spans(arguments[:-1]))
            case "sum" | "product", (body, *spans) if isinstance(body, Expr) and not plain:
                return ranged(str(meant), body, _spans(tuple(spans)))
        if not plain or meant in _FORMS:
            raise NotUnderstoodError(f"the arguments of `{name}` are not understood")
        return tree.Call(AT, name, arguments, primes)


def _spans(parts: tuple[Any, ...]) -> tuple[Any, ...]:
    match parts:
        case Span((variable, low), ("=",)), high if isinstance(high, Expr):
            return (Span((variable, low, high), ("=", "..")),)
    return parts


def _continued(term: Expr, rest: tuple[Expr, ...], signs: tuple[bool, ...]) -> Expr | None:
    """A sum that ends `term`, run on through the `rest` because the last has its variable."""
    match term:
        case tree.Multiply() if not term.divided[-1]:
            if last := _continued(term.factors[-1], rest, signs):
                return replace(term, factors=(*term.factors[:-1], last))
        case tree.Ranged(kind="sum"):
            if inner := _continued(term.body, rest, signs):
                return replace(term, body=inner)
            if term.variable.name in tree.free_names(rest[-1]) - {"n"}:
                return replace(term, body=tree.Add(AT, (term.body, *rest), (False, *signs)))
    return None
