"""Exponentials, logarithms and powers, on principal branches.

`b^e` is `exp(e*log(b))` unless `e` is an integer. `log` splits a product only at factors that
are positive or tend to 1, and `exp` splits a sum into its terms.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING

from . import expansion
from .algebra import ONE, ZERO, Rational, Value, product, ratio, total
from .enclosure import Disc, disc, quarter_turn
from .expansion import leading, origin, variables
from .failures import Residues, Unable, Undefined
from .nonzero import enclose
from .series import Series, monomial
from .symbols import Constant, Index, Parameter, SeriesVariable, Symbol, Variable

if TYPE_CHECKING:
    from .context import Context
    from .factorials import Pole

TRIAL = 10_000  # numbers are factored by trial division up to here
TURN = 24  # the logarithm of a positive number times a root of unity of this order is known


class Log(Symbol):
    """Of a constant or parameter, of a series that tends to 1, or of a series variable."""

    real = True  # a real argument is positive

    def __init__(self, argument: Value, unit: bool) -> None:
        super().__init__(argument)
        self.unit, self.enclosed = unit, Disc.log

    def text(self, show: Callable[[Value], str]) -> str:
        return f"log({show(self.args[0])})"

    def derivative(self, context: Context, by: Symbol) -> Value:
        return context.ring.reduce(context.diff(self.args[0], by) / self.args[0])

    def series(self, context: Context, x: Symbol) -> Series:
        inner = context.series(self.args[0], x)
        slope = inner.scaled() * context.series(self.args[0] ** -1, x)
        return inner.solving(log(context, inner.at(0)), lambda _: slope)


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
        if logged_variable(context, slope):
            raise Unable("the logarithm of a series variable is no series")
        return context.ring.reduce(self.value * slope)

    def series(self, context: Context, x: Symbol) -> Series:
        if logged_variable(context, self.args[0]):
            exponent = (self.args[0] / atom(context, x.value)).rational()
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
    if context.is_integer(exponent) and context.nonzero(exponent):
        return base if context.holds(exponent) else ZERO
    raise Unable("only integer powers of a pole are known")


def power(context: Context, base: Value, exponent: Value) -> Value:
    ring, number = context.ring, exponent.rational()
    if isinstance(number, int):
        return ring.reduce(base**number if number >= 0 else context.invert(base) ** -number)
    if ring.support(base) & ring.indices:
        raise Unable("the base depends on an index and the exponent is no fixed integer")
    form = context.form(exponent)
    if not context.nonzero(base):
        if form is not None and not context.holds(exponent):
            raise Undefined("a negative power of 0")
        return ZERO if context.linear(exponent) and context.nonzero(exponent) else ONE
    if form is None or any(c.denominator != 1 for c in form.values()):
        return exp(context, ring.reduce(exponent * logarithm(context, base)))
    parts = [(Value(1, {f: 1}), e) for f, e in base.factors.items()]
    parts += [(Value(p), e) for p, e in [*primes_of(base.number), *[(-1, 1)] * (base.number < 0)]]
    result = base ** int(form[0])
    for index in context.indices:
        if slope := int(form.get(index.key, 0)):
            result *= product([index_power(context, b, index) ** (e * slope) for b, e in parts])
    return ring.reduce(result)


def index_power(context: Context, base: Value, index: Index) -> Value:
    def make() -> Power:
        new, root = Power(base, index.value), [*context.ring.occurring(base), None][0]
        if base == Value(-1):
            new.relation = 2, ONE
        elif isinstance(root, Exp | Constant) and base == root.value and root.relation:
            new.relation = root.relation[0], power(context, root.relation[1], index.value)
        return new

    return context.ring.generator((Power, base, index), make).value


def logged_variable(context: Context, value: Value) -> bool:
    logs = [s.args[0] for s in context.ring.occurring(value) if isinstance(s, Log)]
    return any(x.value in logs for x in context.near)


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
    ring, multiple, shape = context.ring, term.number, Value(1, term.factors)
    symbols = ring.occurring(shape)
    if ring.support(term) & ring.indices:
        return exp_of_indices(context, term)
    if len(symbols) == 1 and isinstance(symbols[0], Log) and shape == symbols[0].value:
        return radical(context, symbols[0].args[0], shape, multiple)
    if len(symbols) == 2 and shape == half_turn(context):
        return radical(context, Value(-1), shape, multiple)
    logs = [s for s in symbols if isinstance(s, Log) and shape.factors.get(*s.value.factors) == 1]
    cofactor = shape / logs[0].value if logged_variable(context, shape) and logs else shape
    plain = all(len(f) == 1 and e > 0 for f, e in cofactor.factors.items()) and all(
        isinstance(s, Variable) or (s.independent and s.relation and not s.support & ring.variables)
        for s in ring.occurring(cofactor)
    )
    independent = plain and bool(ring.support(cofactor) & ring.variables)
    if logged_variable(context, shape):
        if not independent or variables(context, cofactor):
            raise Unable("an exponent of a series variable is no polynomial in the parameters")
    elif variables(context, shape) and (first := origin(context, term)):
        return ring.reduce(exp(context, first) * exp_term(context, (term - first).expanded()))

    def make() -> Exp:
        new = Exp(shape, logs[0].args[0] if logs else ONE, 1, independent)
        new.logs = logs[0].value if logs else None
        return new

    return radical(context, ring.generator((Exp, shape), make).value, shape, multiple)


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
        inner = [*ring.occurring(base), None][0]
        prime = inner is None and 1 < base.number < TRIAL**2
        free = inner and base == inner.value and inner.independent and inner.relation is None
        if isinstance(inner, Exp) and inner.args[0] != logarithm:
            free = False  # sqrt(exp(a)) is plus or minus exp(a/2)
        new = Exp(logarithm * Fraction(1, q), base, q, bool(prime or free))
        new.relation = p, root(context, base, logarithm, p, q // p)
        if isinstance(inner, Exp) and inner.args[0] == logarithm:
            new.base, new.logs = inner.base, inner.logs
        else:
            new.logs = logarithm
        return new

    return ring.generator((Exp, logarithm, q), make).value


def log(context: Context, argument: Value) -> Value:
    return as_series(context, loose_log(context, argument))


def loose_log(context: Context, argument: Value) -> Value:
    """For the prelude, where the logarithms of a series variable may yet cancel."""
    if not context.nonzero(argument):
        raise Undefined("the logarithm of 0")
    return logarithm(context, argument)


def as_series(context: Context, value: Value) -> Value:
    if logged_variable(context, value):
        raise Undefined("the logarithm of a series that has a zero or a pole at 0")
    return value


def atom(context: Context, argument: Value) -> Value:
    unit = not argument.factors or is_generic(context, argument)
    return context.ring.generator((Log, argument), lambda: Log(argument, unit)).value


def is_generic(context: Context, value: Value) -> bool:
    """Whether it surely varies with the parameters, so that it avoids any given thin set."""
    ring = context.ring
    parameters = [s for s in ring.within(ring.support(value)) if isinstance(s, Parameter)]
    return ring.is_independent(value) and any(context.diff(value, p) for p in parameters)


def known_log(context: Context, symbol: Symbol | None) -> Value | None:
    """The logarithm of a symbol that is positive or tends to 1."""
    ring = context.ring
    if isinstance(symbol, Constant | SeriesVariable) and symbol.real:
        return atom(context, symbol.value)
    if isinstance(symbol, Exp):
        inner = symbol.args[0]
        tends = variables(context, inner) and not logged_variable(context, inner)
        return inner if tends or ring.is_real(inner) else None
    return None


def logarithm(context: Context, argument: Value) -> Value:
    """Of a value that is not zero. The result may hold the logarithm of a series variable."""
    ring, terms, lead = context.ring, [], Value(argument.number)
    if ring.support(argument) & ring.indices:
        raise Unable("a logarithm or radical depends on an index")
    for factor, exponent in argument.factors.items():
        single = first = Value(1, {factor: 1})
        if (known := known_log(context, ring.bare(factor))) is not None:
            terms.append(known * exponent)
            continue
        for x in variables(context, single):
            start, first = leading(context, first, x)
            if start and expansion.is_joint(context, Value(1, {factor: 1})):
                raise Unable(f"{ring.show(single)} vanishes at 0 and is no single variable")
            terms.append(atom(context, x.value) * (start * exponent))
            single *= radical(context, x.value, atom(context, x.value), -start)
        if variables(context, first):
            raise Unable("the branch depends on a power with a parameter in its exponent")
        if variables(context, single):
            terms.append(atom(context, ring.reduce(single * context.invert(first))) * exponent)
        lead *= first**exponent
    terms.append(constant_log(context, lead := ring.reduce(lead)))
    result = ring.reduce(total(terms))
    on_cut = variables(context, argument) and is_on_cut(context, lead)
    if on_cut or logged_variable(context, result):
        for x in variables(context, argument):
            x.one_sided = True
    return result - half_turn(context) * 2 if on_cut and is_below(context, argument) else result


def sign(context: Context, value: Value, imaginary: bool = False) -> int:
    ball = enclose(context, value)
    part = ball.im if imaginary else ball.re
    if abs(part) <= ball.radius:
        raise Unable(f"the branch at {context.ring.show(value)} is not decided")
    return 1 if part > 0 else -1


def is_on_cut(context: Context, value: Value) -> bool:
    if not value.factors:
        return value.number < 0
    if context.ring.is_real(value):
        return sign(context, value) < 0
    if not is_generic(context, value):
        enclose(context, value).log()  # fails on the cut
    return False


def is_below(context: Context, value: Value) -> bool:
    """Whether a series that starts on the negative axis leaves it downwards."""
    if context.ring.is_real(value):
        return False
    x, *others = variables(context, value)
    series = context.series(value, x)
    for i in range(0 if others else expansion.LOOKAHEAD // 4):
        if not context.ring.is_real(series[i]):
            return sign(context, series[i], imaginary=True) < 0
    raise Unable(f"{context.ring.show(value)} stays on the branch cut or near it")


def constant_log(context: Context, value: Value) -> Value:
    ring = context.ring
    terms = [atom(context, Value(p)) * e for p, e in primes_of(value.number)]
    rest = Value(1 if value.number > 0 else -1)
    for factor, exponent in value.factors.items():
        if (known := known_log(context, ring.bare(factor))) is not None:
            terms.append(known * exponent)
        else:
            rest *= Value(1, {factor: exponent})
    last = [None, *ring.occurring(rest)][-1]
    if isinstance(last, Exp) and rest == last.value and last.logs == last.args[0] * last.degree:
        return total([*terms, last.args[0]])  # a principal root
    if ring.is_real(rest):
        negative = is_on_cut(context, rest)
        terms.append(half_turn(context) if negative else ZERO)
        terms.append(atom(context, -rest if negative else rest) if rest.factors else ZERO)
        return total(terms)
    if (
        not any(f.mask & ~ring.algebraic for f in rest.factors)
        and not ring.support(rest) & ring.variables
    ):
        turned = ring.reduce(ring.reduce(rest**4) ** (TURN // 4))
        if not turned.factors and turned.number > 0:
            angle = enclose(context, rest).log() * (quarter_turn() * disc(4)).inverse() * disc(TURN)
            steps = round(Fraction(angle.re, disc(1).re))
            if 4 * angle.radius < disc(1).re:
                size = constant_log(context, turned) * ratio(1, TURN)
                return total([*terms, size, half_turn(context) * ratio(2 * steps, TURN)])
    return total([*terms, atom(context, rest)])
