"""Sets of integer points cut out by linear inequalities, and integer roots of polynomials."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from math import gcd, lcm

from .algebra import Rational, Slopes, ratio
from .failures import MAX_SHIFT, MEMO, Split, limit

# The inequality `form >= 0`: a slope under each index's monomial, and the constant under 0.
Form = dict[int, int]
Whole = tuple[tuple[int, int], ...]  # slopes that are integers
Edge = tuple[Whole, int]  # the same inequality, in a shape that can be looked up
Key = tuple[Edge, ...]  # of a region
TARGET = -1


def edge_of(form: Mapping[int, Rational]) -> Edge:
    """The inequality with coprime integer slopes that the same integer points satisfy."""
    slopes, scale = coprime(direction(form))
    return slopes, form.get(0, 0) * scale // 1


def tight(form: Mapping[int, Rational]) -> Form:
    slopes, constant = edge_of(form)
    return {**dict(slopes), 0: constant}


@lru_cache(MEMO)
def coprime(slopes: Slopes) -> tuple[Whole, Rational]:
    """Their multiple that is integral and has no common factor, and the positive multiplier."""
    below = lcm(*[c.denominator for _, c in slopes])
    scale = ratio(below, gcd(*[int(c * below) for _, c in slopes]) or 1)
    return tuple([(key, int(c * scale)) for key, c in slopes]), scale


def negated(form: Form) -> Form:
    return {key: -c for key, c in form.items()} | {0: -form[0] - 1}


def direction(form: Mapping[int, Rational]) -> Slopes:
    return tuple(sorted(filter(all, form.items())))  # those whose key and slope are not 0


def tightest(edges: Iterable[Edge]) -> Key:
    """The strongest in each direction, without those that hold everywhere."""
    best: dict[Whole, int] = {}
    for slopes, constant in edges:
        if (slopes or constant < 0) and (slopes not in best or constant < best[slopes]):
            best[slopes] = constant
    return tuple(best.items())


def forms_of(region: Key) -> list[Form]:
    return [{**dict(slopes), 0: constant} for slopes, constant in region]


def strongest(forms: Iterable[Form]) -> list[Form]:
    return Region(forms).forms


def eliminate(forms: list[Form], key: int) -> list[Form]:
    """Consequences of the forms in which one index does not occur (Fourier and Motzkin)."""
    kept = [form for form in forms if key not in form]
    for lower in [form for form in forms if form.get(key, 0) > 0]:
        for upper in [form for form in forms if form.get(key, 0) < 0]:
            a, b = -upper[key], lower[key]
            kept.append({k: a * lower.get(k, 0) + b * upper.get(k, 0) for k in lower | upper})
    limit(len(kept), MAX_SHIFT, "the number of inequalities")
    return strongest(kept)


def project(forms: list[Form]) -> list[Form]:
    for key in sorted({key for form in forms for key in form if key > 0}, reverse=True):
        forms = eliminate(forms, key)
    return forms


@lru_cache(MEMO)
def contradictory(region: Key) -> bool:
    return bool(project(forms_of(region)))


@lru_cache(MEMO)
def lowest(region: Key, slopes: Slopes) -> Rational | None:
    whole, scale = coprime(slopes)
    above = {k: -c for k, c in whole} | {TARGET: 1, 0: 0}
    bounds = [-f[0] for f in project([*forms_of(region), above]) if TARGET in f]
    return ratio(max(bounds), scale) if bounds else None


class Region:
    """Every answer is implied by the inequalities; some that are implied may be missed."""

    def __init__(self, forms: Iterable[Mapping[int, Rational]] = ()) -> None:
        self.key = tightest(map(edge_of, forms))
        self.forms = forms_of(self.key)

    def where(self, *forms: Mapping[int, Rational]) -> Region:
        return Region([*self.forms, *forms])

    def is_empty(self) -> bool:
        return contradictory(self.key)

    def minimum(self, form: Mapping[int, Rational]) -> Rational | None:
        """A lower bound of the form on the region, if one is found."""
        slopes = direction(form)
        bound = lowest(self.key, slopes) if slopes else 0
        return None if bound is None else bound + form.get(0, 0)

    def maximum(self, form: Mapping[int, Rational]) -> Rational | None:
        bound = self.minimum({key: -c for key, c in form.items()})
        return None if bound is None else -bound

    def entails(self, form: Mapping[int, Rational]) -> bool:
        bound = self.minimum(form)
        return bound is not None and bound >= 0

    def decide(self, slopes: Slopes, constant: Rational) -> bool:
        """Whether a form that has a slope is `>= 0` at every point, or at none."""
        for edge, least in self.key:  # the commonest case needs no elimination
            if edge == slopes and constant >= least:
                return True
        if (bound := lowest(self.key, slopes)) is not None and bound + constant >= 0:
            return True
        form = tight(dict(((0, constant), *slopes)))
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
