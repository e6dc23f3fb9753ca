"""Clauses that say for which indices a formula is meant."""

import re
from typing import NamedTuple

_INTEGER = r"(-?\d{1,6})"
_MODULUS = r"([2-9]|1[0-2])"
_ALL = r"(?:(?:all|any|every|each) )?(?:integers? )?"


class Start(NamedTuple):
    first: int | None


class Residue(NamedTuple):
    """`n = modulus*quotient + remainder`, where the line may have a name for the quotient."""

    modulus: int
    remainder: int
    quotient: str | None = None


class Stop:
    """An upper bound on the index."""


def condition(text: str) -> list[Start | Residue | Stop]:
    """Empty if the text is no condition."""

    def has(pattern: str) -> re.Match[str] | None:
        return re.fullmatch(_ALL + pattern, text)

    if found := has(r"(?:n (?:is )?(even|odd)|(even|odd) n)( ?>=? ?\d+)?"):
        parity = Residue(2, int("odd" in found.groups()))
        return [parity, *condition(f"n{found[3]}")] if found[3] else [parity]
    if found := has(rf"[nm] ?(>=?) ?{_INTEGER}"):
        return [Start(int(found[2]) + (found[1] == ">"))]
    if found := has(rf"{_INTEGER} ?(<=?) ?n"):
        return [Start(int(found[1]) + (found[2] == "<"))]
    if has(r"n(?: in Z)?"):
        return [Start(None)]
    if found := has(rf"n ?==? ?(\d) \(?mod {_MODULUS}\)?"):
        return [Residue(int(found[2]), int(found[1]) % int(found[2]))]
    if (found := has(rf"n mod {_MODULUS} ?==? ?(\d)")) and int(found[2]) < int(found[1]):
        return [Residue(int(found[1]), int(found[2]))]
    if found := has(rf"n ?= ?{_MODULUS}\*?([a-mp-t])(?: ?([+-]) ?(\d))?"):
        return [Residue(int(found[1]), int(found[3] + found[4]) if found[3] else 0, found[2])]
    return [Stop()] if has(r"(?:\d+ ?<=? ?)?n ?<=? ?\d+") else []
