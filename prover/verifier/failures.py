"""The ways in which reading a formula or replaying a step can stop, and the limits on both."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .context import Context
    from .region import Form
    from .syntax import Node

MAX_BYTES = 16_000_000  # of a certificate
MAX_DEPTH = 400  # of brackets, or of a certificate's steps
MAX_ENTRIES = 1_000_000  # of a certificate: strings, and starts and ends of maps and lists
MAX_NODES = 4_000_000  # of a formula with its abbreviations expanded, and of its tokens
MAX_DEGREE = 100_000  # of a polynomial
MAX_PRODUCTS = 500_000_000  # of terms, in multiplying out one product
MAX_BITS = 2_000_000  # of a number
MAX_TERMS = 100_000  # of a sum, product, sequence, series or range that is written out
MAX_NESTED = 20_000_000  # the lengths of nested sums and products, multiplied together
MAX_SHIFT = 1_000  # of a sequence's argument, and of a modulus or a derivative's order
MEMO = 2_048  # results that a pure function keeps: a proof asks for a few again and again


class Failure(Exception):
    """Carries the smallest subexpression at fault and the context in which it was read."""

    node: Node | None = None
    context: Context | None = None

    def describe(self) -> str:
        return f"{self} in {brief(self.node)}" if self.node else str(self)


class Invalid(Failure):
    """The text is malformed, or a step does not show what it has to."""


class Undefined(Failure):
    """An expression has no value. This is certain only where no index is left."""


class Unable(Failure):
    """The rules do not decide this."""


class Vanishing(Unable):
    """A value is not shown to be non-zero, and it may be zero."""

    def __init__(self, text: str) -> None:
        super().__init__(f"cannot show that {brief(text)} is not 0")
        self.text = text


class IllDefined(Unable):
    """The equation and values of a definition do not fix exactly one sequence or series."""


class Split(Failure):
    """The region holds points with `form >= 0` and points without, and they read differently."""

    def __init__(self, form: Form) -> None:
        super().__init__("a sign is not the same on the whole region")
        self.form = form


class Residues(Failure):
    """An expression reads differently in the residue classes of an index."""

    def __init__(self, index: str, modulus: int) -> None:
        super().__init__(f"{index} is not split modulo {modulus}")
        self.index, self.modulus = index, modulus


def require(condition: object, message: str) -> None:
    if not condition:
        raise Invalid(message)


def limit(size: int, bound: int, what: str) -> None:
    if size > bound:
        raise Unable(f"{what} is past the limit of {bound:,}")


def brief(thing: object) -> str:
    text = str(thing)
    return text if len(text) <= 300 else f"{text[:200]} ... {text[-80:]}"


@contextmanager
def room() -> Iterator[None]:
    """Python's own limits on recursion and on digits are below the ones stated here."""
    depth, digits = sys.getrecursionlimit(), sys.get_int_max_str_digits()
    sys.setrecursionlimit(max(depth, 12_000))
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.setrecursionlimit(depth)
        sys.set_int_max_str_digits(digits)
