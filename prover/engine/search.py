"""Choosing a rule for a goal. Each function returns a step of the certificate, or raises."""

from __future__ import annotations

from collections.abc import Callable
from math import ceil, floor

from prover.engine import differential, induction
from prover.engine.domains import Step, first_point, shrinking, text_of, using, within
from prover.engine.lemmas import Lemmas
from prover.engine.obstacles import Stuck, first_success
from prover.verifier import rules
from prover.verifier.algebra import polynomial
from prover.verifier.context import Context
from prover.verifier.document import Fields
from prover.verifier.failures import (
    MAX_TERMS,
    Invalid,
    Residues,
    Split,
    Unable,
    Undefined,
    limit,
)
from prover.verifier.goals import Goal
from prover.verifier.integrals import Integral
from prover.verifier.region import Form, negated
from prover.verifier.sums import Suspect
from prover.verifier.syntax import name, number

MAX_DEPTH = 24
MAX_GOALS = 20_000
MAX_MODULUS = 120
NARROW = 4  # a strip of at most this many lines is taken line by line at once
WIDE = 3000


class Search:
    def __init__(
        self,
        bound: Callable[[], int | None] = lambda: None,
        check: Callable[[], None] = lambda: None,
    ) -> None:
        self.bound = bound  # on the order of an annihilator of the statement's two sides
        self.check = check  # may raise, to call the search off
        self.lemmas = Lemmas(self)
        self.depth = self.goals = 0

    def prove(self, goal: Goal) -> Step:
        self.check()
        self.goals += 1
        limit(self.goals, MAX_GOALS, "the number of goals")
        limit(self.depth, MAX_DEPTH, "the depth of the proof")
        context = goal.context()
        if context.region.is_empty():
            return "normal form"
        self.depth += 1
        try:
            return self.by_cases(goal, context)
        except Stuck:
            raise
        except (Unable, Undefined) as failure:
            where = failure.region if isinstance(failure, Suspect) else context.region
            if isinstance(failure, Undefined) and failure.context is not None:
                where = failure.context.region
            raise Stuck(failure, first_point(where, context.indices)) from None
        finally:
            self.depth -= 1

    def by_cases(self, goal: Goal, context: Context) -> Step:
        strips = [(context.region.maximum(form), form) for form in context.region.forms]
        width, strip = min(
            [(w, f) for w, f in strips if w is not None], key=lambda p: p[0], default=(0, None)
        )
        if strip is not None and width < (WIDE if len(goal.indices) == 1 else NARROW):
            return self.values(goal, context, strip)
        try:
            return self.generically(goal)
        except Split as split:
            return self.split(goal, split.form, self.prove)
        except Residues as residues:
            if residues.index not in goal.indices:
                raise
            if titles := self.lemmas.for_floors(goal):
                return using(titles, self.prove(self.lemmas.applied(goal, titles)))
            return self.residues(goal, residues.index, residues.modulus)
        except Unable as failure:
            if strip is None or (isinstance(failure, Stuck) and failure.final):
                raise
            return self.values(goal, context, strip)

    def generically(self, goal: Goal) -> Step:
        margins: list[Form] = []
        difference = shrinking(goal, margins, lambda inner: inner.difference(inner.context()))
        if not difference:
            return self.with_margins(goal, margins, "normal form")
        if not goal.ring.support(difference) & goal.ring.indices and (
            goal.near or not goal.indices
        ):
            return self.differentiate(goal)
        strategies = [lambda: induction.prove(self, goal, margins, difference)]
        if goal.near:  # an integral goes away at once under a derivative
            first = any(isinstance(s, Integral) for s in goal.ring.occurring(difference))
            strategies.insert(0 if first else 1, lambda: self.differentiate(goal))
        return first_success(strategies)

    def differentiate(self, goal: Goal) -> Step:
        margins: list[Form] = []
        step = shrinking(goal, margins, lambda inner: differential.prove(self, inner))
        return self.with_margins(goal, margins, step)

    def with_margins(self, goal: Goal, margins: list[Form], step: Step) -> Step:
        """From a step for the goal inside the margins, one for the whole goal."""
        if not margins:
            return step
        return self.split(
            goal, margins[0], lambda inner: self.with_margins(inner, margins[1:], step)
        )

    def split(self, goal: Goal, form: Form, then: Callable[[Goal], Step]) -> Step:
        otherwise = self.prove(within(goal, [negated(form)]))
        return {
            "rule": "split",
            "if": text_of(goal.ring, form),
            "then": then(within(goal, [form])),
            "else": otherwise,
        }

    def residues(self, goal: Goal, index: str, modulus: int) -> Step:
        limit(modulus, MAX_MODULUS, "a modulus")
        cases = []
        for r in range(modulus):
            try:
                cases.append(self.prove(goal.at({index: number(modulus) * name(index) + r})))
            except Stuck as stuck:
                stuck.point[index] = modulus * stuck.point.get(index, 0) + r
                raise
        return {"rule": "residues", "index": index, "cases": cases}

    def values(self, goal: Goal, context: Context, strip: Form) -> Step:
        """The strip `0 <= form <= width`, line by line."""
        slanted = [n for n in context.indices if n.key in strip]
        index = next((n for n in reversed(slanted) if abs(strip[n.key]) == 1), None)
        if index is None:
            return self.residues(goal, slanted[0].name, abs(strip[slanted[-1].key]))
        line = {key: c * strip[index.key] for key, c in strip.items() if key}
        least, most = context.region.minimum(line), context.region.maximum(line)
        assert least is not None
        assert most is not None
        limit(floor(most) - ceil(least), MAX_TERMS, "the number of initial values")
        origin = index.value - polynomial(line)
        low, high = (goal.ring.show(origin + end) for end in (ceil(least), floor(most)))
        step = {"rule": "values", "range": f"{index.name} = {low}..{high}"}
        if len(goal.indices) == 1 and not goal.near:
            try:
                list(rules.values(goal, Fields(step)))
            except (Invalid, Unable, Undefined):
                if most - least > 2 * NARROW**2:  # the search for a counterexample does this faster
                    raise Stuck(
                        Unable("an initial value is not shown"), {index.name: floor(most)}
                    ) from None
            else:
                return step
        cases, start = [], goal.formula(low)
        for j in range(floor(most) - ceil(least) + 1):
            try:
                cases.append(self.prove(goal.at({index.name: start + j})))
            except Stuck as stuck:
                known = {n: number(stuck.point.get(n, 0)) for n in goal.indices}
                stuck.point[index.name] = int(
                    context.value(goal.vanishing(start + j).at(known).left).number
                )
                raise
        return step if all(case == "normal form" for case in cases) else step | {"cases": cases}
