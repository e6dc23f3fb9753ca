"""How time and certificate size grow along families of claims."""

from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from math import comb

from benchmarks import ours
from benchmarks.drivers.problems import power_sums
from benchmarks.tables import Targets, heading, table
from prover import toolkit


def power(p: int) -> str:
    (guess,) = toolkit.guess(power_sums(p, 40 + 4 * p * p), "recurrence", inhomogeneous=False)
    assert guess.operator is not None
    left = " + ".join(f"({c})*S(n + {i})" for i, c in enumerate(guess.operator.coefficients))
    return f"let S(n) = sum(binomial(n, k)^{p}, k = 0..n)\nidentity power: {left} = 0 for n >= 0"


def multiple(m: int) -> str:
    """`fibonacci(m*n)` as a polynomial in `fibonacci(n)`, for odd `m`."""
    right = " + ".join(
        f"{m * comb(m - j, j) // (m - j) * 5 ** (m // 2 - j)}{'*(-1)^n' * (j % 2)}"
        f"*fibonacci(n)^{m - 2 * j}"
        for j in range(m // 2 + 1)
    )
    return f"identity multiple: fibonacci({m}*n) = {right} for n >= 0"


def parameters(count: int) -> str:
    total = " + ".join(f"a{i}" for i in range(count))
    left = f"sum(binomial(n, k)*binomial({total}, k), k = 0..n)"
    return f"identity parameters: {left} = binomial(n + {total}, n) for n >= 0"


def initial_values(count: int) -> str:
    """The leading coefficient vanishes at `count`, so induction cannot start before it."""
    equation = f"(n - {count})*a(n + 1) = 2*(n - {count - 1})*a(n)"
    return (
        f"sequence a(n): {equation}, a(0) = -{count}, a({count + 1}) = 2^{count + 1}\n"
        f"identity late: a(n) = (n - {count})*2^n for n >= 0"
    )


FAMILIES: dict[str, tuple[str, str, Callable[[int], str], Sequence[int]]] = {
    "power": ("The recurrence of `sum(binomial(n, k)^p, k = 0..n)`", "p", power, range(2, 13)),
    "multiple": ("`fibonacci(m*n)` in powers of `fibonacci(n)`", "m", multiple, (3, 5, 11, 21, 31)),
    "parameters": (
        "Vandermonde's identity with a sum of parameters",
        "parameters",
        parameters,
        (1, 2, 4, 8, 16),
    ),
    "values": (
        "A recurrence with a late singular index",
        "initial values",
        initial_values,
        (10, 100, 1000),
    ),
}


def rows(
    claim: Callable[[int], str], sizes: Sequence[int], options: Namespace
) -> Iterator[list[object]]:
    """Up to the first size that fails."""
    for size in sizes:
        result = ours.once("prove", claim(size), options.limit)
        yield [f"{size:,}", result, "–" if result.size is None else f"{result.size:,}"]
        if result.failure:
            return


def run(options: Namespace, _targets: Targets) -> None:
    for name, (title, column, claim, sizes) in FAMILIES.items():
        if name in (options.only or FAMILIES):
            heading(title)
            table([column, "CPU ms", "certificate bytes"], rows(claim, sizes, options))
