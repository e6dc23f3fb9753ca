"""The lemmas that close a shift or a derivative on sums, coefficients and integrals."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import TYPE_CHECKING, Any

from prover.engine.actions import Action, Derivation, NotClosed, Shift
from prover.engine.domains import deepened, key_of, on, projected
from prover.engine.recurrences import by_neighbour, relations
from prover.engine.relations import Found, Subject
from prover.engine.subjects import Shifts, height, in_one_index, needs_lemma, rounded_sums
from prover.records import record
from prover.verifier.algebra import Value
from prover.verifier.binders import Bound, Instance, instance
from prover.verifier.certificate import lemma_goal
from prover.verifier.context import Context
from prover.verifier.definitions import built_in
from prover.verifier.factorials import Gamma
from prover.verifier.failures import Failure, Residues, Split, Unable, limit
from prover.verifier.goals import Goal
from prover.verifier.lemmas import Lemma
from prover.verifier.parser import Parser, parse
from prover.verifier.powers import Power
from prover.verifier.region import Region
from prover.verifier.symbols import Symbol, Variable

if TYPE_CHECKING:
    from prover.engine.search import Search

MAX_LEMMAS = 200
MAX_USED = 40  # in one step
SIMPLE = (Variable, Gamma, Power)  # no shift of these leads to a sum


@record
class Entry:
    title: str
    lemma: Lemma
    shifted: tuple[str, ...]  # the indices that it has relations for
    derived: bool  # whether it has one for the derivative
    text: dict[str, Any]


class Lemmas:
    def __init__(self, search: Search) -> None:
        self.search = search
        self.entries: dict[str, Entry] = {}
        self.failures: dict[object, Failure] = {}

    def applied(self, goal: Goal, titles: Sequence[str]) -> Goal:
        return goal._replace(lemmas=(*[self.entries[t].lemma for t in titles], *goal.lemmas))

    def cover(self, goal: Goal, shifts: Shifts) -> tuple[list[str], Value]:
        """The lemmas that the goal needs, and the difference of its sides under them."""
        titles: list[str] = []
        while True:
            helped = self.applied(goal, titles)
            context = helped.context()
            difference = helped.difference(context)
            if (title := self.missing(helped, context.region, shifts, [difference])) is None:
                return titles, difference
            titles.insert(0, title)

    def missing(
        self, goal: Goal, region: Region, shifts: Shifts, values: Sequence[Value]
    ) -> str | None:
        """One more lemma that the values need, valid on all of the region but its edges."""
        ring = goal.ring
        if not any(isinstance(symbol, Bound) for symbol in ring.symbols) or all(
            isinstance(symbol, SIMPLE) for symbol in ring.within(ring.support(*values))
        ):
            return None
        limit(len(goal.lemmas), MAX_USED, "the number of lemmas in a step")
        deep = on(goal, deepened(region))
        context = deep.context()
        actions: list[Action] = [Shift(deep, context, steps) for steps in shifts]
        actions = actions or [Derivation(context, context.near[:1])]
        moving = sum({variable.field for action in actions for variable in action.variables})
        seen: list[Symbol] = []
        pending = list(values)
        while pending and len(seen) < MAX_USED:
            new = [s for s in ring.within(ring.support(*pending)) if s.support & moving]
            new = [s for s in new if s not in seen and not isinstance(s, SIMPLE)]
            wholes = [s.instance for s in new if isinstance(s, Bound)]
            for whole in sorted(wholes, key=height):
                needed = needs_lemma(ring, whole, moving, shifts)
                if needed and not self.closes(context, whole, shifts):
                    span = sum(other.template == whole.template for other in wholes) - 1
                    return self.obtain(goal, region, context, whole, shifts, span)
            seen += new
            pending = [action.image(symbol) for symbol in new for action in actions]
        return None

    def for_floors(self, goal: Goal) -> list[str]:
        """Lemmas for sums with rounded ends, which spare splitting the goal by residues."""
        region = goal.context().region
        titles: list[str] = []
        context = on(goal, deepened(region)).context()
        wholes = [
            instance(context, node, context.names) for node in rounded_sums(goal.left - goal.right)
        ]
        for whole in sorted(wholes, key=height):
            indices = [n for n in context.indices if goal.ring.support(*whole.args) & n.field]
            inner = on(self.applied(goal, titles), deepened(region)).context()
            shifts = [{n.name: 1} for n in indices]
            if len(indices) == 1 and not self.closes(inner, whole, shifts):
                try:
                    titles.insert(0, self.obtain(goal, region, inner, whole, shifts))
                except (Unable, Residues, Split):
                    return []
        return titles

    def closes(self, context: Context, whole: Instance, shifts: Shifts) -> bool:
        for lemma in context.lemmas:
            if lemma.match(context, whole) is not None:  # only the first match is used
                entry = next(entry for entry in self.entries.values() if entry.lemma is lemma)
                return fits(entry, context, whole, shifts)
        return False

    def obtain(
        self,
        goal: Goal,
        region: Region,
        context: Context,
        whole: Instance,
        shifts: Shifts,
        span: int = 0,
    ) -> str:
        """A lemma for `whole`. That the goal has `span` more such sums hints at its order."""
        for entry in self.entries.values():
            used = any(entry.lemma is lemma for lemma in context.lemmas)
            # On a line, the relations of a sum in two indices can be singular throughout.
            if (
                not used
                and (not shifts or len(entry.shifted) <= len(shifts))
                and fits(entry, context, whole, shifts)
            ):
                return entry.title
        ring, support = goal.ring, goal.ring.support(*whole.args)
        derived = not shifts
        # Where shifts matter too, the derivative is expressed in them.
        if derived and (whole.template.op != "series" or whole.has_lemma(context)):
            shifts = [{n: 1} for n in reversed(goal.indices) if support & key_of(ring, n)]
        if shifts and (single := in_one_index(goal, region, whole)) is not None:
            goal, region, whole = single
            shifts = [{goal.indices[0]: 1}]
            support = ring.support(*whole.args)
        moves = [[n for n in steps if support & key_of(ring, n)] for steps in shifts]
        if any(len(indices) > 1 for indices in moves):
            raise NotClosed("no lemma shifts two indices at once")
        shifted = tuple(n for indices in moves for n in indices)
        fixed = [n for n in goal.indices if n not in shifted]
        forms = projected(ring, region.forms, [n for n in fixed if not support & key_of(ring, n)])
        indices = (*shifted, *[n for n in fixed if support & key_of(ring, n)])
        near = tuple(x.name for x in context.near if support & x.field)
        base = goal._replace(indices=indices, near=near, domain=(), lemmas=())
        key, text = (whole, shifted, derived, str(forms)), whole.text(ring.show)
        if key in self.failures:
            raise self.failures[key]
        try:
            subject = Subject(self, base, forms, base.formula(text))
            found = [] if derived else by_neighbour(subject, context, whole, shifted)
            found = found or list(relations(subject, shifted, span, derived))
            return self.create(subject, text, shifted, derived, found)
        except (Unable, Residues) as failure:
            self.failures[key] = failure
            raise

    def create(
        self,
        subject: Subject,
        text: str,
        shifted: tuple[str, ...],
        derived: bool,
        found: list[Found],
    ) -> str:
        limit(len(self.entries), MAX_LEMMAS, "the number of lemmas")
        goal = subject.goal
        taken = {*self.entries, *goal.scope.lets, *goal.scope.named, *subject.pattern.free}
        title = next(t for i in count(1) if (t := f"S{i}") not in taken and not built_in(t))
        variables, pattern = (*goal.indices, *goal.near), parse(text, Parser.expression)
        written = [{"statement": r.statement(subject, title), "proof": r.proof} for r in found]
        proved = [
            lemma_goal(goal.scope, goal.ring, title, variables, pattern, str(entry["statement"]))[1]
            for entry in written
        ]
        lemma = Lemma(subject.pattern, goal.indices, goal.near, tuple(proved))
        fields = {"let": f"{title}({', '.join(variables)}) = {text}", "relations": written}
        self.entries[title] = Entry(title, lemma, shifted, derived, fields)
        return title

    def used_by(self, proof: object) -> list[dict[str, Any]]:
        """The lemmas that a proof rests on, each after those that it uses."""
        needed: set[str] = set()
        pending = [proof]
        while pending:
            data = pending.pop()
            if isinstance(data, dict):
                new = [title for title in data.get("using", []) if title not in needed]
                needed.update(new)
                pending += [*data.values(), *[self.entries[title].text for title in new]]
            elif isinstance(data, list):
                pending += data
        return [entry.text for title, entry in self.entries.items() if title in needed]


def fits(entry: Entry, context: Context, whole: Instance, shifts: Shifts) -> bool:
    """Whether the lemma applies, and has a relation for each way in which its subject moves."""
    lemma, point = entry.lemma, entry.lemma.match(context, whole)
    if point is None or not (entry.shifted if shifts else entry.derived):
        return False
    names = dict(zip(lemma.indices + lemma.near, point, strict=True))
    for i, steps in enumerate(shifts):
        keys = [key_of(context.ring, index) for index in steps]
        slopes = {n: sum(names[n].along(key) for key in keys) for n in lemma.indices}
        both_ways = i == 0 and len(shifts) > 1
        for n, slope in slopes.items():  # only the main recurrence also runs backwards
            allowed = entry.shifted[:1] if slope < 0 or both_ways else entry.shifted
            if slope and n not in allowed:
                return False
    try:
        forms = [form for relation in lemma.relations for form in relation.domain]
        inside = all(context.holds(context.value(form, names)) for form in forms)
        leads = [r.terms[max(r.terms, key=lambda shift: shift[::-1])] for r in lemma.relations]
        return inside and all(context.nonzero(context.value(lead, names)) for lead in leads)
    except Split:
        return any(entry.lemma is other for other in context.lemmas)  # then it is for the caller
    except Unable:
        return False
