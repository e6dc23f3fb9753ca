"""Principal logarithms. A product is split only at factors that are positive or tend to 1."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING

from . import expansion, powers
from .algebra import ZERO, Value, ratio, total
from .enclosure import UNIT, Disc, disc, quarter_turn
from .expansion import leading, variables
from .failures import Unable, Undefined
from .nonzero import enclose
from .series import Series
from .symbols import Constant, Parameter, SeriesVariable, Symbol

if TYPE_CHECKING:
    from .context import Context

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


def logged_variable(context: Context, value: Value) -> bool:
    logs = [s.args[0] for s in context.ring.occurring(value) if isinstance(s, Log)]
    return any(x.value in logs for x in context.near)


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
    unit = not variables(context, argument) and (
        not argument.factors or is_generic(context, argument)
    )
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
    if isinstance(symbol, powers.Exp):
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
        expansion.require_no_hidden_pole(context, single)
        for x in variables(context, single):
            start, first = leading(context, first, x)
            if start and expansion.is_joint(context, Value(1, {factor: 1})):
                raise Unable(f"{ring.show(single)} vanishes at 0 and is no single variable")
            terms.append(atom(context, x.value) * (start * exponent))
            single *= powers.radical(context, x.value, atom(context, x.value), -start)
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
    return (
        result - powers.half_turn(context) * 2 if on_cut and is_below(context, argument) else result
    )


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
    """Of a value free of series variables. Its positive factors are split off."""
    terms = [atom(context, Value(p)) * e for p, e in powers.primes_of(value.number)]
    rest = Value(1 if value.number > 0 else -1)
    for factor, exponent in value.factors.items():
        if (known := known_log(context, context.ring.bare(factor))) is not None:
            terms.append(known * exponent)
        else:
            rest *= Value(1, {factor: exponent})
    return total([*terms, unsplit_log(context, rest)])


def unsplit_log(context: Context, value: Value) -> Value:
    root = context.ring.as_symbol(value)
    if isinstance(root, powers.Exp) and root.logs == root.args[0] * root.degree:
        return root.args[0]  # a principal logarithm over an integer is principal
    if context.ring.is_real(value):
        if is_on_cut(context, value):
            return powers.half_turn(context) + (atom(context, -value) if value.factors else ZERO)
        return atom(context, value) if value.factors else ZERO
    known = log_by_turns(context, value)
    return atom(context, value) if known is None else known


def log_by_turns(context: Context, value: Value) -> Value | None:
    """If `value^TURN` is a positive rational, the angle is a whole number of `2*pi/TURN`."""
    ring = context.ring
    if value.mask & ~ring.algebraic or ring.support(value) & ring.variables:
        return None
    turned = ring.reduce(ring.reduce(value**4) ** (TURN // 4))
    if turned.factors or turned.number < 0:
        return None
    angle = enclose(context, value).log() * (quarter_turn() * disc(4)).inverse() * disc(TURN)
    steps = round(Fraction(angle.re, UNIT))
    result = constant_log(context, turned) + powers.half_turn(context) * (2 * steps)
    return result * ratio(1, TURN) if 4 * angle.radius < UNIT else None
