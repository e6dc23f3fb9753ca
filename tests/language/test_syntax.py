import pickle
import random

import pytest
import sympy

from prover.language import Claim, Problem, read, read_expression, show


def claim(text):
    [result] = read_expression(text)
    assert isinstance(result, Claim), result.render()
    return result


def formula(rng, depth):
    """Random text that Python groups as the language does."""
    if depth == 0:
        return rng.choice(["x", "y", "2", "3", "5"])
    a, b = formula(rng, depth - 1), formula(rng, rng.randrange(depth))
    forms = [f"{a}+{b}", f"{a}-{b}", f"{a}*{b}", f"{a}/{b}", f"-{a}", f"({a})", f"({a})*({b})"]
    return rng.choice([*forms, f"({a})^2", f"({a})^-1", f"{a}-({b})", f"{a}/({b})", f"+{a}"])


@pytest.mark.parametrize(
    ("written", "canonical"),
    [
        ("-x^2", "-x^2"),
        ("(-x)^2", "(-x)^2"),
        ("2^3^2", "2^(3^2)"),
        ("(2^3)^2", "(2^3)^2"),
        ("2^-n*3", "2^(-n)*3"),
        ("n!^2", "n!^2"),
        ("2^n!", "2^(n!)"),
        ("(n!)!", "(n!)!"),
        ("factorial(n)", "factorial(n)"),
        ("a--b", "a - (-b)"),
        ("a/(b*c)/(d/e)", "a/(b*c)/(d/e)"),
        ("(a*b)*c", "(a*b)*c"),
        ("((007))", "7"),
        ("sum(x^k,k=-1..inf)", "sum(x^k, k = -1..inf)"),
        ("hyper([],[a,1/2],x)", "hyper([], [a, 1/2], x)"),
        ("diff(coeff(f,t,2),x,3)", "diff(coeff(f, t, 2), x, 3)"),
        ("integral(t,t=0..x)", "integral(t, t = 0..x)"),
    ],
)
def test_canonical_text(written, canonical):
    first = claim(f"{written} = 0")
    assert show(first.left) == canonical
    assert claim(first.statement).left == first.left


def test_printing_keeps_the_tree_and_the_value():
    rng = random.Random(1)
    point = {"x": sympy.Rational(17, 7), "y": sympy.Rational(-19, 11)}
    for _ in range(150):
        text = formula(rng, 4)
        left = claim(f"{text} = 0").left
        assert claim(f"{show(left)} = 0").left == left
        assert sympy.sympify(show(left), point) == sympy.sympify(text, point)


def test_a_claim_knows_its_place_and_domain():
    text = "# note\r\n\r\n  refute _odd: x^n # here\r\n = m\r for m>=-1,n>=2*m near x=0\n"
    [found] = read(text, "a.id")
    assert (found.name, found.expected, found.file) == ("_odd", "refute", "a.id")
    assert (found.line, found.column, found.right.at) == (3, 3, (4, 4))
    assert [index.name for index in found.indices] == ["m", "n"]
    assert found.near == ("x",)
    assert found.statement == "x^n = m for m >= -1, n >= 2*m near x = 0"


def test_long_sums_and_numbers_survive_pickling():
    digits = "12345" * 2000
    found = claim(f"{digits} = " + " + ".join(f"x^{k}" for k in range(5000)))
    assert found.left.value == 12345 * (10**10000 - 1) // (10**5 - 1)
    assert found.statement.startswith(digits)
    assert pickle.loads(pickle.dumps(found)) == found


def test_the_deepest_claim_survives_pickling():
    found = claim("sin(" * 99 + "x" + ")" * 99 + " = 0")
    assert pickle.loads(pickle.dumps(found)) == found


def test_an_expression_may_be_whole_statements():
    assert claim("1 = 1").name == "claim"
    assert claim("let c = 1\nidentity near: c = 1").name == "near"
    assert read_expression(" # nothing") == []


def test_damaged_files_never_raise():
    text = (
        "sequence u(n, p): u(n+1, p) = p*u(n, p) + n!, u(0, p) = 1\n"
        "function f(x): f'(x) = f(x), f(0) = a\nlet g(y) = diff(hyper([1], [], y), y)\n"
        "identity a: sum(u(k, 2)*x^k, k = 0..inf) = coeff(f(t), t, n)*g(x) for n >= 0 near x = 0\n"
    )
    extras = [*"()[],=:!'^-#\n\t\0é_0nx", "..", "inf", " for ", "\nlet ", "pi", ""]
    rng = random.Random(2)
    for _ in range(500):
        place = rng.randrange(len(text))
        damaged = text[:place] + rng.choice(extras) + text[place + rng.randrange(4) :]
        for result in read(damaged, "a.id"):
            if isinstance(result, Problem):
                assert result.render().endswith("^")
