"""`prover verify`. It must load neither the parser nor the engine."""

from argparse import ArgumentParser, Namespace

from prover.cli import options as shared
from prover.cli import running
from prover.collection import VERIFY_TIMEOUT, inputs

EXAMPLES = """\
prover verify certificates
prover verify certificates/fibonacci/cassini.yaml
"""


def configure(parser: ArgumentParser) -> None:
    shared.add_paths(parser, ".yaml")
    shared.add_limits(parser, VERIFY_TIMEOUT, "certificate")
    shared.add_run(parser, "certificate")


def run(options: Namespace) -> int:
    from prover.collection import verifying  # slow to load, and --help does not need it

    given = [inputs.from_path(path, ".yaml") for path in options.paths]
    limits, selection = shared.limits(options), shared.selected(options)
    return running.show(
        lambda pool: verifying.verify(given, limits, selection=selection, pool=pool),
        lambda: verifying.count(given, selection),
        options,
    )
