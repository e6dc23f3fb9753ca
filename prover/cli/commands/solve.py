"""`prover solve`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from prover.cli import deriving

if TYPE_CHECKING:
    from prover.toolkit.holonomic import Holonomic

EXAMPLES = """\
prover solve 'sum(binomial(n, k)^2, k = 0..n)'
prover solve 'sequence a(n): (n+1)*a(n+1) = (n+2)*a(n) + 2*n, a(0) = 0'
prover solve '1/(1 - x - x^2)' --format json
"""
NONE = "there is no hypergeometric closed form: no sum of hypergeometric terms gives this sequence"


def configure(parser: ArgumentParser) -> None:
    deriving.configure(parser)


def run(options: Namespace) -> int:
    return deriving.run(options, _report)


def _report(source: Holonomic) -> deriving.Report:
    from prover.toolkit.solving.closed_forms import solve  # SymPy is slow to load
    from prover.toolkit.sources import sequence_of

    if (found := solve(sequence_of(source))) is None:
        return {"status": "none", "message": NONE}, [NONE]
    message = f"proved; {NONE}" if found.not_hypergeometric else "proved"
    record = {
        "status": "proved",
        "message": message,
        "closed_form": found.text,
        "start": found.start,
        "definitions": found.definitions,
        "statement": found.statement,
    }
    return record, [*found.definitions, f"identity closed_form: {found.statement}", f"# {message}"]
