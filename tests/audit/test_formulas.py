"""What is shown has to mean what was verified."""

from fractions import Fraction
from math import prod
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from prover.audit import html
from prover.audit.facts import parsed
from prover.audit.layout import layout
from prover.audit.model import math
from prover.audit.tex import tex
from prover.audit.text import formula
from prover.audit.tidy import tidy
from prover.verifier.syntax import Node, name, number

POINT = {"a": Fraction(7, 3), "n": Fraction(11), "k": Fraction(-5)}
FORMULAS = st.recursive(
    st.sampled_from([*map(name, POINT), *map(number, range(-2, 4))]),
    lambda inner: st.one_of(
        st.builds(lambda op, a: Node(op, None, a), st.sampled_from(["neg", "inv"]), inner),
        st.builds(lambda a, e: a ** number(e), inner, st.integers(-1, 2)),
        st.builds(
            lambda op, args: Node(op, None, *args),
            st.sampled_from("+*"),
            st.lists(inner, min_size=2, max_size=3),
        ),
    ),
    max_leaves=10,
)


def value(node):
    args = [value(arg) for arg in node.args]
    return {
        "name": lambda: POINT[node.head],
        "number": lambda: Fraction(node.head),
        "+": lambda: sum(args),
        "*": lambda: prod(args),
        "neg": lambda: -args[0],
        "inv": lambda: 1 / args[0],
        "^": lambda: args[0] ** args[1],
    }[node.op]()


def read(row):
    """Boxes as a person reads them, in the identity language."""
    words = []
    for box in row:
        rows = [read(inner) for inner in box.rows]
        if box.kind == "fence":
            words.append(f"({rows[0]})")
        elif box.kind == "fraction":
            words.append(f"(({rows[0]})/({rows[1]}))")
        elif box.kind == "scripts":
            words.append(f"{rows[0]}^({rows[2]})")
        else:
            words.append({"−": "-", "⋅": "*", "\u2009": "*"}.get(box.text, box.text))
    return "".join(words)


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(FORMULAS)
def test_tidying_and_printing_keep_the_value(node):
    try:
        expected = value(node)
    except ZeroDivisionError:
        assume(False)
    for shown in (node, tidy(node)):
        assert value(shown) == expected
        assert value(parsed(formula(shown))) == expected
        assert value(parsed(read(layout(math(shown))))) == expected
        ElementTree.fromstring(f"<p>{html.formula(math(shown)).replace('<wbr>', '')}</p>")


@pytest.mark.parametrize(
    ("text", "tidied"),
    [
        ("0 + 1*f((n + 1) - 1)", "f(n)"),
        ("gamma(-(k - n - 1))/gamma(a)", "(n - k)!/gamma(a)"),
        ("-(2*(a + n))", "-2*(a + n)"),
    ],
)
def test_tidying(text, tidied):
    assert formula(tidy(parsed(text), ("n", "k"))) == tidied


@pytest.mark.parametrize(
    ("text", "typeset"),
    [
        ("2*3^n", r"2\cdot3^{n}"),
        ("2*(1/2)", r"2\cdot\frac{1}{2}"),
        ("(n!)!", "(n!)!"),
        ("(2*n)!*(-1)^n", "(2n)!(-1)^{n}"),
        ("sum(k, k = 0..n)*a", r"\left(\sum_{k=0}^{n}k\right)a"),
        ("sum(k + 1, k = 0..n)^2", r"\left(\sum_{k=0}^{n}(k+1)\right)^{2}"),
        ("coeff(f(x), x, n)*a", r"(\lbrackx^{n}\rbrackf(x))a"),
        ("fibonacci(1) + F1 + F(1)", r"\mathrm{F}_{1}+F_{1}+F(1)"),
        ("gamma(gamma) + Gamma(I)", r"\Gamma(\gamma)+\mathit{Gamma}(\mathrm{i})"),
        ("jacobi(n, a, b, x)", r"\mathrm{P}_{n}^{(a,b)}(x)"),
    ],
)
def test_notation(text, typeset):
    assert tex(layout(math(parsed(text)))).replace(r"\thinspace", "").replace(" ", "") == typeset
