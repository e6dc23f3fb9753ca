"""From bytes to text, and from text to the pieces that hold one statement each."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from prover.language.characters import INVISIBLE, plain, spelled
from prover.language.names import STATEMENT_KEYWORDS, nearest

_KEYWORD = "|".join(STATEMENT_KEYWORDS)
_SPACE = rf"[ \t\f\v{INVISIBLE}]"
# In another letter case a keyword may be a name, so it counts only before a second name. So does
# any other word that may be a mistyped keyword.
_START = re.compile(
    rf"^{_SPACE}*+(?:(?:{_KEYWORD})\b|(?i:{_KEYWORD}){_SPACE}++(?!(?:for|near)\b(?! *:))[^\W\d])"
    r"|^(?!(?i:for|near)\b)(?P<word>\w+)[ \t]+(?!(?i:for|near)\b)\w+[ \t]*(?P<next>[:(=])",
    re.MULTILINE,
)
_GAP = rf"(?:[\s{INVISIBLE}]|#[^\n]*+)*+"
_HEAD = re.compile(rf"{_GAP}(\w*){_GAP}([^\W\d]\w*)?{_GAP}([(\[]?)")
_BLANK = re.compile(rf"(?:{_SPACE}|\n|#[^\n]*+)*+")
# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
)


class DecodeError(ValueError):
    """The bytes are not text in an encoding that is read."""


class Piece(NamedTuple):
    """The text of one statement, and what its first words say even if it does not parse."""

    text: str
    line: int
    keyword: str
    name: str | None
    has_parameters: bool


def decode(data: bytes) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or Windows-1252, without its byte-order mark."""
    if encoding := _wide_encoding(data):
        try:
            return data.decode(encoding).removeprefix("\ufeff")
        except UnicodeDecodeError as error:
            raise DecodeError(
                f"the file starts as {encoding} text but is damaged at byte {error.start}; "
                "save it again as UTF-8"
            ) from None
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if b"\0" in data:
            raise DecodeError(
                "the file is not UTF-8, UTF-16 or Windows-1252 text; save it as plain text in UTF-8"
            ) from None
    # Line by line, since a file that two editors have touched may hold both encodings.
    return "".join(map(_decode_line, data.splitlines(keepends=True)))


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, ASCII characters show as zeros in every other byte.
    even, odd = data[:4096:2], data[1:4096:2]
    for high, low, encoding in (odd, even, "UTF-16-LE"), (even, odd, "UTF-16-BE"):
        if 4 * high.count(0) > len(high) > 8 * low.count(0):
            return encoding
    return None


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode("cp1252", errors="replace")


def normalise(text: str) -> str:
    """The text with `\\n` for its line endings, and without the end mark of DOS."""
    text = text.removeprefix("\ufeff").removesuffix("\x1a")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    # Beside ordinary line endings, editors do not count these, and a comment runs past them.
    return text if "\n" in text.rstrip("\n") else re.sub("[\x85\u2028\u2029]", "\n", text)


def pieces(text: str) -> Iterator[Piece]:
    """Cut normalised text where statements start."""
    simple = plain(text)
    starts = [
        match.start()
        for match in _START.finditer(simple)
        if not match["word"] or match["next"] == ":" or nearest(match["word"], STATEMENT_KEYWORDS)
    ]
    line = 1
    for start, end in zip([0, *starts], [*starts, len(text)], strict=True):
        part = simple[start:end]
        if not _BLANK.fullmatch(part) and (head := _HEAD.match(part)):
            name = head[2] and spelled(head[2])
            keyword = head[1].lower() if name else head[1]
            yield Piece(text[start:end], line, keyword, name, bool(head[3]))
        line += part.count("\n")
