"""From bytes to text, and from text to the pieces that hold one statement each."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from prover.language.names import STATEMENT_KEYWORDS, nearest

# Two names in a row never continue a formula, so they may be a mistyped keyword and a name.
_START = re.compile(
    rf"^[ \t]*(?:{'|'.join(STATEMENT_KEYWORDS)})\b"
    r"|^(?!(?:for|near)\b)(?P<word>\w+)[ \t]+(?!(?:for|near)\b)\w+[ \t]*(?P<next>[:(=])",
    re.MULTILINE | re.ASCII,
)
_GAP = r"(?:\s|#[^\n]*+)*+"
_HEAD = re.compile(rf"{_GAP}(\w*){_GAP}([A-Za-z_]\w*)?{_GAP}(\(?)", re.ASCII)
_BLANK = re.compile(r"(?:[ \t\n]|#[^\n]*+)*+")


class DecodeError(ValueError):
    """The bytes are not UTF-8 text."""


class Piece(NamedTuple):
    """The text of one statement, and what its first words say even if it does not parse."""

    text: str
    line: int
    keyword: str
    name: str | None
    has_parameters: bool


def decode(data: bytes) -> str:
    """UTF-8 text, without its byte-order mark if it has one."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise DecodeError("the file is UTF-16 text; save it as UTF-8")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise DecodeError(
            f"the file is not UTF-8 text (byte 0x{data[error.start]:02x} in line {line}); "
            "save it as UTF-8"
        ) from None


def normalise(text: str) -> str:
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def pieces(text: str) -> Iterator[Piece]:
    """Cut normalised text where statements start."""
    starts = [
        match.start()
        for match in _START.finditer(text)
        if not match["word"] or match["next"] == ":" or nearest(match["word"], STATEMENT_KEYWORDS)
    ]
    line = 1
    for start, end in zip([0, *starts], [*starts, len(text)], strict=True):
        part = text[start:end]
        if not _BLANK.fullmatch(part) and (head := _HEAD.match(part)):
            yield Piece(part, line, head[1], head[2], bool(head[3]))
        line += part.count("\n")
