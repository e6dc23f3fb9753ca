"""Claims for Hypothesis to draw.

A family applies a textbook rule to random operands and ignores its side conditions. So a claim is
true by construction, except where an edge was drawn into its domain; evaluation tells which.
"""

import re
from dataclasses import dataclass, replace
from random import Random

from hypothesis import strategies


@dataclass(frozen=True)
class Case:
    family: str
    sides: str
    bounds: tuple[tuple[str, str], ...]
    near: tuple[str, ...]
    definitions: tuple[str, ...]

    @property
    def statement(self) -> str:
        bounds = ", ".join(f"{index} >= {low}" for index, low in self.bounds)
        near = ", ".join(f"{variable} = 0" for variable in self.near)
        return self.sides + f" for {bounds}" * bool(bounds) + f" near {near}" * bool(near)

    def text(self, name: str = "claim") -> str:
        return "\n".join([*self.definitions, f"identity {name}: {self.statement}"])


# `<A>` is a draw from the rules of A, and `<A1>` is the same draw each time it is written.
# `<T1:k+1>` puts `k+1` for the `@` of the draw. Choices are separated by ` | `.
GRAMMAR = {
    "C": "-3 | -2 | -1 | 0 | 1 | 2 | 3",
    "P": "1 | 2 | 3",
    "E": "7 | 8 | 9 | 10 | 11 | 12",  # past the points that the prover samples first
    "Q": "2 | -1 | -2 | 1/2 | -2/3 | 3 | a | 1",
    "R": "1/2 | -1/2 | 1/3 | 3/2 | -2 | 2 | a | 2/3",
    "L": "@ | @ + <P> | @ + <C> | 2*@ + <C> | <E> - @ | @ - <E> | -@ + <C> | <E> - 2*@ | <C>",
    "U": "@ | @ + <P> | 2*@ + <P> | 2*@",
    "A": "<L> | <L> | <L> | <L> + a | <L> + 1/2",
    "T": "<Q>^<L> | <A> | 1/<A> | <U>! | 1/<L>! | <L>! | binomial(<A>, <L>) | binomial(<L>, <L>)"
    " | rf(<A>, <L>) | ff(<A>, <L>) | fibonacci(<L>) | lucas(<L>) | harmonic(<U>) | catalan(<L>)"
    " | floor(<L>/<P>) | ceiling(<L>/3) | (-1)^floor(<L>/2) | 0^<U> | binomial(0, <L>) | <S> | <S>"
    " | gamma(<U> + 1/2) | factorial2(<L>) | harmonic(<L>, <C>) | subfactorial(<U>) | u(<U>)"
    " | sqrt(<C>)^@ | I^<L> | hyper([-@, <C>], [<R>], <Q>) | product(<C> + i, i = <C>..<L>)",
    "S": "<O>(<U>, <Q>) | gegenbauer(@, <Q>, <Q>) | assoc_laguerre(@, <C>, <Q>) | u(@)"
    " | jacobi(@, <P>, <R>, <Q>) | <Q>^@ | @ + <P> | 1/<U>! | fibonacci(<L>)",
    "O": "legendre | chebyshevt | chebyshevu | hermite | laguerre",
    "H": "1 | @ | <Q>^@ | <A> | 1/(@ + <P>) | binomial(@, <P>) | fibonacci(@) | floor(@/2)",
    "W": "n + <C> | n | k | n - k | n + k | <C> | k + <C> | <E> - n | 2*k | -n | 2*n | <E> - k",
    "Z": "@ | @ | -@ | 2*@ | @^2 | @/(1 - @) | @ + <C>*@^2 | a*@ | -@^3",
    "G": "exp | sin | cos | sinh | cosh | atan | asin | asinh | atanh | erf | erfi | Si | tan"
    " | tanh | sec | acos | elliptic_k | elliptic_e | f",
    "F": "<G>(<Z>) | <G>(<Z>) | (1 + <Z>)^<R> | log(1 + <Z>) | <B> | polylog(<C>, <Z>) | cot(@)"
    " | besselj(<C>, <Z>) | besseli(<R>, @) | hyper([<R>, <C>], [<R>], <Z>) | sqrt(<B>) | csc(@)",
    "B": "<C> + <Z> | <Z> | <Z> - 1 | 1 + <Z> | 1/<Z> | 1 - sqrt(1 - <Z>) | <P> + sqrt(@)",
    "K": "<C> | <C> + sqrt(<P>) | <C> - sqrt(5) | <C> + <C>*I | sqrt(<C>) | -8 | 1 - sqrt(-3)",
    "u": "(n + <P>)*u(n + 1) = <L:n>*u(n) + <H:n>, u(0) = <C>"
    " | 1*u(n + 2) = <C>*u(n + 1) + <Q>*u(n), u(0) = <C>, u(1) = 1"
    " | 1*u(n + 1) = <Q>*u(n), u(0) = 1, u(<E>) = <C>"
    " | (n + 1 - <E1>)*u(n + 1) = <L:n>*u(n), u(0) = <C>, u(<E1>) = <C>",
    "f": "f'(x) = <C>*f(x) + <Z:x>, f(0) = <C> | f''(x) = <Z:x>*f(x), f(0) = <C>, f'(0) = 1"
    " | f(x) = 1 + <C>*x*f(x) + x^<P>*f(x)^2, f(0) = 1",
}
FAMILIES = {
    "factorials": [
        "binomial(<A1:n>, <L1:n>)"
        " = binomial(<A1:n> - 1, <L1:n>) + binomial(<A1:n> - 1, <L1:n> - 1)",
        "binomial(<L1:n>, <L2:n>) = binomial(<L1:n>, <L1:n> - <L2:n>)",
        "binomial(<A1:n>, <L1:n>) = (-1)^<L1:n>*binomial(<L1:n> - <A1:n> - 1, <L1:n>)",
        "binomial(<A1:n>, <L1:n>) = <A1:n>!/(<L1:n>!*(<A1:n> - <L1:n>)!)",
        "<L1:n>*binomial(<A1:n>, <L1:n>) = <A1:n>*binomial(<A1:n> - 1, <L1:n> - 1)",
        "rf(<A1:n>, <L1:n> + <L2:n>) = rf(<A1:n>, <L1:n>)*rf(<A1:n> + <L1:n>, <L2:n>)",
        "rf(<A1:n>, <L1:n>) = gamma(<A1:n> + <L1:n>)/gamma(<A1:n>)",
        "ff(<A1:n>, <L1:n>)/<L1:n>! = binomial(<A1:n>, <L1:n>)",
        "<T1:n>/<L1:n>! = <T1:n>*(<L1:n> + 1)/(<L1:n> + 1)!",
    ],
    "sequences": [
        "<T1:n>*(<T2:n> + <T3:n>) = <T1:n>*<T2:n> + <T3:n>*<T1:n>",
        "<T1:n>*<T2:n>/<T2:n> = <T1:n>",
        "<T1:n> = <T1:n + 1>",
        "<T1:n>*<T2:n> = 0",
        "u(n + 1) = u(0) + sum(u(k + 1) - u(k), k = 0..n)",
        "u(n + 1)*u(1) = u(n)*u(2)",
        "fibonacci(2*<L1:n>) = fibonacci(<L1:n>)*lucas(<L1:n>)",
    ],
    "floors": [
        "floor(<L1:n>/3) + floor((<L1:n> + 1)/3) + ceiling((<L1:n> - <P>)/3) = <L1:n>",
        "<T1:floor(n/2)> + <T1:ceiling(n/2)> = <T1:floor((n + 1)/2)> + <T1:ceiling((n - 1)/2)>",
        "sum(<H1:2*k>, k = 0..floor(<L1:n>/2)) = sum((1 + (-1)^k)/2*<H1:k>, k = 0..<L1:n>)",
        "floor(n/<E1>) = floor(n/(<E1> + 1))",
    ],
    "sums": [
        "sum(<T1:k + 1> - <T1:k>, k = <C1>..<L1:n>) = <T1:<L1:n> + 1> - <T1:<C1>>",
        "sum(<T1:k>, k = 0..<L1:n>) = sum(<T1:<L1:n> - k>, k = 0..<L1:n>)",
        "sum(<T1:k>, k = <L1:n>..<L2:n>) = sum(<T1:k - 1>, k = <L1:n> + 1..<L2:n> + 1)",
        "sum(<T1:k>, k = 0..n) = sum(<T1:k>, k = 0..<E>)",
        "g(n + 1) - g(n) = sum(k, k = 0..n + 1)",
    ],
    "definite sums": [
        "sum(binomial(<L1:n>, k)*<Q1>^k, k = 0..<U:n>) = (1 + <Q1>)^<L1:n>",
        "sum(binomial(<A1:n>, k)*binomial(<A2:n>, <L1:n> - k), k = 0..<L1:n>)"
        " = binomial(<A1:n> + <A2:n>, <L1:n>)",
        "sum((-1)^k*binomial(<A1:n>, k), k = 0..<L1:n>) = (-1)^<L1:n>*binomial(<A1:n> - 1, <L1:n>)",
        "sum(binomial(<W1>, <W2>)*<H1:k>, k = 0..n)"
        " = sum(binomial(<W1>, <W1> - <W2>)*<H1:k>, k = 0..n)",
        "sum(binomial(<W1>, <W2>), k = 0..n) = sum(binomial(<W1>, <W2>), k = <C>..<U:n>)",
        "sum(<H1:k>*<T1:n - k>, k = 0..n) = sum(<H1:n - k>*<T1:k>, k = 0..n)",
        "sum((-1)^k*binomial(n, k)/(k + <A1:n>), k = 0..n) = n!/rf(<A1:n>, n + 1)",
        "sum(1/(k!*(<L1:n> - k)!), k = <C>..<U:n>) = 2^<L1:n>/<L1:n>!",
    ],
    "nested sums": [
        "sum(sum(<T1:j>, j = 0..k), k = 0..<L1:n>) = sum((<L1:n> + 1 - j)*<T1:j>, j = 0..<L1:n>)",
        "sum(sum(<H1:j>*<H2:k>, j = <C1>..k), k = 0..n)"
        " = sum(sum(<H1:j>*<H2:k>, k = j..n), j = <C1>..n)",
        "sum((-1)^k*binomial(n, k)*sum((-1)^j*binomial(k, j)*<H1:j>, j = 0..k), k = 0..n) = <H1:n>",
        "sum(sum(<H1:k>, k = 0..k), k = 0..n) = sum(sum(<H1:n>, n = 0..j), j = 0..n)",
    ],
    "products": [
        "product(<A1:k + 1>/<A1:k>, k = <C1>..<L1:n>) = <A1:<L1:n> + 1>/<A1:<C1>>",
        "product(k + <A1:n>, k = 0..<L1:n> - 1) = rf(<A1:n>, <L1:n>)",
        "product(<A1:k>*<A2:k>, k = 1..<L1:n>)"
        " = product(<A1:k>, k = 1..<L1:n>)*product(<A2:k>, k = 1..<L1:n>)",
    ],
    "hyper": [
        "hyper([-<U1:n>, <A1:n>], [<A2:n>], 1) = rf(<A2:n> - <A1:n>, <U1:n>)/rf(<A2:n>, <U1:n>)",
        "hyper([-n, <A1:n>], [<A1:n>], <Q1>) = (1 - <Q1>)^n",
        "hyper([<R1>, <C1>], [<R2>], x)"
        " = (1 - x)^(-<R1>)*hyper([<R1>, <R2> - <C1>], [<R2>], x/(x - 1))",
        "hyper([<A1:n>], [<A2:n>], x) = exp(x)*hyper([<A2:n> - <A1:n>], [<A2:n>], -x)",
    ],
    "several indices": [
        "binomial(<L1:m>, <L2:n>) = binomial(<L1:m>, <L1:m> - <L2:n>)",
        "sum(binomial(<L1:m>, k)*binomial(b, n - k), k = 0..n) = binomial(<L1:m> + b, n)",
        "sum(<T1:k + 1> - <T1:k>, k = m..n) = <T1:n + 1> - <T1:m>",
        "sum(binomial(k, <L1:m>), k = 0..n) = binomial(n + 1, <L1:m> + 1)",
        "<T1:n - m>*<L1:m + n>/<L1:m + n> = <T1:n - m>",
        "rf(<A1:m>, n - m)*rf(<A1:m> + n - m, m) = rf(<A1:m>, n)",
    ],
    "series": [
        "diff(<F1:x>*<F2:x>, x) = diff(<F1:x>, x)*<F2:x> + <F1:x>*diff(<F2:x>, x)",
        "sum(<T1:k>*x^k, k = 0..inf)*(1 - x) = <T1:0> + sum((<T1:k> - <T1:k - 1>)*x^k, k = 1..inf)",
        "sum(binomial(<R1>, k)*<Z1:x>^k, k = 0..inf) = (1 + <Z1:x>)^<R1>",
        "sum(binomial(<L1:n>, k)*x^k, k = 0..inf) = (1 + x)^<L1:n>",
        "besselj(<L1:n> - 1, x) + besselj(<L1:n> + 1, x) = 2*<L1:n>*besselj(<L1:n>, x)/x",
        "<G1>(<Z1:x>) = <G1>(-<Z1:x>)",
        "sin(<Z1:x> + <Z2:y>) = sin(<Z1:x>)*cos(<Z2:y>) + cos(<Z1:x>)*sin(<Z2:y>)",
    ],
    "branches": [
        "sqrt(<B1:x>^2) = <B1:x>",
        "(<B1:x>*<B2:x>)^<R1> = <B1:x>^<R1>*<B2:x>^<R1>",
        "(<B1:x>^<R1>)^<R2> = <B1:x>^(<R1>*<R2>)",
        "log(<B1:x>*<B2:x>) = log(<B1:x>) + log(<B2:x>)",
        "(<K1>*<K2>)^<R1> = <K1>^<R1>*<K2>^<R1>",
        "(<K1>^<L1:n>)^(1/2) = sqrt(<K1>)^<L1:n>",
        "sqrt(<K1>^2) = <K1>",
        "log(<K1>^<C1>) = <C1>*log(<K1>)",
        "sqrt(<L1:n>^2) = <L1:n>",
    ],
    "coefficients": [
        "coeff((1 + <Q1>*t)^<A1:n>, t, <L1:n>) = binomial(<A1:n>, <L1:n>)*<Q1>^<L1:n>",
        "coeff(sum(<T1:k>*t^k, k = 0..inf), t, <L1:n>) = <T1:<L1:n>>",
        "coeff(diff(<F1:t>, t), t, n) = (n + 1)*coeff(<F1:t>, t, n + 1)",
        "coeff(<F1:t>/(1 - t), t, n) = sum(coeff(<F1:t>, t, k), k = 0..n)",
    ],
    "integrals": [
        "diff(integral(<F1:t>*t^<C1>, t = 0..x), x) = <F1:x>*x^<C1>",
        "integral(diff(<F1:t>, t), t = 0..<Z1:x>) = <F1:<Z1:x>> - coeff(<F1:t>, t, 0)",
        "integral(t^<A1:n>, t = 0..x) = x^(<A1:n> + 1)/(<A1:n> + 1)",
    ],
}
LATE_TERMS = {
    "n": "binomial(n - <C1>, <E>)*0^(<C1>^2) | floor(n/<E>) | binomial(0, n - <E>) | 1/(n - <E>)!"
    " | sum(1, k = <E>..n) | 0/(n - <E>) | 0*(<E> - n)! | binomial(<E> - n, <E>)*binomial(n, 9)"
    " | (rf(-<E1>, n)/rf(-<E1>, n) - 1) | 0*harmonic(<E> - n) | (product(1, k = 1..n) - 1)",
    "x": "x^(<E> + 3) | x^<E>*sin(x) | x^(<E> + 1/2) | sum(floor(k/<E>)*x^k, k = 0..inf)"
    " | 0*sum(x^k/(k - <E>), k = 0..inf) | (sqrt(x^2) - x)",
}
SLOT = re.compile(r"<([A-Za-z])(\d?)(?::([^<>]*))?>")


def filled(template: str, random: Random) -> str:
    drawn: dict[str, str] = {}

    def fill(slot: re.Match[str]) -> str:
        rule, label, argument = slot.groups()
        text = filled(random.choice(GRAMMAR[rule].split(" | ")), random)
        if label:
            text = drawn.setdefault(rule + label, text)
        if argument:
            text = text.replace("@", bracketed(argument))
        return text if rule in "uf" else bracketed(text)

    while SLOT.search(template):
        template = SLOT.sub(fill, template)
    return template


def bracketed(text: str) -> str:
    return text if re.fullmatch(r"[\w@]+", text) else f"({text})"


def build(random: Random) -> Case:
    family = random.choice(list(FAMILIES))
    sides = filled(random.choice(FAMILIES[family]), random)
    words = set(re.findall(r"[a-z]\w*", sides))
    bounds = [("n", random.choice(["0", "0", "0", "1", "3", "-2"]))] * ("n" in words)
    if "m" in words:
        bounds = [("m", "0"), ("n", random.choice(["0", "m", "m - 1", "2*m", "3 - m"]))]
    definitions = {
        "u": "sequence u(n): " + filled("<u>", random),
        "f": "function f(x): " + filled("<f>", random),
        "g": "let g(j) = sum(k*(j + 1 - k), k = 0..j)",
    }
    used = tuple(text for name, text in definitions.items() if name in words)
    case = Case(family, sides, tuple(bounds), tuple(sorted(words & {"x", "y"})), used)
    if (spoilable := sorted(words & set(LATE_TERMS))) and random.random() < 0.3:
        late = random.choice(LATE_TERMS[random.choice(spoilable)].split(" | "))
        return replace(case, sides=f"{sides} + {filled(late, random)}")
    return case


cases = strategies.randoms(use_true_random=True).map(build)
