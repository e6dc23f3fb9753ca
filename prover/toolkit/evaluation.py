"""The terms of a derived sequence, also before its start."""

from __future__ import annotations

from prover.algebra.field import show
from prover.engine.refutation import Evaluator
from prover.toolkit.deriving import Derived
from prover.toolkit.formulas import Formula, explained, unused
from prover.toolkit.holonomic import Term
from prover.verifier.algebra import Value, total


def terms_at(derived: Derived, indices: range) -> list[Term]:
    """By the verifier's arithmetic, which knows constants such as `sqrt(2)` and `pi`."""
    assert derived.start is not None
    if not indices:
        return []
    start, n, order = derived.start, derived.operator.variable, derived.operator.order
    title = unused("u", derived.definition(""))
    with explained():
        goal = Formula(f"{title}({n})", n, start, derived.definition(title)).goal()
        evaluator = Evaluator(goal, 0)
        context, earlier = evaluator.context, dict[int, Value]()

        def term(i: int) -> Value:
            return earlier[i] if i < start else context.value(goal.left, {n: Value(i)})

        nodes = [goal.formula(show(poly)) for poly in derived.operator.polynomials]
        for i in range(start - 1, min(indices[0], indices[-1]) - 1, -1):
            weights = [context.value(node, {n: Value(i)}) for node in nodes]
            if not context.nonzero(weights[0]):
                raise ValueError(f"the recurrence does not run backwards to {n} = {i}")
            rest = total([weights[j] * term(i + j) for j in range(1, order + 1)])
            earlier[i] = goal.ring.reduce(-rest * context.invert(weights[0]))
        values = [term(i) for i in indices]
        return [evaluator.show(v) if (r := v.rational()) is None else r for v in values]
