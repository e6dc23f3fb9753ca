"""The terms of a formula by exact evaluation, which needs no equation."""

from prover.engine.refutation import Evaluator
from prover.toolkit.deriving import coefficient_function, term_function
from prover.toolkit.formulas import Formula, explained
from prover.verifier.failures import Undefined


def evaluated(formula: Formula, indices: range) -> list[str]:
    """The terms of a sequence, or the coefficients of a series, in the verifier's arithmetic."""
    with explained():
        goal = formula.goal()
        evaluator = Evaluator(goal, 0)
        try:
            term = coefficient_function(evaluator) if formula.start is None else term_function(goal)
            return [evaluator.show(goal.ring.reduce(term(index))) for index in indices]
        except Undefined as failure:
            raise ValueError(f"no value: {failure.describe()}") from None
