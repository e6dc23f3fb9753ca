"""Reading the file: the YAML subset, the top-level keys, the statement and its definitions."""

import pytest

from prover.verifier import MAX_BYTES, verify

TEXT = """\
format: 1
name: square
verdict: proved
statement: (a + 1)^2 = a^2 + 2*a + 1
definitions: []
proof: normal form
"""


def test_the_report_repeats_what_was_checked():
    report = verify(TEXT)
    assert (report.valid, report.name, report.verdict) == (True, "square", "proved")
    assert report.statement == "(a + 1)^2 = a^2 + 2*a + 1"
    assert report.message == f"proved: {report.statement}"


@pytest.mark.parametrize(
    "text",
    [
        "\ufeff" + TEXT,
        TEXT.replace("\n", "\r\n"),
        "# a comment\n---\n" + TEXT,
        TEXT.replace("format: 1", 'format: "1"'),
        TEXT.replace("square", "no"),
        TEXT.replace("normal form", "{rule: normal form}"),
        TEXT.replace("statement: ", "statement: >-\n  ").replace(" = ", "\n  = "),
        "".join(reversed(TEXT.splitlines(keepends=True))),
    ],
)
def test_other_spellings(text):
    assert verify(text).valid


@pytest.mark.parametrize("line", TEXT.splitlines(keepends=True))
def test_each_key_is_needed_once(line):
    assert verify(TEXT.replace(line, "")).message == f"the key {line.split(':')[0]!r} is missing"
    assert verify(TEXT + line).message == "a key is there twice"


MALFORMED = [
    ("the file is empty", ""),
    ("this is not YAML", "a: [1"),
    ("several documents", TEXT + "---\n" + TEXT),
    ("expected a map", "- 1"),
    ("a key is no string", TEXT + "[a]: b\n"),
    ("unknown key 'assuming'", TEXT + "assuming: a > 0\n"),
    ("unknown key '<<'", TEXT + "<<: {statement: 1 = 2}\n"),
    ("unknown key 'why'", TEXT.replace("normal form", "{rule: normal form, why: clear}")),
    ("a key is there twice", TEXT.replace("normal form", "{rule: split, rule: normal form}")),
    ("the key 'rule' is missing", TEXT.replace("normal form", "{}")),
    ("there is no rule 'obvious'", TEXT.replace("normal form", "obvious")),
    ("anchors, aliases and tags", TEXT.replace("square", "&a square")),
    ("anchors, aliases and tags", TEXT.replace("square", "*a")),
    ("anchors, aliases and tags", TEXT.replace("square", "!!str square")),
    ("anchors, aliases and tags", TEXT.replace("[]", "!!seq []")),
    ("is not allowed", TEXT.replace("square", '"squar\\x65"')),
    ("is not allowed", TEXT.replace("(a", "(\u0430")),
    ("is not allowed", TEXT + "#\t\n"),
    ("is not allowed", TEXT + "#\r#\n"),
    ("only format 1 is known", TEXT.replace("format: 1", "format: 2")),
    ("only format 1 is known", TEXT.replace("format: 1", "format: 01")),
    ("the name is no identifier", TEXT.replace("square", "../square")),
    ("the verdict is not one with a proof", TEXT.replace("proved", "unknown")),
    ("definitions is no list", TEXT.replace("[]", "none")),
    ("expected a string", TEXT.replace("[]", "[[]]")),
    ("the nesting of the file is past the limit", "[" * 500 + "]" * 500),
]


@pytest.mark.parametrize(("reason", "text"), MALFORMED, ids=[reason for reason, _ in MALFORMED])
def test_malformed_file(reason, text):
    report = verify(text)
    assert not report.valid
    assert reason in report.message


def test_oversized_file():
    assert "the size of the file is past the limit" in verify(TEXT + " " * MAX_BYTES).message


@pytest.mark.parametrize(
    ("reason", "statement"),
    [
        ("expected the end but found '='", "1 = 1 = 2"),
        ("expected the end but found '.'", "1 = 1.5"),
        ("expected '0'", "x = x near x = 1"),
        ("2*n is no index", "n = n for 2*n >= 0"),
        ("a is no bound for n", "n = n for n >= a"),
        ("is not linear in the indices", "m = m for n >= 0, m >= n^2"),
        ("a variable of the domain is there twice", "n = n for n >= 0 near n = 0"),
        ("no function f of 1 arguments", "f(1) = f(1)"),
        ("no function sin of 2 arguments", "sin(1, 2) = sin(1, 2)"),
        ("an integral starts at 0", "integral(1, t = 1..x) = x near x = 0"),
        ("product cannot run to inf", "product(1, k = 0..inf) = 1"),
    ],
)
def test_malformed_statement(rejects, reason, statement):
    rejects(reason, statement)


def test_deep_statement(rejects):
    rejects("the nesting of a formula is past the limit", "(" * 500 + "1" + ")" * 500 + " = 1")


def test_long_integer(accepts):
    accepts("10^5000 = 1" + "0" * 5000)


@pytest.mark.parametrize(
    ("statement", "definition"),
    [
        ("f(k) = 3*k", "let f(a) = sum(a, k = 1..3)"),
        ("sum(c, k = 1..3) = 6", "let c = k"),
        ("a(4) = 24", "sequence a(n): a(n + 1) = (n + 1)*a(n), a(0) = 1"),
        ("a(3) = 14", "sequence a(n): a(n + 1) = 2*a(n), a(0) = 1, a(2) = 7"),
        ("coeff(f(x), x, 4) = 14", "function f(x): f(x) = 1 + x*f(x)^2, f(0) = 1"),
        ("coeff(f(x), x, 2) = 3", "function f(x): x*f'(x) = 2*f(x), f''(0) = 6"),
    ],
)
def test_definition(accepts, statement, definition):
    accepts(statement, definitions=[definition])


@pytest.mark.parametrize(
    ("reason", "statement", "definitions"),
    [
        ("sin is built in", "sin(1) = 0", ["let sin(x) = 0"]),
        ("gamma is built in", "gamma(1) = 0", ["let gamma(x) = 0"]),
        (
            "bessel_clifford is built in",
            "bessel_clifford(0, 0) = 0",
            ["let bessel_clifford(x, n) = 0"],
        ),
        ("c is defined twice", "c = 2", ["let c = 1", "let c = 2"]),
        ("the statement does not use c", "1 = 1", ["let c = 1"]),
        ("a starts at 0", "a(-1) = 1", ["sequence a(n): a(n + 1) = a(n), a(0) = 1"]),
        (
            "a(3) is not determined",
            "a(n) = a(n) for n >= 0",
            ["sequence a(n): (n - 2)*a(n + 1) = a(n), a(0) = 1"],
        ),
        (
            "a(1) needs a value",
            "a(n) = a(n) for n >= 0",
            ["sequence a(n): a(n + 2) = a(n), a(0) = 1"],
        ),
        (
            "a sign is not the same",
            "a(n + 1) = 2*a(n) for n >= 0",
            ["sequence a(n): a(n + 1) = 2*a(n), a(0) = 1, a(2) = 7"],
        ),
        (
            "f'(0) needs a value",
            "f(x) = f(x) near x = 0",
            ["function f(x): f''(x) = f(x), f(0) = 1"],
        ),
        (
            "f'(0) contradicts the equation",
            "f(x) = f(x) near x = 0",
            ["function f(x): f'(x) = f(x), f(0) = 1, f'(0) = 2"],
        ),
        ("f(0) needs a value", "f(x) = f(x) near x = 0", ["function f(x): f(x)^2 = 1 + x"]),
        (
            "no root of the equation",
            "f(x)^2 = x near x = 0",
            ["function f(x): f(x)^2 = x, f(0) = 0"],
        ),
    ],
)
def test_definition_rejects(rejects, reason, statement, definitions):
    rejects(reason, statement, definitions=definitions)
