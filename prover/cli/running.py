"""Print the results of a run, and work out the exit status."""

import time
from argparse import Namespace
from collections import Counter
from collections.abc import Generator
from contextlib import closing

from prover.cli import formats
from prover.cli.terminal import complain, write
from prover.collection.results import BadPath, Outline, Proof, Verification


def show(
    results: Generator[Proof | Verification | Outline | BadPath, None, None], options: Namespace
) -> int:
    start = time.perf_counter()
    statuses: Counter[str] = Counter()
    unexpected = 0
    bad_paths = 0
    with closing(results):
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
