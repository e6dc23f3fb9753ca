"""Start the run that the options ask for, print its results, and work out the exit status."""

import time
from argparse import Namespace
from collections import Counter
from collections.abc import Generator
from contextlib import closing

from prover.cli import formats
from prover.cli.terminal import complain, write
from prover.collection import inputs
from prover.collection.results import BadPath, Outline, Proof, Verification
from prover.collection.workers import Limits, usable_cores


def run(options: Namespace) -> int:
    start = time.perf_counter()
    statuses: Counter[str] = Counter()
    unexpected = 0
    bad_paths = 0
    with closing(_results(options)) as results:
        for result in results:
            if isinstance(result, BadPath):
                complain(f"error: {result.path}: {result.message}")
                bad_paths += 1
                continue
            statuses[result.status] += 1
            unexpected += not result.ok
            if options.format == "json":
                write(formats.as_json(result))
            else:
                write(formats.as_text(result), formats.INDENT)
    if options.format == "text" and statuses.total() > 1:
        write(formats.summary(statuses, unexpected, bad_paths, time.perf_counter() - start))
    if bad_paths or statuses["error"]:
        return 2
    return 1 if unexpected else 0


def _results(options: Namespace) -> Generator[Proof | Verification | Outline | BadPath, None, None]:
    limits = Limits(options.jobs or usable_cores(), options.timeout)
    # Each command imports only what it runs: `verify` must not depend on FLINT or Lark.
    if options.command == "verify":
        from prover.collection import verifying

        return verifying.verify((inputs.from_path(p, ".yaml") for p in options.paths), limits)

    given = [
        inputs.from_text(text, place="expression" if number == 1 else f"expression-{number}")
        for number, text in enumerate(options.expressions, start=1)
    ]
    given += [inputs.from_path(path, ".id") for path in options.paths]
    if options.command == "plan":
        from prover.collection import planning

        return planning.plan(given, limits)

    from prover.collection import proving

    return proving.prove(given, limits, options.out)
