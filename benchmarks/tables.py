"""Markdown output, and the record of which targets are met."""

from collections.abc import Iterable, Sequence
from math import floor, log10


def heading(text: str) -> None:
    print(f"### {text}\n", flush=True)


def table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Each row is printed as it comes."""
    print(f"| {' | '.join(columns)} |\n|{'---|' * len(columns)}")
    for row in rows:
        print(f"| {' | '.join(str(cell).replace('|', '&#124;') for cell in row)} |", flush=True)
    print()


def figure(value: float | None) -> str:
    """Three significant digits, but all those of the whole part."""
    if value is None:
        return "–"
    return f"{value:,.{max(0, 2 - floor(log10(value))) if value > 0 else 0}f}"


def milliseconds(seconds: float | None) -> str:
    return figure(None if seconds is None else 1000 * seconds)


class Targets:
    def __init__(self) -> None:
        self._rows: list[tuple[str, str, str, str]] = []

    def at_least(self, what: str, value: float | None, bound: float) -> None:
        self._add(what, value, f"at least {bound:,g}", value is not None and value >= bound)

    def at_most(self, what: str, value: float | None, bound: float) -> None:
        self._add(what, value, f"at most {bound:,g}", value is not None and value <= bound)

    def _add(self, what: str, value: float | None, wanted: str, is_met: bool) -> None:
        verdict = "not measured" if value is None else "yes" if is_met else "**no**"
        self._rows.append((what, figure(value), wanted, verdict))

    def show(self) -> None:
        if self._rows:
            heading("Targets")
            table(["figure", "measured", "target", "met"], self._rows)
