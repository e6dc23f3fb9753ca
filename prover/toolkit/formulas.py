"""An expression with the definitions that it uses: reading it, and settling claims about it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

from prover.engine import Outcome, settle
from prover.engine.definitions import examine
from prover.engine.settling import goal_of
from prover.language import Claim, Problem, read
from prover.language.source import normalise, pieces
from prover.toolkit.arguments import NAME, as_name, unused
from prover.toolkit.bare_equations import definition_of, is_equation, is_recurrence, one_line
from prover.verifier.failures import Failure, room
from prover.verifier.goals import Goal

Keyword = Literal["sequence", "function"]
_KEYWORDS = ("let", "sequence", "function")


class Unsettled(ValueError):
    """The input is well formed, but the engine gets no result."""


@dataclass(frozen=True)
class Formula:
    """A sequence from `start` on or, if that is None, a series at 0."""

    expression: str
    variable: str
    start: int | None
    definitions: str = ""

    def claim(self, other: str = "0", definition: str = "") -> Claim:
        """That the expression equals `other`, which may use one more definition."""
        x = self.variable
        domain = f"near {x} = 0" if self.start is None else f"for {x} >= {self.start}"
        statement = f"identity derived:\n{self.expression}\n= {other} {domain}"
        results = read("\n".join([self.definitions, definition, statement]), "<text>")
        for result in results:
            if isinstance(result, Problem):
                late = result.code == "syntax" and result.excerpt.lstrip().startswith("= ")
                message = "it ends too early" if late else result.message
                raise ValueError(f"cannot read the text: {message}")
        if len(results) != 1 or not isinstance(results[0], Claim):
            raise ValueError("expected definitions and an expression, not a claim")
        return results[0]

    def goal(self) -> Goal:
        """Its left side is the expression, and its right side 0."""
        claim = self.claim()
        if error := examine(claim)[0]:
            raise ValueError(re.sub(r"^<text>:\d+:\d+: ", "", error))
        return goal_of(claim, claim.statement)[0]

    def equals(self, other: str, definition: str = "") -> Outcome:
        return settle(self.claim(other, definition))

    def proof(self, other: str) -> str:
        """The certificate that the expression equals `other`."""
        outcome = self.equals(other)
        if outcome.status != "proved" or outcome.certificate is None:
            raise Unsettled(f"found {other}, but could not prove it: {outcome.message}")
        return outcome.certificate

    def unused(self, letters: str) -> str:
        return unused(letters, self.definitions, self.expression, self.variable)


@contextmanager
def explained(prefix: str = "") -> Iterator[None]:
    """Gives the engine its room, and turns its failures into `ValueError`."""
    with room():
        try:
            yield
        except Failure as failure:
            raise Unsettled(prefix + failure.describe()) from None
        except RecursionError:
            raise Unsettled(prefix + "the formula is too deep or too large") from None


def formula_of(text: str, keyword: Keyword, variable: object, known: str = "") -> Formula:
    """Reads an expression, a definition with or without its head, or definitions and then an
    expression on the last line. A sequence starts where its definition does, or at 0.
    """
    variable = None if variable is None else as_name(variable)
    start, default = (0, "n") if keyword == "sequence" else (None, "x")
    definitions, rest = _separated(text)
    definitions = f"{known}\n{definitions}"
    if is_equation(rest):
        definitions += definition_of(rest, keyword, variable)
    elif rest:
        return Formula(rest, variable or default, start, definitions)
    formula = _last_defined(definitions, keyword, start)
    if variable not in (None, formula.variable):
        raise ValueError(f"the variable of the definition is {formula.variable}, not {variable}")
    return formula


def natural_kind(text: str) -> Keyword | None:
    """A definition says what it is; an expression is a sequence in `n`, or else a series in `x`."""
    definitions, rest = _separated(text)
    if not rest:
        last = list(pieces(definitions))[-1]
        is_series = last.keyword == "function" or re.match(r"let\s+\w+\s*\(\s*x\b", last.text)
        return "function" if is_series else "sequence"
    if is_equation(rest):
        return "sequence" if is_recurrence(rest) else "function"
    free = Formula(rest, unused("t", text), None, definitions).claim().parameters
    return "sequence" if "n" in free or not free else "function" if "x" in free else None


def _separated(text: str) -> tuple[str, str]:
    """The definitions, and the expression or bare equations after them."""
    lines = [line.partition("#")[0].strip() for line in normalise(text).split("\n")]
    if not (text := "\n".join(line for line in lines if line)):
        raise ValueError("the text is empty")
    if not any(piece.keyword in _KEYWORDS for piece in pieces(text)):
        return "", one_line(text)
    above, _, last = text.rpartition("\n")
    continued = not above or above[-1] in "+-*/^=,:" or above.count("(") > above.count(")")
    return (text, "") if continued or is_equation(last) else (above, last)


def _last_defined(definitions: str, keyword: Keyword, start: int | None) -> Formula:
    last = list(pieces(definitions))[-1]
    head = re.match(rf"\s*\w+\s+(({NAME})\s*\(\s*({NAME})[^()]*\))", last.text)
    if head is None or last.keyword not in (keyword, "let"):
        Formula("0", "n", 0, definitions).claim()  # its complaint is the more exact one
        raise ValueError(f"expected an expression or a `{keyword}` definition at the end")
    formula = Formula(head[1], head[3], start, definitions)
    if last.keyword == "sequence":
        start = min(formula.claim().expanded.recursions[head[2]].values)
    return Formula(head[1], head[3], start, definitions)
