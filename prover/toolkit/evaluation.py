"""The terms of a derived sequence, whose values may hold constants such as `pi` or `sqrt(2)`."""

from __future__ import annotations

from prover.engine.refutation import Evaluator
from prover.language.tree import free_names
from prover.toolkit.arguments import as_tree
from prover.toolkit.deriving import Derived
from prover.toolkit.formulas import Formula, explained
from prover.toolkit.polynomials import field_of
from prover.toolkit.quotients import Term, as_term, quotient
from prover.toolkit.terms import terms


def term_of(text: str) -> Term:
    """A number, if the formula is a rational one."""
    value = _rational(text)
    return text if value is None else value


def _rational(text: str) -> Term | None:
    node = as_tree(text)
    try:
        return as_term(quotient(node, field_of("_", free_names(node))))
    except ValueError:
        return None


def has_constants(derived: Derived) -> bool:
    return any(_rational(value) is None for value in derived.values.values())


def terms_at(derived: Derived, indices: range) -> list[Term]:
    polys, values = derived.operator._polynomials, derived.values
    constants = {i: value for i, value in values.items() if _rational(value) is None}
    plain = terms(polys, {**values, **dict.fromkeys(constants, "0")}, indices)
    if not constants:
        return [as_term(term) for term in plain]
    # A term is linear in the values, so only the last step needs the verifier's slow arithmetic.
    weights = [terms(polys, {j: str(int(j == i)) for j in values}, indices) for i in constants]
    names = [f"({value})" for value in ("1", *constants.values())]
    found: list[Term] = []
    with explained():
        goal = Formula(" + ".join(names), derived.operator.variable, 0).goal()
        evaluator = Evaluator(goal, 0)
        for row in zip(plain, *weights, strict=True):
            text = " + ".join(f"({w})*{name}" for w, name in zip(row, names, strict=True))
            value = evaluator.context.value(goal.formula(text))
            number = value.rational()
            found.append(evaluator.show(value) if number is None else number)
    return found
