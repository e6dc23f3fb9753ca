"""What a certificate's names mean, and how its formulas are written."""

import pytest


@pytest.mark.parametrize(
    "statement",
    [
        "diff(x^2, x, n) = 0 for n >= 3",
        "diff(x^2, x, 2*floor(n) - ceiling(n)) = 0 for n >= 3",
        "sum(diff(t_*x^2, x, k), k = 1..2) = 2*t_*(x + 1)",
    ],
)
def test_an_order_may_be_an_index(accepts, statement):
    accepts(statement)


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("may be a fraction", "sum(diff(exp(x), x, k/2), k = 1..1) = 0 near x = 0"),
        ("may be a fraction", "sum(diff(exp(x), x, 1 + 2^-k), k = 1..1) = 0 near x = 0"),
        ("cannot differentiate by 2*x", "diff(x, 2*x, n) = 0 for n >= 2"),
        ("expected a name", "sum(1, pi = 0..1) = 2"),
    ],
)
def test_malformed(rejects, reason, statement):
    rejects(reason, statement)


S = "sequence s(n): s(n + 1) = s(n), s(0) = 1"


@pytest.mark.parametrize(
    ("reason", "statement", "definitions"),
    [
        ("s is defined twice", "s(0) = 2", [S, "let s(n) = 2"]),
        ("series does not start", "f(0) = 1", ["series f(x): f'(x) = f(x), f(0) = 1"]),
        ("s needs an argument", "s(0) = 1", ["sequence s: s(1) = 1"]),
        ("has no domain", "s(9) = 1", [f"{S} for n >= 0"]),
        (
            "diff in a definition",
            "s(1, x^2) = 0",
            ["sequence s(n, u): s(n + 1, u) = diff(u, x)*s(n, u), s(0, u) = 1"],
        ),
        ("is no given value", "s(1) = 1", [f"{S}, s(1) = s(0)"]),
        ("is no given value", "s(1) = n", [f"{S}, s(1) = n"]),
        ("a stray shift", "s(1) = 1", ["sequence s(n): s'(n + 1) = s(n), s(0) = 1"]),
        (
            "a stray shift",
            "s(1, a) = a",
            ["sequence s(n, u): s(n + 1, u) = s(n, u + 1), s(0, u) = u"],
        ),
        (
            "a stray shift",
            "f(x) = exp(x) near x = 0",
            ["function f(x): f'(x) = f(x + 1), f(0) = 1"],
        ),
        ("s takes 1 arguments", "s(0, 5) = 1", [S]),
        ("g takes 1 arguments", "g(1, 2) = 1", ["let g(u) = u"]),
        ("takes no value", "s(1) = 2", [f"{S}, -1 = 2"]),
        ("takes no value", "s(1) = 2", [f"{S}, t(1) = 2"]),
        (
            "takes no value",
            "s(0, a) = 1",
            ["sequence s(n, u): s(n + 1, u) = s(n, u), s(0, 0) = 1"],
        ),
        ("cannot be given a value", "s(1) = 2", [f"{S}, s'(1) = 2"]),
        ("cannot be given a value", "s(0) = 2", [f"{S}, s(0) = 2"]),
        ("cannot be given a value", "f(0) = 1", ["function f(x): f'(x) = f(x), f(1) = 1"]),
        ("is not a number", "s(1) = 2", [f"{S}, s(1/0) = 2"]),
    ],
)
def test_a_definition_says_one_thing(rejects, reason, statement, definitions):
    rejects(reason, statement, definitions=definitions)


def test_a_name_is_not_both_a_parameter_and_a_constant(accepts, rejects):
    definitions = ["sequence s(n): s(n + 1) = b*s(n), s(0) = 1", "let b = 2"]
    refuted = {"verdict": "refuted", "counterexample": {"at": {}, "left": "s(1)", "right": 2}}
    rejects("b is defined after its use", "s(1) = b", None, definitions=definitions, **refuted)
    accepts("s(1) = b", definitions=definitions[::-1])


def test_an_abbreviation_is_expanded_once(accepts):
    chain = [f"let a{i + 1} = f(a{i}) - f(a{i})" for i in range(60)]
    accepts("a60 = 0", definitions=["let f(u) = 1", "let a0 = 1", *chain])


def test_an_abbreviation_is_shadowed_only_under_the_binder(accepts):
    accepts("u + sum(u, k = 1..2) + u = 13", definitions=["let k = 5", "let u = k"])


def test_a_circular_abbreviation(rejects):
    rejects("too deep or too large", "u = 0", definitions=["let u = u + 1"])


def test_the_variable_of_a_rule_is_a_name(rejects):
    proof = {"rule": "telescope", "index": "#0", "pieces": [], "boundary": "normal form"}
    rejects("expected a name", "sum(1, k = 1..2) = 2", proof)


def test_an_induction_may_have_no_step(accepts, rejects):
    induction = {"rule": "induction", "shift": {"n": 1}, "from": "n >= 9", "annihilator": [0]}
    induction |= {"step": "normal form", "initial values": "normal form"}
    proof = {"rule": "split", "if": "n >= 5", "then": "normal form", "else": induction}
    accepts("n = n for n >= 0", proof)
    rejects("initial values", "binomial(4, n) = 0 for n >= 0", proof)
