"""Writing to the terminal, so that users' text stays text."""

import sys
from contextlib import suppress


def visible(text: str) -> str:
    """`text` with an escape such as `\\x1b` for each character that a terminal might obey."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\t" else ascii(c)[1:-1] for c in text)


def write(text: str, indent: int = 0) -> None:
    """Print one record. Its later lines are indented, so that none can pass for another record."""
    lines = map(visible, text.rstrip("\n").split("\n"))
    sys.stdout.write(("\n" + " " * indent).join(lines) + "\n")
    sys.stdout.flush()


def complain(message: str) -> None:
    if sys.stderr is not None:
        with suppress(OSError):
            print(f"prover: {visible(message)}", file=sys.stderr, flush=True)
