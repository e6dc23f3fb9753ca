"""A document as plain text, with its formulas in the identity language."""

import re
import textwrap
from collections.abc import Iterable, Iterator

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
from prover.escapes import visible
from prover.verifier.syntax import Node, show_atom

_WIDTH = 88
_GLUE = "\0"  # a space at which no line breaks; `visible` lets no such character through
_BREAK = re.compile(r" (?:[-+]|for|near) |(?<=\)) = |[*/]")
_LEVELS = {"+": 0, "neg": 1, "*": 1, "inv": 1, "^": 3}


def render(document: Document, file: str) -> str:
    title = [document.name, "=" * min(len(document.name), _WIDTH)]
    source = f"Verified from {visible(file)}."
    return "\n\n".join(["\n".join(title), source, *_blocks(document.blocks, "")]) + "\n"


def formula(node: Node, level: int = 0) -> str:
    """As the verifier's `show`, but with `n!`, and without the brackets of `-(2*n)`."""
    op, args = node.op, node.args
    if op == "+":
        text = formula(args[0], 1)
        for arg in args[1:]:
            term = formula(arg, 1)
            text += f" - {term[1:]}" if term[0] == "-" else f" + {term}"
    elif op == "neg":
        inner = formula(args[0], 1)
        text = f"-({inner})" if inner[0] == "-" else f"-{inner}"
    elif op == "*":
        text = formula(args[0], 1) + "".join(
            f"/{formula(a.args[0], 3)}" if a.op == "inv" else f"*{formula(a, 3)}" for a in args[1:]
        )
    elif op == "inv":
        text = f"1/{formula(args[0], 3)}"
    elif op == "^":
        text = f"{formula(args[0], 4)}^{formula(args[1], 4)}"
    elif op == "factorial" or (op, node.head, len(args)) == ("call", ("factorial", 0), 1):
        return f"({formula(args[0], 4)}!)" if level > 3 else f"{formula(args[0], 4)}!"
    else:
        return show_atom(node, [formula(arg) for arg in args])
    return f"({text})" if _LEVELS[op] < level else text


def plain(math: Math) -> str:
    words = [formula(part) if isinstance(part, Node) else part for part in math]
    return " ".join(words).replace(" ,", ",")


def _line(line: Line, glue: str = " ") -> str:
    words = []
    for part in line:
        if isinstance(part, str):
            words.append(visible(part))
            continue
        text = f"`{visible(part.text)}`" if isinstance(part, Code) else plain(part)
        words.append(text.replace(" ", glue) if len(text) < _WIDTH // 2 else text)
    return "".join(words)


def _wrapped(text: str, margin: str) -> str:
    lines = textwrap.wrap(
        text, _WIDTH - len(margin), break_long_words=False, break_on_hyphens=False
    )
    return "\n".join(margin + line for line in lines).replace(_GLUE, " ")


def _folded(text: str, first: str, later: str) -> str:
    """A formula in lines. Each breaks outside as many brackets as it can, and before a sign."""
    lines, margin = [], first
    while len(margin) + len(text) > _WIDTH:
        room, depth, choices = max(_WIDTH - len(margin), _WIDTH // 3), 0, []
        for i, character in enumerate(text[:room]):
            depth += (character in "([") - (character in ")]")
            found = _BREAK.match(text, i)
            if found and i >= room // 4:
                choices.append(
                    (-2 * depth - (character != " "), found[0] in (" for ", " near "), i)
                )
        if choices:
            end = max(choices)[2]
        elif found := _BREAK.search(text, room):
            end = found.start()
        else:
            break
        lines.append(margin + text[:end])
        text, margin = text[end:].lstrip(), later
    return "\n".join([*lines, margin + text])


def _blocks(blocks: Iterable[Block], margin: str) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text):
                yield f"{text}\n{'-' * len(text)}"
            case Paragraph(line, lead):
                yield _wrapped(f"{lead} {_line(line, _GLUE)}".strip(), margin)
            case Display(math):
                yield _folded(plain(math), margin + " " * 4, margin + " " * 8)
            case Table():
                yield "\n".join(_table(block, margin + " " * 4))
            case Indented(inner):
                yield from _blocks(inner, margin + "  " * (len(margin) < _WIDTH // 3))


def _table(table: Table, margin: str) -> Iterator[str]:
    header, *rows = cells = [[_line(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    if len(margin) + sum(widths) + 3 * (len(widths) - 1) <= _WIDTH:
        for row in (header, ["-" * width for width in widths], *rows):
            yield (margin + "   ".join(map(str.ljust, row, widths))).rstrip()
        return
    for i, row in enumerate(rows):  # too wide for columns: a line for each cell
        if i:
            yield ""
        labels = [f"{label}:".ljust(max(map(len, header)) + 2) for label in header]
        for label, cell in zip(labels, row, strict=True):
            yield _folded(cell, margin + label, margin + " " * len(label))
