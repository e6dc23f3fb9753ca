"""`prover terms`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from prover.cli import deriving
from prover.cli import options as shared

if TYPE_CHECKING:
    from prover.toolkit.sequence import Sequence
    from prover.toolkit.series import Series

EXAMPLES = """\
prover terms 'sum(binomial(n, k)^3, k = 0..n)' --count 20
prover terms 'fibonacci(n)' --at 1000
prover terms 'exp(x)/(1 - x)'
"""


def configure(parser: ArgumentParser) -> None:
    deriving.configure(parser)
    which = parser.add_mutually_exclusive_group()
    which.add_argument(
        "-n",
        "--count",
        type=shared.count,
        default=10,
        metavar="N",
        help="how many terms, or coefficients of a series (default: %(default)s)",
    )
    which.add_argument("--at", type=int, metavar="N", help="only the term with this index")


def run(options: Namespace) -> int:
    def report(found: Sequence | Series) -> deriving.Report:
        first = min(found.values)
        if options.at is None:
            terms = [str(term) for term in found[first : first + options.count]]
        elif options.at < first:  # the recurrence may run there, but is not proved there
            raise ValueError(f"the terms start at {first}; for a sequence, --start changes that")
        else:
            first, terms = options.at, [str(found[options.at])]
        lines = [f"{i} {term}" for i, term in enumerate(terms, first)]
        return {"status": "proved", "start": first, "terms": terms}, lines

    return deriving.run(options, report)
