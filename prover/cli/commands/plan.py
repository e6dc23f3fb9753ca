"""`prover plan`."""

from argparse import ArgumentParser, Namespace

from prover.cli import options as shared
from prover.cli import running
from prover.collection import PROVE_TIMEOUT

EXAMPLES = """\
prover plan -e 'fibonacci(2*n) = fibonacci(n)*lucas(n) for n >= 0'
prover plan identities/harmonic.id
"""


def configure(parser: ArgumentParser) -> None:
    shared.add_paths(parser, ".id")
    shared.add_expressions(parser)
    shared.add_limits(parser, PROVE_TIMEOUT)
    shared.add_run(parser)


def run(options: Namespace) -> int:
    from prover.collection import planning, reading  # slow to load, and --help does not need it

    given, limits = shared.claim_inputs(options), shared.limits(options)
    selection = shared.selected(options)
    return running.show(
        lambda pool: planning.plan(given, limits, selection=selection, pool=pool),
        lambda: reading.estimate(given, selection),
        options,
    )
