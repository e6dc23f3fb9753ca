"""Settle one formula of an entry from a definition among the others. This runs in a worker."""

import math
import re
from dataclasses import dataclass, replace

from prover.collection import resuming
from prover.language.oeis import Definition, Formula
from prover.oeis import defining, timing, translation
from prover.oeis.fitting import Fit, fit
from prover.oeis.translation import Terms, UntranslatableError

_SHARE = 0.4  # of the time limit, for a definition that is not the last to try
_HOLDS_LATER = re.compile(r"it holds for n >= (-?\d+)")


@dataclass(frozen=True)
class Task:
    """`formulas` are those of the entry by their numbers, of which `number` is to be settled."""

    entry: str
    number: int
    formulas: dict[int, Formula]
    terms: Terms
    timeout: float
    stored: str | None = None


@dataclass(frozen=True)
class Answer:
    """`index` is where a claim starts or a mismatch is. `statements` end with the claim.

    `given` is the text of the line that was assumed, and `premise` is its name.
    `reading` is the equation that the line was read as.
    """

    status: str
    message: str
    given: str | None = None
    index: int | None = None
    statements: tuple[str, ...] = ()
    certificate: str | None = None
    premise: str | None = None
    reading: str | None = None


def name_of(entry: str, number: int) -> str:
    return f"{entry}_{number}"


def settle(task: Task) -> Answer:
    try:
        found = fit(task.formulas[task.number], task.terms)
    except UntranslatableError as error:
        return Answer("unread", str(error))
    if not found.fault:
        return _from_any(task, found)
    # Too few terms are left to bear out a long recurrence with a late start, but a proof does.
    if found.tested and found.formula.is_open_recurrence:
        with timing.at_most(task.timeout * _SHARE):
            if (answer := _from_any(task, found, share=math.inf)).status == "proved":
                return answer
    index, fault = found.fault
    later = f"; the terms from n = {found.first} on fit" * (found.tested > 2)
    return Answer("mismatch", f"at n = {index}, {fault}{later}", index=index)


def _from_any(task: Task, found: Fit, share: float = _SHARE) -> Answer:
    candidates = defining.candidates(task.formulas, task.terms)
    if (head := next(candidates, None)) is None:
        return Answer("unknown", _without_definition(task, found))
    if head[0] == task.number:
        message = "taken as the definition" + _remarks(found) + _assumptions(found.formula)
        statements = tuple(translation.numbered(text, task.number) for text in head[1].statements)
        return Answer("given", message, statements=statements)
    others = (each for each in candidates if each[0] != task.number)
    answers = []
    current: tuple[int, Definition] | None = head
    while current:
        (number, given), current = current, next(others, None)
        answer = Answer("unknown", "no proof within its share of the time")
        with timing.at_most(task.timeout * share if current else math.inf):
            answer = _attempt(task, found, given, number)
        answer = replace(answer, given=given.line, premise=name_of(task.entry, number))
        if answer.status != "unknown":
            assumed = _correction(given) + _assumptions(found.formula, task.formulas[number])
            return replace(answer, message=answer.message + _remarks(found) + assumed)
        answers.append(answer)
    return answers[0]


def _without_definition(task: Task, found: Fit) -> str:
    message = "the entry has no usable definition to prove it from"
    if found.formula.conjecture or found.fault:
        return message
    return f"{message}, and it cannot be one: {defining.obstacle(found, task.terms)}"


def _remarks(found: Fit) -> str:
    formula, remarks = found.formula, ""
    if formula.may_be_exponential and formula.kind == "egf":
        remarks += "; the terms fit it as an e.g.f."
    if formula.right == formula.narrowed:
        remarks += "; the terms fit it with its sum ended where a factor becomes 0"
    if found.starts_undefined:
        remarks += f"; the formula has no value at n = {found.first - 1}"
    return remarks


def _correction(given: Definition) -> str:
    if given.corrected is None:
        return ""
    return (
        "; the given line does not fit the first terms, so it is assumed from "
        f"n = {given.corrected} on, with the listed terms before"
    )


def _assumptions(*formulas: Formula) -> str:
    lines = dict.fromkeys(line for formula in formulas for line in formula.assumptions)
    return "".join(f"; it assumes {line.rstrip('.')}" for line in lines)


def _attempt(task: Task, found: Fit, given: Definition, number: int) -> Answer:
    answer = _from_index(task, found.formula, found.first, given, number)
    if answer.status == "refuted" and not found.tested:
        message = f"the reading could not be tested on the terms, and {answer.message}"
        answer = replace(answer, status="unknown", message=message, certificate=None)
    later = _HOLDS_LATER.search(answer.message)
    if later and found.formula.is_open_recurrence:  # it first holds beyond the listed terms
        return _from_index(task, found.formula, int(later[1]), given, number)
    return answer


def _from_index(task: Task, formula: Formula, first: int, given: Definition, number: int) -> Answer:
    name = name_of(task.entry, task.number)
    for text, start, own in translation.wordings(formula, task.terms, first, given):
        texts = dict.fromkeys((*given.statements, *formula.definitions, *own))
        statements = tuple(translation.numbered(each, number) for each in texts)
        equation = translation.numbered(text, number)
        try:
            claim = translation.claim_of(statements, name, equation)
        except UntranslatableError as error:
            answer = Answer("unknown", str(error))
            continue
        outcome = resuming.settle((claim, task.stored))
        written = (*statements, f"identity {name}: {equation}")
        message = outcome.message
        if start is not None and outcome.status == "proved":
            earlier = f" (the listed terms fit from n = {first})" * (first < start)
            message = f"for n >= {start}{earlier}; {message}"
        # A definition that misses the first terms can make a true claim fail.
        refuted = outcome.status == "refuted" and given.first <= min(task.terms)
        if outcome.status == "proved" or refuted:
            answer = Answer(outcome.status, message, None, start, written, outcome.certificate)
        else:
            answer = Answer("unknown", message, None, start, written)
        if answer.status == "proved":
            break
    return answer
