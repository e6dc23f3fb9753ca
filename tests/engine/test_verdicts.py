"""What `prover.prove` says about a claim, by kind of behaviour."""

import os

import pytest

import prover


def settled(status, text):
    result = prover.prove(text)
    assert result.status == status, result.message
    return result


def restarting(given):
    return (
        f"sequence a(n): (n - 40)*a(n+1) = (n - 40)*a(n), a(0) = 1{given}\n"
        "identity constant: a(n) = 1 for n >= 0"
    )


def test_initial_values_reach_past_a_late_root_of_the_leading_coefficient():
    assert "n = 0..41" in settled("proved", restarting(", a(41) = 1")).message


def test_a_failure_at_a_late_root_is_found():
    result = settled("refuted", restarting(", a(41) = 2"))
    assert result.message == "at n = 41, the left side is 2 and the right side is 1"


@pytest.mark.parametrize(("value", "warned"), [(2, False), (5, True)])
def test_a_given_value_stands_with_a_warning_if_it_contradicts(value, warned):
    result = settled(
        "proved",
        f"sequence a(n): a(n+1) = 2*a(n), a(0) = 1, a(1) = {value}\n"
        f"identity doubling: a(n) = {value}*2^(n-1) for n >= 1",
    )
    warning = "<expression>:1:1: the given a(1) contradicts the recurrence, and stands"
    assert result.warnings == (warning,) * warned


@pytest.mark.parametrize(
    ("definition", "message"),
    [
        ("sequence f(n): (n - 40)*f(n+1) = f(n), f(0) = 1", "f(41) is not determined"),
        ("sequence f(n): f(n+2) = f(n+1) + f(n), f(0) = 1", "f(1) needs a value"),
        ("function f(x): f''(x) = -f(x), f(0) = 1", "f'(0) needs a value"),
        ("function f(x): f(x)^2 = x^2, f(0) = 0", "f'(0) needs a value"),
        ("function f(x): x*f'(x) = f(x), f(0) = 1", "f(0) contradicts the equation"),
    ],
)
def test_a_definition_error_names_the_value(definition, message):
    result = settled("error", f"{definition}\nidentity start: f(0) = 1")
    assert result.message.startswith(f"<expression>:1:1: {message}")


@pytest.mark.parametrize(
    ("claim", "place", "left", "right"),
    [
        ("harmonic(n) = 2*n/(n+1) for n >= 0", "n = 2", "3/2", "4/3"),
        ("binomial(n, 45) = 0 for n >= 0", "n = 45", "1", "0"),
        ("sum(binomial(2*n, k), k = 0..n) = 4^n/2 for n >= 1", "n = 1", "3", "2"),
        ("binomial(m + n, n) = m*n + 1 for m >= 0, n >= 0", "m = 2, n = 2", "6", "5"),
        ("sin(x) = x - x^3/6 near x = 0", "x^5", "1/120", "0"),
        ("1/(1 - x) = 1/(1 - x) + x^60 near x = 0", "x^60", "1", "2"),
        ("sqrt(x + x^2) = sqrt(x) near x = 0", "x^(3/2)", "1/2", "0"),
        ("1/sin(x) = 2/x near x = 0", "x^(-1)", "1", "2"),
    ],
)
def test_first_failing_point_or_power_with_exact_values(claim, place, left, right):
    result = settled("refuted", claim)
    assert result.message == f"at {place}, the left side is {left} and the right side is {right}"
    assert prover.verify(result.certificate).verdict == "refuted"


@pytest.mark.parametrize(
    ("sides", "start"),
    [("binomial(6, n) = 0", 7), ("sum((-1)^k*binomial(n, k), k = 0..n) = 0", 1)],
)
def test_a_claim_that_fails_only_at_first_says_where_it_holds(sides, start):
    assert settled("refuted", f"{sides} for n >= 0").message.endswith(f"holds for n >= {start}")
    settled("proved", f"{sides} for n >= {start}")


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ("(n - 70)/(n - 70) = 1 for n >= 0", "at n = 70, division by 0 in 1/(n - 70)"),
        ("n*(n-1)! = n! for n >= 0", "at n = 0, a pole of a factorial"),
        ("0*sum(1/(k - 5), k = 0..n) = 0 for n >= 10", "at n = 10, division by 0 in 1/(k - 5)"),
    ],
)
def test_an_undefined_point_counts_although_it_cancels(claim, message):
    result = settled("undefined", claim)
    assert result.message.startswith(message)
    assert prover.verify(result.certificate).verdict == "undefined"


def test_a_refutation_by_ball_arithmetic_has_no_certificate():
    result = settled("refuted", "gamma(1/3) = 3")
    assert "2.678938" in result.message
    assert "there is no certificate" in result.message
    assert result.certificate is None


SUMS = {
    "boundary term": "sum(binomial(2*n, k), k = 0..n) = (4^n + binomial(2*n, n))/2 for n >= 0",
    "pole outside": "sum(binomial(n, k)/(k + 1), k = 0..n) = (2^(n+1) - 1)/(n + 1) for n >= 0",
    "pieces": "sum(binomial(n, k), k = -n..3*n) = 2^n for n >= 0",
    "stride": "sum(binomial(n, k)*floor(k/2), k = 0..n) = (n - 1)*2^(n-2) for n >= 1",
    "residues": "sum(binomial(n, 2*k), k = 0..n) = 2^(n-1) for n >= 1",
    "floor bound": "sum(binomial(n - k, k), k = 0..floor(n/2)) = fibonacci(n+1) for n >= 0",
    "double": "sum(sum(binomial(n, j)*binomial(j, k), k = 0..j), j = 0..n) = 3^n for n >= 0",
    "two indices": "sum(binomial(m, k)*binomial(n, k), k = 0..n) = binomial(m + n, n)"
    " for m >= 0, n >= 0",
}


@pytest.mark.parametrize("kind", SUMS)
def test_a_definite_sum_is_proved_and_its_neighbour_refuted(kind):
    assert prover.verify(settled("proved", SUMS[kind]).certificate).verdict == "proved"
    result = settled("refuted", SUMS[kind].replace(" for ", " + binomial(n, 9) for "))
    assert "n = 9, the left side is" in result.message


@pytest.mark.parametrize(
    ("kind", "text", "count"),
    [
        ("pieces", "antidifference:", 3),
        ("stride", "stride: 2", 1),
        ("residues", "rule: residues", 1),
        ("double", "let:", 2),
    ],
)
def test_the_proof_has_the_shape_that_the_sum_needs(kind, text, count):
    assert settled("proved", SUMS[kind]).certificate.count(text) >= count


def test_a_domain_may_depend_on_another_index():
    settled(
        "proved",
        "fibonacci(n)^2 - fibonacci(n+m)*fibonacci(n-m) = (-1)^(n-m)*fibonacci(m)^2"
        " for m >= 0, n >= m",
    )


@pytest.mark.parametrize(
    ("claim", "blame"),
    [
        (
            "fibonacci(2^(n+1)) = fibonacci(2^n)*lucas(2^n) for n >= 0",
            "fibonacci(2^(n + 1)): the index is not linear",
        ),
        (
            "sum((-1)^(n-k)*binomial(n, k)*k^n, k = 0..n) = n! for n >= 0",
            "k^n: both the base and the exponent depend on an index",
        ),
        ("sum(1/k^2, k = 1..inf) = pi^2/6", "sum(1/k^2, k = 1..inf): an infinite sum must be"),
    ],
)
def test_unknown_blames_the_smallest_part(claim, blame):
    result = settled("unknown", claim)
    assert result.message.startswith(blame)
    assert result.certificate is None


def test_a_false_claim_outside_the_class_is_still_refuted():
    result = settled("refuted", "n^n = n! for n >= 1")
    assert result.message == "at n = 2, the left side is 4 and the right side is 2"


def test_certificates_do_not_depend_on_the_hash_seed(workspace):
    claims = [
        *SUMS.values(),
        "hyper([-n, b], [c], 1) = rf(c-b, n)/rf(c, n) for n >= 0",
        "sum(legendre(n, y)*x^n, n = 0..inf) = 1/sqrt(1 - 2*x*y + x^2) near x = 0",
    ]
    workspace.write("all.id", "\n".join(f"identity c{i}: {c}" for i, c in enumerate(claims)))
    runs = []
    for seed in ("1", "2"):
        environment = os.environ | {"PYTHONHASHSEED": seed}
        run = workspace.run("prove", "all.id", "--out", seed, "--jobs", seed, env=environment)
        assert run.status == 0, run.out
        runs.append({f: (workspace.root / seed / f).read_bytes() for f in workspace.files(seed)})
    assert len(runs[0]) == len(claims)
    assert runs[0] == runs[1]


def test_factors_with_coefficients_beyond_a_machine_word():
    settled(
        "proved",
        "sequence b(n): b(n+1) = (n + 10^30*a)*(n + 10^31*a)*b(n), b(0) = 1\n"
        "identity long: b(n) = rf(10^30*a, n)*rf(10^31*a, n) for n >= 0",
    )


def test_a_long_search_gives_way_to_a_counterexample():
    result = settled(
        "refuted", "sum(binomial(2*n, n + 23*k), k = -n..n) = binomial(2*n, n) for n >= 0"
    )
    assert result.message.startswith("at n = 23, the left side is 8233430727602 and")


def test_a_double_series_in_one_variable():
    term = "rf(a, m + n)*rf(b, m)*rf(c, n)/(rf(d, m + n)*m!*n!)*x^(m + n)"
    settled(
        "proved", f"sum(sum({term}, m = 0..inf), n = 0..inf) = hyper([a, b + c], [d], x) near x = 0"
    )


def test_a_derivative_without_an_equation_is_named():
    result = settled("unknown", "coeff(rf(x, n), x, 1) = (n - 1)! for n >= 1")
    assert result.message == "no differential equation is known for gamma(x)"
