"""Sets of integer points cut out by linear inequalities, and integer roots of polynomials."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import gcd, lcm

from .algebra import Rational, ratio
from .failures import MAX_SHIFT, Split, limit

# The inequality `form >= 0`: a slope under each index's monomial, and the constant under 0.
Form = dict[int, int]
TARGET = -1


def tight(form: Mapping[int, Rational]) -> Form:
    """The inequality with coprime integer slopes that the same integer points satisfy."""
    scale = lcm(*[c.denominator for c in form.values()])
    slopes = {key: int(c * scale) for key, c in form.items() if key and c}
    divisor = gcd(*slopes.values()) or 1
    return {k: c // divisor for k, c in slopes.items()} | {0: form.get(0, 0) * scale // divisor}


def negated(form: Form) -> Form:
    return {key: -c for key, c in form.items()} | {0: -form[0] - 1}


def direction(form: Mapping[int, Rational]) -> tuple[tuple[int, Rational], ...]:
    return tuple(sorted([(key, c) for key, c in form.items() if key and c]))


def strongest(forms: Iterable[Form]) -> list[Form]:
    best: dict[object, Form] = {}
    for form in forms:
        key = direction(form)
        if (key or form[0] < 0) and (key not in best or form[0] < best[key][0]):
            best[key] = form
    return list(best.values())


def eliminate(forms: list[Form], key: int) -> list[Form]:
    """Consequences of the forms in which one index does not occur (Fourier and Motzkin)."""
    kept = [form for form in forms if key not in form]
    for lower in [form for form in forms if form.get(key, 0) > 0]:
        for upper in [form for form in forms if form.get(key, 0) < 0]:
            a, b = -upper[key], lower[key]
            kept.append(
                tight({k: a * lower.get(k, 0) + b * upper.get(k, 0) for k in lower | upper})
            )
    limit(len(kept), MAX_SHIFT, "the number of inequalities")
    return strongest(kept)


def project(forms: list[Form]) -> list[Form]:
    for key in sorted({key for form in forms for key in form if key > 0}, reverse=True):
        forms = eliminate(forms, key)
    return forms


class Region:
    """Every answer is implied by the inequalities; some that are implied may be missed."""

    def __init__(self, forms: Iterable[Mapping[int, Rational]] = ()) -> None:
        self.forms = strongest(map(tight, forms))
        self.lowest: dict[object, int | None] = {(): 0}

    def key(self) -> object:
        return tuple([(direction(form), form[0]) for form in self.forms])

    def where(self, *forms: Mapping[int, Rational]) -> Region:
        return Region([*self.forms, *forms])

    def is_empty(self) -> bool:
        return bool(project(self.forms))

    def minimum(self, form: Mapping[int, Rational]) -> Rational | None:
        """A lower bound of the form on the region, if one is found."""
        scale = lcm(*[c.denominator for key, c in form.items() if key])
        key = tuple([(k, int(c * scale)) for k, c in direction(form)])
        if key not in self.lowest:
            above = {k: -c for k, c in key} | {TARGET: 1, 0: 0}
            bounds = [-f[0] for f in project([*self.forms, above]) if TARGET in f]
            self.lowest[key] = max(bounds, default=None)
        lowest = self.lowest[key]
        return None if lowest is None else ratio(lowest, scale) + form.get(0, 0)

    def maximum(self, form: Mapping[int, Rational]) -> Rational | None:
        lowest = self.minimum({key: -c for key, c in form.items()})
        return None if lowest is None else -lowest

    def entails(self, form: Mapping[int, Rational]) -> bool:
        lowest = self.minimum(form)
        return lowest is not None and lowest >= 0

    def decide(self, inequality: Mapping[int, Rational]) -> bool:
        """Whether it holds at every point, or at none."""
        form = tight(inequality)
        if self.entails(form):
            return True
        if self.entails(negated(form)):
            return False
        raise Split(form)


def horner(coefficients: Sequence[int], point: int) -> int:
    value = 0
    for coefficient in reversed(coefficients):
        value = value * point + coefficient
    return value


def turning_points(coefficients: Sequence[int], bound: int) -> list[int]:
    """Integers from -bound to bound. Between two that are not adjacent lies no root."""
    if len(coefficients) == 1:
        return [-bound, bound]
    points = turning_points([i * c for i, c in enumerate(coefficients)][1:], bound)
    found = set(points)
    for low, high in pairwise(points):  # the polynomial is monotone here, or they are adjacent
        left, right = low, high
        if horner(coefficients, left) * horner(coefficients, right) < 0:
            rising = horner(coefficients, right) > 0
            while right - left > 1:
                middle = (left + right) // 2
                above = (horner(coefficients, middle) >= 0) == rising
                left, right = (left, middle) if above else (middle, right)
        found |= {left, right}
    return sorted(found)


def integer_roots(coefficients: Sequence[int]) -> list[int]:
    """Of a polynomial whose last, leading coefficient is not zero."""
    degree, lead = len(coefficients) - 1, abs(coefficients[-1]).bit_length()
    limit(degree, MAX_SHIFT, "the degree of a polynomial whose roots matter")
    # Fujiwara: a root is at most twice the largest |c[i]/c[degree]|^(1/(degree - i)).
    sizes = [
        (abs(c).bit_length() - lead + 1) // (degree - i) for i, c in enumerate(coefficients[:-1])
    ]
    bound = 4 << max([0, *sizes])
    return [p for p in turning_points(coefficients, bound) if horner(coefficients, p) == 0]


def rational_roots(coefficients: Sequence[int]) -> list[Rational]:
    lead, degree = coefficients[-1], len(coefficients) - 1
    monic = [c * lead ** (degree - i) // lead for i, c in enumerate(coefficients)]
    return sorted(ratio(root, lead) for root in integer_roots(monic))
