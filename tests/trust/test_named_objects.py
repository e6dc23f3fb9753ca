"""Named objects at negative and edge arguments, against SymPy, through the verifier alone.

tests/verifier/test_prelude.py has the ordinary arguments.
"""

from itertools import product

import pytest
import sympy
import yaml
from sympy.polys.orthopolys import gegenbauer_poly, jacobi_poly

from prover.verifier import verify

INTEGERS = range(-3, 4)
TOPS = [*INTEGERS, "1/2", "-3/2", "a"]
DEGREES, ENDS = (0, 1, 2, 3), (-1, 0, 1, "I")
HALVES = ("-5/2", "-1/2", "1/2", "3/2")
ANGLES = ("0", "pi/2", "-pi/2", "pi", "-pi/4", "2*pi/3", "-7*pi/6")
VALUES = {
    "factorial": [[*INTEGERS, *HALVES]],
    "gamma": [[*INTEGERS, *HALVES]],
    "binomial": [TOPS, INTEGERS],
    "rf": [TOPS, INTEGERS],
    "ff": [TOPS, INTEGERS],
    "floor": [[*INTEGERS, *HALVES]],
    "ceiling": [HALVES],
    "sqrt": [[-8, -1, 0, "-1/4", "2*I", "-2*I"]],
    "exp": [[0, "I*pi", "-I*pi/2", "log(2)"]],
    "log": [[0, 1, -1, "I", "-I", -2, "1/2"]],
    "harmonic": [DEGREES, [-1, 0, 1, "1/2"]],
    "gegenbauer": [DEGREES, [-2, -1, 0, "1/2", "-3/2"], [-1, 0, "x"]],
    "assoc_laguerre": [DEGREES, [-3, -1, "-1/2"], [0, "x"]],
    "jacobi": [DEGREES, [0, "-1/2", 2], [0, "-1/2", "1/2"], [-1, 1, "x"]],
    **{f: [DEGREES, ENDS] for f in ("legendre", "chebyshevt", "chebyshevu", "hermite", "laguerre")},
    **{f: [ANGLES] for f in ("sin", "cos", "tan", "cot", "sec", "csc")},
    **{f: [[0, "I*pi", "I*pi/2", "-log(2)"]] for f in ("sinh", "cosh", "tanh")},
    **{f: [[-1, "-1/2", 0, 1]] for f in ("asin", "acos")},
    "atan": [[-1, 0, 1, "I", "-I", "-sqrt(3)"]],
    "asinh": [[-1, 0, 1, "I", "-I"]],
    "atanh": [[-1, 0, 1, "I"]],
    **{f: [[0]] for f in ("erf", "erfi", "Si", "airyai", "airybi", "elliptic_k", "elliptic_e")},
    **{f: [[-2, -1, 0, 1, "1/2"], [0]] for f in ("besselj", "besseli")},
    "polylog": [[-2, 0, 1, 2], [0]],
}
SERIES = [
    *[f"{f}({nu}, x)/sqrt(x)" for f in ("besselj", "besseli") for nu in HALVES[1:]],
    *["besselj(-1, -x)", "besseli(-3, I*x)", "polylog(-1, -x)", "elliptic_e(-x)", "acos(-x)"],
    *["cot(-x)", "csc(2*x)", "tan(pi/2 + x)", "log(-1 + x)", "sqrt(-1 + x)", "atan(1/x)"],
]


def polynomial(family):
    z = sympy.Dummy()
    return lambda n, *rest: family(int(n), *rest[:-1], z).subs(z, rest[-1])


# SymPy's shortcuts contradict its polynomials: it has gegenbauer(0, -1, x) = 0, for one.
POLYNOMIALS = {
    "gegenbauer": polynomial(gegenbauer_poly),
    "jacobi": polynomial(jacobi_poly),
}


def mistake(call, expected):
    """Why the verifier does not accept that the call has this value, if it does not."""
    data = {"format": 1, "name": "test", "definitions": []}
    if expected.has(sympy.zoo, sympy.oo, -sympy.oo, sympy.nan):
        data |= {"verdict": "undefined", "statement": f"{call} = 0", "counterexample": {"at": {}}}
    else:
        statement = f"{call} = {expected}".replace("**", "^")
        data |= {"verdict": "proved", "statement": statement, "proof": "normal form"}
    report = verify(yaml.safe_dump(data, width=10**6))
    return None if report.valid else f"{data['statement']}: {report.message}"


@pytest.mark.parametrize("name", VALUES)
def test_values(name):
    calls = [f"{name}({', '.join(map(str, row))})" for row in product(*VALUES[name])]
    values = {call: sympy.sympify(call, POLYNOMIALS) for call in calls}
    assert not [found for call in calls if (found := mistake(call, values[call]))]


@pytest.mark.parametrize("call", SERIES)
def test_series(call):
    x = sympy.Symbol("x", positive=True)
    series = sympy.expand(
        sympy.expand_func(sympy.sympify(call, {"x": x})).series(x, 0, 4).removeO()
    )
    for j in range(-1, 4):
        assert not mistake(f"coeff({call}, x, {j})", series.coeff(x, j))
