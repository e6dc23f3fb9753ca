"""A document as LaTeX that needs only the packages of a base installation."""

import re
import textwrap
from collections.abc import Iterable, Iterator

from prover.audit.layout import THIN, layout, width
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

# A display is a formula in a paragraph of its own, because only there does TeX break it into lines.
_PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,margin=25mm]{geometry}
\usepackage{amsmath,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1.2ex plus .3ex}
\setlength{\LTleft}{2em}
\setlength{\LTpre}{1ex}
\setlength{\LTpost}{0pt}
\setlength{\lineskiplimit}{3pt}
\setlength{\lineskip}{4pt}
\raggedright
\newcommand{\displayed}[1]{\par\nopagebreak{\advance\leftskip 2em \hangindent 2em #1\par}}
\newenvironment{indented}{\par\advance\leftskip 1.5em \advance\LTleft 1.5em}{\par}
\begin{document}"""
_LARGE = r"\displaystyle "
_DEEPEST = 6  # levels of indentation
_LINE = 64  # characters of mathematics that fit on a line


def render(document: Document, file: str) -> str:
    opening = [rf"\section*{{{_code(document.name)}}}", f"Verified from {_code(file)}."]
    body = "\n\n".join([*opening, *_blocks(document.blocks, 0)])
    # TeX reads a limited number of characters from a line.
    lines = [
        textwrap.fill(line, 100, break_long_words=False, break_on_hyphens=False)
        for line in body.split("\n")
    ]
    return "\n".join([_PREAMBLE, "", *lines, "", r"\end{document}", ""])


def _code(text: str) -> str:
    """By character codes, so that nothing is a command; beyond ASCII, as Python would escape it."""
    text = visible(text).encode("ascii", "backslashreplace").decode()
    pieces = [
        re.sub(r"[^A-Za-z0-9 ().,:/*+=]", lambda found: rf"\symbol{{{ord(found[0])}}}", piece)
        for piece in re.findall(r"\S{1,24} *| +", text)
    ]
    joined = "".join(p if p.endswith(" ") else p + r"\allowbreak " for p in pieces[:-1])
    return rf"\texttt{{{joined}{''.join(pieces[-1:])}}}"


def _math(math: Math, style: str = "") -> str:
    row = layout(math)
    if not row:
        return _code(plain(math))
    # Between factors a line breaks only if it must; before a domain it may.
    breaks = r"\penalty 3000 " if width(row) > _LINE // 3 else ""
    body = "".join(
        (r"\allowbreak " if box.kind == "word" else breaks if box == THIN else "") + tex((box,))
        for box in row
    )
    return f"${style}{body.strip()}$"


def _line(line: Line, style: str = "") -> str:
    return "".join(
        re.sub(r"[^A-Za-z0-9 ().,:;/*+='!-]+", lambda found: _code(found[0]), part)
        if isinstance(part, str)
        else _code(part.text)
        if isinstance(part, Code)
        else _math(part, style)
        for part in line
    )


def _blocks(blocks: Iterable[Block], depth: int) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text):
                yield rf"\subsection*{{{text}}}"
            case Paragraph(line, lead):
                yield (rf"\textbf{{{lead}}} " if lead else "") + _line(line)
            case Display(math):
                yield r"\displayed{" + _math(math, _LARGE) + "}"
            case Table():
                yield "\n".join(_table(block))
            case Indented(inner) if depth < _DEEPEST:
                yield from (r"\begin{indented}", *_blocks(inner, depth + 1), r"\end{indented}")
            case Indented(inner):
                yield from _blocks(inner, depth)


def _table(table: Table) -> Iterator[str]:
    rows = (table.header, *table.rows)
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    if sum(widths) > _LINE:  # too wide for columns: a display for each cell
        for row in table.rows:
            for label, cell in zip(table.header, row, strict=True):
                yield rf"\displayed{{{_line(label)}:\enspace {_line(cell, _LARGE)}}}"
            yield r"\medskip"
        return
    yield rf"\begin{{longtable}}{{{'l' * len(widths)}}}"
    yield " & ".join(map(_line, table.header)) + r" \\ \hline \endhead"
    for row in table.rows:
        cells = " & ".join(_line(cell, _LARGE) for cell in row)
        yield rf"\noalign{{\smallskip}} {cells} \\"
    yield r"\end{longtable}"


def _width(line: Line) -> int:
    return sum(
        (width(layout(part)) or _LINE) if isinstance(part, Math) else len(str(part))
        for part in line
    )
