"""Join split lines, follow blocks, and take off signatures and note marks of conjecture."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prover.language.oeis.labels import without_lead

LONGEST = 10_000

_SIGNS = str.maketrans(
    {"≥": ">=", "≤": "<=", "≡": "==", "−": "-", "–": "-", "·": "*", "×": "*", "’": "'", "…": "..."}
)
_DATE = r"[A-Z][a-z]{2} \d{1,2},? \d{4}"
_SIGNATURE = re.compile(
    r"(?:(?:^| |(?<=\.))[-#]+ ?|[\[(]|(?<=\.) )(?:\[?[A-Za-z]{2}[A-Za-z ]*\]?[:,]? )?"
    r"_[^\W\d_a-z][^_=]*_[^=]*$"
    rf"|(?: - |\[From |\[(?=[^\]]*\]\.?$))[A-Z][a-z.][^=+*^]{{1,90}}{_DATE}[\].]*$"
)
_DATED = re.compile(rf"[-. ]*(?<![^\W_])_[^\W\d_a-z][^_=]*_,? {_DATE}\.?(?= |$)")
_DOUBT = re.compile(
    r"conjectur|empiric|apparent|appears|seems|guess|probabl|unprove", re.IGNORECASE
)
_START = re.compile(r"\(Start\)[.:]?", re.IGNORECASE)
_END = re.compile(r"\(End\)\.?", re.IGNORECASE)
_HEADING = re.compile(rf"(?:\w+ )*(?:[Ff]rom|by) [^=]*{_DATE}[:. ]*|")


class Line(NamedTuple):
    written: str
    body: str
    conjecture: bool


def statements(lines: Sequence[str]) -> Iterator[Line]:
    """The lines that say something; a heading or a lone signature does not."""
    in_block = doubted = False
    for written in _joined(lines):
        if len(written) > LONGEST:
            yield Line(written, written, doubted or bool(_DOUBT.search(written)))
            continue
        marked = bool(_DOUBT.search(written))
        text = " ".join(written.translate(_SIGNS).split())
        if start := _START.search(text):
            heading, text = text[: start.start()], text[start.end() :]
            in_block, doubted = True, doubted or bool(_DOUBT.search(heading))
            if not _HEADING.fullmatch(without_lead(heading)[0]):
                text = heading + text
        body = _SIGNATURE.sub("", _END.sub("", text).strip()).strip()
        body = "" if _HEADING.fullmatch(without_lead(body)[0]) else _DATED.sub(".", body)
        if body:
            yield Line(written, body, marked or doubted)
        if _END.search(text):
            in_block = doubted = False
        elif marked and (not body or body.endswith(":")):
            doubted = True
        elif not in_block and _SIGNATURE.search(text):
            doubted = False


def _joined(lines: Sequence[str]) -> Iterator[str]:
    held = ""
    for line in filter(None, map(str.strip, lines)):
        if held and len(held) <= LONGEST and _continues(held, line):
            held += line if held[-1].isdigit() and line[0].isdigit() else f" {line}"
            continue
        if held:
            yield held
        held = line
    if held:
        yield held


def _continues(held: str, line: str) -> bool:
    if _START.search(held) or _END.search(held) or _SIGNATURE.search(held):
        return False
    if re.match(r"(?:where|with) |for n ?>", line):
        return True
    if held.endswith((".", ";", ":")) or line.startswith("- _"):
        return False
    unclosed = held.count("(") > held.count(")")
    return unclosed or held.endswith((*"+-*/^=", " where")) or line[0] in "+-*/="
