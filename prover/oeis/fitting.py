"""Test a reading against the terms of its entry. This is evidence about the reading, not proof."""

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

from flint import ctx, fmpq

from prover.engine.numeric import poles, scalars
from prover.engine.numeric.evaluator import Evaluator
from prover.engine.numeric.series import Element
from prover.language import Claim, tree
from prover.language.oeis import Formula
from prover.oeis.translation import Terms, claim_of, coefficient, monomial, shifts

_BITS, _SECONDS = 512, 1.0
_SERIES_TERMS = 24
_LOST_TERMS = 4  # derivatives and divisions by x bring a cut-off tail forward
_EVIDENCE = 3  # the terms that a recurrence must fit after its last failure
_NO_VALUES = re.compile(r"^function (\w+)\(\w+\):[^=]*=[^=]*$")
_TABLE = "sequence a(n): a(n+1) = a(n), a(0) = 0"  # declares `a`; the terms answer its calls


@dataclass(frozen=True)
class Fit:
    """The reading holds at `tested` indices from `first` on, or else `fault` is at `first`."""

    first: int
    tested: int = 0
    fault: str | None = None


class _NotListedError(Exception):
    """The entry does not list a term that is needed."""


def fit(formula: Formula, terms: Terms) -> Fit:
    """Raises `UntranslatableError`."""
    offset, stated = min(terms), dict(formula.values)
    for index, value in stated.items():
        if index in terms and value.lstrip("-").isdecimal() and value != str(terms[index]):
            return Fit(index, fault=f"the line gives {value} and the entry has {terms[index]}")
    for variant in _with_constant_terms(formula):
        claim, indices = _comparison(variant, terms)
        if seen := _faults(claim, indices, terms):
            break
    failed = [n for n, fault in seen.items() if fault]
    fitting = [n for n in seen if not failed or n > failed[-1]]
    if not failed:
        is_recurrence = formula.kind == "relation" and formula.start is None
        first = fitting[0] if fitting and is_recurrence else indices.start
        return Fit(offset if "equation" in formula.kind else first, len(fitting))
    if formula.start is None and len(fitting) >= max(_EVIDENCE, len(failed)):
        if formula.kind == "relation":
            return Fit(fitting[0], len(fitting))
        # A value that the line states for itself is an exception to its formula.
        if formula.kind == "term" and all(n in stated for n in failed):
            return Fit(fitting[0], len(fitting))
    return Fit(failed[0], fault=seen[failed[0]])


def _with_constant_terms(formula: Formula) -> Iterator[Formula]:
    """The evaluator needs `g(0)` even where the equation forces it, and rejects a wrong one."""
    yield formula
    for value in (1, 0):
        completed = tuple(
            _NO_VALUES.sub(rf"\g<0>, \1(0) = {value}", d) for d in formula.definitions
        )
        if completed != formula.definitions:
            yield replace(formula, definitions=completed)


def _comparison(formula: Formula, terms: Terms) -> tuple[Claim, range]:
    kind, first, stop = formula.kind, min(terms), max(terms) + 1
    head, equation = _TABLE, f"{formula.left} = {formula.right}"
    if kind in ("term", "relation"):
        first -= min(0, *shifts(formula))
        first = first if formula.start is None else max(first, formula.start)
    elif kind in ("gf", "egf"):
        equation = f"a(n) = {coefficient(formula.right, kind)}"
        stop = min(stop, first + _SERIES_TERMS)
    else:
        stop = min(stop, first + _SERIES_TERMS)
        series = " + ".join(monomial(str(terms[n]), str(n), kind) for n in range(first, stop))
        head = f"let A(x) = {series}"
        equation = f"{coefficient(formula.left, kind)} = {coefficient(formula.right, kind)}"
        first, stop = max(min(first, 0), first - _SERIES_TERMS), stop - _LOST_TERMS
    claim = claim_of((head, *formula.definitions), "test", f"{equation} for n >= {first}")
    return claim, range(first, stop)


def _faults(claim: Claim, indices: range, terms: Terms) -> dict[int, str | None]:
    """What is wrong, if anything, at each index that could be tested in time."""

    def listed(_: tree.Call, index: Element) -> Element:
        if (n := poles.integer(index)) not in terms:
            raise _NotListedError
        return fmpq(terms[n])

    context = scalars.Context(time.monotonic() + _SECONDS, generic=False)
    evaluator = Evaluator(claim, context)
    evaluator.unknowns["a"] = listed
    seen: dict[int, str | None] = {}
    with ctx.workprec(_BITS):
        for n in indices:
            try:
                context.tick()
                left, right = (
                    poles.scalar(evaluator.element(side, {"n": fmpq(n)}))
                    for side in (claim.expanded.left, claim.expanded.right)
                )
            except (_NotListedError, scalars.UnsureError):
                continue
            except scalars.UndefinedError:
                seen[n] = "the formula has no value"
            except (scalars.OutOfTimeError, RecursionError):
                break
            else:
                seen[n] = None
                if scalars.is_nonzero(left - right):
                    sides = scalars.describe(left), scalars.describe(right)
                    seen[n] = "the left side is {} and the right side is {}".format(*sides)
    return seen
