import pytest

from prover.language import Claim, Problem, read

# `@` marks where the error must point.
CASES = [
    ("identity a @x = 1", "syntax", "`:`"),
    ("identity a: x*@/2 = 1", "syntax", "an expression"),
    ("identity a: sin@(x\n+ 1", "syntax", "never closed"),
    ("identity a: (x @= 1", "syntax", "1:13 is still open"),
    ("identity a: 1 =@ # nothing", "syntax", "an expression"),
    ("identity a: n@!! = 1", "syntax", "factorial2"),
    ("identity a: @_x = 1", "syntax", "`_`"),
    ("identity a: 1 = 1 @fro n >= 0", "syntax", "`for`"),
    ("@identiy a: 1 = 1", "syntax", "`identity`"),
    ("let f(@for) = 1", "syntax", "keyword"),
    ("identity a: a@.b = 1", "character", "`*`"),
    ("identity a: @é = 1", "character", "U+00E9"),
    ("identity a: integral(t, t = @1..x) = 1", "arguments", "starts at `0`"),
    ("let @loose_log(x) = x", "reserved", "another name"),
    ("let @polylogarithm = 1", "reserved", "another name"),
    ("function @bessel_clifford(x): bessel_clifford(x) = 1", "reserved", "another name"),
    ("sequence s(n): s(n+1) = s(n), s(0) = @diff(a, a)", "derivative", "write the derivative"),
    ("function f(x): @diff(x*f(x), x) = 1", "derivative", "primes"),
    ("let d(y) = @diff(y, x)\nfunction f(x): d(f(x)) = 1", "derivative", "primes"),
    ("identity a: @fibonaci(3) = 2", "unknown-function", "`fibonacci`"),
    ("let row(n) = n\nidentity a: @rov(3) = 2", "unknown-function", "`row`"),
    ("identity a: @n(n+1) = 2", "unknown-function", "n*(...)"),
    ("identity a: @binomial(3) = 2", "arguments", "2 arguments, not 1"),
    ("identity a: @sum(k, k, 0, 3) = 2", "arguments", "k = LO..HI"),
    ("let c = 1\nidentity a: @c(2) = 2", "arguments", "constant"),
    ("sequence @s: s = 1", "arguments", "variable"),
    ("identity a: @inf = 1", "misplaced", "upper bound"),
    ("identity a: product(k, @k = 1..inf) = 1", "misplaced", "upper bound"),
    ("identity a: sin(@[1]) = 1", "misplaced", "hyper"),
    ("identity a: @sin'(x) = 1", "misplaced", "primes"),
    ("let @sin(x) = x", "reserved", "built in"),
    ("identity a: sum(1, @I = 0..1) = 2", "reserved", "constant"),
    ("let f(x, @x) = x", "duplicate", "twice"),
    ("let c = 1\nlet @c = 2", "duplicate", "line 1"),
    ("identity a: 1 = 1\nrefute @a: 1 = 2", "duplicate", "line 1"),
    ("identity a: 1 = 1 for x >= 0 near @x = 0", "duplicate", "twice"),
    ("let f(n) = @f(n-1)", "recursive-let", "itself"),
    ("let @c = c + 1", "recursive-let", "itself"),
    ("let c = d\nlet d = @c\nidentity a: c = 1", "recursive-let", "itself"),
    ("identity a: 1 = 1 for n >= @m, m >= 0", "domain", "earlier"),
    ("identity a: 1 = 1 for m >= 0, n >= @m/2", "domain", "integer-linear"),
    ("identity a: 1 = 1 for n >= @9^9^9", "domain", "integer-linear"),
    ("identity a: 1 = 1 near x = @1", "domain", "at 0"),
    ("identity a: diff(n, @n) = 1 for n >= 0", "derivative", "index"),
    ("identity a: sum(diff(k, @k), k = 0..1) = 1", "derivative", "index"),
    ("let d(x) = diff(x, @x)\nidentity a: d(2*y) = 1", "derivative", "2*y"),
    ("sequence s(n): @s(n+1) = s(n)^2, s(0) = 1", "recurrence", "linear"),
    ("sequence s(n): s(n+1) = 1/@s(n), s(0) = 1", "recurrence", "linear"),
    ("sequence s(n): @s(2*n) = s(n), s(0) = 1", "recurrence", "s(n + integer)"),
    ("sequence s(n, p): s(n+1, p) = @s(n, p+1), s(0, p) = 1", "recurrence", ", p)"),
    ("sequence s(n): s(n+1) = @2^n*s(n), s(0) = 1", "recurrence", "rational"),
    ("sequence s(n): @n = 1, s(0) = 1", "recurrence", "does not contain"),
    ("function f(x): @f'(x) = f(x)^2, f(0) = 1", "equation", "polynomial"),
    ("function f(x): f(x) = @f(2*x), f(0) = 1", "equation", "f(x)"),
    ("sequence @s(n): s(n+1) = s(n)", "value", "first value"),
    ("sequence s(n): s(n+1) = s(n), @s(1/2) = 1", "value", "integer"),
    ("sequence s(n): s(n+1) = s(n), s(0) = 1, @s(0) = 1", "value", "twice"),
    ("sequence s(n): s(n+1) = s(n), s(0) = @n", "value", "depend"),
    ("sequence s(n): s(n+1) = s(n), s(0) = @s(1)", "value", "cannot use"),
    ("function f(x): f'(x) = f(x), @f(1) = 1", "value", "f(0)"),
    ("let c = (\nidentity a: @c = 1", "broken-definition", "line 1"),
    ("let f(x) = (\nlet h(x) = f(x)\nidentity a: @h(1) = 1", "broken-definition", "line 2"),
    ("let c = 1\nlet c = 2\nidentity a: @c = 1", "broken-definition", "line 2"),
]


@pytest.mark.parametrize(("marked", "code", "words"), CASES)
def test_place_code_and_cause(marked, code, words):
    before = marked.partition("@")[0].split("\n")
    problem = read(marked.replace("@", ""), "a.id")[-1]
    assert (problem.code, problem.line, problem.column) == (code, len(before), len(before[-1]) + 1)
    assert words in problem.message


def test_rendering():
    [problem] = read("identity a:\n\tsine(x) = 1", "a.id")
    assert problem.render().split("\n") == [
        "a.id:2:2: error[unknown-function]: unknown function `sine`; did you mean `sin`?",
        "     sine(x) = 1",
        "     ^",
    ]


def test_rendering_is_short_and_has_no_control_characters():
    [problem] = read("identity a: " + "1 + " * 500 + "\x1b[2J = 1", "a.id")
    _, line, caret = problem.render().split("\n")
    assert len(line) < 140
    assert line[len(caret) - 1 :] == "?[2J = 1"


def test_a_bad_statement_does_not_stop_the_others():
    text = "stray\nidentity a: (1\nlet f(x) = ?\nidentity b: 1 = 1\nrefut c: 1 = 2\nrefute d: 1 = 2"
    results = read(text, "a.id")
    assert [(r.name, isinstance(r, Claim) or r.is_claim, type(r)) for r in results] == [
        (None, False, Problem),
        ("a", True, Problem),
        ("f", False, Problem),
        ("b", True, Claim),
        ("c", True, Problem),
        ("d", True, Claim),
    ]


def chain(body, length):
    lets = "".join(f"let f{k + 1}(x) = {body.replace('f', f'f{k}')}\n" for k in range(length))
    return f"let f0(x) = x + x\n{lets}identity a: f{length}(y) = 1"


@pytest.mark.parametrize(
    "make",
    [
        lambda: "identity a: " + "(" * 100_000,
        lambda: "identity a: " + "-" * 3000 + "1 = 1",
        lambda: "identity a: " + "2^" * 3000 + "1 = 1",
        lambda: "identity a: " + "1+" * 300_000,
        lambda: chain("f(f(x))", 40),
        lambda: chain("f(x + x)", 40),
        lambda: chain("f(x)", 1200),
        lambda: " " * 32_000_001,
    ],
)
def test_limits(make):
    [problem] = read(make(), "a.id")
    assert problem.code == "limit"
