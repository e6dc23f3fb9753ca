"""How a sequence grows: the formal solutions of its recurrence, fitted to far terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import mpmath
import sympy

from prover.algebra.field import joined
from prover.toolkit.arguments import as_text, whole
from prover.toolkit.formulas import Unsettled
from prover.toolkit.growth.formal_solutions import Rate, Solution, approximate, rates, solutions
from prover.toolkit.operators import Operator
from prover.toolkit.sources import sequence_of
from prover.toolkit.sympy_bridge import to_sympy
from prover.toolkit.terms import terms

_PRECISION = 80  # digits
_SPARE_TERMS = 8  # of each series, for the fit alone
_LEAST_DIGITS, _MOST_DIGITS = 6, 15
_FAR, _FARTHEST = 1000, 100_000
_LEAD = 32  # bits
_DEEPEST = 30
_STRIDE = 101  # a prime, so that the points do not follow a period of the sequence


@dataclass(frozen=True)
class Growth:
    """`constant * n!^s * rho^n * exp(beta*sqrt(n)) * n^alpha * series`, in SymPy objects.

    The constant is a numerical estimate. The rest is exact.
    """

    constant: Any
    s: Any
    rho: Any
    beta: Any
    alpha: Any
    series: Any


@dataclass(frozen=True, repr=False)
class Asymptotics:
    """The sum of its parts, the largest first."""

    variable: Any
    parts: tuple[Growth, ...]

    @property
    def expression(self) -> Any:
        return sympy.Add(*(part.constant * sympy.Mul(*self._factors(part)) for part in self.parts))

    def _factors(self, part: Growth) -> list[Any]:
        n = self.variable
        exponentials = (
            sympy.factorial(n) ** part.s,
            part.rho**n,
            sympy.exp(part.beta * sympy.sqrt(n)),
        )
        return [factor for factor in (*exponentials, n**part.alpha, part.series) if factor != 1]

    def _written(self, factor: Any) -> str:
        if not factor.is_Add:
            return str(factor)
        terms = sorted(factor.as_ordered_terms(), key=lambda term: -self._exponent(term))
        return f"({joined(map(str, terms))})"

    def _exponent(self, term: Any) -> Any:
        return term.as_powers_dict().get(self.variable, 0)

    def __repr__(self) -> str:
        products, constants = [], []
        for i, part in enumerate(self.parts, 1):
            factors = [self._written(factor) for factor in self._factors(part)]
            products.append(" * ".join([f"C{i}", *factors]))
            constants.append(f"C{i} = {part.constant}")
        return f"{' + '.join(products)}\nnumerical estimate, not proved: {', '.join(constants)}"


def asymptotics(source: object, /, *, depth: int = 3) -> Asymptotics:
    """The fastest solutions that occur in a sequence, to `depth` powers of `1/n` each."""
    if (depth := whole(depth, "the depth", 1)) > _DEEPEST:
        raise ValueError(f"the depth must be at most {_DEEPEST}, not {depth}")
    sequence = sequence_of(source)
    operator, polys = sequence.operator, sequence.operator._polynomials
    values = {index: to_sympy(value) for index, value in sequence.values.items()}
    if operator.parameters or not all(value.is_number for value in values.values()):
        raise ValueError("growth depends on the parameters: give them values")
    n, first = sympy.Symbol(operator.variable), _FAR + max([0, *values])
    with mpmath.workdps(_PRECISION):
        term = _far_terms(operator, values)
        if not any(term(first + i) for i in range(operator.order)):
            raise ValueError("the sequence is 0 from some index on, and has no rate of growth")
        ranked = list(rates(polys))
        for place, rate in enumerate(ranked, 1):
            first = _overtaking(rate, ranked[place:], first, values.values())
            basis = [
                solution
                for rho, count in rate.roots.items()
                for solution in solutions(polys, rate.s, rho, count, depth + _SPARE_TERMS)
            ]
            if fitted := _fit(basis, term, first):
                return Asymptotics(n, tuple(_growth(*pair, n, depth) for pair in fitted))
    raise Unsettled(f"the terms near index {first} do not yet follow one rate of growth")


def _overtaking(rate: Rate, slower: Sequence[Rate], index: int, values: Iterable[Any]) -> int:
    """From here on, a solution at this rate shows beside the slower ones, if it occurs at all.

    Its constant may be tiny, but hardly by more than twice the digits of the values.
    """
    numbers = [number for value in values for number in value.atoms(sympy.Rational)]
    margin = _LEAD + 2 * max(((n.p * n.q).bit_length() for n in numbers), default=0)
    latest = index + _FARTHEST
    while any(rate.bits(index) - other.bits(index) < margin for other in slower):
        if (index := 2 * index) > latest:
            raise Unsettled(f"two rates of growth are not yet far apart at index {latest}")
    return index


def _numeric(number: Any) -> Any:
    return mpmath.mpc(*approximate(number, _PRECISION).as_real_imag())


def _far_terms(operator: Operator, values: Mapping[int, Any]) -> Callable[[int], Any]:
    """Exact for each irrational constant in the values, since rounding would wake other growth."""
    split = {index: value.expand().as_coefficients_dict() for index, value in values.items()}
    constants = {constant for parts in split.values() for constant in parts}

    @cache
    def term(index: int) -> Any:
        total = mpmath.mpc(0)
        for constant in constants:
            given = {i: as_text(parts[constant]) for i, parts in split.items()}
            (exact,) = terms(operator._polynomials, given, range(index, index + 1))
            total += _numeric(constant) * int(exact.p) / int(exact.q)
        return total

    return term


def _evaluator(solution: Solution) -> Callable[[int], Any]:
    s, rho, beta, alpha = map(_numeric, (solution.s, solution.rho, solution.beta, solution.alpha))
    series = [[_numeric(c) for c in poly.all_coeffs()] for poly in solution.series]

    def value(n: int) -> Any:
        log = mpmath.log(n)
        coefficients = [mpmath.polyval(poly, log) for poly in reversed(series)]
        tail = mpmath.polyval(coefficients, mpmath.exp(-log / solution.ramification))
        exponent = s * mpmath.loggamma(n + 1) + beta * mpmath.sqrt(n) + alpha * log
        return rho**n * mpmath.exp(exponent) * tail

    return value


def _fit(
    basis: Sequence[Solution], term: Callable[[int], Any], first: int
) -> list[tuple[Solution, Any]]:
    """The solutions that occur, largest first, with the digits on which two fits agree."""
    functions = [_evaluator(solution) for solution in basis]
    early, late = (_constants(functions, term, start) for start in (first, 2 * first))
    points = [2 * first + i for i in range(len(basis))]
    size = max(abs(term(n)) for n in points)
    found = []
    for solution, function, rough, constant in zip(basis, functions, early, late, strict=True):
        share = abs(constant * function(points[0]))
        error = abs(rough - constant) + abs(constant) / 10**_MOST_DIGITS / 2
        # A solution that does not occur gets noise for its constant.
        if share > size / 10 ** (_PRECISION // 2) and error * 10**_LEAST_DIGITS < abs(constant):
            found.append((solution, function, constant, error))
    misfit = max(abs(term(n) - sum(c * f(n) for _, f, c, _ in found)) for n in points)
    if misfit * 10**_LEAST_DIGITS >= size:
        return []
    found.sort(key=lambda entry: _rank(entry[0]), reverse=True)
    return [(solution, _rounded(constant, error)) for solution, _, constant, error in found]


def _rank(solution: Solution) -> tuple[float, ...]:
    beta, alpha, rho = (
        float(_numeric(x).real) for x in (solution.beta, solution.alpha, solution.rho)
    )
    return beta, alpha, solution.series[0].degree(), rho


def _constants(
    functions: Sequence[Callable[[int], Any]], term: Callable[[int], Any], start: int
) -> Iterator[Any]:
    points = [start + _STRIDE * i for i in range(len(functions))]
    scales = [function(start) for function in functions]
    rows = [[f(n) / scale for f, scale in zip(functions, scales, strict=True)] for n in points]
    matrix = mpmath.matrix([[entry / row[0] for entry in row] for row in rows])
    sides = mpmath.matrix([term(n) / row[0] for n, row in zip(points, rows, strict=True)])
    return (c / scale for c, scale in zip(mpmath.lu_solve(matrix, sides), scales, strict=True))


def _rounded(constant: Any, error: Any) -> Any:
    digits = int(mpmath.log10(abs(constant) / error))
    real, imaginary = (
        sympy.Float(part, digits) if abs(part) > error else 0
        for part in (constant.real, constant.imag)
    )
    return real + imaginary * sympy.I


def _growth(solution: Solution, constant: Any, n: Any, depth: int) -> Growth:
    q = solution.ramification
    series = sympy.Add(
        *(
            poly.as_expr(sympy.log(n)) * n ** sympy.Rational(-k, q)
            for k, poly in enumerate(solution.series[: q * depth])
        )
    )
    return Growth(constant, solution.s, solution.rho, solution.beta, solution.alpha, series)
