"""The grammar's callbacks, which build the syntax tree while Lark parses."""

from dataclasses import dataclass
from typing import Any

from lark import Token, Transformer

from prover.language import tree
from prover.language.names import FORMS
from prover.language.problems import LanguageError
from prover.language.tree import Expr, Name, Node, Position

# What Lark passes to a callback: tokens and the results of earlier callbacks.
Parts = list[Any]


@dataclass(frozen=True, slots=True)
class _Infinity(Node):
    pass


@dataclass(frozen=True, slots=True)
class _Range(Node):
    variable: Name
    lower: Expr
    upper: Expr | None


@dataclass(frozen=True, slots=True)
class _Items(Node):
    items: tuple[Expr, ...]


_MISPLACED = {
    _Infinity: "`inf` can only be the upper bound of a sum",
    _Range: "only `sum`, `product` and `integral` take a range",
    _Items: "only `hyper` takes a list",
}


def position(token: Token) -> Position:
    return Position(token.line or 1, token.column or 1)


def _name(token: Token) -> Name:
    return Name(position(token), str(token))


def _value(part: Any) -> Expr:
    """`part`, unless it is one of the forms that only some arguments may have."""
    if type(part) in _MISPLACED:
        raise LanguageError("misplaced", part.at, _MISPLACED[type(part)])
    value: Expr = part
    return value


def _form(at: Position, name: str, arguments: Parts) -> Expr:
    match name, arguments:
        case ("sum" | "product" | "integral") as kind, [body, _Range() as span]:
            if span.upper is None and kind != "sum":
                raise LanguageError("misplaced", span.at, _MISPLACED[_Infinity])
            return tree.Ranged(at, kind, _value(body), span.variable, span.lower, span.upper)
        case "coeff", [body, Name() as variable, power]:
            return tree.Coeff(at, _value(body), variable, _value(power))
        case "diff", [body, Name() as variable]:
            return tree.Diff(at, _value(body), variable, None)
        case "diff", [body, Name() as variable, order]:
            return tree.Diff(at, _value(body), variable, _value(order))
        case "hyper", [_Items() as upper, _Items() as lower, argument]:
            return tree.Hyper(at, upper.items, lower.items, _value(argument))
    raise LanguageError("arguments", at, f"`{name}` is written {FORMS[name]}")


class Builder(Transformer[Token, tree.Statement]):
    """One method for each rule of the grammar."""

    def claim(self, parts: Parts) -> tree.Statement:
        keyword, name, equation, indices, near = parts
        at = position(keyword)
        return tree.ClaimStatement(at, keyword.value, _name(name), equation, indices, near)

    def let(self, parts: Parts) -> tree.Statement:
        keyword, name, parameters, body = parts
        return tree.LetStatement(position(keyword), _name(name), parameters, _value(body))

    def recursion(self, parts: Parts) -> tree.Statement:
        keyword, name, parameters, equation, *values = parts
        return tree.RecursionStatement(
            position(keyword), keyword.value, _name(name), parameters, equation, tuple(values)
        )

    def parameters(self, parts: Parts) -> tuple[Name, ...]:
        return tuple(map(_name, parts))

    def equation(self, parts: Parts) -> tree.Equation:
        return tree.Equation(parts[0].at, _value(parts[0]), _value(parts[1]))

    def indices(self, parts: Parts) -> tuple[tree.Index, ...]:
        return tuple(parts)

    def index(self, parts: Parts) -> tree.Index:
        return tree.Index(position(parts[0]), str(parts[0]), _value(parts[1]))

    def near(self, parts: Parts) -> tuple[Name, ...]:
        return tuple(parts)

    def centre(self, parts: Parts) -> Name:
        variable, point = parts
        if point.strip("0"):
            message = f"series are taken at 0: shift `{variable}` and write `near {variable} = 0`"
            raise LanguageError("domain", position(point), message)
        return _name(variable)

    def sum(self, parts: Parts) -> Expr:
        subtracted = (False, *[sign.type == "MINUS" for sign in parts[1::2]])
        return tree.Add(parts[0].at, tuple(map(_value, parts[::2])), subtracted)

    def product(self, parts: Parts) -> Expr:
        divided = (False, *[sign.type == "SLASH" for sign in parts[1::2]])
        return tree.Multiply(parts[0].at, tuple(map(_value, parts[::2])), divided)

    def power(self, parts: Parts) -> Expr:
        return tree.Power(parts[0].at, _value(parts[0]), _value(parts[1]))

    def negate(self, parts: Parts) -> Expr:
        return tree.Negate(position(parts[0]), _value(parts[1]))

    def positive(self, parts: Parts) -> Expr:
        return _value(parts[1])

    def number(self, parts: Parts) -> Expr:
        return tree.Number(position(parts[0]), parts[0].value.lstrip("0") or "0")

    def name(self, parts: Parts) -> Expr:
        return _name(parts[0])

    def infinity(self, parts: Parts) -> _Infinity:
        return _Infinity(position(parts[0]))

    def factorial(self, parts: Parts) -> Expr:
        return tree.Call(parts[0].at, "factorial", (_value(parts[0]),), postfix=True)

    def call(self, parts: Parts) -> Expr:
        head, *arguments = parts
        primes = len(arguments.pop(0)) if isinstance(arguments[0], Token) else 0
        if head.value not in FORMS:
            return tree.Call(position(head), head.value, tuple(map(_value, arguments)), primes)
        if primes:
            raise LanguageError("misplaced", position(head), "only a `function` takes primes")
        return _form(position(head), head.value, arguments)

    def range(self, parts: Parts) -> _Range:
        variable, lower, upper = parts
        end = None if isinstance(upper, _Infinity) else _value(upper)
        return _Range(position(variable), _name(variable), _value(lower), end)

    def items(self, parts: Parts) -> _Items:
        return _Items(position(parts[0]), tuple(map(_value, parts[1:])))
