"""A plan, and its text."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import field

from prover.language import show
from prover.language.tree import Expr
from prover.records import record

_PRIMITIVE_RULES = frozenset(
    {"sequence", "series", "hypergeometric term", "geometric term", "radical", "symbolic power"}
)
_WIDTH = 100


@record
class Outside:
    """The smallest subexpression that no closure step covers, and why."""

    node: Expr = field(repr=False)
    reason: str

    @property
    def expression(self) -> str:
        return show(self.node)

    def __str__(self) -> str:
        return f"{_clip(self.expression)}: {self.reason}"


@record
class Step:
    """A primitive, or a closure rule applied to its children. `bound` is None if unknown."""

    rule: str
    node: Expr = field(repr=False)
    bound: int | None
    children: tuple[Step, ...]

    @property
    def expression(self) -> str:
        return show(self.node)

    def walk(self) -> Iterator[Step]:
        stack = [self]
        while stack:
            step = stack.pop()
            yield step
            stack.extend(reversed(step.children))


@record
class Plan:
    """The steps that build LHS - RHS; `degree` bounds the degree of its algebraic constants."""

    root: Step
    degree: int
    outside: Outside | None

    @property
    def bound(self) -> int | None:
        """An upper bound on the order of an annihilator that has no algebraic constants."""
        return None if self.root.bound is None else self.root.bound * self.degree

    @property
    def primitives(self) -> tuple[str, ...]:
        """The distinct primitives, in reading order."""
        found = (step.expression for step in self.root.walk() if step.rule in _PRIMITIVE_RULES)
        return tuple(dict.fromkeys(found))

    def render(self) -> str:
        lines = list(_lines(self.root, "", ""))
        if primitives := self.primitives:
            lines.append(f"primitives: {', '.join(map(_clip, primitives))}")
        if self.outside:
            lines.append(f"outside the holonomic class: {self.outside}")
        elif self.bound is None:
            lines.append("order bound: none known beforehand")
        elif self.degree == 1:
            lines.append(f"order bound: {self.bound}")
        else:
            factors = f"{self.root.bound} times {self.degree} for algebraic constants"
            lines.append(f"order bound: {self.bound} ({factors})")
        return "\n".join(lines)


def _lines(step: Step, first: str, rest: str) -> Iterator[str]:
    bound = "" if step.bound is None else f", order <= {step.bound}"
    yield f"{first}{_clip(step.expression)}  [{step.rule}{bound}]"
    for child in step.children[:-1]:
        yield from _lines(child, rest + "|- ", rest + "|  ")
    for child in step.children[-1:]:
        yield from _lines(child, rest + "`- ", rest + "   ")


def _clip(text: str) -> str:
    return text if len(text) <= _WIDTH else text[: _WIDTH - 3] + "..."
