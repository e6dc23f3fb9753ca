"""A third reader of the identity language, which shares nothing with the product's two."""

import re
from typing import Any

Tree = tuple[Any, ...]  # an operator or a function's name, then its arguments


class Reader:
    """`k = LO..HI` becomes three arguments, and `[a, b]` a call of `list`."""

    def __init__(self, text: str) -> None:
        self.rest = ["", *reversed(re.findall(r"\w+'*|\.\.|\S", text))]

    def take(self, *wanted: str) -> str:
        return self.rest.pop() if self.rest[-1] in wanted else ""

    def items(self, end: str) -> list[Tree]:
        found = []
        while not self.take(end):
            found.append(self.terms())
            self.take(",", "=", "..")
        return found

    def terms(self) -> Tree:
        tree = self.factors()
        while sign := self.take("+", "-"):
            tree = (sign, tree, self.factors())
        return tree

    def factors(self) -> Tree:
        tree = self.power()
        while sign := self.take("*", "/"):
            tree = (sign, tree, self.power())
        return tree

    def power(self) -> Tree:
        if self.take("-"):
            return ("*", ("number", -1), self.power())
        tree = self.atom()
        if self.take("!"):
            tree = ("factorial", tree)
        return ("^", tree, self.power()) if self.take("^") else tree

    def atom(self) -> Tree:
        token = self.rest.pop()
        if token == "(":
            return self.items(")")[0]
        if token == "[":
            return ("list", *self.items("]"))
        if token.isdigit():
            return ("number", int(token))
        return (token, *self.items(")")) if self.take("(") else ("name", token)


def parse(text: str) -> list[Tree]:
    """The expressions between the commas and equals signs of the text."""
    return Reader(text + ";").items(";")
