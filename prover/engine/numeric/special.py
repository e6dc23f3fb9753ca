"""Hypergeometric, Bessel, Airy and elliptic functions, and polylogarithms."""

from collections.abc import Sequence

from flint import acb, fmpq

from prover.engine.numeric import scalars
from prover.engine.numeric.discrete import Function
from prover.engine.numeric.poles import gamma, scalar
from prover.engine.numeric.scalars import ONE, ZERO, Context, Scalar, UnsureError, finite
from prover.engine.numeric.series import Element, Series, add, divide, multiply, power

_HALF = fmpq(1, 2)
# Arb's time on these functions grows with the size of their parameters.
_MAX_PARAMETER = 1000


def hyper(
    context: Context, upper: Sequence[Element], lower: Sequence[Element], argument: Element
) -> Element:
    if any(isinstance(a, Series) and a.end is not None for a in upper):
        raise UnsureError  # it might be a constant that ends the sum
    integers = [scalars.as_integer(a) for a in upper if not isinstance(a, Series)]
    if stops := [-n for n in integers if n is not None and n <= 0]:
        total: Element = ZERO
        for term in reversed(_terms(context, upper, lower, scalars.count(min(stops)) + 1)):
            context.tick()
            total = add(multiply(total, argument), term)
        return total
    above, below = [scalar(a) for a in upper], [scalar(b) for b in lower]
    if any((n := scalars.as_integer(b)) is not None and n <= 0 for b in below):
        raise scalars.UndefinedError if isinstance(argument, Series) else UnsureError
    if isinstance(argument, Series):
        rest = vanishing(argument)
        terms = _terms(context, above, below, rest.taylor_length())
        return rest.substituted([scalar(term) for term in terms])
    excess = len(above) - len(below)
    if scalars.is_zero(argument):
        return ONE
    if excess > 1 or (excess == 1 and not scalars.in_unit_disc(argument)):
        raise UnsureError
    return finite(_small(argument).hypgeom(list(map(_small, above)), list(map(_small, below))))


def vanishing(argument: Series) -> Series:
    constant, rest = argument.split()
    if not scalars.is_zero(constant):
        raise UnsureError
    return rest


def _small(value: Scalar) -> acb:
    if not abs(acb(value)) < _MAX_PARAMETER:
        raise UnsureError
    return acb(value)


def _terms(
    context: Context, upper: Sequence[Element], lower: Sequence[Element], length: int
) -> list[Element]:
    terms: list[Element] = [ONE]
    for k in range(length - 1):
        context.tick()
        term, shift = terms[-1], fmpq(k)
        for a in upper:
            term = multiply(term, add(a, shift))
        for b in (*lower, ONE):
            term = divide(term, add(b, shift))
        terms.append(term)
    return terms


def _bessel(sign: int) -> Function:
    def function(context: Context, arguments: Sequence[Element]) -> Element:
        order, half = scalar(arguments[0]), multiply(arguments[1], _HALF)
        factor = ONE
        if (n := scalars.as_integer(order)) is not None:
            order, factor = fmpq(abs(n)), fmpq(sign if n < 0 and n % 2 else 1)
        first = divide(multiply(factor, power(context, half, order)), scalar(gamma(order + 1)))
        square = multiply(fmpq(sign), multiply(half, half))
        return multiply(first, hyper(context, [], [order + 1], square))

    return function


def _airy(place: int) -> Function:
    """`place` is that of the function in Arb's `(Ai, Ai', Bi, Bi')`."""

    def function(_: Context, arguments: Sequence[Element]) -> Element:
        if not isinstance(argument := arguments[0], Series):
            return finite(_small(argument).airy()[place])
        constant, rest = argument.split()
        terms = [ZERO, *map(finite, _small(constant).airy()[place : place + 2])]
        for k in range(rest.taylor_length() - 2):
            terms.append((constant * terms[-2] + terms[-3]) / ((k + 1) * (k + 2)))
        return rest.substituted(terms[1:])

    return function


def _elliptic(first: fmpq) -> Function:
    def function(context: Context, arguments: Sequence[Element]) -> Element:
        return multiply(acb.pi() / 2, hyper(context, [first, _HALF], [ONE], arguments[0]))

    return function


def _polylog(context: Context, arguments: Sequence[Element]) -> Element:
    order, argument = scalar(arguments[0]), arguments[1]
    if isinstance(argument, Series):
        rest = vanishing(argument)
        terms = [scalars.power(context, fmpq(k), -order) for k in range(1, rest.taylor_length())]
        return rest.substituted([ZERO, *terms])
    converges_at_ends = argument in (ONE, -ONE) and isinstance(order, fmpq) and order > 1
    if not (converges_at_ends or scalars.in_unit_disc(argument)):
        raise UnsureError
    return finite(acb(argument).polylog(_small(order)))


FUNCTIONS: dict[str, Function] = {
    "besselj": _bessel(-1),
    "besseli": _bessel(1),
    "airyai": _airy(0),
    "airybi": _airy(2),
    "elliptic_k": _elliptic(_HALF),
    "elliptic_e": _elliptic(-_HALF),
    "polylog": _polylog,
}
