"""Boxes as TeX formulas, for LaTeX and for Markdown.

Control words stand in for `\\,` and `[`, which some Markdown readers take for their own syntax.
"""

from prover.audit.layout import GREEK, THIN, Box, Row, is_tall

_SIGNS = {letter: f"\\{word} " for word, letter in GREEK.items()} | {
    THIN.text: r"\thinspace ",
    "π": r"\pi ",
    "Γ": r"\Gamma ",
    "∞": r"\infty ",
    "∂": r"\partial ",
    "∑": r"\sum ",
    "∏": r"\prod ",
    "∫": r"\int ",
    "−": "-",
    "⋅": r"\cdot ",
    "′": r"\prime ",
    "≥": r"\ge ",
    "≤": r"\le ",
    "↦": r"\mapsto ",
    "[": r"\lbrack ",
    "]": r"\rbrack ",
    "⌊": r"\lfloor ",
    "⌋": r"\rfloor ",
    "⌈": r"\lceil ",
    "⌉": r"\rceil ",
}


def tex(row: Row) -> str:
    return "".join(map(_box, row))


def _box(box: Box) -> str:
    text, rows = box.text, [tex(row) for row in box.rows]
    match box.kind:
        case "fence":
            left, right = (_SIGNS.get(mark, mark) for mark in text)
            if is_tall(box.rows[0]):
                return rf"\left{left}{rows[0]}\right{right}"
            return left + rows[0] + right
        case "fraction" | "stack":
            return rf"\{'frac' if box.kind == 'fraction' else 'binom'}{{{rows[0]}}}{{{rows[1]}}}"
        case "root":
            return rf"\sqrt{{{rows[0]}}}"
        case "scripts":
            base, below, above = rows
            if not base or box.rows[0][0].kind == "scripts":
                base = f"{{{base}}}"
            return base + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")
        case "word":
            return rf"\quad\text{{{text} }}" if text else r"\enspace "
        case "name" | "upright" if text not in _SIGNS and (box.kind == "upright" or text[1:]):
            escaped = text.replace("_", r"\_")
            return rf"\{'mathit' if box.kind == 'name' else 'mathrm'}{{{escaped}}}"
    return _SIGNS.get(text, text)
