"""The range of a sum that is being telescoped, and its pieces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from prover.engine.domains import deepened, on
from prover.engine.relations import Subject, Terms
from prover.verifier.algebra import Value, polynomial
from prover.verifier.context import Context
from prover.verifier.failures import Split, Unable
from prover.verifier.region import Form, Region, tight
from prover.verifier.symbols import Index
from prover.verifier.syntax import Node, added, fresh, name, number
from prover.verifier.telescoping import summand


@dataclass
class Piece:
    """`low <= k <= high`, where `k` counts strides."""

    low: Value
    high: Value | None
    titles: list[str] = field(default_factory=list)  # the lemmas on inner sums
    certificate: str = "0"
    skeleton: list[str] = field(default_factory=list)  # its terms, with numerators 1


class Cut(Exception):
    """A sign changes in the middle of a piece, near this place."""

    def __init__(self, place: Value) -> None:
        self.place = place


class Range:
    def __init__(self, subject: Subject, terms: Terms) -> None:
        goal = subject.goal
        self.subject, self.terms, self.ring = subject, terms, goal.ring
        taken = {*goal.indices, *goal.near, *subject.pattern.free, *goal.scope.lets}
        self.k = self.ring.variable(Index, fresh("k", taken))
        self.inner = goal._replace(indices=(*goal.indices, self.k.name))
        self.nodes = [subject.node(term) for term in terms]
        self.forms = subject.domain(terms)
        self.deep = on(goal, deepened(Region(self.forms))).context()
        self.cuts: list[Value] = []
        self.stride = 1

    def summands(self, nodes: Sequence[Node]) -> list[Node]:
        k, stride = name(self.k.name), self.stride
        places = [k] if stride == 1 else [number(stride) * k + r for r in range(stride)]
        return [added(summand(node, place) for place in places) for node in nodes]


def edges(k: Index, piece: Piece) -> list[Form]:
    ends = [k.value - piece.low, *([] if piece.high is None else [piece.high - k.value])]
    return [tight(end.terms()) for end in ends]


def crossing(whole: Range, deep: Context, piece: Piece, split: Split) -> Exception:
    """What to do about a line that runs through the interior of a piece."""
    slope = split.form.get(whole.k.key)
    if not slope:
        return split
    place = whole.k.value - polynomial(split.form) * Fraction(1, slope)
    # Each call asks to split the outer domain if the line leaves through an end of the piece.
    if deep.holds(place - piece.low) and (piece.high is None or deep.holds(piece.high - place)):
        return Cut(place * whole.stride)
    return Unable("a sign changes at the end of a sum")


def unrounded(node: Node) -> Node:
    if node.op == "floor" or (node.op == "call" and str(node.head[0]) == "ceiling"):
        return unrounded(node.args[0])
    return node if node.polynomial else Node(node.op, node.head, *map(unrounded, node.args))
