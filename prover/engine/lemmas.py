"""Finding the lemmas that close a shift or a derivative on sums, coefficients and integrals."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import TYPE_CHECKING, Any

from prover.engine.actions import Derivation, NotClosed, Shift
from prover.engine.domains import deepened, key_of, on, projected
from prover.engine.extraction import for_coefficient, for_integral
from prover.engine.relations import Found, Subject, Terms
from prover.engine.summation import for_sum
from prover.verifier.algebra import Value
from prover.verifier.binders import Bound
from prover.verifier.certificate import lemma_goal
from prover.verifier.context import Context
from prover.verifier.definitions import built_in
from prover.verifier.failures import Failure, Split, Unable, limit
from prover.verifier.goals import Goal
from prover.verifier.lemmas import Lemma
from prover.verifier.parser import Parser
from prover.verifier.region import Form, Region
from prover.verifier.symbols import Ring, Symbol, Variable

if TYPE_CHECKING:
    from prover.engine.search import Search

MAX_LEMMAS = 200
MAX_USED = 40  # in one step
SUM_ORDERS = (0, 1, 2, 3, 4, 5, 6, 8, 10, 13)
COEFFICIENT_ORDERS = (4, 9, 16, 30, 60, 400)
Steps = Mapping[str, int]


@dataclass(frozen=True)
class Entry:
    title: str
    lemma: Lemma
    purpose: object  # the shifts that it closes, or the series variable
    text: dict[str, Any]


class Lemmas:
    def __init__(self, search: Search) -> None:
        self.search = search
        self.entries: dict[str, Entry] = {}
        self.failures: dict[object, Failure] = {}

    def applied(self, goal: Goal, titles: Sequence[str]) -> Goal:
        return replace(
            goal, lemmas=(*[self.entries[title].lemma for title in titles], *goal.lemmas)
        )

    def cover(self, goal: Goal, steps: Steps | None) -> tuple[list[str], Value]:
        """Lemmas for a shift, or for the first series variable, and the difference under them."""
        titles: list[str] = []
        while True:
            helped = self.applied(goal, titles)
            context = helped.context()
            difference = helped.difference(context)
            title = self.missing(
                helped, context.region, [steps] if steps else [], [difference], titles
            )
            if title is None:
                return titles, difference
            titles.insert(0, title)

    def missing(
        self,
        goal: Goal,
        region: Region,
        shifts: Sequence[Steps],
        values: Sequence[Value],
        titles: Sequence[str],
    ) -> str | None:
        """One more lemma that the values need, valid on all of the region but its edges."""
        ring = goal.ring
        if not any(isinstance(symbol, Bound) for symbol in ring.symbols):
            return None
        limit(len(titles), MAX_USED, "the number of lemmas in a step")
        deep = on(goal, deepened(region))
        context = deep.context()
        actions = [Shift(deep, context, s) for s in shifts] or [
            Derivation(context, context.near[:1])
        ]
        moving = sum({v.field for action in actions for v in action.variables})
        seen: list[Symbol] = []
        pending = list(values)
        while pending:
            new = [
                s
                for s in ring.within(ring.support(*pending))
                if s not in seen and s.support & moving
            ]
            seen, pending = seen + new, []
            for symbol in sorted(new, key=height):
                if needs_lemma(ring, symbol, moving, bool(shifts)) and not self.closes(
                    context, symbol, shifts, titles
                ):
                    return self.obtain(goal, region, context, symbol, shifts, titles)
            for symbol in new:
                if not isinstance(symbol, Variable) and len(seen) < MAX_USED:
                    pending += [action.image(symbol) for action in actions]
        return None

    def closes(
        self, context: Context, symbol: Bound, shifts: Sequence[Steps], titles: Sequence[str]
    ) -> bool:
        for entry in [self.entries[title] for title in titles]:
            if entry.lemma.match(context, symbol.instance) is not None:  # the first match is used
                return fits(entry, context, symbol, shifts)
        return any(
            lemma.match(context, symbol.instance) is not None and not shifts
            for lemma in context.lemmas
        )

    def obtain(
        self,
        goal: Goal,
        region: Region,
        context: Context,
        symbol: Bound,
        shifts: Sequence[Steps],
        titles: Sequence[str],
    ) -> str:
        for entry in self.entries.values():
            if entry.title not in titles and fits(entry, context, symbol, shifts):
                return entry.title
        ring = goal.ring
        indices = tuple(n for n in goal.indices if symbol.support & key_of(ring, n))
        near = tuple(x.name for x in context.near if symbol.support & x.field)
        forms = projected(ring, region.forms, [n for n in goal.indices if n not in indices])
        key = symbol, str(shifts), str(forms)
        if key in self.failures:
            raise self.failures[key]
        base = replace(goal, indices=indices, near=near, domain=(), lemmas=())
        try:
            return self.create(
                base, forms, symbol, [{n: d for n, d in s.items() if n in indices} for s in shifts]
            )
        except Unable as failure:
            self.failures[key] = failure
            raise

    def create(self, base: Goal, forms: list[Form], symbol: Bound, shifts: Sequence[Steps]) -> str:
        limit(len(self.entries), MAX_LEMMAS, "the number of lemmas")
        text = symbol.text(base.ring.show)
        subject = Subject(self, base, forms, base.formula(text))
        shifts = [steps for steps in shifts if steps]
        if len(shifts) == 1 and len(shifts[0]) > 1:
            raise NotClosed("no lemma shifts two indices at once")
        found = list(relations(subject, shifts))
        taken = {*self.entries, *base.scope.lets, *base.scope.named, *subject.pattern.free}
        title = next(t for i in count(1) if (t := f"S{i}") not in taken and not built_in(t))
        variables, pattern = (*base.indices, *base.near), Parser(text).all(Parser.expression)
        statements = [relation.statement(subject, title) for relation in found]
        proved = [
            lemma_goal(base.scope, base.ring, title, variables, pattern, s)[1] for s in statements
        ]
        entry = {
            "let": f"{title}({', '.join(variables)}) = {text}",
            "relations": [
                {"statement": s, "proof": r.proof} for s, r in zip(statements, found, strict=True)
            ],
        }
        lemma = Lemma(subject.pattern, base.indices, base.near, tuple(proved))
        purpose = [next(iter(steps)) for steps in shifts] or base.near[:1]
        self.entries[title] = Entry(title, lemma, purpose, entry)
        return title

    def used_by(self, proof: object) -> list[dict[str, Any]]:
        """The lemmas that a proof rests on, each after those that it uses."""
        needed: set[str] = set()

        def visit(data: object) -> None:
            for title in data.get("using", []) if isinstance(data, dict) else []:
                if title not in needed:
                    needed.add(title)
                    visit(self.entries[title].text)
            for inner in (
                data.values() if isinstance(data, dict) else data if isinstance(data, list) else []
            ):
                visit(inner)

        visit(proof)
        return [entry.text for title, entry in self.entries.items() if title in needed]


def height(symbol: Symbol) -> tuple[object, ...]:
    """Of several shifts of one sum, the lowest makes the best lemma."""
    return (sum(arg.along() for arg in symbol.args),)


def needs_lemma(ring: Ring, symbol: Symbol, moving: int, shift: bool) -> bool:
    """Moving only the ends of a sum, or the end of an integral, is part of the normal form."""
    if not isinstance(symbol, Bound):
        return False
    op, ends = symbol.instance.template.op, len(symbol.instance.template.args) - 1
    inside = bool(ring.support(*symbol.args[ends:]) & moving)
    return op == "series" or (shift and op != "product" and (inside or op == "coeff"))


def fits(entry: Entry, context: Context, symbol: Bound, shifts: Sequence[Steps]) -> bool:
    """Whether the lemma applies to the symbol and has a relation for each way that it moves."""
    lemma, point = entry.lemma, entry.lemma.match(context, symbol.instance)
    if point is None:
        return False
    if not shifts:
        return entry.purpose == (context.near[0].name,)
    names = dict(zip(lemma.indices + lemma.near, point, strict=True))
    keys = {key_of(context.ring, index) for steps in shifts for index in steps}
    moved = [n for n in lemma.indices if any(names[n].along(key) for key in keys)]
    if not isinstance(entry.purpose, list) or not set(moved) <= set(entry.purpose):
        return False
    try:
        leads = [
            context.value(r.terms[max(r.terms, key=lambda s: s[::-1])], names)
            for r in lemma.relations
        ]
        inside = all(
            context.holds(context.value(f, names)) for r in lemma.relations for f in r.domain
        )
    except Split:
        return False
    return inside and all(leads)


def relations(subject: Subject, shifts: Sequence[Steps]) -> Iterator[Found]:
    """A recurrence in one index, and for each other shift a relation that brings it back to that."""
    goal, op = subject.goal, subject.pattern.op
    finder = {"coeff": for_coefficient, "integral": for_integral}.get(op, for_sum)
    orders = COEFFICIENT_ORDERS if op == "coeff" else SUM_ORDERS
    indices = sorted((next(iter(steps)) for steps in shifts), key=goal.indices.index)

    def unit(index: str | None, size: int) -> tuple[int, ...]:
        return tuple(size * (n == index) for n in (*goal.indices, None))

    def first(candidates: Iterator[Terms]) -> Found:
        for terms in candidates:
            subject.lemmas.search.check()
            if (found := finder(subject, terms)) is not None:
                return found
        raise NotClosed(f"no telescoper was found for {subject.pattern}")

    main = indices[0] if indices else None
    recurrence = first([unit(main, i) for i in range(order + 1)] for order in orders)
    yield recurrence
    window = recurrence.terms[:-1]
    for index in indices[1:] if window else []:
        mixed = finder(subject, [*window, unit(index, 1)])
        if mixed is not None:
            yield mixed
        else:
            yield first([unit(index, i) for i in range(order + 1)] for order in orders[1:])
