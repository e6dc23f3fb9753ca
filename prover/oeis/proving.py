"""Settle every line of many entries on a pool of workers."""

import sqlite3
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import chain

from prover import verifier
from prover.collection import store
from prover.collection.results import BadPath
from prover.collection.schedule import Job, in_order
from prover.collection.selection import EVERYTHING, Selection
from prover.collection.workers import Failure, Limits, Pool, run, usable_cores
from prover.language.oeis import Formula, Unread
from prover.oeis import dependence, reading, saving
from prover.oeis.catalog import Catalog
from prover.oeis.entries import Entry, read_path
from prover.oeis.results import Line
from prover.oeis.settling import Answer, Task, name_of, settle

_Read = tuple[Entry, list[Formula | Unread] | Failure]


def prove(
    paths: Sequence[str],
    limits: Limits,
    out: str | None = None,
    *,
    selection: Selection = EVERYTHING,
    pool: Pool = run,
    expect: Callable[[int], None] = lambda _entries: None,
) -> Generator[list[Line] | BadPath, None, None]:
    """The verdicts on each entry, in order. Certificates and translations go below `out`.

    `expect` is told the number of entries before the first is settled.
    """
    if out is not None and (obstacles := list(store.obstacles(out, ()))):
        yield from obstacles
        return

    def is_selected(number: str) -> bool:
        return selection.takes((number,), number)

    try:
        with closing(Catalog()) as catalog:
            yield from _fill(catalog, paths)
            expect(sum(map(is_selected, catalog.numbers())))
            entries = (entry for entry in catalog if is_selected(entry.number))
            with closing(_read(entries, catalog, limits)) as read:
                yield from _settle(read, limits, out, pool)
    except sqlite3.Error as error:
        yield BadPath("the temporary folder", f"cannot keep the entries: {error}; set TMPDIR")


def _fill(catalog: Catalog, paths: Sequence[str]) -> Iterator[BadPath]:
    for entry in chain.from_iterable(map(read_path, paths)):
        if isinstance(entry, BadPath):
            yield entry
        elif not catalog.add(entry):
            yield BadPath(entry.file, f"a different {entry.number} came earlier")


def _read(
    entries: Iterable[Entry], catalog: Catalog, limits: Limits
) -> Generator[_Read, None, None]:
    """On this machine even beside a cluster, since reading is quicker than sending."""

    def job(entry: Entry) -> Job[_Read]:
        request = reading.Request(entry, catalog.cited_by(entry), limits.timeout)
        return Job(request, lambda readings, _seconds: (entry, readings))

    local = replace(limits, jobs=min(limits.jobs, usable_cores()))
    return in_order(reading.read, map(job, entries), local)


def _settle(
    read: Iterable[_Read], limits: Limits, out: str | None, pool: Pool
) -> Iterator[list[Line] | BadPath]:
    # None marks the end of an entry.
    items = (item for each in read for item in chain(_items(*each, limits, out), [None]))
    results: Generator[Line | None, None, None] = in_order(settle, items, limits, pool)
    with closing(results):
        while lines := dependence.grounded(list(iter(partial(next, results, None), None))):
            if out is not None:
                try:
                    saving.save(out, lines)
                except OSError as error:
                    yield BadPath.of(out, f"write {lines[0].entry}", error)
            yield lines


def _items(
    entry: Entry, readings: list[Formula | Unread] | Failure, limits: Limits, out: str | None
) -> Iterator[Job[Line | None] | Line]:
    def line(number: int, text: str, conjecture: bool, answer: Answer) -> Line:
        return Line(
            entry.file, entry.number, name_of(entry.number, number), text, conjecture, answer
        )

    if isinstance(readings, Failure):
        yield line(1, entry.name, False, Answer("unknown", f"reading the entry: {readings.reason}"))
        return
    readings = readings or [Unread(entry.name, False, "the entry has no formula")]
    formulas = {n: found for n, found in enumerate(readings, 1) if isinstance(found, Formula)}
    terms = entry.indexed
    lacking = "offset" if entry.terms else "terms"
    untested = Answer("unknown", f"the entry has no {lacking}, so a reading cannot be tested")
    folder = None if out is None else saving.folder(out, entry.number)
    for number, found in enumerate(readings, 1):
        answer = Answer("unread", found.reason) if isinstance(found, Unread) else untested
        result = line(number, found.line, found.conjecture, answer)
        if isinstance(found, Formula) and terms:
            stored = folder.stored(result.name, verifier.MAX_BYTES) if folder else None
            task = Task(entry.number, number, formulas, terms, limits.timeout, stored)
            yield Job(task, partial(_finish, result, found))
        else:
            yield result


def _finish(line: Line, formula: Formula, answer: Answer | Failure, seconds: float) -> Line:
    if isinstance(answer, Failure):
        answer = Answer("unknown", answer.reason)
    message = answer.message + f"; this is the part {formula.equation}" * formula.is_part
    message += "; the remark on the line is not read" * formula.has_remark
    answer = replace(answer, message=message, reading=formula.equation)
    return replace(line, answer=answer, seconds=seconds)
