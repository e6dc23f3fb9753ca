"""Cut a text at the marks that stand outside all brackets."""

import re
from typing import NamedTuple

_BRACKET = r"(?P<opens>[(\[{])|(?P<closes>[)\]}])"


class Piece(NamedTuple):
    """`mark` is the one before the text."""

    mark: str
    text: str


def cut(text: str, marks: str) -> list[Piece]:
    pieces, depth, start, mark = [], 0, 0, ""
    for found in re.finditer(f"{_BRACKET}|{marks}", text, re.IGNORECASE):
        depth += bool(found["opens"]) - bool(found["closes"])
        if depth == 0 and not found["closes"] and not found["opens"]:
            pieces.append(Piece(mark, text[start : found.start()].strip()))
            start, mark = found.end(), found[0].lower()
    return [*pieces, Piece(mark, text[start:].strip())]


def parts(text: str, marks: str) -> list[str]:
    return [piece.text for piece in cut(text, marks)]


def sides(equation: str) -> list[str]:
    return parts(equation, r":=|==|(?<![<>!])=")


def inside(text: str, start: int) -> str:
    """What the bracket at `start` encloses, or the rest of the text if it stays open."""
    depth = 0
    for found in re.finditer(_BRACKET, text[start:]):
        depth += 1 if found["opens"] else -1
        if depth == 0:
            return text[start + 1 : start + found.start()]
    return text[start + 1 :]


def are_balanced(text: str) -> bool:
    return sum(map(text.count, "([{")) == sum(map(text.count, ")]}"))
