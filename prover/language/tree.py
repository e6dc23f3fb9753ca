"""The syntax tree. Positions take no part in comparisons."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import field
from operator import attrgetter
from typing import Any, Literal, NamedTuple

from prover.language import limits
from prover.records import record


class Position(NamedTuple):
    """A place in a file; both numbers count from 1."""

    line: int
    column: int


@record
class Node:
    at: Position = field(compare=False, repr=False)


@record
class Number(Node):
    """A non-negative integer, kept as text since Python refuses to print very long ones."""

    digits: str

    @property
    def value(self) -> int:
        return _integer(self.digits)


@record
class Name(Node):
    name: str


@record
class Negate(Node):
    operand: Expr


@record
class Add(Node):
    """Terms from left to right; `subtracted[0]` is always false."""

    terms: tuple[Expr, ...]
    subtracted: tuple[bool, ...]


@record
class Multiply(Node):
    """Factors from left to right; `divided[0]` is always false."""

    factors: tuple[Expr, ...]
    divided: tuple[bool, ...]


@record
class Power(Node):
    base: Expr
    exponent: Expr


@record
class Call(Node):
    """`name(arguments)`. `n!` is a call of `factorial` with `postfix` set.

    `symmetric` marks Mathematica's `Binomial`, which differs from ours at negative integers.
    """

    name: str
    arguments: tuple[Expr, ...]
    primes: int = 0
    postfix: bool = False
    symmetric: bool = field(default=False, compare=False)


@record
class Ranged(Node):
    """A sum, product or integral. It binds `variable` in `body`; `upper` is None for `inf`.

    `reversible` marks the notation of SymPy and Maple, where a backward range is not empty.
    """

    kind: Literal["sum", "product", "integral"]
    body: Expr
    variable: Name
    lower: Expr
    upper: Expr | None
    reversible: bool = field(default=False, compare=False)


@record
class Coeff(Node):
    """It binds `variable` in `body`."""

    body: Expr
    variable: Name
    power: Expr


@record
class Diff(Node):
    """It binds nothing; `order` is None where none was written."""

    body: Expr
    variable: Name
    order: Expr | None


@record
class Hyper(Node):
    upper: tuple[Expr, ...]
    lower: tuple[Expr, ...]
    argument: Expr


Expr = Number | Name | Negate | Add | Multiply | Power | Call | Ranged | Coeff | Diff | Hyper


@record
class Equation(Node):
    left: Expr
    right: Expr


@record
class Index(Node):
    """`name >= lower` in a `for` clause."""

    name: str
    lower: Expr
    was_strict: bool = field(default=False, compare=False)  # typed with `<` or `>`


@record
class ClaimStatement(Node):
    keyword: Literal["identity", "refute"]
    name: Name
    equation: Equation
    indices: tuple[Index, ...]
    near: tuple[Name, ...]


@record
class LetStatement(Node):
    name: Name
    parameters: tuple[Name, ...]
    body: Expr


@record
class RecursionStatement(Node):
    """A `sequence` or `function`: an equation that it satisfies, and given values."""

    keyword: Literal["sequence", "function"]
    name: Name
    parameters: tuple[Name, ...]
    equation: Equation
    values: tuple[Equation, ...]


DefinitionStatement = LetStatement | RecursionStatement
Statement = ClaimStatement | DefinitionStatement


def children(node: Expr) -> tuple[Expr, ...]:
    """The direct subexpressions; a variable that `node` binds is not one."""
    return _CHILDREN[type(node)](node)


_CHILDREN: dict[type, Callable[[Any], tuple[Expr, ...]]] = {
    Number: lambda _node: (),
    Name: lambda _node: (),
    Add: attrgetter("terms"),
    Multiply: attrgetter("factors"),
    Call: attrgetter("arguments"),
    Power: attrgetter("base", "exponent"),
    Negate: lambda node: (node.operand,),
    Ranged: lambda node: (node.body, node.lower, *([node.upper] if node.upper else [])),
    Coeff: attrgetter("body", "power"),
    Diff: lambda node: (node.body, node.variable, *([node.order] if node.order else [])),
    Hyper: lambda node: (*node.upper, *node.lower, node.argument),
}


def walk(node: Expr) -> Iterator[Expr]:
    """`node` and everything below it, in reading order."""
    stack = [node]
    while stack:
        top = stack.pop()
        yield top
        stack.extend(reversed(children(top)))


def expressions(statement: Statement) -> Iterator[Expr]:
    """The outermost expressions of a statement."""
    if isinstance(statement, LetStatement):
        yield statement.body
        return
    yield from (statement.equation.left, statement.equation.right)
    if isinstance(statement, ClaimStatement):
        yield from (index.lower for index in statement.indices)
    else:
        for value in statement.values:
            yield from (value.left, value.right)


def is_shallow(node: Expr) -> bool:
    """Whether `node` is within the limit on nesting, so that it is safe to recurse on."""
    level = [node]
    for _ in range(limits.DEPTH):
        if not (level := [child for parent in level for child in children(parent)]):
            return True
    return False


def free_names(node: Expr) -> set[str]:
    """The bare names in `node` that it does not bind."""
    if isinstance(node, Name):
        return {node.name}
    parts = [free_names(child) for child in children(node)]
    if isinstance(node, Ranged | Coeff):
        parts[0].discard(node.variable.name)
    return set().union(*parts)


def _integer(digits: str) -> int:
    # 640 is the lowest that Python's limit on conversions can be set to.
    if len(digits) <= 640:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])
