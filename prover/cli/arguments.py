"""The command line's syntax and its help."""

import argparse
import sys
from collections.abc import Sequence
from functools import partial
from typing import NoReturn

from prover import __version__
from prover.cli import commands
from prover.cli.terminal import visible

_EXAMPLES = """\
prover prove -e 'sum(k^3, k = 0..n) = binomial(n+1, 2)^2 for n >= 0'
prover prove identities --out certificates
prover verify certificates
prover plan identities/harmonic.id
"""
_EXIT_STATUS = """\
exit status:
  0  all is as expected
  1  some claim or certificate is not
  2  a wrong call, or input with errors"""


class _Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, usage: str, description: str, examples: str) -> None:
        super().__init__(
            prog=prog,
            usage=usage,
            description=description,
            epilog="\n  ".join(["examples:", *examples.strip().splitlines()])
            + f"\n\n{_EXIT_STATUS}",
            # Asking the terminal for its width would import shutil at every start.
            formatter_class=partial(argparse.RawDescriptionHelpFormatter, width=80),
            allow_abbrev=False,
        )

    def takes_paths(self) -> bool:
        return any(action.dest == "paths" for action in self._actions)

    def error(self, message: str) -> NoReturn:
        super().error(visible(message))


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """The options, with the name of the `command`. Exits on a wrong call, --help or --version."""
    if not arguments or arguments[0] not in commands.SUMMARIES:
        _without_command(arguments)
    name, *rest = arguments
    command = commands.load(name)
    parser = _Parser(
        f"prover {name}", "%(prog)s [options] PATH...", commands.SUMMARIES[name], command.EXAMPLES
    )
    command.configure(parser)
    if parser.takes_paths():
        words, literal_paths = _separated(rest)
        options = parser.parse_intermixed_args(words)
        options.paths = [*options.paths, *literal_paths]
        _check_paths(parser, options)
    else:
        options = parser.parse_args(rest)
    options.command = name
    options.error = parser.error
    return options


def _check_paths(parser: _Parser, options: argparse.Namespace) -> None:
    if not options.paths and not getattr(options, "expressions", None):
        parser.error("give a PATH" + (", or a claim with -e" if "expressions" in options else ""))
    if options.paths.count("-") > 1:
        parser.error("standard input (-) can be read only once")
    if "" in options.paths:
        parser.error("a path is empty")


def _without_command(arguments: Sequence[str]) -> NoReturn:
    table = "".join(f"\n  {name:9}{summary}" for name, summary in commands.SUMMARIES.items())
    parser = _Parser(
        "prover",
        "%(prog)s COMMAND [options] PATH...",
        "Prove holonomic identities, with certificates that a small verifier replays.\n\n"
        f"commands (each has its own --help):{table}",
        _EXAMPLES,
    )
    parser.add_argument("--version", action="version", version=f"prover {__version__}")
    if not arguments:
        parser.print_help(sys.stderr)
        parser.exit(2)
    parser.parse_known_args(arguments[:1])
    names = ", ".join(commands.SUMMARIES)
    parser.error(f"'{arguments[0]}' is not a command: start with one of {names}")


def _separated(arguments: Sequence[str]) -> tuple[list[str], list[str]]:
    """The words for argparse, and the paths after `--`."""
    words = []
    rest = iter(arguments)
    for word in rest:
        if word == "--":
            break
        # A claim may start with a minus sign, and argparse would take that for an option.
        if word in ("-e", "--expression") and (claim := next(rest, None)) is not None:
            word = f"--expression={claim}"
            if claim == "--":
                word += " "  # argparse drops a value that is exactly "--"
        words.append(word)
    return words, list(rest)
