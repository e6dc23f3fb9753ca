"""The entries of a run, kept on disk so that any can refer to any other in constant memory."""

import pickle
import re
from collections.abc import Iterator
from dataclasses import replace

from prover.oeis import scratch
from prover.oeis.entries import Entry

_NUMBER = re.compile(r"A[0-9]{6}")
_MOST_CITED = 100


class Catalog:
    def __init__(self) -> None:
        self._store = scratch.database("create table entries (number text unique, entry blob)")

    def close(self) -> None:
        self._store.close()

    def add(self, entry: Entry) -> bool:
        """False if a different entry already has this number."""
        if known := self._find(entry.number):
            return replace(known, file=entry.file) == entry
        self._store.execute("insert into entries values (?,?)", (entry.number, pickle.dumps(entry)))
        return True

    def numbers(self) -> Iterator[str]:
        return (number for (number,) in self._store.execute("select number from entries"))

    def __iter__(self) -> Iterator[Entry]:
        for (data,) in self._store.execute("select entry from entries order by rowid"):
            yield pickle.loads(data)

    def cited_by(self, entry: Entry) -> dict[str, Entry]:
        """The other entries whose numbers occur in its name or formulas."""
        numbers = dict.fromkeys(_NUMBER.findall(" ".join((entry.name, *entry.lines))))
        numbers.pop(entry.number, None)
        return {other.number: other for n in [*numbers][:_MOST_CITED] if (other := self._find(n))}

    def _find(self, number: str) -> Entry | None:
        rows = self._store.execute("select entry from entries where number = ?", (number,))
        return next((pickle.loads(data) for (data,) in rows.fetchall()), None)
