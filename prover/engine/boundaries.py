"""From a telescoper to a proved relation: exact ends for each piece, and the right side.

Each piece is shortened until its certificate is valid on all of it. What is cut off, and the
certificate's values at the ends, make the right side. Where an end is no integer-linear form,
this is done for each residue class of the outer indices.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor
from typing import Any

from prover.algebra.field import joined
from prover.engine.actions import shifted
from prover.engine.domains import MAX_MOVES, Step, deepened, key_of, normal_form, on, shrinking
from prover.engine.module import lowest_terms
from prover.engine.pieces import Cut, Piece, Range, crossing, edges
from prover.engine.relations import Found
from prover.verifier.algebra import Rational, Value, polynomial
from prover.verifier.context import Context
from prover.verifier.document import Fields
from prover.verifier.failures import Failure, Residues, Split, Unable, limit
from prover.verifier.goals import Goal
from prover.verifier.region import Form, Region, eliminate, negated, strongest, tight
from prover.verifier.sums import Sum
from prover.verifier.syntax import Node, name, number, substitute
from prover.verifier.telescoping import telescope, under_derivatives

MAX_CLASSES = 60
Classes = Mapping[str, tuple[int, int]]  # an index `n` stands for `modulus*n + residue`


def require_alike(context: Context, interior: Region, value: Value) -> None:
    """An inner sum can have terms near the edges of a piece that it lacks in the interior."""
    for symbol in context.ring.occurring(value):
        for piece in symbol.pieces(context) if isinstance(symbol, Sum) else []:
            shadow = eliminate(piece.context.region.forms, piece.context.indices[-1].key)
            for form in shadow if piece.value else []:
                if interior.entails(negated(form)):
                    raise Split(form)


class Boundaries:
    def __init__(self, whole: Range, pieces: Sequence[Piece], coefficients: list[str]) -> None:
        self.whole, self.pieces, self.coefficients = whole, pieces, coefficients
        self.terms = whole.terms[: len(coefficients)]
        left = whole.subject.combination(self.terms, coefficients)
        self.goal = on(whole.subject.goal, whole.forms).vanishing(left)
        self.domain = list(whole.forms)
        self.rights: list[str] = []

    def relation(self) -> Found:
        proof = self.prove({})
        right, domain = joined(self.rights), strongest(self.domain)
        return Found(self.terms, self.coefficients, right, domain, proof)

    def prove(self, classes: Classes) -> Step:
        self.whole.subject.lemmas.search.check()
        single = Class(self, classes)
        try:
            step, right, margins = single.prove()
        except Residues as residues:
            # Lemmas on inner sums need not rewrite alike after a substitution.
            if residues.index not in self.goal.indices or any(p.titles for p in self.pieces):
                raise
            n, q = residues.index, residues.modulus
            modulus, residue = classes.get(n, (1, 0))
            limit(modulus * q, MAX_CLASSES, "a modulus")
            finer = [{**classes, n: (modulus * q, modulus * r + residue)} for r in range(q)]
            return {"rule": "residues", "index": n, "cases": [self.prove(c) for c in finer]}
        except Split as split:
            raise Split(tight(single.original(split.form))) from None
        except Cut as cut:
            raise Cut(polynomial(single.original(cut.place.terms()))) from None
        self.domain += [tight(single.original(form)) for form in margins]
        text = lowest_terms(single.deep, right) if right else "0"
        for n, (modulus, residue) in classes.items() if right else []:
            # This sum has one term in this class, and none in any other.
            place = f"({n} - {residue})/{modulus}" if residue else f"{n}/{modulus}"
            text = f"sum({text}, {n} = ceiling({place})..floor({place}))"
        self.rights.append(text)
        return step


class Class:
    def __init__(self, parent: Boundaries, classes: Classes) -> None:
        self.parent, self.classes, self.whole = parent, classes, parent.whole
        self.values = {n: number(q) * name(n) + r for n, (q, r) in classes.items()}
        self.goal = parent.goal.at(self.values)
        self.forms = self.goal.context().region.forms
        self.deep = on(self.goal, deepened(Region(self.forms))).context()
        used = zip(self.whole.nodes, parent.coefficients, strict=False)
        self.nodes = [substitute(node, self.values) for node, c in used if c != "0"]
        self.margins: list[Form] = []

    def original(self, form: Mapping[int, Rational]) -> dict[int, Rational]:
        result = {0: 0, **form}
        for n, (modulus, residue) in self.classes.items():
            key = key_of(self.whole.ring, n)
            result[key] = Fraction(form.get(key, 0), modulus)
            result[0] -= result[key] * residue
        return result

    def formula(self, text: str) -> Node:
        return substitute(self.whole.inner.formula(text), self.values)

    def rounded(self, value: Value, up: bool) -> Value:
        form = self.deep.whole_slopes(value)
        assert form is not None
        return value + ((ceil if up else floor)(form[0]) - form[0])

    def pieces(self) -> list[Piece]:
        """The range that all the sums share, with integer ends."""
        deep, scale, rough = self.deep, Fraction(1, self.whole.stride), self.parent.pieces
        ends = [[deep.value(end) for end in under_derivatives(n).args[1:]] for n in self.nodes]
        starts = [max([pair[0] for pair in ends], key=Value.along) * scale]
        starts += [deep.value(self.formula(deep.ring.show(piece.low))) for piece in rough[1:]]
        lows = [self.rounded(start, up=True) for start in starts]
        highs: list[Value | None] = [low - 1 for low in lows[1:]]
        if rough[-1].high is not None:
            high = min([pair[1] for pair in ends], key=Value.along)
            highs.append(self.rounded((high + 1) * scale, up=False) - 1)
        places = zip(rough, lows, [*highs, None], strict=False)
        return [replace(piece, low=low, high=high) for piece, low, high in places]

    def shorten(self, piece: Piece) -> None:
        """Until the telescoping identity is defined on it, and reads as in the interior."""
        whole, k = self.whole, self.whole.k
        goal = whole.subject.lemmas.applied(whole.inner, piece.titles)
        interior = Region(deepened(Region([*self.forms, *edges(k, piece)]), k))
        parts = [self.formula(text) for text in piece.skeleton]
        needs = [*whole.summands(self.nodes), *[shifted(p, {k.name: 1}) for p in parts], *parts]
        for _ in range(MAX_MOVES):
            context = on(goal, [*self.forms, *self.margins, *edges(k, piece)]).context()
            try:
                for node in needs:
                    require_alike(context, interior, context.value(node))
            except Split as split:
                sides = [f for f in (split.form, negated(split.form)) if interior.entails(f)]
                if not sides:
                    raise crossing(whole, self.deep, piece, split) from None
                self.retreat(piece, sides[0])
                needs = needs[needs.index(node) :]  # what was defined stays so
            else:
                return
        raise Unable("a summand has too many exceptional points")

    def retreat(self, piece: Piece, form: Form) -> None:
        k = self.whole.k
        slope = form.get(k.key, 0)
        end = piece.low if slope >= 0 or piece.high is None else piece.high
        at_end = polynomial(form) + (end - k.value) * slope
        if at_end.factors:
            self.margins[:] = strongest([*self.margins, tight(at_end.terms())])
        elif slope > 0:
            piece.low += ceil(-at_end.number / Fraction(slope))
        else:
            piece.high = end - ceil(at_end.number / Fraction(slope))

    def prove(self) -> tuple[Step, Value, list[Form]]:
        whole, show = self.whole, self.whole.ring.show
        pieces, texts = self.pieces(), []
        for piece in pieces:
            self.shorten(piece)
            if piece.high is not None:
                self.margins.append(tight((piece.high - piece.low + 1).terms()))
            high = "inf" if piece.high is None else show(piece.high)
            text: dict[str, Any] = {"range": f"{whole.k.name} = {show(piece.low)}..{high}"}
            if whole.stride > 1:
                text["stride"] = whole.stride
            formula = str(self.formula(piece.certificate)) if self.classes else piece.certificate
            texts.append(text | {"antidifference": formula, "step": normal_form(piece.titles)})
        step: dict[str, Any] = {"rule": "telescope", "index": whole.k.name, "pieces": texts}
        written = [{key: str(value) for key, value in text.items()} for text in texts]
        data = step | {"pieces": written, "boundary": ""}

        def boundary_of(goal: Goal) -> Goal:
            return list(telescope(goal, Fields(data)))[-1][1]

        boundary = shrinking(self.goal, self.margins, boundary_of)
        titles = list(dict.fromkeys(title for piece in pieces for title in piece.titles))
        right, step["boundary"] = self.right_side(boundary, titles)
        return step, right, self.margins

    def right_side(self, goal: Goal, titles: list[str]) -> tuple[Value, Step]:
        """The lemmas on inner sums shorten it, if they hold at the ends."""

        def left(inner: Goal) -> Value:
            return inner.context().value(inner.left)

        if titles:
            margins = list(self.margins)
            try:
                right = shrinking(self.whole.subject.lemmas.applied(goal, titles), margins, left)
            except Failure:
                pass
            else:
                self.margins[:] = margins
                return right, normal_form(titles)
        return shrinking(goal, self.margins, left), "normal form"
