"""What `derive`, `solve` and `terms` share: a sequence or series, made in a limited worker."""

from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from prover.cli import options as shared
from prover.cli.terminal import complain, write
from prover.collection import PROVE_TIMEOUT, workers

if TYPE_CHECKING:
    from prover.toolkit.formulas import Formula

Report = tuple[dict[str, Any], list[str]]  # as JSON, and as lines of text
Result = TypeVar("Result")


class Stopped(Exception):
    """The work gave no result. `is_error` blames the input."""

    def __init__(self, message: str, is_error: bool = False) -> None:
        super().__init__(message)
        self.is_error = is_error


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] TEXT"
    parser.add_argument(
        "text",
        metavar="TEXT",
        help="an expression in n or x, a definition, or - for standard input; "
        "put -- before a leading minus sign",
    )
    domain = parser.add_mutually_exclusive_group()
    domain.add_argument("--for", dest="index", metavar="NAME", help="a sequence in this index")
    domain.add_argument("--near", metavar="NAME", help="a power series in this variable")
    parser.add_argument(
        "--start", type=int, metavar="N", help="the first index (default: the first with a value)"
    )
    shared.add_format(parser, "result")
    add_limits(parser, "result")


def add_limits(parser: ArgumentParser, unit: str) -> None:
    """There is one piece of work, so there is no `--jobs`."""
    common = ArgumentParser(add_help=False)
    shared.add_limits(common, PROVE_TIMEOUT, unit)
    for action in common._actions:
        if action.dest != "jobs":
            parser._add_action(action)
    parser.set_defaults(jobs=1)


def run(options: Namespace, report: Callable[[Namespace, str], Report]) -> int:
    """Prints the report on the text that the options give, or why there is none."""
    try:
        record, lines = report(options, _text(options))
    except Stopped as stop:
        verdict = "error" if stop.is_error else "unknown"
        if options.format == "json":
            write(json.dumps({"status": verdict, "message": str(stop)}))
        else:
            complain(f"{verdict}: {stop}")
        return 2 if stop.is_error else 1
    for line in [json.dumps(record)] if options.format == "json" else lines:
        write(line)
    return 0


def confined(options: Namespace, work: Callable[[], Result]) -> Result:
    """The result of `work`, from a worker under the limits. Raises `Stopped`."""
    # Slow to load, and --help does not need them.
    from prover.toolkit.formulas import Unsettled
    from prover.verifier.failures import room

    def attempt(_: None) -> tuple[Result | None, tuple[str, bool] | None]:
        try:
            with room():
                return work(), None
        except ValueError as error:
            return None, (str(error), not isinstance(error, Unsettled))

    answer, _ = workers.call(attempt, None, shared.limits(options), lambda: True)
    if isinstance(answer, workers.Failure):
        raise Stopped(answer.reason)
    if answer[1]:
        raise Stopped(*answer[1])
    result: Result = answer[0]
    return result


def formula(options: Namespace, text: str) -> Formula:
    """What the text stands for. Even reading it can take long, so this is for a worker."""
    from prover.toolkit.deriving import starting
    from prover.toolkit.formulas import formula_of, natural_kind

    kind = "sequence" if options.index else "function" if options.near else natural_kind(text)
    if kind is None:
        raise ValueError("the text has neither n nor x: name its variable with --for or --near")
    if kind == "sequence":
        return starting(formula_of(text, kind, options.index), options.start)
    if options.start is not None:
        raise ValueError("--start is for a sequence, and this is a series")
    return formula_of(text, kind, options.near)


def _text(options: Namespace) -> str:
    from prover.language import DecodeError, decode  # slow to load

    if options.text != "-" or sys.stdin is None:
        return str(options.text)
    try:
        return decode(sys.stdin.buffer.read())
    except DecodeError as error:
        raise Stopped(str(error), is_error=True) from None
