"""SymPy computes powers and named sequences of numbers at once, however long that takes."""

from typing import Any

import sympy

_MOST_BITS = 10**7
# The largest index at which each function is computed.
_BY_INDEX = {
    10**6: "fibonacci lucas",
    10**5: "factorial factorial2 gamma catalan subfactorial",
    10**4: "harmonic binomial rf ff",
    10**3: "legendre chebyshevt chebyshevu hermite laguerre assoc_laguerre gegenbauer jacobi",
}
_LARGEST = {name: index for index, names in _BY_INDEX.items() for name in names.split()}


def is_huge_power(base: Any, exponent: Any) -> bool:
    return bool(exponent.is_Rational and _bits(base) * abs(exponent) > _MOST_BITS)


def is_huge_call(name: str, arguments: list[Any]) -> bool:
    if name not in _LARGEST:
        return False
    index = arguments[1 if name in ("binomial", "rf", "ff") else 0]
    if name == "binomial" and not (arguments[0].is_number and index.is_Integer and index > 0):
        return False
    if name == "binomial" and arguments[0].is_Integer and arguments[0] >= 0:
        index = max(min(index, arguments[0] - index), sympy.S.Zero)
    return bool(index.is_Rational and abs(index) > _LARGEST[name])


def _bits(base: Any) -> Any:
    """Of the numeric factors, over which SymPy distributes a power."""
    bits = 0
    for factor in sympy.Mul.make_args(base):
        number, power = (factor, sympy.S.One) if factor.is_Rational else factor.as_base_exp()
        if number.is_Rational and power.is_Rational:
            bits += (max(abs(number.p), number.q) - 1).bit_length() * abs(power)
    return bits
