"""The baseline file: the claims that are known to have no certificate, one `file/claim` a line."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from unicodedata import normalize
from urllib.parse import unquote

from prover import language
from prover.collection import files
from prover.collection.gate_findings import Finding
from prover.collection.inputs import Source
from prover.collection.results import BadPath

_MAX_BYTES = 16 << 20
_HEADER = "# Claims that are known to have no certificate, for `prover check --baseline`."
_ENTRY = re.compile(r"(?:[^/]+/)+\w+")


def entry(source: Source, name: str) -> str:
    """A claim's name in a baseline: the path of its certificate, whatever the working folder."""
    # A baseline is shared between machines, so the locale must not decide how a name is spelled.
    place = [os.fsencode(part).decode(errors="surrogateescape") for part in source.place]
    return _spelled([*place, name])


def source_of(entry: str) -> Source:
    """The source that would make this claim, as far as the entry tells."""
    place = [os.fsdecode(part.encode(errors="surrogateescape")) for part in _parts(entry)[:-1]]
    return Source(entry, tuple(place))


class Unusable(Exception):
    """The baseline cannot be read or written."""

    def __init__(self, path: str, message: str, line: int | None = None) -> None:
        self.finding = Finding(file=path, line=line, status="error", message=message)
        super().__init__(f"{self.finding.place}: {message}")


class Baseline:
    def __init__(self, path: str, create: bool = False) -> None:
        self._path = path
        self._exists = not create or os.path.lexists(path)
        text = _read(path) if self._exists else _HEADER
        self._newline = "\r\n" if "\r\n" in text else "\n"
        self._lines = re.split(r"\r\n?|\n", text.rstrip("\r\n")) if text else []
        self._entries: dict[int, str] = {}  # by line number
        for number, line in enumerate(self._lines, start=1):
            if written := line.partition("#")[0].strip().replace("\\", "/"):
                if not _ENTRY.fullmatch(written):
                    message = f"expected FILE/CLAIM, such as sums/gauss, not {written[:80]!r}"
                    raise Unusable(path, f"{message}; a comment starts with #", number)
                self._entries[number] = _spelled(_parts(written))
        self._listed = set(self._entries.values())

    def excuse(self, finding: Finding, any_claim: bool = False) -> Finding:
        """Only the lack of a certificate is excused: a wrong one, or a wrong verdict, never is."""
        if finding.status == "missing" and (any_claim or finding.entry in self._listed):
            return replace(finding, status="open")
        return finding

    def obsolete(
        self, findings: Sequence[Finding], covers: Callable[[str], bool]
    ) -> Iterator[Finding]:
        """The lines that excuse nothing, and so could hide a later regression."""
        statuses = {finding.entry: finding.status for finding in findings}
        for number, name in self._entries.items():
            if statuses.get(name) in ("valid", "updated"):
                reason = "this claim has a certificate now"
            elif name not in statuses and covers(name):
                reason = "there is no such claim"
            else:
                continue
            yield Finding(
                file=self._path, line=number, name=name, status="obsolete", message=reason
            )

    def rewrite(self, findings: Sequence[Finding], obsolete: Sequence[Finding]) -> tuple[int, int]:
        """Add the open claims and drop the obsolete lines; say how many of each. Comments stay."""
        dropped = {finding.line for finding in obsolete}
        opened = [f.entry for f in findings if f.status == "open" and f.entry]
        added = [name for name in opened if name not in self._listed]
        if added or dropped or not self._exists:
            kept = [line for n, line in enumerate(self._lines, start=1) if n not in dropped]
            text = "".join(line + self._newline for line in kept + added)
            try:
                files.write(self._path, text.encode())
            except OSError as error:
                raise Unusable(self._path, BadPath.of(self._path, "write", error).message) from None
        return len(added), len(dropped)


def _read(path: str) -> str:
    try:
        data = Source(path, (), path).read(_MAX_BYTES)
        if len(data) > _MAX_BYTES:
            raise Unusable(path, f"larger than the limit of {_MAX_BYTES >> 20} MiB")
        return language.decode(data)
    except OSError as error:
        raise Unusable(path, BadPath.of(path, "read", error).message) from None
    except language.DecodeError as error:
        raise Unusable(path, str(error)) from None


def _parts(entry: str) -> list[str]:
    return [unquote(part, errors="surrogateescape") for part in entry.split("/")]


def _spelled(parts: Sequence[str]) -> str:
    """The parts as one line, with `%XX` for each character that would be read as another thing."""
    return "/".join(
        "".join(
            character
            if character.isprintable() and character not in "#%/\\" and (i or character != " ")
            else "".join(f"%{byte:02X}" for byte in character.encode(errors="surrogateescape"))
            for i, character in enumerate(normalize("NFC", part))
        )
        for part in parts
    )
