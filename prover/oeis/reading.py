"""Read the formulas of one entry, with the entries that it refers to. This runs in a worker."""

import time
from dataclasses import dataclass
from functools import cache

from prover.language.oeis import Definition, Formula, Unread, read_formulas
from prover.oeis import defining, timing
from prover.oeis.entries import Entry

_SHARE = 0.25  # of the time limit, for all references together


@dataclass(frozen=True)
class Request:
    entry: Entry
    cited: dict[str, Entry]
    timeout: float


def read(request: Request) -> list[Formula | Unread]:
    deadline = time.monotonic() + request.timeout * _SHARE

    @cache
    def references(number: str) -> Definition | None:
        if number in request.cited and (left := deadline - time.monotonic()) > 0:
            with timing.at_most(left):
                return _definition(request.cited[number])
        return None

    return read_formulas(request.entry.name, request.entry.lines, references)


def _definition(entry: Entry) -> Definition | None:
    if not entry.indexed:
        return None
    # References are followed one step, so that they cannot go round in a circle.
    readings = enumerate(read_formulas(entry.name, entry.lines, lambda _: None))
    formulas = {number: found for number, found in readings if isinstance(found, Formula)}
    return next((found for _, found in defining.candidates(formulas, entry.indexed)), None)
