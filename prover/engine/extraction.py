"""Creative telescoping with a derivative: recurrences for coefficients and for integrals."""

from __future__ import annotations

from typing import Any

from prover.algebra.ansatz import derivation_shapes
from prover.algebra.field import degree, show
from prover.algebra.telescopers import Equation, Telescoper, telescoper
from prover.algebra.vectors import Vector, added
from prover.engine.actions import Derivation, NotClosed, close
from prover.engine.domains import deepened, normal_form, on, shrinking, using, within
from prover.engine.module import Coefficients, Module
from prover.engine.obstacles import Stuck
from prover.engine.relations import Found, Subject, Terms
from prover.records import record
from prover.verifier.document import Fields
from prover.verifier.failures import Unable
from prover.verifier.goals import Goal
from prover.verifier.region import Form, Region
from prover.verifier.symbols import Variable
from prover.verifier.syntax import Node, fresh, name, number, substitute
from prover.verifier.telescoping import coefficients as coefficients_rule
from prover.verifier.telescoping import summand, under_derivatives


@record
class Solution:
    module: Module
    telescoper: Telescoper
    titles: list[str]

    def coefficients(self) -> list[str]:
        return [show(c) for c in self.telescoper.coefficients]


def variable_of(subject: Subject) -> Node:
    goal = subject.goal
    return name(fresh("x", {*goal.indices, *goal.near, *subject.pattern.free, *goal.scope.lets}))


def solve(subject: Subject, terms: Terms, series: list[Node], exponent: Node) -> Solution | None:
    """`sum(c[i] * series[i]) = x*G' - exponent*G + a Laurent polynomial`."""
    ring, lemmas, region = subject.goal.ring, subject.lemmas, Region(subject.domain(terms))
    inner = subject.goal._replace(near=(variable_of(subject).head, *subject.goal.near))
    titles: list[str] = []
    while True:
        goal = on(lemmas.applied(inner, titles), deepened(region))
        context = goal.context()
        values = [context.value(node) for node in series]
        title = lemmas.missing(goal, region, [], values)
        if (title := title or lemmas.missing(goal, region, subject.shifts(terms), values)) is None:
            break
        titles.insert(0, title)
    action, power = Derivation(context, context.near[:1]), context.value(exponent)
    closure = close(context, [action], [*values, power])
    field = Coefficients(ring, action.variables, [closure])
    if any(s.support & ring.indices and not isinstance(s, Variable) for s in field.symbols):
        raise NotClosed(f"{subject.pattern} is not holonomic")
    module, x = Module(ring, closure, field), field.main
    targets, level = [module.vector(value) for value in values], module.vector(power)

    def act(vector: Vector) -> Vector:
        slope = module.apply(action, vector).scaled(x, field.one)
        return added(field, [slope, module.times(vector, level).scaled(-field.one, field.one)])

    basis = module.basis(action, targets)
    matrix = {m: module.image(action, m).scaled(x, field.one).fractions() for m in basis}
    shapes, free = derivation_shapes(field, matrix, targets), []
    for monomial, shape in shapes.items():
        fixed = not ring.support(module.factors_of(monomial)) & action.moving
        if fixed and power.factors:
            low = int(shape.denominator.term_content().degrees()[0])
            high = shape.degree - degree(shape.denominator)
            free += [Vector({monomial: x ** (low + j)}, x**low) for j in range(-low, high + 1)]
    found = telescoper(field, [Equation(targets, shapes, act, False, free)])
    return None if found is None else Solution(module, found, titles)


def for_coefficient(subject: Subject, terms: Terms) -> Found | None:
    x, exponent = variable_of(subject), subject.pattern.args[1]
    nodes = [subject.node(term) for term in terms]
    series = [x ** (exponent - under_derivatives(n).args[1]) * summand(n, x) for n in nodes]
    if (solution := solve(subject, terms, series, exponent)) is None:
        return None
    module, found, coefficients = solution.module, solution.telescoper, solution.coefficients()
    step: dict[str, Any] = {
        "rule": "coefficients",
        "variable": x.head,
        "exponent": str(exponent),
        "antiderivative": module.show(found.certificates[0]),
        "remainder": module.show(found.remainders[0]),
        "step": normal_form(solution.titles),
        "boundary": "normal form",
    }
    goal = on(subject.goal, subject.domain(terms)).vanishing(
        subject.combination(terms, coefficients)
    )
    margins: list[Form] = []

    def attempt(outer: Goal) -> str:
        (_, inner, _), (_, boundary, _) = coefficients_rule(outer, Fields(step))
        right = boundary.context().value(boundary.left)
        inner = subject.lemmas.applied(inner, solution.titles)
        if inner.difference(inner.context()):
            step["step"] = using(solution.titles, subject.lemmas.search.prove(inner))
        return goal.ring.show(right)

    right = shrinking(goal, margins, attempt)
    domain = within(goal, margins).context().region.forms
    return Found(terms[: len(coefficients)], coefficients, right, domain, step)


def for_integral(subject: Subject, terms: Terms) -> Found | None:
    """The relation is proved by differentiating it, so it needs no rule of its own."""
    x, end = variable_of(subject), subject.pattern.args[1]
    series = [x * substitute(n.args[0], {n.head: x}) for n in map(subject.node, terms)]
    if (solution := solve(subject, terms, series, number(0))) is None:
        return None
    text = solution.module.show(solution.telescoper.certificates[0])
    primitive = subject.goal.formula(text, x.head)
    right = substitute(primitive, {x.head: end}) - Node("coeff", x.head, primitive, number(0))
    coefficients, domain = solution.coefficients(), subject.domain(terms)
    goal = on(subject.goal, domain)._replace(
        left=subject.combination(terms, coefficients), right=right
    )
    try:
        proof = subject.lemmas.search.differentiate(goal)
    except Stuck as stuck:  # which says nothing about the claim
        raise Unable(str(stuck)) from None
    return Found(terms[: len(coefficients)], coefficients, str(right), domain, proof)
