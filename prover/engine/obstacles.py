"""Why a search stops, and where a counterexample is then worth looking for."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from prover.verifier.algebra import Rational
from prover.verifier.failures import Failure, Unable, Undefined

T = TypeVar("T")


class Mismatch(Unable):
    """The two sides have different normal forms where no variable is left."""


class Stuck(Unable):
    """No rule applies. The goal may be false or undefined at `point`, up to `exponent`."""

    def __init__(self, cause: Failure, point: dict[str, int]) -> None:
        super().__init__(cause.describe())
        self.point = point
        self.exponent: Rational = 0
        self.final = isinstance(cause, Undefined | Mismatch)  # no other strategy will do better


def first_success(strategies: Sequence[Callable[[], T]]) -> T:
    """If none works, the first one's obstacle is the one to report."""
    failures = []
    for strategy in strategies:
        try:
            return strategy()
        except Unable as failure:
            if isinstance(failure, Stuck) and failure.final:
                raise
            failures.append(failure)
    raise failures[0]
