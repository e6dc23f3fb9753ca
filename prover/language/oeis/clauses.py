"""Cut a line into its label, equations, range, initial values and auxiliary definitions."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from prover.language.oeis.formula import NotUnderstoodError

_RECURRENCE = re.compile(
    r"^(?:\(\d\) )?(?:D-finite(?: with recurrence)?|(?:linear )?recurrence(?: relation)?)[:, ]*",
    re.IGNORECASE,
)
_SERIES = re.compile(
    r"(?:expansion of (?:the )?)?(?:the )?(?:(?P<e>e\.g\.f|exponential generating function)"
    r"|(?:o\.)?g\.f|(?:ordinary )?generating function)\b\.?(?: is\b)?[:= ]*|expansion of:? ",
    re.IGNORECASE,
)
_SATISFIES = re.compile(r"(?:([A-Za-z])(?:\([a-z]\))? )?satisfies[: ]*")
_SEPARATOR = re.compile(
    r"[(\[{]|[)\]}]|[,;]|(?<!\.[fg])(?<!\.)\. |(?<=\d):"
    r"|\b(?:where|with|(?<!g\.f\. )for(?! A\d)|and|if)\b",
    re.IGNORECASE,
)
_RANGE = re.compile(r"(?:all )?n ?(>=?) ?(-?\d{1,6})")
_TERM = re.compile(r"a\((-?\d{1,6})\)")
_HEAD = r"([A-Za-z][A-Za-z0-9]*)(?:\(([a-z](?:, ?[a-z])*)\))?"
_SERIES_OF = re.compile(
    rf"{_HEAD} (?:is |= )?(?:the )?(?:o\.)?(?:g\.f\.?|generating function) (?:of |for )?"
    r"(?:(?:the )?(?:large |little )?[A-Z]\w+ numbers,? )?\(?(A\d{6})\)?"
)
_OWN_SERIES = re.compile(r"([A-Za-z])(?:\([a-z]\))? is (?:the )?(o\.|e\.)?g\.f")
_NUMBERS = re.compile(
    r"([A-Za-z])(?:\([a-z]?\))? (?:is|are) (?:a|the)(?: n-th)? "
    r"(Catalan|Fibonacci|Lucas|Motzkin) numbers?"
)
_NUMBERED = {"Catalan": "A000108", "Fibonacci": "A000045", "Lucas": "A000032", "Motzkin": "A001006"}
_IMPLICIT = re.compile(r"^[A-Za-z](?:\([a-z]\))?(?: ?= ?[A-Za-z]\([a-z]\))? satisfies:? ")
_GLOSS = re.compile(r" (?:is|are) the (?:n-th )?[A-Za-z]+ numbers?$")
_EXPANDED = re.compile(r"=[-+*/^!\dxzt ]+\+ ?\.\.\.+$")


class Auxiliary(NamedTuple):
    """What a `where` clause says of a name: its value, or the entry whose series it is."""

    parameters: tuple[str, ...]
    body: str
    is_series_of: bool = False


@dataclass
class Clauses:
    series: Literal["gf", "egf"] | None = None
    satisfies: bool = False
    unknown: str | None = None
    sides: list[str] = field(default_factory=list)
    start: int | None = None
    values: dict[int, str] = field(default_factory=dict)
    auxiliaries: dict[str, Auxiliary] = field(default_factory=dict)


def split(body: str) -> Clauses:
    """The clauses of a line without its signature."""
    found = Clauses()
    body = _RECURRENCE.sub("", body.replace("≥", ">=").replace("−", "-"))
    if label := _SERIES.match(body):
        found.series = "egf" if label["e"] else "gf"
        body = body[label.end() :]
        if verb := _SATISFIES.match(body):
            found.satisfies, found.unknown = True, verb[1]
            body = body[verb.end() :]
    if "~" in body:
        raise NotUnderstoodError("an asymptotic estimate is no identity")
    for piece in _cut(body, _SEPARATOR):
        if not piece.endswith("..."):
            piece = piece.rstrip(". ")
        if piece:
            _add(found, _EXPANDED.sub("", piece).strip())
    if not found.sides:
        raise NotUnderstoodError("no formula")
    return found


def _add(found: Clauses, piece: str) -> None:
    sides = _cut(piece, re.compile(r"[(\[{]|[)\]}]|(?<![<>!])="))
    terms = [term for side in sides[:-1] if (term := _TERM.fullmatch(side))]
    if bound := _RANGE.fullmatch(piece.strip("()")):
        if found.start is not None:
            raise NotUnderstoodError("more than one range")
        found.start = int(bound[2]) + (bound[1] == ">")
    elif terms and len(terms) == len(sides) - 1:
        for term in terms:
            if found.values.setdefault(int(term[1]), sides[-1]) != sides[-1]:
                raise NotUnderstoodError(f"two values for {term[0]}")
    elif not found.sides:
        found.sides = sides
        if late := re.fullmatch(r"(.*) (\(n ?>=? ?\d+\))", sides[-1]):
            sides[-1] = late[1]
            _add(found, late[2])
    elif named := _SERIES_OF.fullmatch(piece):
        _define(found, named[1], Auxiliary(("x",), named[3], is_series_of=True))
    elif named := _NUMBERS.fullmatch(piece):
        _define(found, named[1], Auxiliary(("n",), f"{_NUMBERED[named[2]]}(n)"))
    elif (named := _OWN_SERIES.fullmatch(piece)) and not found.series:
        found.series = "egf" if named[2] == "e." else "gf"
        found.satisfies, found.unknown = True, named[1]
    else:
        left, _, right = _GLOSS.sub("", _IMPLICIT.sub("", piece)).partition("=")
        head = re.fullmatch(_HEAD, left.strip())
        if not head or not right or head[1] in ("a", "n"):
            raise NotUnderstoodError(f"the clause `{piece[:40]}` is not understood")
        _define(found, head[1], Auxiliary(tuple(re.findall("[a-z]", head[2] or "")), right))


def _define(found: Clauses, name: str, auxiliary: Auxiliary) -> None:
    if found.auxiliaries.setdefault(name, auxiliary) != auxiliary:
        raise NotUnderstoodError(f"`{name}` is defined twice")


def _cut(text: str, marks: re.Pattern[str]) -> list[str]:
    """`text` cut at the marks outside brackets; `marks` matches the brackets too."""
    pieces, depth, start = [], 0, 0
    for mark in marks.finditer(text):
        if mark[0] in "([{":
            depth += 1
        elif mark[0] in ")]}":
            depth -= 1
        elif depth == 0:
            pieces.append(text[start : mark.start()].strip())
            start = mark.end()
    if depth:
        raise NotUnderstoodError("the brackets do not match")
    return [*pieces, text[start:].strip()]
