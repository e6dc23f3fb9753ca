"""The options that several subcommands share, and what they stand for."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from prover.collection import inputs
from prover.collection.workers import Limits, usable_cores


def add_paths(parser: ArgumentParser, suffix: str) -> None:
    """`PATH...`, as `options.paths`. At least one is required, unless a claim is given with -e."""
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        help=f"a file, a folder to search for *{suffix} files, or - for standard input",
    )


def add_expressions(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-e",
        "--expression",
        dest="expressions",
        action="append",
        default=[],
        metavar="CLAIM",
        help="a claim given here, as 'L = R DOMAIN'; may be repeated",
    )


def add_limits(parser: ArgumentParser, timeout: float, unit: str = "claim") -> None:
    """The options that `limits` reads."""
    parser.add_argument(
        "--jobs", type=count, metavar="N", help="worker processes (default: one for each core)"
    )
    parser.add_argument(
        "--timeout",
        type=seconds,
        default=timeout,
        metavar="SECONDS",
        help=f"hard limit for each {unit} (default: %(default)g)",
    )


def add_format(parser: ArgumentParser, unit: str = "claim") -> None:
    parser.add_argument(
        "--format",
        choices=["text", "json"],
        default="text",
        help=f"json prints one object a line for each {unit} (default: text)",
    )


def limits(options: Namespace) -> Limits:
    return Limits(options.jobs or usable_cores(), options.timeout)


def claim_inputs(options: Namespace) -> list[inputs.Input]:
    """Each -e, then each path."""
    given = [
        inputs.from_text(text, place="expression" if number == 1 else f"expression-{number}")
        for number, text in enumerate(getattr(options, "expressions", ()), start=1)
    ]
    return given + [inputs.from_path(path, ".id") for path in options.paths]


def path(text: str) -> str:
    if not text:
        raise ArgumentTypeError("a path is empty")
    return text


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"expected a whole number from 1 on, not '{text}'")
    return int(text)


def seconds(text: str) -> float:
    try:
        if float(text) > 0:
            return float(text)
    except ValueError:
        pass
    raise ArgumentTypeError(f"expected a positive number of seconds, not '{text}'")
