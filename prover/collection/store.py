"""The output folder: where each certificate goes, written atomically and never left stale."""

import os
import re
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress

from prover.collection import files
from prover.collection.inputs import Source
from prover.collection.results import BadPath

SUFFIX = ".yaml"
_HEAD_BYTES = 4096
_ABANDONED_SECONDS = 60  # a younger partial file may be that of another shard, still at work


def obstacles(out: str, sources: Iterable[Source]) -> Iterator[BadPath]:
    """Why the certificates of these sources cannot all be written below `out`."""
    if os.path.lexists(out) and not os.path.isdir(out):
        yield BadPath(out, "cannot write: not a folder")
    owners: dict[str, Source] = {}
    for source in sources:
        path = Folder(out, source).path
        # Case is ignored as some file systems do, so that a collection works on all of them.
        owner = owners.setdefault(path.casefold(), source)
        if owner is not source:
            yield BadPath(path, f"both {owner.file} and {source.file} would write here")


class Folder:
    """The certificates of one source. Methods raise `OSError` where the file system refuses."""

    def __init__(self, out: str, source: Source) -> None:
        self.path = os.path.join(out, *map(_file_name, source.place))
        self._written: dict[str, str] = {}

    def path_of(self, name: str) -> str:
        return os.path.join(self.path, _file_name(name) + SUFFIX)

    def stored(self, name: str, limit: int) -> str | None:
        """The text that an earlier run left for this claim, unless it is unusable. Never raises."""
        with suppress(OSError, UnicodeDecodeError):
            path = self.path_of(name)
            if (size := os.path.getsize(path)) <= limit:
                return _head(path, size).decode() or None
        return None

    def write(self, name: str, certificate: str) -> None:
        path, data = self.path_of(name), certificate.encode()
        twin = self._written.setdefault(path.casefold(), path)
        if twin != path and os.path.exists(path) and os.path.samefile(twin, path):
            raise FileExistsError(f"on this file system it is the same file as {twin}")
        if _head(path, len(data) + 1) == data:
            return  # an unchanged file keeps its time, for make and its like
        try:
            files.replace(path, data)
        except BaseException:
            with suppress(OSError):
                self.discard(name)
            raise

    def discard(self, name: str) -> None:
        _remove_certificate(self.path_of(name))

    def keep_only(self, names: Iterable[str]) -> None:
        """Remove the certificates of claims that the source no longer makes."""
        kept = {self.path_of(name) for name in names}
        try:
            entries = os.listdir(self.path)
        except (FileNotFoundError, NotADirectoryError):
            return
        for entry in entries:
            path = os.path.join(self.path, entry)
            if entry.endswith(SUFFIX) and path not in kept:
                _remove_certificate(path)
            elif files.PARTIAL.fullmatch(entry):  # a run was killed while it wrote
                with suppress(OSError):
                    if time.time() - os.path.getmtime(path) > _ABANDONED_SECONDS:
                        os.unlink(path)


def _remove_certificate(path: str) -> None:
    """Remove the file if `prove` wrote it: a certificate, under the name of its own claim."""
    head = _head(path, _HEAD_BYTES).decode(errors="replace")
    keys = dict(re.findall(r"""^(format|name): ['"]?(\w+)['"]?\r?$""", head, re.MULTILINE))
    if len(keys) == 2 and _file_name(keys["name"]) + SUFFIX == os.path.basename(path):
        with suppress(FileNotFoundError):
            os.unlink(path)


def _head(path: str, size: int) -> bytes:
    if not os.path.isfile(path):
        return b""
    with open(path, "rb") as stream:
        return stream.read(size)


def _file_name(text: str) -> str:
    """`text` as one visible component of a path, with `%XX` for what could be anything else."""
    return "".join(
        character
        if character.isprintable() and character not in "/\\" and (position or character != ".")
        else "".join(f"%{byte:02X}" for byte in character.encode(errors="surrogateescape"))
        for position, character in enumerate(text)
    )
