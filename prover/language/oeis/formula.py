"""What a line of an entry is read as."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

Kind = Literal["term", "relation", "gf", "egf", "gf equation", "egf equation"]


@dataclass(frozen=True, slots=True)
class Formula:
    """An equation about the terms `a(n)` or their series `A(x)`, in the identity language."""

    line: str
    in_name: bool
    conjecture: bool
    kind: Kind
    left: str
    right: str
    start: int | None = None
    values: tuple[tuple[int, str], ...] = ()
    definitions: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Unread:
    """A line that is not wholly understood."""

    line: str
    conjecture: bool
    reason: str


References = Callable[[str], Formula | None]


class NotUnderstoodError(Exception):
    """The reason why a line stays unread."""
