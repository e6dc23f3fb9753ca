"""Write a formula as the definition of `a` and `A`, or as a claim about them."""

import re
from collections.abc import Iterator
from math import factorial
from typing import NamedTuple

from prover.language import Claim, Problem, read
from prover.language.oeis import Definition, Formula

Terms = dict[int, int]

_SHIFT = re.compile(r"\ba\(n(?: ?([+-]) ?([0-9]+))?\)")
_MORE_VALUES = 12  # to get past the zeros of a leading coefficient


class UntranslatableError(Exception):
    """The reason why a text is no claim of the identity language."""


def claim_of(statements: tuple[str, ...], name: str, equation: str) -> Claim:
    items = list(read("\n".join([*statements, f"identity {name}: {equation}"]), name))
    for item in items:
        if isinstance(item, Problem):
            raise UntranslatableError(item.message)
    (claim,) = (item for item in items if isinstance(item, Claim))
    if claim.parameters:
        raise UntranslatableError(f"nothing says what `{claim.parameters[0]}` is")
    return claim


def numbered(text: str, number: int) -> str:
    """With the sequence and its series named after the formula that defines them."""
    return re.sub(r"\b(?:[aA]|e?gf)\b", rf"\g<0>_{number}", text)


def shifts(formula: Formula) -> list[int]:
    found = _SHIFT.findall(formula.equation)
    return [int(sign + digits or 0) for sign, digits in found] or [0]


def coefficient(series: str, kind: str) -> str:
    return f"{'n!*' * kind.startswith('egf')}coeff({series}, x, n)"


def monomial(value: str, index: str, kind: str) -> str:
    return f"{value}*x^{index}" + f"/({index})!" * kind.startswith("egf")


def definitions(formula: Formula, terms: Terms, first: int, is_late: bool) -> Iterator[Definition]:
    """Ways to define the sequence by a formula that fits the terms from `first` on.

    If it `is_late`, it is wrong before.
    """
    kind, offset = formula.kind, min(terms)
    from_series = f"let a(n) = {coefficient('A(x)', kind)}"

    def given(start: int, *statements: str, kind: str = kind.split()[0]) -> Definition:
        return Definition(formula.line, (*formula.definitions, *statements), start, kind)

    def sequence(equation: str, stop: int) -> Definition:
        values = ", ".join(f"a({n}) = {term}" for n, term in terms.items() if n < stop)
        return given(offset, f"sequence a(n): {equation}, {values}", kind="term")

    if kind == "relation":
        end = max(first + max(shifts(formula)), offset + 1)
        for stop in (end, end + _MORE_VALUES):
            yield sequence(formula.cleared or formula.equation, stop)
    elif kind == "term":
        if first > offset:
            yield sequence(formula.equation, first)
        else:
            yield given(first, f"let a(n) = {formula.right}")
    elif kind in ("gf", "egf"):
        if is_late:
            yield sequence(f"a(n) = {coefficient(formula.right, kind)}", first)
        else:
            yield given(first, f"let A(x) = {formula.right}", from_series)
    elif offset >= 0 and not is_late:
        equation = formula.cleared or formula.equation
        for count in (1, 3, 6):
            values = ", ".join(
                "A" + "'" * n + f"(0) = {terms.get(n, 0) * factorial(n * (kind == 'gf equation'))}"
                for n in range(min(count, max(terms) + 1))
            )
            yield given(offset, f"function A(x): {equation}, {values}", from_series)


class Wording(NamedTuple):
    """A claim with its domain, its first index if it has one, and what it defines for itself."""

    equation: str
    start: int | None = None
    statements: tuple[str, ...] = ()


def wordings(formula: Formula, terms: Terms, first: int, given: Definition) -> Iterator[Wording]:
    """Ways to claim the formula. The last is the most faithful."""
    kind = formula.kind.split()[0]
    if kind in ("term", "relation"):
        start = max(first, given.first - min(shifts(formula)))
        yield Wording(f"{formula.equation} for n >= {start}", start)
        return
    # The series of a definition may have terms before the offset, which are not the entry's.
    if given.kind == kind:
        yield Wording(f"{formula.equation} near x = 0")
    if formula.kind == kind:
        start = max(first, given.first)
        yield Wording(f"a(n) = {coefficient(formula.right, kind)} for n >= {start}", start)
    else:
        early = [monomial(str(terms[n]), str(n), kind) for n in terms if n < given.first]
        rest = f"sum({monomial('a(n)', 'n', kind)}, n = {max(given.first, min(terms))}..inf)"
        series = f"let {kind}(x) = {' + '.join([*early, rest])}"
        yield Wording(re.sub(r"\bA\b", kind, formula.equation) + " near x = 0", None, (series,))
