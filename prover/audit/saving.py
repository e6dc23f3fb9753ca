"""The output file of `explain` and `report`."""

import os
from collections.abc import Iterable

from prover.collection import files
from prover.collection.inputs import Input, sources
from prover.collection.results import BadPath


def obstacle(path: str, inputs: Iterable[Input]) -> BadPath | None:
    """Why the output must not go there. It is worth knowing before the work is done."""
    if os.path.isdir(path) or path.endswith(os.sep):
        return BadPath(path, "cannot write: it is a folder")
    target = os.path.realpath(path)
    if any(os.path.realpath(source.file) == target for source in sources(inputs)):
        return BadPath(path, "cannot write: it is a certificate that is being read")
    return None


def save(path: str, text: str) -> BadPath | None:
    try:
        files.write(path, text.encode())
    except OSError as error:
        return BadPath.of(path, "write", error)
    return None
