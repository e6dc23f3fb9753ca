"""`prover guess`."""

import json
import os
import re
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from prover.cli import deriving
from prover.cli import options as shared
from prover.cli.terminal import complain, write
from prover.collection import workers

EXAMPLES = """\
prover guess 1,1,2,5,14,42,132,429,1430,4862
prover guess b001006.txt --kind recurrence --format json
prover guess 1,1,2,5,15,52,203,877,4140,21147 --transform all
"""

_FIELDS = ("kind", "definition", "spare", "transform", "offset", "order", "degree")


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] TERMS"
    # Terms may start with a minus sign, and argparse would take them for an option.
    parser._negative_number_matcher = re.compile(r"-\d|-\w.*,")
    parser.add_argument(
        "terms",
        nargs="+",
        metavar="TERMS",
        help="the terms, a file of them, or - for standard input",
    )
    parser.add_argument(
        "--offset",
        type=int,
        metavar="N",
        help="the index of the first term (default: the file's first index, or 0)",
    )
    parser.add_argument(
        "--kind",
        action="append",
        help="only rational, hypergeometric, recurrence, algebraic or differential; repeatable",
    )
    parser.add_argument(
        "--transform",
        action="append",
        metavar="NAME",
        help="ogf (default), egf, revogf, revegf, lgdogf, lgdegf or all; repeatable",
    )
    parser.add_argument(
        "--order", type=shared.count, metavar="N", help="the highest order (default: 12)"
    )
    parser.add_argument(
        "--degree", type=int, metavar="N", help="the highest degree of a coefficient"
    )
    parser.add_argument(
        "--spare",
        type=shared.count,
        metavar="N",
        help="how many terms must confirm a guess (default: 3)",
    )
    shared.add_format(parser, "guess")
    deriving.add_limits(parser, "search")


def run(options: Namespace) -> int:
    from prover.toolkit import guess  # slow to load, and --help does not need it

    names = ("kind", "offset", "transform", "order", "degree", "spare")
    settings = {name: value for name in names if (value := getattr(options, name)) is not None}

    def work(text: str) -> tuple[int, list[str]]:
        try:
            guesses = guess(text, **settings)
        except ValueError as error:
            return 2, [f"error: {error}"]
        if not guesses:
            other = "" if options.transform else ", or --transform all"
            return 1, [
                "no guess: there are too few terms to confirm an equation, or there is none; "
                f"try more terms{other}"
            ]
        if options.format == "json":
            records = [{key: getattr(found, key) for key in _FIELDS} for found in guesses]
            return 0, [json.dumps({"status": "guess"} | record) for record in records]
        shown: dict[tuple[str, str], str] = {}
        for found in guesses:
            shown.setdefault((found.transform, found.definition), str(found))
        return 0, list(shown.values())

    try:
        text = _text(options.terms)
    except ValueError as error:
        complain(f"error: {error}")
        return 2
    result, _ = workers.call(work, text, shared.limits(options), lambda: True)
    if isinstance(result, workers.Failure):
        complain(f"unknown: {result.reason}")
        return 1
    status, lines = result
    for line in lines:
        (complain if status else write)(line)
    return int(status)


def _text(words: list[str]) -> str:
    from prover.language.source import decode

    if words == ["-"]:
        return decode(sys.stdin.buffer.read() if sys.stdin else b"")
    word = words[0]
    if len(words) == 1 and (os.path.exists(word) or re.fullmatch(r"[^,;\s]*[^\W\d][^,;\s]*", word)):
        try:
            return decode(Path(word).read_bytes())
        except OSError as error:
            raise ValueError(f"cannot read {word}: {error.strerror}") from None
    return " ".join(words)
