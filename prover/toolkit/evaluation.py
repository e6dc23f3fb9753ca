"""The terms of a derived sequence, also before its start."""

from __future__ import annotations

import re
from fractions import Fraction

from prover.algebra.field import show
from prover.engine.refutation import Evaluator
from prover.toolkit.deriving import Derived
from prover.toolkit.formulas import Formula, explained, unused
from prover.toolkit.holonomic import Term
from prover.toolkit.terms import far_term, unroll
from prover.verifier.algebra import Value, total
from prover.verifier.parser import Parser
from prover.verifier.syntax import ARITHMETIC, Node, occurs


def terms_at(derived: Derived, indices: range) -> list[Term]:
    if not indices:
        return []
    operator, values = derived.operator, derived.values
    low, high = sorted((indices[0], indices[-1]))
    with explained():
        if any(occurs(Parser(v).all(Parser.expression), _is_irrational) for v in values.values()):
            return _with_constants(derived, indices)
        if low == high:
            return [_plain(far_term(operator, values, low))]
        terms = unroll(operator, values, low, high + 1)
        return [_plain(terms[i - low]) for i in indices]


def _is_irrational(node: Node) -> bool:
    return node.op not in ARITHMETIC or (node.op == "^" and node.args[1].op != "number")


def _plain(term: Term) -> Term:
    """A term without a parameter is a number, even if other terms have one."""
    if not isinstance(term, str) or not re.fullmatch(r"-?\d+(/\d+)?", term):
        return term
    return Fraction(term) if "/" in term else int(term)


def _with_constants(derived: Derived, indices: range) -> list[Term]:
    """By the verifier's arithmetic, which is slower, but knows `sqrt(2)` and `pi`."""
    assert derived.start is not None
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
