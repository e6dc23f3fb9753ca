"""Prove the claims for which the gate found no usable certificate."""

from collections.abc import Generator, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from prover.collection import gate, gate_orphans
from prover.collection.gate_findings import Finding
from prover.collection.results import BadPath
from prover.collection.schedule import Job, in_order
from prover.collection.workers import Failure, Limits, run
from prover.language import Claim

if TYPE_CHECKING:
    from prover.engine import Outcome


def update(steps: Iterable[gate.Step], limits: Limits) -> Generator[Finding, None, None]:
    """The findings once each lacking certificate has been searched for, in order."""
    # The replays end first, so that their workers and these never share the cores.
    items: list[Job[Finding] | Finding] = [
        Job(step.claim, partial(_stored, step)) if isinstance(step, gate.Lack) else step
        for step in steps
    ]
    if any(isinstance(item, Job) for item in items):
        from prover import engine  # slow to load, and most updates have nothing to prove

        yield from in_order(engine.settle, items, limits)
    else:
        yield from (item for item in items if isinstance(item, Finding))


def settle(claim: Claim, blank: Finding, limits: Limits) -> Finding:
    """The finding on a claim that is proved afresh, with nothing stored."""
    from prover import engine

    ((_, outcome, seconds),) = run(engine.settle, [(None, claim)], limits)
    return _judged(claim, blank, outcome, seconds)


def _judged(claim: Claim, blank: Finding, outcome: "Outcome | Failure", seconds: float) -> Finding:
    found = partial(replace, blank, seconds=blank.seconds + seconds)
    if isinstance(outcome, Failure):
        return found(status="missing", message=f"unknown: {outcome.reason}")
    if outcome.status == "error":
        return found(status="error", message=outcome.message)
    if outcome.status == "unknown":
        return found(status="missing", message=f"unknown: {outcome.message}")
    if complaint := gate.unexpected(claim, outcome.status):
        status, text = "unexpected", f"{complaint}: {outcome.message}"
    else:
        status = "updated" if outcome.certificate else "missing"
        text = f"{outcome.status}: {outcome.message}"
    text += "".join(f"\nwarning: {warning}" for warning in outcome.warnings)
    return found(status=status, verdict=outcome.status, message=text)


def _stored(lack: gate.Lack, outcome: "Outcome | Failure", seconds: float) -> Finding:
    finding = _judged(lack.claim, lack.finding, outcome, seconds)
    name, path = lack.claim.name, lack.folder.path_of(lack.claim.name)
    try:
        if not isinstance(outcome, Failure) and outcome.certificate:
            lack.folder.write(name, outcome.certificate)
        elif lack.finding.status != "missing":
            removed = lack.disproved and gate_orphans.remove_certificate(path)
            if not removed and finding.status == "missing":
                return replace(lack.finding, message=f"{lack.finding.message}\n{finding.message}")
    except OSError as fault:
        message = BadPath.of(path, f"update {path}", fault).message
        return replace(finding, status="error", message=message)
    return finding
