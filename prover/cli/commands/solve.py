"""`prover solve`."""

import json
from argparse import ArgumentParser, Namespace
from typing import Any

from prover.cli import options as shared
from prover.cli.terminal import complain, write
from prover.collection import PROVE_TIMEOUT, workers

EXAMPLES = """\
prover solve 'sum(binomial(n, k)^2, k = 0..n)'
prover solve 'sequence a(n): (n+1)*a(n+1) = (n+2)*a(n) + 2*n, a(0) = 0'
prover solve 'coeff(1/(1 - x - x^2), x, n)' --format json
"""
NONE = "there is no hypergeometric closed form: no sum of hypergeometric terms gives this sequence"
STATUS = {"proved": 0, "none": 0, "unknown": 1, "error": 2}


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] SEQUENCE"
    parser.add_argument(
        "sequence", metavar="SEQUENCE", help="an expression in n, or a `sequence` definition"
    )
    parser.add_argument(
        "--timeout",
        type=shared.seconds,
        default=PROVE_TIMEOUT,
        metavar="SECONDS",
        help="hard time limit (default: %(default)g)",
    )
    shared.add_format(parser, "sequence")


def run(options: Namespace) -> int:
    limits = workers.Limits(1, options.timeout)
    result, _ = workers.call(_solved, options.sequence, limits, lambda: True)
    if isinstance(result, workers.Failure):
        result = {"status": "unknown", "message": result.reason}
    if options.format == "json":
        write(json.dumps(result))
    elif result["status"] == "error":
        complain(f"error: {result['message']}")
    elif result["status"] == "proved":
        for line in (*result["definitions"], f"identity closed_form: {result['statement']}"):
            write(line)
        write(f"# {result['message']}")
    else:
        write("unknown: " * (result["status"] == "unknown") + result["message"])
    return STATUS[result["status"]]


def _solved(text: str) -> dict[str, Any]:
    from prover.toolkit.sequence import Sequence  # slow to load, and --help does not need it
    from prover.toolkit.solving.closed_forms import solve

    try:
        sequence = Sequence(text)
    except ValueError as error:
        return {"status": "error", "message": str(error)}
    try:
        found = solve(sequence)
    except ValueError as error:
        return {"status": "unknown", "message": str(error)}
    if found is None:
        return {"status": "none", "message": NONE}
    return {
        "status": "proved",
        "message": f"proved; {NONE}" if found.not_hypergeometric else "proved",
        "closed_form": found.text,
        "start": found.start,
        "definitions": found.definitions,
        "statement": found.statement,
    }
