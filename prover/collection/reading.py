"""Read sources into claims, one source at a time."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from prover import language
from prover.collection.inputs import Input, Source, from_path, is_certificate, is_path, sources
from prover.collection.results import BadPath, Proof
from prover.collection.selection import Selection
from prover.language import Claim, Problem
from prover.records import record

MAX_BYTES = 64 << 20

_CLAIM = r"(?im)(?:^|\r)[^\S\r\n]*(?:identity|refute)\s+(\w+)"
_CERTIFICATE = "a certificate, not an identity file; `prover verify FILE` replays it"

Entry = Claim | Proof | BadPath


@record
class Stream:
    """The statements of a source, or why it has none. Each is parsed as it is taken."""

    source: Source
    entries: Iterator[Entry]

    def is_selected(self, entry: Entry, selection: Selection) -> bool:
        return isinstance(entry, BadPath) or selection.takes(self.source.place, entry.name)

    def selected(self, selection: Selection) -> Iterator[Entry]:
        return (entry for entry in self.entries if self.is_selected(entry, selection))


def stream(inputs: Iterable[Input]) -> Iterator[Stream | BadPath]:
    for given in inputs:
        # A file of definitions alone is fine in a folder, as long as the folder has a claim.
        empty = True
        for source in given.sources:
            if isinstance(source, BadPath):
                empty = False
                yield source
            else:
                entries = iter(_entries(source))
                first = list(islice(entries, 1))
                empty = empty and not first
                yield Stream(source, chain(first, entries))
        if empty:
            yield BadPath(given.name, "no claims found" + _other_contents(given.name))


def _other_contents(name: str) -> str:
    if os.path.isdir(name) and sources([from_path(name, ".yaml")]):
        return "; it has .yaml files, and `prover verify` is the command for certificates"
    return ""


def estimate(inputs: Iterable[Input], selection: Selection) -> int | None:
    """About how many claims there are, without parsing. None if a source can be read only once."""
    total = 0
    for source in sources(inputs):
        names = []
        if source.text is not None:
            names = re.findall(_CLAIM, source.text) or ["claim"]
        elif isinstance(source.path, str) and os.path.isfile(source.path):
            with suppress(OSError, language.DecodeError):
                names = re.findall(_CLAIM, language.decode(source.read(MAX_BYTES)))
        else:
            return None
        total += sum(selection.takes(source.place, name) for name in names)
    return total


def _entries(source: Source) -> Iterable[Entry]:
    statements: Iterable[Claim | Problem]
    if (text := source.text) is not None:
        if is_path(text, ".id", ".yaml"):
            return [_misdirected(source, "this looks like a path, but claims are expected as text")]
        statements = language.read_expression(text)
    else:
        try:
            data = source.read(MAX_BYTES)
        except OSError as error:
            return [BadPath.of(source.file, "read", error)]
        if len(data) > MAX_BYTES:
            return [BadPath(source.file, f"larger than the limit of {MAX_BYTES >> 20} MiB")]
        try:
            text = language.decode(data)
        except language.DecodeError as error:
            return [BadPath(source.file, str(error))]
        statements = language.iter_read(text, source.file)
    if is_certificate(text):
        return [_misdirected(source, _CERTIFICATE)]
    return (_error(entry) if isinstance(entry, Problem) else entry for entry in statements)


def _misdirected(source: Source, message: str) -> Proof:
    return _error(Problem(None, False, source.file, 1, 1, "syntax", message))


def _error(problem: Problem) -> Proof:
    return Proof(
        # The name of a definition would be taken for that of a claim.
        name=problem.name if problem.is_claim else None,
        status="error",
        message=problem.message,
        code=problem.code,
        diagnostic=problem.render(),
        file=problem.file,
        line=problem.line,
        column=problem.column,
    )
