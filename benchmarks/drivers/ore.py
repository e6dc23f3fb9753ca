"""ore_algebra: the operator of each claim from those of its primitives, guessing, a far term."""

from functools import partial, reduce
from importlib import import_module
from typing import Any

from benchmarks.drivers import problems
from benchmarks.drivers.timing import Task, serve

try:
    sage = import_module("sage.all")
except ImportError:
    sage = import_module("sage.all__sagemath_symbolics")
ore = import_module("ore_algebra")


def algebra(generator: str, parameters: str = "", numbers: Any = sage.ZZ) -> tuple[Any, ...]:
    """The operator, its variable and the parameters."""
    ground = sage.PolynomialRing(numbers, parameters) if parameters else numbers
    ring = sage.PolynomialRing(ground, generator[1:])
    symbols = ground.gens() if parameters else ()
    return ore.OreAlgebra(ring, generator).gen(), ring.gen(), *symbols


def times(*operators: Any) -> Any:
    return reduce(lambda left, right: left.symmetric_product(right), operators)


def plus(*operators: Any) -> Any:
    return reduce(lambda left, right: left.lclm(right), operators)


def numeric_sequences() -> dict[str, Task]:
    S, n = algebra("Sn")
    fibonacci, sign = S**2 - S - 1, S + 1
    harmonic = (n + 2) * S**2 - (2 * n + 3) * S + (n + 1)

    def s2() -> Any:
        square = harmonic.symmetric_power(2)
        return plus(
            square.annihilator_of_sum(),
            times((n + 1) * S - (n + 2), square),
            times((2 * n + 1) * S - (2 * n + 3), harmonic),
            n * S - (n + 1),
        )

    return {
        # Shifts of the Fibonacci numbers have the same operator.
        "s1": lambda: plus(times(fibonacci, fibonacci), fibonacci.symmetric_power(2), sign),
        "s2": s2,
        "s4": lambda: plus(
            fibonacci.annihilator_of_composition(5 * n),
            fibonacci.symmetric_power(5),
            times(sign, fibonacci.symmetric_power(3)),
            fibonacci,
        ),
    }


def kernels() -> dict[str, Task]:
    S, n, x, y = algebra("Sn", "x,y", sage.QQ)  # over the integers, s3 raises a TypeError

    def legendre(m: Any, z: Any) -> Any:
        return (m + 2) * S**2 - (2 * m + 3) * z * S + (m + 1)

    def hermite(m: Any, z: Any) -> Any:
        return S**2 - 2 * z * S + 2 * (m + 1)

    def kernel(family: Any, weight: Any, factor: Any) -> Any:
        left = times(family(n, x), family(n, y), weight).annihilator_of_sum()
        right = plus(times(family(n + 1, x), family(n, y)), times(family(n, x), family(n + 1, y)))
        return plus(left, times(right, factor))

    odd, successor, norm = (2 * n + 1) * S - (2 * n + 3), (n + 1) * S - (n + 2), 2 * (n + 1) * S - 1
    return {
        "s3": partial(kernel, legendre, odd, successor),
        "s5": partial(kernel, hermite, norm, norm),
    }


def series() -> dict[str, Task]:
    D, x = algebra("Dx")
    return problems.series(
        (D, x), algebra("Dx", "a,b,c"), times, plus, lambda f: f.annihilator_of_associate(D)
    )


def telescoping(ratios: Any, parameters: str) -> Task:
    ring = sage.PolynomialRing(sage.ZZ, ["n", "k", *parameters])
    operators = ore.OreAlgebra(ring, "Sn", "Sk")
    shifts = operators.gens()
    generators = [
        ratio.denominator() * shift - ratio.numerator()
        for ratio, shift in zip(ratios(*ring.gens()), shifts, strict=True)
    ]
    return lambda: operators.ideal(generators).ct(shifts[1] - 1)


def sums() -> dict[str, Task]:
    return {name: telescoping(s.ratios, s.parameters) for name, s in problems.SUMMANDS.items()}


def tools() -> dict[str, Task]:
    S, n = algebra("Sn")
    terms = [sage.ZZ(term) for term in problems.power_sums(*problems.GUESSED)]
    motzkin = (n + 4) * S**2 - (2 * n + 5) * S - 3 * (n + 1)

    def far() -> Any:
        matrix, divisor = motzkin.forward_matrix_bsplit(problems.FAR_INDEX)
        return (matrix[0, 0] + matrix[0, 1]) // divisor

    return {"guess": lambda: ore.guess(terms, S.parent()), "far": far}


if __name__ == "__main__":
    serve(numeric_sequences() | kernels() | series() | sums() | tools())
