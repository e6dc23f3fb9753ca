"""Writing to the terminal, so that users' text stays text."""

import sys
from contextlib import suppress


def visible(text: str) -> str:
    """`text` with an escape such as `\\x1b` for each character that a terminal might obey."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\t" else ascii(c)[1:-1] for c in text)


def laid_out(text: str, indent: int) -> str:
    """One record. Its later lines are indented, so that none can pass for another record."""
    return ("\n" + " " * indent).join(map(visible, text.rstrip("\n").split("\n")))


def write(text: str, indent: int = 0) -> None:
    sys.stdout.write(laid_out(text, indent) + "\n")
    sys.stdout.flush()


def complain(message: str) -> None:
    if sys.stderr is not None:
        with suppress(OSError):
            print(f"prover: {visible(message)}", file=sys.stderr, flush=True)
