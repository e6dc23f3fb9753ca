"""A mathematical document, in no particular format."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from prover.verifier.syntax import Node


class Math(tuple[Node | str, ...]):
    """Formulas, with `=`, `>=`, `<=`, `->`, `,`, `for` or `near` between them."""


@dataclass(frozen=True)
class Code:
    """Text from outside, to be shown letter for letter."""

    text: str


Line = tuple[str | Math | Code, ...]


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    line: Line
    lead: str = ""  # set in bold before it


@dataclass(frozen=True)
class Display:
    math: Math


@dataclass(frozen=True)
class Table:
    header: tuple[Line, ...]
    rows: tuple[tuple[Line, ...], ...]


@dataclass(frozen=True)
class Indented:
    blocks: tuple[Block, ...]


Block = Heading | Paragraph | Display | Table | Indented
Part = str | Node | Math | Code | Line


@dataclass(frozen=True)
class Document:
    name: str
    statement: Math
    method: str
    blocks: tuple[Block, ...]


def math(*parts: Node | str) -> Math:
    return Math(parts)


def display(*parts: Node | str) -> Display:
    return Display(Math(parts))


def line(part: Part) -> Line:
    if isinstance(part, Node):
        return (math(part),)
    return (part,) if isinstance(part, str | Math | Code) else part


def phrase(template: str, *parts: Part) -> Line:
    """The template with a part for each `{}`."""
    first, *texts = template.split("{}")
    result: list[str | Math | Code] = [first]
    for part, text in zip(parts, texts, strict=True):
        result += [*line(part), text]
    return tuple(filter(None, result))


def say(template: str, *parts: Part, lead: str = "") -> Paragraph:
    return Paragraph(phrase(template, *parts), lead)


def listed(parts: Iterable[Part], last: str = "and") -> Line:
    """`a, b and c`."""
    items = list(parts)
    commas = ", ".join(["{}"] * (len(items) - 1))
    return phrase(f"{commas} {last} {{}}" if commas else "{}", *items)


def table(header: Iterable[Part], rows: Iterable[Iterable[Part]]) -> Table:
    return Table(tuple(map(line, header)), tuple(tuple(map(line, row)) for row in rows))
