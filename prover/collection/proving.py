"""Settle the claims of many sources, and keep the output folder in step with the verdicts."""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import replace
from functools import partial

# Loaded before any worker is forked, so that each starts warm.
from prover import engine
from prover.collection import reading, store
from prover.collection.inputs import Input, Source
from prover.collection.results import BadPath, Proof
from prover.collection.schedule import Job, in_order
from prover.collection.workers import Failure, Limits
from prover.language import Claim

Result = Proof | BadPath


def prove(
    inputs: Sequence[Input], limits: Limits, out: str | None = None
) -> Generator[Result, None, None]:
    """The verdict on each claim, in order. Certificates go below `out`, if it is given."""
    if out is not None:
        sources = (s for given in inputs for s in given.sources if isinstance(s, Source))
        if obstacles := list(store.obstacles(out, sources)):
            yield from obstacles
            return
    results: Iterator[Result] = in_order(engine.settle, _items(inputs, out), limits)
    yield from results


def _items(inputs: Sequence[Input], out: str | None) -> Iterator[Job[Result] | Result]:
    for read in reading.read(inputs):
        if isinstance(read, BadPath):
            yield read
            continue
        folder = None if out is None else store.Folder(out, read.source)
        if folder:
            try:
                folder.keep_only(claim.name for claim in read.entries if isinstance(claim, Claim))
            except OSError as error:
                yield BadPath.of(folder.path, "remove stale certificates", error)
        for entry in read.entries:
            yield Job(entry, partial(_finish, entry, folder)) if isinstance(entry, Claim) else entry


def _finish(
    claim: Claim, folder: store.Folder | None, outcome: "engine.Outcome | Failure", seconds: float
) -> Result:
    verdict = partial(
        Proof,
        name=claim.name,
        expected=claim.expected,
        parameters=claim.parameters,
        file=claim.file,
        line=claim.line,
        column=claim.column,
        seconds=seconds,
    )
    if isinstance(outcome, Failure):
        proof = verdict(status="unknown", message=outcome.reason)
    else:
        proof = verdict(
            status=outcome.status,
            message=outcome.message,
            warnings=outcome.warnings,
            certificate=outcome.certificate,
        )
    return _saved(proof, claim.name, folder) if folder else proof


def _saved(proof: Proof, name: str, folder: store.Folder) -> Proof:
    try:
        if proof.certificate is None:
            folder.discard(name)
        else:
            folder.write(name, proof.certificate)
    except OSError as error:
        action = "remove the stale" if proof.certificate is None else "write"
        cause = BadPath.of(folder.path, f"{action} {folder.path_of(name)}", error)
        return replace(proof, status="error", message=f"{proof.status}, but {cause.message}")
    return proof
