"""Numbers (exact rationals or Arb balls), and the ways an evaluation can stop."""

import time

from flint import acb, fmpq, fmpz

Scalar = fmpq | acb

ZERO = fmpq(0)
ONE = fmpq(1)

# FLINT cannot be interrupted, so no single operation may be large.
MAX_BITS = 1 << 20
MAX_COUNT = 50_000


class UndefinedError(Exception):
    """The expression certainly has no value."""


class UnsureError(Exception):
    """The value, or whether there is one, cannot be told here."""


class OutOfTimeError(Exception):
    """The deadline has passed."""


class Context:
    """The deadline, and whether some numbers stand for generic parameters."""

    def __init__(self, deadline: float, generic: bool) -> None:
        self.deadline = deadline
        self.generic = generic

    def tick(self) -> None:
        if time.monotonic() > self.deadline:
            raise OutOfTimeError


def is_zero(value: Scalar) -> bool:
    """Whether `value` is certainly zero."""
    return not value if isinstance(value, fmpq) else value.is_zero()


def is_nonzero(value: Scalar) -> bool:
    """Whether `value` is certainly not zero."""
    if isinstance(value, fmpq):
        return bool(value)
    return value.is_finite() and not value.contains(0)


def is_real(value: Scalar) -> bool:
    return isinstance(value, fmpq) or value.imag.is_zero()


def is_off_cut(value: Scalar) -> bool:
    """Whether `value` is certainly neither zero nor a negative real number."""
    if isinstance(value, fmpq):
        return value > 0
    return bool(value.real > 0 or value.imag > 0 or value.imag < 0)


def in_unit_disc(value: Scalar) -> bool:
    return bool(abs(acb(value)) < 1)


def as_integer(value: Scalar) -> int | None:
    """`value` if it is an integer, None if it certainly is not."""
    if isinstance(value, fmpq):
        return int(value.p) if value.q == 1 else None
    if value.is_finite() and not value.contains_integer():
        return None
    if value.is_exact() and abs(value) < MAX_COUNT and (exact := value.unique_fmpz()) is not None:
        return int(exact)
    raise UnsureError


def count(value: int) -> int:
    """`value`, if that many steps are affordable."""
    if abs(value) > MAX_COUNT:
        raise UnsureError
    return value


def finite(value: acb) -> Scalar:
    """The result of an Arb function, as a rational if it is a small exact integer."""
    if not value.is_finite():
        raise UnsureError
    if value.is_exact() and abs(value) < MAX_COUNT and (exact := value.unique_fmpz()) is not None:
        return fmpq(exact)
    return value


def inverse(value: Scalar) -> Scalar:
    if is_nonzero(value):
        return ONE / value
    raise UndefinedError if is_zero(value) else UnsureError


def factorial(n: int) -> fmpq:
    return fmpq(fmpz(1).rising(count(n)))


def integer_power(base: Scalar, exponent: int) -> Scalar:
    if exponent < 0:
        base, exponent = inverse(base), -exponent
    if exponent == 0:
        return ONE
    if isinstance(base, acb):
        return finite(base ** count(exponent))
    if base.height_bits() <= 1:
        return base if exponent % 2 else base * base
    if base.height_bits() * exponent > MAX_BITS:
        raise UnsureError
    return base**exponent


def power(context: Context, base: Scalar, exponent: Scalar) -> Scalar:
    """The principal value."""
    if isinstance(exponent, fmpq) and exponent.q == 1:
        return integer_power(base, int(exponent.p))
    if is_zero(base):
        if context.generic or not isinstance(exponent, fmpq):
            raise UnsureError
        return ZERO if exponent > 0 else inverse(base)
    require_branch(context, base)
    if isinstance(base, fmpq) and isinstance(exponent, fmpq) and base > 0 and exponent.q < 100:
        degree = int(exponent.q)
        root = fmpq(base.p.root(degree), base.q.root(degree))
        if integer_power(root, degree) == base:
            return integer_power(root, int(exponent.p))
    return finite(acb(base) ** acb(exponent))


def require_branch(context: Context, value: Scalar) -> None:
    """Refuse a value whose logarithm is in doubt; a generic one could lie on either side."""
    if not is_off_cut(value) and (context.generic or not (is_real(value) and is_nonzero(value))):
        raise UnsureError


def describe(value: Scalar) -> str:
    return str(value) if isinstance(value, fmpq) else value.str(20)
