"""Clauses that say what a name stands for, such as `where c(x) is the g.f. of A000108`."""

import re
from typing import Literal, NamedTuple

from prover.language.oeis import brackets
from prover.language.oeis.classics import NAMED
from prover.language.oeis.labels import SERIES

_HEAD = r"(?P<name>[A-Za-z][A-Za-z0-9]*)(?:\((?P<parameters>(?:[a-z](?:, ?[a-z])*)?)\))?"
_IMPLICIT = re.compile(
    rf"{_HEAD}(?: ?= ?[A-Za-z]\([a-z]\))? (?:satisfies|satisfying|is (?:defined|given) by"
    r"|is (?:a|the) (?:root|solution) (?:of|to))(?: the(?: [a-z]+)? equation)?:? (?P<equation>.+)"
)
_DESCRIBED = re.compile(
    rf"{_HEAD}(?: ?:?= ?| (?:is|are|denotes|being) | (?=the |(?:o\.)?g\.f))(.+)"
)
_PROSE = re.compile(r"(?:the|an?|[oe]\.g\.f|g\.f|generating|\w+ numbers?)\b(?!\()")
# With such a word, a description is of something other than the entry that it names.
_ALTERED = re.compile(
    r"shift|without|signed|except|offset|minus|times|column|row|diagonal|section|[-+*/^]\W",
    re.IGNORECASE,
)


class Auxiliary(NamedTuple):
    """`body` is the value, an equation in the name, or the entry whose series the name is."""

    parameters: tuple[str, ...]
    body: str
    kind: Literal["value", "equation", "gf", "egf"] = "value"


def auxiliary(text: str) -> tuple[str, Auxiliary] | None:
    """The name that the clause defines, and how."""
    if not (found := _IMPLICIT.fullmatch(text) or _DESCRIBED.fullmatch(text)):
        return None
    name, parameters = found["name"], tuple(re.findall("[a-z]", found["parameters"] or ""))
    if name in ("a", "n"):
        return None
    if found.re is _IMPLICIT:
        return name, Auxiliary(parameters, found["equation"], "equation")
    parts = (part for side in brackets.sides(found[3]) for part in re.split(" (?:is|are) ", side))
    meanings = [meaning for part in parts if (meaning := _meaning(name, parameters, part))]
    # A formula on the line itself assumes less than one from another entry.
    meanings.sort(key=lambda meaning: bool(re.search(r"A\d{6}", meaning.body)))
    return (name, meanings[0]) if meanings else None


def _meaning(name: str, parameters: tuple[str, ...], text: str) -> Auxiliary | None:
    if "..." in text or re.fullmatch(rf"{name}\([a-z]\)", text):
        return None
    if re.fullmatch(r"A\d{6}(?:\(\))?", text) and not set(parameters) & set("xzt"):
        return Auxiliary(("n",), f"{text[:7]}(n)")
    if text == "the imaginary unit":
        return Auxiliary((), "I")
    if not _PROSE.match(text):
        return Auxiliary(parameters, text)
    if re.fullmatch(r"(?:the|a) (?:[a-z]-th )?harmonic numbers?", text, re.IGNORECASE):
        return Auxiliary(("n",), "harmonic(n)")
    if re.fullmatch(r"(?:the|a) (?:[a-z]-th )?Legendre polynomials?", text):
        return Auxiliary(("n", "y"), "legendre(n, y)")
    numbers = set(re.findall(r"A\d{6}", text))
    numbers = numbers or {number for words, number in NAMED.items() if words in text.lower()}
    if len(numbers) != 1 or len(parameters) > 1 or _ALTERED.search(text):
        return None
    if series := re.search(rf"{SERIES}|\bfunction\b", text, re.IGNORECASE):
        return Auxiliary(("x",), numbers.pop(), "egf" if series["exponential"] else "gf")
    if re.fullmatch(r"(?:(?:the|an?) )?(?:[a-z]-th )?[\w ]+ numbers? ?\(?(?:A\d{6})?\)?", text):
        return Auxiliary(("n",), f"{numbers.pop()}(n)")
    return None
