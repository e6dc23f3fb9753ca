"""What the peers are given in place of the claims of speed.id. It imports nothing of ours."""

from collections.abc import Callable
from functools import partial
from math import comb
from typing import Any, NamedTuple

GUESSED = 8, 400  # the power of the binomials, and the number of terms
FAR_INDEX = 100_000


class Summand(NamedTuple):
    """A term in `n` and `k`: for Maxima, and by its quotients under a shift of each."""

    maxima: str
    ratios: Callable[..., tuple[Any, Any]]
    parameters: str = ""


def _power(p: int, n: Any, k: Any) -> tuple[Any, Any]:
    return ((n + 1) / (n + 1 - k)) ** p, ((n - k) / (k + 1)) ** p


SUMMANDS = {
    **{f"z{p}": Summand(f"binomial(n,k)^{p}", partial(_power, p)) for p in range(2, 8)},
    "apery": Summand(
        "binomial(n,k)^2*binomial(n+k,k)^2",
        lambda n, k: (
            ((n + k + 1) / (n + 1 - k)) ** 2,
            ((n - k) * (n + k + 1)) ** 2 / (k + 1) ** 4,
        ),
    ),
    "dixon": Summand(
        "(-1)^k*binomial(n+b,n+k)*binomial(n+c,c+k)*binomial(b+c,b+k)",
        lambda n, k, b, c: (
            (n + b + 1) * (n + c + 1) / ((n + k + 1) * (n + 1 - k)),
            -(b - k) * (n - k) * (c - k) / ((n + k + 1) * (c + k + 1) * (b + k + 1)),
        ),
        "bc",
    ),
    # The factors that are free of both n and k are left out.
    "saalschuetz": Summand(
        "(a+k-1)!*(b+k-1)!*n!*(n+c-a-b-k-1)!/(k!*(c+k-1)!*(n-k)!*(n+c-a-b-1)!)",
        lambda n, k, a, b, c: (
            (n + 1) * (n + c - a - b - k) / ((n + 1 - k) * (n + c - a - b)),
            (a + k) * (b + k) * (k - n) / ((k + 1) * (c + k) * (1 + a + b - c - n + k)),
        ),
        "abc",
    ),
}


def series(
    plain: tuple[Any, ...],
    generic: tuple[Any, ...],
    times: Callable[..., Any],
    plus: Callable[..., Any],
    derivative: Callable[[Any], Any],
) -> dict[str, Callable[[], object]]:
    """The closure steps of d1 to d4. `plain` is `(D, x)` and `generic` is `(D, x, a, b, c)`."""
    D, x = plain
    sine, one, square = D**2 + 1, D, x * D - 2
    j0, j1 = x * D**2 + D + x, x**2 * D**2 + x * D + (x**2 - 1)

    def lommel() -> Any:
        first = times(j0, j0)
        return plus(derivative(times(square, plus(first, times(j1, j1)))), times(x * D - 1, first))

    G, z, a, b, c = generic
    theta = z * G

    def gauss(a: Any, b: Any, c: Any) -> Any:
        return z * (1 - z) * G**2 + (c - (a + b + 1) * z) * G - a * b

    half = 2 * z * (1 - z) * G**2 + (2 * a + 2 * b + 1 - 2 * (a + b + 1) * z) * G - 2 * a * b
    lower = G * (theta + (2 * a + 2 * b - 1)) * (2 * theta + (2 * a + 2 * b - 1))
    clausen = lower - 2 * (theta + 2 * a) * (theta + 2 * b) * (theta + (a + b))
    left, power, right = gauss(a, b, c), (1 - z) * G + (c - a - b), gauss(c - a, c - b, c)
    return {
        "d1": lambda: plus(times(sine, sine), times(sine, sine), one),
        "d2": lambda: plus(times(half, half), clausen),
        "d3": lambda: plus(left, times(power, right)),
        "d4": lommel,
    }


def power_sums(power: int, count: int) -> list[int]:
    return [sum(comb(n, k) ** power for k in range(n + 1)) for n in range(count)]
