"""Exponentials and powers, on principal branches.

`b^e` is `exp(e*log(b))` unless `e` is an integer. `exp` splits a sum into its terms.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING

from . import expansion, logarithms
from .algebra import ONE, ZERO, Rational, Value, product
from .enclosure import Disc
from .expansion import leading, origin, variables
from .failures import Residues, Unable, Undefined
from .series import Series, monomial
from .symbols import Constant, Index, Symbol, Variable

if TYPE_CHECKING:
    from .context import Context
    from .factorials import Pole

TRIAL = 10_000  # numbers are factored by trial division up to here


class Exp(Symbol):
    """`exp(argument)`. With a relation, it is a root of `base`, which is `exp(degree*argument)`."""

    unit = real = True

    def __init__(self, argument: Value, base: Value, degree: int, independent: bool) -> None:
        super().__init__(argument)
        self.base, self.degree, self.independent = base, degree, independent
        self.enclosed = Disc.exp
        self.logs: Value | None = None  # the logarithm of which the argument is a multiple

    def text(self, show: Callable[[Value], str]) -> str:
        if self.logs is None:
            return f"exp({show(self.args[0])})"
        base, exponent = show(self.base), show(self.args[0] / self.logs)
        if exponent == "1/2":
            return f"sqrt({base})"
        return "^".join(part if part.isalnum() else f"({part})" for part in (base, exponent))

    def derivative(self, context: Context, by: Symbol) -> Value:
        slope = context.diff(self.args[0], by)
        if logarithms.logged_variable(context, slope):
            raise Unable("the logarithm of a series variable is no series")
        return context.ring.reduce(self.value * slope)

    def series(self, context: Context, x: Symbol) -> Series:
        if logarithms.logged_variable(context, self.args[0]):
            exponent = (self.args[0] / logarithms.atom(context, x.value)).rational()
            return monomial(context.ring, self.value if exponent is None else ONE, exponent or 0)
        inner = context.series(self.args[0], x)
        return inner.solving(exp(context, inner.at(0)), lambda y: inner.scaled() * y)


class Power(Symbol):
    """`base^index`, for a base that is free of indices and not zero."""

    unit = real = exact_order = True

    def text(self, show: Callable[[Value], str]) -> str:
        base, index = map(show, self.args)
        return f"{base}^{index}" if base.isalnum() else f"({base})^{index}"

    def derivative(self, context: Context, by: Symbol) -> Value:
        base, index = self.args
        return context.ring.reduce(self.value * index * context.diff(base, by) / base)

    def grid(self, context: Context, x: Symbol) -> int:
        return expansion.grid(context, self.args[0], x)

    def orders(self, context: Context, x: Symbol) -> list[Value]:
        return [self.args[1] * leading(context, self.args[0], x)[0]]

    def series(self, context: Context, x: Symbol) -> Series:
        base, index = self.args
        start, first = leading(context, base, x)
        if start != 0:
            return expansion.bounded(context, self, x)
        unit = context.series(base, x).moved(0, context.series(base, x).grid)
        return unit.power(index, power(context, first, index), context.invert(first))


def constant(context: Context, name: str) -> Value:
    return context.ring.variable(Constant, name).value


def half_turn(context: Context) -> Value:
    return constant(context, "I") * constant(context, "pi")


def prime_factors(number: int) -> dict[int, int]:
    """The last factor may be composite if it is above `TRIAL**2`."""
    factors: dict[int, int] = {}
    for p in range(2, TRIAL):
        if p * p > number:
            break
        while number % p == 0:
            number, factors[p] = number // p, factors.get(p, 0) + 1
    return factors | ({number: 1} if number > 1 else {})


def primes_of(number: Rational) -> list[tuple[int, int]]:
    below = [(p, -e) for p, e in prime_factors(number.denominator).items()]
    return [*prime_factors(abs(number.numerator)).items(), *below]


def extended_power(context: Context, base: Value | Pole, exponent: Value | Pole) -> Value | Pole:
    if not isinstance(exponent, Value):
        raise Undefined("an exponent is a pole")
    if isinstance(base, Value):
        return power(context, base, exponent)
    if context.is_integer(exponent) and context.holds(exponent - 1):
        return base
    raise Unable("only positive integer powers of a pole are known")


def power(context: Context, base: Value, exponent: Value) -> Value:
    ring, number = context.ring, exponent.rational()
    if isinstance(number, int):
        return ring.reduce(base**number if number >= 0 else context.invert(base) ** -number)
    if ring.support(base) & ring.indices:
        raise Unable("the base depends on an index and the exponent is no fixed integer")
    form = context.form(exponent)
    if not context.nonzero(base):
        if not context.holds(exponent):
            raise Undefined("a negative power of 0")
        return ZERO if context.nonzero(exponent) else ONE
    if form is None or any(c.denominator != 1 for c in form.values()):
        return exp(context, ring.reduce(exponent * logarithms.logarithm(context, base)))
    parts = [(Value(1, {f: 1}), e) for f, e in base.factors.items()]
    parts += [(Value(p), e) for p, e in [*primes_of(base.number), *[(-1, 1)] * (base.number < 0)]]
    result = base ** int(form[0])
    for index in context.indices:
        if slope := int(form.get(index.key, 0)):
            result *= product([index_power(context, b, index) ** (e * slope) for b, e in parts])
    return ring.reduce(result)


def index_power(context: Context, base: Value, index: Index) -> Value:
    def make() -> Power:
        new, root = Power(base, index.value), context.ring.as_symbol(base)
        if base == Value(-1):
            new.relation = 2, ONE
        elif isinstance(root, Exp | Constant) and root.relation:
            new.relation = root.relation[0], power(context, root.relation[1], index.value)
        return new

    return context.ring.generator((Power, base, index), make).value


def exp(context: Context, argument: Value) -> Value:
    ring, denominator = context.ring, argument.part(-1)
    terms = [ring.monomial(key) * c / denominator for key, c in sorted(argument.terms().items())]
    if variables(context, denominator):
        terms = [argument.expanded()]
    try:
        return ring.times([exp_term(context, term) for term in terms])
    except expansion.Singular as failure:
        if len(terms) > 1:  # the poles of the terms may cancel
            raise
        raise Undefined(str(failure)) from None


def exp_term(context: Context, term: Value) -> Value:
    """A rational power of `exp(shape)`, where `shape` is the term without its number."""
    ring, shape = context.ring, Value(1, term.factors)
    if ring.support(term) & ring.indices:
        return exp_of_indices(context, term)
    if isinstance(log := ring.as_symbol(shape), logarithms.Log):
        base = log.args[0]
    elif len(ring.occurring(shape)) == 2 and shape == half_turn(context):
        base = Value(-1)
    elif logarithms.logged_variable(context, shape):
        base = power_of_variable(context, shape)
    elif variables(context, shape) and (first := origin(context, term)):
        return ring.reduce(exp(context, first) * exp_term(context, (term - first).expanded()))
    else:
        base = exponential(context, shape, is_free_monomial(context, shape))
    return radical(context, base, shape, term.number)


def is_free_monomial(context: Context, value: Value) -> bool:
    """Whether it is a monomial in variables and independent constants that has a variable."""
    ring = context.ring
    return (
        all(len(factor) == 1 and exponent > 0 for factor, exponent in value.factors.items())
        and all(
            isinstance(s, Variable)
            or (s.independent and s.relation and not s.support & ring.variables)
            for s in ring.occurring(value)
        )
        and bool(ring.support(value) & ring.variables)
    )


def first_log(context: Context, shape: Value) -> Symbol | None:
    """A logarithm that is a simple factor of `shape`."""
    simple = [context.ring.bare(factor) for factor, e in shape.factors.items() if e == 1]
    logs = [symbol for symbol in simple if isinstance(symbol, logarithms.Log)]
    return min(logs, key=lambda symbol: symbol.position, default=None)


def power_of_variable(context: Context, shape: Value) -> Value:
    """`x^m`, from `m*log(x)`."""
    log = first_log(context, shape)
    exponent = shape / log.value if log else shape
    if not is_free_monomial(context, exponent) or variables(context, exponent):
        raise Unable("an exponent of a series variable is no polynomial in the parameters")
    return exponential(context, shape, independent=True)


def exponential(context: Context, shape: Value, independent: bool) -> Value:
    def make() -> Exp:
        log = first_log(context, shape)
        new = Exp(shape, log.args[0] if log else ONE, 1, independent)
        new.logs = log.value if log else None
        return new

    return context.ring.generator((Exp, shape), make).value


def exp_of_indices(context: Context, term: Value) -> Value:
    ring = context.ring
    for index in context.indices:
        if not ring.support(term / index.value) & ring.indices:
            return power(context, exp(context, term / index.value), index.value)
    count = ring.reduce(term / half_turn(context))  # as in (-1)^(n*(n + 1)/2)
    if any(e < 0 or f.mask & ~ring.indices for f, e in count.factors.items()):
        raise Unable("an exponent is not linear in the indices")
    if count.number % 2 == 0:
        return ONE
    raise Residues(ring.show(ring.occurring(count)[0].value), 2 * count.number.denominator)


def radical(context: Context, base: Value, logarithm: Value, exponent: Rational) -> Value:
    """`exp(exponent*logarithm)`, through the exponent's partial fractions."""
    result, rest = ONE, exponent
    for p, count in prime_factors(exponent.denominator).items():
        q = p**count
        share = exponent.numerator * pow(exponent.denominator // q, -1, q) % q
        result *= root(context, base, logarithm, p, q) ** share
        rest -= Fraction(share, q)
    return context.ring.reduce(result * base ** int(rest))


def root(context: Context, base: Value, logarithm: Value, p: int, q: int) -> Value:
    """`exp(logarithm/q)`, where `q` is a power of the prime `p`."""
    ring = context.ring
    if q == 1:
        return base
    if base == Value(-1) and q <= 4:
        i, half = constant(context, "I"), Value(Fraction(1, 2))
        if q == 2:
            return i
        surd = power(context, Value(3 if q == 3 else 2), half)
        return (i * surd + 1) * half if q == 3 else (i + 1) * surd * half

    def make() -> Exp:
        inner = ring.as_symbol(base)
        if isinstance(inner, Exp):  # sqrt(exp(a)) is plus or minus exp(a/2)
            free = inner.independent and inner.args[0] == logarithm
        elif inner:
            free = inner.independent and inner.relation is None
        else:
            free = not base.factors and 1 < base.number < TRIAL**2  # a prime
        # A larger `p` may be composite, and then a power of this root is another root.
        new = Exp(logarithm * Fraction(1, q), base, q, free and p < TRIAL**2)
        new.relation = p, root(context, base, logarithm, p, q // p)
        if isinstance(inner, Exp) and inner.args[0] == logarithm:
            new.base, new.logs = inner.base, inner.logs
        else:
            new.logs = logarithm
        return new

    return ring.generator((Exp, logarithm, q), make).value
