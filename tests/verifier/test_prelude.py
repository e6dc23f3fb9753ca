"""The prelude is trusted, so each line of it is checked here against SymPy or mpmath.

The lines are read by Python's `eval` on mpmath's functions, not by the verifier's parser.
"""

import re
from itertools import product
from pathlib import Path

import mpmath
import pytest
import sympy

import prover.verifier

TEXT = re.sub(r"#.*", "", (Path(prover.verifier.__file__).parent / "prelude.txt").read_text())
LINES = [" ".join(line.split()) for line in re.findall(r"^\w.*(?:\n .*)*", TEXT, re.MULTILINE)]
ENTRY = re.compile(r"(\w+) (\w+)\((.*?)\): (.*?)(?: for (.*))?")


def spelled(expression):
    return str(expression).replace("**", "^")


# What the verifier computes, against SymPy.

SEQUENCES = {
    "fibonacci({})": -6,
    "lucas({})": -6,
    "catalan({})": 0,
    "harmonic({})": 0,
    "harmonic({}, 3)": 0,
    "harmonic({}, -2)": 0,
    "subfactorial({})": 0,
    "factorial2({})": -1,
    "legendre({}, x)": 0,
    "chebyshevt({}, x)": 0,
    "chebyshevu({}, x)": 0,
    "hermite({}, x)": 0,
    "laguerre({}, x)": 0,
    "assoc_laguerre({}, a, x)": 0,
    "assoc_laguerre({}, -2, x)": 0,
    "gegenbauer({}, a, x)": 0,
    "jacobi({}, 1/3, 2, x)": 0,
    "ff(a, {})": -3,
    "ceiling({}/3)": -4,
}


@pytest.mark.parametrize(("call", "start"), SEQUENCES.items())
def test_terms(accepts, call, start):
    for n in range(start, 7):
        accepts(f"{call.format(n)} = {spelled(sympy.sympify(call.format(n)))}")


@pytest.mark.parametrize("call", [call for call, start in SEQUENCES.items() if start in (0, -1)])
def test_no_term_before_the_start(accepts, call):
    claim = f"{call.format(SEQUENCES[call] - 1)} = 0"
    accepts(claim, None, verdict="undefined", counterexample={"at": {}})


def test_jacobi_with_generic_and_degenerate_parameters(accepts):
    accepts(f"jacobi(2, a, b, x) = {spelled(sympy.sympify('jacobi(2, a, b, x)'))}")
    for n in range(2, 6):  # SymPy divides by 0 here
        reduced = spelled(sympy.sympify(f"(x^2 - 1)*jacobi({n - 2}, 1, 1, x)/4"))
        accepts(f"jacobi({n}, -1, -1, x) = {reduced}")


SERIES = [
    *[f"{f}(x)" for f in ("exp", "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh")],
    *[f"{f}(x)" for f in ("asin", "acos", "atan", "asinh", "atanh", "erf", "erfi", "Si")],
    *[f"{f}(x)" for f in ("elliptic_k", "elliptic_e")],
    *[f"{f}({nu}, x)" for f in ("besselj", "besseli") for nu in (-3, -2, 0, 1, 4)],
    *[f"polylog({s}, x)" for s in (-2, 0, 1, 2, 3)],
    "sqrt(1 + x)",
    "log(2 + x)",
    "hyper([1/2, 2/3], [5/4], x)",
    "hyper([], [1/3], x)",
    "hyper([-3, 2], [1/2], x)",
]


@pytest.mark.parametrize("call", SERIES)
def test_series(accepts, call):
    x = sympy.Symbol("x")
    series = sympy.expand(sympy.sympify(call).series(x, 0, 6).removeO())
    for j in range(-1, 6):
        accepts(f"coeff({call}, x, {j}) = {spelled(series.coeff(x, j))}")


@pytest.mark.parametrize("title", ["airyai", "airybi"])
def test_airy_series(accepts, title):
    for j in range(7):
        derivative = sympy.sympify(f"{title}(x)").diff("x", j).subs("x", 0)
        accepts(f"{j}!*coeff({title}(x), x, {j}) = {spelled(derivative)}")


@pytest.mark.parametrize("call", ["asin(1/2)", "acos(-1)", "atan(sqrt(3))", "tan(pi/3)", "sec(pi)"])
def test_special_values(accepts, call):
    accepts(f"{call} = {spelled(sympy.sympify(call))}")


def test_bessel_functions_of_high_order_differ(accepts, rejects):
    claim = "besselj(30, x) = besseli(30, x) near x = 0"
    rejects("the left side is", claim)
    term = "1/(2^32*31!)"
    point = {"at": {}, "exponents": [32], "left": f"-{term}", "right": term}
    accepts(claim, None, verdict="refuted", counterexample=point)


@pytest.mark.parametrize(
    "statement",
    [
        "besselj(nu - 1, x) + besselj(nu + 1, x) = 2*nu*besselj(nu, x)/x near x = 0",
        "besseli(nu - 1, x) - besseli(nu + 1, x) = 2*nu*besseli(nu, x)/x near x = 0",
        "diff(besselj(0, x), x) = -besselj(1, x) near x = 0",
        "x*diff(polylog(3, x), x) = polylog(2, x) near x = 0",
        "jacobi(n, a, b - 1, x) - jacobi(n, a - 1, b, x) = jacobi(n - 1, a, b, x) for n >= 1",
        "diff(hermite(n, x), x) = 2*n*hermite(n - 1, x) for n >= 1",
    ],
)
def test_rules_are_applied(accepts, statement):
    accepts(statement)


# What prelude.txt says, against mpmath.


def whole(function):
    return lambda n, *rest: mpmath.mpf(function(int(n), *rest))


REFERENCE = {
    **{title: getattr(mpmath, title) for title in dir(mpmath) if title.islower()},
    "I": mpmath.j,
    "loose_log": mpmath.log,
    "Si": mpmath.si,
    "ceiling": mpmath.ceil,
    "fibonacci": whole(lambda n: int(sympy.fibonacci(n))),
    "lucas": whole(lambda n: int(sympy.lucas(n))),
    "catalan": whole(lambda n: int(sympy.catalan(n))),
    "subfactorial": whole(lambda n: int(sympy.subfactorial(n))),
    "factorial2": mpmath.fac2,
    "harmonic": whole(lambda n, r=1: mpmath.fsum(mpmath.mpf(k) ** -r for k in range(1, n + 1))),
    "chebyshevt": mpmath.chebyt,
    "chebyshevu": mpmath.chebyu,
    "laguerre": lambda n, x: mpmath.laguerre(n, 0, x),
    "assoc_laguerre": mpmath.laguerre,
    "elliptic_k": mpmath.ellipk,
    "elliptic_e": mpmath.ellipe,
    "bessel_clifford": lambda x, nu: (
        mpmath.besseli(nu, 2 * mpmath.sqrt(x)) / mpmath.sqrt(x) ** nu
        if abs(x) > 0.001
        else mpmath.hyp0f1(nu + 1, x) * mpmath.rgamma(nu + 1)
    ),
    "polylogarithm": lambda x, s: mpmath.polylog(s, x),
}
SAMPLES = {
    "n": [-3, -2, 0, 1, 2, 5],
    "k": [-2, 0, 3],
    "nu": [-3, -2, 1, 0.375],
    "s": [-3, 0, 1, 2],
    "r": [2, 0.5],
    "a": [0.6875],
    "b": [1.4375],
    "x": [0.3125, -0.21875],
    "m": [0.3125],
}


def derivative(function, order):
    return lambda x, *rest: mpmath.diff(lambda t: function(t, *rest), x, int(order))


def evaluate(formula, point):
    code = re.sub(r"(\w+|\([^()]*\))!", r"factorial(\1)", formula).replace("^", "**")
    code = re.sub(r"(\w+)('+)", lambda m: f"derivative({m[1]}, {len(m[2])})", code)
    code = re.sub(r", (\w+) = ([^.]+)\.\.([^()]+)\)", r" for \1 in span(\2, \3))", code)
    code = re.sub(r"\b\d+\b", r"mpf(\g<0>)", code)

    def span(low, high):
        return range(int(low), int(high) + 1)

    helpers = {"derivative": derivative, "span": span, "sum": sum, "product": mpmath.fprod}
    return eval(code, REFERENCE | point | helpers)


def points(keyword, title, parameters, guards):
    """Samples that satisfy the guards. Only those of a `let` ask for integers."""
    for sample in product(*[SAMPLES[parameter] for parameter in parameters]):
        point = dict(zip(parameters, map(mpmath.mpf, sample), strict=True))
        margins = [evaluate(guard.replace(">=", "-"), point) for guard in guards]
        if point.get("n", 0) < 0 and title not in ("fibonacci", "lucas"):
            continue
        if all(m >= 0 and (keyword != "let" or mpmath.isint(m)) for m in margins):
            yield point


def assert_close(left, right, where):
    assert abs(left - right) < 1e-18 * (1 + abs(left)), where


@pytest.mark.parametrize("line", LINES, ids=[line.split(":")[0] for line in LINES])
def test_line(line):
    keyword, title, written, body, guards = ENTRY.fullmatch(line).groups()
    parameters, function = written.split(", "), REFERENCE[title]
    samples = list(points(keyword, title, parameters, guards.split(", ") if guards else []))
    assert samples
    with mpmath.workdps(30):
        for equation, point in product(re.split(rf", (?={title}'*\()", body), samples):
            left, right = equation.split(" = ", 1)
            *first, last = arguments = list(point.values())
            if keyword == "slope":
                slope = mpmath.diff(lambda t, first=first: function(*first, t), last)
                assert_close(slope, evaluate(right, point), point)
            elif keyword == "taylor":
                x, *rest = arguments
                terms = [point | {parameters[0]: mpmath.mpf(j)} for j in range(60)]
                total = 0
                for term in terms:
                    try:
                        total += evaluate(right, term) * x ** term[parameters[0]]
                    except ValueError:  # one over a pole of gamma
                        assert title == "bessel_clifford"
                assert_close(function(x, *rest), total, point)
            else:
                assert_close(evaluate(left, point), evaluate(right, point), (equation, point))


def test_the_lines_of_an_entry_name_its_parameters_alike():
    spellings = {}
    for line in LINES:
        _, title, written, *_ = ENTRY.fullmatch(line).groups()
        assert spellings.setdefault((title, written.count(",")), written) == written, line


def test_every_name_is_tested_through_the_verifier():
    tested = {call.split("(")[0] for call in [*SEQUENCES, *SERIES]} | {"airyai", "airybi"}
    internal = {"bessel_clifford", "polylogarithm"}  # behind the Bessel functions and polylog
    assert {ENTRY.fullmatch(line)[2] for line in LINES} <= tested | internal
