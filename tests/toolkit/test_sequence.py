"""Sequences and their closure operations, against terms computed directly."""

import pickle
from fractions import Fraction
from itertools import accumulate, islice
from math import comb, factorial

import pytest
import sympy

from prover.toolkit import Sequence
from prover.verifier import verify

N = 14
FIB = [int(sympy.fibonacci(n)) for n in range(3 * N)]
CAT = [comb(2 * n, n) // (n + 1) for n in range(3 * N)]
MOTZKIN = "(n+4)*M(n+2) = (2*n+5)*M(n+1) + 3*(n+1)*M(n), M(0) = 1, M(1) = 1"


@pytest.fixture(scope="module")
def fib():
    return Sequence("fibonacci(n)")


@pytest.fixture(scope="module")
def cat():
    return Sequence("catalan(n)")


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("sum(binomial(n, k)^3, k = 0..n)", lambda n: sum(comb(n, k) ** 3 for k in range(n + 1))),
        ("sum(binomial(n - k, k), k = 0..floor(n/2))", lambda n: FIB[n + 1]),
        ("binomial(n, floor(n/2))", lambda n: comb(n, n // 2)),
        ("floor(n/3)", lambda n: n // 3),
        ("n*(n - 5)*2^n", lambda n: n * (n - 5) * 2**n),
        ("binomial(9, n)", lambda n: comb(9, n)),
        ("harmonic(n)", lambda n: sum(Fraction(1, k) for k in range(1, n + 1))),
        ("0", lambda n: 0),
        (
            "sequence r(k): (k - 3)*r(k+1) = (k - 3)*(r(k) + 1), r(0) = 0, r(4) = 0",
            lambda n: n if n < 4 else n - 4,
        ),
        ("let c = 3\nsequence p(n): p(n+1) = c*p(n),\n p(0) = 1\np(n) + 1", lambda n: 3**n + 1),
        (sympy.factorial(sympy.Symbol("n")), factorial),
    ],
)
def test_terms_and_an_operator_that_holds_everywhere(text, term):
    found = Sequence(text)
    assert found[:N] == [term(n) for n in range(N)]
    weights = [sympy.sympify(c) for c in found.operator.coefficients]
    for n in range(N):
        assert sum(w.subs(found.variable, n) * term(n + i) for i, w in enumerate(weights)) == 0
    assert verify(found.certificate).valid


def test_the_100th_motzkin_number():
    assert Sequence(MOTZKIN)[100] == 737415571391164350797051905752637361193303669


@pytest.mark.parametrize(
    ("operation", "term"),
    [
        (lambda f, c: f + c, lambda n: FIB[n] + CAT[n]),
        (lambda f, c: 1 - f * c, lambda n: 1 - FIB[n] * CAT[n]),
        (lambda f, c: -(f**3), lambda n: -(FIB[n] ** 3)),
        (lambda f, c: c / "n!", lambda n: Fraction(CAT[n], factorial(n))),
        (lambda f, c: f / c, lambda n: Fraction(FIB[n], CAT[n])),
        (lambda f, c: c.shift(2), lambda n: CAT[n + 2]),
        (lambda f, c: c.difference(), lambda n: CAT[n + 1] - CAT[n]),
        (lambda f, c: c.partial_sums(), lambda n: list(accumulate(CAT))[n]),
        (lambda f, c: c.subsequence(2, 1), lambda n: CAT[2 * n + 1]),
        (lambda f, c: f.interlace(c), lambda n: (FIB, CAT)[n % 2][n // 2]),
        (lambda f, c: f.cauchy(c), lambda n: sum(FIB[k] * CAT[n - k] for k in range(n + 1))),
        (lambda f, c: c.binomial_transform(), lambda n: sum(comb(n, k) * CAT[k] for k in range(N))),
        (lambda f, c: Sequence("F(2*n)", where={"F": f}), lambda n: FIB[2 * n]),
    ],
)
def test_closure(fib, cat, operation, term):
    assert operation(fib, cat)[:N] == [term(n) for n in range(N)]


def test_the_start():
    assert Sequence("1/n").start == 1
    assert Sequence("1/n").shift().start == 0
    assert Sequence("2^n").shift(-2)[:4] == [1, 2]
    assert Sequence("n", start=-2)[:1] == [-2, -1, 0]
    assert Sequence("a(n+1) = 2*a(n), a(3) = 1").values == {3: 1}


def test_indexing(fib):
    assert fib[-4:3] == [-3, 2, -1, 1, 0, 1, 1]
    assert fib[9:2:-3] == [34, 8, 2]
    assert list(islice(fib, 3 * N)) == FIB
    assert Sequence("legendre(n, x)")[:3] == [1, "x", "(3*x^2 - 1)/2"]
    assert Sequence("sqrt(2)^n")[-2:3:2] == [Fraction(1, 2), 1, 2]
    assert Sequence("sqrt(2)^n")[3] == "2*sqrt(2)"


def test_equality(fib):
    assert fib.partial_sums() == fib.shift(2) - 1
    assert fib != "fibonacci(n) + binomial(n, 30)"
    assert fib != Sequence("fibonacci(n)", start=1)
    assert fib != [0, 1, 1]
    assert pickle.loads(pickle.dumps(fib)) == fib


def test_parameters_keep_their_names():
    assert (Sequence("a^n") + Sequence("u^n"))[1] == "a + u"
    assert Sequence("x^n").cauchy(Sequence("1"))[1] == "x + 1"
    with pytest.raises(ValueError, match="a variable here and a parameter there"):
        Sequence("n") + Sequence("n^k", "k")


def test_immutable_and_displayed(fib):
    with pytest.raises(AttributeError):
        fib.start = 1
    assert fib._repr_latex_().startswith("$a(n + 2) - a(n + 1) - a(n) = 0")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Sequence(""), "empty"),
        (lambda: Sequence("n +"), "ends too early"),
        (lambda: Sequence(0.5), "exact number"),
        (lambda: Sequence("n^n"), "found no recurrence"),
        (lambda: Sequence("1/(n - 50)"), "no value at n = 50"),
        (lambda: Sequence("a(n+1) = a(n)"), "and its initial values"),
        (lambda: Sequence("a(n+2) = a(n), a(0) = 1"), "needs a value"),
        (lambda: Sequence("n!")[-1], "does not determine"),
        (lambda: 1 / Sequence("n - 3"), "division by 0 at n = 3"),
        (lambda: Sequence("pi^n"), "write a parameter"),
        (lambda: Sequence("t^n").definition("t"), "in use"),
        (lambda: Sequence("n")[2:], "slice needs one"),
        (lambda: Sequence("n").subsequence(0), "from 1 on"),
        (lambda: Sequence("n").definition("sin"), "cannot be the name"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_the_operator_holds_at_a_late_singular_index():
    sequence = Sequence("(n - 9)*a(n+1) = a(n), a(0) = 1, a(10) = 1")
    low, high = map(sympy.sympify, sequence.operator.coefficients)
    for i in range(12):
        assert (low * sequence[i] + high * sequence[i + 1]).subs("n", i) == 0
