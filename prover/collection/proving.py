"""Settle the claims of many sources, and keep the output folder in step with the verdicts."""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import replace
from functools import partial

# Loaded before any worker is forked, so that each starts warm.
from prover import engine, verifier
from prover.collection import matching, reading, remarks, resuming, store
from prover.collection.inputs import Input, sources
from prover.collection.results import BadPath, Proof, ReplayedProof
from prover.collection.schedule import Job, in_order
from prover.collection.selection import EVERYTHING, Selection
from prover.collection.workers import Failure, Limits, Pool, run
from prover.language import Claim

Result = Proof | BadPath


def prove(
    inputs: Sequence[Input],
    limits: Limits,
    out: str | None = None,
    *,
    selection: Selection = EVERYTHING,
    pool: Pool = run,
    resume: bool = True,
) -> Generator[Result, None, None]:
    """The verdict on each claim, in order. Certificates go below `out`, if it is given.

    With `resume`, a certificate there that still matches is replayed and not sought anew.
    """
    if out is not None and (obstacles := list(store.obstacles(out, sources(inputs)))):
        yield from obstacles
        return
    items = _items(inputs, out, selection, resume)
    results: Iterator[Result] = in_order(resuming.settle, items, limits, pool)
    yield from results


def _items(
    inputs: Sequence[Input], out: str | None, selection: Selection, resume: bool
) -> Iterator[Job[Result] | Result]:
    for read in reading.stream(inputs):
        if isinstance(read, BadPath):
            yield read
            continue
        folder = None if out is None else store.Folder(out, read.source)
        names = []
        for entry in read.entries:
            if isinstance(entry, Claim):
                names.append(entry.name)  # selected or not, its certificate stays
            if not read.is_selected(entry, selection):
                continue
            if isinstance(entry, Claim):
                stored = (
                    folder.stored(entry.name, verifier.MAX_BYTES) if folder and resume else None
                )
                yield Job((entry, stored), partial(_finish, entry, folder, stored))
            else:
                yield entry
        if folder:
            try:
                folder.keep_only(names)
            except OSError as error:
                yield BadPath.of(folder.path, "remove stale certificates", error)


def _finish(
    claim: Claim,
    folder: store.Folder | None,
    stored: str | None,
    outcome: "engine.Outcome | Failure",
    seconds: float,
) -> Result:
    verdict = partial(
        ReplayedProof if isinstance(outcome, resuming.Replayed) else Proof,
        name=claim.name,
        expected=claim.expected,
        parameters=claim.parameters,
        integers=remarks.integers(claim),
        file=claim.file,
        line=claim.line,
        column=claim.column,
        seconds=seconds,
    )
    if isinstance(outcome, Failure):
        proof = verdict(status="unknown", message=outcome.reason)
        if stored is not None and matching.is_about(claim, stored):
            return proof  # a replay that was cut short says nothing against the certificate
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
