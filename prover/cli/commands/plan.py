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
    shared.add_format(parser)


def run(options: Namespace) -> int:
    from prover.collection import planning  # slow to load, and --help does not need it

    results = planning.plan(shared.claim_inputs(options), shared.limits(options))
    return running.show(results, options)
