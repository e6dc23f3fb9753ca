"""Sums and products, finite or formal."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from math import floor, lcm
from typing import TYPE_CHECKING, NamedTuple

from . import expansion, factorials
from .algebra import ONE, ZERO, Rational, Value, total
from .binders import Bound, Instance, instance
from .failures import MAX_NESTED, MAX_TERMS, Residues, Split, Unable, Undefined, limit
from .powers import Power, extended_power, power
from .region import Region, negated
from .series import Series
from .symbols import Index, Symbol
from .syntax import Node, name, number

if TYPE_CHECKING:
    from .context import Context, Names

MAX_PIECES = 500
FEW = 30  # terms at each end of a sum that `support` writes out


class Suspect(Unable):
    """A term is undefined on a part of the range, which may have no integer point."""

    first: int | None = None  # no term before this one lies in that part
    region: Region

    def placed(self, inner: Context, place: Value) -> Suspect:
        first = inner.region.where(*self.region.forms).minimum(inner.linear(place))
        self.first = None if first is None else floor(first)
        return self


class Piece(NamedTuple):
    context: Context  # its last index runs through the piece
    place: Value  # the bound variable, in terms of that index
    value: Value


def pieces(
    context: Context, node: Node, names: Names, low: Value, high: Value | None
) -> list[Piece]:
    """The body of a binder on its whole range, which is cut up until every part reads alike."""
    k = context.fresh(Index, node.head)
    ends = [k.value - low] if high is None else [k.value - low, high - k.value]
    pending = [(context.region.where(*map(context.linear, ends)), k.value)]
    done: list[Piece] = []
    while pending:
        limit(len(pending) + len(done), MAX_PIECES, "the number of cases in a sum")
        region, place = pending.pop()
        if region.is_empty():
            continue
        inner = context.under(k, region)
        try:
            done.append(Piece(inner, place, inner.value(node.args[0], {**names, node.head: place})))
        except Split as split:
            # An inner sum's variable must stay free: the region would hide some of its terms.
            if not split.form.keys() <= {0, *[index.key for index in inner.indices]}:
                raise Unable("a sign is not the same on the range of an inner sum") from None
            pending += [(region.where(form), place) for form in (split.form, negated(split.form))]
        except Residues as residues:
            if residues.index != k.name:
                raise
            q, slopes = residues.modulus, [(form, form.get(k.key, 0)) for form in region.forms]
            limit(q, MAX_PIECES, "the number of residue classes in a sum")
            for r in range(q):  # k becomes q*k + r
                forms = [form | {k.key: a * q, 0: form[0] + a * r} for form, a in slopes]
                pending.append(
                    (Region(forms), place + (k.value * (q - 1) + r) * place.along(k.key))
                )
        except Undefined as failure:
            suspect = Suspect(f"a term may be undefined: {failure}")
            suspect.node, suspect.region = failure.node, region
            raise suspect.placed(inner, place) from None
        except Suspect as suspect:  # from an inner sum, so its `first` is no place in this one
            raise suspect.placed(inner, place) from None
    return done


@contextmanager
def on_pieces() -> Iterator[None]:
    """Work on a piece has an index, so it cannot show the whole undefined."""
    try:
        yield
    except Undefined as failure:
        raise Unable(f"a term may be undefined: {failure}") from None


class Termwise(Bound):
    """A sum or product whose range has a length `>= 0`, and each of whose terms is defined."""

    def pieces(self, context: Context) -> list[Piece]:
        return checked_pieces(context, self.instance)

    @on_pieces()
    def require_derivative(self, context: Context, by: Symbol) -> None:
        for piece in self.pieces(context):
            piece.context.diff(piece.value, by)

    @on_pieces()
    def require_plain_poles(self, context: Context) -> None:
        for piece in self.pieces(context):
            require_plain_poles(piece.context, piece.value)


def require_plain_poles(context: Context, value: Value) -> None:
    """Each pole is in one variable, like `1/y`. `1/(x + y)` has order 0 in each, and is refused."""
    divisors = [Value(1, {factor: 1}) for factor, e in value.factors.items() if e < 0]
    for symbol in context.ring.occurring(value):
        if isinstance(symbol, Power) and not context.region.entails(context.linear(symbol.args[1])):
            divisors.append(symbol.args[0])
        if isinstance(symbol, Bound):
            symbol.require_plain_poles(context)
        for argument in symbol.args:
            require_plain_poles(context, argument)
    for divisor in divisors:
        several = len(expansion.variables(context, divisor)) > 1
        if several and not context.nonzero(expansion.origin(context, divisor)):
            raise Unable(f"{context.ring.show(value)} is no power series in all its variables")


class Sum(Termwise):
    @on_pieces()
    def grid(self, context: Context, x: Symbol) -> int:
        return lcm(*[expansion.grid(p.context, p.value, x) for p in self.pieces(context)])

    @on_pieces()
    def orders(self, context: Context, x: Symbol) -> list[Value]:
        """A linear bound on the terms is least at an end of the range."""
        forms, ends = [], self.args[: len(self.instance.template.args) - 1]
        for piece in self.pieces(context):
            k = piece.context.indices[-1]
            for form in expansion.orders(piece.context, piece.value, x):
                slope = Value(form.along(k.key)) / Value(piece.place.along(k.key))
                if len(ends) == 1 and slope.number < 0:
                    raise Unable("the terms have ever lower exponents")
                forms += [form + slope * (end - piece.place) for end in ends]
        return forms


class Product(Termwise):
    def is_nonzero(self, context: Context) -> bool:
        template = self.instance.template
        inverse = Node("product", template.head, Node("inv", None, template.args[0]))
        pieces(context, inverse, self.instance.names(), *self.args[:2])  # raises if a factor is 0
        return True


class Formal(Sum):
    """An infinite sum whose terms have ever higher exponents."""

    def series(self, context: Context, x: Symbol) -> Series:
        ring, low = context.ring, int(self.args[0].number)
        if self.support & ring.indices:
            return expansion.bounded(context, self, x)
        if x is not expansion.variables(context, self.value)[0]:
            raise Unable("an infinite sum is expanded only in its first series variable")
        bounds = convergence(context, self.instance)
        start = floor(min([context.linear(form)[0] for form in self.orders(context, x)], default=0))
        terms: list[Series] = []

        def rule(i: int) -> Value:
            exponent = series.exponent(i)
            for piece, form in bounds:
                inner = piece.context
                region = inner.region.where(inner.linear(Value(exponent) - form))
                last = None if region.is_empty() else region.maximum(inner.linear(piece.place))
                while last is not None and low + len(terms) <= last:
                    limit(len(terms), MAX_TERMS, "the number of terms")
                    terms.append(context.series(body(context, self.instance, low + len(terms)), x))
            return total([term.at(exponent) for term in terms])

        series = Series(ring, start, self.grid(context, x), rule)
        return series


def checked_pieces(context: Context, whole: Instance) -> list[Piece]:
    high = None if whole.template.op == "series" else whole.args[1]
    return context.remember(
        (whole, "pieces"),
        lambda: pieces(context, whole.template, whole.names(), whole.args[0], high),
    )


def body(context: Context, whole: Instance, place: Value | Rational) -> Value:
    place = place if isinstance(place, Value) else Value(place)
    return context.value(whole.template.args[0], {**whole.names(), whole.template.head: place})


@on_pieces()
def convergence(context: Context, whole: Instance) -> list[tuple[Piece, Value]]:
    """Bounds on the terms' exponents in their first series variable, which go to infinity."""
    near, bounds = expansion.variables(context, *whole.args), []
    for piece in checked_pieces(context, whole):
        inner, ring = piece.context, context.ring
        k = inner.indices[-1]
        finite = any(form.get(k.key, 0) < 0 for form in inner.region.forms)
        if not piece.value:
            continue
        if not near and not finite:
            raise Unable("an infinite sum needs a series variable")
        if expansion.is_joint(inner, piece.value):  # a fixed power of a variable does no harm
            fixed = {f: e for f, e in piece.value.factors.items() if ring.bare(f) in near}
            expansion.require_regular(inner, piece.value / Value(1, fixed))
            for symbol in ring.within(ring.support(piece.value)):
                if isinstance(symbol, Power):
                    expansion.origin(inner, symbol.args[0])
            require_plain_poles(inner, piece.value)
            for x in [] if finite else near[1:]:
                if any(form.along(k.key) < 0 for form in expansion.orders(inner, piece.value, x)):
                    raise Unable(f"the terms may have ever lower exponents of {x.name}")
        for form in expansion.orders(inner, piece.value, near[0]) if near else []:
            if form.along(k.key) <= 0 and not finite:
                which = ", which is expanded first," * (len(near) > 1)
                raise Unable(f"the terms' exponents of {near[0].name}{which} are not shown to grow")
            bounds.append((piece, form))
    return bounds


def read(context: Context, node: Node, names: Names) -> Value:
    if context.lemmas and node.op == "sum" and not all(end.polynomial for end in node.args[1:]):
        written = instance(context, node, names)  # a lemma spares splitting a floor by residues
        if context.ring.support(*written.args) & context.ring.indices:
            value = context.remember((written, "floor"), lambda: written.under_lemma(context))
            if value is not None:
                return value
    low, *high = [context.integer(context.value(end, names)) for end in node.args[1:]]
    if not high:
        if (parts := separated(context, node, names)) is not None:
            return context.ring.times([context.value(part, names) for part in parts])
        whole = instance(context, node, names)
        return context.remember(whole, lambda: formal(context, whole))
    length = high[0] - low + 1
    if not length.factors:
        return written_out(context, node, names, low, int(length.number))
    if context.region.entails(context.linear(-length)) or not context.holds(length):
        return ZERO if node.op == "sum" else ONE
    plain = Node(node.op, node.head, node.args[0], name("#low"), name("#high"))
    whole = instance(context, plain, {**names, "#low": low, "#high": high[0]})
    return context.remember(whole, lambda: finite(context, whole))


def separated(context: Context, node: Node, names: Names) -> tuple[Node, Node] | None:
    """`sum(x^m*y^k)` as `x^m*sum(y^k)`: fixed factors that alone hold some series variable."""

    def variables(parts: list[Node]) -> int:
        keys = {key for part in parts for key in part.free} - {node.head}
        return (
            context.ring.support(*[context.named(key, names) for key in keys]) & context.ring.near
        )

    parts = factors_of(node.args[0])
    moving = [part for part in parts if node.head in part.free]
    fixed = [
        part for part in parts if part not in moving and variables([part]) & ~variables(moving)
    ]
    if not fixed or not variables(moving):
        return None
    rest = Node("*", None, number(1), *[part for part in parts if part not in fixed])
    return Node("*", None, number(1), *fixed), Node("series", node.head, rest, node.args[1])


def factors_of(node: Node) -> list[Node]:
    return [part for arg in node.args for part in factors_of(arg)] if node.op == "*" else [node]


def written_out(context: Context, node: Node, names: Names, low: Value, count: int) -> Value:
    ring, outer = context.ring, context.ring.nested
    limit(count, MAX_TERMS, "the number of terms")
    limit(count * outer, MAX_NESTED, "the number of terms in nested sums")
    ring.nested = count * outer
    try:
        terms = [context.value(node.args[0], {**names, node.head: low + j}) for j in range(count)]
    finally:
        ring.nested = outer
    return ring.times(terms) if node.op == "product" else ring.reduce(total(terms))


def formal(context: Context, whole: Instance) -> Value:
    if (value := whole.by_lemma(context)) is not None:
        return value
    try:
        parts = [piece for piece in checked_pieces(context, whole) if piece.value]
    except Suspect as suspect:  # only here is `first` a place in this sum
        if suspect.first is not None and not context.indices:
            body(context, whole, suspect.first)  # raises if the suspicion is right
        raise
    low = whole.args[0]
    reach = [p.context.region.maximum(p.context.linear(p.place - low)) for p in parts]
    convergence(context, whole)
    if None in reach or expansion.variables(context, *whole.args):
        return whole.generator(context, Formal)
    count = floor(max([r for r in reach if r is not None], default=-1)) + 1  # later terms are 0
    return written_out(context, whole.template, whole.names(), low, count)


def finite(context: Context, whole: Instance) -> Value:
    if (value := whole.by_lemma(context)) is not None:
        return value
    low, high, *leaves = whole.args
    is_sum = whole.template.op == "sum"
    family = whole.template, *leaves, factorials.class_of(low), factorials.class_of(high)
    first = context.remember(family, lambda: whole)
    if first != whole and not whole.has_lemma(context):
        return peeled(context, first, low, high)
    parts = checked_pieces(context, whole)
    if is_sum and (places := support(context, parts, low, high)) is not None:
        return context.ring.reduce(total([body(context, whole, place) for place in places]))
    if (
        not is_sum
        and len(parts) == 1
        and (value := as_factorials(context, parts[0], low, high)) is not None
    ):
        return value
    return whole.generator(context, Sum if is_sum else Product)


def support(context: Context, parts: list[Piece], low: Value, high: Value) -> list[Value] | None:
    """The places of a sum's terms that may not be 0, if they are a few at its ends."""
    counts = [0, 0]
    for piece in [piece for piece in parts if piece.value]:
        inner = piece.context
        reach = [
            inner.region.maximum(inner.linear(d)) for d in (piece.place - low, high - piece.place)
        ]
        near = [(floor(r) + 1, end) for end, r in enumerate(reach) if r is not None and r < FEW]
        if not near:
            return None
        count, end = min(near)
        counts[end] = max(counts[end], count)
    if not context.holds(high - low + 1 - sum(counts)):
        return None
    return [low + j for j in range(counts[0])] + [high - j for j in range(counts[1])]


def peeled(context: Context, first: Instance, low: Value, high: Value) -> Value:
    """A sum or product from one with the same body, whose ends differ by constants."""
    base = context.remember(first, lambda: finite(context, first))
    gained: list[Value] = []
    lost: list[Value] = []
    for start, steps in ((low, first.args[0] - low), (first.args[1] + 1, high - first.args[1])):
        count = int(steps.number)
        limit(abs(count), MAX_TERMS, "the number of terms")
        gained += [body(context, first, start + j) for j in range(count)]
        lost += [body(context, first, start + j) for j in range(count, 0)]
    if first.template.op == "sum":
        return context.ring.reduce(total([base, *gained, *[-term for term in lost]]))
    return context.ring.times([base, *gained, *map(context.invert, lost)])


def as_factorials(context: Context, piece: Piece, low: Value, high: Value) -> Value | None:
    """A product of factors `slope*k + rest` is made of powers and rising factorials."""
    ring, k, length = context.ring, piece.context.indices[-1], high - low + 1
    if piece.place != k.value or not piece.value:
        return None
    constant, runs = Value(piece.value.number), []
    for factor, exponent in piece.value.factors.items():
        parts = Value(1, {factor: 1}).collect(k.field)
        slope = parts[max(parts)]
        if max(parts) > k.key or ring.support(*parts.values()) & k.field:
            return None
        if ring.support(slope) & ring.indices or not ring.is_independent(slope):
            return None
        constant *= slope**exponent
        if k.key in parts:
            runs.append((parts.get(0, ZERO) * context.invert(slope) + low, Value(exponent)))
    if not all(
        ring.is_independent(part) for a, _ in runs for part in a.collect(ring.indices).values()
    ):
        return None
    powers = [
        extended_power(context, factorials.rising(context, ring.reduce(a), length), e)
        for a, e in runs
    ]
    result = context.multiply([power(context, constant, length), *powers])
    return result if isinstance(result, Value) else None
