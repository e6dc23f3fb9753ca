"""Writing to the terminal, so that users' text stays text."""

import sys
from collections.abc import Iterable
from contextlib import suppress

from prover import escapes


def visible(text: str) -> str:
    return escapes.visible(text, keep="\t")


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


def unusable(path: str, message: str) -> int:
    """Complain of a path, and return the exit status for that."""
    complain(f"error: {path}: {message}")
    return 2


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def tally(counts: Iterable[tuple[str, int]]) -> str:
    """`3 proved, 2 errors`: each status that occurs."""
    return ", ".join(counted(n, s) if s == "error" else f"{n} {s}" for s, n in counts if n)


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.1f} s"
