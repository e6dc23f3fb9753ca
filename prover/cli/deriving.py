"""What `derive`, `solve` and `terms` share: a sequence or series, made in a limited worker."""

from __future__ import annotations

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from prover.cli import options as shared
from prover.cli.terminal import complain, write
from prover.collection import PROVE_TIMEOUT, workers

if TYPE_CHECKING:
    from prover.toolkit.sequence import Sequence
    from prover.toolkit.series import Series

Report = tuple[dict[str, Any], list[str]]  # as JSON, and as lines of text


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


def run(options: Namespace, report: Callable[[Sequence | Series], Report]) -> int:
    # Slow to load, and --help does not need them.
    from prover.language import DecodeError, decode
    from prover.toolkit.formulas import Unsettled
    from prover.verifier.failures import room

    def work(text: str) -> tuple[int, list[str]]:
        try:
            with room():
                record, lines = report(_made(text, options))
                return 0, [json.dumps(record)] if options.format == "json" else lines
        except ValueError as error:
            return 1 if isinstance(error, Unsettled) else 2, [str(error)]

    try:
        piped = options.text == "-" and sys.stdin is not None
        text = decode(sys.stdin.buffer.read()) if piped else options.text
    except DecodeError as error:
        return _fail(options, 2, str(error))
    result, _ = workers.call(work, text, shared.limits(options), lambda: True)
    status, lines = (1, [result.reason]) if isinstance(result, workers.Failure) else result
    if status:
        return _fail(options, status, lines[0])
    for line in lines:
        write(line)
    return 0


def _made(text: str, options: Namespace) -> Sequence | Series:
    from prover.toolkit.formulas import natural_kind
    from prover.toolkit.sequence import Sequence
    from prover.toolkit.series import Series

    kind = "sequence" if options.index else "function" if options.near else natural_kind(text)
    if kind is None:
        raise ValueError("the text has neither n nor x: name its variable with --for or --near")
    if kind == "sequence":
        return Sequence(text, options.index, start=options.start)
    if options.start is not None:
        raise ValueError("--start is for a sequence, and this is a series")
    return Series(text, options.near)


def _fail(options: Namespace, status: int, message: str) -> int:
    verdict = "unknown" if status == 1 else "error"
    if options.format == "json":
        write(json.dumps({"status": verdict, "message": message}))
    else:
        complain(f"{verdict}: {message}")
    return status
