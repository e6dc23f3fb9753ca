import random

import pytest

from prover.language import Claim, DecodeError, Problem, decode, read, read_expression

EXPRESSIONS = [
    ("a − b – c·d×f ÷ g", "a - b - c*d*f/g"),
    ("x**2\u00a0+\u202f1\t+\u200b y", "x^2 + 1 + y"),
    ("2πn + αβ + α₁ + λ_2 + µ + ϕ", "2*pi*n + alpha*beta + alpha_1 + lambda_2 + mu + phi"),
    ("sin（𝑛）", "sin(n)"),
    ("n²(n+1)² + x⁻¹ + xⁿ⁺¹ + x^{n+1}", "n^2*(n+1)^2 + x^-1 + x^(n+1) + x^(n+1)"),
    ("⌊n/2⌋ + 2⌈n/3⌉ + 2√5 + √(1-x)y", "floor(n/2) + 2*ceiling(n/3) + 2*sqrt(5) + sqrt(1-x)*y"),
    ("0.5x - 1.25 + 2.0 + .1 + ½n", "1/2*x - 5/4 + 2 + 1/10 + 1/2*n"),
    (
        "x^0.5 + x^-1.5 + 1/0.5 + 0.5^n + a/-0.5",
        "x^(1/2) + x^-(3/2) + 1/(1/2) + (1/2)^n + a/-(1/2)",
    ),
    ("2n + 2(n+1) + (n+1)(n+2) + 2n!", "2*n + 2*(n+1) + (n+1)*(n+2) + 2*n!"),
    ("k!(n-k)! - 3x^2 y/2 + 2sin(x)cos(x)", "k!*(n-k)! - 3*x^2*y/2 + 2*sin(x)*cos(x)"),
    ("1/(2n) + 1/2*3n", "1/(2*n) + 1/2*3*n"),
    ("GAMMA(Pi) + Γ(x) + arcsin(x) + ln(x)", "gamma(pi) + gamma(x) + asin(x) + log(x)"),
    ("Binomial[n, k] x^k Pochhammer[a, k]", "binomial(n, k)*x^k*rf(a, k)"),
    ("Sum(k, (k, 0, n)) + Sum[k, {k, 0, n}]", "sum(k, k = 0..n) + sum(k, k = 0..n)"),
    ("Product[k, {k, n}] + mul(k, k = 1..n)", "product(k, k = 1..n) + product(k, k = 1..n)"),
    ("Sum[k, {k, 0, n/2}]", "sum(k, k = 0..floor(n/2))"),
    ("Sum(j, (j, 0, k), (k, 0, n))", "sum(sum(j, j = 0..k), k = 0..n)"),
    ("Sum[j, {k, 0, n}, {j, 0, k}]", "sum(sum(j, j = 0..k), k = 0..n)"),
    *[(f"sum(x^k, k = 0..{end})", "sum(x^k, k = 0..inf)") for end in ("∞", "+oo", "infinity")],
    ("Sum[x^k, {k, 0, Infinity}]", "sum(x^k, k = 0..inf)"),
    ("hypergeom([a], [], x) + hyper((a,), (), x)", "hyper([a], [], x) + hyper([a], [], x)"),
    ("Hypergeometric2F1[a, b, c, x]", "hyper([a, b], [c], x)"),
    ("HypergeometricPFQ[{}, {b}, x]", "hyper([], [b], x)"),
    ("Integrate[t, {t, 0, x}] - int(t, t = 0..x)", "integral(t, t=0..x) - integral(t, t=0..x)"),
    ("D[y, {x, n}] + diff(y, x$2) + diff(y, (x, 2))", "diff(y,x,n) + diff(y,x,2) + diff(y,x,2)"),
    ("Derivative(y, x, 2, z)", "diff(diff(y, x, 2), z)"),
    ("SeriesCoefficient[Exp[x], {x, 0, n}]", "coeff(exp(x), x, n)"),
    ("Log[2, x] + log(x, 2) + log2(x)", "log(x)/log(2) + log(x)/log(2) + log(x)/log(2)"),
    ("EllipticK[m] + LaguerreL(n, a, x)", "elliptic_k(m) + assoc_laguerre(n, a, x)"),
    ("x^Rational(1, 2)", "x^(1/2)"),
]
DOMAINS = [
    (", for n ≥ 0;", "for n >= 0"),
    ("FOR n > 0, Near x == 0.0", "for n >= 1 near x = 0"),
    ("for all 0 <= n and -1 < m", "for n >= 0, m >= 0"),
    ("for m > -3, n > m, k > m - 1, j > m + 1", "for m >= -2, n >= m + 1, k >= m, j >= m + 2"),
    ("for 0 ≤ k < n < ∞", "for k >= 0, n >= k + 1"),
    ("for n >= k >= 0", "for k >= 0, n >= k"),
    ("for m, n >= 1", "for m >= 1, n >= 1"),
]
# `@` marks where the error must point.
REFUSED = [
    ("1/2@n = 1", "ambiguous", "a/(b*c)"),
    ("1/k!@(n-k)! = 1", "ambiguous", "a/(b*c)"),
    ("x²/2 @π = 1", "ambiguous", "a/(b*c)"),
    ("x^2@n = 1", "ambiguous", "a^(b*c)"),
    ("α² + @n(n+1) = 1", "unknown-function", "n*(...)"),
    ("@e^x = 1 near x = 0", "ambiguous", "exp("),
    ("@E^(I Pi) = -1", "ambiguous", "exp("),
    ("n²@! = 1", "ambiguous", "brackets"),
    ("@sin x = 1", "ambiguous", "sin(x)"),
    ("2@sin²(x) = 1", "ambiguous", "sin(x)^2"),
    ("@sin^2(x) = 1", "ambiguous", "sin(x)^2"),
    ("1 @000 = 1", "ambiguous", "spaces"),
    ("1@½ = 1", "ambiguous", "operator"),
    ("1@,5 = 1", "syntax", "point"),
    ("@1e-3 = 1", "ambiguous", "1*10^(-3)"),
    ("@√2x = 1", "ambiguous", "√(...)"),
    ("@γ(x) = 1", "ambiguous", "gamma("),
    ("log[2]@(x) = 1", "ambiguous", "log(x)/log(a)"),
    ("@EllipticK(k) = 1", "ambiguous", "elliptic_k(k^2)"),
    ("@Sum(k, (k, 3, n)) = 1 for n >= 0", "ambiguous", "backwards at n = 0"),
    ("@Binomial[n-1, n-1] = 1 for n >= 0", "ambiguous", "negative at n = 0"),
    ("Sum[k, {k, 0, 9, @2}] = 1", "arguments", "step"),
    ("Sum(k, (k, -@oo, 0)) = 1", "misplaced", "finite bounds"),
    ("Sin[x@) = 1", "syntax", "does not close"),
    ("@[n/2] = 1", "syntax", "floor"),
    ("a = b @mod p", "syntax", "congruence"),
    ("a = b @with p", "syntax", "`*`"),
    ("a = b\n  @stray", "syntax", "across lines"),
    ("a@\u200bb = 1", "character", "invisible"),
    ("@∑ = 1", "character", "sum(E"),
    ("n = n for @n < 0", "domain", "upper bound"),
    ("n = k for n >= 0, 0 <= @k <= n", "domain", "n >= k"),
    ("n = n for @n", "domain", "lower bound"),
]


def statement(text):
    result = read_expression(text)[-1]
    assert isinstance(result, Claim), result.render()
    return result.statement


@pytest.mark.parametrize(("typed", "clean"), EXPRESSIONS)
def test_expressions(typed, clean):
    canonical = statement(f"{typed} == 0 for n >= 0")
    assert canonical == statement(f"{clean} = 0 for n >= 0") == statement(canonical)


@pytest.mark.parametrize(("typed", "clean"), DOMAINS)
def test_domains(typed, clean):
    assert statement(f"1 = 1 {typed}") == f"1 = 1 {clean}"


@pytest.mark.parametrize(("marked", "code", "words"), REFUSED)
def test_refusals(marked, code, words):
    before = marked.partition("@")[0].split("\n")
    [problem] = read_expression(marked.replace("@", ""))
    assert (problem.code, problem.line, problem.column) == (code, len(before), len(before[-1]) + 1)
    assert words in problem.message


@pytest.mark.parametrize(
    ("definitions", "text"),
    [
        ("let ln(x) = x\nlet Sum(a, b) = a\nlet Pi = 3", "ln(Pi) = Sum(1, 2)"),
        ("let Near(x) = x", "rf(1, Near(1)) = For + Let + oo"),
        ("let e = exp(1)", "e^x = 1 near x = 0"),
        ("", "e^n*e^2 = rf(e, n)*Gamma*E for n >= 0"),
        ("", "sum(Pi, Pi = 0..oo) = 1 for oo >= 0"),
    ],
)
def test_the_names_of_a_file_come_first(definitions, text):
    assert statement(f"{definitions}\nidentity a: {text}") == text


def test_definitions():
    [claim] = read(
        "\u00a0LET φ := 2\nFunction f(x): Diff(f(x), x$2) = φ D[f[x], x]; f(0) = 1; f′(0) = 0;\n"
        "Identity a: f[x] = 1 near x = 0",
        "a.id",
    )
    assert [definition.text for definition in claim.definitions] == [
        "let phi = 2",
        "function f(x): f''(x) = phi*f'(x), f(0) = 1, f'(0) = 0",
    ]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\x85", "\u2028"])
def test_line_endings(ending):
    [claim] = read(ending.join(["# note", "let c = 1", "identity a: c = 1", "\x1a"]), "a.id")
    assert claim.line == 3


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    text = "# Apéry\nidentity a: 2·x² – x×x = x²\n"
    assert decode(text.encode(encoding)) == text


def test_mixed_and_damaged_encodings():
    assert decode("# é\n".encode("cp1252") + "π".encode()) == "# é\nπ"
    with pytest.raises(DecodeError, match="UTF-16"):
        decode("let".encode("utf-16")[:-1])
    with pytest.raises(DecodeError, match="not UTF-8"):
        decode(b"\x89PNG\x00\x81\x8d")


def test_damaged_spellings_never_raise():
    texts = [f"{typed} = 0" for typed, _ in EXPRESSIONS] + [f"1 = 1 {d}" for d, _ in DOMAINS]
    extras = [*"()[]{},;=<$.!'^-/√²½∞⌊π\n ", "", "oo", " for ", "\nLet "]
    rng = random.Random(3)
    for _ in range(2000):
        text = rng.choice(texts)
        place = rng.randrange(len(text))
        damaged = text[:place] + rng.choice(extras) + text[place + rng.randrange(4) :]
        for result in read_expression(damaged):
            if isinstance(result, Problem):
                assert result.render().endswith("^")
            else:
                assert statement(result.statement) == result.statement
