"""What is wrong with a statement, and how to show it."""

from prover.language.tree import Position
from prover.records import record

_WIDTH = 120


class LanguageError(Exception):
    """Raised while reading one statement; the reader turns it into a `Problem`."""

    def __init__(self, code: str, at: Position, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.at = at
        self.message = message


@record
class Problem:
    """A statement that cannot be used. `excerpt` is the source line with a caret under it."""

    name: str | None
    is_claim: bool
    file: str
    line: int
    column: int
    code: str
    message: str
    excerpt: str = ""

    def render(self) -> str:
        head = f"{self.file}:{self.line}:{self.column}: error[{self.code}]: {self.message}"
        return f"{head}\n{self.excerpt}" if self.excerpt else head


def excerpt(line: str, column: int) -> str:
    """The part of `line` around `column`, safe for a terminal, above a caret."""
    start = 0 if column <= _WIDTH else column - _WIDTH // 2
    shown = "".join(
        c if c.isprintable() else " " if c.isspace() else "?" for c in line[start : start + _WIDTH]
    )
    before = "..." if start else ""
    after = "..." if len(line) > start + _WIDTH else ""
    indent = " " * (len(before) + column - 1 - start)
    return f"    {before}{shown}{after}\n    {indent}^"
