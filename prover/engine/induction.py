"""Proof by a recurrence for the difference of the two sides, and its initial values."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from prover.engine.actions import Shift, shifted
from prover.engine.annihilators import annihilator
from prover.engine.domains import (
    Step,
    deepened,
    key_of,
    moved,
    normal_form,
    on,
    shrinking,
    text_of,
    within,
)
from prover.engine.obstacles import first_success
from prover.verifier.algebra import Value
from prover.verifier.binders import Bound
from prover.verifier.failures import Split, Unable
from prover.verifier.goals import Goal
from prover.verifier.region import Form, Region, negated, strongest, tight
from prover.verifier.syntax import added

if TYPE_CHECKING:
    from prover.engine.search import Search


def prove(search: Search, goal: Goal, margins: list[Form], difference: Value) -> Step:
    shifts = directions(goal, difference)
    return first_success([partial(along, search, goal, list(margins), steps) for steps in shifts])


def directions(goal: Goal, difference: Value) -> list[dict[str, int]]:
    """The shifts to try: single indices, those that move few sums first, and then all at once."""
    ring, support = goal.ring, goal.ring.support(difference)
    sums = [s for s in ring.within(support) if isinstance(s, Bound)]

    def cost(index: str) -> int:
        key = key_of(ring, index)
        return sum(
            bool(ring.support(*s.args[len(s.instance.template.args) - 1 :]) & key) for s in sums
        )

    present = [n for n in reversed(goal.indices) if support & key_of(ring, n)] or goal.indices[-1:]
    singles = [{index: 1} for index in sorted(present, key=cost)]
    return singles + [dict.fromkeys(goal.indices, 1)] * (len(goal.indices) > 1)


def along(search: Search, goal: Goal, margins: list[Form], steps: dict[str, int]) -> Step:
    ring = goal.ring
    titles, difference = shrinking(goal, margins, lambda inner: search.lemmas.cover(inner, [steps]))
    if not difference:
        return search.with_margins(goal, margins, normal_form(titles))
    helped = search.lemmas.applied(goal, titles)
    deep = on(helped, deepened(within(goal, margins).context().region))
    context = deep.context()
    bound = search.bound() if search.depth == 1 and not helped.lemmas else None
    operator = annihilator(Shift(deep, context, steps), deep.difference(context), bound)
    coefficients, order = [goal.formula(text) for text in operator], len(operator) - 1
    step = added(c * shifted(goal.left - goal.right, steps, i) for i, c in enumerate(coefficients))

    def growth(form: Form) -> int:
        return moved(ring, form, steps)[0] - form[0]

    def attempt(inner: Goal) -> None:
        forms = inner.context().region.forms
        reached = on(
            inner.vanishing(step), [*forms, *[moved(ring, f, steps, order) for f in forms]]
        )
        context = reached.context()
        try:
            if not context.nonzero(context.value(coefficients[-1])):
                raise Unable("the leading coefficient vanishes")
            left_over = reached.difference(context)
        except Split as split:  # a margin on the far side has to leave room for the shifts
            far = [
                moved(ring, side, steps, -order)
                for side in (split.form, negated(split.form))
                if growth(side) < 0
            ]
            inside = Region(deepened(context.region))
            raise Split(far[0] if far and inside.entails(far[0]) else split.form) from None
        if left_over:
            raise Unable("a sum reads differently near the edges of the domain")

    shrinking(helped, margins, attempt)
    start = starting_edge(within(goal, margins).context().region, growth)
    outer = [
        form
        for form in margins
        if form != start and (growth(form) <= 0 or not same_direction(form, start))
    ]
    rest = within(goal, outer)
    initial = search.prove(within(rest, [negated(moved(ring, start, steps, -order))]))
    proof: Step = {
        "rule": "induction",
        "shift": steps,
        "from": text_of(ring, start),
        "annihilator": operator,
        "step": normal_form(titles),
        "initial values": initial,
    }
    return search.with_margins(goal, outer, proof)


def same_direction(first: Form, second: Form) -> bool:
    return len(strongest([first, second])) == 1


def starting_edge(region: Region, growth: Callable[[Form], int]) -> Form:
    """The one edge through which each line in the direction of the shift enters the region."""
    edges = [form for form in region.forms if growth(form) > 0]
    for edge in list(edges):
        if len(edges) > 1 and Region(
            [f for f in region.forms if (f in edges and f != edge) or growth(f) == 0]
        ).entails(edge):
            edges.remove(edge)
    if not edges:
        raise Unable("the domain has no start in this direction")
    if len(edges) > 1:
        a, b = growth(edges[0]), growth(edges[1])
        raise Split(
            tight({k: b * edges[0].get(k, 0) - a * edges[1].get(k, 0) for k in edges[0] | edges[1]})
        )
    return edges[0]
