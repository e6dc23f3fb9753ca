"""Entries of the OEIS, from its internal format and its JSON export."""

import codecs
import io
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby
from typing import Any

from prover.collection.inputs import STANDARD_INPUT
from prover.collection.results import BadPath
from prover.oeis import export, scratch

_FIELD = re.compile(r"\ufeff?\s*%([A-Za-z])\s+(A[0-9]{6,7})(?:\s(.*))?", re.DOTALL)
_NUMBER = re.compile(r"A?([0-9]{1,7})(?:\.0)?")
_KEYS = ("name", "formula", "data", "offset")
_INTEGER = re.compile(r"-?[0-9]{1,4000}")
_MAX_TERMS = 100
_HEAD = 4096
_LONGEST_LINE = 1 << 20


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("prover.windows-1252", _as_windows_1252)


@dataclass(frozen=True)
class Entry:
    """`offset` is the index of the first term, or None if the entry does not say."""

    number: str
    file: str
    name: str
    lines: tuple[str, ...]
    terms: tuple[int, ...]
    offset: int | None

    @property
    def indexed(self) -> dict[int, int]:
        """The terms by their indices."""
        return {} if self.offset is None else dict(enumerate(self.terms, self.offset))


def read_path(path: str) -> Iterator[Entry | BadPath]:
    """The entries of a file, of `-`, or of the `.seq` and `.json` files below a folder."""
    found = False
    for item in _walk(path) if path != "-" and os.path.isdir(path) else _file(path):
        found = True
        yield item
    if not found:
        yield BadPath(
            path, "no OEIS entry found: no line like `%N A000045 ...`, and no JSON record"
        )


def _walk(folder: str) -> Iterator[Entry | BadPath]:
    try:
        for name in _names(folder):
            path = os.path.join(folder, name)
            if os.path.isdir(path) and not os.path.islink(path):
                yield from _walk(path)
            elif name.lower().endswith((".seq", ".json")):
                if os.path.isfile(path):
                    yield from read_path(path)
                else:
                    yield BadPath(path, "cannot read: not a regular file")
    except OSError as error:
        yield BadPath.of(folder, "read", error)


def _names(folder: str) -> Iterator[str]:
    """Sorted on disk, since one folder may hold every entry."""
    with closing(scratch.database("create table names (name primary key) without rowid")) as store:
        with os.scandir(folder) as listing:
            rows = ((os.fsencode(item.name),) for item in listing if item.name[0] != ".")
            store.executemany("insert or ignore into names values (?)", rows)
        for (name,) in store.execute("select name from names order by name"):
            yield os.fsdecode(name)


def _file(path: str) -> Iterator[Entry | BadPath]:
    file = STANDARD_INPUT if path == "-" else path
    try:
        with open(0 if path == "-" else path, "rb", closefd=path != "-") as stream:
            text = io.TextIOWrapper(stream, _encoding(stream.peek(4)[:4]), "prover.windows-1252")
            head = text.read(_HEAD).lstrip("\ufeff")
            if head.lstrip().startswith(("{", "[")):
                records = enumerate(export.records(head, text), 1)
                yield from (_record(record, position, file) for position, record in records)
            else:
                line = partial(text.readline, _LONGEST_LINE)
                yield from _internal(chain(io.StringIO(head + line()), iter(line, "")), file)
    except OSError as error:
        yield BadPath.of(file, "read", error)
    except (ValueError, RecursionError) as error:
        yield BadPath(file, f"not the JSON export of the OEIS: {error}")


def _encoding(start: bytes) -> str:
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        first = start.decode(encoding, "replace")[:1]
        if first == "\ufeff" or "\0" < first < "\x7f":
            return encoding
    return "utf-8"


def _internal(lines: Iterable[str], file: str) -> Iterator[Entry]:
    for (number, _), group in groupby(_fields(lines), lambda field: field[0]):
        fields: dict[str, list[str]] = {key: [] for key in "NFOSTUVWX"}
        for _, key, text in group:
            if key in fields:
                fields[key].append(text)
        # Older entries keep absolute values in S, T, U and the signed terms in V, W, X.
        rows = [row for key in ("VWX" if fields["V"] else "STU") for row in fields[key]]
        name, offset = " ".join(fields["N"]), ",".join(fields["O"])
        yield _entry(number, file, name, fields["F"], ",".join(rows), offset)


def _fields(lines: Iterable[str]) -> Iterator[tuple[tuple[str, int], str, str]]:
    """The entry, key and text of each line. A count of `%I` lines keeps repeated entries apart."""
    number, key, starts = "", "", 0
    for line in lines:
        if match := _FIELD.fullmatch(line):
            key, number, line = match.groups("")
            starts += key == "I"
        elif not line.strip() or line.startswith(("%", "#", "```")):
            key = ""
        if key:  # a line that was wrapped goes on without a key
            yield (number, starts), key, line.rstrip()


def _record(record: Any, position: int, file: str) -> Entry | BadPath:
    number = record.get("number") if isinstance(record, dict) else None
    if not (digits := _NUMBER.fullmatch(str(number))):
        found = "none" if number is None else f"`{str(number)[:40]}`"
        return BadPath(
            file, f"record {position} needs an A-number as its `number`, and has {found}"
        )
    name, lines, data, offset = (_texts(record.get(key)) for key in _KEYS)
    entry = f"A{int(digits[1]):06}"
    return _entry(entry, file, " ".join(name), lines, ",".join(data), ",".join(offset))


def _texts(value: Any) -> list[str]:
    values = value if isinstance(value, list) else [value]
    return [str(each) for each in values if each is not None]


def _entry(
    number: str, file: str, name: str, lines: Iterable[str], data: str, offset: str
) -> Entry:
    first = _integers(offset)
    start = first[0] if first and abs(first[0]) < 10**9 else None
    return Entry(number, file, name, tuple(lines), _integers(data), start)


def _integers(text: str) -> tuple[int, ...]:
    """Those before the first that is malformed, after which the indices would be in doubt."""
    found = []
    for word in text.replace(",", " ").split()[:_MAX_TERMS]:
        if not _INTEGER.fullmatch(word):
            break
        found.append(int(word))
    return tuple(found)
