"""Notice that the paths given to the gate are not those that the certificates were made from."""

import os
from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

from prover.collection import gate_orphans, store
from prover.collection.inputs import Source
from prover.collection.results import BadPath


def doubts(root: str, sources: Sequence[Source], sweeping: bool) -> Iterator[BadPath]:
    """Why to leave `root` alone. `sweeping` says that every orphan below it would be removed."""
    own = {store.Folder(root, source).path for source in sources}
    if not own or not (others := gate_orphans.folders(root, own)):
        return
    strays = set(others)
    for source in sources:
        for top, folder in _higher_places(root, source):
            if folder in strays:
                message = (
                    f"its certificates are in {folder}, as part of the collection {top}; "
                    f"give {top} as PATH, or delete that folder if it is left over. "
                    "Nothing was changed"
                )
                yield BadPath(source.file, message)
                return
    if not sweeping:
        return
    if not any(gate_orphans.folders(folder, set()) for folder in own):
        more = f" and {len(others) - 1} more" if others[1:] else ""
        message = (
            f"no input has certificates here, and --update would remove those in "
            f"{others[0]}{more}; "
            "give the PATH that they were made from, or delete them if their files are gone. "
            "Nothing was changed"
        )
        yield BadPath(root, message)
    elif left_out := next(_left_out(root, sources, strays), None):
        file, folder = left_out
        message = (
            f"it is not among the inputs, and --update would remove its certificates in {folder}; "
            "give every PATH each time, or delete that folder if it is left over. "
            "Nothing was changed"
        )
        yield BadPath(file, message)


def _left_out(root: str, sources: Sequence[Source], strays: Set[str]) -> Iterator[tuple[str, str]]:
    """Each file nearby whose certificates would be in one of the `strays`, with that folder.

    A deleted file and one that was left out leave the same certificates, so look for the file.
    """
    parents = {
        os.path.normpath(os.path.join(source.path, *[os.pardir] * (len(source.place) + 1)))
        for source in sources
        if isinstance(source.path, str)
    }
    tops = [top for parent in sorted({os.curdir, *parents}) for top in _folders_at(parent)]
    for folder in sorted(strays):
        name = unquote(os.path.relpath(folder, root), errors="surrogateescape") + ".id"
        for top in tops:
            if os.path.isfile(file := os.path.normpath(os.path.join(top, name))):
                yield file, folder


def _folders_at(parent: str) -> Iterator[str]:
    yield parent
    with suppress(OSError):
        for name in sorted(os.listdir(parent)):
            if not name.startswith(".") and os.path.isdir(path := os.path.join(parent, name)):
                yield os.path.normpath(path)


def _higher_places(root: str, source: Source) -> Iterator[tuple[str, str]]:
    """Each folder above the given path, and where it would put the certificates of `source`."""
    if not isinstance(source.path, str):
        return
    path = Path(os.path.abspath(source.path))
    for top in path.parents[len(source.place) :]:
        place = (*path.parent.relative_to(top).parts, source.place[-1])
        shown = str(top) if os.path.isabs(source.path) else os.path.relpath(top)
        yield shown, store.Folder(root, Source(source.file, place)).path
