"""SymPy: the operators of the series claims. It has no closure for sequences, nor telescopers."""

import operator
from functools import reduce
from typing import Any

import sympy
from sympy.holonomic import DifferentialOperators, HolonomicFunction

from benchmarks.drivers import problems
from benchmarks.drivers.timing import serve

x, a, b, c = sympy.symbols("x a b c")


def derivation(ground: Any) -> Any:
    return DifferentialOperators(ground.old_poly_ring(x), "Dx")[1]


def times(*operators: Any) -> Any:
    return reduce(operator.mul, (HolonomicFunction(each, x) for each in operators)).annihilator


def plus(*operators: Any) -> Any:
    return reduce(operator.add, (HolonomicFunction(each, x) for each in operators)).annihilator


def derivative(annihilator: Any) -> Any:
    return HolonomicFunction(annihilator, x).diff().annihilator


if __name__ == "__main__":
    plain, generic = (derivation(sympy.QQ), x), (derivation(sympy.QQ[a, b, c]), x, a, b, c)
    serve(problems.series(plain, generic, times, plus, derivative))
