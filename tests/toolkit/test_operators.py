import pickle
from fractions import Fraction

import pytest
import sympy
from sympy.abc import a, n, x

from prover.toolkit import Operator, Sequence, to_sympy

S = Operator([0, 1])
D = Operator([0, 1], "x", "derivative")


@pytest.fixture(params=["shift", "derivative"])
def trio(request):
    rows = ["x", "1/(x + 1)", "a"], ["x^2 - b", Fraction(2, 3)], [1, x + 2]
    return [Operator(row, "x", request.param) for row in rows]


def test_equal_operators_have_equal_data():
    operator = Operator(["a*n/(-n - 1) + b - b", 0, n**2 / 3, 0])
    assert operator.coefficients == ("-a*n/(n + 1)", "0", "n^2/3")
    assert (operator.order, operator.parameters) == (2, ("a",))
    assert {operator, pickle.loads(pickle.dumps(operator))} == {Operator(operator.coefficients)}
    with pytest.raises(AttributeError):
        operator.kind = "derivative"


def test_a_product_is_composition(trio):
    A, B, _ = trio
    f = 1 / (x + 3)
    assert sympy.cancel((A * B)(f) - A(B(f))) == 0
    assert sympy.cancel(to_sympy(A("1/(x + 3)")) - A(f)) == 0


def test_division_gcrd_and_lclm(trio):
    A, B, C = trio
    assert divmod(A * C + "x", C) == (A, C**0 * "x")
    G, U, V = (A * C).xgcrd(B * C)
    assert G == C == (A * C).gcrd(B * C) == U * A * C + V * B * C
    multiple = A.lclm(B)
    assert (multiple.order, bool(multiple % A), bool(multiple % B)) == (3, False, False)
    assert (A * C).lclm(C) == (A * C).primitive()


def test_zero_and_units(trio):
    A = trio[0]
    zero, one = A - A, A**0
    assert (zero.order, str(zero), zero._repr_latex_(), zero("x"), zero("x!")) == (
        -1,
        "0",
        "$0$",
        "0",
        "0",
    )
    assert A.gcrd(zero) == A.lclm(one) == A.primitive()
    assert (A.lclm(zero), A.symmetric_product(one)) == (zero, one)


def test_symmetric_products():
    fibonacci = S**2 - S - 1
    assert fibonacci.symmetric_product(fibonacci) == Operator([1, -2, -2, 1])
    assert (D**2 - "x").symmetric_product(D**2 - "x") == D**3 - "4*x" * D - 2
    product = (D**2 + 1).symmetric_product("x" * D - "a")
    assert sympy.expand(product(x**a * sympy.sin(x))) == 0


def test_adjoints():
    A, B = "x" * D**2 + "1/x", "x^2" * D + 3
    assert (A * B).adjoint() == B.adjoint() * A.adjoint()
    assert A.adjoint().adjoint() == A
    assert Operator(["n", "n^2"]).adjoint() == Operator(["n^2", "n + 1"])


def test_application_to_a_formula():
    assert (S - 1)("sum(n, n = 0..n)") == "sum(n, n = 0..n + 1) - sum(n, n = 0..n)"
    assert (D + "x + 1")("1 + exp(x)") == "diff(1 + exp(x), x, 1) + (x + 1)*(1 + exp(x))"


def test_writing():
    operator = Operator(["1 - n", -1, "n + 1"])
    assert str(operator) == "(n + 1)*Sn^2 - Sn - (n - 1)"
    assert operator._repr_latex_() == r"$\left(n + 1\right) S_{n}^{2} - S_{n} - \left(n - 1\right)$"


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (lambda: Operator(["2^n"]), "not a rational function"),
        (lambda: Operator(["pi"]), "not a rational function"),
        (lambda: Operator(["1/(n - n)"]), "divides by zero"),
        (lambda: Operator(["n +"]), "cannot read"),
        (lambda: Operator([0.5]), "exact number"),
        (lambda: Operator("n"), "as a list"),
        (lambda: Operator([1], "pi"), "reserved"),
        (lambda: Operator([1], kind="q"), "kind"),
        (lambda: S * D, "cannot combine"),
        (lambda: S % 0, "zero operator"),
        (lambda: S**-1, "power"),
    ],
)
def test_bad_input(action, message):
    with pytest.raises(ValueError, match=message):
        action()


def test_coefficients_beyond_all_memory_are_refused():
    with pytest.raises(ValueError, match="too large"):
        Operator(["(n + a + b + c + d)^900"])
    with pytest.raises(ValueError, match="as a list"):
        Operator(Sequence("n"))
