"""A document as a fragment of HTML, with its formulas in MathML Core."""

import html
import re
from collections.abc import Iterable, Iterator

from prover.audit.layout import THIN, Box, Row, is_tall, layout, width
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
from prover.audit.text import plain
from prover.escapes import visible

_TIGHT = '<mo lspace="0" rspace="0">'
_BEFORE_A_SIGN = ("=", "≥", "≤", "(", ",", ";", "for")
_RUN = 24  # characters after which a line may break between factors


def render(document: Document) -> str:
    return "\n".join(_blocks(document.blocks))


def escape(text: str) -> str:
    return html.escape(visible(text))


def formula(math: Math, large: bool = True) -> str:
    """Browsers do not break a formula into lines, so each term is a formula of its own."""
    row = layout(math)
    if not row:
        return f"<code>{escape(plain(math))}</code>"
    runs: list[list[Box]] = [[]]
    in_domain = False
    for box in row:
        run = tuple(runs[-1])
        between_terms = box.kind == "operator" and box.text in "+−=" and not in_domain
        if run and (
            (between_terms and run[-1].text not in ("=", "(", ",", ";") and width(row) > _RUN)
            or box.kind == "word"
            or (box == THIN and width(run) > _RUN)
        ):
            runs.append([])
        in_domain |= box.kind == "word" and bool(box.text)
        runs[-1].append(box)
    opening = '<math displaystyle="true">' if large else "<math>"
    # An empty first operand keeps the space around a sign that starts a run.
    return "<wbr>".join(
        f"{opening}{'<mi></mi>' * (i > 0)}{_boxes(tuple(run), i == 0)}</math>"
        for i, run in enumerate(runs)
    )


def _boxes(row: Row, first: bool = True) -> str:
    parts = []
    for box, before in zip(row, (None, *row), strict=False):
        starts = first if before is None else before.text in _BEFORE_A_SIGN
        is_sign = starts and box == Box("operator", "−")
        parts.append('<mo form="prefix">−</mo>' if is_sign else _box(box))
    return "".join(parts)


def _row(row: Row) -> str:
    return _box(row[0]) if len(row) == 1 else f"<mrow>{_boxes(row)}</mrow>"


def _mark(text: str, stretchy: bool = False) -> str:
    return f"<mo>{text}</mo>" if stretchy else f'<mo stretchy="false">{text}</mo>'


def _box(box: Box) -> str:
    text, rows = html.escape(box.text), [_row(row) for row in box.rows]
    match box.kind:
        case "number":
            return f"<mn>{text}</mn>"
        case "name":
            return f'<mi class="long">{text}</mi>' if text[1:] else f"<mi>{text}</mi>"
        case "upright":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "word":
            gap = '<mspace width=".35em"></mspace>'
            return f'<mspace width="1em"></mspace><mtext>{text}</mtext>{gap}' if text else gap
        case "fence":
            left, right = (_mark(mark, is_tall(box.rows[0])) for mark in text)
            return f"<mrow>{left}{rows[0]}{right}</mrow>"
        case "fraction":
            return f"<mfrac>{rows[0]}{rows[1]}</mfrac>"
        case "stack":
            stack = f'<mfrac linethickness="0">{rows[0]}{rows[1]}</mfrac>'
            return f"<mrow><mo>(</mo>{stack}<mo>)</mo></mrow>"
        case "root":
            return f"<msqrt>{rows[0]}</msqrt>"
        case "scripts":
            base, below, above = box.rows
            rows[1:] = [re.sub("<mo>(?=[+−=])", _TIGHT, row) for row in rows[1:]]
            if above and all(mark.text == "′" for mark in above):
                rows[2] = f"{_TIGHT}{'′' * len(above)}</mo>"
            tag = "msubsup" if below and above else "msub" if below else "msup"
            if base and base[0].text in ("∑", "∏"):
                tag = "munderover"
            return f"<{tag}>{rows[0]}{rows[1] * bool(below)}{rows[2] * bool(above)}</{tag}>"
    if box == THIN:
        return '<mspace width=".17em"></mspace>'
    if text in "/!":
        return f"{_TIGHT}{text}</mo>"
    return _mark(text) if text in "()[]⌊⌋⌈⌉↦" else f"<mo>{text}</mo>"


def _line(line: Line, large: bool = False) -> str:
    return "".join(
        escape(part)
        if isinstance(part, str)
        else f"<code>{escape(part.text)}</code>"
        if isinstance(part, Code)
        else formula(part, large)
        for part in line
    )


def _blocks(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text):
                yield f"<h3>{escape(text)}</h3>"
            case Paragraph(line, lead):
                yield f"<p>{f'<b>{escape(lead)}</b> ' if lead else ''}{_line(line)}</p>"
            case Display(math):
                yield f'<div class="display">{formula(math)}</div>'
            case Table(header, rows):
                yield '<div class="values"><table><tr>'
                yield "".join(f"<th>{_line(cell)}</th>" for cell in header) + "</tr>"
                for row in rows:
                    yield f"<tr>{''.join(f'<td>{_line(cell, True)}</td>' for cell in row)}</tr>"
                yield "</table></div>"
            case Indented(inner):
                yield from ('<div class="indented">', *_blocks(inner), "</div>")
