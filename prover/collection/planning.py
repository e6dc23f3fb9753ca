"""Plan the claims of many sources."""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import replace
from functools import partial

from prover import planner
from prover.collection import reading
from prover.collection.inputs import Input
from prover.collection.results import BadPath, Outline, Proof
from prover.collection.schedule import Job, in_order
from prover.collection.selection import EVERYTHING, Selection
from prover.collection.workers import Failure, Limits, Pool, run
from prover.language import Claim

Result = Outline | Proof | BadPath


def plan(
    inputs: Iterable[Input], limits: Limits, *, selection: Selection = EVERYTHING, pool: Pool = run
) -> Generator[Result, None, None]:
    """The plan of each claim, and the verdict `error` on each unusable statement, in order."""
    return in_order(_outline, _items(inputs, selection), limits, pool)


def _items(inputs: Iterable[Input], selection: Selection) -> Iterator[Job[Result] | Result]:
    for read in reading.stream(inputs):
        for entry in [read] if isinstance(read, BadPath) else read.selected(selection):
            yield Job(entry, partial(_finish, entry)) if isinstance(entry, Claim) else entry


def _outline(claim: Claim) -> Outline:
    found = planner.plan(claim)
    outline = _about(claim, str(found.outside or ""))
    return replace(outline, drawing=found.render(), plan=_plain(found.root), bound=found.bound)


def _plain(step: planner.Step) -> dict[str, object]:
    return {
        "rule": step.rule,
        "expression": step.expression,
        "bound": step.bound,
        "children": [_plain(child) for child in step.children],
    }


def _finish(claim: Claim, outline: Outline | Failure, seconds: float) -> Result:
    if isinstance(outline, Failure):
        outline = _about(claim, outline.reason)
    return replace(outline, seconds=seconds)


def _about(claim: Claim, obstacle: str) -> Outline:
    return Outline(
        name=claim.name,
        status="unknown" if obstacle else "planned",
        message=obstacle,
        parameters=claim.parameters,
        file=claim.file,
        line=claim.line,
        column=claim.column,
    )
