"""Direct evaluation by the rules of docs/language.md. It imports nothing from the product."""

import math
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache, partial, reduce
from typing import Any

import sympy
from sympy.polys import orthopolys

from trust.random_claims_syntax import Tree, parse
from trust.random_claims_values import (
    ORDER,
    POLE,
    Series,
    Undefined,
    Unsure,
    add,
    choose,
    chopped,
    divide,
    exact,
    inexact,
    mp,
    multiply,
    power,
    series,
    subtract,
    whole,
)

Names = dict[str, Any]
HALF = Fraction(1, 2)
X = Series({1: Fraction(1)})
# Parameters get values that no small coincidence can make special.
CONSTANTS = {"a": Fraction(37, 101), "b": Fraction(211, 103), "pi": +mp.pi, "I": mp.mpc(0, 1)}
FIRST_TERM = {"fibonacci": -math.inf, "lucas": -math.inf, "factorial2": -1} | dict.fromkeys(
    (
        "catalan",
        "harmonic",
        "subfactorial",
        "legendre",
        "chebyshevt",
        "chebyshevu",
        "hermite",
        "laguerre",
        "assoc_laguerre",
        "gegenbauer",
        "jacobi",
    ),
    0,
)
FORMULAS = {
    "sqrt": "z^(1/2)",
    "tan": "sin(z)/cos(z)",
    "cot": "cos(z)/sin(z)",
    "sec": "1/cos(z)",
    "csc": "1/sin(z)",
    "tanh": "sinh(z)/cosh(z)",
    "acos": "pi/2 - asin(z)",
    "elliptic_k": "pi/2*hyper([1/2, 1/2], [1], z)",
    "elliptic_e": "pi/2*hyper([-1/2, 1/2], [1], z)",
    "sin": "z*hyper([], [3/2], -z^2/4)",
    "cos": "hyper([], [1/2], -z^2/4)",
    "sinh": "z*hyper([], [3/2], z^2/4)",
    "cosh": "hyper([], [1/2], z^2/4)",
    "asin": "z*hyper([1/2, 1/2], [3/2], z^2)",
    "asinh": "z*hyper([1/2, 1/2], [3/2], -z^2)",
    "atan": "z*hyper([1/2, 1], [3/2], -z^2)",
    "atanh": "z*hyper([1/2, 1], [3/2], z^2)",
    "erf": "2*z/sqrt(pi)*hyper([1/2], [3/2], -z^2)",
    "erfi": "2*z/sqrt(pi)*hyper([1/2], [3/2], z^2)",
    "Si": "z*hyper([1/2], [3/2, 3/2], -z^2/4)",
}


def product(factors: Iterable[Any]) -> Any:
    return reduce(multiply, factors, Fraction(1))


def total(terms: Iterable[Any]) -> Any:
    return reduce(add, terms, Fraction(0))


def gamma(z: Any) -> Any:
    if whole(z):
        return Fraction(math.factorial(int(z) - 1)) if z > 0 else POLE
    return mp.gamma(inexact(z))


def rising(a: Any, k: Any) -> Any:
    if k < 0:
        return divide(1, rising(add(a, k), -k))
    return product(add(a, j) for j in range(int(k)))


def binomial(a: Any, k: Any) -> Any:
    if whole(k):
        return choose(a, int(k))
    return divide(gamma(a + 1), multiply(gamma(k + 1), gamma(a - k + 1)))


def hyper(upper: list[Any], lower: list[Any], z: Any) -> Any:
    def taylor(j: int) -> Any:
        below = product(rising(c, j) for c in [*lower, 1])
        return divide(product(rising(c, j) for c in upper), below)

    if ends := [int(-c) for c in upper if whole(c) and c <= 0]:
        return total(multiply(taylor(j), power(z, j)) for j in range(min(ends) + 1))
    if any(whole(c) and c <= 0 for c in lower):
        raise Undefined
    return series(z).into(taylor)


def exp(z: Any) -> Any:
    if not isinstance(z, Series):
        return Fraction(1) if z == 0 else chopped(mp.exp(inexact(z)))
    return multiply(exp(z.at(0)), hyper([], [], subtract(z, z.at(0))))


def log(z: Any) -> Any:
    if z == 0 or (isinstance(z, Series) and z.lowest != 0):
        raise Undefined
    if not isinstance(z, Series):
        return chopped(mp.log(inexact(z)))
    return subtract(log(z.at(0)), polylog(1, subtract(1, divide(z, z.at(0)))))


def polylog(s: Any, z: Any) -> Any:
    return series(z).into(lambda j: power(j, -s) if j else 0)


def bessel(sign: int, nu: Any, z: Any) -> Any:
    def taylor(j: int) -> Any:
        return divide(Fraction(sign, 4) ** j / math.factorial(j), gamma(nu + j + 1))

    return multiply(power(divide(z, 2), nu), series(power(z, 2)).into(taylor))


@cache
def named_term(name: str, *arguments: Any) -> Fraction:
    if arguments[0] < FIRST_TERM[name]:
        raise Undefined
    if not all(map(exact, arguments)):
        raise Unsure
    n, *rest = map(sympy.Rational, arguments)
    if name in ("gegenbauer", "jacobi"):  # SymPy's shortcuts for special parameters are wrong
        value = getattr(orthopolys, f"{name}_poly")(int(n), *rest[:-1], sympy.Symbol("x"))
        value = value.subs("x", rest[-1])
    else:
        value = getattr(sympy, name)(n, *rest)
    if not value.is_Rational:
        raise Unsure
    return Fraction(int(value.p), int(value.q))


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": add,
    "-": subtract,
    "*": multiply,
    "/": divide,
    "^": power,
    "list": lambda *items: list(items),
    "floor": math.floor,
    "ceiling": math.ceil,
    "factorial": lambda z: gamma(z + 1),
    "gamma": gamma,
    "binomial": binomial,
    "rf": rising,
    "ff": lambda a, k: (
        product(a - j for j in range(int(k))) if k >= 0 else divide(1, rising(a + 1, -k))
    ),
    "hyper": hyper,
    "exp": exp,
    "log": log,
    "polylog": polylog,
    "besselj": partial(bessel, -1),
    "besseli": partial(bessel, 1),
    **{name: partial(named_term, name) for name in FIRST_TERM},
}


class Reference:
    """Evaluates trees under some definitions.

    A `sequence` has its highest shift as the last factor of its left side, and a `function`
    has its highest derivative alone there.
    """

    def __init__(self, definitions: Iterable[str] = ()) -> None:
        self.operations = dict(OPERATIONS)
        self.lets: dict[str, list[Tree]] = {}
        for line in definitions:
            keyword, text = line.split(" ", 1)
            head, *parts = parse(text.replace(":", ","))
            if keyword == "let":
                self.lets[head[0]] = [head, *parts]
            else:
                getattr(self, keyword)(head[0], *parts)

    def sequence(self, name: str, left: Tree, right: Tree, *given: Tree) -> None:
        known = {
            self.value(at[1], {}): self.value(v, {})
            for at, v in zip(given[::2], given[1::2], strict=True)
        }
        start, shift = min(known), self.value(left[2][1], {"n": 0})

        def term(index: Any) -> Any:
            if index < start:
                raise Undefined
            if index not in known:
                at = {"n": index - shift}
                known[index] = divide(self.value(right, at), self.value(left[1], at))
            return known[index]

        self.operations[name] = term

    def function(self, name: str, left: Tree, right: Tree, *given: Tree) -> None:
        """By Picard's iteration, which gains a term each time."""
        values = [self.value(v, {}) for v in given[1::2]]
        known = Series({0: values[0]}, 1)
        self.operations[name] = lambda z: series(z).into(lambda j: known.terms.get(j, 0))
        for order in range(1, ORDER + 1):
            self.operations[name + "'"] = lambda _, known=known: known.derivative()
            step = series(self.value(right, {"x": Series({1: 1}, order + 1)}))
            for value in reversed(values[: left[0].count("'")]):
                step = add(step.integral(), value)
            known = Series(step.terms, order + 1)

    def value(self, tree: Tree, names: Names) -> Any:
        head, *parts = tree
        if head == "number":
            return Fraction(parts[0])
        if head == "name":
            return names[parts[0]] if parts[0] in names else CONSTANTS[parts[0]]
        if head in ("sum", "product", "integral", "coeff", "diff"):
            return self.bound(head, parts[0], parts[1][1], parts[2:], names)
        arguments = [self.value(part, names) for part in parts]
        if head in self.lets:
            signature, body = self.lets[head]
            return self.value(
                body, names | {p[1]: v for p, v in zip(signature[1:], arguments, strict=True)}
            )
        if head in FORMULAS:
            if head != "sqrt" and not isinstance(arguments[0], Series):
                return chopped(getattr(mp, head)(inexact(arguments[0])))
            return self.value(parse(FORMULAS[head])[0], {"z": arguments[0]})
        if head not in self.operations:
            raise Unsure
        return self.operations[head](*arguments)

    def bound(self, head: str, body: Tree, variable: str, rest: list[Tree], names: Names) -> Any:
        def at(value: Any) -> Any:
            return self.value(body, names | {variable: value})

        if rest[-1:] == [("name", "inf")]:  # the term at k must start no lower than x^k
            terms = map(at, range(int(self.value(rest[0], names)), ORDER))
            return add(total(terms), Series({}))
        ends = [self.value(part, names) for part in rest]
        if head == "coeff":
            return series(at(X)).at(ends[0])
        if head == "diff":
            result = series(at(X))
            for _ in range(int(ends[0]) if ends else 1):
                result = result.derivative()
            return result
        if head == "integral":
            result = series(at(X)).integral()
            if ends[1] is X:
                return result
            parts = (multiply(c, power(ends[1], e)) for e, c in result.terms.items())
            return add(total(parts), Series({}, min(result.order, ORDER)))
        terms = map(at, range(int(ends[0]), int(ends[1]) + 1))
        return total(terms) if head == "sum" else product(terms)
