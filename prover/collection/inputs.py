"""Turn what the user names (files, folders, standard input, text) into sources to read."""

import os
import re
from collections.abc import Iterable, Iterator

from prover.collection.results import BadPath
from prover.records import record

STANDARD_INPUT = "<stdin>"
EXPRESSION = "<expression>"


class NotText(ValueError):
    """A file is too large to be a certificate, or is not UTF-8."""


@record
class Source:
    """One file's worth of input. It is read only when its turn comes."""

    file: str
    place: tuple[str, ...]  # where its certificates go, below the output folder
    path: str | int | None = None  # a file name or descriptor, unless `text` is given
    text: str | None = None

    def read(self, limit: int) -> bytes:
        """At most `limit + 1` bytes: enough to tell that there are too many."""
        if self.path is None:
            return (self.text or "").encode(errors="surrogatepass")[: limit + 1]
        data = bytearray()
        with open(self.path, "rb", closefd=isinstance(self.path, str)) as stream:
            while chunk := stream.read1(min(limit + 1 - len(data), 1 << 16)):
                data += chunk
        return bytes(data)

    def decoded(self, limit: int) -> str:
        """The text of a certificate. Raises `OSError` or `NotText`."""
        if len(data := self.read(limit)) > limit:
            raise NotText(f"larger than the limit of {limit} bytes")
        try:
            return data.decode()
        except UnicodeDecodeError as error:
            raise NotText(f"not UTF-8 text (at byte {error.start})") from None


@record
class Input:
    """What one argument stands for."""

    name: str
    sources: tuple[Source | BadPath, ...]


def from_text(text: str, file: str = EXPRESSION, place: str = "expression") -> Input:
    return Input(file, (Source(file, (place,), text=text),))


def from_path(path: str, suffix: str) -> Input:
    """Standard input for `-`, a file of any name, or the files in a folder that end in `suffix`."""
    if path == "-":
        return Input(STANDARD_INPUT, (Source(STANDARD_INPUT, ("stdin",), 0),))
    try:
        os.stat(path)
    except OSError as error:
        message = BadPath.of(path, "read", error).message
        if "=" in path and not path.endswith(suffix):
            message += "; a formula goes after -e, as in `prover prove -e 'L = R'`"
        return Input(path, (BadPath(path, message),))
    if os.path.isdir(path):
        return Input(path, tuple(_walk(path, (), suffix)))
    return Input(path, (Source(path, (_stem(path),), path),))


def sources(inputs: Iterable[Input]) -> list[Source]:
    """All but the unusable paths."""
    return [source for given in inputs for source in given.sources if isinstance(source, Source)]


def certificates(inputs: Iterable[Input]) -> Iterator[Source | BadPath]:
    for given in inputs:
        yield from given.sources or [BadPath(given.name, "no certificates found")]


def mistaken(text: str) -> str | None:
    """What to say of a text that the verifier rejects, if it is an identity file."""
    has_claim = re.search(r"(?im)^\ufeff?[ \t]*(identity|refute)[ \t]+\w+[ \t]*:", text)
    if not has_claim or re.search(r"(?m)^format:", text):
        return None
    return "an identity file, not a certificate; `prover prove FILE --out DIR` writes those"


def is_certificate(text: str) -> bool:
    """Whether it has the keys that every certificate has."""
    keys = ("format", "verdict", "statement")
    return all(re.search(rf"(?m)^\ufeff?{key}:", text) for key in keys)


def is_path(text: str, *suffixes: str) -> bool:
    """Whether a text looks like the name of a file. The file system is not asked."""
    text = text.strip()
    return text.lower().endswith(suffixes) and not re.search(r"[\n=#]|: ", text)


def _walk(folder: str, place: tuple[str, ...], suffix: str) -> Iterator[Source | BadPath]:
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
    except OSError as error:
        yield BadPath.of(folder, "read", error)
        return
    for entry in entries:
        if entry.name.startswith("."):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(entry.path, (*place, entry.name), suffix)
        elif entry.name.endswith(suffix):
            if os.path.isfile(entry.path):
                yield Source(entry.path, (*place, _stem(entry.name)), entry.path)
            else:  # a broken link must not pass unnoticed, and a named pipe would block
                yield BadPath(entry.path, "cannot read: not a regular file")


def _stem(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0]
