"""The rules for cases, induction and differential equations, in words."""

from prover.audit import facts
from prover.audit.facts import call, parsed
from prover.audit.model import Display, Part, display, listed, math, say
from prover.audit.narration import MOST_ROWS, Blocks, Narrator, sides, values_table
from prover.audit.tidy import ZERO, tidy
from prover.audit.trace import Step
from prover.verifier import expansion
from prover.verifier.goals import Goal
from prover.verifier.parser import Parser
from prover.verifier.syntax import Node, added, name, number, substitute

_SHORT = 60  # nodes of a common value that is worth showing


def normal_form(narrator: Narrator, step: Step) -> Blocks:
    goal, lemmas = step.goal, narrator.using(step)
    how = f"Rewritten by {lemmas}, " if lemmas else "In normal form, "
    common = facts.value(goal, goal.right)
    if tidy(goal.right) == ZERO:
        yield say(how + "all terms cancel.")
    elif common is not None and common.size <= _SHORT:
        yield say(how + "both sides are {}.", common)
    else:
        yield say(how + "the two sides are the same.")


def split(narrator: Narrator, step: Step) -> Blocks:
    larger, smaller = map(tidy, Parser(step.fields["if"]).all(Parser.inequality))
    cases = math(larger, ">=", smaller), math(larger, "<=", tidy(smaller - 1))
    for i, (case, child) in enumerate(zip(cases, step.children, strict=True), 1):
        yield from narrator.subproof(child, f"Case {i}.", "Suppose that {}.", case)


def residues(narrator: Narrator, step: Step) -> Blocks:
    index, modulus = name(step.fields["index"]), len(step.children)
    yield say(f"We take the residues of {{}} modulo {modulus} in turn.", index)
    for r, child in enumerate(step.children):
        place = tidy(number(modulus) * index + r)
        yield from narrator.goal(child, f"Residue {r}.", "Write {} in place of {}.", place, index)


def values(narrator: Narrator, step: Step) -> Blocks:
    goal = step.goal
    index, start, end = Parser(step.fields["range"]).all(Parser.range)
    assert end is not None
    low = goal.resolve(start)
    count = int(goal.context().value(goal.resolve(end) - low + 1).rational() or 0)
    places = [tidy(low + j) for j in range(count)]
    goals = [child.goal for child in step.children] or [goal.at({index: p}) for p in places]
    inside = [(p, single) for p, single in zip(places, goals, strict=True) if _has_points(single)]
    yield say("The two sides agree at each value of {}:", name(index))
    rows = [[place, *sides(single)] for place, single in inside[:MOST_ROWS]]
    yield from values_table(name(index), rows, len(inside))
    for place, child in zip(places, step.children, strict=False):
        if _has_points(child.goal) and (child.rule != "normal form" or narrator.using(child)):
            yield from narrator.goal(child, "", "Take {}.", math(name(index), "=", place))


def _has_points(goal: Goal) -> bool:
    return not facts.is_empty(goal)


def _difference(narrator: Narrator, goal: Goal, variables: list[Node]) -> tuple[str, Display]:
    title = narrator.fresh("E", "D")
    return title, display(call(title, *variables), "=", tidy(goal.left - goal.right))


def _operator(coefficients: list[Node], letter: Node) -> Node:
    return _descending([c * letter ** number(i) for i, c in enumerate(coefficients)])


def _descending(terms: list[Node]) -> Node:
    return tidy(added(reversed(terms)))


def induction(narrator: Narrator, step: Step) -> Blocks:
    goal, (recurrence, initial) = step.goal, step.children
    shift = {index: int(d) for index, d in step.fields["shift"].items() if int(d)}
    operator = [tidy(parsed(text), goal.indices) for text in step.fields["annihilator"]]
    order, sigma = len(operator) - 1, name(narrator.fresh("sigma", "tau", "rho"))
    title, definition = _difference(narrator, goal, [name(n) for n in goal.indices])

    def term(steps: int) -> Node:
        return call(title, *[tidy(name(n) + steps * shift.get(n, 0)) for n in goal.indices])

    moves = listed(math(name(n), "->", tidy(name(n) + d)) for n, d in shift.items())
    yield say("We show by induction that the difference of the two sides vanishes:")
    yield definition
    yield say(
        f"With {{}} for the shift {{}}, this operator of order {order} annihilates {{}}:",
        *(sigma, moves, name(title)),
        lead="Annihilator.",
    )
    yield display(_operator(operator, sigma))
    yield say("That is,")
    left = _descending([c * term(i) for i, c in enumerate(operator)])
    yield Display(facts.on_domain(recurrence.goal, left, ZERO))
    yield from narrator.subproof(recurrence, "", "To see this, write {} out.", name(title))
    reason = "The leading coefficient {} is not 0 in the range of this recurrence, so "
    if not operator[-1].free:
        reason = "The leading coefficient is {}, so "
    lead = "Why the initial values suffice."
    if order:
        earlier = [term(i) for i in range(order)]
        known = listed(earlier) if order < 4 else f"the {order} terms before it"
        reason += f"{{}} is 0 whenever {{}} {'are' if order > 1 else 'is'}."
        yield say(reason, operator[-1], term(order), known, lead=lead)
    else:
        yield say(reason + "{} is 0 in that range.", operator[-1], term(0), lead=lead)
    if facts.is_empty(initial.goal):
        yield say("This reaches every point of the domain: no initial value is needed.")
        return
    if roots := _roots(initial.goal, goal.formula(step.fields["annihilator"][-1])):
        outside = "Outside that range, at {}, the coefficient is 0 and gives no next term."
        yield say(outside, listed(roots))
    rest = "The recurrence reaches every point of the domain but those with {}."
    yield say(rest, facts.domain(initial.goal), lead="Initial values.")
    yield from narrator.proof(initial)


def _roots(initial: Goal, leading: Node) -> list[Part]:
    """Where the leading coefficient vanishes among the initial values of a single index."""
    context = initial.context()
    if len(context.indices) != 1:
        return []
    form, index = {context.indices[0].key: 1}, initial.indices[0]
    low, high = context.region.minimum(form), context.region.maximum(form)
    if low is None or high is None:
        return []
    points = [number(n) for n in range(int(low), int(high) + 1)[-MOST_ROWS:]]
    return [
        math(name(index), "=", n)
        for n in points
        if facts.value(initial.at({index: n}), substitute(leading, {index: n})) == ZERO
    ]


def differential_equation(narrator: Narrator, step: Step) -> Blocks:
    goal, (equation, *initial) = step.goal, step.children
    x, texts = name(goal.near[0]), step.fields["annihilator"]
    operator = [tidy(parsed(text), goal.indices) for text in texts]
    title, definition = _difference(narrator, goal, [x])
    yield say("We show that the difference of the two sides is the zero series:")
    yield definition
    yield say(
        f"It satisfies a linear differential equation of order {len(operator) - 1}:",
        lead="Annihilator.",
    )
    left = _descending([c * call(title, x, primes=i) for i, c in enumerate(operator)])
    yield Display(facts.on_domain(equation.goal, left, ZERO))
    yield from narrator.subproof(equation, "", "To see this, write {} out.", name(title))

    context, s = goal.context(), name(narrator.fresh("s", "r", "nu"))
    coefficients = [context.value(goal.formula(text)) for text in texts]
    lowering, indicial = expansion.indicial(context, coefficients, context.near[0])
    polynomial = facts.formula(goal, indicial, s.head) or call(narrator.fresh("P"), s)
    yield say(
        "The operator takes {} to a multiple of {} plus higher terms. The factor is the indicial "
        "polynomial {}. If {} were not 0, nothing could cancel the image of its lowest term, so "
        "the exponent of that term would be a root.",
        *(x**s, x ** tidy(s + parsed(str(lowering))), polynomial, name(title)),
        lead="Why the initial values suffice.",
    )
    if polynomial.free - {s.head, *goal.indices, *goal.near}:
        yield say(
            "A power of {} with a parameter in its exponent counts as part of a coefficient, so "
            "only the rational part of a root matters.",
            x,
        )
    exponents = [goal.formula(text) for text in step.fields["exponents"]]
    if not exponents:
        yield say("No root can be such an exponent, so no initial value is needed.")
        return
    yield say(
        "That leaves only {}, where the coefficients of the two sides agree:",
        listed([math(s, "=", tidy(e)) for e in exponents]),
        lead="Initial values.",
    )
    rows = [[x ** tidy(e), *sides(goal, [e])] for e in exponents[:MOST_ROWS]]
    yield from values_table("coefficient of", rows, len(exponents))
    for exponent, child in zip(exponents, initial, strict=False):
        if child.rule != "normal form" or narrator.using(child):
            yield from narrator.goal(child, "", "Take the coefficient of {}.", x ** tidy(exponent))


def multiply(narrator: Narrator, step: Step) -> Blocks:
    factor = tidy(parsed(step.fields["by"]))
    reason = "The factor {} is not 0, so we may multiply the difference of the sides by it."
    yield from narrator.goal(step.children[0], "", reason, factor)
