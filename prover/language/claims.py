"""A claim with its names resolved: what the rest of the prover works on."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from prover.language.tree import Equation, Expr, Index
from prover.records import record


@record
class Definition:
    """A `let`, `sequence` or `function`; `text` is its canonical line, keyword included."""

    name: str
    line: int
    column: int
    text: str


@record
class Recursion:
    """A `sequence` or `function` with lets expanded.

    `values` maps an index, or the order of a derivative at 0, to the given value. `orders` are the
    shifts or derivatives in the equation, ascending, and `degree` is its degree in the unknown.
    `free` are the claim's names that the definition depends on.
    """

    kind: Literal["sequence", "function"]
    name: str
    variable: str
    parameters: tuple[str, ...]
    equation: Equation
    values: Mapping[int, Expr]
    orders: tuple[int, ...]
    degree: int
    free: frozenset[str]


@record
class Expanded:
    """A claim with lets expanded.

    Every bound variable and definition parameter is renamed to `name#number`, so that plain
    substitution captures nothing. Any other name is `pi`, `I`, a domain variable or a generic
    parameter.
    """

    left: Expr
    right: Expr
    indices: tuple[Index, ...]
    recursions: Mapping[str, Recursion]


@record
class Claim:
    """An `identity` or `refute`. `left`, `right` and `indices` are as written."""

    name: str
    file: str
    line: int
    column: int
    expected: Literal["identity", "refute"]
    left: Expr
    right: Expr
    indices: tuple[Index, ...]
    near: tuple[str, ...]
    statement: str
    definitions: tuple[Definition, ...]
    parameters: tuple[str, ...]
    expanded: Expanded = field(compare=False, repr=False)
