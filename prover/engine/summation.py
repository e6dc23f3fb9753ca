"""Creative telescoping for sums, with the pieces of the range and the terms at their ends.

The telescoper is sought deep inside each piece, where every sign is settled. Then each piece is
shortened until its certificate is valid on all of it, and what is cut off goes to the right side.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from math import ceil, floor
from typing import Any

from prover.algebra.ansatz import shift_shapes
from prover.algebra.field import show
from prover.algebra.telescopers import Equation, telescoper
from prover.algebra.vectors import Vector
from prover.engine.actions import Closure, NotClosed, Shift, close, shifted
from prover.engine.domains import MAX_MOVES, Step, bulk, deepened, key_of, on, shrinking, within
from prover.engine.module import Coefficients, Module
from prover.engine.relations import Found, Subject, Terms
from prover.verifier.algebra import Value, polynomial
from prover.verifier.context import Context
from prover.verifier.document import Fields
from prover.verifier.failures import Failure, Residues, Split, Unable, limit
from prover.verifier.goals import Goal
from prover.verifier.region import Form, Region, negated, strongest, tight
from prover.verifier.symbols import Index, Variable
from prover.verifier.syntax import Node, added, fresh, name, number
from prover.verifier.telescoping import summand, telescope, under_derivatives

MARGIN = 10**6
MAX_CUTS = 8
MAX_STRIDE = 12


@dataclass
class Piece:
    """`stride*low <= k < stride*(high + 1)`; the new `k` counts the strides."""

    low: Value
    high: Value | None
    titles: list[str] = field(default_factory=list)
    certificate: str = "0"
    needs: list[Node] = field(default_factory=list)  # these have to be defined on the piece


@dataclass
class Reading:
    """The summands deep inside a piece, with the shift of the summation index."""

    context: Context
    values: list[Value]
    forward: Shift
    backward: Shift
    closure: Closure


class Cut(Exception):
    """A sign changes in the middle of a piece, after this place."""

    def __init__(self, place: Value) -> None:
        self.place = place


def for_sum(subject: Subject, terms: Terms) -> Found | None:
    summation = Summation(subject, terms)
    while True:
        try:
            return summation.attempt()
        except Cut as cut:
            summation.cuts.append(cut.place)
            limit(len(summation.cuts), MAX_CUTS, "the number of pieces of a sum")
        except Residues as residues:
            if residues.index != summation.k.name:
                raise
            summation.stride *= residues.modulus
            limit(summation.stride, MAX_STRIDE, "the period of a summand")


class Summation:
    def __init__(self, subject: Subject, terms: Terms) -> None:
        self.subject, self.terms, self.ring = subject, terms, subject.goal.ring
        goal = subject.goal
        taken = {*goal.indices, *goal.near, *subject.pattern.free, *goal.scope.lets}
        self.k = self.ring.variable(Index, fresh("k", taken))
        self.inner = replace(goal, indices=(*goal.indices, self.k.name))
        self.nodes = [subject.node(term) for term in terms]
        self.forms = subject.domain(terms)
        self.deep = on(goal, deepened(Region(self.forms))).context()
        self.cuts: list[Value] = []
        self.stride = 1

    def summands(self) -> list[Node]:
        k = name(self.k.name)
        places = (
            [k] if self.stride == 1 else [number(self.stride) * k + r for r in range(self.stride)]
        )
        return [added(summand(node, place) for place in places) for node in self.nodes]

    def rounded(self, value: Value, up: bool) -> Value:
        form = self.deep.whole_slopes(value)
        assert form is not None
        return value + ((ceil if up else floor)(form[0]) - form[0])

    def pieces(self) -> list[Piece]:
        """The range that all the sums share, cut at the cuts."""
        deep, sums = self.deep, [under_derivatives(node) for node in self.nodes]
        ends = [[deep.value(end) for end in node.args[1:]] for node in sums]
        low = max([pair[0] for pair in ends], key=Value.along)
        high = min([pair[1] for pair in ends], key=Value.along) if len(ends[0]) > 1 else None
        places: list[Value] = []
        for cut in self.cuts:
            places.insert(sum(deep.holds(cut - place) for place in places), cut)
        scale = Fraction(1, self.stride)
        return [
            Piece(
                self.rounded(a * scale, True),
                b if b is None else self.rounded((b + 1) * scale, False) - 1,
            )
            for a, b in zip([low, *[place + 1 for place in places]], [*places, high], strict=True)
        ]

    def edges(self, piece: Piece, margin: int = 0) -> list[Form]:
        k = self.k.value
        ends = [k - piece.low] if piece.high is None else [k - piece.low, piece.high - k]
        return [tight((end - margin).terms()) for end in ends]

    def interior(self, piece: Piece) -> list[Form]:
        return [*self.deep.region.forms, *self.edges(piece, MARGIN)]

    def crossing(self, piece: Piece, split: Split) -> Exception:
        """What to do about a line that runs through the interior of a piece."""
        slope = split.form.get(self.k.key)
        if not slope:
            return split
        form = split.form if slope < 0 else negated(split.form)
        place = self.rounded(polynomial(form) * Fraction(1, abs(slope)) + self.k.value, up=False)
        # Each call asks to split the outer domain if the line leaves through an end of the piece.
        inside = self.deep.holds(place - piece.low) and (
            piece.high is None or self.deep.holds(piece.high - place)
        )
        if not inside:
            return Unable("a sign changes at the end of a sum")
        return Cut((place + 1) * self.stride - 1)

    def read(self, piece: Piece) -> Reading:
        lemmas, k = self.subject.lemmas, self.k.name
        moving = [
            n for i, n in enumerate(self.subject.goal.indices) if any(t[i] for t in self.terms)
        ]
        shifts = [{index: 1} for index in (k, *moving)]
        actual = Region([*self.forms, *self.edges(piece)])
        try:
            while True:
                goal = on(lemmas.applied(self.inner, piece.titles), self.interior(piece))
                context = goal.context()
                values = [context.value(node) for node in self.summands()]
                title = lemmas.missing(goal, actual, shifts, values, piece.titles)
                if title is None:
                    break
                piece.titles.insert(0, title)
            forward, backward = Shift(goal, context, {k: 1}), Shift(goal, context, {k: -1})
            return Reading(
                context, values, forward, backward, close(context, [forward, backward], values)
            )
        except Split as split:
            raise self.crossing(piece, split) from None

    def attempt(self) -> Found | None:
        pieces = self.pieces()
        long = [p for p in pieces if p.high is None or (p.high - p.low).factors]
        readings = [self.read(piece) for piece in long]
        field = Coefficients(self.ring, [self.k], [reading.closure for reading in readings])
        if any(
            s.support & self.ring.indices and not isinstance(s, Variable) for s in field.symbols
        ):
            raise NotClosed(f"{self.subject.pattern} is not holonomic")
        modules = [Module(self.ring, reading.closure, field) for reading in readings]
        equations = []
        for module, reading in zip(modules, readings, strict=True):
            targets = [module.vector(value) for value in reading.values]
            basis = module.basis(reading.forward, targets)
            matrices = [
                module.matrix(action, basis) for action in (reading.forward, reading.backward)
            ]
            shapes = shift_shapes(field, *matrices, targets)
            equations.append(
                Equation(targets, shapes, partial(module.apply, reading.forward), True)
            )
        if (found := telescoper(field, equations)) is None:
            return None
        coefficients = [show(c) for c in found.coefficients]
        for piece, module, certificate in zip(long, modules, found.certificates, strict=True):
            piece.certificate = module.show(certificate)
            piece.needs = self.needs(module, certificate, coefficients)
        return self.finish(long, coefficients)

    def needs(self, module: Module, certificate: Vector, coefficients: Sequence[str]) -> list[Node]:
        """The formulas of the telescoping identity, without the certificate's long numerators."""
        used = [node for node, c in zip(self.summands(), coefficients, strict=False) if c != "0"]
        skeleton = [
            module.show(Vector({m: module.field.one}, d))
            for m, (_, d) in certificate.fractions().items()
        ]
        parts = [self.inner.formula(text) for text in skeleton]
        return [*used, *[shifted(part, {self.k.name: 1}) for part in parts], *parts]

    def shorten(self, piece: Piece, margins: list[Form]) -> None:
        """Until everything that the piece needs is defined, and reads as it does in the interior."""
        goal, interior = (
            self.subject.lemmas.applied(self.inner, piece.titles),
            Region(self.interior(piece)),
        )
        for _ in range(MAX_MOVES):
            context = on(goal, [*self.forms, *margins, *self.edges(piece)]).context()
            try:
                for node in piece.needs:
                    context.value(node)
            except Split as split:
                sides = [
                    side for side in (split.form, negated(split.form)) if interior.entails(side)
                ]
                if not sides:
                    raise self.crossing(piece, split) from None
                self.retreat(piece, sides[0], margins)
            else:
                return
        raise Unable("a summand has too many exceptional points")

    def retreat(self, piece: Piece, form: Form, margins: list[Form]) -> None:
        slope = form.get(self.k.key, 0)
        end = piece.low if slope >= 0 or piece.high is None else piece.high
        at_end = polynomial(form) + (end - self.k.value) * slope
        if at_end.factors:
            margins[:] = strongest([*margins, tight(at_end.terms())])
        elif slope > 0:
            piece.low += ceil(-at_end.number / Fraction(slope))
        else:
            piece.high = end - ceil(at_end.number / Fraction(slope))

    def finish(self, pieces: Sequence[Piece], coefficients: list[str]) -> Found:
        subject, show_value = self.subject, self.ring.show
        margins: list[Form] = []
        texts: list[dict[str, Any]] = []
        for piece in pieces:
            self.shorten(piece, margins)
            if piece.high is not None:
                margins.append(tight((piece.high - piece.low + 1).terms()))
            high = "inf" if piece.high is None else show_value(piece.high)
            check: Step = (
                {"rule": "normal form", "using": piece.titles} if piece.titles else "normal form"
            )
            texts.append(
                {"range": f"{self.k.name} = {show_value(piece.low)}..{high}"}
                | ({"stride": self.stride} if self.stride > 1 else {})
                | {"antidifference": piece.certificate, "step": check}
            )
        step: dict[str, Any] = {"rule": "telescope", "index": self.k.name, "pieces": texts}
        goal = on(subject.goal, [*self.forms, *margins]).vanishing(
            subject.combination(self.terms, coefficients)
        )
        written = [{key: str(value) for key, value in text.items()} for text in texts]
        more: list[Form] = []
        data = step | {"pieces": written, "boundary": ""}
        *_, (_, boundary, _) = shrinking(
            goal, more, lambda inner: list(telescope(inner, Fields(data)))
        )
        titles = list(dict.fromkeys(title for piece in pieces for title in piece.titles))
        right, step["boundary"] = self.boundary(boundary, titles, more)
        domain = within(goal, more).context().region.forms
        return Found(self.terms[: len(coefficients)], coefficients, show_value(right), domain, step)

    def boundary(self, goal: Goal, titles: list[str], margins: list[Form]) -> tuple[Value, Step]:
        """The right side. The inner sums' lemmas shorten it, where they hold at the ends."""

        def left(inner: Goal) -> Value:
            return inner.context().value(inner.left)

        if titles:
            try:
                more = list(margins)
                right = shrinking(self.subject.lemmas.applied(goal, titles), more, left)
            except Failure:
                pass
            else:
                margins[:] = more
                return right, {"rule": "normal form", "using": titles}
        return shrinking(goal, margins, left), "normal form"
