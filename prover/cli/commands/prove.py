"""`prover prove`."""

from argparse import ArgumentParser, Namespace

from prover.cli import options as shared
from prover.cli import running
from prover.collection import PROVE_TIMEOUT

EXAMPLES = """\
prover prove -e 'sum(k^3, k = 0..n) = binomial(n+1, 2)^2 for n >= 0'
prover prove identities --out certificates
prover prove identities -q -k 'fibonacci and not cassini' --durations 3
prover prove --format json --timeout 5 - < conjectures.id
"""


def configure(parser: ArgumentParser) -> None:
    shared.add_paths(parser, ".id")
    shared.add_expressions(parser)
    parser.add_argument(
        "--out",
        type=shared.path,
        metavar="DIR",
        help="write certificates to DIR/<file stem>/<name>.yaml, and remove stale ones there",
    )
    parser.add_argument(
        "--fresh", action="store_true", help="search anew, even where --out has a certificate"
    )
    shared.add_limits(parser, PROVE_TIMEOUT)
    shared.add_run(parser)


def run(options: Namespace) -> int:
    from prover.collection import proving, reading  # slow to load, and --help does not need it

    given, limits = shared.claim_inputs(options), shared.limits(options)
    selection = shared.selected(options)
    return running.show(
        lambda pool: proving.prove(
            given, limits, options.out, selection=selection, pool=pool, resume=not options.fresh
        ),
        lambda: reading.estimate(given, selection),
        options,
    )
