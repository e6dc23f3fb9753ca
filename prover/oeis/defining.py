"""Which formulas of an entry can serve as its definition, and in which order."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from prover.engine.definitions import examine
from prover.language.oeis import Definition, Formula
from prover.oeis import translation
from prover.oeis.fitting import Fit, fit
from prover.oeis.translation import Terms, UntranslatableError
from prover.verifier.failures import Failure, room

# A formula may miss the first terms and still define the others, if enough of them bear it out.
_MOST_MISSED, _LEAST_FITTING = 2, 6


def candidates(formulas: dict[int, Formula], terms: Terms) -> Iterator[tuple[int, Definition]]:
    """The usable unconjectured formulas in order, and then those that miss the first terms."""
    late: list[tuple[int, Fit]] = []
    for number, formula in formulas.items():
        if formula.conjecture:
            continue
        try:
            found = fit(formula, terms)
        except UntranslatableError:
            continue
        if found.fault:
            late.append((number, found))
        elif found.tested and (definition := _definition(found, terms)):
            yield number, definition
    for number, found in late:
        is_close = found.first - max(min(terms), found.formula.start or 0) <= _MOST_MISSED
        if (
            is_close
            and found.tested >= _LEAST_FITTING
            and (definition := _definition(found, terms))
        ):
            yield number, replace(definition, corrected=found.first)


def obstacle(found: Fit, terms: Terms) -> str:
    """Why an unconjectured formula that has no fault is not among the candidates."""
    if not found.tested:
        return "it could not be tested on the terms"
    reasons = (_obstacle(definition) for definition in _definitions(found, terms))
    return next(filter(None, reasons), "its series has negative powers")


def _definition(found: Fit, terms: Terms) -> Definition | None:
    return next((each for each in _definitions(found, terms) if not _obstacle(each)), None)


def _definitions(found: Fit, terms: Terms) -> Iterator[Definition]:
    return translation.definitions(found.formula, terms, found.first, bool(found.fault))


@lru_cache(maxsize=64)  # each line of an entry asks about the same definitions
def _obstacle(definition: Definition) -> str | None:
    statement = f"a(n) = 0 for n >= {definition.first}"
    try:
        with room():
            return examine(translation.claim_of(definition.statements, "test", statement))[0]
    except (UntranslatableError, Failure) as error:
        return str(error)
    except RecursionError:
        return "it is nested too deeply"
