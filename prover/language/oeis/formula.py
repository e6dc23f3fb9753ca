"""What a line of an entry is read as."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

Kind = Literal["term", "relation", "gf", "egf", "gf equation", "egf equation"]


@dataclass(frozen=True, slots=True)
class Formula:
    """An equation about the terms `a(n)` or their series `A(x)`, in the identity language.

    `assumptions` are the lines of other entries that its `definitions` come from.
    `cleared` is the equation as a definition needs it, if it does not give `a` or `A` outright.
    `is_part` says that its line has other formulas beside it, and `has_remark` that it has prose.
    A series `may_be_exponential` if its line does not say which kind it is.
    `narrowed` is the right side without the terms of its sums that a contributor would call 0.
    """

    line: str
    conjecture: bool
    kind: Kind
    left: str
    right: str
    start: int | None = None
    values: tuple[tuple[int, str], ...] = ()
    definitions: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    cleared: str | None = None
    is_part: bool = False
    has_remark: bool = False
    may_be_exponential: bool = False
    narrowed: str | None = None

    @property
    def equation(self) -> str:
        return f"{self.left} = {self.right}"

    @property
    def is_open_recurrence(self) -> bool:
        """With no stated range, a relation is meant from wherever it starts to hold."""
        return self.kind == "relation" and self.start is None


@dataclass(frozen=True, slots=True)
class Unread:
    """A line that is not wholly understood."""

    line: str
    conjecture: bool
    reason: str


@dataclass(frozen=True, slots=True)
class Definition:
    """Statements that define `a(n)` from `first` on, and `A(x)` if `kind` is `gf` or `egf`.

    If `line` does not fit the first terms, it is used from the index `corrected` on.
    """

    line: str
    statements: tuple[str, ...]
    first: int
    kind: str
    corrected: int | None = None


References = Callable[[str], Definition | None]


class NotUnderstoodError(Exception):
    """The reason why a line stays unread."""
