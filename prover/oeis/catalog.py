"""The entries of a run, kept on disk so that any can refer to any other in constant memory."""

import pickle
import sqlite3
from collections.abc import Iterator
from dataclasses import replace

from prover.language.oeis import Formula, Unread, read_formulas
from prover.language.oeis.formula import References
from prover.oeis.entries import Entry


class Catalog:
    def __init__(self) -> None:
        self._store = sqlite3.connect("")  # a private file, which goes when it is closed
        self._store.execute("create table entries (number text unique, entry blob)")

    def close(self) -> None:
        self._store.close()

    def add(self, entry: Entry) -> bool:
        """False if a different entry already has this number."""
        if known := self._find(entry.number):
            return replace(known, file=entry.file) == entry
        self._store.execute("insert into entries values (?,?)", (entry.number, pickle.dumps(entry)))
        return True

    def __iter__(self) -> Iterator[Entry]:
        for (data,) in self._store.execute("select entry from entries order by rowid"):
            yield pickle.loads(data)

    def readings(self, entry: Entry) -> list[Formula | Unread]:
        return _read(entry, lambda other: None if other == entry.number else self._defining(other))

    def _find(self, number: str) -> Entry | None:
        rows = self._store.execute("select entry from entries where number = ?", (number,))
        return next((pickle.loads(data) for (data,) in rows.fetchall()), None)

    def _defining(self, number: str) -> Formula | None:
        if (entry := self._find(number)) is None:
            return None
        # References are followed one step, so that they cannot go round in a circle.
        for found in _read(entry, lambda _: None):
            explicit = isinstance(found, Formula) and found.kind in ("term", "gf", "egf")
            if isinstance(found, Formula) and explicit and not found.conjecture:
                unbounded = found.kind == "term" and found.start is None
                return replace(found, start=entry.offset) if unbounded else found
        return None


def _read(entry: Entry, references: References) -> list[Formula | Unread]:
    try:
        return list(read_formulas(entry.name, list(entry.lines), references))
    except Exception as error:  # one entry must not end a run over all of them
        reason = f"internal fault while reading the entry: {error!r}"
        return [Unread(line, False, reason) for line in (entry.name, *entry.lines)]
