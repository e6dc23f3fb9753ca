"""Settle every line of many entries on a pool of workers."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial

from prover import verifier
from prover.collection.results import BadPath
from prover.collection.schedule import Job, in_order
from prover.collection.selection import EVERYTHING, Selection
from prover.collection.workers import Failure, Limits, Pool, run
from prover.language.oeis import Formula, Unread
from prover.oeis import saving
from prover.oeis.catalog import Catalog
from prover.oeis.entries import Entry, read_path
from prover.oeis.results import Line
from prover.oeis.settling import Answer, Task, settle


def prove(
    paths: Sequence[str],
    limits: Limits,
    out: str | None = None,
    *,
    selection: Selection = EVERYTHING,
    pool: Pool = run,
) -> Generator[Line | BadPath, None, None]:
    """The verdict on each line, in order. Certificates and translations go below `out`."""
    with closing(Catalog()) as catalog:
        for path in paths:
            for entry in read_path(path):
                if isinstance(entry, BadPath):
                    yield entry
                elif not catalog.add(entry):
                    yield BadPath(entry.file, f"a different {entry.number} came earlier")
        items = (
            item
            for entry in catalog
            if selection.takes((entry.number,), entry.number)
            for item in _items(entry, catalog.readings(entry), limits, out)
        )
        lines: list[Line] = []
        results: Generator[Line, None, None] = in_order(settle, items, limits, pool)
        with closing(results):
            for line in results:
                lines.append(line)
                yield line
                if line.is_last:
                    if out is not None:
                        try:
                            saving.save(out, lines)
                        except OSError as error:
                            yield BadPath.of(out, f"write {line.entry}", error)
                    lines = []


def _items(
    entry: Entry, readings: list[Formula | Unread], limits: Limits, out: str | None
) -> Iterator[Job[Line] | Line]:
    readings = readings or [Unread(entry.name, False, "the entry has no formula")]
    formulas = {n: found for n, found in enumerate(readings, 1) if isinstance(found, Formula)}
    terms = {} if entry.offset is None else dict(enumerate(entry.terms, entry.offset))
    untested = Answer("unknown", "the entry lacks the terms or the offset to test a reading on")
    for number, found in enumerate(readings, 1):
        name, last = f"{entry.number}_{number}", number == len(readings)
        line = Line(entry.file, entry.number, name, found.line, found.conjecture, untested, last)
        if isinstance(found, Unread):
            yield replace(line, answer=Answer("unread", found.reason))
        elif not terms:
            yield line
        else:
            folder = None if out is None else saving.folder(out, entry.number)
            stored = folder.stored(name, verifier.MAX_BYTES) if folder else None
            task = Task(name, number, formulas, terms, limits.timeout, stored)
            yield Job(task, partial(_finish, line))


def _finish(line: Line, answer: Answer | Failure, seconds: float) -> Line:
    if isinstance(answer, Failure):
        answer = Answer("unknown", answer.reason)
    return replace(line, answer=answer, seconds=seconds)
