"""Settle one formula of an entry from a definition among the others. This runs in a worker."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace

from prover.collection import resuming
from prover.engine.definitions import examine
from prover.language.oeis import Formula
from prover.oeis import translation
from prover.oeis.fitting import Fit, fit
from prover.oeis.translation import Given, Terms, UntranslatableError
from prover.verifier.failures import Failure, room

_SHARE = 0.4  # of the time limit, for a definition that is not the last to try


@dataclass(frozen=True)
class Task:
    """`formulas` are those of the entry by their numbers, of which `number` is to be settled."""

    name: str
    number: int
    formulas: dict[int, Formula]
    terms: Terms
    timeout: float
    stored: str | None = None


@dataclass(frozen=True)
class Answer:
    """`index` is where a claim starts or a mismatch is. `statements` end with the claim."""

    status: str
    message: str
    given: str | None = None
    index: int | None = None
    statements: tuple[str, ...] = ()
    certificate: str | None = None


class _OutOfTime(BaseException):
    """Not an `Exception`, which the search might take for a failure of one of its steps."""


def settle(task: Task) -> Answer:
    formulas = {n: translation.apart(formula, n) for n, formula in task.formulas.items()}
    formula = formulas[task.number]
    try:
        found = fit(formula, task.terms)
    except UntranslatableError as error:
        return Answer("unread", str(error))
    if found.fault:
        return Answer("mismatch", f"at n = {found.first}, {found.fault}", index=found.first)
    order = [n for n in formulas if not formulas[n].conjecture]
    order.sort(key=lambda n: not formulas[n].in_name)
    first: Answer | None = None
    for number in order:
        if (given := _definition(formulas[number], task.terms)) is None:
            continue
        if number == task.number:
            if first is None:
                return Answer("given", "taken as the definition")
            continue
        answer = Answer("unknown", "no proof within its share of the time")
        others = any(n != task.number for n in order[order.index(number) + 1 :])
        with suppress(_OutOfTime), _limited(task.timeout * _SHARE if others else 0):
            answer = _attempt(task, formula, found, given, number)
        answer = replace(answer, given=formulas[number].line)
        if answer.status != "unknown":
            return answer
        first = first or answer
    return first or Answer("unknown", "the entry has no usable definition to prove it from")


def _definition(formula: Formula, terms: Terms) -> Given | None:
    try:
        found = fit(formula, terms)
    except UntranslatableError:
        return None
    if found.fault or not found.tested:
        return None
    for given in translation.definitions(formula, terms, found.first):
        with suppress(UntranslatableError, Failure, RecursionError), room():
            claim = translation.claim_of(
                given.statements, "test", f"a(n) = 0 for n >= {given.first}"
            )
            if not examine(claim)[0]:
                return given
    return None


def _attempt(task: Task, formula: Formula, found: Fit, given: Given, number: int) -> Answer:
    def named(text: str) -> str:
        return translation.renamed(text, ["a", "A"], number)

    statements = tuple(map(named, (*given.statements, *formula.definitions)))
    for equation, start in translation.equations(formula, task.terms, found.first, given):
        try:
            claim = translation.claim_of(statements, task.name, named(equation))
        except UntranslatableError as error:
            answer = Answer("unknown", str(error))
            continue
        outcome = resuming.settle((claim, task.stored))
        text = (*statements, f"identity {task.name}: {named(equation)}")
        message = outcome.message
        if start is not None and outcome.status == "proved":
            earlier = f" (the listed terms fit from n = {found.first})" * (found.first < start)
            message = f"for n >= {start}{earlier}; {message}"
        # A definition that misses the first terms can make a true claim fail.
        refuted = outcome.status == "refuted" and given.first <= min(task.terms)
        if outcome.status == "proved" or refuted:
            answer = Answer(outcome.status, message, None, start, text, outcome.certificate)
        else:
            answer = Answer("unknown", message, None, start, text)
        if answer.status == "proved":
            break
    return answer


@contextmanager
def _limited(seconds: float) -> Iterator[None]:
    """Raises `_OutOfTime` after this much processor time. The pool's hard limit stays in force."""
    if not 0 < seconds < 1e6 or threading.current_thread() is not threading.main_thread():
        yield
        return

    def expire(*_: object) -> None:
        raise _OutOfTime

    previous = signal.signal(signal.SIGVTALRM, expire)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
