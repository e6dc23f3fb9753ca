"""Creative telescoping for sums.

The range is cut wherever a sign changes across it, and the telescoper is sought deep inside the
pieces. There the ends need not be integers, so one search serves all residue classes.
"""

from __future__ import annotations

from fractions import Fraction
from functools import partial

from prover.algebra.ansatz import shift_shapes
from prover.algebra.field import show
from prover.algebra.telescopers import Equation, telescoper
from prover.algebra.vectors import Vector
from prover.engine.actions import Closure, NotClosed, Shift, close
from prover.engine.boundaries import Boundaries
from prover.engine.domains import deepened, on
from prover.engine.module import Coefficients, Module
from prover.engine.pieces import Cut, Piece, Range, crossing, edges, unrounded
from prover.engine.relations import Found, Subject, Terms
from prover.records import record
from prover.verifier.algebra import Value
from prover.verifier.failures import Residues, Split, Unable, limit
from prover.verifier.region import Region
from prover.verifier.symbols import Variable
from prover.verifier.telescoping import under_derivatives

MAX_CUTS = 8
MAX_STRIDE = 12


@record
class Reading:
    """The summands deep inside a piece, with the shift of the summation index."""

    values: list[Value]
    forward: Shift
    backward: Shift
    closure: Closure


def for_sum(subject: Subject, terms: Terms) -> Found | None:
    whole = Range(subject, terms)
    while True:
        try:
            return attempt(whole)
        except Cut as cut:
            whole.cuts.append(cut.place)
            limit(len(whole.cuts), MAX_CUTS, "the number of pieces of a sum")
        except Residues as residues:
            if residues.index != whole.k.name:
                raise
            whole.stride *= residues.modulus
            limit(whole.stride, MAX_STRIDE, "the period of a summand")


def attempt(whole: Range) -> Found | None:
    ring, pieces = whole.ring, cut_up(whole)
    readings = [read(whole, piece) for piece in pieces]
    field = Coefficients(ring, [whole.k], [reading.closure for reading in readings])
    if any(s.support & ring.indices and not isinstance(s, Variable) for s in field.symbols):
        raise NotClosed(f"{whole.subject.pattern} is not holonomic")
    modules = [Module(ring, reading.closure, field) for reading in readings]
    equations = []
    for module, reading in zip(modules, readings, strict=True):
        targets = [module.vector(value) for value in reading.values]
        basis = module.basis(reading.forward, targets)
        forward, backward = (module.matrix(s, basis) for s in (reading.forward, reading.backward))
        shapes = shift_shapes(field, forward, backward, targets)
        equations.append(Equation(targets, shapes, partial(module.apply, reading.forward), True))
    if (found := telescoper(field, equations)) is None:
        return None
    for piece, module, certificate in zip(pieces, modules, found.certificates, strict=True):
        piece.certificate = module.show(certificate)
        parts = [Vector({m: field.one}, below) for m, (_, below) in certificate.fractions().items()]
        piece.skeleton = [module.show(part) for part in parts]
    return Boundaries(whole, pieces, [show(c) for c in found.coefficients]).relation()


def cut_up(whole: Range) -> list[Piece]:
    """The pieces from first to last. Their ends are right up to constants."""
    deep, scale = whole.deep, Fraction(1, whole.stride)
    low, *high = [deep.value(unrounded(end)) for end in under_derivatives(whole.nodes[0]).args[1:]]
    if high and not ((high[0] - low).factors and deep.holds(high[0] - low)):
        raise Unable("the range of a sum does not grow")
    places: list[Value] = []
    for cut in whole.cuts:
        places.insert(sum(deep.holds(cut - place) for place in places), cut)
    ends: list[Value | None] = [place * scale for place in (*places, *high)]
    starts = [place * scale for place in (low, *places)]
    return list(map(Piece, starts, [*ends, None]))


def read(whole: Range, piece: Piece) -> Reading:
    subject, k = whole.subject, whole.k.name
    shifts = [{k: 1}, *subject.shifts(whole.terms)]
    actual = Region([*whole.forms, *edges(whole.k, piece)])
    try:
        while True:
            helped = subject.lemmas.applied(whole.inner, piece.titles)
            goal = on(helped, deepened(actual, whole.k))
            context = goal.context()
            values = [context.value(node) for node in whole.summands(whole.nodes)]
            title = subject.lemmas.missing(goal, actual, shifts, values)
            if title is None and any(node.op == "diff" for node in whole.nodes):
                title = subject.lemmas.missing(goal, actual, [], values)
            if title is None:
                break
            piece.titles.insert(0, title)
        forward, backward = Shift(goal, context, {k: 1}), Shift(goal, context, {k: -1})
        return Reading(values, forward, backward, close(context, [forward, backward], values))
    except Split as split:
        raise crossing(whole, whole.deep, piece, split) from None
