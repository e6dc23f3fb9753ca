"""The options that several subcommands share, and what they stand for."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from prover.collection import MEMORY_LIMIT, inputs, memory, selection
from prover.collection.workers import Limits, usable_cores

_UNITS = {"k": 1 << 10, "m": 1 << 20, "g": 1 << 30, "t": 1 << 40}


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
    parser.add_argument(
        "--memory",
        type=_size,
        default=MEMORY_LIMIT,
        metavar="SIZE",
        help=f"hard limit for each {unit}, such as 500M (default: {memory.show(MEMORY_LIMIT)})",
    )


def add_run(parser: ArgumentParser, unit: str = "claim") -> None:
    """The options that `selected` and `running.show` read."""
    add_format(parser, unit)
    parser.add_argument(
        "-k",
        dest="pattern",
        type=_pattern,
        metavar="PATTERN",
        help=f"only {unit}s with this in their name or file, such as 'fib and not cassini'",
    )
    parser.add_argument(
        "--shard",
        type=_shard,
        default=(1, 1),
        metavar="I/N",
        help=f"only part I of N; each {unit} is in exactly one",
    )
    parser.add_argument(
        "--scheduler",
        type=_address,
        metavar="ADDRESS",
        help="run on the Dask cluster with this scheduler, such as tcp://127.0.0.1:8786",
    )
    parser.add_argument(
        "-q", "--quiet", action="store_true", help="print only what is unexpected, and the summary"
    )
    parser.add_argument(
        "--durations", type=_natural, metavar="N", help=f"list the N slowest {unit}s; 0 for all"
    )


def add_format(parser: ArgumentParser, unit: str = "claim") -> None:
    parser.add_argument(
        "--format",
        choices=["text", "json"],
        default="text",
        help=f"json prints one object a line for each {unit} (default: text)",
    )


def limits(options: Namespace) -> Limits:
    return Limits(options.jobs or usable_cores(), options.timeout, options.memory)


def selected(options: Namespace) -> selection.Selection:
    return selection.Selection(options.pattern, *options.shard)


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


def _natural(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f"expected a whole number, not '{text}'")
    return int(text)


def _size(text: str) -> float:
    if text == "inf":
        return float(text)
    match = re.fullmatch(r"(\d+(?:\.\d+)?) ?([kmgt])(?:i?b)?", text.lower())
    if not match or (size := float(match[1]) * _UNITS[match[2]]) < _UNITS["m"]:
        raise ArgumentTypeError(f"expected a size from 1M on, such as 500M or 4G, not '{text}'")
    return size


def _shard(text: str) -> tuple[int, int]:
    part, _, parts = text.partition("/")
    if not (part.isdecimal() and parts.isdecimal() and 1 <= int(part) <= int(parts)):
        raise ArgumentTypeError(f"expected I/N with I from 1 to N, such as 2/4, not '{text}'")
    return int(part), int(parts)


def _pattern(text: str) -> selection.Pattern | None:
    try:
        return selection.pattern(text) if text.strip() else None
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from None


def _address(text: str) -> str:
    if not re.fullmatch(r"(\w+://)?[^\s/]+:\d+", text):
        raise ArgumentTypeError(f"expected an address such as tcp://127.0.0.1:8786, not '{text}'")
    return text
