"""`prover derive`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from prover.cli import deriving

if TYPE_CHECKING:
    from prover.toolkit.holonomic import Holonomic

EXAMPLES = """\
prover derive 'sum(binomial(n, k)^3, k = 0..n)'
prover derive 'asin(x)^2'
prover derive 'legendre(n, x)' --format json
"""


def configure(parser: ArgumentParser) -> None:
    deriving.configure(parser)


def run(options: Namespace) -> int:
    return deriving.run(options, _report)


def _report(found: Holonomic) -> deriving.Report:
    record = {
        "status": "proved",
        "kind": "recurrence" if found.operator.kind == "shift" else "differential",
        "definition": found.definition(),
        "variable": found.variable,
        "order": found.operator.order,
        "coefficients": found.operator.coefficients,
        "values": {index: str(value) for index, value in found.values.items()},
    }
    return record, [found.definition()]
