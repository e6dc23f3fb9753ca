"""Discs with rational centres and radii that contain given complex constants.

They can show that a constant is not zero, and on which side of a branch cut it lies.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from .algebra import Rational
from .failures import MAX_TERMS, Unable, limit

BITS = 400
UNIT = 1 << BITS


@dataclass(frozen=True)
class Disc:
    """All three numbers count units of `1/UNIT`. Each rounding adds 3 to the radius."""

    re: int
    im: int = 0
    radius: int = 0

    def size(self) -> int:
        return abs(self.re) + abs(self.im) + self.radius

    def excludes_zero(self) -> bool:
        return max(abs(self.re), abs(self.im)) > self.radius

    def __add__(self, other: Disc) -> Disc:
        return Disc(self.re + other.re, self.im + other.im, self.radius + other.radius)

    def __mul__(self, other: Disc) -> Disc:
        re = self.re * other.re - self.im * other.im
        im = self.re * other.im + self.im * other.re
        radius = self.size() * other.radius + other.size() * self.radius
        return Disc(re >> BITS, im >> BITS, (radius >> BITS) + 3)

    def __pow__(self, power: int) -> Disc:
        limit(abs(power), MAX_TERMS, "a power of a constant")
        base, result = self if power > 0 else self.inverse(), disc(1)
        for digit in f"{abs(power):b}":
            result = result * result * base if digit == "1" else result * result
        return result

    def inverse(self) -> Disc:
        if not self.excludes_zero():
            raise Unable("a constant is too close to 0")
        least, norm = max(abs(self.re), abs(self.im)) - self.radius, self.re**2 + self.im**2
        radius = self.radius * UNIT**2 // least**2 + 3
        return Disc(self.re * UNIT**2 // norm, -self.im * UNIT**2 // norm, radius)

    def exp(self) -> Disc:
        halvings = (self.size() >> BITS).bit_length() + 1
        limit(halvings, 17, "the number of bits in an exponent")
        small, result = self * disc(Fraction(1, 1 << halvings)), disc(1)
        for k in range(100, 0, -1):
            result = result * small * disc(Fraction(1, k)) + disc(1)
        result += Disc(0, 0, 1)  # the tail is below 1/100!, which is below 1/UNIT
        for _ in range(halvings):
            result *= result
        return result

    def log(self) -> Disc:
        """Turns the disc to the right half plane and scales it to near 1."""
        if abs(self.im) <= self.re:
            turns = 0
        elif abs(self.im) > self.radius:
            turns = (1 if abs(self.im) >= abs(self.re) else 2) * (1 if self.im > 0 else -1)
        else:
            raise Unable("a constant is too close to the branch cut")
        turned = self * Disc(0, UNIT) ** -turns if turns else self
        doublings = turned.re.bit_length() - BITS
        near_one = (turned * disc(Fraction(2) ** -doublings)).log_near_one()
        return near_one + disc(2).log_near_one() * disc(doublings) + quarter_turn() * disc(turns)

    def log_near_one(self) -> Disc:
        """Twice the series of atanh at `(z - 1)/(z + 1)`."""
        w = (self + disc(-1)) * (self + disc(1)).inverse()
        if 3 * w.size() > 2 * UNIT:
            raise Unable("a constant is not known closely enough")
        square, result = w * w, disc(0)
        for k in range(BITS, -1, -1):
            result = result * square + disc(Fraction(2, 2 * k + 1))
        return result * w + Disc(0, 0, 1)  # the tail is below (4/9)^BITS


def disc(value: Rational) -> Disc:
    return Disc(value.numerator * UNIT // value.denominator, 0, 1)


@cache
def quarter_turn() -> Disc:
    """`I*pi/2`, which is `2*log(1 + I) - log(2)`."""
    return Disc(UNIT, UNIT).log_near_one() * disc(2) + disc(2).log_near_one() * disc(-1)
