"""Test a reading against the terms of its entry. This is evidence about the reading, not proof."""

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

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
_MOST_UNDEFINED = 2  # first indices, as under a division by n*(n - 1)
_UNDEFINED = "the formula has no value"
_NO_VALUES = re.compile(r"^function (\w+)\(\w+\):[^=]*=[^=]*$")
_TABLE = "sequence a(n): a(n+1) = a(n), a(0) = 0"  # declares `a`; the terms answer its calls


@dataclass(frozen=True)
class Fit:
    """`formula` holds at `tested` indices from `first` on. `fault` is the first failure before.

    If it `starts_undefined`, it has no value at the first indices, and so says nothing of them.
    """

    formula: Formula
    first: int
    tested: int = 0
    fault: tuple[int, str] | None = None
    starts_undefined: bool = False


class _NotListedError(Exception):
    """The entry does not list a term that is needed."""


def fit(formula: Formula, terms: Terms) -> Fit:
    """Raises `UntranslatableError`."""
    return _fit(formula, tuple(terms.items()))


@lru_cache(maxsize=256)  # each line of an entry asks about the same definitions
def _fit(formula: Formula, listed: tuple[tuple[int, int], ...]) -> Fit:
    terms = dict(listed)
    for index, value in formula.values:
        if index in terms and value.lstrip("-").isdecimal() and value != str(terms[index]):
            fault = f"the line gives {value} and the entry has {terms[index]}"
            return Fit(formula, index, fault=(index, fault))
    fits = []
    for variant in _variants(formula):
        fits.append(found := _compare(variant, terms))
        if found.tested and not found.fault:
            return found
    return next((found for found in fits if found.fault), fits[0])


def _compare(formula: Formula, terms: Terms) -> Fit:
    claim, indices = _comparison(formula, terms)
    seen = _faults(claim, indices, terms)
    failed = {n: fault for n, fault in seen.items() if fault}
    fitting = [n for n in seen if n > max(failed, default=n - 1)]
    if not failed:
        first = fitting[0] if fitting and formula.is_open_recurrence else indices.start
        return Fit(formula, min(terms) if "equation" in formula.kind else first, len(fitting))
    # A value that the line states for itself is an exception to its formula.
    excepted = formula.kind == "term" and failed.keys() <= dict(formula.values).keys()
    enough = len(fitting) >= max(_EVIDENCE, len(failed))
    if enough and (formula.is_open_recurrence or (excepted and formula.start is None)):
        return Fit(formula, fitting[0], len(fitting))
    undefined = {fault for n, fault in failed.items() if n not in dict(formula.values)}
    is_early = max(failed) < indices.start + _MOST_UNDEFINED and formula.start is None
    if enough and formula.kind == "term" and undefined == {_UNDEFINED} and is_early:
        return Fit(formula, fitting[0], len(fitting), starts_undefined=True)
    return Fit(formula, max(failed) + 1, len(fitting), min(failed.items()))


def _variants(formula: Formula) -> Iterator[Formula]:
    """The terms settle what the line leaves open."""
    yield formula
    if formula.may_be_exponential:
        yield replace(formula, kind="egf")
    if formula.narrowed:
        yield replace(formula, right=formula.narrowed, cleared=None)
    # Which solution `g` of an auxiliary equation is meant, by its value at 0.
    for value in (1, 0):
        completed = tuple(
            _NO_VALUES.sub(rf"\g<0>, \1(0) = {value}", d) for d in formula.definitions
        )
        if completed != formula.definitions:
            yield replace(formula, definitions=completed)


def _comparison(formula: Formula, terms: Terms) -> tuple[Claim, range]:
    kind, first, stop = formula.kind, min(terms), max(terms) + 1
    head, equation = _TABLE, formula.equation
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
                seen[n] = _UNDEFINED
            except (scalars.OutOfTimeError, RecursionError):
                break
            else:
                seen[n] = None
                if scalars.is_nonzero(left - right):
                    sides = scalars.describe(left), scalars.describe(right)
                    seen[n] = "the left side is {} and the right side is {}".format(*sides)
    return seen
