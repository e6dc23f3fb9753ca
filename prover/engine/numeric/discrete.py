"""Factorials and their kin, the named sequences, and the orthogonal polynomials."""

from collections.abc import Callable, Sequence
from math import prod

from flint import fmpq, fmpz

from prover.engine.numeric import poles, scalars
from prover.engine.numeric.poles import Value, integer, scalar
from prover.engine.numeric.scalars import ONE, ZERO, Context, UndefinedError, UnsureError, count
from prover.engine.numeric.series import Element, add, divide, multiply, subtract

Function = Callable[[Context, Sequence[Element]], Value]
_SHORT = 32  # factors that need no look at the clock


def _steps(context: Context, first: Element, step: int, length: int) -> Element:
    """`first*(first + step)*...`, with `length` factors."""
    result: Element = ONE
    if isinstance(first, fmpq) and length < _SHORT:
        return prod([first + k * step for k in range(length)], start=ONE)
    for k in range(count(length)):
        context.tick()
        result = multiply(result, add(first, fmpq(k * step)))
    return result


def _binomial(context: Context, arguments: Sequence[Element]) -> Value:
    top, bottom = arguments[0], scalar(arguments[1])
    k = scalars.as_integer(bottom)
    if k is None:
        a = scalar(top)
        below = poles.multiply(poles.gamma(bottom + 1), poles.gamma(a - bottom + 1))
        return poles.divide(poles.gamma(a + 1), below)
    if k < 0:
        return ZERO
    if isinstance(top, fmpq) and top.q == 1 and 0 <= top <= scalars.MAX_COUNT:
        return fmpq(fmpz.bin_uiui(int(top.p), k)) if k <= top else ZERO
    return divide(_steps(context, top, -1, k), scalars.factorial(k))


def _rising(context: Context, arguments: Sequence[Element]) -> Value:
    first, length = arguments[0], scalar(arguments[1])
    k = scalars.as_integer(length)
    if k is None:
        above, below = poles.gamma(scalar(first) + length), poles.gamma(scalar(first))
        if isinstance(above, poles.Pole) or isinstance(below, poles.Pole):
            raise UnsureError
        return divide(above, below)
    if k >= 0:
        return _steps(context, first, 1, k)
    return divide(ONE, _steps(context, add(first, fmpq(k)), 1, -k))


def _falling(context: Context, arguments: Sequence[Element]) -> Value:
    first, length = arguments
    return _rising(context, (add(subtract(first, length), ONE), length))


def _index(value: Element, start: int = 0) -> int:
    n = integer(value)
    if n < start:
        raise UndefinedError
    return count(n)


def _fibonacci(n: int) -> fmpq:
    value = fmpq(fmpz.fib_ui(abs(count(n))))  # type: ignore[arg-type, unused-ignore]
    return -value if n < 0 and n % 2 == 0 else value


def _lucas(n: int) -> fmpq:
    return _fibonacci(n - 1) + _fibonacci(n + 1)


def _catalan(n: int) -> fmpq:
    return fmpq(fmpz.bin_uiui(2 * n, n), n + 1)


def _harmonic(context: Context, arguments: Sequence[Element]) -> Value:
    n = _index(arguments[0])
    exponent = -scalar(arguments[1]) if len(arguments) == 2 else -ONE
    total: scalars.Scalar = ZERO
    for k in range(1, n + 1):
        context.tick()
        total = total + scalars.power(context, fmpq(k), exponent)
    return total


def _subfactorial(context: Context, arguments: Sequence[Element]) -> Value:
    value = fmpz(1)
    for n in range(1, _index(arguments[0]) + 1):
        context.tick()
        value = n * value + (-1 if n % 2 else 1)
    return fmpq(value)


def _double_factorial(context: Context, arguments: Sequence[Element]) -> Value:
    n = _index(arguments[0], -1)
    return _steps(context, fmpq(n), -2, (n + 1) // 2)


# For n >= 0 and the parameter a: (u, v, w, d) with d*P(n+1) = (u*x + v)*P(n) - w*P(n-1).
_Rule = Callable[[int, Element], tuple[Element | int, Element | int, Element | int, int]]


def _laguerre_rule(n: int, a: Element) -> tuple[int, Element, Element, int]:
    return -1, add(a, fmpq(2 * n + 1)), add(a, fmpq(n)), n + 1


def _gegenbauer_rule(n: int, a: Element) -> tuple[Element, int, Element, int]:
    twice = add(a, a)
    return add(twice, fmpq(2 * n)), 0, add(twice, fmpq(n - 1)), n + 1


def _three_term(rule: _Rule) -> Function:
    def polynomial(context: Context, arguments: Sequence[Element]) -> Value:
        a, x = arguments[1] if len(arguments) == 3 else ZERO, arguments[-1]
        previous: Element = ZERO
        current: Element = ONE
        for n in range(_index(arguments[0])):
            context.tick()
            u, v, w, d = (fmpq(c) if isinstance(c, int) else c for c in rule(n, a))
            following = subtract(multiply(add(multiply(u, x), v), current), multiply(w, previous))
            previous, current = current, divide(following, d)
        return current

    return polynomial


def _jacobi(context: Context, arguments: Sequence[Element]) -> Value:
    """By the explicit sum, since the recurrence degenerates for some parameters."""
    _, a, b, x = arguments
    n = _index(arguments[0])
    above = _binomial_terms(context, n, a, multiply(add(x, ONE), fmpq(1, 2)))
    below = _binomial_terms(context, n, b, multiply(add(x, -ONE), fmpq(1, 2)))
    total: Element = ZERO
    for left, right in zip(reversed(above), below, strict=True):
        context.tick()
        total = add(total, multiply(left, right))
    return total


def _binomial_terms(context: Context, n: int, a: Element, x: Element) -> list[Element]:
    """`binomial(n + a, k)*x^k` for `k = 0..n`."""
    terms: list[Element] = [ONE]
    for k in range(n):
        context.tick()
        ratio = multiply(add(a, fmpq(n - k)), fmpq(1, k + 1))
        terms.append(multiply(terms[-1], multiply(ratio, x)))
    return terms


FUNCTIONS: dict[str, Function] = {
    "factorial": lambda _, arguments: poles.gamma(scalar(arguments[0]) + 1),
    "gamma": lambda _, arguments: poles.gamma(scalar(arguments[0])),
    "binomial": _binomial,
    "rf": _rising,
    "ff": _falling,
    "fibonacci": lambda _, arguments: _fibonacci(integer(arguments[0])),
    "lucas": lambda _, arguments: _lucas(integer(arguments[0])),
    "catalan": lambda _, arguments: _catalan(_index(arguments[0])),
    "harmonic": _harmonic,
    "subfactorial": _subfactorial,
    "factorial2": _double_factorial,
    "legendre": _three_term(lambda n, _: (2 * n + 1, 0, n, n + 1)),
    "chebyshevt": _three_term(lambda n, _: (2 if n else 1, 0, 1, 1)),
    "chebyshevu": _three_term(lambda n, _: (2, 0, 1, 1)),
    "hermite": _three_term(lambda n, _: (2, 0, 2 * n, 1)),
    "laguerre": _three_term(_laguerre_rule),
    "assoc_laguerre": _three_term(_laguerre_rule),
    "gegenbauer": _three_term(_gegenbauer_rule),
    "jacobi": _jacobi,
}
