"""Long products, whichever way the verifier multiplies them, against SymPy."""

import random

import pytest
import sympy

from prover.verifier.polynomials import WIDTH, Polynomial, kronecker

SYMBOLS = sympy.symbols("a b c")


def text(expression):
    return str(expression).replace("**", "^")


def random_factor(rng, symbols, height):
    terms = [
        rng.choice([-height, height, rng.randint(-height, height)])
        * sympy.prod(s ** rng.randint(0, 3) for s in symbols)
        for _ in range(rng.randint(2, 7))
    ]
    return sympy.Poly(sum(terms) + 1, *SYMBOLS)


@pytest.mark.parametrize("seed", range(24))
def test_a_product_equals_its_expansion_and_nothing_near_it(accepts, rejects, seed):
    rng = random.Random(seed)
    symbols, height = SYMBOLS[: 1 + seed % 3], rng.choice([1, 127, 128, 255, 2**64])
    factors = [random_factor(rng, symbols, height) for _ in range(rng.randint(3, 5))]
    left = "*".join(f"({text(factor.as_expr())})" for factor in factors)
    expanded = sympy.prod(factors)
    accepts(f"{left} = {text(expanded.as_expr())}")
    term = sympy.prod(s**e for s, e in zip(SYMBOLS, rng.choice(expanded.monoms()), strict=True))
    rejects("the left side is", f"{left} = {text(expanded.as_expr() + term)}")


@pytest.mark.parametrize("width", range(8, 41, 8))
def test_the_symbol_is_not_mistaken_for_a_power_of_two(rejects, width):
    rejects("the left side is", f"(a - {2**width})*(a + 1)^9 + 1 = 1")


@pytest.mark.parametrize(
    "product",
    [
        "(a^5000 + 1)^5",  # sparse
        "(a*b + c)*(a + b + c + 1)^3*(b + c)^4",
        "(a + b)^2*(b + c)^3*(a + c)^3",  # of low degree in each symbol
        "(a - 2^400)^80",  # too large to pack
        "(1 - a)^40*(1 + a)^40",  # every other digit is 0
    ],
)
def test_products_of_other_shapes(accepts, product):
    expanded = sympy.Poly(sympy.sympify(product.replace("^", "**")), *SYMBOLS)
    terms = [f"{short(c)}*a^{i}*b^{j}*c^{k}" for (i, j, k), c in expanded.terms()]
    accepts(f"{product} = {' + '.join(terms)}")


@pytest.mark.parametrize(("other", "packed"), [(0, True), (1 << WIDTH, False)])
def test_a_power_is_packed_only_if_its_digits_are_filled(other, packed):
    """`(a + b)^900` would take minutes, with one term in each of its long integers."""
    factor = Polynomial(sorted([(1, 1), (other, 1)]))
    assert (kronecker([factor] * 100) is not None) == packed


def short(number):
    twos = sympy.multiplicity(2, number)
    return f"({number // 2**twos})*2^{twos}"
