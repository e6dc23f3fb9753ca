"""The language's parser and the verifier's read every printed statement alike.

Both trees are brought to the form that a third reader gives to the text as it was typed.
"""

from functools import reduce

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from prover.language import Claim, read, tree
from prover.verifier.parser import Parser
from trust.random_claims_families import cases
from trust.random_claims_syntax import parse

INFINITY, ZERO = ("name", "inf"), ("number", 0)
seeded = settings(
    max_examples=100,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)


def negated(operand):
    return ("*", ("number", -1), operand)


def chain(operands, inverted, signs):
    pairs = zip(operands[1:], inverted[1:], strict=True)
    return reduce(lambda left, pair: (signs[pair[1]], left, pair[0]), pairs, operands[0])


def without_minus(form):
    """The verifier does not tell `a - b` from `a + (-b)`."""
    if not isinstance(form, tuple):
        return form
    head, *parts = map(without_minus, form)
    return ("+", parts[0], negated(parts[1])) if head == "-" else (head, *parts)


def of_language(node):
    parts = [of_language(child) for child in tree.children(node)]
    match node:
        case tree.Number():
            return ("number", node.value)
        case tree.Name():
            return ("name", node.name)
        case tree.Negate():
            return negated(*parts)
        case tree.Add():
            return chain(parts, node.subtracted, "+-")
        case tree.Multiply():
            return chain(parts, node.divided, "*/")
        case tree.Call():
            return (node.name + "'" * node.primes, *parts)
        case tree.Ranged():
            return (node.kind, parts[0], ("name", node.variable.name), *[*parts, INFINITY][1:3])
        case tree.Coeff():
            return ("coeff", parts[0], ("name", node.variable.name), parts[1])
        case tree.Hyper():
            count = len(node.upper)
            return ("hyper", ("list", *parts[:count]), ("list", *parts[count:-1]), parts[-1])
    return ({tree.Power: "^", tree.Diff: "diff"}[type(node)], *parts)


def of_verifier(node):
    parts, bound = [of_verifier(arg) for arg in node.args], ("name", node.head)
    match node.op:
        case "number":
            return ("number", node.head)
        case "name" | "constant":
            return bound
        case "neg":
            return negated(*parts)
        case "inv":
            return parts[0]
        case "+" | "*":
            return chain(parts, [arg.op == "inv" for arg in node.args], (node.op, "/"))
        case "call":
            return (node.head[0] + "'" * node.head[1], *parts)
        case "series":
            return ("sum", parts[0], bound, parts[1], INFINITY)
        case "integral":
            return ("integral", parts[0], bound, ZERO, parts[1])
        case "sum" | "product" | "coeff":
            return (node.op, parts[0], bound, *parts[1:])
        case "hyper":
            count = node.head[0]
            return ("hyper", ("list", *parts[:count]), ("list", *parts[count:-1]), parts[-1])
    return (node.op, *parts)


def assert_read_alike(text, sides):
    (claim,) = read(text, "test.id")
    assert isinstance(claim, Claim), claim
    equation = Parser(claim.statement).all(Parser.equation)
    typed = parse(sides)
    assert [of_language(claim.left), of_language(claim.right)] == typed
    printed = (equation.left, equation.right)
    assert [of_verifier(side) for side in printed] == list(map(without_minus, typed))
    assert equation.near == claim.near
    assert [tuple(map(of_verifier, bound)) for bound in equation.bounds] == [
        (("name", index.name), without_minus(of_language(index.lower))) for index in claim.indices
    ]
    for definition, line in zip(claim.definitions, text.split("\n"), strict=False):
        printed, typed = (d.split(" ", 1)[1].replace(":", ",") for d in (definition.text, line))
        assert parse(printed) == parse(typed)
        parser = Parser(printed.replace(", ", " = ") if "sum" not in printed else printed)
        parts = [parser.expression()]
        while parser.accept("="):
            parts.append(parser.expression())
        assert list(map(of_verifier, parts)) == list(map(without_minus, parse(typed)))


SHAPES = [
    *["{} + {}", "{} - {}", "{}*{}", "{}/{}", "{}^{}", "({})^{}", "{}^({})", "{}*({})", "{}/({})"],
    *["{} - ({})", "(-{})", "{}*-{}", "{}^-{}", "({})!", "n!^{}", "{}^n!", "(-({}))", "exp(-{})"],
    *["binomial({}, {})", "sum({}, k = -1..n)", "product({}, k = n..2*n)", "hyper([{}], [], {})"],
]
formulas = st.recursive(
    st.sampled_from(["n", "a", "2", "10", "pi", "I", "n!", "3!"]),
    lambda inner: st.builds(str.format, st.sampled_from(SHAPES), inner, inner),
    max_leaves=12,
)


@seeded
@given(cases)
def test_random_claims(case):
    assert_read_alike(case.text(), case.sides)


@seeded
@given(formulas, formulas)
def test_precedence(left, right):
    sides = f"{left} = -{right}"
    assert_read_alike(f"identity claim: {sides} for n >= 0", sides)
