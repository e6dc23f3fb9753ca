"""The rules that reduce a goal to others by cases, induction or a differential equation.

A rule checks its own conditions and yields each subgoal with a label and the step for it.
docs/certificates.md says why each is sound.
"""

from __future__ import annotations

from collections.abc import Iterator

from . import expansion
from .algebra import Rational, ratio
from .context import Context
from .document import Fields
from .failures import MAX_SHIFT, MAX_TERMS, Invalid, brief, limit, require
from .goals import Goal
from .integrals import coefficient_at
from .parser import Parser, parse
from .syntax import Node, added, constant, name, number, substitute, whole

Subgoals = Iterator[tuple[str, Goal, object]]


def require_equal(goal: Goal, context: Context, place: str = "") -> None:
    if goal.difference(context):
        left, right = (brief(goal.ring.show(context.value(n))) for n in (goal.left, goal.right))
        raise Invalid(f"{place}the left side is {left} but the right side is {right}")


def normal_form(goal: Goal, _: Fields) -> Subgoals:
    context = goal.context()
    if not context.region.is_empty():
        require_equal(goal, context)
    yield from ()


def split(goal: Goal, step: Fields) -> Subgoals:
    text = step.text("if")
    form, context = goal.inequality(text), goal.context()
    context.integer(context.value(form))
    yield text, goal.where(form), step.take("then")
    yield f"not {text}", goal.where(-form - 1), step.take("else")


def residues(goal: Goal, step: Fields) -> Subgoals:
    index, cases = step.text("index"), step.items("cases")
    require(index in goal.indices, f"{index} is no index")
    require(cases, "there is no residue class")
    for r, case in enumerate(cases):
        value = number(len(cases)) * name(index) + r
        yield f"{index} -> {value}", goal.at({index: value}), case


def values(goal: Goal, step: Fields) -> Subgoals:
    index, start, end = parse(step.text("range"), Parser.range)
    if index not in goal.indices or end is None:
        raise Invalid("the range is not a finite one of an index")
    low, high, context = goal.resolve(start), goal.resolve(end), goal.context()
    require(index not in low.free, f"{low} depends on {index}")
    context.integer(context.value(low))
    for form in (name(index) - low, high - name(index)):
        inside = context.region.entails(context.linear(context.value(form)))
        require(inside, f"the domain has points outside {index} = {low}..{high}")
    count = context.value(high - low + 1).rational()
    if not isinstance(count, int):
        raise Invalid(f"{low}..{high} has no fixed length")
    limit(count, MAX_TERMS, "the number of values")
    places = [low + j if low.free else number(whole(low) + j) for j in range(count)]
    if "cases" in step.data:
        cases = step.items("cases")
        require(len(cases) == count, f"{count} cases are needed")
        for place, case in zip(places, cases, strict=True):
            yield f"{index} = {place}", goal.at({index: place}), case
        return
    for place in places:
        single = goal.at({index: place})
        if not single.context().region.is_empty():
            require_equal(single, single.context(), f"at {index} = {place}, ")


def induction(goal: Goal, step: Fields) -> Subgoals:
    given = Fields(step.take("shift"))
    shift = {index: given.integer(index) for index in goal.indices if index in given.data}
    given.finish()
    start, context = goal.inequality(step.text("from")), goal.context()
    operator = [goal.formula(text) for text in step.texts("annihilator")]
    require(operator, "the annihilator is empty")
    order = len(operator) - 1
    limit(order, MAX_SHIFT, "the order of the annihilator")

    def moved(node: Node, steps: int) -> Node:
        return substitute(node, {n: name(n) + steps * d for n, d in shift.items() if steps})

    context.integer(context.value(start))
    growth = context.value(moved(start, 1) - start).rational()
    require(growth is not None and growth > 0, "the shift does not lead away from the start")
    # The step runs over the points that are `order` shifts before one past the initial values.
    reached = goal._replace(domain=(*[moved(form, order) for form in goal.domain], start))
    inner = reached.context()
    if not inner.region.is_empty():
        for form in goal.domain:
            inside = inner.region.entails(inner.linear(inner.value(form)))
            require(inside, "the induction starts outside the domain")
        require(inner.nonzero(inner.value(operator[-1])), "the leading coefficient vanishes")
    terms = [c * moved(goal.left - goal.right, i) for i, c in enumerate(operator)]
    yield "step", reached.vanishing(added(terms)), step.take("step")
    yield "initial values", goal.where(-moved(start, -order) - 1), step.take("initial values")


def rational(value: Rational) -> Node:
    return number(value.numerator) / number(value.denominator)


def differential_equation(goal: Goal, step: Fields) -> Subgoals:
    require(goal.near, "the goal has no series variable")
    operator = [goal.formula(text) for text in step.texts("annihilator")]
    limit(len(operator), MAX_SHIFT, "the order of the annihilator")
    difference, variable, context = goal.left - goal.right, goal.near[0], goal.context()
    terms = [
        c * Node("diff", None, difference, name(variable), number(i))
        for i, c in enumerate(operator)
    ]
    yield "step", goal.vanishing(added(terms)), step.take("step")
    x = context.near[0]
    _, indicial = expansion.indicial(context, [context.value(c) for c in operator], x)
    exponents = [ratio(constant(goal.formula(text)), 1) for text in step.texts("exponents")]
    for exponent in expansion.exponent_candidates(context, indicial):
        require(exponent in exponents, f"the indicial root {exponent} is not among the exponents")
    if "initial values" in step.data:
        cases = step.items("initial values")
        require(len(cases) == len(exponents), f"{len(exponents)} initial values are needed")
        for exponent, case in zip(exponents, cases, strict=True):
            # `coeff` would overlook a term x^(exponent + a).
            coefficient_at(context, goal.difference(context), x, exponent)
            term = Node("coeff", variable, difference, rational(exponent))
            yield (
                f"{variable}^({exponent})",
                goal.vanishing(term)._replace(near=goal.near[1:]),
                case,
            )
        return
    series = context.series(goal.difference(context), x)
    for exponent in exponents:
        if series.at(exponent):
            sides = [
                context.series(context.value(n), x).at(exponent) for n in (goal.left, goal.right)
            ]
            left, right = (brief(goal.ring.show(side)) for side in sides)
            raise Invalid(f"at {variable}^({exponent}), the coefficients are {left} and {right}")


def multiply(goal: Goal, step: Fields) -> Subgoals:
    factor, context = goal.formula(step.text("by")), goal.context()
    require(context.nonzero(context.value(factor)), "the factor is 0")
    yield "product", goal.vanishing(factor * (goal.left - goal.right)), step.take("then")
