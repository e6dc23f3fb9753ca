"""The output file of `explain` and `report`."""

import os
from collections.abc import Iterable

from prover.collection import gate_files
from prover.collection.inputs import Input, Source
from prover.collection.results import BadPath


def obstacle(path: str, inputs: Iterable[Input]) -> BadPath | None:
    """Why the output must not go there. It is worth knowing before the work is done."""
    if os.path.isdir(path) or path.endswith(os.sep):
        return BadPath(path, "cannot write: it is a folder")
    target = os.path.realpath(path)
    for source in (source for given in inputs for source in given.sources):
        if isinstance(source, Source) and os.path.realpath(source.file) == target:
            return BadPath(path, "cannot write: it is a certificate that is being read")
    return None


def save(path: str, text: str) -> BadPath | None:
    try:
        gate_files.write(path, text.encode())
    except OSError as error:
        return BadPath.of(path, "write", error)
    return None
