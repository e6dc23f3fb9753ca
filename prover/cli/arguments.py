"""The command line's syntax and its help."""

import argparse
import sys
from collections.abc import Sequence
from functools import partial
from typing import NoReturn

from prover import __version__
from prover.cli.terminal import visible
from prover.collection import PROVE_TIMEOUT, VERIFY_TIMEOUT

_SUMMARIES = {
    "prove": "Prove or refute the claims in identity files.",
    "verify": "Replay certificates with the independent verifier.",
    "plan": "Show how each claim decomposes into primitives and closure steps.",
}
_EXAMPLES = {
    "prove": [
        "prover prove -e 'sum(k^3, k = 0..n) = binomial(n+1, 2)^2 for n >= 0'",
        "prover prove identities --out certificates",
        "prover prove --format json --timeout 5 - < conjectures.id",
    ],
    "verify": ["prover verify certificates", "prover verify certificates/fibonacci/cassini.yaml"],
    "plan": [
        "prover plan -e 'fibonacci(2*n) = fibonacci(n)*lucas(n) for n >= 0'",
        "prover plan identities/harmonic.id",
    ],
}
_EXIT_STATUS = """\
exit status:
  0  all is as expected
  1  some claim or certificate is not
  2  a wrong call, or input with errors"""


class _Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, usage: str, description: str, examples: list[str]) -> None:
        super().__init__(
            prog=prog,
            usage=usage,
            description=description,
            epilog="\n  ".join(["examples:", *examples]) + f"\n\n{_EXIT_STATUS}",
            # Asking the terminal for its width would import shutil at every start.
            formatter_class=partial(argparse.RawDescriptionHelpFormatter, width=80),
            allow_abbrev=False,
        )

    def error(self, message: str) -> NoReturn:
        super().error(visible(message))


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """The options, with `command` and `paths`. Exits on a wrong call, `--help` or `--version`."""
    if not arguments or arguments[0] not in _SUMMARIES:
        _without_command(arguments)
    command, *rest = arguments
    parser = _command_parser(command)
    words, literal_paths = _separated(rest)
    options = parser.parse_intermixed_args(words)
    options.command = command
    options.paths += literal_paths
    if not options.paths and not options.expressions:
        parser.error("give a PATH" if command == "verify" else "give a PATH, or a claim with -e")
    if options.paths.count("-") > 1:
        parser.error("standard input (-) can be read only once")
    if "" in options.paths or options.out == "":
        parser.error("a path is empty")
    return options


def _without_command(arguments: Sequence[str]) -> NoReturn:
    commands = "".join(f"\n  {name:8}{summary}" for name, summary in _SUMMARIES.items())
    parser = _Parser(
        "prover",
        "%(prog)s COMMAND [options] PATH...",
        "Prove holonomic identities, with certificates that a small verifier replays.\n\n"
        f"commands (each has its own --help):{commands}",
        [*_EXAMPLES["prove"][:2], _EXAMPLES["verify"][0], _EXAMPLES["plan"][1]],
    )
    parser.add_argument("--version", action="version", version=f"prover {__version__}")
    if not arguments:
        parser.print_help(sys.stderr)
        parser.exit(2)
    parser.parse_known_args(arguments[:1])
    parser.error(f"'{arguments[0]}' is not a command: start with one of {', '.join(_SUMMARIES)}")


def _command_parser(command: str) -> _Parser:
    verifying = command == "verify"
    unit = "certificate" if verifying else "claim"
    parser = _Parser(
        f"prover {command}", "%(prog)s [options] PATH...", _SUMMARIES[command], _EXAMPLES[command]
    )
    parser.set_defaults(expressions=[], out=None)
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help=f"a file, a folder to search for *.{'yaml' if verifying else 'id'} files, "
        "or - for standard input",
    )
    if not verifying:
        parser.add_argument(
            "-e",
            "--expression",
            dest="expressions",
            action="append",
            metavar="CLAIM",
            help="a claim given here, as 'L = R DOMAIN'; may be repeated",
        )
    if command == "prove":
        parser.add_argument(
            "--out",
            metavar="DIR",
            help="write certificates to DIR/<file stem>/<name>.yaml, and remove stale ones there",
        )
    parser.add_argument(
        "--jobs", type=_count, metavar="N", help="worker processes (default: one for each core)"
    )
    parser.add_argument(
        "--timeout",
        type=_seconds,
        default=VERIFY_TIMEOUT if verifying else PROVE_TIMEOUT,
        metavar="SECONDS",
        help=f"hard limit for each {unit} (default: %(default)g)",
    )
    parser.add_argument(
        "--format",
        choices=["text", "json"],
        default="text",
        help=f"json prints one object a line for each {unit} (default: text)",
    )
    return parser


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


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 on, not '{text}'")
    return int(text)


def _seconds(text: str) -> float:
    try:
        if float(text) > 0:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a positive number of seconds, not '{text}'")
