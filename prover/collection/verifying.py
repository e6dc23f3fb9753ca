"""Replay certificates. This module must load neither the parser nor the engine."""

from collections.abc import Generator, Iterable, Iterator
from functools import partial

from prover import verifier
from prover.collection.inputs import Input, NotText, Source, certificates, mistaken, sources
from prover.collection.results import BadPath, Verification
from prover.collection.schedule import Job, in_order
from prover.collection.selection import EVERYTHING, Selection
from prover.collection.workers import Failure, Limits, Pool, run

Result = Verification | BadPath


def verify(
    inputs: Iterable[Input], limits: Limits, *, selection: Selection = EVERYTHING, pool: Pool = run
) -> Generator[Result, None, None]:
    """The verifier's answer on each certificate, in order."""
    return in_order(verifier.verify, _items(inputs, selection), limits, pool)


def count(inputs: Iterable[Input], selection: Selection) -> int:
    return sum(_is_taken(source, selection) for source in sources(inputs))


def _is_taken(source: Source, selection: Selection) -> bool:
    # The folder and the stem are the place and name of the claim, so shards agree with `prove`.
    return selection.takes(source.place[:-1], source.place[-1])


def _items(inputs: Iterable[Input], selection: Selection) -> Iterator[Job[Result] | Result]:
    for source in certificates(inputs):
        if isinstance(source, BadPath):
            yield source
        elif _is_taken(source, selection):
            yield _item(source)


def _item(source: Source) -> Job[Result] | Result:
    try:
        text = source.decoded(verifier.MAX_BYTES)
    except OSError as error:
        return BadPath.of(source.file, "read", error)
    except NotText as error:
        return _invalid(source.file, str(error))
    return Job(text, partial(_finish, source.file, mistaken(text)))


def _finish(
    file: str, mistake: str | None, report: "verifier.Report | Failure", seconds: float
) -> Result:
    if isinstance(report, Failure):
        return _invalid(file, f"not verified: {report.reason}", seconds)
    if mistake and not report.valid:
        return _invalid(file, mistake, seconds)
    return Verification(
        valid=report.valid,
        message=report.message,
        name=report.name,
        verdict=report.verdict,
        statement=report.statement,
        file=file,
        seconds=seconds,
    )


def _invalid(file: str, message: str, seconds: float = 0.0) -> Verification:
    return Verification(valid=False, message=message, file=file, seconds=seconds)
