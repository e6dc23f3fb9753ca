"""Our side: warm up on other work, then do one task once, so that no memo can hold its answer.

    python -m benchmarks.drivers.ours TASK < TEXT

It prints the CPU seconds and the bytes of the certificate.
"""

import gc
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.drivers import problems
from prover import engine, language, toolkit

Timed = Callable[[], str]


def certificate(text: str) -> str:
    """From the text of a claim and its definitions to a certificate that has been verified."""
    (claim,) = language.read(text, "benchmark")
    if not isinstance(claim, language.Claim):
        sys.exit(claim.render())
    outcome = engine.settle(claim)
    if outcome.status != "proved" or outcome.certificate is None:
        sys.exit(f"{outcome.status}: {outcome.message}")
    return outcome.certificate


def telescoper(whole: str, index: str) -> str:
    """The search alone: the operator and the antidifference of a sum, with no replay."""
    from prover.toolkit.solving.telescoping import telescoped

    if telescoped(whole, index, 0, indefinite=False) is None:
        sys.exit("no telescoper")
    return ""


def guessed(terms: list[int]) -> str:
    if not toolkit.guess(terms, "recurrence"):
        sys.exit("no guess")
    return ""


def far_term(recurrence: str, index: int) -> Timed:
    sequence = toolkit.Sequence(f"sequence a(n): {recurrence}, a(0) = 1, a(1) = 1")

    def timed() -> str:
        if not isinstance(sequence[index], int):
            sys.exit("the term is no integer")
        return ""

    return timed


def prepared(task: str, text: str) -> Timed:
    """Warm up, and return what is to be timed."""
    match task:
        case "prove":
            for other in Path(__file__).with_name("warm_up.id").read_text().split("\n\n")[1:]:
                certificate(other)
            return partial(certificate, text)
        case "search":
            telescoper("sum(binomial(m, j)^2*binomial(2*j, j), j = 0..m)", "m")
            telescoper("sum(binomial(m, j)^3*2^j, j = 0..m)", "m")
            return partial(telescoper, text, "n")
        case "guess":
            guessed(problems.power_sums(5, 100))
            return partial(guessed, problems.power_sums(*problems.GUESSED))
        case "far":
            far_term("(n+2)*a(n+2) = (2*n+3)*a(n+1) + 3*(n+1)*a(n)", 2000)()
            return far_term("(n+4)*a(n+2) = (2*n+5)*a(n+1) + 3*(n+1)*a(n)", problems.FAR_INDEX)
    sys.exit(f"no such task: {task}")


def main() -> None:
    gc.set_threshold(50_000)  # as in the command
    timed = prepared(sys.argv[1], sys.stdin.read())
    gc.freeze()
    start = time.process_time()
    text = timed()
    print(time.process_time() - start, len(text.encode()))


if __name__ == "__main__":
    main()
