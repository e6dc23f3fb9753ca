"""Find, and on request remove, the certificates that belong to no claim."""

import os
import re
from collections.abc import Callable, Iterator, Set
from contextlib import suppress

from prover import verifier
from prover.collection.gate_findings import Finding
from prover.collection.inputs import Source
from prover.collection.results import BadPath
from prover.collection.store import SUFFIX

_NO_CLAIM = "this certificate belongs to no claim"
# Not read as YAML, so that a certificate with a damaged proof is still known for one.
_KEY = re.compile(r"^(format|name|verdict|statement): ", re.MULTILINE)


def sweep(
    top: str, deep: bool, claimed: Set[str], judges: Callable[[str], bool], remove: bool
) -> Iterator[Finding]:
    """The certificates in `top` (or below) that are not `claimed`, in folders that it `judges`."""
    folded = {path.casefold(): path for path in claimed}
    for path in _files(top, deep):
        if isinstance(path, BadPath):
            yield Finding(file=path.path, status="error", message=path.message)
        elif path not in claimed and judges(os.path.dirname(path)):
            try:
                if not _same_file(path, folded.get(path.casefold())) and _is_certificate(path):
                    yield _orphan(path, top, remove)
            except OSError as fault:
                bad = BadPath.of(path, "remove" if remove else "read", fault)
                yield Finding(file=path, status="error", message=bad.message)


def folders(top: str, known: Set[str]) -> list[str]:
    """The folders below `top`, other than those `known`, that hold a certificate."""
    found: dict[str, None] = {}
    for path in _files(top, deep=True):
        if isinstance(path, str) and (folder := os.path.dirname(path)) not in known:
            with suppress(OSError):  # the sweep reports it
                if folder not in found and _is_certificate(path):
                    found[folder] = None
    return list(found)


def remove_certificate(path: str) -> bool:
    """Remove the file if it is a certificate, and say whether it was."""
    if found := _is_certificate(path):
        os.unlink(path)
    return found


def _orphan(path: str, top: str, remove: bool) -> Finding:
    if remove:
        os.unlink(path)
        folder = os.path.dirname(path)
        with suppress(OSError):  # raised by the first folder that is not empty
            while len(folder) > len(top):
                os.rmdir(folder)
                folder = os.path.dirname(folder)
    status = "removed" if remove else "orphaned"
    return Finding(file=path, status=status, message=_NO_CLAIM, certificate=path)


def _files(folder: str, deep: bool) -> Iterator[str | BadPath]:
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
    except (FileNotFoundError, NotADirectoryError):
        return
    except OSError as fault:
        yield BadPath.of(folder, "read", fault)
        return
    for entry in entries:
        if entry.name.startswith("."):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _files(entry.path, deep) if deep else ()
        elif entry.name.endswith(SUFFIX):
            yield entry.path


def _same_file(path: str, twin: str | None) -> bool:
    """Where the file system ignores case, a claim's file may be listed in another spelling."""
    return twin is not None and os.path.exists(twin) and os.path.samefile(path, twin)


def _is_certificate(path: str) -> bool:
    if not os.path.isfile(path):
        return False
    text = Source(path, (), path).read(verifier.MAX_BYTES).decode("utf-8-sig", errors="replace")
    return len(set(_KEY.findall(text))) == 4
