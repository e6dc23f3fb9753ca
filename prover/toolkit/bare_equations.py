"""An equation and its initial values, in any order, without the head of a definition."""

import re

from prover.toolkit.arguments import NAME

_VALUE = re.compile(rf"({NAME})'*\(\s*-?\d+\s*\)\s*=")


def is_equation(text: str) -> bool:
    return len(_split(text, "=")) > 1


def one_line(text: str) -> str:
    """A line that is an equation by itself starts a new one, unless the line above goes on."""
    first, *rest = text.split("\n")
    for line in rest:
        is_new = is_equation(first) and is_equation(line) and first[-1] not in "+-*/^=,;("
        first += f", {line}" if is_new else f" {line}"
    return first


def is_recurrence(text: str) -> bool:
    unknown, variable = _unknown(text)
    return variable == "n" or bool(re.search(rf"\b{unknown}\(\s*{NAME}\s*[-+]", text))


def definition_of(text: str, keyword: str, variable: str | None) -> str:
    unknown, argument = _unknown(text)
    parts = sorted(_split(text, ",;"), key=lambda part: bool(_VALUE.match(part)))
    return f"{keyword} {unknown}({variable or argument}): {', '.join(filter(None, parts))}"


def _unknown(text: str) -> tuple[str, str]:
    """What the first given value belongs to, and the variable in its argument."""
    if re.search(r"\b(for|near)\b", text):
        raise ValueError("expected an expression or a definition, not a claim")
    value = next(filter(None, map(_VALUE.match, _split(text, ",;"))), None)
    if value is None or not (call := re.search(rf"\b{value[1]}'*\([^(),A-Za-z]*({NAME})", text)):
        raise ValueError(
            "give an equation and its initial values, as in `a(n+1) = 2*a(n), a(0) = 1` or "
            "`f'(x) = f(x), f(0) = 1`; or else an expression, with no `=`"
        )
    return value[1], call[1]


def _split(text: str, separators: str) -> list[str]:
    """Outside all brackets."""
    depth, parts = 0, [""]
    for character in text:
        depth += (character in "([{") - (character in ")]}")
        if character in separators and depth <= 0:
            parts.append("")
        else:
            parts[-1] += character
    return [part.strip() for part in parts]
