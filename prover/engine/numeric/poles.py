"""Arithmetic with the poles of the gamma function."""

from flint import acb, fmpq

from prover.engine.numeric import scalars, series
from prover.engine.numeric.scalars import ZERO, Context, Scalar, UndefinedError, UnsureError
from prover.engine.numeric.series import Element, Series


class Pole:
    """The value of `(-1)!`."""


POLE = Pole()
Value = Element | Pole


def element(value: Value) -> Element:
    if isinstance(value, Pole):
        raise UndefinedError
    return value


def scalar(value: Value) -> Scalar:
    if isinstance(value, Pole):
        raise UndefinedError
    if isinstance(value, Series):
        raise UnsureError
    return value


def integer(value: Value) -> int:
    """An index or bound. The language gives no meaning to other values there."""
    result = scalars.as_integer(scalar(value))
    if result is None:
        raise UnsureError
    return result


def gamma(value: Scalar) -> Scalar | Pole:
    n = scalars.as_integer(value)
    if n is None:
        return scalars.finite(acb(value).gamma())
    return POLE if n <= 0 else scalars.factorial(n - 1)


def multiply(a: Value, b: Value) -> Value:
    if isinstance(a, Pole):
        return POLE if isinstance(b, Pole) else _pole_times(b)
    if isinstance(b, Pole):
        return _pole_times(a)
    product = series.multiply(a, b)
    if isinstance(product, fmpq) and product.height_bits() > 4 * scalars.MAX_BITS:
        raise UnsureError
    return product


def divide(a: Value, b: Value) -> Value:
    if isinstance(b, Pole):
        element(a)
        return ZERO
    return _pole_times(b) if isinstance(a, Pole) else series.divide(a, b)


def raise_pole(context: Context, exponent: Element) -> Pole:
    if isinstance(exponent, fmpq) and exponent > 0 and (exponent.q == 1 or not context.generic):
        return POLE
    raise UnsureError


def _pole_times(factor: Element) -> Pole:
    scalars.inverse(factor.lead if isinstance(factor, Series) else factor)
    return POLE
