"""`prover derive`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from prover.cli import deriving

EXAMPLES = """\
prover derive 'sum(binomial(n, k)^3, k = 0..n)'
prover derive 'asin(x)^2'
prover derive 'legendre(n, x)' --format json
"""


def configure(parser: ArgumentParser) -> None:
    deriving.configure(parser)


def run(options: Namespace) -> int:
    return deriving.run(options, _report)


def _report(options: Namespace, text: str) -> deriving.Report:
    return deriving.confined(options, lambda: _definition(options, text))


def _definition(options: Namespace, text: str) -> deriving.Report:
    from prover.toolkit.sources import derived_from  # slow to load

    found = derived_from(deriving.formula(options, text))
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
