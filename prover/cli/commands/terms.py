"""`prover terms`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from prover.cli import deriving
from prover.cli import options as shared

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
    return deriving.run(options, _report)


def _report(options: Namespace, text: str) -> deriving.Report:
    try:
        return deriving.confined(options, lambda: _by_equation(options, text))
    except deriving.Stopped as first:
        try:
            return deriving.confined(options, lambda: _directly(options, text))
        except deriving.Stopped as second:
            if first.is_error or second.is_error:
                raise
            if str(second) in str(first):
                raise first from None
            raise deriving.Stopped(f"{first}; and by direct evaluation: {second}") from None


def _by_equation(options: Namespace, text: str) -> deriving.Report:
    from prover.toolkit.sources import derived_from  # slow to load

    formula = deriving.formula(options, text)
    indices = _indices(options, formula.start or 0)
    terms = derived_from(formula)[indices.start : indices.stop]
    return _listing("proved", indices, [str(term) for term in terms])


def _directly(options: Namespace, text: str) -> deriving.Report:
    from prover.toolkit.direct import evaluated  # slow to load

    formula = deriving.formula(options, text)
    indices = _indices(options, formula.start or 0)
    return _listing("evaluated", indices, evaluated(formula, indices))


def _indices(options: Namespace, first: int) -> range:
    if options.at is None:
        return range(first, first + options.count)
    if options.at < first:  # the recurrence may run there, but is not proved there
        raise ValueError(f"the terms start at {first}; for a sequence, --start changes that")
    return range(options.at, options.at + 1)


def _listing(status: str, indices: range, terms: list[str]) -> deriving.Report:
    lines = [f"{i} {term}" for i, term in enumerate(terms, indices.start)]
    return {"status": status, "start": indices.start, "terms": terms}, lines
