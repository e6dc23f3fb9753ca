"""The symbols of a proof's ring: variables, and generators that stand for definite functions.

A generator means the same in every region. Which rules may rewrite it depends on the region.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from .algebra import ONE, Value, product, total
from .enclosure import Disc
from .failures import Unable
from .polynomials import FIELD, WIDTH, Polynomial, exponents, symbol
from .series import Series, monomial

if TYPE_CHECKING:
    from .context import Context

S = TypeVar("S", bound="Symbol")


class Symbol:
    position: int
    key: int  # its monomial
    field: int
    value: Value
    support: int  # the fields of this symbol and of all that it is built from

    unit = False  # it is never zero
    # Reduced monomials in the independent symbols are linearly independent over the rationals,
    # and those that depend on a variable are so over the complex numbers.
    independent = False
    real = False  # it is real if all that it is built from is
    exact_order = False  # `orders` gives its lowest exponent, not just a bound
    relation: tuple[int, Value] | None = None  # a power of it, in terms of lower ones
    enclosed: Callable[[Disc], Disc] | None = None  # its value as a function of `args[0]`

    def __init__(self, *args: Value) -> None:
        self.args = args

    def text(self, show: Callable[[Value], str]) -> str:
        raise NotImplementedError

    def is_nonzero(self, context: Context) -> bool:
        """Whether it is known to have no zero on the region."""
        return False

    def derivative(self, context: Context, by: Symbol) -> Value:
        return self.higher(context, (by,))

    def higher(self, context: Context, by: tuple[Symbol, ...]) -> Value:
        """A derivative for which there is no formula is a new generator."""
        if isinstance(by[-1], Parameter):
            for argument in self.args:  # raises if it holds x^a, which has no derivative by `a`
                context.diff(argument, by[-1])
        by = tuple(sorted(by, key=lambda variable: variable.position))
        return context.ring.generator((self, by), partial(Derivative, self, by)).value

    def series(self, context: Context, x: Symbol) -> Series:
        raise Unable(f"no series of {context.ring.show(self.value)} is known")

    def grid(self, context: Context, x: Symbol) -> int:
        """A common denominator of the exponents of `x`, at every point of the region."""
        return context.series(self.value, x).whole_grid()

    def orders(self, context: Context, x: Symbol) -> list[Value]:
        """Linear forms in the indices, the least of which no exponent of `x` is below."""
        return [Value(context.series(self.value, x).start)]


class Variable(Symbol):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name

    def text(self, show: Callable[[Value], str]) -> str:
        return self.name

    def derivative(self, context: Context, by: Symbol) -> Value:
        return ONE


class Index(Variable):
    """Ranges over the integer points of a region."""


class Parameter(Variable):
    """A generic complex number."""

    unit = independent = True


class SeriesVariable(Variable):
    """Formal, or small and positive."""

    unit = independent = real = True
    one_sided = False  # some formula was read in a way that needs it to be positive

    def series(self, context: Context, x: Symbol) -> Series:
        return monomial(context.ring, ONE, 1)


class Constant(Variable):
    """`pi` or `I`."""

    unit = independent = True

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.real = name == "pi"
        self.relation = None if self.real else (2, Value(-1))


class Derivative(Symbol):
    def __init__(self, inner: Symbol, by: tuple[Symbol, ...]) -> None:
        super().__init__(inner.value)
        self.inner, self.by = inner, by

    def text(self, show: Callable[[Value], str]) -> str:
        text = self.inner.text(show)
        for by in dict.fromkeys(self.by):
            text = f"diff({text}, {by.text(show)}, {self.by.count(by)})"
        return text

    def derivative(self, context: Context, by: Symbol) -> Value:
        return self.inner.higher(context, (*self.by, by))

    def series(self, context: Context, x: Symbol) -> Series:
        series = context.series(self.inner.value, x)
        for by in self.by:
            if by is x:  # a coefficient may hold a power x^a
                series = series.termwise(-1, lambda e, c: c * e + context.diff(c, x) * x.value)
            else:
                series = series.termwise(0, partial(lambda v, _, c: context.diff(c, v), by))
        return series

    def grid(self, context: Context, x: Symbol) -> int:
        return self.inner.grid(context, x)

    def orders(self, context: Context, x: Symbol) -> list[Value]:
        return [order - self.by.count(x) for order in self.inner.orders(context, x)]


class Ring:
    def __init__(self) -> None:
        self.symbols: list[Symbol] = []
        self.table: dict[Hashable, Symbol] = {}
        self.supports: dict[int, int] = {}
        # The fields of the symbols of each kind.
        self.indices = self.parameters = self.near = self.algebraic = self.independent = 0
        self.variables = 0  # parameters and series variables
        self.joint = 0  # the statement's series variables, of which none is smaller than another
        self.contexts: dict[Hashable, Context] = {}
        self.gammas: dict[Hashable, dict[Value, tuple[Value, Value]]] = {}
        self.nested = 1  # the lengths of the sums that are being written out, multiplied
        self.zeros: set[Polynomial] = set()  # divisors that have been proved to vanish

    def generator(self, key: Hashable, make: Callable[[], S]) -> S:
        if (known := self.table.get(key)) is None:
            new = make()
            new.position = len(self.symbols)
            new.key, new.field = 1 << new.position * WIDTH, FIELD << new.position * WIDTH
            new.value = Value(1, {symbol(new.position): 1})
            new.support = new.field | self.support(*new.args)
            self.indices |= new.field * isinstance(new, Index)
            self.parameters |= new.field * isinstance(new, Parameter)
            self.near |= new.field * isinstance(new, SeriesVariable)
            self.variables = self.parameters | self.near
            self.algebraic |= new.field * (new.relation is not None)
            self.independent |= new.field * new.independent
            self.symbols.append(new)
            known = self.table[key] = new
        return known  # type: ignore[return-value]

    def variable(self, kind: Callable[[str], S], name: str) -> S:
        if (known := self.table.get((kind, name))) is not None:
            return known  # type: ignore[return-value]
        return self.generator((kind, name), partial(kind, name))

    def within(self, mask: int) -> list[Symbol]:
        return [self.symbols[position] for position, _ in exponents(mask)]

    def occurring(self, value: Value) -> list[Symbol]:
        return self.within(value.mask)

    def bare(self, factor: Polynomial) -> Symbol | None:
        return self.symbols[factor.mask.bit_length() // WIDTH] if len(factor) == 1 else None

    def as_symbol(self, value: Value) -> Symbol | None:
        return next((inner for inner in self.occurring(value) if inner.value == value), None)

    def reach(self, mask: int) -> int:
        """The support of the symbols in a mask."""
        if mask not in self.supports:
            support = 0
            for inner in self.within(mask):
                support |= inner.support
            self.supports[mask] = support
        return self.supports[mask]

    def support(self, *values: Value) -> int:
        mask = 0
        for value in values:
            mask |= value.mask
        return self.supports.get(mask) or self.reach(mask)

    def is_real(self, value: Value) -> bool:
        return all(inner.real for inner in self.within(self.support(value)))

    def is_independent(self, value: Value) -> bool:
        return not value.mask & ~self.independent

    def monomial(self, key: int) -> Value:
        return Value(1, {symbol(position): exponent for position, exponent in exponents(key)})

    def reduce(self, value: Value) -> Value:
        """Lowers each algebraic symbol's degree in the numerator below that of its relation."""
        pending = value.mask & self.algebraic
        while pending:
            root = self.symbols[(pending.bit_length() - 1) // WIDTH]
            assert root.relation is not None
            degree, power = root.relation
            times = value.factors.get(symbol(root.position), 0) // degree
            if times and not self.support(power) & root.field:
                value *= (power / root.value**degree) ** times
            while degree <= value.degree_in(root.position):
                parts = value.part(1).collect(root.field)
                lowered = [(part, *divmod(key // root.key, degree)) for key, part in parts.items()]
                numerator = total([part * power**q * root.value**r for part, q, r in lowered])
                value = numerator * value.number / value.part(-1)
            pending = value.mask & self.algebraic & root.key - 1
        return value

    def times(self, values: Iterable[Value]) -> Value:
        return self.reduce(product(values))

    def show(self, value: Value) -> str:
        """A formula of the identity language for the value."""
        above = [self.show_power(f, e) for f, e in value.factors.items() if e > 0]
        below = [self.show_power(f, -e) for f, e in value.factors.items() if e < 0]
        if abs(value.number.numerator) != 1 or not above:
            above.insert(0, str(abs(value.number.numerator)))
        if value.number.denominator != 1:
            below.insert(0, str(value.number.denominator))
        if abs(value.number) == 1 and list(value.factors.values()) == [1] and above[-1][0] == "(":
            return self.show_terms(next(iter(value.factors)), int(value.number))
        return "-" * (value.number < 0) + "/".join(["*".join(above), *below])

    def show_power(self, factor: Polynomial, exponent: int) -> str:
        inner = self.bare(factor)
        text = inner.text(self.show) if inner else f"({self.show_terms(factor)})"
        if exponent != 1 and inner and "^" in text:
            text = f"({text})"
        return text if exponent == 1 else f"{text}^{exponent}"

    def show_terms(self, factor: Polynomial, sign: int = 1) -> str:
        if inner := self.bare(factor):
            return "-" * (sign < 0) + inner.text(self.show)
        ordered = sorted(factor, key=lambda term: (term[0] == 0, term[1] * sign < 0, -term[0]))
        text = ""
        for key, c in ordered:
            parts = [self.show_power(symbol(position), e) for position, e in exponents(key)]
            term = "*".join(parts if parts and abs(c) == 1 else [str(abs(c)), *parts])
            text += (" - " if c * sign < 0 else " + ") + term
        return "-" * (text[1] == "-") + text[3:]
