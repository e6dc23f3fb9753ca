"""The normal form: reading a formula as a ring element that equals it on a whole region.

`Context.value` returns only if the formula is defined at every point of the region. Each
denominator in the result is then non-zero at every point. Otherwise it raises a `Failure`.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property, lru_cache
from math import floor
from typing import TYPE_CHECKING, TypeVar

from . import (
    expansion,
    factorials,
    functions,
    integrals,
    logarithms,
    nonzero,
    powers,
    sequences,
    sums,
)
from .algebra import ZERO, Line, Rational, Value, on_line, product, ratio, total
from .definitions import Named
from .factorials import POLE, Pole
from .failures import MAX_SHIFT, MEMO, Failure, Residues, Unable, Undefined, limit
from .polynomials import Polynomial
from .region import Region
from .series import Series
from .symbols import Constant, Index, Parameter, Ring, SeriesVariable, Symbol, Variable
from .syntax import Node, fresh

if TYPE_CHECKING:
    from .lemmas import Lemma

T = TypeVar("T")
V = TypeVar("V", bound=Variable)
Names = Mapping[str, Value]


class Context:
    def __init__(
        self,
        ring: Ring,
        indices: Sequence[Index],
        region: Region,
        near: Sequence[SeriesVariable],
        lemmas: Sequence[Lemma] = (),
    ) -> None:
        """Series are expanded in `near[0]`, with coefficients that are series in the rest."""
        self.ring, self.region, self.lemmas = ring, region, tuple(lemmas)
        self.indices, self.near = tuple(indices), tuple(near)
        self.names = {variable.name: variable.value for variable in (*indices, *near)}
        self.index_names = [index.name for index in indices]
        self.memory: dict[Hashable, object] = {}
        self.known: dict[Node, Value | Pole] = {}
        self.decided: dict[Polynomial, bool] = {}  # whether a factor is non-zero
        # Without indices the classes of gamma are related further, so those are kept apart.
        self.gammas = ring.gammas.setdefault(region.key if indices else None, {})

    def remember(self, key: Hashable, compute: Callable[..., T], *args: object) -> T:
        result = self.memory.get(key, self)
        if result is self:
            result = self.memory[key] = compute(*args)
        return result  # type: ignore[return-value]

    def on(self, region: Region, lemmas: Sequence[Lemma]) -> Context:
        return shared(self.ring, self.indices, region, self.near, lemmas)

    def under(self, index: Index, region: Region) -> Context:
        """Under a binder of an index, to see that its body is defined; lemmas are no help there."""
        return shared(self.ring, (*self.indices, index), region, self.near, ())

    @cached_property
    def everywhere(self) -> Context:
        """Formulas without an index are read once for all regions."""
        return self.on(Region(), [lemma for lemma in self.lemmas if not lemma.indices])

    def fresh(self, kind: Callable[[str], V], name: str) -> V:
        return self.ring.variable(kind, fresh(name, self.names))

    def inside(self, name: str, names: Names) -> tuple[Context, Names]:
        """The context and the names under a binder of a series variable."""
        near = (self.fresh(SeriesVariable, name), *self.near)
        inner = shared(self.ring, self.indices, self.region, near, self.lemmas)
        return inner, {**names, name: inner.near[0].value}

    def value(self, node: Node, names: Names | None = None) -> Value:
        result = self.extended(node, self.names if names is None else names)
        if isinstance(result, Pole):
            failure = Undefined("a factorial has a pole")
            failure.node, failure.context = node, self
            raise failure
        return result

    def named(self, key: str, names: Names) -> Value:
        found = names.get(key)
        return self.ring.variable(Parameter, key).value if found is None else found

    def extended(self, node: Node, names: Names) -> Value | Pole:
        if node.op == "number":
            return Value(node.head)
        if node.op == "name":
            return self.named(node.head, names)
        try:
            own = self.names
            if names is not own:
                for key in node.free:
                    if names.get(key) is not own.get(key):
                        return self.read(node, names)
            result = self.known.get(node)
            if result is None:
                local = node.polynomial or not node.free.isdisjoint(self.index_names)
                home = self if local else self.everywhere
                read = self.read if home is self else home.extended
                result = self.known[node] = read(node, home.names)
            return result
        except Failure as failure:
            hidden = failure.node is None or any("#" in key for key in failure.node.free)
            if hidden or (node.op == "call" and failure.context is None):
                failure.node, failure.context = node, self
            raise

    def read(self, node: Node, names: Names) -> Value | Pole:
        op = node.op
        if node.polynomial:
            lines = []
            for key in sorted(node.free):
                value = self.named(key, names)
                if not value.line or value.mask & self.ring.algebraic:
                    break
                lines.append(value.line)
            else:
                return arithmetic(node, *lines)
        if op == "constant":
            return self.ring.variable(Constant, node.head).value
        if op in ("*", "inv", "neg", "^"):  # these accept a pole
            first, *rest = parts = [self.extended(arg, names) for arg in node.args]
            if op == "*":
                return self.multiply(parts)
            if op == "^":
                return powers.extended_power(self, first, *rest)
            if isinstance(first, Pole):
                return ZERO if op == "inv" else POLE
            return self.invert(first) if op == "inv" else -first
        if op in ("sum", "product", "series"):
            return sums.read(self, node, names)
        if op in ("coeff", "integral"):
            return integrals.read(self, node, names)
        args = [self.value(arg, names) for arg in node.args]
        if op == "+":
            return self.ring.reduce(total(args))
        if op == "hyper":
            return functions.hyper(self, node, names, args)
        if op == "call":
            return self.call(node.head[0], node.head[1], args)
        return PRIMITIVES[op](self, *args)

    def call(self, named: Named, primes: int, args: Sequence[Value]) -> Value:
        def compute() -> Value:
            names = dict(zip(named.parameters, args, strict=True))
            for guards, formula in named.cases if not primes else []:
                numbers = [self.value(guard, names).rational() for guard in guards]
                if all(isinstance(n, int) and n >= 0 for n in numbers):
                    return logarithms.as_series(self, self.value(formula, names))
            if named.kind in ("function", "entire"):
                return functions.apply(self, named, primes, args)
            if primes:
                raise Unable(f"{named} takes no primes")
            return sequences.term(self, named, args)

        args = tuple([arg.expanded() for arg in args])
        try:
            return self.remember((named, primes, args), compute)
        except Failure as failure:
            if named.trusted:  # blame the call, not the inside of the prelude
                failure.context = None
            raise

    def multiply(self, parts: Sequence[Value | Pole]) -> Value | Pole:
        values = [part for part in parts if isinstance(part, Value)]
        result = self.ring.reduce(product(values))
        if len(values) == len(parts):
            return result
        if not self.nonzero(result):
            raise Undefined("a pole of a factorial is multiplied by 0 or divided by a pole")
        return POLE

    def invert(self, value: Value) -> Value:
        if not self.nonzero(value):
            raise Undefined("division by 0")
        return nonzero.rationalised(self, value) if value.mask & self.ring.algebraic else value**-1

    def nonzero(self, value: Value) -> bool:
        """Whether it is non-zero at every point, or zero at every point."""
        if not value.factors:
            return bool(value)
        value = self.ring.reduce(value)
        for factor, exponent in value.factors.items():
            if exponent > 0:
                if factor not in self.decided:
                    self.decided[factor] = nonzero.decide(self, factor)
                if not self.decided[factor]:
                    return False
        return bool(value)

    def form(self, value: Value) -> dict[int, Rational] | None:
        """Its slopes and constant, if it is a rational-linear form in the indices."""
        if value.mask & ~self.ring.indices:
            number = value.rational()
            return None if number is None else {0: number}
        return {0: 0, **value.terms()} if value.line else None

    def whole_slopes(self, value: Value) -> dict[int, Rational] | None:
        """As `form`, but asks for residue classes until the slopes are integers."""
        if (form := self.form(value)) is None:
            return None
        for index in reversed(self.indices):
            if form.get(index.key, 0).denominator != 1:
                raise Residues(index.name, form[index.key].denominator)
        return form

    def is_integer(self, value: Value) -> bool:
        form = self.whole_slopes(value)
        return form is not None and form[0].denominator == 1

    def integer(self, value: Value) -> Value:
        if not self.is_integer(value):
            raise Unable(f"{self.ring.show(value)} is not an integer-linear form in the indices")
        return value if self.ring.support(value) & self.ring.indices else Value(value.along())

    def linear(self, value: Value) -> dict[int, Rational]:
        form = self.form(value)
        if form is None:
            raise Unable(f"{self.ring.show(value)} is not linear in the indices")
        return form

    def holds(self, value: Value) -> bool:
        """Whether a linear form is `>= 0` at every point, or at none."""
        if value.line and value.factors and not value.mask & ~self.ring.indices:
            return self.region.decide(*value.line)
        return self.linear(value)[0] >= 0  # it is a number, or this raises

    def series(self, value: Value, x: Symbol) -> Series:
        return self.remember((value, x), expansion.expand, self, value, x)

    def diff(self, value: Value, by: Symbol) -> Value:
        terms = []
        for factor, exponent in value.factors.items():
            if self.ring.reach(factor.mask) & by.field:
                slope = self.remember((factor, by), expansion.slope, self, factor, by)
                terms.append(product([value, slope, Value(exponent, {factor: -1})]))
        return self.ring.reduce(total(terms))


def shared(
    ring: Ring,
    indices: Sequence[Index],
    region: Region,
    near: Sequence[SeriesVariable],
    lemmas: Sequence[Lemma],
) -> Context:
    """One context for each region, so that a formula is read once there."""
    key = tuple(indices), region.key, tuple(near), tuple(lemmas)
    if key not in ring.contexts:
        ring.contexts[key] = Context(ring, indices, region, near, lemmas)
    return ring.contexts[key]


@lru_cache(MEMO)
def arithmetic(node: Node, *lines: Line) -> Value:
    """A polynomial at these values of its sorted names. It reads alike on every region."""
    names, parts = dict(zip(sorted(node.free), lines, strict=True)), []
    for arg in node.args:
        if arg.args:
            own = lines if len(arg.free) == len(lines) else map(names.get, sorted(arg.free))
            parts.append(arithmetic(arg, *own))
        else:
            parts.append(on_line(*names[arg.head]) if arg.free else Value(arg.head))
    if node.op in ("+", "*"):
        return total(parts) if node.op == "+" else product(parts)
    if node.op == "^":
        return parts[0] ** int(node.args[1].head)
    return -parts[0] if node.op == "neg" else Value(ratio(1, parts[0].number))


def rounded(context: Context, value: Value) -> Value:
    form = context.whole_slopes(value)
    if form is None:
        raise Unable("floor needs a rational-linear form in the indices")
    return value + (floor(form[0]) - form[0])


def differentiated(context: Context, value: Value, by: Value, order: Value) -> Value:
    variable, count = context.ring.as_symbol(by), order.rational()
    if not isinstance(variable, Parameter | SeriesVariable):
        raise Unable(f"cannot differentiate by {context.ring.show(by)}")
    if not isinstance(count, int) or count < 0:
        raise Unable("the order of a derivative is no natural number")
    limit(count, MAX_SHIFT, "the order of a derivative")
    for _ in range(count):
        value = context.diff(value, variable)
    return value


PRIMITIVES: dict[str, Callable[..., Value | Pole]] = {
    "exp": powers.exp,
    "log": logarithms.log,
    "loose_log": logarithms.loose_log,
    "gamma": factorials.gamma,
    "factorial": lambda context, value: factorials.gamma(context, value + 1),
    "rf": factorials.rising,
    "binomial": factorials.binomial,
    "floor": rounded,
    "diff": differentiated,
}
