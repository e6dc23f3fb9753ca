"""Recursive descent for the canonical spelling of the identity language."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeVar, cast

from .failures import MAX_BITS, MAX_DEPTH, MAX_NODES, Invalid, brief, limit, require
from .syntax import Node, number

T = TypeVar("T")
TOKEN = re.compile(r"[0-9]+|[A-Za-z][A-Za-z0-9_]*|\.\.|>=|[^ \n]")
RESERVED = ("for", "near", "inf", "pi", "I")


def integer(digits: str) -> int:
    limit(len(digits) * 10 // 3, MAX_BITS, "the number of bits in an integer")
    return int(digits)


class Equation(NamedTuple):
    left: Node
    right: Node
    bounds: tuple[tuple[Node, Node], ...]  # the first of each pair is at least the second
    near: tuple[str, ...]


class Parser:
    def __init__(self, text: str) -> None:
        require(text.isascii(), "a formula is plain ASCII")
        self.text = text
        self.tokens = ["", *reversed(TOKEN.findall(text))]
        limit(len(self.tokens) - 1, MAX_NODES, "the size of a formula")
        self.depth = 0

    def all(self, rule: Callable[[Parser], T]) -> T:
        result = rule(self)
        if self.tokens[-1]:
            raise self.unexpected("the end")
        return result

    def unexpected(self, wanted: str) -> Invalid:
        found = repr(self.tokens[-1][:40]) if self.tokens[-1] else "the end"
        return Invalid(f"expected {wanted} but found {found} in {brief(self.text)!r}")

    def accept(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def expect(self, *tokens: str) -> None:
        for token in tokens:
            if not self.accept(token):
                raise self.unexpected(repr(token))

    def word(self) -> str:
        if not self.tokens[-1][:1].isalpha() or self.tokens[-1] in RESERVED:
            raise self.unexpected("a name")
        return self.tokens.pop()

    def several(self, rule: Callable[[], T]) -> list[T]:
        items = [rule()]
        while self.accept(","):
            items.append(rule())
        return items

    def signature(self) -> tuple[str, tuple[str, ...]]:
        title, parameters = self.word(), []
        if self.accept("("):
            parameters = self.several(self.word)
            self.expect(")")
        require(len(set(parameters)) == len(parameters), f"{title} has a parameter twice")
        return title, tuple(parameters)

    def equation(self) -> Equation:
        left = self.expression()
        self.expect("=")
        right = self.expression()
        bounds = self.several(self.inequality) if self.accept("for") else []
        near = self.several(self.origin) if self.accept("near") else []
        return Equation(left, right, tuple(bounds), tuple(near))

    def inequality(self) -> tuple[Node, Node]:
        larger = self.expression()
        self.expect(">=")
        return larger, self.expression()

    def origin(self) -> str:
        variable = self.word()
        self.expect("=", "0")
        return variable

    def range(self) -> tuple[str, Node, Node | None]:
        variable = self.word()
        self.expect("=")
        low = self.expression()
        self.expect("..")
        return variable, low, None if self.accept("inf") else self.expression()

    def expression(self) -> Node:
        terms = [self.term()]
        while self.tokens[-1] in ("+", "-"):
            terms.append(self.term() if self.tokens.pop() == "+" else -self.term())
        return Node("+", None, *terms) if len(terms) > 1 else terms[0]

    def term(self) -> Node:
        factors = [self.factor()]
        while self.tokens[-1] in ("*", "/"):
            times = self.tokens.pop() == "*"
            factors.append(self.factor() if times else Node("inv", None, self.factor()))
        return Node("*", None, *factors) if len(factors) > 1 else factors[0]

    def factor(self) -> Node:
        tokens = self.tokens
        self.depth += 1
        limit(self.depth, MAX_DEPTH, "the nesting of a formula")
        if tokens[-1] == "-":
            tokens.pop()
            node = -self.factor()
        else:
            node = self.atom()
            if tokens[-1] == "!" and tokens.pop():
                node = Node("call", ("factorial", 0), node)
            if tokens[-1] == "^" and tokens.pop():
                node = Node("^", None, node, self.factor())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        tokens = self.tokens
        if tokens[-1].isdigit():
            return Node("number", integer(tokens.pop()))
        if tokens[-1] in ("pi", "I"):
            return Node("constant", tokens.pop())
        if tokens[-1] == "(" and tokens.pop():
            node = self.expression()
        else:
            title, primes = self.word(), 0
            if tokens[-1] not in ("'", "("):
                return Node("name", title)
            while self.accept("'"):
                primes += 1
            self.expect("(")
            node = self.call(title, primes)
        self.expect(")")
        return node

    def call(self, title: str, primes: int) -> Node:
        if title == "hyper":
            upper, lower = self.bracketed(), self.bracketed()
            return Node("hyper", (len(upper), primes), *upper, *lower, self.expression())
        if primes or title not in ("sum", "product", "integral", "coeff"):
            return Node("call", (title, primes), *self.several(self.expression))
        body = self.expression()
        self.expect(",")
        if title == "coeff":
            variable = self.word()
            self.expect(",")
            return Node("coeff", variable, body, self.expression())
        variable, low, high = self.range()
        if high is None:
            require(title == "sum", f"{title} cannot run to inf")
            return Node("series", variable, body, low)
        if title == "integral":
            require(low == number(0), "an integral starts at 0")
            return Node("integral", variable, body, high)
        return Node(title, variable, body, low, high)

    def bracketed(self) -> list[Node]:
        self.expect("[")
        items = [] if self.tokens[-1] == "]" else self.several(self.expression)
        self.expect("]", ",")
        return items


def parse(text: str, rule: Callable[[Parser], T]) -> T:
    """All of the text, by a rule that has no side effect."""
    return cast(T, parsed(text, rule))


@lru_cache(64)
def parsed(text: str, rule: Callable[[Parser], object]) -> object:
    return Parser(text).all(rule)
