"""Elementary functions, and others that are integrals of them, of numbers and of series."""

from collections.abc import Callable, Sequence

from flint import acb, fmpq

from prover.engine.numeric import scalars
from prover.engine.numeric.scalars import ONE, Context, Scalar, UnsureError, finite
from prover.engine.numeric.series import (
    Element,
    Series,
    add,
    divide,
    multiply,
    power,
    require_side,
    subtract,
)

Unary = Callable[[Context, Element], Element]
_HALF = fmpq(1, 2)


def _periodic(derivatives: Callable[[acb], Sequence[acb]]) -> Unary:
    """A function whose derivatives at a point repeat."""

    def function(_: Context, argument: Element) -> Element:
        if not isinstance(argument, Series):
            return finite(derivatives(acb(argument))[0])
        constant, rest = argument.split()
        cycle = [finite(value) for value in derivatives(acb(constant))]
        length = rest.taylor_length()
        return rest.substituted(
            [cycle[k % len(cycle)] / scalars.factorial(k) for k in range(length)]
        )

    return function


exp = _periodic(lambda z: (z.exp(),))
_sin = _periodic(lambda z: (z.sin(), z.cos(), -z.sin(), -z.cos()))
_cos = _periodic(lambda z: (z.cos(), -z.sin(), -z.cos(), z.sin()))
_sinh = _periodic(lambda z: (z.sinh(), z.cosh()))
_cosh = _periodic(lambda z: (z.cosh(), z.sinh()))


def _antiderivative(
    value: Callable[[acb], acb], slope: Unary, is_regular: Callable[[Scalar], bool]
) -> Unary:
    """`f(u) = f(u(0)) + integral(f'(u)*u')`, where `u(0)` is away from the cuts of `f`."""

    def function(context: Context, argument: Element) -> Element:
        constant = argument.split()[0] if isinstance(argument, Series) else argument
        is_end = not isinstance(argument, Series) and constant in (ONE, -ONE)
        if not (is_end or is_regular(constant)):
            raise UnsureError
        first = finite(value(acb(constant)))
        if not isinstance(argument, Series):
            return first
        integrand = multiply(slope(context, argument), argument.derivative())
        return add(first, argument.ring.lift(integrand).integral())

    return function


def log(context: Context, argument: Element) -> Element:
    if not isinstance(argument, Series):
        scalars.inverse(argument)
        scalars.require_branch(context, argument)
        return finite(acb(argument).log())
    first = log(context, argument.lead)
    if argument.start:
        raise UnsureError
    require_side(argument)
    return add(first, argument.ring.lift(divide(argument.derivative(), argument)).integral())


def _quadratic(sign: int, exponent: fmpq, factor: int = 1) -> Unary:
    """`factor*(1 + sign*u^2)^exponent`."""

    def slope(context: Context, u: Element) -> Element:
        base = (add if sign > 0 else subtract)(ONE, multiply(u, u))
        return multiply(fmpq(factor), power(context, base, exponent))

    return slope


def _gaussian(sign: int) -> Unary:
    def slope(context: Context, u: Element) -> Element:
        return multiply(2 / acb.pi().sqrt(), exp(context, multiply(fmpq(sign), multiply(u, u))))

    return slope


def _off_real_cuts(z: Scalar) -> bool:
    return scalars.is_off_cut(1 - z) and scalars.is_off_cut(1 + z)


def _off_imaginary_cuts(z: Scalar) -> bool:
    return _off_real_cuts(z * acb(0, 1))


FUNCTIONS: dict[str, Unary] = {
    "exp": exp,
    "log": log,
    "sqrt": lambda context, u: power(context, u, _HALF),
    "sin": _sin,
    "cos": _cos,
    "sinh": _sinh,
    "cosh": _cosh,
    "tan": lambda context, u: divide(_sin(context, u), _cos(context, u)),
    "cot": lambda context, u: divide(_cos(context, u), _sin(context, u)),
    "sec": lambda context, u: divide(ONE, _cos(context, u)),
    "csc": lambda context, u: divide(ONE, _sin(context, u)),
    "tanh": lambda context, u: divide(_sinh(context, u), _cosh(context, u)),
    "asin": _antiderivative(acb.asin, _quadratic(-1, -_HALF), _off_real_cuts),
    "acos": _antiderivative(acb.acos, _quadratic(-1, -_HALF, -1), _off_real_cuts),
    "atanh": _antiderivative(acb.atanh, _quadratic(-1, -ONE), _off_real_cuts),
    "atan": _antiderivative(acb.atan, _quadratic(1, -ONE), _off_imaginary_cuts),
    "asinh": _antiderivative(acb.asinh, _quadratic(1, -_HALF), _off_imaginary_cuts),
    "erf": _antiderivative(acb.erf, _gaussian(-1), lambda _: True),
    "erfi": _antiderivative(acb.erfi, _gaussian(1), lambda _: True),
    "Si": _antiderivative(acb.si, lambda context, u: divide(_sin(context, u), u), lambda _: True),
}
