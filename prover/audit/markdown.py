"""A document as Markdown, with TeX formulas between dollar signs."""

import re
from collections.abc import Iterable, Iterator

from prover.audit.layout import layout
from prover.audit.model import (
    Block,
    Code,
    Display,
    Document,
    Heading,
    Indented,
    Line,
    Math,
    Paragraph,
    Table,
)
from prover.audit.tex import tex
from prover.audit.text import plain
from prover.escapes import visible


def render(document: Document, file: str) -> str:
    opening = [f"# {_code(document.name)}", f"Verified from {_code(file)}."]
    return "\n\n".join([*opening, *_blocks(document.blocks)]) + "\n"


def _code(text: str) -> str:
    text = visible(text)
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    padding = " " * (len(fence) > 1)
    return f"{fence}{padding}{text}{padding}{fence}"


def _math(math: Math, opening: str, closing: str) -> str:
    row = layout(math)
    return opening + tex(row).strip() + closing if row else _code(plain(math))


def _line(line: Line) -> str:
    return "".join(
        re.sub(r"[\\`*_<>\[\]|$&~]", r"\\\g<0>", visible(part))
        if isinstance(part, str)
        else _code(part.text)
        if isinstance(part, Code)
        else _math(part, "$", "$")
        for part in line
    )


def _blocks(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text):
                yield f"## {text}"
            case Paragraph(line, lead):
                yield ((f"**{lead}** " if lead else "") + _line(line)).strip()
            case Display(math):
                yield _math(math, "$$", "$$")
            case Table(header, rows):
                cells = [map(_line, header), ["---"] * len(header), *(map(_line, r) for r in rows)]
                yield "\n".join(f"| {' | '.join(row)} |" for row in cells)
            case Indented(inner):
                lines = "\n\n".join(_blocks(inner)).split("\n")
                yield "\n".join(f"> {line}".rstrip() for line in lines)
