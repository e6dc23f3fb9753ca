"""The output file of `explain` and `report`."""

import os
from collections.abc import Container, Iterable

from prover.collection import files
from prover.collection.inputs import Input, sources
from prover.collection.results import BadPath

# A name that ends like this promises a format.
_FORMATS = (
    ".pdf .ps .dvi .doc .docx .odt .rtf .epub .png .jpg .svg .json .csv .xml .yaml .yml "
    ".html .htm .md .markdown .tex .txt"
)


def false_promise(path: str, offered: Container[str]) -> str | None:
    """The suffix of `path`, if it names a format whose suffix is not among those `offered`."""
    suffix = os.path.splitext(path)[1].lower()
    return suffix if suffix in _FORMATS.split() and suffix not in offered else None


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
