import pytest

from prover.language import read, show

GEOMETRIC = "sequence g(n): g(n+1) = r*g(n), g(0) = 1\n"


def last(text):
    return read(text, "a.id")[-1]


@pytest.mark.parametrize(
    ("definitions", "statement", "parameters"),
    [
        ("", "z*a + pi*I = sum(k, k = 0..n) for n >= 0", ("a", "z")),
        ("", "k = sum(k, k = 0..1)", ("k",)),
        ("", "sum(1, k = 0..k) = 1", ("k",)),
        ("", "coeff(x, x, 1) = diff(y, y)", ("y",)),
        ("", "gamma(gamma) = x near x = 0", ("gamma",)),
        ("let c = k\n", "sum(c, k = 0..2) = 3", ()),
        ("let c = d\nlet d = e\n", "c = 1", ("e",)),
        ("let c = d\n", "c = 1 for c >= 0", ()),
        ("let f(a) = b\nlet h(b) = f(0)\n", "h(1) = 1", ()),
        ("let f(a) = sum(a, k = 0..2)\n", "f(k) = 1", ("k",)),
        (GEOMETRIC, "sum(g(r), r = 0..2) = 1", ("r",)),
        (GEOMETRIC, "g(2) = r^2 for r >= 0", ()),
        (GEOMETRIC + "let r = 2\n", "g(2) = 4", ("r",)),
        ("let r = a\n" + GEOMETRIC, "g(2) = r for r >= 0", ("a",)),
        (GEOMETRIC, "g = 1", ("g",)),
    ],
)
def test_generic_parameters(definitions, statement, parameters):
    assert last(f"{definitions}identity a: {statement}").parameters == parameters


def test_a_name_is_not_both_a_parameter_and_a_later_constant():
    problem = last(GEOMETRIC + "let r = 3\nidentity a: g(1) = r")
    assert (problem.code, problem.line) == ("ambiguous", 3)
    assert "move the `let` up" in problem.message


def test_arguments_are_not_captured():
    found = last("let f(a) = sum(a*k, k = 1..3)\nidentity a: sum(f(k), k = 0..4) = 0")
    assert show(found.expanded.left) == "sum(sum(k*k_1, k_1 = 1..3), k = 0..4)"


def test_definitions_are_those_used_in_file_order():
    found = last(
        "let one=later\nlet later=1\nfunction  f(x,p):f''(x,p)=p*f(x,p),f(0,p)=one,f'(0,p)=0\n"
        "let unused=2\nlet h(y)=f(y,\n 2)\nidentity h: h(x)=1 near x=0"
    )
    assert [(d.name, d.line, d.text) for d in found.definitions] == [
        ("one", 1, "let one = later"),
        ("later", 2, "let later = 1"),
        ("f", 3, "function f(x, p): f''(x, p) = p*f(x, p), f(0, p) = one, f'(0, p) = 0"),
        ("h", 5, "let h(y) = f(y, 2)"),
    ]


def test_a_recurrence_may_be_written_with_a_let():
    found = last(
        "let step(m, u, v) = v - m*u\n"
        "sequence s(n): step(n, s(n-2), s(n+1)) = 2^n, s(-1) = 1, s(2*2) = 0\n"
        "identity a: s(0) = 1"
    )
    recursion = found.expanded.recursions["s"]
    assert (recursion.orders, list(recursion.values)) == ((-2, 1), [-1, 4])
