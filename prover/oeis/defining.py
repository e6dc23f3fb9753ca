"""Which formulas of an entry can serve as its definition, and in which order."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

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


def _definition(found: Fit, terms: Terms) -> Definition | None:
    for definition in translation.definitions(found.formula, terms, found.first, bool(found.fault)):
        with suppress(UntranslatableError, Failure, RecursionError), room():
            statement = f"a(n) = 0 for n >= {definition.first}"
            if not examine(translation.claim_of(definition.statements, "test", statement))[0]:
                return definition
    return None
