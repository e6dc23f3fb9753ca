"""Plausible certificates of wrong verdicts, why each fails, and the right values."""

import pytest

import prover

SAME = "normal form"
MIXED = "the integrand mixes powers with different parameters"
UPPER_END = "an integral is expanded only in the variable of its upper end"
NOT_LINEAR = "is not linear in the indices and the parameters"
NOT_JOINT = "no power series in all its variables"
OFF_GRID = "1/2 is not an integer-linear form"
DEPENDENT = "cannot show that exp(a/2) - sqrt(exp(a)) is not 0"

ONE = "(1/(2^(1/3) - 1)/(2^(2/3) + 2^(1/3) + 1))"
DISGUISED = [f"-{ONE}", *[f"-(a + {r})^2/(a + {r})/(a + {r})" for r in ("sqrt(2)", "I")]]
HALF_POWERS = "sum(sum(x^(k + 1/2), j = 0..k), k = 0..inf)"
HIDDEN_POLE = "sum(y^(k - 1), k = 0..inf)"
EXPONENTIAL = "exp(x^(a + 1)) = sum(x^((a + 1)*k)/k!, k = 0..inf) near x = 0"


def multiply(by, then=SAME):
    return {"rule": "multiply", "by": by, "then": then}


def coefficients(antiderivative):
    fields = {"variable": "z", "exponent": 0, "antiderivative": antiderivative, "remainder": 0}
    return {"rule": "coefficients", **fields, "step": SAME, "boundary": SAME}


def equation(annihilator, exponents):
    fields = {"annihilator": annihilator, "step": SAME, "exponents": exponents}
    return {"rule": "differential equation", **fields}


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        (DEPENDENT, "0/(sqrt(exp(a)) - exp(a/2))/(sqrt(exp(a)) + exp(a/2)) = 0"),
        # A power with a parameter hides a term 1/t.
        (MIXED, "diff(integral((1 + t^(-a))/t, t = 0..x), x) = (1 + x^(-a))/x near x = 0"),
        (MIXED, "diff(integral(t^(-a) + 1/t, t = 0..x), x) = x^(-a) + 1/x near x = 0"),
        (
            MIXED,
            "diff(integral(t^(a*(n - 1) - 1), t = 0..x), x) = x^(a*(n - 1) - 1)"
            " for n >= 0 near x = 0",
        ),
        # Fractional exponents that come from an index or an inner sum.
        (OFF_GRID, "coeff(x^(n/2), x, 1/2) = 0 for n >= 0"),
        (OFF_GRID, "coeff(sqrt(x)^n, x, 1/2) = 0 for n >= 0"),
        (OFF_GRID, "sqrt(x)*coeff(sum(x^(k/2), k = n..inf), x, 1/2) = 0 for n >= 0"),
        ("the left side is 1 but", f"coeff({HALF_POWERS}, x, 1/2) = 0"),
        # In a composition, x^a is a constant.
        ("the left side is 1 but", "coeff(exp(x^(a + 1))/x^a, x, 1) = a + 1"),
        ("the left side is 1 but", "coeff(log(1 + x^(a + 1))/x^a, x, 1) = a + 1"),
        (
            "the left side is 2*sqrt(pi)/",
            "coeff(erf(b + x^(a + 1))/x^a, x, 1) = (a + 1)*2*exp(-b^2)/sqrt(pi)",
        ),
        (
            "the left side is 2*sqrt(pi)/",
            "coeff(erf(1 + x^(a + 1))/x^a, x, 1) = (a + 1)*2*exp(-1)/sqrt(pi)",
        ),
        # Integrals.
        (
            "the left side is diff(integral(",
            "diff(integral(diff(a*t, a), t = 0..a*x), x) = 2*a^2*x near x = 0",
        ),
        (UPPER_END, "coeff(integral(1/x, t = 0..y), x, -1) = 0 near y = 0"),
        (UPPER_END, "0*sum(x^k*integral(x^(-k), t = 0..y), k = 0..inf) = 0 near x = 0, y = 0"),
        (
            "the upper end is not positive",
            "coeff(integral(integral(sqrt(s^2), s = 0..t), t = 0..-x), x, 3) = -1/6",
        ),
        (UPPER_END, "coeff(diff(integral(1/(t - y), t = 0..x), x), y, 0) = 1/x near x = 0"),
        (NOT_JOINT, "0*integral(exp(t/y), t = 0..x) = 0 near x = 0, y = 0"),
        (NOT_JOINT, "diff(integral(1/(t - y), t = 0..x), x) = 1/(x - y) near y = 0, x = 0"),
        (NOT_JOINT, "0*integral((t - y)^n, t = 0..x) = 0 for n >= -1 near y = 0, x = 0"),
        (
            NOT_JOINT,
            "0*integral(legendre(n, t/(t - y)), t = 0..x) = 0 for n >= 0 near y = 0, x = 0",
        ),
        (
            NOT_JOINT,
            "0*integral(sum((t*y)^(k + 1)*(t - y)^k, k = -1..inf), t = 0..x) = 0 near y = 0, x = 0",
        ),
        ("is no series", "0*diff(integral(t^a, t = 0..x), a) = 0 near x = 0"),
        # Arguments outside a function's domain.
        ("division by 0", f"0*rf({ONE}, -1) = 0"),
        ("1/2 is not an integer-linear form", "factorial2(1/2) = 1/2"),
        ("a parameter of harmonic is a series", "0*harmonic(n, 1/x) = 0 for n >= 0 near x = 0"),
        ("an exponent is not linear", "exp(I*pi*n^2*a) = 1 for n >= 0"),
        (NOT_LINEAR, "rf(n^2, n) = 1 for n >= 0"),
        # Joint series variables.
        (NOT_JOINT, "0*exp(x/y) = 0 near x = 0, y = 0"),
        (NOT_JOINT, f"log(exp(I*x*{HIDDEN_POLE})) = I*x*{HIDDEN_POLE} near x = 0, y = 0"),
        (NOT_JOINT, f"((1 - x*{HIDDEN_POLE})^2)^(1/2) = 1 - x*{HIDDEN_POLE} near x = 0, y = 0"),
        (NOT_JOINT, "0*exp(sum(x^k/y, k = 1..inf)) = 0 near x = 0, y = 0"),
        (
            "only in its first series variable",
            "0*exp(sum(x^k*y^k/(1 - sum(x^j*y^(j + 1), j = 0..inf)), k = 1..inf)) = 0"
            " near x = 0, y = 0",
        ),
        ("is no single variable", "0*sqrt(x + y) = 0 near x = 0, y = 0"),
        # The range is too short for the terms at its ends.
        (
            "a sign is not the same",
            "sum(binomial(0, k) + binomial(0, n - k), k = 0..n) = 2 for n >= -1",
        ),
    ],
)
def test_false_normal_form(rejects, reason, statement):
    rejects(reason, statement)


@pytest.mark.parametrize(
    "whole",
    [
        "sum(x^(k + 2)*(x + y)^k, k = -1..inf)",
        "sum(sum(x^k/(x + y)^3, j = 0..k), k = 1..inf)",
        "sum(x^k*sum((x + y)^j, j = -k..0), k = 1..inf)",
        "diff(sum(x^(k + 3)*(x + y)^k, k = -1..inf), x)",
    ],
)
def test_a_sum_cannot_hide_a_pole_in_two_variables(rejects, whole):
    rejects(NOT_JOINT, f"log(exp(9*I*{whole})) = 9*I*{whole} near x = 0, y = 0")


@pytest.mark.parametrize(
    "whole",
    ["sum((x*y)^k*(x + y)^k, k = 1..inf)", "sum(sum(x^k/(1 + x + y), j = 0..k), k = 1..inf)"],
)
def test_a_sum_without_a_pole_is_small(accepts, whole):
    accepts(f"log(exp(9*I*{whole})) = 9*I*{whole} near x = 0, y = 0")


@pytest.mark.parametrize(
    ("reason", "term"),
    [
        ("ever lower exponents of y", "sum((x/y^2)^k, j = 0..k)"),
        ("ever lower exponents of y", "x^k*sum(y^j, j = -k..inf)"),
        (NOT_JOINT, "x^k*sum((x + y)^j, j = -k..0)"),
        ("1/y has a pole at 0", "x^k*legendre(k, 1/y)"),
        ("no series of product", "x^k*product(1 + y^(-j), j = 0..k)"),
        ("no series of coeff", "x^k*diff(1/y, y, k)"),
        ("no series of V", "x^k*V(k, y)"),
    ],
)
def test_a_generator_cannot_hide_growing_poles_from_an_infinite_sum(rejects, reason, term):
    sequences = ["sequence V(n, y): V(n + 1, y) = V(n, y)/y + n, V(0, y) = 1"] * ("V" in term)
    rejects(reason, f"0*sum({term}, k = 0..inf) = 0 near x = 0, y = 0", definitions=sequences)


@pytest.mark.parametrize("term", ["sum(y^j, j = -2..k)", "sum(y^j, j = k..inf)", "legendre(k, y)"])
def test_an_infinite_sum_may_have_a_generator_in_a_later_variable(accepts, term):
    accepts(f"0*sum(x^k*{term}, k = 0..inf) = 0 near x = 0, y = 0")


HIDDEN_LOG = coefficients("integral((1 + t^(-a))/t, t = 0..z) + z^(-a)/a")
CONJUGATES = "sqrt(exp(a)) - exp(a/2)", "sqrt(exp(a)) + exp(a/2)"
MOVING_END = {"range": "k = 0..n + k - k", "antidifference": "k*(k - 1)/2", "step": SAME}


@pytest.mark.parametrize(
    ("reason", "statement", "proof"),
    [
        (DEPENDENT, "1 = 0", multiply(CONJUGATES[0], multiply(CONJUGATES[1]))),
        (DEPENDENT, "sqrt(exp(a)) = -exp(a/2)", multiply(CONJUGATES[0])),
        (MIXED, "coeff(1, x, 0) = 0", HIDDEN_LOG),
        (MIXED, "1 = 0", multiply("coeff(1, x, 0)", HIDDEN_LOG)),
        (
            "the series has a parameter in its exponents",
            "x^a = 0 near x = 0",
            equation(["-a", "x"], [0]) | {"initial values": [coefficients("z^a/a")]},
        ),
        (
            "a sign is not the same",
            "sqrt(x)^n = 0 for n >= 0 near x = 0",
            equation(["-n", "2*x"], []),
        ),
        (
            "the indicial polynomial holds a power",
            "exp(x^a*y/a) = 0 near x = 0, y = 0",
            equation(["-x^a*y", "x"], []),
        ),
        (
            "depends on k",
            "sum(k, k = 0..n) = n*(n + 1)/2 for n >= 0",
            {"rule": "telescope", "index": "k", "pieces": [MOVING_END], "boundary": SAME},
        ),
    ],
)
def test_unsound_step(rejects, reason, statement, proof):
    rejects(reason, statement, proof)


def vacuously(step):
    return {"rule": "split", "if": "0 >= 5", "then": step, "else": SAME}


def test_an_empty_region_does_not_change_a_functions_equation(accepts, rejects):
    # On an empty region the sum has no term, so the equation would read as f(x)^2 = 1.
    root = "function f(x): f(x)^2 = 1 + coeff(sum((t*x)^k, k = 0..inf), t, 1), f(0) = 1"
    proof = multiply("f(2*x)", vacuously(multiply("f(2*x + n - n)")))
    keys = {"proof": proof, "definitions": [root]}
    rejects("the left side is 2*", "f(2*x)^2 = 1 for n >= 0 near x = 0", **keys)
    accepts("f(2*x)^2 = 1 + 2*x for n >= 0 near x = 0", **keys)


def test_a_limit_does_not_put_a_roots_coefficients_out_of_step(rejects):
    # Each `coeff` passes a limit at the square of the first coefficient, and stays a generator.
    root = "function f(x): f(x)^2 = 1 + 2*2^1000001*x, f(0) = 1"
    left = "0*coeff(n*f(x), x, 2) + 0*coeff(2*n*f(x), x, 2) + coeff(3*n*f(x), x, 2)/2^1000001"
    rejects("the left side is coeff(", f"{left} = 3*n for n >= 0", definitions=[root])


def test_a_relation_brings_in_no_later_symbol(rejects):
    # The lemma meets f before sqrt(2). An unreduced exp(sqrt(2)^2*x) would pass for independent.
    root = "function f(x): f(x)^2 = 1 + gamma(1/4)*gamma(3/4)*x, f(0) = 1"
    relation = {"statement": "0*S(n, x) = 0*f(x) for n >= 0 near x = 0", "proof": SAME}
    lemma = {"let": "S(n, x) = sum(0, k = 0..n)", "relations": [relation]}
    statement = "0/(exp(f(x)*f(x)*sqrt(2)*a) - exp(sqrt(2)*a + 2*pi*a*x)) = 0 near x = 0"
    rejects("division by 0", statement, definitions=[root], lemmas=[lemma])


def test_a_number_keeps_its_sign_on_an_empty_region(rejects):
    step = multiply("gamma(n - n - (a^2 - 1)/(a - 1)/(a + 1))")
    rejects("a factorial has a pole", "n = n for n >= 0", vacuously(step))


@pytest.mark.parametrize("argument", DISGUISED)
def test_a_denominator_cannot_disguise_a_pole(rejects, argument):
    rejects(NOT_LINEAR, f"gamma({argument})/gamma({argument}) = 1")
    point = {"at": {}, "left": f"1/gamma({argument})", "right": 0}
    rejects(NOT_LINEAR, f"1/gamma({argument}) = 0", None, verdict="refuted", counterexample=point)


@pytest.mark.parametrize(
    ("reason", "statement", "exponent", "left", "right"),
    [
        ("the left side is 1", f"{HALF_POWERS} = sqrt(x)/(1 - x)^2 near x = 0", "1/2", 0, 1),
        ("the left side is x^a", EXPONENTIAL, 1, "(a + 1)*x^a", "x^a"),
    ],
)
def test_a_truth_is_not_refuted(rejects, reason, statement, exponent, left, right):
    point = {"at": {}, "exponents": [exponent], "left": left, "right": right}
    rejects(reason, statement, None, verdict="refuted", counterexample=point)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        (
            "1/x has a pole at 0",
            "sum(legendre(k, 1/x)*x^(2*k), k = 0..inf) = 1/sqrt(1 - 2*x + x^4) near x = 0",
        ),
        ("has a pole at 0", f"exp(x/{HIDDEN_POLE}) = exp(x*y*(1 - y)) near x = 0, y = 0"),
        (
            "1/y has a pole at 0",
            "0*exp(sum((x*y)^k*legendre(k, 1/y), k = 1..inf)) = 0 near x = 0, y = 0",
        ),
        ("both sides are defined", "atan(1/x) = pi/2 - atan(x) near x = 0"),
    ],
)
def test_a_pole_in_an_argument_does_not_show_a_side_undefined(rejects, reason, statement):
    rejects(reason, statement, None, verdict="undefined", counterexample={"at": {}})


@pytest.mark.parametrize(
    ("reason", "definition"),
    [
        ("has a branch point at 0", "f'(x) = integral(sqrt(t), t = 0..x)*f(x), f(0) = 1"),
        ("the operator is zero", "f(x) - f(x) = 0, f(0) = 1"),
        ("the equation is no polynomial", "f(x)*f'(x) = 1, f(0) = 1"),
        ("is not polynomial", "f(x)^a = 1, f(0) = 1"),
    ],
)
def test_a_function_needs_a_power_series(rejects, reason, definition):
    rejects(reason, "coeff(f(x), x, 3) = 0", definitions=[f"function f(x): {definition}"])


@pytest.mark.parametrize(
    "statement",
    [
        "sqrt(exp(a))^2 = exp(a)",
        "coeff(1, x, 0) = 1",
        "diff(integral(t^(a - 1), t = 0..x), x) = x^(a - 1) near x = 0",
        f"coeff({HALF_POWERS}, x, 1/2) = 1",
        f"{HALF_POWERS} = sqrt(x)/(1 - x)^2 near x = 0",
        "coeff(exp(x^(a + 1))/x^a, x, 1) = 1",
        "coeff(erf(b + x^(a + 1))/x^a, x, 1) = 2*exp(-b^2)/sqrt(pi)",
        "coeff(integral(integral(sqrt(s^2), s = 0..t), t = 0..x), x, 3) = 1/6",
        "atan(1/x) = pi/2 - atan(x) near x = 0",
        "coeff(exp(t/y), t, 1) = 1/y near y = 0",
        "sum(binomial(0, k) + binomial(0, n - k), k = 0..n) = 2 for n >= 0",
    ],
)
def test_the_right_value_is_proved(statement):
    result = prover.prove(statement)
    assert result.status == "proved", result.message


@pytest.mark.parametrize(
    "statement",
    [
        "sum(binomial(k, n), k = 0..n) = 1 for n >= 0",
        "sum(binomial(1, k)*fibonacci(n - k), k = 0..n) = fibonacci(n + 1) for n >= 1",
    ],
)
def test_a_few_terms_at_the_ends_are_written_out(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    "statement",
    [
        "diff(integral(exp(t*x)/x, t = 0..y), y) = exp(x*y)/x near x = 0, y = 0",
        "coeff(integral(1/(t - y), t = 0..x), x, 1) = -1/y near y = 0",
        "diff(integral((t - y)^n, t = 0..x), x) = (x - y)^n for n >= 0 near y = 0, x = 0",
    ],
)
def test_an_integrand_may_have_other_variables(accepts, statement):
    accepts(statement)


def test_a_captured_end_does_not_show_an_integral_undefined(rejects):
    statement = "integral(t*y/(diff(a*t, a) - 2*t), t = 0..a*x) = -a*x*y near x = 0, y = 0"
    keys = {"verdict": "undefined", "counterexample": {"at": {}}}
    rejects("not known at the upper end", statement, None, **keys)


def test_a_range_is_not_cut_by_the_variable_of_an_inner_sum(rejects):
    # The first sum asks for the sign of j - 5, and on each side one of the others has no term.
    bodies = "(x*y)^j/(j - 5 + a*(j - 6) + x + y)", "binomial(2, j)", "binomial(2, j - 10)"
    term = "*".join(f"sum(k*{body}, j = 0..inf)" for body in bodies)
    rejects("range of an inner sum", f"sum({term}, k = 0..n) = 0 for n >= 0 near x = 0, y = 0")


def test_a_term_outside_the_range_does_not_show_a_sum_undefined(rejects):
    # No integers have k = 1 <= 3*j <= 2, so this is 0. Its m starts below the first k.
    empty = "sum(sum(sum(sum(1/0, m = 3*j - 10..k - 9), l = k..3*j), i = k..1), j = 0..k)"
    statement = f"sum(x^k*k!*{empty}, k = 1..inf) = 0 near x = 0"
    keys = {"verdict": "undefined", "counterexample": {"at": {}}}
    rejects("a term may be undefined", statement, None, **keys)


@pytest.mark.parametrize(
    "whole",
    [
        # The product is 0 by its factor j = -3, which is no place in the sum.
        "sum(x^k*legendre(k, product(j^2 - 9, j = -5..k)/x), k = 0..inf)",
        # With k <= 1, neither sum over j reaches 3. Moving one onto the other does.
        "diff(sum(x^m*sum(sum(1/(j - 3), j = 0..k)"
        "*integral(t*sum(1/(j - 3), j = 5..k + 5), t = 0..a*x), k = m..1), m = 0..inf), a)",
    ],
)
def test_later_work_on_the_terms_does_not_show_a_sum_undefined(rejects, whole):
    keys = {"verdict": "undefined", "counterexample": {"at": {}}}
    rejects("a term may be undefined", f"0*{whole} = 0 near x = 0", None, **keys)


def test_a_pole_in_a_recurrences_sum_is_placed_in_the_sequence(rejects):
    sequence = "sequence s(n): s(n + 1) = s(n) + sum((j + 3)!, j = -n..n), s(0) = 1"
    rejects("s(5) is not determined", "s(n) = s(n) for n >= 0", definitions=[sequence])


def test_the_unchecked_logarithm_is_private(rejects):
    rejects("for the prelude alone", "0*loose_log(x) = 0 near x = 0")
