"""The table of subcommands. Each is the module of its name here, imported only when it is used."""

from argparse import ArgumentParser, Namespace
from importlib import import_module
from typing import Protocol, cast

SUMMARIES = {
    "prove": "Prove or refute the claims in identity files.",
    "verify": "Replay certificates with the independent verifier.",
    "plan": "Show how each claim decomposes into primitives and closure steps.",
    "check": "Check stored certificates against their identity files, for CI.",
    "explain": "Verify a certificate and write out its proof.",
    "report": "Write one HTML page on a folder of certificates.",
    "guess": "Guess a recurrence or an equation from the first terms of a sequence.",
    "derive": "Find and prove a recurrence or differential equation for an expression.",
    "solve": "Find and prove a closed form.",
    "terms": "Compute terms of a sequence, or coefficients of a series.",
    "oeis": "Settle the formulas and conjectures in OEIS entries.",
}


class Command(Protocol):
    """What the module of a subcommand has."""

    EXAMPLES: str  # for --help, one call a line

    def configure(self, parser: ArgumentParser) -> None:
        """Add the arguments. Words after `--` are appended to `paths`."""

    def run(self, options: Namespace) -> int:
        """Do the work and return the exit status. `options.error(message)` rejects the call."""


def load(name: str) -> Command:
    return cast(Command, import_module(f"{__name__}.{name}"))
