"""Goals without an index to induct on: series, by a differential equation, and constants."""

from __future__ import annotations

from typing import TYPE_CHECKING

from prover.engine.actions import Derivation, NotClosed, close
from prover.engine.annihilators import annihilator
from prover.engine.domains import Step, using
from prover.engine.module import Coefficients, Module
from prover.engine.obstacles import Mismatch, Stuck
from prover.verifier import expansion
from prover.verifier.algebra import Value, total
from prover.verifier.context import Context
from prover.verifier.failures import Unable
from prover.verifier.functions import Function
from prover.verifier.goals import Goal
from prover.verifier.integrals import Integral
from prover.verifier.powers import Exp
from prover.verifier.rules import rational
from prover.verifier.symbols import Derivative, Symbol, Variable
from prover.verifier.syntax import Node, added, name, number

if TYPE_CHECKING:
    from prover.engine.search import Search

MAX_TERMS = 40  # of an element that is reduced term by term


def prove(search: Search, goal: Goal) -> Step:
    if not goal.near:
        return by_conjugates(goal)
    titles, difference = search.lemmas.cover(goal, [])
    helped = search.lemmas.applied(goal, titles)
    return using(titles, cleared(search, helped, difference) if difference else "normal form")


def cleared(search: Search, goal: Goal, difference: Value) -> Step:
    """Multiplies by the denominators that are no rational functions and no units."""
    ring, x = goal.ring, goal.context().near[0]
    awkward = {
        factor: -exponent
        for factor, exponent in difference.factors.items()
        if exponent < 0
        and any(s.support & x.field and s is not x for s in ring.within(factor.mask))
        and not getattr(ring.bare(factor), "unit", False)
    }
    if not awkward:
        return by_equation(search, goal)
    text = ring.show(Value(1, awkward))
    product = goal.vanishing(goal.formula(text) * (goal.left - goal.right))
    return {"rule": "multiply", "by": text, "then": by_equation(search, product)}


def by_equation(search: Search, goal: Goal) -> Step:
    context = goal.context()
    difference, x = goal.difference(context), context.near[0]
    if not difference:
        return "normal form"
    if (text := cofactor(context, difference)) is not None:
        product = goal.vanishing(goal.formula(text) * (goal.left - goal.right))
        return {"rule": "multiply", "by": text, "then": search.prove(product)}
    try:
        operator = annihilator(Derivation(context, [x]), difference, None)
    except NotClosed:
        operator = reducer(context, difference, x)
    coefficients, sides = [goal.formula(text) for text in operator], goal.left - goal.right
    _, indicial = expansion.indicial(context, [context.value(c) for c in coefficients], x)
    exponents = expansion.exponent_candidates(context, indicial)
    series = context.series(difference, x)
    initial: dict[str, object] = {}
    if any(series.at(exponent) for exponent in exponents):
        cases = []
        for exponent in exponents:
            term = Node("coeff", x.name, sides, rational(exponent))
            try:
                cases.append(search.prove(goal.vanishing(term)._replace(near=goal.near[1:])))
            except Stuck as stuck:
                stuck.exponent = max(stuck.exponent, exponent)
                raise
        initial = {"initial values": cases}
    terms = [
        c * Node("diff", None, sides, name(x.name), number(i)) for i, c in enumerate(coefficients)
    ]
    step = search.prove(goal.vanishing(added(terms)))
    texts = [str(exponent) for exponent in exponents]
    return {
        "rule": "differential equation",
        "annihilator": operator,
        "step": step,
        "exponents": texts,
    } | initial


def cofactor(context: Context, difference: Value) -> str | None:
    """For `a + b*y` with an algebraic function `y` among other radicals: what it takes to put
    `-a/b` into the equation of `y`. That is far smaller than a differential equation.
    """
    ring = context.ring
    roots = [s for s in ring.occurring(difference) if s.relation and s.support & ring.near]
    y = next((root for root in reversed(roots) if isinstance(root, Function)), None)
    if y is None or y.relation is None or len(roots) < 2:
        return None
    parts, (degree, lower) = difference.part(1).collect(y.field), y.relation
    if list(parts) != [0, y.key] or ring.support(*parts.values()) & y.field:
        return None
    a, b = -parts[0], parts[y.key]
    equation = {key // y.key: c for key, c in (y.value**degree - lower).collect(y.field).items()}
    terms = [
        c * y.value**i * a ** (j - 1 - i) * b ** (degree - j + i)
        for j, c in equation.items()
        for i in range(j)
    ]
    try:
        value = ring.reduce(total(terms))
        return ring.show(value) if context.nonzero(value) else None
    except Unable:
        return None


def reducer(context: Context, difference: Value, x: Symbol) -> list[str]:
    """`t*D - t'` for a term `t`, which takes a term off an element that is not holonomic.

    The term is the leading coefficient in the latest generator, times that generator's power if
    the derivative of the generator is a multiple of it.
    """
    ring = context.ring
    moving = [
        s
        for s in ring.occurring(difference.part(1))
        if s.support & x.field and not isinstance(s, Variable)
    ]
    opaque = any(isinstance(symbol, Derivative) for symbol in moving)
    if opaque or not moving or len(difference.terms()) > MAX_TERMS:
        raise NotClosed("no differential equation closes on the difference of the sides")
    moving.sort(key=lambda symbol: isinstance(symbol, Integral))
    parts = difference.part(1).collect(moving[-1].field)
    term = parts[max(parts)] / difference.part(-1)
    if isinstance(moving[-1], Exp):
        term *= ring.monomial(max(parts))
    if not context.nonzero(term):
        raise NotClosed("a coefficient vanishes")
    return [ring.show(-context.diff(term, x)), ring.show(term)]


def by_conjugates(goal: Goal) -> Step:
    """Among dependent radicals, zero may be a zero divisor: its cofactor is then not zero."""
    context = goal.context()
    difference, ring = goal.difference(context), goal.ring
    mismatch = Mismatch(f"cannot show that {ring.show(difference)} is 0")
    roots = sum(s.field for s in ring.occurring(difference) if s.relation and not s.independent)
    if not roots:
        raise mismatch
    others = sum(s.field for s in ring.occurring(difference) if not s.relation)
    part = next(iter(difference.part(1).collect(others).values()))
    closure = close(context, [], [part])
    module = Module(ring, closure, Coefficients(ring, [], [closure]))
    vector = module.vector(part)
    try:
        constant, *rest = module.minimal_polynomial(vector)
        text = module.show(module.horner(rest, vector))
        product = goal.vanishing(goal.formula(text) * (goal.left - goal.right))
        if (
            constant
            or not context.nonzero(context.value(goal.formula(text)))
            or product.difference(context)
        ):
            raise mismatch
    except Unable:
        raise mismatch from None
    return {"rule": "multiply", "by": text, "then": "normal form"}
